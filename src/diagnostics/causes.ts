/** One cause gives one finding: the firmest of those that name it, and of those the first. */

import { append } from "../index/scopes.ts";
import type { Finding } from "./findings.ts";
import { compareGrades } from "./grades.ts";
import { gradeOf } from "./levels.ts";

/** So many uses that contradict an annotation in one way are no slips: it is the annotation that is wrong. */
const MIN_USES_OF_HABIT = 3;

export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  return withHabitsMarked(oneForEachCause(findings));
}

function oneForEachCause(findings: readonly Finding[]): Finding[] {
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
    return marksRepeats ? asDoubtful(finding) : [];
  });
}

function withHabitsMarked(findings: Finding[]): Finding[] {
  const habitOf = (finding: Finding): string | undefined =>
    finding.details.habit === undefined || gradeOf(finding) === "doubtful" ? undefined : finding.details.habit;
  const habits = new Map<string | undefined, Finding[]>();
  for (const finding of findings) append(habits, habitOf(finding), finding);
  habits.delete(undefined);
  if (habits.size === 0) return findings;
  for (const alike of habits.values()) alike.sort((a, b) => a.span.start - b.span.start);
  return findings.map((finding) => {
    const alike = habits.get(habitOf(finding)) ?? [];
    if (alike.length < MIN_USES_OF_HABIT) return finding;
    const doubt = `${alike.length} places in this file do the same, so the annotation may be what is wrong.`;
    const staysFirm = finding.details.outlastsHabit && finding === alike[0];
    return staysFirm
      ? { ...finding, message: `${finding.message} ${doubt}` }
      : { ...finding, details: { ...finding.details, doubt } };
  });
}

function asDoubtful(finding: Finding): Finding {
  return { ...finding, details: { ...finding.details, grade: "doubtful" } };
}

/** By the end of the span, since an operand is evaluated before what holds it. */
function precedes(a: Finding, b: Finding): boolean {
  return (compareGrades(gradeOf(a), gradeOf(b)) || a.span.end - b.span.end || a.span.start - b.span.start) < 0;
}
