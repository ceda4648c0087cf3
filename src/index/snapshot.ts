/** A program's inputs as plain data, from which another thread makes a program that gives the same answers. */
import type { Settings } from "../config/settings.ts";
import type { ModuleRoot, Placement } from "./placement.ts";
import type { Program } from "./program.ts";
import type { FileSummary } from "./summary.ts";

export interface Snapshot {
  readonly settings: Settings;
  readonly roots: readonly ModuleRoot[];
  readonly files: readonly (readonly [path: string, text: string, placement: Placement, summary: FileSummary])[];
}

/** It leaves out `resolveRequire`, which is code. */
export function snapshotOf(program: Program): Snapshot {
  program.digest();
  const files = program.files().map(({ path, text, placement, summary }) => [path, text, placement, summary] as const);
  return { settings: program.settings, roots: program.roots, files };
}

export function restoreSnapshot(program: Program, { settings, roots, files }: Snapshot): void {
  program.configure(settings, roots);
  for (const file of files) program.setFile(...file);
}
