/**
 * The uses of a word across files, as plain data.
 *
 * A large project's trees do not all stay in memory, so what was found in a file is kept with the inputs that it rests
 * on. A later search for the same word reads only the files for which one of those has changed.
 */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Node } from "../../syntax/ast.ts";
import { type FileSpan, identityOf } from "../locations.ts";
import { declaringNodeOf } from "../names.ts";
import { type Callable, callableOf, callerOf, isCalled } from "../navigation/callers.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import { guessedSymbolOf, type LuaSymbol, wordSpanOf } from "../symbols.ts";
import type { Search, Spelling } from "./candidates.ts";
import { identitiesOfAll, isOfUnknownTable, ownIdentitiesOf, relativesOf } from "./identities.ts";
import { KeptByFile } from "./kept.ts";
import { namesakesIn, oncePerMeaning } from "./namesakes.ts";

/** What the mentions with the same declarations share, so that a member with many costs no more for each. */
export interface Sense {
  readonly identities: readonly string[];
  /** The identities of the declarations that must keep the same name. */
  readonly relatives: readonly string[];
  readonly isOfUnknownTable: boolean;
}

export interface Mention extends FileSpan {
  readonly sense: Sense;
  readonly ownIdentities: readonly string[];
  /** The identities of each declaration that it means by a guess, if nothing is known to declare it. */
  readonly guessed: readonly (readonly string[])[];
  /** The id of the node by which it stores or declares, unless it only reads. */
  readonly writeId: number | undefined;
  /** If it is called, the function that calls it. The mentions within one function share it. */
  readonly caller: Callable | undefined;
}

/** In order of path and position. */
export function* mentionsOf(db: Analysis, search: Search): Steps<Mention[]> {
  const findings = findingsFor(db, search);
  const byFile = yield* mapInSteps(search.files, (file) => {
    // An open file keeps its tree and its types.
    if (file.isOpen) return mentionsIn(db, file, search);
    const mentions = findings.get(db, file, () => mentionsIn(db, file, search));
    db.evict();
    return mentions;
  });
  return byFile.flat();
}

/** Those that have one of the identities, or a relative with one. */
export function mentionsAmong(
  mentions: readonly Mention[],
  identities: ReadonlySet<string>,
  by: "identities" | "relatives" = "identities",
): Mention[] {
  const isWanted = (identity: string): boolean => identities.has(identity);
  const senses = new Set(mentions.map(({ sense }) => sense));
  const wanted = new Set([...senses].filter((sense) => sense[by].some(isWanted)));
  return mentions.filter(
    ({ sense, ownIdentities, guessed }) =>
      wanted.has(sense) || ownIdentities.some(isWanted) || guessed.flat().some(isWanted),
  );
}

function mentionsIn(db: Analysis, file: SourceFile, spelling: Spelling): Mention[] {
  const senseOf = oncePerMeaning(
    (symbol: LuaSymbol): Sense => ({
      identities: identitiesOfAll(db, symbol.declarations),
      relatives: relativesOf(db, symbol).map(identityOf),
      isOfUnknownTable: isOfUnknownTable(db, symbol),
    }),
  );
  const callers = new Map<Node, Callable>();
  const callableAround = (name: Node): Callable => {
    const node = callerOf(db.modelOf(file).scopes, name);
    if (!callers.has(node)) callers.set(node, callableOf({ file, node }));
    return callers.get(node)!;
  };
  return namesakesIn(db, file, spelling).map((symbol) => {
    const { start, end } = wordSpanOf(symbol);
    const guess = symbol.declarations.length === 0 ? guessedSymbolOf(db, file, symbol) : undefined;
    return {
      file,
      start,
      end,
      sense: senseOf(symbol),
      ownIdentities: ownIdentitiesOf(db, file, symbol),
      guessed: guess?.declarations.map((each) => identitiesOfAll(db, [each])) ?? [],
      writeId: declaringNodeOf(symbol)?.id,
      caller: isCalled(symbol.node) ? callableAround(symbol.node) : undefined,
    };
  });
}

type Findings = KeptByFile<readonly Mention[]>;

/** Counted in files, over all words. That of a common word in a thousand files takes a few megabytes. */
const MAX_FINDINGS = 10_000;

/** By spelling, the most recently used last. */
const kept = new WeakMap<Analysis, Map<string, Findings>>();

function findingsFor(db: Analysis, { word, isQualified }: Spelling): Findings {
  db.digest();
  db.mentions.catchUp();
  const all = kept.get(db) ?? new Map<string, Findings>();
  const key = `${isQualified} ${word}`;
  const findings = all.get(key) ?? new KeptByFile();
  all.delete(key);
  let count = [...all.values()].reduce((sum, { size }) => sum + size + 1, 0);
  for (const [oldest, { size }] of all) {
    if (count <= MAX_FINDINGS) break;
    all.delete(oldest);
    count -= size + 1;
  }
  kept.set(db, all.set(key, findings));
  return findings;
}
