/** The report as workflow commands, which GitHub Actions shows beside the changed lines. */

import { pathBelow } from "../../system/paths.ts";
import { printable } from "../printable.ts";
import type { FileReport, Finding } from "./findings.ts";
import { reportRootFor } from "./repository.ts";

const COMMANDS = { error: "error", warning: "warning", information: "notice", hint: "notice" } as const;

export function githubReport(reports: readonly FileReport[]): string {
  return reports
    .flatMap(({ path, findings }) => {
      const file = findings.length > 0 ? pathBelow(reportRootFor(path), path) || path : path;
      return findings.map((finding) => annotationOf(file, finding));
    })
    .join("");
}

function annotationOf(file: string, { range: { start, end }, severity, code, message }: Finding): string {
  // GitHub rejects columns on an annotation that spans lines.
  const columns = start.line === end.line && { col: start.character + 1, endColumn: end.character + 1 };
  const properties = { file, line: start.line + 1, endLine: end.line + 1, ...columns, title: code };
  const listed = Object.entries(properties).map(
    ([name, value]) => `${name}=${printable(String(value).replace(/[%\r\n:,]/g, encodeURIComponent))}`,
  );
  return `::${COMMANDS[severity]} ${listed.join(",")}::${printable(message.replace(/[%\r\n]/g, encodeURIComponent))}\n`;
}
