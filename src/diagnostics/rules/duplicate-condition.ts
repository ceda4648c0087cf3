/** The same test or operand twice, where the second was meant to differ. */

import { isTestFile } from "../../index/placement.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryExpr, CallExpr, Expr, IfStatement } from "../../syntax/ast.ts";
import { relatedAt } from "../diagnostic.ts";
import { coveredRangesIn } from "../facts/clashes.ts";
import {
  isCondition,
  isLiteral,
  isLogical,
  isPure,
  isTopOfChain,
  type Logical,
  meaningOf,
  meanTheSame,
  operandsOf,
  userOf,
} from "../facts/conditions.ts";
import { kindOfType } from "../facts/origins.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { showCode } from "../typed/explain.ts";

/** What each operator gives for two equal operands. */
const OUTCOMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ "==": "true", "<=": "true", ">=": "true", "~=": "false", "<": "false", ">": "false", "-": "0" }),
);

export const duplicateCondition = defineRule({
  code: "duplicate-condition",
  group: "duplicate",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An operand of `and` or `or` is given twice, an `elseif` tests what an earlier branch has taken, or a value is " +
      "compared with itself or taken from itself. Tests for NaN, such as `x ~= x`, are left alone.",
    wrong: "local width, height = ...\nreturn width > 0 and width > 0, height",
    right: "local width, height = ...\nreturn width > 0 and height > 0",
  },
  on: ["Binary", "If"],
  check(ctx, node): void {
    if (node.kind === "If") checkBranches(ctx, node);
    else if (!isLogical(node)) checkSides(ctx, node);
    else if (isTopOfChain(node)) checkOperands(ctx, node);
  },
});

/** A call such as `keys.isDown("left")` that has just said no is not asked again on purpose, as `retry()` may be. */
function isQuestion(ctx: FileContext, call: CallExpr): boolean {
  return call.args.some(({ kind }) => kind === "String") || isPure(ctx, call);
}

function checkOperands(ctx: RuleContext, chain: Logical): void {
  const operands = operandsOf(chain, chain.operator);
  if (operands.length === 2 && operands[0]!.kind !== operands[1]!.kind) return;
  // In `a and b and a or c`, the last `a` is the result.
  const isChoice = chain.operator === "and" && !isCondition(chain) && (operands.length > 2 || isLogical(userOf(chain)));
  if (isChoice && operands.at(-1)!.kind !== "Binary") operands.pop();
  const seen = new Map<string, Expr>();
  for (const operand of operands) {
    const meaning = meaningOf(ctx, operand, chain.operator === "or" ? isQuestion : isPure);
    // A call between two tests may change what they look at.
    if (meaning === undefined) seen.clear();
    if (meaning === undefined || isLiteral(operand)) continue;
    const earlier = seen.get(meaning);
    if (!earlier) seen.set(meaning, operand);
    else reportRepeat(ctx, operand, earlier, "is given twice, so the second changes nothing. Was another value meant?");
  }
}

const TAKEN = "never holds here: an earlier branch has taken that case.";

function checkBranches(ctx: RuleContext, choice: IfStatement): void {
  const { clauses } = choice;
  if (!clauses[1]?.condition) return;
  for (const [earlier, later] of coveredRangesIn(ctx, choice)) reportRepeat(ctx, later, earlier, TAKEN);
  const taken = new Map<string | undefined, Expr>();
  for (const { condition } of clauses) {
    const alternatives = condition ? operandsOf(condition, "or").filter((each) => !isLiteral(each)) : [];
    const meanings = alternatives.map((each) => meaningOf(ctx, each, isQuestion));
    for (const [index, alternative] of alternatives.entries()) {
      const parts = isLogical(alternative)
        ? operandsOf(alternative, "and").map((each) => meaningOf(ctx, each, isQuestion))
        : [];
      const earlier = taken.get([meanings[index], ...parts].find((meaning) => taken.has(meaning)));
      if (earlier) reportRepeat(ctx, alternative, earlier, TAKEN);
    }
    for (const [index, meaning] of meanings.entries()) {
      if (meaning !== undefined && !taken.has(meaning)) taken.set(meaning, alternatives[index]!);
    }
  }
}

function reportRepeat(ctx: RuleContext, repeat: Expr, earlier: Expr, consequence: string): void {
  ctx.report(repeat, `${showCode(ctx, repeat, "This test")} ${consequence}`, {
    related: [relatedAt(ctx.file, earlier, "It is first tested here.")],
  });
}

function checkSides(ctx: RuleContext, node: BinaryExpr): void {
  const { left, operator, right } = node;
  const outcome = OUTCOMES.get(operator);
  if (!outcome || left.end - left.start !== right.end - right.start || isLiteral(left)) return;
  // A test of a metamethod compares a value with itself on purpose.
  if (!meanTheSame(ctx, left, right) || isTestFile(ctx.file) || mayTestForNaN(ctx, node)) return;
  ctx.report(node, `Both sides are ${showCode(ctx, left, "the same")}, so this is always ${outcome}.`);
}

function mayTestForNaN(ctx: FileContext, { left, operator, parent }: BinaryExpr): boolean {
  if (operator !== "==" && operator !== "~=") return false;
  const kind = kindOfType(ctx, typeOf(ctx.db, ctx.file, left));
  if (kind !== undefined && kind !== "number") return false;
  // In `t.x and t.x == t.x` the value has just been found to be there.
  const earlier = parent && isLogical(parent) && parent.operator === "and" ? parent.left : undefined;
  if (earlier && meanTheSame(ctx, isLogical(earlier) ? earlier.right : earlier, left)) return true;
  // `x == x` is the rarer way to ask, and is written of a plain number rather than of a field.
  return operator === "~=" || (left.kind === "Name" && !ctx.model.scopes.variableOf(left)?.shadows);
}
