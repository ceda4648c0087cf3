/**
 * Whether a project runs on something that we cannot see, so that its unknown globals are one problem and not many.
 *
 * A host's globals are used in many places, or resemble no name in the code. A misspelling is rare and resembles one.
 * The judgement is made on a sample of the files, and only once some file
 * has an unknown global to report, so a clean project never pays for it.
 */

import { nearest } from "../../config/suggest.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { ALL } from "../../index/workspace-tables.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { compareStrings, detach } from "../../query/multimap.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import { contextOf } from "../context.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { requireCalls } from "../facts/requires.ts";
import { MAX_CORRECTIONS } from "../misspellings.ts";
import type { FileContext } from "../rule.ts";
import { isSettingsFile, makesGlobalsDynamically, undefinedUsesByName } from "./uses.ts";

export interface Flood {
  /** The unknown globals that recur, the most used first. */
  readonly commonNames: readonly string[];
  /** The use at which the user is told. A host that was recognised has a note of its own instead. */
  readonly witness?: { readonly file: SourceFile; readonly name: string; readonly others: readonly string[] };
}

const SAMPLE_FILES = 24;
/** A longer file is mostly data, and is not worth parsing for this. */
const MAX_SAMPLED_LENGTH = 200_000;
const MIN_NAMES = 12;
const MIN_RECURRING_NAMES = 6;
const MIN_STRANGE_NAMES_IN_FILE = 8;
const MIN_STRANGE_FILES = 3;
const NAMES_SHOWN = 3;
const MIN_SHARE_OF_FILES = 0.25;

const RECOGNISED: Flood = { commonNames: [] };

export function floodAround({ db, file }: FileContext): Flood | undefined {
  const { unseenHost, luacheck } = file.placement;
  const hasList = luacheck !== undefined || db.settings.diagnostics.globals.length > 0;
  if (unseenHost) return hasList && listsItsHost(db, ALL) ? undefined : RECOGNISED;
  return isJudged(file) ? floodOf(db, ALL) : undefined;
}

function isJudged(file: SourceFile): boolean {
  const { origin, unseenHost, isBorrowed } = file.placement;
  return origin === "main" && !unseenHost && !isBorrowed && !isSettingsFile(file);
}

/** Files at even distances. */
export function sampleOf(files: readonly SourceFile[], size: number = SAMPLE_FILES): SourceFile[] {
  const step = Math.max(1, files.length / size);
  return Array.from({ length: Math.min(files.length, size) }, (_, at) => files[Math.floor(at * step)]!);
}

/** Whether the project's settings list all that it takes from its host. Then a name that they lack is not the host's. */
const listsItsHost = defineQuery({
  name: "listsItsHost",
  compute(db: Analysis, key: string): boolean {
    const files = db.tables.paths.get(key).filter(({ placement }) => placement.unseenHost && !placement.isBorrowed);
    const affected = sampleOf(files).filter((file) => unknownUsesIn(db, file).length > 0);
    return files.length >= SAMPLE_FILES && affected.length <= 1;
  },
});

/** A variable that so many of the sampled files declare is one of the project's habits. */
const MIN_DECLARING_FILES = 2;

/** Whether the project's files often have a variable of this name, other than as a copy of the global. */
export const isUsualVariable = defineQuery({
  name: "isUsualVariable",
  compute(db: Analysis, name: string): boolean {
    const files = db.tables.paths
      .get(ALL)
      .filter(({ placement }) => placement.origin === "main" && !placement.isBorrowed);
    return sampleOf(files).filter((file) => declaresVariable(db, file, name)).length >= MIN_DECLARING_FILES;
  },
});

export const declaresVariable = defineQuery({
  name: "declaresVariable",
  compute(db: Analysis, file: SourceFile, name: string): boolean {
    if (isTooLong(db, file) || !hasModel(db, file)) return false;
    const { scopes } = db.modelOf(file);
    return scopes.bindingsNamed(name).length > 0 && scopes.globalsNamed(name).length === 0;
  },
});

const floodOf = defineQuery({
  name: "floodOf",
  compute(db: Analysis, key: string): Flood | undefined {
    const sample = sampleOf(db.tables.paths.get(key).filter(isJudged));
    const affected = sample.filter((file) => unknownUsesIn(db, file).length > 0);
    const counts = new Map<string, number>();
    for (const name of affected.flatMap((file) => unknownUsesIn(db, file)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
    const names = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)! || compareStrings(a, b));
    const commonNames = names.filter((name) => counts.get(name)! > 1);
    if (affected.length < sample.length * MIN_SHARE_OF_FILES || names.length < MIN_NAMES) return undefined;
    const isStrange = (file: SourceFile): boolean => strangeNamesIn(db, file) >= MIN_STRANGE_NAMES_IN_FILE;
    if (commonNames.length < MIN_RECURRING_NAMES && affected.filter(isStrange).length < MIN_STRANGE_FILES)
      return undefined;
    const name = names[0]!;
    const file = affected.find((each) => unknownUsesIn(db, each).includes(name))!;
    return { commonNames, witness: { name, file, others: names.slice(1, 1 + NAMES_SHOWN) } };
  },
  equals: (a, b) => a?.witness?.file === b?.witness?.file && haveSameItems(namesOf(a), namesOf(b)),
});

function namesOf(flood: Flood | undefined): string[] {
  return flood?.witness ? [flood.witness.name, ...flood.witness.others, ...flood.commonNames] : [];
}

/** How many of a file's unknown globals are like none of its variables, and so are no slips although they do not recur. */
const strangeNamesIn = defineQuery({
  name: "strangeNamesIn",
  compute(db: Analysis, file: SourceFile): number {
    const unknown = [...new Set(unknownUsesIn(db, file))];
    if (unknown.length < MIN_STRANGE_NAMES_IN_FILE) return 0;
    const known = new Set([
      ...db.modelOf(file).scopes.variables.map(({ name }) => name),
      ...db.tables.namesAt(GLOBAL_PATH),
    ]);
    return unknown.slice(0, MAX_CORRECTIONS).filter((name) => nearest(name, known) === undefined).length;
  },
});

/** A name for each read of a global that nothing defines, and that the file does not allow for. */
const unknownUsesIn = defineQuery({
  name: "unknownUsesIn",
  compute(db: Analysis, file: SourceFile): readonly string[] {
    if (isTooLong(db, file) || !hasModel(db, file)) return [];
    const ctx = contextOf(db, file);
    if (ctx.isDefinition || makesGlobalsDynamically(ctx)) return [];
    return [...undefinedUsesByName(ctx)].flatMap(([name, uses]) =>
      isTestedFeature(ctx, name) || ctx.model.ledger(requireCalls).has(name) ? [] : uses.map(() => detach(name)),
    );
  },
  equals: haveSameItems,
});

/**
 * An internal error in a sampled file is reported when that file is checked, and must not fail the check of this one.
 */
function hasModel(db: Analysis, file: SourceFile): boolean {
  try {
    return db.modelOf(file) !== undefined;
  } catch {
    return false;
  }
}

const isTooLong = defineQuery({
  name: "isTooLong",
  compute: (db: Analysis, file: SourceFile): boolean => db.read(file.textInput).length > MAX_SAMPLED_LENGTH,
});
