/** Runs the rules over the files of some targets. */

import { snapshotOf, summariesOf } from "../../index/snapshot.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { compareStrings } from "../../query/multimap.ts";
import { isInside } from "../../system/paths.ts";
import { workerCount } from "../../system/resources.ts";
import { WorkerPool } from "../../system/worker-pool.ts";
import type { Project } from "../../workspace/project.ts";
import { tell } from "../printable.ts";
import type { CheckSetup } from "./check.worker.ts";
import { type Examination, type ExaminerOptions, examinerFor } from "./examiner.ts";
import type { FileReport } from "./findings.ts";
import { findingOfProblem, findingsOf, placeOf } from "./findings.ts";
import { KeptResults } from "./kept.ts";
import { Progress } from "./progress.ts";
import type { Target } from "./targets.ts";
import { filesOf } from "./targets.ts";

/** The characters that one thread checks in several times the time that another takes to start and warm up. */
const SHARE = 2_000_000;
/** V8's optimiser and collector keep much of a core busy, and each thread gives them the same work again. */
const SPARE_CORES = 1;

export interface ExamineOptions {
  readonly measuresCoverage?: boolean | undefined;
  readonly showsProgress?: boolean | undefined;
  /** Hears each line that is no finding, in place of standard error. */
  readonly onNote?: (line: string) => void;
}

/** One report for each file, clean or not, and one for each other file with a problem; in order of path. */
export function examine(
  targets: readonly Target[],
  { measuresCoverage = false, showsProgress, onNote = tell }: ExamineOptions,
): FileReport[] {
  const reports = new Map<string, FileReport>();
  const work = targets.map((target) => {
    const all = filesOf(target);
    const kept = KeptResults.open(target.project, measuresCoverage);
    for (const report of all.flatMap((file) => kept?.reportOf(file) ?? [])) reports.set(report.path, report);
    return { target, kept, files: all.filter((file) => !kept?.has(file)) };
  });
  const progress = new Progress(
    work.reduce((sum, { files }) => sum + files.length, 0),
    showsProgress === true,
  );
  const told = new Set<string>();
  for (const { target, kept, files } of work) {
    const { project } = target;
    const options = { measuresCoverage, tracesBasis: kept !== undefined };
    const examineFile = examinerFor(project.db, options);
    const pool = startWorkers(project, files, options);
    try {
      for (const [index, file] of files.entries()) {
        progress.step(file.path);
        const { diagnostics, coverage, faults, basis } = pool?.take(index) ?? examineFile(file);
        for (const line of faults.flatMap((fault) => fault.split("\n"))) onNote(line);
        const report = { path: file.path, findings: findingsOf(project, file, diagnostics), coverage };
        reports.set(file.path, report);
        kept?.keep(report, basis);
      }
    } finally {
      pool?.stop();
    }
    kept?.save();
    progress.clear();
    addProblems(target, reports, told, onNote);
  }
  return [...reports.values()].sort((a, b) => compareStrings(a.path, b.path));
}

function startWorkers(
  { db, resources }: Project,
  files: readonly SourceFile[],
  options: ExaminerOptions,
): WorkerPool<CheckSetup, Examination> | undefined {
  const work = files.reduce((sum, { text }) => sum + text.length, 0);
  const workers = Math.min(workerCount(resources, work / SHARE, SPARE_CORES), files.length - 1);
  // A plugin runs on this thread alone, and a watch gains more from what it remembers of the last round.
  if (workers <= 0 || db.resolveRequire || db.isIncremental) return undefined;
  const script = new URL("./check.worker.js", import.meta.url);
  const { onProblem } = resources;
  const pool = new WorkerPool<CheckSetup, Examination>({ script, workers, items: files.length, onProblem });
  pool.begin({ snapshot: snapshotOf(db), paths: files.map(({ path }) => path), options });
  pool.send(summariesOf(db));
  return pool;
}

/** What needs no mending, or has no place, is only told. */
function addProblems(
  { project, paths }: Target,
  reports: Map<string, FileReport>,
  told: Set<string>,
  onNote: (line: string) => void,
): void {
  for (const problem of project.problems) {
    const { file: path, severity, message } = problem;
    const isAboutOtherSource =
      path !== undefined && project.plan.includes(path) && !paths.some((each) => isInside(each, path));
    // Projects may share a settings file or a host.
    if (isAboutOtherSource || told.has(JSON.stringify(problem))) continue;
    told.add(JSON.stringify(problem));
    if (path === undefined || severity === "information") {
      const place = path === undefined ? "" : `${placeOf({ path, range: problem.range })}: `;
      onNote(`${place}${severity === "information" ? "note" : severity}: ${message}`);
    } else {
      const report = reports.get(path) ?? { path, findings: [] };
      reports.set(path, { ...report, findings: [...report.findings, findingOfProblem(path, problem)] });
    }
  }
}
