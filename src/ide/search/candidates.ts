/**
 * The files that may mention a symbol. Parsing is most of what a search costs, so this reads only texts and summaries.
 * It may keep a file in vain, but must not leave one out.
 */
import { writeOf } from "../../index/assignments.ts";
import { GLOBAL_PATH, isShared } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { exportedBy } from "../definition.ts";
import { fileNameOf } from "../locations.ts";
import type { LuaSymbol } from "../symbols.ts";
import { accessPathOf, ownWriteOf } from "./identities.ts";

export interface Spelling {
  /** A word that every mention contains. */
  readonly word: string;
  /** Whether a mention may be that word with qualifiers, as those of a type or a module are. */
  readonly isQualified: boolean;
}

/** What a search needs to know of its symbol. */
export interface Search extends Spelling {
  readonly files: readonly SourceFile[];
}

export function spellingOf({ kind, name }: LuaSymbol): Spelling {
  const isQualified = kind === "type" || kind === "module";
  const parts = name.replace(/[./\\]init(?:\.lua)?$|\.lua$/, "").split(/[./\\]/);
  return { word: (isQualified && parts.at(-1)) || name, isQualified };
}

/** For the names that mean the symbol. */
export function searchFor(db: Analysis, file: SourceFile, symbol: LuaSymbol): Search {
  const spelling = spellingOf(symbol);
  if (isConfined(db, file, symbol)) return { ...spelling, files: [file] };
  const homes = homesOf(file, symbol);
  const isOnTable = symbol.kind === "local" || (symbol.kind === "member" && symbol.declarations.length > 0);
  const reached = isOnTable ? filesThatReach(db, homes) : undefined;
  const files = searchedFiles(db, homes).filter((each) => reached?.has(each) ?? true);
  return { ...spelling, files: files.filter(mayName(db, file, symbol, spelling.word)) };
}

/** For every use of a word as a name of the symbol's kind, whatever it means there. */
export function searchForNamesakes(db: Analysis, file: SourceFile, symbol: LuaSymbol, word: string): Search {
  const isLocal = symbol.kind === "local" || isConfined(db, file, symbol);
  const files = isLocal ? [file] : searchedFiles(db, homesOf(file, symbol)).filter(mayName(db, file, symbol, word));
  return { ...spellingOf(symbol), word, files };
}

function homesOf(from: SourceFile, { declarations }: LuaSymbol): Set<SourceFile> {
  return new Set([from, ...declarations.map(({ file }) => file)]);
}

function isConfined(db: Analysis, file: SourceFile, symbol: LuaSymbol): boolean {
  switch (symbol.kind) {
    case "typeParameter":
      return !("typeName" in symbol.type.origin);
    case "local":
      return !symbol.variable.reads.some((read) => {
        const node = writeOf(read);
        return node && exportedBy(db, { file, node });
      });
    case "member": {
      const isKnown = symbol.declarations.length + ownWriteOf(file, symbol).length > 0 || symbol.owner.kind === "class";
      return !isKnown && !isShared(accessPathOf(db, file, symbol) ?? "#");
    }
    default:
      return symbol.kind === "label";
  }
}

/** The project's files, and the code of a library that is asked from or that declares the symbol. */
function searchedFiles(db: Analysis, homes: ReadonlySet<SourceFile>): SourceFile[] {
  const projects = new Set(Array.from(homes, ({ placement }) => placement.project));
  return db.files().filter((file) => {
    const { origin, project } = file.placement;
    return origin === "main" || homes.has(file) || (projects.has(project) && !db.offerOf(file).isDefinition);
  });
}

/** Each name costs a scan of all texts, and a table with more ways out than this gets nearly everywhere. */
const MAX_WAYS_OUT = 12;

/**
 * The files into which a table of these ones can be inferred to flow; undefined if that may be any. A value leaves a
 * file under the name of its module or of a shared member, and whoever takes it spells that name.
 */
function filesThatReach(db: Analysis, homes: ReadonlySet<SourceFile>): Set<SourceFile> | undefined {
  if (db.resolveRequire || db.settings.workspace.moduleMap.length > 0) return undefined;
  const files = db.files();
  const reached = new Set(homes);
  const followed = new Set<string>();
  for (const file of reached) {
    const names = waysOutOf(db, file).filter((name) => !followed.has(name));
    if (file.summary.types.length > 0 || followed.size + names.length > MAX_WAYS_OUT) return undefined;
    for (const name of names) followed.add(name);
    for (const other of files) if (names.some((name) => hasWord(other.text, name))) reached.add(other);
  }
  return reached;
}

function waysOutOf(db: Analysis, file: SourceFile): string[] {
  const modules = db.offerOf(file).names.map(({ name }) => name.slice(name.lastIndexOf(".") + 1));
  // `dofile` takes a path, whatever the module is called.
  const script = fileNameOf(file).replace(/\.[^.]*$/, "");
  return [...new Set([script, ...modules, ...file.summary.members.map(([, name]) => name)])];
}

function mayName(db: Analysis, from: SourceFile, symbol: LuaSymbol, word: string): (file: SourceFile) => boolean {
  const homes = homesOf(from, symbol);
  const isKey = symbol.kind === "local" || (symbol.kind === "member" && !mayBeGlobal(db, symbol));
  return (file) => hasWord(file.text, word, isKey && !homes.has(file) ? standsAsKey : undefined);
}

function mayBeGlobal(db: Analysis, { declarations }: LuaSymbol): boolean {
  return declarations.some(({ file, node }) => {
    if (node.kind !== "Member" && node.kind !== "Index") return ["Name", "Binding", "Call"].includes(node.kind);
    const { paths } = db.modelOf(file);
    const owner = paths.ownerOf(node);
    return paths.ownEnvironmentFrom !== undefined || owner === GLOBAL_PATH || owner === paths.globalRoot;
  });
}

function hasWord(text: string, word: string, accepts?: typeof standsAsKey): boolean {
  for (let at = word === "" ? -1 : text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(end)) && (accepts?.(text, at, end) ?? true)) return true;
  }
  // Under an `_ENV` of its own, any name of a file may be a key.
  return accepts !== undefined && text.includes("_ENV") && hasWord(text, word);
}

/** As far as the text around a word is looked at. */
const CONTEXT_LENGTH = 200;

/** After a dot or a colon, before `=`, alone in a string, beside a comment, or in an annotation or a reference. */
function standsAsKey(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, end + CONTEXT_LENGTH);
  const code = before.trimEnd();
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (/(?:(?<!\.)\.|:|\]\]|^)$/.test(code.slice(-2)) || /^\s*(?:--|$)/.test(after)) return true;
  if (/^\s*=(?!=)/.test(after)) return !/\blocal$/.test(code.slice(-6));
  const isQuoted = /["'[]/.test(before.slice(-1)) && /["'\]]/.test(after.charAt(0));
  const followsComment = line.trim() === "" && /[.:]\s*--.*$/.test(code.slice(code.lastIndexOf("\n") + 1));
  return isQuoted || followsComment || /[@`]|---|lua:\/\//.test(line) || /^(?:\?|\s*:\s)/.test(after);
}
