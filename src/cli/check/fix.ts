/** `--fix`: applies the fixes that keep what a program does. */
import type { Diagnostic, Fix, Severity } from "../../diagnostics/diagnostic.ts";
import { isAtLeast } from "../../diagnostics/diagnostic.ts";
import { harmOf } from "../../diagnostics/fix-guard.ts";
import { applyEdits } from "../../format/edits.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import type { Encoding } from "../../system/encoding.ts";
import { encode } from "../../system/encoding.ts";
import { readSource } from "../../system/read-file.ts";
import type { Project } from "../../workspace/project.ts";
import { diagnoserFor } from "./examiner.ts";
import { shortPath } from "./findings.ts";
import type { Target } from "./targets.ts";
import { filesOf } from "./targets.ts";

/** One fix may reveal the next, as when an unused local was the only use of another. */
const MAX_PASSES = 10;

export interface FixOutcome {
  fixes: number;
  files: number;
  /** One sentence for each file that could not be changed. */
  readonly failures: string[];
}

export async function fixTargets(targets: readonly Target[], threshold: Severity): Promise<FixOutcome> {
  const outcome: FixOutcome = { fixes: 0, files: 0, failures: [] };
  for (const target of targets) {
    const { project } = target;
    const diagnose = diagnoserFor(project.db);
    // The edits of a file that a plugin rewrites are for a text that is not on disk.
    for (const file of filesOf(target).filter((each) => !project.textOf(each).map)) {
      const { text, encoding } = project.textOf(file);
      const { count, harm } = fixInMemory(project, file, () =>
        diagnose(file).filter(({ severity }) => isAtLeast(severity, threshold)),
      );
      if (count > 0 || harm) {
        const failure = harm
          ? `a fix would have changed ${harm}, which is a bug in Perilune`
          : save(project, file, text, encoding);
        if (failure) outcome.failures.push(`${shortPath(file.path)} was not fixed: ${failure}.`);
        else Object.assign(outcome, { fixes: outcome.fixes + count, files: outcome.files + 1 });
        await project.applyChanges([file.path]);
      }
      project.db.evict();
    }
  }
  return outcome;
}

/** `harm` is what the guard found, after which none of the file's fixes may be saved. */
function fixInMemory(
  { db }: Project,
  file: SourceFile,
  diagnose: () => Diagnostic[],
): { count: number; harm?: string } {
  let count = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = compatibleFixes(diagnose());
    if (fixes.length === 0) break;
    const model = db.modelOf(file);
    if (!model.parse.errors.every(({ isDoc }) => isDoc)) break;
    const edits = fixes.flatMap((fix) => fix.edits);
    const harm = harmOf({ text: file.text, model, dialect: db.dialectOf(file) }, edits);
    if (harm) return { count, harm };
    db.setFile(file.path, applyEdits(file.text, edits), file.placement);
    count += fixes.length;
  }
  return { count };
}

/** In order, and each wholly after the one before. */
function compatibleFixes(diagnostics: readonly Diagnostic[]): Fix[] {
  const safe = diagnostics.flatMap(
    ({ fixes }) => fixes().find(({ isSafe, edits }) => isSafe && edits.length > 0) ?? [],
  );
  let end = 0;
  return safe
    .sort((a, b) => a.edits[0]!.start - b.edits[0]!.start)
    .filter(({ edits }) => {
      if (edits[0]!.start < end) return false;
      end = Math.max(edits.at(-1)!.end, edits[0]!.start + 1);
      return true;
    });
}

/** Returns why not, if it could not. */
export function save(
  { settings }: Project,
  file: SourceFile,
  original: string,
  encoding: Encoding,
): string | undefined {
  const onDisk = readSource(file.path, settings);
  if (!("text" in onDisk) || onDisk.text !== original) return "it changed while it was being checked";
  try {
    writeFileAtomically(file.path, encode(file.text, encoding));
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
