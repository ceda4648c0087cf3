/** The report as workflow commands, which GitHub Actions shows beside the changed lines. */
import type { FileReport, Finding } from "./findings.ts";
import { allFindings, shortPath } from "./findings.ts";

const COMMANDS = { error: "error", warning: "warning", information: "notice", hint: "notice" } as const;

export function githubReport(reports: readonly FileReport[]): string {
  return allFindings(reports).map(annotationOf).join("");
}

function annotationOf({ path, range: { start, end }, severity, code, message }: Finding): string {
  // GitHub rejects columns on an annotation that spans lines.
  const columns = start.line === end.line && { col: start.character + 1, endColumn: end.character + 1 };
  const properties = { file: shortPath(path), line: start.line + 1, endLine: end.line + 1, ...columns, title: code };
  const listed = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${COMMANDS[severity]} ${listed.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
