/** The report as `[{ file, diagnostics }]`, with diagnostics as the language server protocol spells them. */

import type { Diagnostic } from "../../library/api.d.ts";
import { pathToUri } from "../../system/paths.ts";
import { printableJson } from "../printable.ts";
import type { FileReport, Finding } from "./findings.ts";

const SEVERITY_NUMBERS = { error: 1, warning: 2, information: 3, hint: 4 } as const;
const TAG_NUMBERS = { unnecessary: 1, deprecated: 2 } as const;

export function jsonReport(reports: readonly FileReport[]): string {
  return printableJson(
    reports.map(({ path, findings, coverage }) => ({
      file: path,
      diagnostics: findings.map(protocolDiagnostic),
      coverage,
    })),
  );
}

export function protocolDiagnostic({ range, severity, code, message, tags, related }: Finding): Diagnostic {
  const relatedInformation = related.map((each) => ({
    location: { uri: pathToUri(each.path), range: each.range },
    message: each.message,
  }));
  return {
    range,
    severity: SEVERITY_NUMBERS[severity],
    code,
    source: "perilune",
    message,
    ...(tags.length > 0 && { tags: tags.map((tag) => TAG_NUMBERS[tag]) }),
    ...(related.length > 0 && { relatedInformation }),
  };
}
