/** Renaming a symbol. It changes every mention or none: a refusal says why, and comes before any edit. */

import { replace } from "../../diagnostics/diagnostic.ts";
import { keyOf } from "../../index/assignments.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { standsAsAccess, wordTest } from "../../index/words.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import type { Identifier } from "../../syntax/ast.ts";
import { type FileEdit, type FileSpan, identityOf, isCodeDeclaration, isIdentityIn } from "../locations.ts";
import { inheritedDeclarationsOf } from "../navigation/overrides.ts";
import {
  declaringFilesOf,
  type Search,
  type Spelling,
  searchFor,
  searchForNamesakes,
  searchWithGuesses,
  spellingOf,
} from "../search/candidates.ts";
import { isOfUnknownTable, ownWriteOf, relativesOf } from "../search/identities.ts";
import { type Mention, mentionsOf, type Sense } from "../search/mentions.ts";
import { namesakesIn, oncePerMeaning } from "../search/namesakes.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import { type LuaSymbol, symbolAt, wordSpanOf } from "../symbols.ts";
import { conflictAt, conflictOfDeclaration, conflictWithExistingNames, invalidityOf } from "./conflicts.ts";

export interface Refusal {
  readonly refusal: string;
}

export interface Renaming {
  readonly edits: readonly FileEdit[];
  /** Those of the members that mean the renamed one only by a guess. The user decides on them. */
  readonly guessed: readonly FileEdit[];
  /** Some members of the old name on values of unknown type. They stay as they are, and may be the renamed one. */
  readonly doubtful: readonly FileSpan[];
}

/** The search for doubtful members ends once it has more than this. */
export const MAX_DOUBTFUL = 5;

/** The name to be edited; undefined where there is no name. */
export function prepareRename(db: Analysis, file: SourceFile, offset: number): Identifier | Refusal | undefined {
  const symbol = symbolAt(db, file, offset);
  const refusal = symbol && obstacleOf(db, symbol);
  if (!symbol || refusal) return refusal ? { refusal } : undefined;
  const { start, end } = wordSpanOf(symbol);
  return { start, end, text: declaredNameOf(db, symbol) };
}

export function* rename(db: Analysis, file: SourceFile, offset: number, newName: string): Steps<Renaming | Refusal> {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return { refusal: "There is nothing to rename here." };
  const oldName = declaredNameOf(db, symbol);
  const obstacle = obstacleOf(db, symbol) ?? invalidityOf(db, symbol, newName);
  if (obstacle) return { refusal: obstacle };
  if (newName === oldName) return { edits: [], guessed: [], doubtful: [] };
  const conflict = conflictOfDeclaration(db, file, symbol, newName);
  if (conflict) return { refusal: conflict };

  const isMember = symbol.kind === "member";
  const identities = new Set([...relativesOf(db, symbol), ...ownWriteOf(file, symbol)].map(identityOf));
  const everywhere = searchForNamesakes(db, file, symbol, spellingOf(symbol).word);
  const nearby = isMember ? searchFor(db, file, symbol) : everywhere;
  const wider = searchWithGuesses(db, file, symbol);
  const origins = [...declaringFilesOf(file, symbol)];
  const rivals = isMember || symbol.kind === "global" ? searchForNamesakes(db, file, symbol, newName) : undefined;

  let connected = connectedTo(identities, yield* mentionsOf(db, nearby));
  // A member that is tied to one of another file may be named wherever that one's table gets.
  const isTiedAbroad = [...identities].some((identity) => !origins.some((origin) => isIdentityIn(origin, identity)));
  if (isMember && isTiedAbroad) connected = connectedTo(identities, yield* mentionsOf(db, everywhere));
  const byFile = yield* mapInSteps([...connected], ([other, starts]) => {
    db.evict();
    return editsIn(db, other, everywhere, starts, oldName, newName);
  });
  const refused = byFile.find((result) => "refusal" in result);
  const refusal = refused?.refusal ?? (rivals && (yield* conflictWithExistingNames(db, rivals, oldName, identities)));
  if (refusal) return { refusal };
  const edits = byFile.flatMap((result) => ("refusal" in result ? [] : result));
  if (!isMember) return { edits, guessed: [], doubtful: [] };
  const isRenamed = (declaration: readonly string[]): boolean => declaration.some((each) => identities.has(each));
  const guessed = (yield* mentionsOf(db, wider))
    .filter((each) => each.guessed.length > 0 && each.guessed.every(isRenamed))
    .filter(({ file, start }) => file.placement.origin === "main" && !connected.get(file)?.has(start))
    .map((each) => ({ file: each.file, ...replace(each, newName) }));
  return { edits, guessed, doubtful: yield* doubtfulIn(db, everywhere, [...edits, ...guessed]) };
}

function* doubtfulIn(db: Analysis, search: Search, edits: readonly FileEdit[]): Steps<FileSpan[]> {
  const isRenamed = ({ file, start }: FileSpan): boolean =>
    edits.some((edit) => edit.file === file && edit.start === start);
  const doubtful: FileSpan[] = [];
  for (const file of search.files.filter(wordTest(search.word, standsAsAccess))) {
    if (doubtful.length > MAX_DOUBTFUL) break;
    const mentions = yield* mentionsOf(db, { ...search, files: [file] });
    doubtful.push(
      ...mentions.filter((each) => each.sense.isOfUnknownTable && !isRenamed(each)).slice(0, MAX_DOUBTFUL + 1),
    );
  }
  return doubtful;
}

