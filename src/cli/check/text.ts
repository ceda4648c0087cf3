/** The report for people. Each finding starts with `path:line:column:`, which editors and terminals can follow. */

import { printable, withoutCommands } from "../printable.ts";
import type { FileReport, Finding } from "./findings.ts";
import { allFindings, placeOf } from "./findings.ts";
import type { Paint } from "./terminal.ts";
import { excerptOf } from "./terminal.ts";

export function textReport(reports: readonly FileReport[], paint: Paint): string {
  return allFindings(reports)
    .map((finding) => withoutCommands(`${textOfFinding(finding, paint)}\n\n`))
    .join("");
}

function textOfFinding(finding: Finding, paint: Paint): string {
  const { severity, message, code, related } = finding;
  const label = severity === "information" ? "note" : severity;
  const [headline, ...details] = message.split("\n").map(printable);
  return [
    `${paint("bold", `${printable(placeOf(finding))}:`)} ${paint(severity, `${label}:`)} ${headline} ${paint("faint", `[${code}]`)}`,
    ...excerptLines(finding, paint),
    ...details.map((detail) => `  ${detail}`),
    ...related.map((each) => printable(`  see ${placeOf(each)}: ${each.message}`)),
  ].join("\n");
}

export function excerptLines(finding: Finding, paint: Paint): string[] {
  if (finding.source === "") return [];
  const { line, indent, carets } = excerptOf(finding);
  const number = String(finding.range.start.line + 1).padStart(5);
  return [
    `${paint("faint", `${number} |`)} ${line}`,
    `${paint("faint", `${" ".repeat(number.length)} |`)} ${indent}${paint(finding.severity, carets)}`,
  ];
}
