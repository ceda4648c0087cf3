/** How much a finding rests on. The grade sets the severity, unless the user has set one for the code. */

/**
 * The firmest first.
 *
 * - `certain`: the line fails, or cannot mean what it says, whenever it runs.
 * - `declared`: it contradicts an annotation, and nothing in sight explains why that is safe.
 * - `doubtful`: the code, or something outside the project, gives a reason to trust it.
 */
const GRADES = ["certain", "declared", "doubtful"] as const;
export type Grade = (typeof GRADES)[number];

/** For `ReportDetails.grade`: with no reason for doubt, a finding has the grade of its rule. */
export function doubtfulIf(hasReason: boolean): Grade | undefined {
  return hasReason ? "doubtful" : undefined;
}

/** Negative if the first is the firmer. */
export function compareGrades(a: Grade, b: Grade): number {
  return GRADES.indexOf(a) - GRADES.indexOf(b);
}
