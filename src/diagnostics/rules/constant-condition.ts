/** A condition that reads as a question and has only one answer. */

import { typeOf, valuesOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { mayBeNil } from "../../types/narrow.ts";
import { editFix, insert } from "../diagnostic.ts";
import {
  type Equality,
  forEachTested,
  isAsserted,
  isCondition,
  isEquality,
  isLogical,
  isTopOfChain,
  type Logical,
  meaningOf,
  meanTheSame,
  operandsOf,
  TESTING_KINDS,
  userOf,
} from "../facts/conditions.ts";
import { callsLibrary, dependsOnVersion, kindOfType, makerOf } from "../facts/origins.ts";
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
      'A condition has only one outcome: `x == "a" or "b"`, `x ~= 1 or x ~= 2`, `x == 1 and x == 2`, or a number ' +
      'such as `#list` or `vim.fn.has("unix")`, since 0 counts as true. `true` and `false` are taken to be meant.',
    wrong: 'local unit = ...\nif unit == "day" or "week" then print(unit) end',
    right: 'local unit = ...\nif unit == "day" or unit == "week" then print(unit) end',
  },
  on: [...TESTING_KINDS, "ExprStatement"],
  check(ctx, node): void {
    if (node.kind === "ExprStatement") {
      const first = node.expr.kind === "Call" ? node.expr.args[0] : undefined;
      if (first?.kind === "Unary" && isAsserted(ctx, first)) checkNumber(ctx, first);
      return;
    }
    forEachTested(ctx, node, (operand) => {
      checkBareAlternative(ctx, operand);
      checkNumber(ctx, operand);
    });
    if (isLogical(node) && isTopOfChain(node)) checkContradiction(ctx, node);
    if (isEquality(node)) checkGroupedAlternatives(ctx, node);
  },
});

function isConstant({ kind }: Expr): boolean {
  return kind === "String" || kind === "Number";
}

/** `x == "a" or "b"`, and `x == Mode.a or Mode.b`. */
function checkBareAlternative(ctx: RuleContext, operand: Expr): void {
  const chain = operand.parent!;
  if (!isLogical(chain) || chain.right !== operand) return;
  const before = unwrap(
    isLogical(chain.left) && chain.left.operator === chain.operator ? chain.left.right : chain.left,
  );
  if (!isEquality(before) || !(isConstant(operand) || isSiblingConstant(ctx, before.right, operand))) return;
  // In `x == 1 and "a" or y` the constant is a result.
  if (chain.operator === "and" && !isCondition(chain)) return;
  const shown = showCode(ctx, operand, "This value");
  const subject = showCode(ctx, before.left, "anything");
  ctx.report(operand, `${shown} is not compared with ${subject}: it stands alone, and is always true.`, {
    fixes: () => [
      editFix("Compare it too", insert(operand.start, `${ctx.model.textOf(before.left)} ${before.operator} `)),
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
  // `not #list == 0` is a fault of grouping, which `negated-comparison` explains.
  if (isNegated && user.parent?.kind === "Binary" && !isLogical(user.parent)) return;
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

function isComputedNumber(ctx: FileContext, operand: Expr): boolean {
  const { db, file, model } = ctx;
  if (operand.kind === "Unary") return operand.operator === "#";
  if (operand.kind === "Binary") return operand.operator === "%" || operand.operator === "&";
  const { expr: call, index } = makerOf(ctx, operand);
  if (call.kind !== "Call" || index > 0 || dependsOnVersion(ctx, call)) return false;
  const type = typeOf(db, file, call);
  if (kindOfType(ctx, type) !== "number" || mayBeNil(db, type) || !callsLibrary(ctx, call)) return false;
  // A second result tells why the first is missing, whatever the annotation of the first says.
  const results = valuesOf(db, file, call);
  if (results.kind !== "pack" || results.elements.length !== 1 || results.rest) return false;
  // A number that is also used as one is only being tested with needless care.
  const variable = operand.kind === "Name" ? model.scopes.variableOf(operand) : undefined;
  return !variable?.hasRead((read) => !isCondition(read) && !isLogical(userOf(read)));
}

/** `x ~= 1 or x ~= 2`, and `x == 1 and x == 2`. */
function checkContradiction(ctx: RuleContext, chain: Logical): void {
  const [operator, other] = chain.operator === "or" ? ["~=", "and"] : ["==", "or"];
  const tests = operandsOf(chain, chain.operator);
  if (tests.filter((test) => isEquality(test) && test.operator === operator).length < 2) return;
  const constants = new Map<string, Expr>();
  for (const test of tests) {
    // A call between two tests may change what they look at.
    if (meaningOf(ctx, test) === undefined) constants.clear();
    if (!isEquality(test) || test.operator !== operator) continue;
    const [subject, constant] = isLiteral(test.left) ? [test.right, test.left] : [test.left, test.right];
    const meaning = isLiteral(constant) ? meaningOf(ctx, subject) : undefined;
    if (meaning === undefined) continue;
    const earlier = constants.get(meaning);
    constants.set(meaning, constant);
    if (!earlier || meaningOf(ctx, earlier) === meaningOf(ctx, constant)) continue;
    const both = `${showCode(ctx, earlier, "one value")} and ${showCode(ctx, constant, "another")}`;
    const reason = `${showCode(ctx, subject, "a value")} cannot be both ${both}`;
    ctx.report(chain, `This is always ${chain.operator === "or"}: ${reason}. Did you mean \`${other}\`?`);
    return;
  }
}

function isLiteral(expr: Expr): boolean {
  return isConstant(expr) || expr.kind === "Nil" || expr.kind === "Boolean";
}
