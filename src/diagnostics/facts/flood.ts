/**
 * Whether a project runs on something that we cannot see, so that its unknown globals are one problem and not many.
 *
 * Slips do not recur, and a host's names do. The judgement is made on a sample of the files, and only once some file
 * has an unknown global to report, so a clean project never pays for it.
 */
import { DEFAULT_FORMAT_OPTIONS } from "../../format/options.ts";
import { isAssigned } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { ALL } from "../../index/workspace-tables.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isGlobalDefined } from "../../infer/tables/globals.ts";
import { compareStrings, detach } from "../../query/multimap.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import { CheckContext } from "../context.ts";
import type { FileContext } from "../rule.ts";
import { testedFeatures } from "./feature-tests.ts";
import { hasCustomEnvironment, isDeclaredGlobal, isSettingsFile, makesGlobalsDynamically } from "./globals.ts";

export interface Flood {
  /** The unknown globals that recur, the most used first. */
  readonly commonNames: readonly string[];
  /** The use at which the user is told. A host that was recognised has a note of its own instead. */
  readonly witness?: { readonly file: SourceFile; readonly name: string };
}

const SAMPLE_FILES = 24;
/** A longer file is mostly data, and is not worth parsing for this. */
const MAX_SAMPLED_LENGTH = 200_000;
const MIN_NAMES = 12;
const MIN_RECURRING_NAMES = 6;
const MIN_SHARE_OF_FILES = 0.25;

const RECOGNISED: Flood = { commonNames: [] };

export function floodAround({ db, file }: FileContext): Flood | undefined {
  if (file.placement.unseenHost) return RECOGNISED;
  return isJudged(file) ? floodOf(db, ALL) : undefined;
}

function isJudged(file: SourceFile): boolean {
  const { origin, unseenHost, isBorrowed } = file.placement;
  return origin === "main" && !unseenHost && !isBorrowed && !isSettingsFile(file);
}

const floodOf = defineQuery({
  name: "floodOf",
  compute(db: Analysis, key: string): Flood | undefined {
    const files = db.tables.paths.get(key).filter(isJudged);
    const step = Math.max(1, files.length / SAMPLE_FILES);
    const sample = Array.from(
      { length: Math.min(files.length, SAMPLE_FILES) },
      (_, at) => files[Math.floor(at * step)]!,
    );
    const affected = sample.filter((file) => unknownUsesIn(db, file).length > 0);
    const counts = new Map<string, number>();
    for (const name of affected.flatMap((file) => unknownUsesIn(db, file)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
    const commonNames = [...counts]
      .filter(([, count]) => count > 1)
      .sort((a, b) => b[1] - a[1] || compareStrings(a[0], b[0]))
      .map(([name]) => name);
    const isWide = affected.length >= sample.length * MIN_SHARE_OF_FILES;
    if (!isWide || counts.size < MIN_NAMES || commonNames.length < MIN_RECURRING_NAMES) return undefined;
    const name = commonNames[0]!;
    return { commonNames, witness: { name, file: affected.find((file) => unknownUsesIn(db, file).includes(name))! } };
  },
  equals: (a, b) => a?.witness?.file === b?.witness?.file && haveSameItems(a?.commonNames ?? [], b?.commonNames ?? []),
});

/** A name for each read of a global that nothing defines, and that the file does not allow for. */
const unknownUsesIn = defineQuery({
  name: "unknownUsesIn",
  compute(db: Analysis, file: SourceFile): readonly string[] {
    if (db.read(file.textInput).length > MAX_SAMPLED_LENGTH) return [];
    const ctx = new CheckContext(db, file, () => DEFAULT_FORMAT_OPTIONS, reportNothing);
    if (ctx.isDefinition || makesGlobalsDynamically(ctx)) return [];
    return ctx.model.scopes.globals
      .filter((use) => !isAssigned(use) && use.text !== "_" && !isGlobalDefined(db, file, use))
      .filter((use) => !ctx.memo(isDeclaredGlobal, use.text) && !hasCustomEnvironment(ctx, use))
      .flatMap(({ text }) =>
        testedFeatures(ctx).has(text) || ctx.model.tables.requiredModules.has(text) ? [] : detach(text),
      );
  },
  equals: haveSameItems,
});

function reportNothing(): void {}
