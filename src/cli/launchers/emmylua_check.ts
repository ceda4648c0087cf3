/** `emmylua_check`: the checker with that tool's flags, output and exit codes. */

import { isAtLeast } from "../../diagnostics/diagnostic.ts";
import { normalizePath, parentOf } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import { runCommand } from "../arguments/parse.ts";
import { defineSyntax } from "../arguments/syntax.ts";
import type { FileReport, Finding } from "../check/findings.ts";
import { allFindings, keepFindings, placeOf, shortPath, tally } from "../check/findings.ts";
import { CHECK } from "../check/flags.ts";
import { githubReport } from "../check/github.ts";
import { jsonReport } from "../check/json.ts";
import { writeOutput } from "../check/output.ts";
import { sarifReport } from "../check/sarif.ts";
import type { LoadOptions, Target } from "../check/targets.ts";
import { loadTargets, requireExisting } from "../check/targets.ts";
import type { Paint } from "../check/terminal.ts";
import { paintFor } from "../check/terminal.ts";
import { excerptLines } from "../check/text.ts";
import { CLEAN, FINDINGS } from "../exit-codes.ts";
import { printable, withoutCommands } from "../printable.ts";
import { print } from "../usage.ts";
import { examineCode } from "./examine-code.ts";
import { EMMYLUA_RELEASE, withOwnVersion } from "./versions.ts";

const EMMYLUA_CHECK = defineSyntax({
  name: "emmylua_check",
  // That tool's exit code for a missing path is 1, so the parser must let it through.
  operands: "[PATH...]",
  about: "Perilune's checker, under the flags of emmylua_check. Name at least one file or folder.",
  version: `emmylua_check ${withOwnVersion(EMMYLUA_RELEASE)}`,
  flags: {
    config: { short: "c", takes: "A,B", repeats: true, help: "settings files to read in place of the project's own" },
    ignore: { short: "i", takes: "G1,G2", repeats: true, help: "globs of files to leave out" },
    outputFormat: CHECK.flags.format,
    output: { takes: "FILE", default: "stdout", help: "where JSON and SARIF go" },
    warningsAsErrors: { help: "exit with 1 on warnings too" },
    severity: { ...CHECK.flags.severity, default: "hint", help: "the least grave to report: error, warn, info, hint" },
    verbose: { help: "name the paths on standard error" },
  },
});

export function run(args: string[]): Promise<number> {
  return runCommand(EMMYLUA_CHECK, args, async (values, positionals) => {
    const { outputFormat: format, severity: threshold } = values;
    if (positionals.length === 0) {
      process.stderr.write("error: name a folder or a file to check.\n");
      return FINDINGS;
    }
    const [configPaths, ignore] = [values.config, values.ignore].map((lists) =>
      lists?.flatMap((list) => list.split(",")),
    );
    const pathsStartAt = configPaths?.length === 1 ? parentOf(normalizePath(configPaths[0]!)) : undefined;
    const options = {
      configPaths,
      pathsStartAt,
      ignore,
      skipsProjectConfig: configPaths !== undefined,
      isIncremental: false,
    };
    const target = await loadAsOneProject(positionals, options);
    if (values.verbose) process.stderr.write(`Checking ${target.paths.join(", ")}\n`);
    const reports = keepFindings(examineCode([target], {}), ({ severity }) => isAtLeast(severity, threshold));

    const failsAt = values.warningsAsErrors ? "warning" : "error";
    const hasFailed = allFindings(reports).some(({ severity }) => isAtLeast(severity, failsAt));
    const data = format === "sarif" ? sarifReport(reports, "emmylua_check", undefined) : jsonReport(reports);
    if (format === "text") print(withoutCommands(textOfReports(reports, hasFailed, paintFor("auto"))));
    else if (format === "github") print(githubReport(reports));
    else if (values.output !== "stdout") writeOutput(values.output, data);
    else if (reports.length > 0 || format === "sarif") print(data);
    if (!hasFailed) process.stderr.write("Check finished\n");
    return hasFailed ? FINDINGS : CLEAN;
  });
}

/** The first path has the settings, and the other folders are more roots of the same project. */
async function loadAsOneProject(given: readonly string[], options: LoadOptions): Promise<Target> {
  const paths = given.map((path) => normalizePath(path));
  const values = { "workspace.workspaceRoots": paths.slice(1).filter(isFolder) };
  const sessionLayers = [{ name: "the command line", values, isAdditive: true }];
  requireExisting(given);
  const [first] = await loadTargets(given.slice(0, 1), { ...options, sessionLayers }, true);
  return { project: first!.project, paths };
}

function textOfReports(reports: readonly FileReport[], hasFailed: boolean, paint: Paint): string {
  const all = allFindings(reports);
  if (all.length === 0) return "No issues found\n";
  const sections = reports.flatMap(({ path, findings }) =>
    findings.length === 0
      ? []
      : [`--- ${printable(shortPath(path))} [${tally(findings)}]`, ...findings.flatMap((each) => linesOf(each, paint))],
  );
  const hasWarnings = all.some(({ severity }) => severity === "warning");
  const verdict = hasFailed ? "Check failed" : hasWarnings ? "Check completed with warnings" : "Check successful";
  return [
    ...sections,
    "Summary",
    ...tally(all)
      .split(", ")
      .map((count) => `  ${count}`),
    "",
    `${verdict}\n`,
  ].join("\n");
}

function linesOf(finding: Finding, paint: Paint): string[] {
  const { severity, message, code } = finding;
  const label = paint(severity, severity === "information" ? "info" : severity);
  const [headline, ...details] = message.split("\n").map(printable);
  return [
    `${label}: ${headline} [${code}]`,
    `  --> ${printable(placeOf(finding))}`,
    ...excerptLines(finding, paint),
    ...details,
    "",
  ];
}
