/** `lua-language-server --check`: the checker with LuaLS's flags, output and exit codes. */

import { join, resolve } from "node:path";
import { userFolder } from "../../addons/user-folder.ts";
import { isAtLeast } from "../../diagnostics/diagnostic.ts";
import { pathToUri } from "../../system/paths.ts";
import { MAX_JOBS, machineResources } from "../../system/resources.ts";
import type { FileReport, Finding } from "../check/findings.ts";
import { allFindings, keepFindings, placeOf } from "../check/findings.ts";
import { severityNamed } from "../check/flags.ts";
import { protocolDiagnostic } from "../check/json.ts";
import { writeOutput } from "../check/output.ts";
import { loadTargets } from "../check/targets.ts";
import type { Paint } from "../check/terminal.ts";
import { excerptOf, paintFor } from "../check/terminal.ts";
import { CLEAN, FINDINGS } from "../exit-codes.ts";
import { printable, printableJson, withoutCommands } from "../printable.ts";
import { choiceOf, print, reportingUsage, UsageError } from "../usage.ts";
import { examineCode } from "./examine-code.ts";
import { configPathsOf, type Flags, isSet, textOf } from "./luals-flags.ts";

export function run(flags: Flags): Promise<number> {
  return reportingUsage("lua-language-server", async () => {
    const folder = textOf(flags, "check");
    if (!folder) throw new UsageError("--check needs a folder.");
    const threshold = severityNamed("--checklevel", textOf(flags, "checklevel") ?? "Warning");
    const format = choiceOf("--check_format", textOf(flags, "check_format") ?? "pretty", ["pretty", "json"]);
    const resources = machineResources({ threads: threadsOf(flags) });
    const configPaths = configPathsOf(flags, folder);
    const targets = await loadTargets(
      [folder],
      { configPaths, trustPlugins: isSet(flags, "trust_all_plugins"), isIncremental: false, resources },
      true,
    );
    const reports = keepFindings(examineCode(targets, { showsProgress: !isSet(flags, "quiet") }), ({ severity }) =>
      isAtLeast(severity, threshold),
    );

    const findings = allFindings(reports);
    const logFolder = textOf(flags, "logpath") ?? join(userFolder(), "log");
    const outPath =
      textOf(flags, "check_out_path") ?? (format === "json" ? resolve(logFolder, "check.json") : undefined);
    if (outPath) writeOutput(outPath, byUri(reports));
    if (!isSet(flags, "quiet")) {
      const paint = paintFor("auto");
      if (format === "pretty") print(findings.map((finding) => prettyOf(finding, paint)).join(""));
      const found = `Diagnosis complete, ${findings.length} problems found${outPath ? `, see ${outPath}` : ""}`;
      print(`${findings.length === 0 ? "Diagnosis completed, no problems found" : found}\n`);
    }
    return findings.length > 0 ? FINDINGS : CLEAN;
  });
}

/** A count that makes no sense is ignored, as an unknown flag is. */
function threadsOf(flags: Flags): number | undefined {
  const count = Math.floor(Number(flags.get("num_threads")));
  return count >= 1 ? Math.min(count, MAX_JOBS) : undefined;
}

/** Scripts test for `[]`, which is how LuaLS writes an empty map. */
function byUri(reports: readonly FileReport[]): string {
  const entries = reports.flatMap(({ path, findings }) =>
    findings.length > 0 ? [[pathToUri(path), findings.map(protocolDiagnostic)]] : [],
  );
  return entries.length === 0 ? "[]" : printableJson(Object.fromEntries(entries));
}

function prettyOf(finding: Finding, paint: Paint): string {
  const { severity, message, code } = finding;
  const { line, indent, carets } = excerptOf(finding);
  const [headline, ...details] = message.split("\n").map(printable);
  const label = paint(severity, `[${severity[0]!.toUpperCase()}${severity.slice(1)}]`);
  const lines = [
    `${printable(placeOf(finding))} ${label} ${headline} (${code})`,
    line,
    indent + paint(severity, carets),
    ...details,
  ];
  return withoutCommands(`${lines.join("\n    ")}\n`);
}
