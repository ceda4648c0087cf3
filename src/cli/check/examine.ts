/** Runs the rules over the files of some targets. */

import { diagnoseFile } from "../../diagnostics/diagnose.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { coverageOf } from "../../infer/coverage.ts";
import { compareStrings } from "../../query/multimap.ts";
import { FormatConfigs, optionsOf } from "../../workspace/format-options.ts";
import { isInside } from "../../workspace/paths.ts";
import type { Project } from "../../workspace/project.ts";
import type { FileReport } from "./findings.ts";
import { findingOfProblem, findingsOf, placeOf } from "./findings.ts";
import { Progress } from "./progress.ts";
import type { Target } from "./targets.ts";
import { filesOf } from "./targets.ts";

export interface ExamineOptions {
  readonly measuresCoverage?: boolean | undefined;
  readonly showsProgress?: boolean | undefined;
}

/** One report for each file, clean or not, and one for each other file with a problem; in order of path. */
export function examine(targets: readonly Target[], { measuresCoverage, showsProgress }: ExamineOptions): FileReport[] {
  const work = targets.map((target) => ({ target, files: filesOf(target) }));
  const progress = new Progress(
    work.reduce((sum, { files }) => sum + files.length, 0),
    showsProgress === true,
  );
  const reports = new Map<string, FileReport>();
  for (const { target, files } of work) {
    const { project } = target;
    const diagnose = diagnoserFor(project);
    for (const file of files) {
      progress.step(file.path);
      const findings = findingsOf(project, file, diagnose(file));
      reports.set(file.path, {
        path: file.path,
        findings,
        coverage: measuresCoverage ? coverageOf(project.db, file) : undefined,
      });
      project.db.evict();
    }
    progress.clear();
    addProblems(target, reports);
  }
  return [...reports.values()].sort((a, b) => compareStrings(a.path, b.path));
}

export function diagnoserFor({ db, settings }: Project): (file: SourceFile) => Diagnostic[] {
  const configs = new FormatConfigs();
  return (file) =>
    diagnoseFile(db, file, {
      isOpen: true,
      formatOptions: () => optionsOf(configs.configFor(file.path), {}, settings),
    });
}

/** What needs no mending, or has no place, is only told. */
function addProblems({ project, paths }: Target, reports: Map<string, FileReport>): void {
  for (const problem of project.problems) {
    const { file: path, severity, message } = problem;
    const isAboutOtherSource =
      path !== undefined && project.plan.includes(path) && !paths.some((each) => isInside(each, path));
    if (isAboutOtherSource) continue;
    if (path === undefined || severity === "information") {
      const place = path === undefined ? "" : `${placeOf({ path, range: problem.range })}: `;
      process.stderr.write(`${place}${severity === "information" ? "note" : severity}: ${message}\n`);
    } else {
      const report = reports.get(path) ?? { path, findings: [] };
      reports.set(path, { ...report, findings: [...report.findings, findingOfProblem(path, problem)] });
    }
  }
}
