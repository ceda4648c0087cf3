/** Diagnostics as the command line reports them: plain data with lines and columns, which outlives the trees. */

import type { Problem, Range } from "../../config/problem.ts";
import type { DiagnosticTag, Severity } from "../../diagnostics/diagnostic.ts";
import { SEVERITIES } from "../../diagnostics/diagnostic.ts";
import { lineText, plural } from "../../diagnostics/layout.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Coverage } from "../../infer/coverage.ts";
import { normalizePath, pathBelow } from "../../system/paths.ts";
import type { Project } from "../../workspace/project.ts";
import type { PlainDiagnostic } from "./examiner.ts";

export interface Place {
  readonly path: string;
  readonly range: Range;
}

export interface Finding extends Place {
  readonly code: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly tags: readonly DiagnosticTag[];
  readonly related: readonly (Place & { readonly message: string })[];
  /** The line on which it starts. */
  readonly source: string;
}

export interface FileReport {
  readonly path: string;
  readonly findings: readonly Finding[];
  readonly coverage?: Coverage | undefined;
}

/** The code of what is wrong outside the Lua: in a settings file, or with a file that cannot be read. */
const PROJECT_PROBLEM = "project-problem";

/** A finding in what only a plugin wrote is none of the user's business, and gives nothing. */
export function findingsOf(project: Project, file: SourceFile, diagnostics: readonly PlainDiagnostic[]): Finding[] {
  const text = project.textOf(file);
  return diagnostics.flatMap((diagnostic) => {
    const { code, rule, severity, message, tags } = diagnostic;
    const original = text.originalSpan(diagnostic);
    if (original.start === original.end && diagnostic.start < diagnostic.end) return [];
    const range = text.rangeOf(diagnostic);
    const related = diagnostic.related.map((each) => ({
      path: each.path,
      range: project.textOf(project.db.file(each.path)!).rangeOf(each),
      message: each.message,
    }));
    return [
      {
        path: file.path,
        range,
        code,
        rule,
        severity,
        message,
        tags,
        related,
        source: lineText(text.lines, range.start.line),
      },
    ];
  });
}

export function findingOfProblem(path: string, { range, severity, message }: Problem): Finding {
  return {
    path,
    range,
    severity,
    message,
    code: PROJECT_PROBLEM,
    rule: PROJECT_PROBLEM,
    tags: [],
    related: [],
    source: "",
  };
}

export function keepFindings(reports: readonly FileReport[], keeps: (finding: Finding) => boolean): FileReport[] {
  return reports.map((report) => ({ ...report, findings: report.findings.filter(keeps) }));
}

export function allFindings(reports: readonly FileReport[]): Finding[] {
  return reports.flatMap(({ findings }) => findings);
}

/** `2 errors, 1 warning`; empty if there are none. */
export function tally(findings: readonly Finding[]): string {
  return SEVERITIES.flatMap((severity) => {
    const count = findings.filter((each) => each.severity === severity).length;
    return count > 0 ? plural(count, severity === "information" ? "note" : severity) : [];
  }).join(", ");
}

/** Relative to the current folder, if it lies inside. */
export function shortPath(path: string): string {
  return pathBelow(normalizePath("."), path) || path;
}

/** `path:line:column`, counted from 1. */
export function placeOf({ path, range: { start } }: Place): string {
  return `${shortPath(path)}:${start.line + 1}:${start.character + 1}`;
}
