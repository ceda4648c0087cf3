/** References and implementations: the inverse of definition. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { preferring } from "../../infer/tables/addresses.ts";
import { type FileSpan, functionAt, identityOf, isCodeDeclaration, type Place, placeOf } from "../locations.ts";
import { searchFor, searchWithGuesses, spellingOf } from "../search/candidates.ts";
import { identitiesOf, identitiesOfAll } from "../search/identities.ts";
import { type Mention, mentionsAmong, mentionsOf } from "../search/mentions.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import { guessedSymbolOf, type LuaSymbol, symbolAt } from "../symbols.ts";
import { cMeaningAt, cReferencesOf } from "./c-references.ts";
import { definitionsOf, type Navigation } from "./definition.ts";
import { allSubtypesOf } from "./type-hierarchy.ts";

export interface Reference extends FileSpan {
  readonly isWrite: boolean;
  readonly isDefinition: boolean;
}

/** `within` confines the search, as for highlights. */
export function* referencesAt(db: Analysis, file: SourceFile, offset: number, within?: SourceFile): Steps<Reference[]> {
  const symbol = symbolAt(db, file, offset);
  const inC = cMeaningAt(db, file, offset, symbol);
  const found = inC
    ? yield* cReferencesOf(db, file, inC, within)
    : symbol && (yield* referencesOf(db, file, symbol, within));
  return (found ?? []).filter(({ file }) => !file.placement.isGenerated);
}

function* referencesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol, within?: SourceFile): Steps<Reference[]> {
  const definitions = new Set(definitionsOf(db, file, symbol).map(identityOf));
  const uses = yield* usesOf(db, file, symbol, within);
  return uses.map(({ file, start, end, writeId: id }) => {
    const isWrite = id !== undefined;
    return {
      file,
      start,
      end,
      isWrite,
      isDefinition: isWrite && definitions.has(identityOf({ file, node: { id } })),
    };
  });
}

export function* usesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol, within?: SourceFile): Steps<Mention[]> {
  const meant = (symbol.declarations.length === 0 && guessedSymbolOf(db, file, symbol)) || symbol;
  const identities = new Set([...identitiesOf(db, file, symbol), ...identitiesOfAll(db, meant.declarations)]);
  const search = within ? { ...spellingOf(symbol), files: [within] } : searchWithGuesses(db, file, meant);
  return mentionsAmong(yield* mentionsOf(db, search), identities);
}

/** Of a class, its subclasses. Of a member, the code that gives it a value, there and in what inherits it. */
export function* implementationsAt(db: Analysis, file: SourceFile, offset: number): Steps<Navigation | undefined> {
  const symbol = symbolAt(db, file, offset);
  if (!symbol) return undefined;
  const origin = symbol.span;
  const fallback = definitionsOf(db, file, symbol).map(placeOf);
  const isClass = symbol.kind === "type" && symbol.type?.kind === "class";
  const found = isClass ? allSubtypesOf(db, symbol.type.name) : yield* valuesGivenTo(db, file, symbol);
  return { origin, targets: found.length > 0 ? found : fallback };
}

function* valuesGivenTo(db: Analysis, file: SourceFile, symbol: LuaSymbol): Steps<Place[]> {
  const identities = new Set(identitiesOf(db, file, symbol));
  const search = searchFor(db, file, symbol);
  const writers = new Set([...db.tables.nameWriters.get(search.word), ...symbol.declarations.map(({ file }) => file)]);
  const files = search.files.filter((each) => writers.has(each) && !db.offerOf(each).isDefinition);
  const mentions = yield* mentionsOf(db, { ...search, files });
  const writes = mentionsAmong(mentions, identities, "relatives").filter(({ writeId }) => writeId !== undefined);
  const values = yield* mapInSteps(writes, ({ file, writeId }) => {
    const node = db.modelOf(file).units.nodeById(writeId!)!;
    return isCodeDeclaration(node) ? [{ place: placeOf({ file, node }), isFunction: !!functionAt(node) }] : [];
  });
  return preferring(values.flat(), ({ isFunction }) => isFunction).map(({ place }) => place);
}
