/** Which rules run on a file, and on which of its nodes. */

import type { Settings } from "../config/settings.ts";
import { append } from "../index/scopes.ts";
import { haveSameItems } from "../query/query.ts";
import type { NodeKind } from "../syntax/ast.ts";
import { statusOf } from "./levels.ts";
import type { Rule } from "./rule.ts";

/** A rule beside its function. Rules differ in shape and steps do not, which the inner loop of a check feels. */
export interface Step {
  readonly rule: Rule;
  readonly check: Rule["check"];
}

export interface Schedule {
  /** Every rule, and whether it runs. */
  readonly rules: ReadonlyMap<Rule, boolean>;
  readonly byKind: ReadonlyMap<NodeKind, readonly Step[]>;
  /** Those that take the `Chunk` after the walk. */
  readonly last: readonly Step[];
}

export interface Occasion {
  readonly rules: readonly Rule[];
  readonly settings: Settings;
  readonly isOpen: boolean;
  /** The codes that the file itself enables. */
  readonly askedFor: readonly string[];
}

/** One file after another is checked on the same terms. */
let latest: { readonly occasion: Occasion; readonly schedule: Schedule } | undefined;

export function scheduleFor(occasion: Occasion): Schedule {
  if (!latest || !isSame(latest.occasion, occasion)) latest = { occasion, schedule: makeSchedule(occasion) };
  return latest.schedule;
}

function isSame(left: Occasion, right: Occasion): boolean {
  const isSameCheck = left.rules === right.rules && left.settings === right.settings && left.isOpen === right.isOpen;
  return isSameCheck && haveSameItems(left.askedFor, right.askedFor);
}

function makeSchedule({ rules: all, settings, isOpen, askedFor }: Occasion): Schedule {
  const rules = new Map<Rule, boolean>();
  const byKind = new Map<NodeKind, Step[]>();
  const last: Step[] = [];
  for (const rule of all) {
    const status = statusOf(rule, settings, askedFor);
    const runs = status === "any" || (status === "opened" && isOpen);
    rules.set(rule, runs);
    if (!runs) continue;
    const step = { rule, check: rule.check };
    if (rule.runsLast) last.push(step);
    else for (const kind of rule.on) append(byKind, kind, step);
  }
  return { rules, byKind, last };
}
