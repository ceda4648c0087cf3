/**
 * Finding every written name that may mean a symbol.
 *
 * Files are sifted by their text, and names by their spelling, before anything is inferred. Trees are evicted between
 * files, so what a search keeps must be plain data, and symbols are compared by identities rather than by nodes.
 */
import { isAssigned, writeOf } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { ownDeclarationsOf } from "../infer/members.ts";
import { ancestorsOf } from "../infer/objects.ts";
import type { Located } from "../infer/type-names.ts";
import type { Node } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import { exportedBy } from "./definition.ts";
import { identityOf } from "./locations.ts";
import { hasDottedNames, namesOf, type Occurrence, proseOccurrencesIn } from "./names.ts";
import { type LuaSymbol, resolverIn } from "./symbols.ts";

/** What a search needs to know of its symbol. */
export interface Subject {
  /** A word that every mention contains. */
  readonly word: string;
  /** Whether a mention may be that word with qualifiers, as those of a type or a module are. */
  readonly isQualified: boolean;
  readonly files: readonly SourceFile[];
}

export function subjectOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Subject {
  const isQualified = symbol.kind === "type" || symbol.kind === "module";
  const parts = symbol.name.replace(/[./\\]init(?:\.lua)?$|\.lua$/, "").split(/[./\\]/);
  const word = (isQualified && parts.at(-1)) || symbol.name;
  return { word, isQualified, files: isConfined(db, file, symbol) ? [file] : filesToSearch(db, file, symbol) };
}

function isConfined(db: Analysis, file: SourceFile, symbol: LuaSymbol): boolean {
  if (symbol.kind === "typeParameter") return !("typeName" in symbol.type.origin);
  if (symbol.kind !== "local") return symbol.kind === "label";
  return !symbol.variable.reads.some((read) => {
    const node = writeOf(read);
    return node && exportedBy(db, { file, node });
  });
}

/** The project's files, and the code of a library that is asked from or that declares the symbol. */
function filesToSearch(db: Analysis, from: SourceFile, { declarations }: LuaSymbol): SourceFile[] {
  const involved = new Set([from, ...declarations.map(({ file }) => file)]);
  const projects = new Set(Array.from(involved, ({ placement }) => placement.project));
  return db.files().filter((file) => {
    const { origin, project } = file.placement;
    return origin === "main" || involved.has(file) || (projects.has(project) && !db.offerOf(file).isDefinition);
  });
}

/** Visits the names that are spelt like the subject, in order of path and position. */
export function forEachMention(
  db: Analysis,
  subject: Subject,
  visit: (file: SourceFile, symbol: LuaSymbol) => void,
): void {
  for (const file of subject.files) {
    if (!containsWord(file.text, subject.word)) continue;
    const mentions = occurrencesWith(db, file, subject.word).flatMap((occurrence) => mentionsIn(occurrence, subject));
    const resolve = resolverIn(db, file);
    let visited = -1;
    for (const mention of mentions.sort((left, right) => left.start - right.start)) {
      // The name in `infer T` is two nodes: a declaration and a use.
      const symbol = mention.end > visited ? resolve(mention) : undefined;
      if (!symbol) continue;
      visited = mention.end;
      visit(file, symbol);
    }
    db.evict();
  }
}

function containsWord(text: string, word: string): boolean {
  for (let at = word === "" ? -1 : text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}

function occurrencesWith(db: Analysis, file: SourceFile, word: string): Occurrence[] {
  const { nodes, commentRanges } = db.modelOf(file).chunk;
  const found = commentRanges
    .filter(({ start, end }) => file.text.slice(start, end).includes(word))
    .flatMap((comment) => proseOccurrencesIn(db.settings.doc, file.text, comment));
  for (const node of nodes) {
    for (const { text, start, end } of namesOf(node))
      if (start < end && text.includes(word)) found.push({ text, start, end, node });
  }
  return found;
}

function mentionsIn(occurrence: Occurrence, { word, isQualified }: Subject): Occurrence[] {
  const { node, text } = occurrence;
  if (hasDottedNames(node)) return prefixesEndingIn(occurrence, word);
  const mayBeQualified = isQualified && node.kind !== "Name" && node.kind !== "Member" && node.kind !== "Binding";
  return (mayBeQualified ? text.includes(word) : text === word) ? [occurrence] : [];
}

/** `Queue.pop` in a comment mentions both `Queue` and `Queue.pop`. */
function prefixesEndingIn(occurrence: Occurrence, word: string): Occurrence[] {
  return [...occurrence.text.matchAll(/[^.:#]+/g)].flatMap(({ 0: part, index }) => {
    const length = index + part.length;
    return part === word
      ? [{ ...occurrence, text: occurrence.text.slice(0, length), end: occurrence.start + length }]
      : [];
  });
}

/** The node by which a name stores a value or declares a field; undefined for a name that only reads. */
export function declaringNodeOf({ node }: LuaSymbol): Node | undefined {
  switch (node.kind) {
    case "Name":
    case "Member":
      return isAssigned(node) ? node : undefined;
    case "String": {
      const { parent } = node;
      return parent && (parent.kind === "TableField" || isAssigned(parent)) ? parent : undefined;
    }
    default:
      return DECLARING_KINDS.has(node.kind) ? node : undefined;
  }
}

const DECLARING_KINDS: ReadonlySet<Node["kind"]> = new Set([
  "Binding",
  "TableField",
  "Label",
  "FieldTag",
  "ShapeField",
  "ClassTag",
  "AliasTag",
  "EnumTag",
  "TypeParameter",
] as const);

/** The write that the name itself makes. A key of a typed table names a field, and declares one too. */
export function ownWriteOf(file: SourceFile, symbol: LuaSymbol): Located[] {
  const node = symbol.kind === "member" || symbol.kind === "global" ? declaringNodeOf(symbol) : undefined;
  return node ? [{ file, node }] : [];
}

/** Two names mean the same if they share one of these. It is lazy, since the first one usually decides. */
export function* identitiesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Generator<string> {
  for (const group of [symbol.declarations, ownWriteOf(file, symbol)]) {
    for (const declaration of group) {
      yield identityOf(declaration);
      const exported = exportedBy(db, declaration);
      if (exported) yield identityOf(exported);
    }
  }
  if (symbol.declarations.length === 0) yield undeclaredIdentity(db, file, symbol);
}

export function isAmong(db: Analysis, file: SourceFile, symbol: LuaSymbol, identities: ReadonlySet<string>): boolean {
  for (const identity of identitiesOf(db, file, symbol)) if (identities.has(identity)) return true;
  return false;
}

/** What nothing declares is known by its spelling, and a member also by its owner. */
function undeclaredIdentity(db: Analysis, file: SourceFile, symbol: LuaSymbol): string {
  if (symbol.kind !== "member") return `${symbol.kind} ${symbol.name}`;
  const { node, owner } = symbol;
  if (owner.kind === "class") return `member of ${owner.name}`;
  const access = node.kind === "String" ? node.parent! : node;
  const path = access.kind === "Member" || access.kind === "Index" ? db.modelOf(file).paths.of(access) : undefined;
  if (path === undefined) return identityOf({ file, node });
  return path.startsWith("#") ? `${path} ${file.path}` : path;
}

/** The declarations of the same key in what a member's owner inherits from, nearest first. */
export function inheritedDeclarationsOf(db: Analysis, symbol: LuaSymbol): Located[] {
  if (symbol.kind !== "member") return [];
  return receiversOf(db, symbol.owner)
    .flatMap((receiver) => ancestorsOf(db, receiver))
    .flatMap((ancestor) => ownDeclarationsOf(db, ancestor, symbol.key));
}
