/** References and implementations: the inverse of definition. */
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Span } from "../syntax/ast.ts";
import { definitionsOf, type Navigation } from "./definition.ts";
import { type FileSpan, functionAt, identityOf, isCodeDeclaration, type Place, placeOf } from "./locations.ts";
import { hasDottedNames } from "./names.ts";
import {
  declaringNodeOf,
  forEachMention,
  identitiesOf,
  inheritedDeclarationsOf,
  isAmong,
  subjectOf,
} from "./search.ts";
import { type LuaSymbol, symbolAt } from "./symbols.ts";
import { allSubtypesOf } from "./type-hierarchy.ts";

export interface Reference extends FileSpan {
  readonly isWrite: boolean;
  readonly isDefinition: boolean;
}

/** `within` confines the search, as for highlights. */
export function referencesAt(db: Analysis, file: SourceFile, offset: number, within?: SourceFile): Reference[] {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return [];
  const definitions = new Set(definitionsOf(db, file, symbol).map(identityOf));
  const references: Reference[] = [];
  forEachReference(db, file, symbol, within, (other, mention) => {
    const node = declaringNodeOf(mention);
    const isDefinition = node !== undefined && definitions.has(identityOf({ file: other, node }));
    references.push({ file: other, ...wordSpanOf(mention), isWrite: node !== undefined, isDefinition });
  });
  return references;
}

/** The nodes of `symbol` may be evicted during the search. */
export function forEachReference(
  db: Analysis,
  file: SourceFile,
  symbol: LuaSymbol,
  within: SourceFile | undefined,
  visit: (file: SourceFile, mention: LuaSymbol) => void,
): void {
  const identities = new Set(identitiesOf(db, file, symbol));
  const subject = subjectOf(db, file, symbol);
  forEachMention(db, within ? { ...subject, files: [within] } : subject, (other, mention) => {
    if (isAmong(db, other, mention, identities)) visit(other, mention);
  });
}

/** In `@see Queue.pop`, the member is only the last word. */
export function wordSpanOf({ kind, name, node, span }: LuaSymbol): Span {
  return hasDottedNames(node) && kind !== "type" && kind !== "module"
    ? { start: span.end - name.length, end: span.end }
    : span;
}

/** Of a class, its subclasses. Of a member, the code that gives it a value, there and in what inherits it. */
export function implementationsAt(db: Analysis, file: SourceFile, offset: number): Navigation | undefined {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return undefined;
  const fallback = definitionsOf(db, file, symbol).map(placeOf);
  const isClass = symbol.kind === "type" && symbol.type?.kind === "class";
  const found = isClass ? allSubtypesOf(db, symbol.type.name) : valuesGivenTo(db, file, symbol);
  return { origin: symbol.span, targets: found.length > 0 ? found : fallback };
}

function valuesGivenTo(db: Analysis, file: SourceFile, symbol: LuaSymbol): Place[] {
  const identities = new Set(identitiesOf(db, file, symbol));
  const functions: Place[] = [];
  const others: Place[] = [];
  const subject = subjectOf(db, file, symbol);
  const writers = new Set([
    ...db.tables.nameWriters.get(subject.word),
    ...symbol.declarations.map((each) => each.file),
  ]);
  forEachMention(db, { ...subject, files: subject.files.filter((each) => writers.has(each)) }, (other, mention) => {
    const node = declaringNodeOf(mention);
    if (!node || !isCodeDeclaration(node) || db.offerOf(other).isDefinition) return;
    const overrides = inheritedDeclarationsOf(db, mention).some((each) => identities.has(identityOf(each)));
    if (!overrides && !isAmong(db, other, mention, identities)) return;
    (functionAt(node) ? functions : others).push(placeOf({ file: other, node }));
  });
  return functions.length > 0 ? functions : others;
}
