/** `perilune check`: loads the projects, examines their files and reports. */

import { didYouMean, nearest } from "../config/suggest.ts";
import { INTERNAL_ERROR } from "../diagnostics/diagnose.ts";
import { isAtLeast } from "../diagnostics/diagnostic.ts";
import { plural } from "../diagnostics/layout.ts";
import { describeRule } from "../diagnostics/reference.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { namesOf } from "../diagnostics/rule.ts";
import { RULES } from "../diagnostics/rules/index.ts";
import { normalizePath } from "../system/paths.ts";
import { runCommand } from "./arguments/parse.ts";
import type { Baseline } from "./check/baseline.ts";
import { coverageTable } from "./check/coverage.ts";
import { examine } from "./check/examine.ts";
import type { FileReport } from "./check/findings.ts";
import { allFindings, keepFindings, tally } from "./check/findings.ts";
import type { CheckFlags } from "./check/flags.ts";
import { CHECK, readFlags } from "./check/flags.ts";
import { githubReport } from "./check/github.ts";
import { jsonReport } from "./check/json.ts";
import { writeOutput } from "./check/output.ts";
import { reportRootFor } from "./check/repository.ts";
import { sarifReport } from "./check/sarif.ts";
import type { Target } from "./check/targets.ts";
import { loadTargets } from "./check/targets.ts";
import type { Paint } from "./check/terminal.ts";
import { NO_PAINT, paintFor } from "./check/terminal.ts";
import { textReport } from "./check/text.ts";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.ts";
import { tell } from "./printable.ts";
import { print, UsageError } from "./usage.ts";

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

export function run(args: string[]): Promise<number> {
  return runCommand(CHECK, args, (values, paths) => {
    const flags = readFlags(values, paths);
    return flags.explain === undefined ? check(flags) : explain(flags.explain);
  });
}

async function check(flags: CheckFlags): Promise<number> {
  const started = Date.now();
  const baseline =
    flags.baseline === undefined
      ? undefined
      : (await import("./check/baseline.ts")).Baseline.read(flags.baseline, flags.updatesBaseline);
  const targets = await loadTargets(flags.paths, flags.load);
  if (flags.watches) {
    return (await import("./check/watch.ts")).watchTargets(targets, started, () => {
      if (process.stdout.isTTY) print(CLEAR_SCREEN);
      report(targets, flags, baseline);
      process.stderr.write("Watching for changes.\n");
    });
  }
  const isFixed = !flags.fixes || (await fix(targets, flags));
  const exitCode = report(targets, flags, baseline);
  return isFixed ? exitCode : COULD_NOT_RUN;
}

async function fix(targets: readonly Target[], { severity = "hint" }: CheckFlags): Promise<boolean> {
  const { fixes, files, failures } = await (await import("./check/fix.ts")).fixTargets(targets, severity);
  for (const failure of failures) tell(`error: ${failure}`);
  process.stderr.write(`Fixed ${plural(fixes, "problem")} in ${plural(files, "file")}.\n`);
  return failures.length === 0;
}

function report(targets: readonly Target[], flags: CheckFlags, baseline: Baseline | undefined): number {
  const { format, output, measuresCoverage } = flags;
  const all = examine(targets, { measuresCoverage, showsProgress: true });
  // Silence here would let a CI job with a wrong path pass for ever.
  if (all.length === 0 && !flags.watches) throw new UsageError(`No Lua file was found in ${flags.paths.join(", ")}.`);
  if (flags.updatesBaseline) baseline?.update(all);
  const fresh = baseline?.subtractFrom(all) ?? all;
  const threshold = flags.severity ?? (format === "json" ? "hint" : "information");
  const shown = keepFindings(fresh, ({ severity, code }) => isAtLeast(severity, threshold) || code === INTERNAL_ERROR);

  const table = measuresCoverage && format !== "json" ? coverageTable(all) : "";
  const closing = table + summaryOf(all, fresh, shown);
  const isForPeople = format === "text" && output === undefined;
  const text = render(shown, flags, isForPeople ? paintFor(flags.color) : NO_PAINT);
  if (output === undefined) print(text);
  else writeOutput(output, text);
  if (isForPeople || format === "github" || output !== undefined) print(closing);
  else process.stderr.write(table);
  return allFindings(shown).some(({ severity }) => isAtLeast(severity, "warning")) ? FINDINGS : CLEAN;
}

function render(reports: readonly FileReport[], { format }: CheckFlags, paint: Paint): string {
  switch (format) {
    case "text":
      return textReport(reports, paint);
    case "json":
      return jsonReport(reports.filter(({ findings, coverage }) => findings.length > 0 || coverage));
    case "sarif":
      return sarifReport(reports, "Perilune", reportRootFor(reports[0]?.path ?? normalizePath(".")));
    case "github":
      return githubReport(reports);
  }
}

function summaryOf(all: readonly FileReport[], fresh: readonly FileReport[], shown: readonly FileReport[]): string {
  const isShown = new Set(allFindings(shown));
  const accepted = allFindings(all).length - allFindings(fresh).length;
  const hidden = tally(allFindings(fresh).filter((finding) => !isShown.has(finding)));
  const sentences = [
    `Checked ${plural(all.length, "file")}: ${tally([...isShown]) || "no problems"}.`,
    accepted > 0 && `The baseline holds ${accepted} more.`,
    hidden && `Not shown: ${hidden} (see --severity).`,
  ];
  return `${sentences.filter(Boolean).join(" ")}\n`;
}

function explain(code: string): number {
  const codesOf = (rule: Rule): string[] => [...namesOf(rule), ...(rule.finerCodes ?? [])];
  const rules = RULES.filter((rule) => codesOf(rule).includes(code));
  if (rules.length > 0) return print(rules.map((rule) => `${rule.code}\n\n${describeRule(rule)}`).join("\n"));
  throw new UsageError(`There is no diagnostic \`${code}\`.${didYouMean(nearest(code, RULES.flatMap(codesOf)))}`);
}
