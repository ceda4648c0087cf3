/** Which rules run on a file, and in what order. */

import type { Settings } from "../config/settings.ts";
import { haveSameItems } from "../query/query.ts";
import { statusOf } from "./levels.ts";
import type { Rule } from "./rule.ts";

export interface Schedule {
  /** Every rule, and whether it runs. */
  readonly rules: ReadonlyMap<Rule, boolean>;
  /** Those that do. */
  readonly order: readonly Rule[];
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
  for (const rule of all) {
    const status = statusOf(rule, settings, askedFor);
    rules.set(rule, status === "any" || (status === "opened" && isOpen));
  }
  const running = all.filter((rule) => rules.get(rule));
  return {
    rules,
    order: [...running.filter(({ runsLast }) => !runsLast), ...running.filter(({ runsLast }) => runsLast)],
  };
}
