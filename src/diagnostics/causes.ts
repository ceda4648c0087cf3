/** One cause gives one finding: the firmest of those that name it, and of those the first. */

import type { Finding } from "./findings.ts";
import { compareGrades } from "./grades.ts";
import { gradeOf } from "./levels.ts";

export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const leaders = new Map<string, Finding>();
  for (const finding of findings) {
    const { cause } = finding.details;
    if (cause === undefined) continue;
    const leader = leaders.get(cause);
    if (!leader || precedes(finding, leader)) leaders.set(cause, finding);
  }
  return findings.flatMap((finding) => {
    const { cause, marksRepeats } = finding.details;
    if (cause === undefined || leaders.get(cause) === finding) return finding;
    return marksRepeats ? { ...finding, details: { ...finding.details, grade: "doubtful" } } : [];
  });
}

/** By the end of the span, since an operand is evaluated before what holds it. */
function precedes(a: Finding, b: Finding): boolean {
  return (compareGrades(gradeOf(a), gradeOf(b)) || a.span.end - b.span.end || a.span.start - b.span.start) < 0;
}
