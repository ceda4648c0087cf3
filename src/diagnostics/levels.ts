/** What the settings make of a rule: whether it runs, and how grave its findings are. */
import type { Settings } from "../config/settings.ts";
import type { Severity } from "./diagnostic.ts";
import { type FileStatus, namesOf, type Rule } from "./rule.ts";

type Choices = Readonly<Record<string, string>>;

export function severityOf(rule: Rule, { diagnostics }: Settings): Severity {
  return (chosen(rule, diagnostics.severity, diagnostics.groupSeverity) as Severity | undefined) ?? rule.severity;
}

export function statusOf(rule: Rule, { diagnostics }: Settings): FileStatus {
  const names = namesOf(rule);
  if (names.some((name) => diagnostics.disable.includes(name))) return "none";
  const status = chosen(rule, diagnostics.neededFileStatus, diagnostics.groupFileStatus) as FileStatus | undefined;
  const isEnabled = rule.status === "none" && names.some((name) => diagnostics.enables.includes(name));
  return status ?? (isEnabled ? "any" : rule.status);
}

/** A code's value that ends in `!` beats its group's, which beats its plain one. */
function chosen(rule: Rule, byCode: Choices, byGroup: Choices): string | undefined {
  const own = namesOf(rule)
    .map((name) => byCode[name])
    .find((value) => value !== undefined);
  const group = byGroup[rule.group];
  const value = own?.endsWith("!") ? own.slice(0, -1) : group !== undefined && group !== "Fallback" ? group : own;
  return value?.toLowerCase();
}
