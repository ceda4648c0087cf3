/** Renaming a symbol. It changes every mention or none: a refusal says why, and comes before any edit. */
import { replace } from "../../diagnostics/diagnostic.ts";
import { writeOf } from "../../index/assignments.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { expectedType } from "../../infer/expected.ts";
import { originOf } from "../../infer/homes.ts";
import { declarationsOfMember } from "../../infer/members.ts";
import { declarationsOfType, type Located } from "../../infer/type-names.ts";
import type { Identifier } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isGradual, TABLE } from "../../types/primitives.ts";
import { type FileEdit, type FileSpan, identityOf, isCodeDeclaration } from "../locations.ts";
import { wordSpanOf } from "../references.ts";
import { forEachMention, inheritedDeclarationsOf, ownWriteOf, subjectOf } from "../search.ts";
import { type LuaSymbol, symbolAt } from "../symbols.ts";
import { conflictAt, conflictOfDeclaration, conflictWithExistingNames, invalidityOf } from "./conflicts.ts";

export interface Refusal {
  readonly refusal: string;
}

export interface Renaming {
  readonly edits: readonly FileEdit[];
  /** Members of the old name on values of unknown type. They stay as they are, and may be the renamed one. */
  readonly doubtful: readonly FileSpan[];
}

/** The name to be edited; undefined where there is no name. */
export function prepareRename(db: Analysis, file: SourceFile, offset: number): Identifier | Refusal | undefined {
  const symbol = symbolAt(db, file, offset);
  const refusal = symbol && obstacleOf(db, symbol);
  if (!symbol || refusal) return refusal ? { refusal } : undefined;
  const { start, end } = wordSpanOf(symbol);
  return { start, end, text: declaredNameOf(db, symbol) };
}

/** One written name that may have to change, as plain data. */
interface Mention {
  readonly edit: FileEdit;
  /** It changes if and only if everything with one of these identities does. */
  readonly identities: readonly string[];
  readonly refusal: string | undefined;
}

export function rename(db: Analysis, file: SourceFile, offset: number, newName: string): Renaming | Refusal {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return { refusal: "There is nothing to rename here." };
  const oldName = declaredNameOf(db, symbol);
  const obstacle = obstacleOf(db, symbol) ?? invalidityOf(db, symbol, newName);
  if (obstacle) return { refusal: obstacle };
  if (newName === oldName) return { edits: [], doubtful: [] };
  const conflict = conflictOfDeclaration(db, file, symbol, newName);
  if (conflict) return { refusal: conflict };

  const identities = new Set(relativesOf(db, file, symbol).map(identityOf));
  const subject = subjectOf(db, file, symbol);
  const candidates: Mention[] = [];
  const doubtful: FileSpan[] = [];
  forEachMention(db, subject, (other, mention) => {
    if (symbol.kind === "member" && isOfUnknownTable(db, mention)) doubtful.push({ file: other, ...mention.span });
    candidates.push(mentionOf(db, other, mention, oldName, newName));
  });
  const mentions = connectedTo(identities, candidates);
  const refusal =
    mentions.find((each) => each.refusal)?.refusal ??
    conflictWithExistingNames(db, { ...subject, word: newName }, oldName, identities);
  return refusal ? { refusal } : { edits: mentions.map(({ edit }) => edit), doubtful };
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
  return libraryAmong(symbol.name, [...symbol.declarations, ...inheritedDeclarationsOf(db, symbol)]);
}

function isOfUnknownTable(db: Analysis, symbol: LuaSymbol): boolean {
  return (
    symbol.kind === "member" && receiversOf(db, symbol.owner).every((owner) => isGradual(owner) || owner === TABLE)
  );
}

const METAMETHOD =
  /^__(?:index|newindex|call|tostring|name|len|eq|lt|le|concat|unm|add|sub|mul|i?div|mod|pow|b(?:and|or|xor|not)|sh[lr]|gc|close|mode|metatable|i?pairs)$/;

function libraryAmong(name: string, declarations: readonly Located[]): string | undefined {
  const file = declarations.find((each) => each.file.placement.origin !== "main")?.file;
  const where = file?.placement.origin === "std" ? "the standard library" : `a library, in ${file?.path}`;
  return file && `\`${name}\` is defined by ${where}.`;
}

/** A method must keep the name of the one that it overrides, and a field that of the one which it is passed as. */
function relativesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Located[] {
  const own = ownWriteOf(file, symbol);
  const wanted = own.length > 0 ? fieldsWantedOf(db, symbol) : [];
  return [...symbol.declarations, ...own, ...inheritedDeclarationsOf(db, symbol), ...wanted];
}

/** After `local options = { size = 1 }` and `setup(options)`, the `size` that `setup` declares. */
function fieldsWantedOf(db: Analysis, symbol: LuaSymbol): Located[] {
  const origin = symbol.kind === "member" && symbol.owner.kind === "object" && originOf(db, symbol.owner);
  const holder = origin && origin.node.kind === "Table" ? writeOf(origin.node) : undefined;
  if (!origin || holder?.kind !== "Binding") return [];
  const reads = db.modelOf(origin.file).scopes.variableOf(holder)?.reads ?? [];
  return reads
    .flatMap((read) => expectedType(db, origin.file, read) ?? [])
    .flatMap((wanted) => declarationsOfMember(db, wanted, symbol.key))
    .filter(({ node }) => !isCodeDeclaration(node));
}

function mentionOf(db: Analysis, file: SourceFile, symbol: LuaSymbol, oldName: string, newName: string): Mention {
  const relatives = relativesOf(db, file, symbol);
  const span = wordSpanOf(symbol);
  const written = file.text.slice(span.start, span.end);
  const text = symbol.kind === "type" ? respelt(written, oldName, newName) : newName;
  // A string that a `` `T` `` parameter completes can only name the types that have its prefix and suffix.
  const isUnspellable = text === undefined && symbol.node.kind === "String";
  const refusal =
    libraryAmong(oldName, [...relatives, { file, node: symbol.node }]) ??
    (isUnspellable ? `The string "${written}" in ${file.path} could not name \`${newName}\`.` : undefined) ??
    conflictAt(db, file, symbol, newName);
  return { edit: { file, ...replace(span, text ?? newName) }, identities: relatives.map(identityOf), refusal };
}

/** The new name with as much of its qualifiers as the old one was written with. */
function respelt(written: string, oldName: string, newName: string): string | undefined {
  if (written.endsWith(oldName)) return written.slice(0, -oldName.length) + newName;
  const at = oldName.lastIndexOf(written);
  const [prefix, suffix] = [oldName.slice(0, at), oldName.slice(at + written.length)];
  const fits = at >= 0 && newName.startsWith(prefix) && newName.endsWith(suffix);
  return (fits && newName.slice(prefix.length, newName.length - suffix.length)) || undefined;
}

/** A use through a union ties two fields together, and so on from those. `identities` grows to hold them all. */
function connectedTo(identities: Set<string>, candidates: readonly Mention[]): Mention[] {
  const byIdentity = new Map<string, Mention[]>();
  for (const mention of candidates) for (const identity of mention.identities) append(byIdentity, identity, mention);
  const connected = new Set<Mention>();
  for (const identity of identities) {
    for (const mention of byIdentity.get(identity) ?? []) {
      if (!connected.has(mention)) for (const other of mention.identities) identities.add(other);
      connected.add(mention);
    }
  }
  return candidates.filter((mention) => connected.has(mention));
}