/** A type may be written shorter or longer than it is declared, through a namespace. */
function declaredNameOf(db: Analysis, symbol: LuaSymbol): string {
  const type = symbol.kind === "type" ? symbol.type : undefined;
  const isDeclared = type?.kind === "class" || type?.kind === "alias" || type?.kind === "enum";
  return (isDeclared && declarationsOfType(db, type.name)[0]?.node.name.text) || symbol.name;
}

function obstacleOf(db: Analysis, symbol: LuaSymbol): string | undefined {
  const name = `\`${symbol.name}\``;
  if (symbol.kind === "module") return "Rename the module's file instead; the calls of `require` will follow.";
  if (symbol.kind === "local" && symbol.variable.kind === "self") return "A method's `self` is implicit.";
  if (symbol.name === "_ENV" || (symbol.kind === "member" && METAMETHOD.test(symbol.name))) {
    return `Lua itself gives ${name} its meaning.`;
  }
  if (isOfUnknownTable(db, symbol))
    return `${name} belongs to a table of unknown type, so its other uses cannot be found.`;
  if (symbol.declarations.length === 0) return `Nothing in the project declares ${name}.`;
  const isComputed = ({ node }: Located): boolean => isCodeDeclaration(node) && String(keyOf(node)) !== symbol.name;
  if (symbol.kind === "member" && typeof symbol.key === "string" && symbol.declarations.some(isComputed))
    return `The name ${name} is computed when the program runs.`;
  return libraryAmong(symbol.name, [...symbol.declarations, ...inheritedDeclarationsOf(db, symbol)]);
}

const METAMETHOD =
  /^__(?:index|newindex|call|tostring|name|len|eq|lt|le|concat|unm|add|sub|mul|i?div|mod|pow|b(?:and|or|xor|not)|sh[lr]|gc|close|mode|metatable|i?pairs)$/;

function libraryAmong(name: string, declarations: readonly Located[]): string | undefined {
  const file = declarations.find((each) => each.file.placement.origin !== "main")?.file;
  const where = file?.placement.origin === "std" ? "the standard library" : `a library, in ${file?.path}`;
  return file && `\`${name}\` is defined by ${where}.`;
}

/** For the names of a file that start at these offsets. */
function editsIn(
  db: Analysis,
  file: SourceFile,
  spelling: Spelling,
  starts: ReadonlySet<number>,
  oldName: string,
  newName: string,
): FileEdit[] | Refusal {
  const libraryOf = oncePerMeaning((symbol) => libraryAmong(oldName, relativesOf(db, symbol)));
  const edits: FileEdit[] = [];
  for (const symbol of namesakesIn(db, file, spelling)) {
    const span = wordSpanOf(symbol);
    if (!starts.has(span.start)) continue;
    const written = file.text.slice(span.start, span.end);
    const text = symbol.kind === "type" ? respelt(written, oldName, newName) : newName;
    // A string that a `` `T` `` parameter completes can only name the types that have its prefix and suffix.
    const isUnspellable = text === undefined && symbol.node.kind === "String";
    const refusal =
      libraryOf(symbol) ??
      libraryAmong(oldName, [{ file, node: symbol.node }]) ??
      (isUnspellable ? `The string "${written}" in ${file.path} could not name \`${newName}\`.` : undefined) ??
      conflictAt(db, file, symbol, newName);
    if (refusal) return { refusal };
    edits.push({ file, ...replace(span, text ?? newName) });
  }
  return edits;
}

/** The new name with as much of its qualifiers as the old one was written with. */
function respelt(written: string, oldName: string, newName: string): string | undefined {
  if (written.endsWith(oldName)) return written.slice(0, -oldName.length) + newName;
  const at = oldName.lastIndexOf(written);
  const [prefix, suffix] = [oldName.slice(0, at), oldName.slice(at + written.length)];
  const fits = at >= 0 && newName.startsWith(prefix) && newName.endsWith(suffix);
  return (fits && newName.slice(prefix.length, newName.length - suffix.length)) || undefined;
}

/**
 * Where the names that must change together start. A use through a union ties two fields together, and so on from
 * those. `identities` grows to hold them all.
 */
function connectedTo(identities: Set<string>, mentions: readonly Mention[]): Map<SourceFile, Set<number>> {
  const ties = new Map<Sense, string[]>();
  for (const { file, sense, writeId: id } of mentions) {
    if (!ties.has(sense)) ties.set(sense, [...sense.relatives]);
    if (id !== undefined) ties.get(sense)!.push(identityOf({ file, node: { id } }));
  }
  const senses = new Map<string, Sense[]>();
  for (const [sense, tied] of ties) for (const identity of tied) append(senses, identity, sense);
  const connected = new Set<Sense>();
  for (const identity of identities) {
    for (const sense of senses.get(identity) ?? []) {
      if (!connected.has(sense)) for (const other of ties.get(sense)!) identities.add(other);
      connected.add(sense);
    }
  }
  const starts = new Map<SourceFile, Set<number>>();
  for (const { file, start, sense } of mentions) {
    if (connected.has(sense)) starts.set(file, (starts.get(file) ?? new Set<number>()).add(start));
  }
  return starts;
}
