/** What the settings make of a rule: whether it runs, and how grave its findings are. */

import type { Settings } from "../config/settings.ts";
import type { Severity } from "./diagnostic.ts";
import type { Finding } from "./findings.ts";
import type { Grade } from "./grades.ts";
import type { FileStatus, Group, Rule } from "./rule.ts";
import { namesOf } from "./rule.ts";

type Choices = Readonly<Record<string, string>>;

/** EmmyLua's names for the syntax errors that it tells apart. */
export const FINER_ALIASES: ReadonlyMap<string, string> = new Map([["set-const", "local-const-reassign"]]);

/** Every name by which a finding can be disabled. */
export function namesOfFinding(rule: Rule, code: string): readonly string[] {
  return code === rule.code ? namesOf(rule) : [code, FINER_ALIASES.get(code) ?? code, ...namesOf(rule)];
}

export function gradeOf({ rule: { group }, details }: Finding): Grade {
  if (details.doubt !== undefined) return "doubtful";
  return details.grade ?? (group === "type-check" || group === "luadoc" ? "declared" : "certain");
}

/** A group's severity is meant for its rules' usual findings, so it leaves the doubtful ones alone. */
export function severityOf(rule: Rule, { diagnostics }: Settings, grade: Grade): Severity {
  const isHint = grade === "doubtful" && !diagnostics.pedantic;
  const given = chosen(rule, diagnostics.severity, isHint ? {} : diagnostics.groupSeverity) as Severity | undefined;
  return given ?? (isHint ? "hint" : rule.severity);
}

/** `askedFor` holds the codes that the file itself enables. */
export function statusOf(rule: Rule, { diagnostics }: Settings, askedFor: readonly string[]): FileStatus {
  const isIn = (list: readonly string[]): boolean => namesOf(rule).some((name) => list.includes(name));
  if (isIn(diagnostics.disable)) return "none";
  if (isIn(askedFor)) return "any";
  const status = chosen(rule, diagnostics.neededFileStatus, diagnostics.groupFileStatus) as FileStatus | undefined;
  const isEnabled = rule.status === "none" && isIn(diagnostics.enables);
  if (rule.status !== "none" || !status) return status ?? (isEnabled ? "any" : rule.status);

  const isNamed = isEnabled || isIn(Object.keys(diagnostics.neededFileStatus));
  return isNamed || OPT_IN_GROUPS.includes(rule.group) ? status : "none";
}

/** The groups whose file status also turns on their rules that are off. */
const OPT_IN_GROUPS: readonly Group[] = ["await", "codestyle", "conventions", "luadoc", "strong", "taste"];

/** A code's value that ends in `!` beats its group's, which beats its plain one. */
function chosen(rule: Rule, byCode: Choices, byGroup: Choices): string | undefined {
  const own = namesOf(rule)
    .map((name) => byCode[name])
    .find((value) => value !== undefined);
  const group = byGroup[rule.group];
  const value = own?.endsWith("!") ? own.slice(0, -1) : group !== undefined && group !== "Fallback" ? group : own;
  return value?.toLowerCase();
}
