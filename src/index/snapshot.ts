/** A program's inputs as plain data, from which another thread makes a program that gives the same answers. */
import type { Settings } from "../config/settings.ts";
import type { ModuleRoot, Placement } from "./placement.ts";
import type { Program } from "./program.ts";
import type { FileSummary } from "./summary.ts";

export interface Snapshot {
  readonly settings: Settings;
  readonly roots: readonly ModuleRoot[];
  readonly files: readonly (readonly [path: string, text: string, placement: Placement])[];
}

/** By path. They take a while to make, and so travel apart from the texts. */
export type Summaries = ReadonlyMap<string, FileSummary>;

/** It leaves out `resolveRequire`, which is code. */
export function snapshotOf(program: Program): Snapshot {
  const files = program.files().map(({ path, text, placement }) => [path, text, placement] as const);
  return { settings: program.settings, roots: program.roots, files };
}

export function summariesOf(program: Program): Summaries {
  program.digest();
  return new Map(program.files().map(({ path, summary }) => [path, summary]));
}

export function restoreSnapshot(program: Program, { settings, roots, files }: Snapshot): void {
  program.configure(settings, roots);
  for (const file of files) program.setFile(...file);
}

export function restoreSummaries(program: Program, summaries: Summaries): void {
  program.takeSummariesFrom({ summaryOf: ({ path }) => summaries.get(path), close: () => {} });
}
