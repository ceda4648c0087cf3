/** Modules: their names within `require`, and those that a name could be required from. */
import type { Settings } from "../../config/settings.ts";
import { type Import, importsElsewhere, lineOf } from "../../diagnostics/facts/imports.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import { isModuleVisible, resolveModule } from "../../index/modules.ts";
import { ORIGINS } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { moduleType } from "../../infer/values/results.ts";
import type { Expr, Statement } from "../../syntax/ast.ts";
import type { Tag } from "../../syntax/doc-ast.ts";
import { lineEnd } from "../../syntax/lexer/chars.ts";
import { leftOperandOf } from "../../syntax/spine.ts";
import { codeBlock } from "../descriptions/markdown.ts";
import { paragraphs } from "../descriptions/text.ts";
import { describeModule } from "../hover/literals.ts";
import { isName } from "../lua-text.ts";
import { type Completions, completions, type Item, Rank, type Request, shortlist } from "./item.ts";

interface Module {
  /** As `require` takes it. */
  readonly name: string;
  readonly file: SourceFile;
}

const MAX_IMPORTS = 24;

/** Each file by the name that the project already uses for it, or else its most direct one. */
function modulesFor({ db, file: from }: Request, accepts: (name: string) => boolean): Module[] {
  const { requireSeparator } = db.settings.completion;
  return db.files().flatMap((file) => {
    const names = db.offerOf(file).names.filter(({ name }) => accepts(name));
    if (names.length === 0 || file === from || !isModuleVisible(db, file, from)) return [];
    const isUsed = (name: string): boolean => db.tables.requirers.get(name).some((each) => each !== from);
    const best = names.find(({ name }) => isUsed(name) && resolveModule(db, name, from) === file) ?? names[0]!;
    return [{ name: best.name.replaceAll(".", requireSeparator || "."), file }];
  });
}

function rankOf({ file }: Module): number {
  return ORIGINS.indexOf(file.placement.origin);
}

export function moduleItems(request: Request): Completions {
  const { db, file: from, prefix } = request;
  // What has been typed may start from a deeper folder than a file's usual name does.
  const folder = prefix.replace(/[/\\]/g, ".").replace(/[^.]*$/, "");
  const usesSlashes = prefix.includes("/");
  // The project's own must be the last to be cut from a long list.
  const all = modulesFor(request, (name) => name.startsWith(folder)).sort((a, b) => rankOf(a) - rankOf(b));
  const { entries, isIncomplete } = shortlist(all, prefix.replaceAll("/", "."), ({ name }) =>
    name.replaceAll("/", "."),
  );
  const items = entries
    .filter(({ name, file }) => resolveModule(db, name, from) === file)
    .map(
      ({ name, file }): Item => ({
        label: usesSlashes ? name.replaceAll(".", "/") : name,
        kind: "module",
        rank: file.placement.origin === "main" ? Rank.Near : Rank.Far,
        describe: (linkTo) => describeModule(db, linkTo, name, file, from),
      }),
    );
  return completions(request, items, isIncomplete || folder !== "");
}

/** Names that are not yet in scope, each with the line that requires it. */
export function importItems(request: Request, taken: ReadonlySet<string>): Item[] {
  const { db, file: from, prefix } = request;
  const { autoRequireFunction, autoRequireNamingConvention: convention } = db.settings.completion;
  const squeezed = (text: string): string => text.replace(/[_-]/g, "").toLowerCase();
  const wanted = squeezed(prefix);
  const lastPart = (name: string): string => name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf("/")) + 1);
  const matches = (part: string): boolean =>
    part.charAt(0).toLowerCase() === wanted[0] && squeezed(part).startsWith(wanted);
  if (wanted === "") return [];
  const byFileName = modulesFor(request, (name) => matches(lastPart(name)))
    .sort((a, b) => rankOf(a) - rankOf(b) || lastPart(a.name).length - lastPart(b.name).length)
    .slice(0, 2 * MAX_IMPORTS)
    .filter(({ name, file }) => resolveModule(db, name, from) === file)
    .map(({ name: module, file }): Import => {
      const type = convention === "keep-class" ? moduleType(db, file) : undefined;
      const name = localName(lastPart(type?.kind === "class" ? writtenTypeName(type.name) : module), convention);
      return { name, module, members: "" };
    });
  const isOwn = ({ module }: Import): boolean => resolveModule(db, module, from)?.placement.origin === "main";
  const imports = [...importsElsewhere(db, from, matches), ...byFileName]
    .filter(({ name }) => isName(name) && !taken.has(name))
    .sort((left, right) => Number(isOwn(right)) - Number(isOwn(left)));
  const byLine = new Map(imports.map((each) => [lineOf(each, from.text, autoRequireFunction), each]));
  return [...byLine].slice(0, MAX_IMPORTS).map(([line, each]) => importItem(request, each, line));
}

function importItem(request: Request, { name, module, members }: Import, line: string): Item {
  const { db, file: from } = request;
  const edit = insertion(request, line);
  // The protocol forbids two insertions at one place.
  const isAtCursor = edit.start === request.span.start;
  return {
    label: name,
    kind: "module",
    rank: Rank.Unlikely,
    detail: `from ${module}${members}`,
    ...(isAtCursor ? { insert: edit.text + name } : { edit }),
    describe(linkTo): string {
      const file = members === "" ? resolveModule(db, module, from) : undefined;
      return paragraphs([codeBlock(line), file && describeModule(db, linkTo, module, file, from)]);
    },
  };
}

function localName(name: string, convention: Settings["completion"]["autoRequireNamingConvention"]): string {
  const words = name.split(/[_-]+|(?<=[a-z\d])(?=[A-Z])/).filter((word) => word !== "");
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  switch (convention) {
    case "snake-case":
      return words.join("_").toLowerCase();
    case "pascal-case":
      return capitalised;
    case "camel-case":
      return capitalised.charAt(0).toLowerCase() + capitalised.slice(1);
    default:
      return name.replaceAll("-", "_");
  }
}

function isAboutFile(tag: Tag): boolean {
  if (tag.kind === "DiagnosticTag") return tag.action.text === "disable";
  return tag.kind === "NamingTag" && ["meta", "namespace", "using"].includes(tag.name);
}

/** Below the last top-level `require` above the cursor; else above the first statement and what describes it. */
function insertion({ db, file, span }: Request, line: string): NonNullable<Item["edit"]> {
  const { chunk, builtins } = db.modelOf(file);
  const newline = file.text.includes("\r\n") ? "\r\n" : "\n";
  const requires = (value: Expr | undefined): boolean => {
    let link = value;
    while (link && !(link.kind === "Call" && builtins.requiredBy(link))) link = leftOperandOf(link);
    return link !== undefined;
  };
  const isImport = (statement: Statement): boolean => statement.kind === "Local" && requires(statement.values[0]);
  const last = chunk.body.statements.findLast((each) => isImport(each) && lineEnd(file.text, each.end) < span.start);
  const [first] = chunk.body.statements;
  const above = last ?? first?.doc?.tags.findLast((tag) => isAboutFile(tag) && tag.end < first.start);
  if (above) {
    const end = lineEnd(file.text, above.end);
    return { start: end, end, text: newline + line };
  }
  const start = Math.min(first?.start ?? span.start, first?.doc?.start ?? span.start, span.start);
  return { start, end: start, text: line + newline };
}
