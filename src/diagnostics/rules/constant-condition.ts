/** A condition that reads as a question and has only one answer. */

import { isTestFile } from "../../index/placement.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { editFix, insert } from "../diagnostic.ts";
import { clashIn } from "../facts/clashes.ts";
import {
  type Equality,
  forEachTested,
  isAsserted,
  isCondition,
  isEquality,
  isLogical,
  isTopOfChain,
  type Logical,
  meanTheSame,
  operandsOf,
  TESTING_KINDS,
  userOf,
} from "../facts/conditions.ts";
import { isComputedNumber, objectKindOf } from "../faults/always-true.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { causeOf } from "../typed/evidence.ts";
import { showCode } from "../typed/explain.ts";

export const constantCondition = defineRule({
  code: "constant-condition",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      'A condition has only one outcome: `x == "a" or "b"`, `x ~= 1 or x ~= 2`, `x < 1 and x > 9`, a string, a local function or a predicate that is not called, or a number ' +
      'such as `#list` or `vim.fn.has("unix")`, since 0 counts as true. `true` and `false` are taken to be meant.',
    wrong: 'local unit = ...\nif unit == "day" or "week" then print(unit) end',
    right: 'local unit = ...\nif unit == "day" or unit == "week" then print(unit) end',
  },
  on: [...TESTING_KINDS, "ExprStatement"],
  check(ctx, node): void {
    if (node.kind === "ExprStatement") {
      const first = node.expr.kind === "Call" ? node.expr.args[0] : undefined;
      if (first?.kind === "Unary" && isAsserted(ctx, first)) checkNumber(ctx, first);
      else if (first?.kind === "String" && isAsserted(ctx, first))
        ctx.report(first, "This `assert` never fails: its condition is a string, which counts as true.");
      return;
    }
    forEachTested(ctx, node, (operand) => {
      const chain = userOf(operand);
      if (isLogical(chain) && !isListOfValues(chain)) checkBareAlternative(ctx, chain, operand);
      // `not #list == 0` is a fault of grouping, which `negated-comparison` explains.
      if (chain.kind === "Unary" && chain.parent?.kind === "Binary" && !isLogical(chain.parent)) return;
      checkNumber(ctx, operand);
      checkObject(ctx, operand);
    });
    if (node.kind === "Binary") checkNegativeLength(ctx, node);
    if (isLogical(node) && isListOfValues(node)) checkBareAlternative(ctx, node, node.right);
    if (isLogical(node) && isTopOfChain(node)) checkContradiction(ctx, node);
    if (isEquality(node)) checkGroupedAlternatives(ctx, node);
  },
});

function isConstant({ kind }: Expr): boolean {
  return kind === "String" || kind === "Number";
}

/** `x == "a" or "b"`, and `x == Mode.a or Mode.b`. */
function checkBareAlternative(ctx: RuleContext, chain: Logical, operand: Expr): void {
  if (unwrap(chain.right) !== operand) return;
  const before = unwrap(
    isLogical(chain.left) && chain.left.operator === chain.operator ? chain.left.right : chain.left,
  );
  if (!isEquality(before) || !(isConstant(operand) || isSiblingConstant(ctx, before.right, operand))) return;
  // In `x == 1 and "a" or y` the constant is a result.
  if (chain.operator === "and" && !isCondition(chain)) return;
  const shown = showCode(ctx, operand, "This value");
  const compared = isConstant(before.left) ? before.right : before.left;
  const subject = showCode(ctx, compared, "anything");
  ctx.report(operand, `${shown} is not compared with ${subject}: it stands alone, and is always true.`, {
    fixes: () => [
      editFix("Compare it too", insert(operand.start, `${ctx.model.textOf(compared)} ${before.operator} `)),
    ],
  });
}

function isSiblingConstant(ctx: FileContext, compared: Expr, operand: Expr): boolean {
  if (operand.kind !== "Member" || compared.kind !== "Member" || !meanTheSame(ctx, operand.object, compared.object))
    return false;
  const member = ctx.db.memberOf(typeOf(ctx.db, ctx.file, operand.object), operand.name.text);
  return member?.type.kind === "literal" && typeof member.type.value !== "boolean";
}

/** `x == ("a" or "b")`. */
function checkGroupedAlternatives(ctx: RuleContext, { right }: Equality): void {
  const group = unwrap(right);
  if (!isLogical(group)) return;
  const operands = operandsOf(group, group.operator);
  if (!operands.every(isConstant)) return;
  const chosen = showCode(ctx, operands.at(group.operator === "or" ? 0 : -1)!, "the same value");
  ctx.report(group, `This is always ${chosen}, so nothing is compared with the other values.`);
}

function checkNumber(ctx: RuleContext, operand: Expr): void {
  if (!isComputedNumber(ctx, operand)) return;
  const user = userOf(operand);
  const isNegated = user.kind === "Unary";
  const shown = showCode(ctx, operand, "This value");
  ctx.report(operand, `${shown} is a number, and every number counts as true, even 0.`, {
    cause: operand.kind === "Name" ? causeOf(ctx, operand) : undefined,
    fixes: () => [
      isNegated
        ? editFix("Compare with 0", { start: user.start, end: user.end, text: `${ctx.model.textOf(operand)} == 0` })
        : editFix("Compare with 0", insert(operand.end, " ~= 0")),
    ],
  });
}

/** A string, a new table, or a function that was meant to be called. */
function checkObject(ctx: RuleContext, operand: Expr): void {
  const kind = objectKindOf(ctx, operand);
  if (!kind) return;
  const isUncalled = kind === "function";
  const shown = showCode(ctx, operand, "This value");
  ctx.report(
    operand,
    `${shown} is a ${kind}, and always counts as true.${isUncalled ? " Did you mean to call it?" : ""}`,
    {
      fixes: () => (isUncalled ? [editFix("Call it", insert(operand.end, "()"))] : []),
    },
  );
}

function checkContradiction(ctx: RuleContext, chain: Logical): void {
  const clash = clashIn(ctx, chain);
  if (!clash) return;
  const [first, second] = clash.map((test) => showCode(ctx, test, "one test"));
  const reason =
    chain.operator === "or"
      ? `true: ${first} or ${second} holds for every value. Did you mean \`and\`?`
      : `false: ${first} and ${second} never hold together. Did you mean \`or\`?`;
  ctx.report(chain, `This is always ${reason}`);
}

/** `#list < 0` and `#list >= 0`. */
function checkNegativeLength(ctx: RuleContext, node: BinaryExpr): void {
  const { left, operator, right } = node;
  if (left.kind !== "Unary" || left.operator !== "#" || right.kind !== "Number" || right.value !== 0) return;
  if (operator === "<" || operator === ">=")
    ctx.report(node, `This is always ${operator === ">="}: a length is never negative.`, {
      // A test asserts this to show that it got so far.
      grade: doubtfulIf(operator === ">=" && isTestFile(ctx.file)),
    });
}

/** `local isShort = unit == "day" or "week"`. A validator's `x == "a" or "must be a"` has a sentence there. */
function isListOfValues({ operator, left, right }: Logical): boolean {
  const before = isLogical(left) ? left.right : left;
  if (operator !== "or" || !isEquality(before) || before.operator !== "==" || before.right.kind !== right.kind)
    return false;
  if (isLogical(left) && left.operator === "and") return false;
  return right.kind === "Number" || (right.kind === "String" && /^\S+$/.test(right.value));
}
