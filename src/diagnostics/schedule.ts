/** Which rules run on a file, and in what order. */

import type { Settings } from "../config/settings.ts";
import { haveSameItems } from "../query/query.ts";
import type { NodeKind } from "../syntax/ast.ts";
import { statusOf } from "./levels.ts";
import type { Rule } from "./rule.ts";

export interface Schedule {
  /** Every rule, and whether it runs. */
  readonly rules: ReadonlyMap<Rule, boolean>;
  /**
   * The rules that run, in three groups: those on nodes, by kind; those about the whole file; and those that run last.
   */
  readonly ofNodes: readonly (readonly [Rule, NodeKind])[];
  readonly ofFile: readonly Rule[];
  readonly last: readonly Rule[];
}

export interface Occasion {
  readonly rules: readonly Rule[];
  readonly settings: Settings;
  readonly isOpen: boolean;
  /** The codes that the file itself enables. */
  readonly askedFor: readonly string[];
}

/** Findings are memoised by the identity of their schedule, so equal occasions must get the same object. */
const schedules = new WeakMap<Settings, { readonly occasion: Occasion; readonly schedule: Schedule }[]>();

/** The cache needs a limit, since typing a code after `@diagnostic enable` makes a new schedule at each keystroke. */
const MAX_KEPT_SCHEDULES = 16;

export function scheduleFor(occasion: Occasion): Schedule {
  const known = schedules.get(occasion.settings) ?? [];
  const found = known.find((each) => isSame(each.occasion, occasion)) ?? { occasion, schedule: makeSchedule(occasion) };
  if (found !== known[0])
    schedules.set(occasion.settings, [...new Set([found, ...known])].slice(0, MAX_KEPT_SCHEDULES));
  return found.schedule;
}

function isSame(left: Occasion, right: Occasion): boolean {
  return left.rules === right.rules && left.isOpen === right.isOpen && haveSameItems(left.askedFor, right.askedFor);
}

function makeSchedule({ rules: all, settings, isOpen, askedFor }: Occasion): Schedule {
  const rules = new Map<Rule, boolean>();
  for (const rule of all) {
    const status = statusOf(rule, settings, askedFor);
    rules.set(rule, status === "any" || (status === "opened" && isOpen));
  }
  const running = all.filter((rule) => rules.get(rule));
  return {
    rules,
    ofNodes: running.flatMap((rule) => rule.on.flatMap((kind) => (kind === "Chunk" ? [] : [[rule, kind] as const]))),
    ofFile: running.filter(({ on, runsLast }) => on.includes("Chunk") && !runsLast),
    last: running.filter(({ runsLast }) => runsLast),
  };
}
