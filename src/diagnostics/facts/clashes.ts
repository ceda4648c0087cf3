/** Two tests of one value, of which the first decides the second. */

import type { Expr, IfStatement } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { isEquality, isLiteral, type Logical, meaningOf, operandsOf } from "./conditions.ts";

const OPPOSITE: Readonly<Record<string, string>> = {
  "==": "~=",
  "~=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};
const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** What must be so of a value for the code to get past one test. Without a constant, that it counts as true or false. */
interface Demand {
  readonly test: Expr;
  readonly subject: Expr;
  readonly operator: string;
  readonly constant?: Expr;
}

/** The demands that the code has got past. Only the latest of each operator is kept, so that a long chain stays linear. */
class Passed {
  private readonly bySubject = new Map<string, Map<string, Demand>>();

  constructor(private readonly ctx: FileContext) {}

  /** An earlier test that rules this one out. */
  opponentOf(demand: Demand): Expr | undefined {
    const earlier = this.bySubject.get(meaningOf(this.ctx, demand.subject) ?? "")?.values() ?? [];
    for (const each of earlier) if (exclude(this.ctx, each, demand)) return each.test;
    return undefined;
  }

  add(demand: Demand): void {
    const meaning = meaningOf(this.ctx, demand.subject);
    // A call between two tests may change what they look at.
    if (meaning === undefined) this.bySubject.clear();
    else this.bySubject.set(meaning, (this.bySubject.get(meaning) ?? new Map()).set(demand.operator, demand));
  }
}

type Clash = readonly [earlier: Expr, later: Expr];

/** Two tests of a chain, of which no value gets past both. */
export function clashIn(ctx: FileContext, chain: Logical): Clash | undefined {
  const demands = operandsOf(chain, chain.operator).map((test) => demandOf(test, chain.operator === "or"));
  if (demands.length === 2 && demands[0]!.subject.kind !== demands[1]!.subject.kind) return undefined;
  const passed = new Passed(ctx);
  for (const demand of demands) {
    const opponent = passed.opponentOf(demand);
    if (opponent) return [opponent, demand.test];
    passed.add(demand);
  }
  return undefined;
}

/** The branches whose range of numbers lies within that of an earlier one, as `n > 9` does after `n > 1`. */
export function coveredRangesIn(ctx: FileContext, { clauses }: IfStatement): Clash[] {
  const passed = new Passed(ctx);
  return clauses.flatMap(({ condition }) => {
    if (!condition) return [];
    const test = unwrap(condition);
    const failure = demandOf(test, true);
    const opponent = failure.constant?.kind === "Number" ? passed.opponentOf(demandOf(test, false)) : undefined;
    passed.add(failure);
    // An equality covers only its own repeat, which is found by its meaning.
    return opponent && !isEquality(opponent) ? [[opponent, test] as const] : [];
  });
}

function demandOf(test: Expr, isNegated: boolean): Demand {
  if (test.kind !== "Binary" || !OPPOSITE[test.operator] || isLiteral(test.left) === isLiteral(test.right)) {
    const isNot = test.kind === "Unary" && test.operator === "not";
    return { test, subject: isNot ? unwrap(test.operand) : test, operator: String(isNot === isNegated) };
  }
  const asked = isNegated ? OPPOSITE[test.operator]! : test.operator;
  return isLiteral(test.right)
    ? { test, subject: test.left, operator: asked, constant: test.right }
    : { test, subject: test.right, operator: MIRRORED[asked] ?? asked, constant: test.left };
}

function exclude(ctx: FileContext, first: Demand, second: Demand): boolean {
  if (!first.constant || !second.constant)
    return !first.constant && !second.constant && first.operator !== second.operator && !isLiteral(first.subject);
  const isSame = meaningOf(ctx, first.constant) === meaningOf(ctx, second.constant);
  const operators = [first.operator, second.operator];
  if (operators.includes("~=")) return isSame && operators.includes("==");
  if (first.operator === "==" && second.operator === "==") return !isSame;
  return isWhollyBelow(first, second) || isWhollyBelow(second, first);
}

/** Equal limits do not count: `x < 0 or x >= 0` is a test for NaN. */
function isWhollyBelow(low: Demand, high: Demand): boolean {
  if (low.constant?.kind !== "Number" || high.constant?.kind !== "Number") return false;
  return !low.operator.startsWith(">") && !high.operator.startsWith("<") && low.constant.value < high.constant.value;
}
