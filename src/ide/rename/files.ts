/** Keeps `require` and `@module` pointing at files that move. It works before the move and after it. */
import { replace } from "../../diagnostics/diagnostic.ts";
import { normalizeModuleName } from "../../index/module-names.ts";
import { resolveModule } from "../../index/modules.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Identifier } from "../../syntax/ast.ts";
import type { FileEdit } from "../locations.ts";
import { occurrencesIn } from "../names.ts";

/** Of a file or a folder. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

interface FileMove extends Move {
  readonly file: SourceFile;
}

const MODULE_TAG = /@module\s*(?:["']|\[=*\[)?([^\s"'\]]+)/g;

export function editsForMoves(db: Analysis, moves: readonly Move[]): FileEdit[] {
  db.digest();
  const project = db.files().filter(({ placement }) => placement.origin === "main");
  const movesByName = new Map<string, FileMove[]>();
  for (const move of project.flatMap((file) => moveOf(file, moves) ?? [])) {
    for (const { name } of db.moduleNamer.namesOf(move.from, move.file.placement)) append(movesByName, name, move);
  }

  const edits: FileEdit[] = [];
  for (const file of project) {
    const tagged = Array.from(file.text.matchAll(MODULE_TAG), ([, name]) => name!);
    if (![...file.summary.requiredModules, ...tagged].some((name) => movesByName.has(normalize(db, name)))) continue;
    for (const written of moduleNamesIn(db, file)) {
      const resolved = resolveModule(db, written.text, file);
      const move = movesByName.get(normalize(db, written.text))?.find((each) => (resolved ?? each.file) === each.file);
      const name = move && nameAfter(db, move, written.text);
      if (name && name !== written.text) edits.push({ file, ...replace(written, name) });
    }
    db.evict();
  }
  return edits;
}

function normalize(db: Analysis, name: string): string {
  return normalizeModuleName(name, db.settings.completion.requireSeparator);
}

/** A file with `@meta name` has that name wherever it lies. */
function moveOf(file: SourceFile, moves: readonly Move[]): FileMove | undefined {
  for (const { from, to } of file.summary.meta ? [] : moves) {
    const base = [from, to].find((each) => file.path === each || file.path.startsWith(`${each}/`));
    const rest = base === undefined ? undefined : file.path.slice(base.length);
    if (rest !== undefined) return { file, from: from + rest, to: to + rest };
  }
  return undefined;
}

function moduleNamesIn(db: Analysis, file: SourceFile): Identifier[] {
  const { chunk, builtins } = db.modelOf(file);
  return chunk.nodes.flatMap((node) => {
    const isRequired =
      node.kind === "String" && node.parent?.kind === "Call" && builtins.requiredBy(node.parent) === node.value;
    return isRequired || (node.kind === "NamingTag" && node.name === "module") ? occurrencesIn(node) : [];
  });
}

/** The new name counts from the same folder as the old one, if it can, and keeps its separator. */
function nameAfter(db: Analysis, { file, from, to }: FileMove, written: string): string | undefined {
  const old = normalize(db, written);
  const start = from.lastIndexOf(`/${old.replaceAll(".", "/")}`);
  // A name that the path does not spell comes from a rockspec or a mapping, which the user maintains.
  if (start < 0) return undefined;
  const base = from.slice(0, start + 1);
  const names = db.moduleNamer.namesOf(to, { ...file.placement, moduleNames: [] }).map(({ name }) => name);
  const fromBase = names.filter((name) => to.startsWith(base + name.replaceAll(".", "/")));
  const byLength = fromBase.toSorted((left, right) => left.length - right.length);
  const name = (old.endsWith(".init") ? byLength.at(-1) : byLength[0]) ?? names[0];
  const separator = /[./]/.exec(written.replace(/^\.\//, ""))?.[0] ?? db.settings.completion.requireSeparator;
  return name && (written.startsWith("./") ? "./" : "") + name.replaceAll(".", separator || ".");
}
