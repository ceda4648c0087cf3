/** The names of one file that are spelt alike, and what each means. Nothing else of the file is inferred. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { hasDottedNames, namesOf, type Occurrence, proseOccurrencesIn } from "../names.ts";
import { type LuaSymbol, resolverIn } from "../symbols.ts";
import type { Spelling } from "./candidates.ts";

/** In order of position. Those that must mean the same share one list of declarations. */
export function namesakesIn(db: Analysis, file: SourceFile, spelling: Spelling): LuaSymbol[] {
  const occurrences = occurrencesWith(db, file, spelling.word).flatMap((each) => partsSpelt(each, spelling));
  const resolve = resolverIn(db, file);
  const symbols: LuaSymbol[] = [];
  for (const occurrence of occurrences.sort((left, right) => left.start - right.start)) {
    // The name in `infer T` is two nodes: a declaration and a use.
    const symbol = occurrence.end > (symbols.at(-1)?.span.end ?? -1) ? resolve(occurrence) : undefined;
    if (symbol) symbols.push(symbol);
  }
  return symbols;
}

function occurrencesWith(db: Analysis, file: SourceFile, word: string): Occurrence[] {
  const { nodes, commentRanges } = db.modelOf(file).chunk;
  const found = commentRanges
    .filter(({ start, end }) => file.text.slice(start, end).includes(word))
    .flatMap((comment) => proseOccurrencesIn(db.settings.doc, file.text, comment));
  for (const node of nodes) {
    for (const { text, start, end } of namesOf(node)) {
      if (start < end && text.includes(word)) found.push({ text, start, end, node });
    }
  }
  return found;
}

function partsSpelt(occurrence: Occurrence, { word, isQualified }: Spelling): Occurrence[] {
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

/** Does once, for all the namesakes that share their declarations, what would be the same for each. */
export function oncePerMeaning<Result>(work: (symbol: LuaSymbol) => Result): (symbol: LuaSymbol) => Result {
  const known = new Map<LuaSymbol["declarations"], Result>();
  return (symbol) => {
    if (!known.has(symbol.declarations)) known.set(symbol.declarations, work(symbol));
    return known.get(symbol.declarations)!;
  };
}
