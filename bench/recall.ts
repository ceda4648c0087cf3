/**
 * Plants one fault at a time in real projects, and counts how many draw a new warning where they stand:
 *
 *     npm run bench:run -- recall [--samples 50] [--seed 1] [--misses] [--only FAULT] FOLDER...
 *
 * Each fault is an edit of the loaded project, and is undone before the next. No file is written.
 */

import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { isAtLeast } from "../src/diagnostics/diagnostic.ts";
import { applyEdits } from "../src/format/edits.ts";
import type { SourceFile } from "../src/index/source-file.ts";
import type { Analysis } from "../src/infer/analysis.ts";
import type { Span } from "../src/syntax/ast.ts";
import { LineIndex } from "../src/syntax/line-index.ts";
import { openProject, type Project } from "../src/workspace/project.ts";
import { FAULT_KINDS, type Fault, type FaultKind } from "./faults.ts";
import { seededRandom } from "./random.ts";

interface Tally {
  reported: number;
  planted: number;
}

/** A file that turns every diagnostic off. */
const SILENCED = /^--- ?@diagnostic disable\s*$/m;

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    samples: { type: "string", default: "50" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    misses: { type: "boolean", default: false },
  },
});

function warningsIn(db: Analysis, file: SourceFile, { start, end }: Span): string[] {
  return diagnoseFile(db, file, { isOpen: true })
    .filter((each) => isAtLeast(each.severity, "warning") && each.start <= end && each.end >= start)
    .map(({ code, message }) => `${code} ${message}`);
}

function isReported(db: Analysis, file: SourceFile, { edit, reach }: Fault): boolean {
  const { path, text, placement } = file;
  const before = warningsIn(db, file, reach);
  const growth = edit.text.length - (edit.end - edit.start);
  db.setFile(path, applyEdits(text, [edit]), placement);
  const after = warningsIn(db, file, { start: Math.min(reach.start, edit.start), end: reach.end + growth });
  db.setFile(path, text, placement);
  return after.some((warning) => !before.includes(warning) && !warning.startsWith("syntax-error"));
}

/** Draws sites without replacement, each as likely as any other, until there are enough or none is left. */
function measure(project: Project, kind: FaultKind): Tally {
  const { db } = project;
  const random = seededRandom(Number(options.seed));
  const pool = project
    .checkedFiles()
    .filter((file) => !db.offerOf(file).isDefinition && !SILENCED.test(file.text))
    .flatMap((file) =>
      db.modelOf(file).chunk.nodes.flatMap(({ kind: each, id }) => (each === kind.on ? [{ file, id }] : [])),
    );
  const tally = { reported: 0, planted: 0 };
  while (pool.length > 0 && tally.planted < Number(options.samples)) {
    const index = random(pool.length);
    const { file, id } = pool[index]!;
    pool[index] = pool.at(-1)!;
    pool.pop();
    const fault = kind.plant({ db, file, node: db.modelOf(file).chunk.nodes[id]!, random });
    if (!fault) continue;
    tally.planted++;
    if (isReported(db, file, fault)) tally.reported++;
    else if (options.misses) console.error(describeMiss(kind, file, fault));
  }
  return tally;
}

function describeMiss({ name }: FaultKind, file: SourceFile, { edit }: Fault): string {
  const lines = new LineIndex(file.text);
  const line = lines.lineOf(edit.start);
  const code = file.text.slice(lines.lineStart(line), lines.lineEnd(line)).trim();
  return `missed ${name}: ${file.path}:${line + 1}: ${code} [${edit.text.trim()}]`;
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

const kinds = FAULT_KINDS.filter(({ name }) => name.includes(options.only));
const totals = kinds.map((): Tally => ({ reported: 0, planted: 0 }));
printRow(["Project", ...kinds.map(({ name }) => name)]);
printRow(["---", ...kinds.map(() => "---")]);
for (const folder of folders) {
  const project = await openProject({ folder: resolve(folder) });
  const tallies = kinds.map((kind) => measure(project, kind));
  for (const [index, { reported, planted }] of tallies.entries()) {
    totals[index]!.reported += reported;
    totals[index]!.planted += planted;
  }
  printRow([basename(resolve(folder)), ...tallies.map(({ reported, planted }) => `${reported}/${planted}`)]);
}
const share = ({ reported, planted }: Tally): string =>
  planted === 0 ? "" : ` (${Math.round((100 * reported) / planted)}%)`;
printRow(["All", ...totals.map((tally) => `${tally.reported}/${tally.planted}${share(tally)}`)]);
