/**
 * The files that may mention a symbol. Parsing is most of what a search costs, so this reads only texts and summaries.
 * It may keep a file in vain, but must not leave one out.
 */
import { writeOf } from "../../index/assignments.ts";
import { environmentPath, GLOBAL_PATH, isShared } from "../../index/paths.ts";
import { compareFiles, type SourceFile } from "../../index/source-file.ts";
import { standsAsKey, wordTest } from "../../index/words.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { exportedBy } from "../navigation/definition.ts";
import type { LuaSymbol } from "../symbols.ts";
import { accessPathOf, ownWriteOf } from "./identities.ts";
import { filesThatReach } from "./reach.ts";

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
  const origins = declaringFilesOf(file, symbol);
  const files = searchedFiles(db, origins).filter(mayName(file, symbol, spelling.word));
  const isSifted = isOnTable(db, file, symbol) && files.some((each) => !origins.has(each));
  const reached = isSifted ? filesThatReach(db, origins) : undefined;
  return { ...spelling, files: reached ? files.filter((each) => reached.has(each)) : files };
}

/** Each has to be parsed and its callers inferred, so a popular name is not followed into them. */
const MAX_GUESSED_FILES = 24;

/** The same, and the files that may be handed the symbol's table without naming it, if those are few. */
export function searchWithGuesses(db: Analysis, file: SourceFile, symbol: LuaSymbol): Search {
  const search = searchFor(db, file, symbol);
  if (!isOnTable(db, file, symbol)) return search;
  db.mentions.catchUp();
  const others = db.mentions.filesWith(symbol.name, "member").filter((each) => !search.files.includes(each));
  return others.length > MAX_GUESSED_FILES
    ? search
    : { ...search, files: [...search.files, ...others].sort(compareFiles) };
}

/** For every use of a word as a name of the symbol's kind, whatever it means there. */
export function searchForNamesakes(db: Analysis, file: SourceFile, symbol: LuaSymbol, word: string): Search {
  const isLocal = symbol.kind === "local" || isConfined(db, file, symbol);
  const files = isLocal
    ? [file]
    : searchedFiles(db, declaringFilesOf(file, symbol)).filter(mayName(file, symbol, word));
  return { ...spellingOf(symbol), word, files };
}

/** The file that is asked from, and those that declare the symbol. */
export function declaringFilesOf(from: SourceFile, { declarations }: LuaSymbol): Set<SourceFile> {
  return new Set([from, ...declarations.map(({ file }) => file)]);
}

/** A member that something declares, or a local function that is exported as one. */
function isOnTable(db: Analysis, file: SourceFile, symbol: LuaSymbol): boolean {
  return symbol.kind === "local"
    ? !isConfined(db, file, symbol)
    : symbol.kind === "member" && symbol.declarations.length > 0;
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
export function searchedFiles(db: Analysis, origins: ReadonlySet<SourceFile>): SourceFile[] {
  // The sifting reads summaries.
  db.digest();
  const projects = new Set(Array.from(origins, ({ placement }) => placement.project));
  return db.files().filter((file) => {
    const { origin, project } = file.placement;
    return origin === "main" || origins.has(file) || (projects.has(project) && !db.offerOf(file).isDefinition);
  });
}

/** Outside its origins a member is named only as a key, unless its table may be the one that holds a file's globals. */
function mayName(from: SourceFile, symbol: LuaSymbol, word: string): (file: SourceFile) => boolean {
  const hasWord = wordTest(word);
  const origins = declaringFilesOf(from, symbol);
  const isKey = symbol.kind === "local" || symbol.kind === "member";
  if (!isKey || [...origins].some((origin) => writesGlobal(origin, symbol.name))) return hasWord;
  const hasKey = wordTest(word, standsAsKey);
  const hasOwnGlobals = [wordTest("_ENV"), wordTest("module", (text, _, end) => /^\s*["'(]/.test(text.slice(end)))];
  return (file) => (origins.has(file) || hasOwnGlobals.some((test) => test(file)) ? hasWord(file) : hasKey(file));
}

function writesGlobal({ summary, placement }: SourceFile, name: string): boolean {
  const roots = [GLOBAL_PATH, placement.provides && environmentPath(placement.provides)];
  return summary.members.some(([owner, member]) => member === name && roots.includes(owner));
}
