/** Two tests of one value against constants that between them decide a whole `and` or `or`. */

import type { Expr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";
import { isLiteral, type Logical, meaningOf, operandsOf } from "./conditions.ts";

const OPPOSITE: Readonly<Record<string, string>> = {
  "==": "~=",
  "~=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};
const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** What must be so of a value for the chain to get past one test. */
interface Demand {
  readonly test: Expr;
  readonly subject: Expr;
  readonly operator: string;
  readonly constant: Expr;
}

/** The earlier and the later test, of which no value gets past both. */
export function clashIn(ctx: FileContext, chain: Logical): readonly [Expr, Expr] | undefined {
  const tests = operandsOf(chain, chain.operator);
  const demands = tests.map((test) => demandOf(test, chain.operator === "or"));
  if (demands.filter(Boolean).length < 2) return undefined;
  // Only the latest demand of each operator is kept, so that a long chain stays linear.
  const latest = new Map<string, Map<string, Demand>>();
  for (const [index, demand] of demands.entries()) {
    const meaning = meaningOf(ctx, demand?.subject ?? tests[index]!);
    // A call between two tests may change what they look at.
    if (meaning === undefined) latest.clear();
    if (meaning === undefined || !demand) continue;
    const earlier = latest.get(meaning) ?? new Map<string, Demand>();
    for (const each of earlier.values()) if (exclude(ctx, each, demand)) return [each.test, demand.test];
    latest.set(meaning, earlier.set(demand.operator, demand));
  }
  return undefined;
}

function demandOf(test: Expr, isNegated: boolean): Demand | undefined {
  if (test.kind !== "Binary" || !OPPOSITE[test.operator] || isLiteral(test.left) === isLiteral(test.right))
    return undefined;
  const asked = isNegated ? OPPOSITE[test.operator]! : test.operator;
  if (asked === "~=") return undefined;
  return isLiteral(test.right)
    ? { test, subject: test.left, operator: asked, constant: test.right }
    : { test, subject: test.right, operator: MIRRORED[asked] ?? asked, constant: test.left };
}

function exclude(ctx: FileContext, first: Demand, second: Demand): boolean {
  if (first.operator === "==" && second.operator === "==")
    return meaningOf(ctx, first.constant) !== meaningOf(ctx, second.constant);
  return isWhollyBelow(first, second) || isWhollyBelow(second, first);
}

/** Equal limits do not count: `x < 0 or x >= 0` is a test for NaN. */
function isWhollyBelow(low: Demand, high: Demand): boolean {
  if (low.constant.kind !== "Number" || high.constant.kind !== "Number") return false;
  return !low.operator.startsWith(">") && !high.operator.startsWith("<") && low.constant.value < high.constant.value;
}
