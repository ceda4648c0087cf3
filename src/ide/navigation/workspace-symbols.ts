/** Symbols by name across the workspace. Summaries say which files can match, and only the best of those are parsed. */
import { writtenTypeName } from "../../index/declared-types.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { ORIGINS } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { FileSpan } from "../locations.ts";
import { KeptByFile } from "../search/kept.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import { flatten, type OutlineItem, type OutlineKind, outlineOf } from "../structure/outline.ts";

export interface WorkspaceSymbol extends FileSpan {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly container: string | undefined;
  readonly isDeprecated: boolean;
}

/** A user who sees more than this types another letter. */
const MAX_SYMBOLS = 200;

/** How well a name matches, best first. */
const Match = { Exact: 0, Prefix: 1, Inside: 2, Scattered: 3, None: 4 } as const;

/** A user asks again with every letter. */
const keptNames = new KeptByFile<readonly string[]>();
const keptSymbols = new KeptByFile<readonly WorkspaceSymbol[]>();

export function* workspaceSymbols(db: Analysis, query: string): Steps<WorkspaceSymbol[]> {
  db.digest();
  const wanted = query.trim().toLowerCase().replaceAll(":", ".");
  const word = lastPartOf(wanted);
  const matches = yield* mapInSteps(db.files(), (file) => ({
    file,
    best: keptNames
      .get(db, file, namesIn)
      .reduce<number>((best, name) => Math.min(best, match(name, word)), Match.None),
  }));
  const candidates = matches
    .filter(
      ({ file, best }) =>
        best < Match.None && !file.placement.isGenerated && (wanted !== "" || file.placement.origin === "main"),
    )
    .map(({ file, best }) => ({ file, rank: rankOf(file, best) }))
    .sort((left, right) => left.rank - right.rank);
  const found: { rank: number; symbol: WorkspaceSymbol }[] = [];
  for (const [done, { file, rank: bestPossible }] of candidates.entries()) {
    yield { done, total: candidates.length };
    if (found.length >= MAX_SYMBOLS && found.filter(({ rank }) => rank <= bestPossible).length >= MAX_SYMBOLS) break;
    for (const symbol of keptSymbols.get(db, file, symbolsOfFile)) {
      const quality = match(symbol.name, word);
      if (quality === Match.None) continue;
      const path = `${symbol.container ?? ""}.${symbol.name}`.toLowerCase().replaceAll(":", ".");
      if (wanted === word || isScatteredIn(path, wanted)) found.push({ rank: rankOf(file, quality), symbol });
    }
    db.evict();
  }
  return found
    .sort((left, right) => left.rank - right.rank)
    .slice(0, MAX_SYMBOLS)
    .map(({ symbol }) => symbol);
}

function symbolsOfFile(db: Analysis, file: SourceFile): WorkspaceSymbol[] {
  return [...flatten(outlineOf(db, file))]
    .filter(([item, containers]) => isWorthListing(item, containers))
    .map(([{ name, kind, isDeprecated, nameSpan }, containers]) => {
      return { file, ...nameSpan, name, kind, container: containers.at(-1)?.name, isDeprecated };
    });
}

function rankOf(file: SourceFile, quality: number): number {
  return quality * ORIGINS.length + ORIGINS.indexOf(file.placement.origin);
}

/** Local functions and `@field` tags are in no summary, so they are read off the text. */
function namesIn(db: Analysis, { summary, textInput }: SourceFile): string[] {
  const names = [
    ...summary.types.map(writtenTypeName),
    ...summary.writtenNames,
    ...summary.members.flatMap(([owner, name]) => (owner === GLOBAL_PATH ? [name] : [])),
    ...Array.from(db.read(textInput).matchAll(UNSUMMARIZED_NAME), (found) => found[1] ?? found[2]!),
  ];
  return [...new Set(names)];
}

const UNSUMMARIZED_NAME =
  /(?:local\s+function|@field(?: +(?:public|private|protected|package))?) +(\w+)|local +(\w+) *= *function/g;

function isWorthListing({ kind, isLocal, name }: OutlineItem, containers: readonly OutlineItem[]): boolean {
  if (kind === "function" || kind === "method") return !name.includes(" ");
  return (
    !isLocal &&
    containers.length <= 1 &&
    !containers.some((each) => each.kind === "function" && !name.startsWith("self."))
  );
}

function lastPartOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1);
}

function match(written: string, word: string): number {
  const name = written.toLowerCase();
  const last = lastPartOf(name);
  if (last.startsWith(word)) return last === word || word === "" ? Match.Exact : Match.Prefix;
  if (name.includes(word)) return Match.Inside;
  return isScatteredIn(last, word) ? Match.Scattered : Match.None;
}

export function isScatteredIn(name: string, letters: string): boolean {
  let from = 0;
  for (const letter of letters) {
    from = name.indexOf(letter, from) + 1;
    if (from === 0) return false;
  }
  return true;
}
