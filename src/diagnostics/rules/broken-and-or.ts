/** A choice written with `and` and `or` that does not choose. */

import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { isCondition, isEquality, isLogical, type Logical, meanTheSame, userOf } from "../facts/conditions.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { showCode } from "../typed/explain.ts";

export const brokenAndOr = defineRule({
  code: "broken-and-or",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "`test and a or b` gives `b` whatever the test says, because `a` is nil or false. Or the `and " +
      'a` is missing, as in `name ~= "?" or ""`, which gives `true` in place of the name.',
    wrong: "local hidden, label = ...\nreturn hidden and nil or label",
    right: "local hidden, label = ...\nreturn not hidden and label or nil",
  },
  on: ["Binary"],
  check(ctx, node): void {
    if (!isLogical(node) || node.operator !== "or") return;
    const left = unwrap(node.left);
    const choice = isLogical(left) && left.operator === "or" ? unwrap(left.right) : left;
    if (isLogical(choice) && choice.operator === "and") checkChoice(ctx, node, choice);
    else if (choice === left) checkMissingResult(ctx, node, left);
  },
});

function checkChoice(ctx: RuleContext, node: Logical, choice: Logical): void {
  const chosen = unwrap(choice.right);
  if (chosen.kind !== "Nil" && (chosen.kind !== "Boolean" || chosen.value)) return;
  // In a condition, `and false` switches a test off on purpose.
  if (isCondition(node)) return;
  const shown = showCode(ctx, node.right, "what follows `or`");
  const [test, first, second] = [choice.left, chosen, node.right].map((part) => ctx.model.textOf(part));
  const negated = choice.left.kind === "Binary" ? `not (${test})` : `not ${test}`;
  const isWhole = unwrap(node.left) === choice && !isLogical(userOf(node));
  const turned = editFix("Turn the test round", replace(node, `${negated} and ${second} or ${first}`));
  const message = `This gives ${shown} even when the test holds, since \`or\` passes over \`${first}\`.`;
  ctx.report({ start: choice.start, end: node.end }, message, {
    fixes: () => (isWhole ? [turned] : []),
    doubt: keepsItsTruth(ctx, choice.left, node.right) ? "That is then nil, which a test takes for false." : undefined,
  });
}

/** `x == nil and false or x` gives nil in place of false. */
function keepsItsTruth(ctx: RuleContext, written: Expr, other: Expr): boolean {
  const test = unwrap(written);
  return isEquality(test) && test.operator === "==" && test.right.kind === "Nil" && meanTheSame(ctx, test.left, other);
}

function checkMissingResult(ctx: RuleContext, node: Logical, test: Expr): void {
  if (!isEquality(test) || test.operator !== "~=" || node.right.kind !== "String") return;
  // A validator returns `true` or a message, and `constant-condition` reports the same in a condition.
  const user = userOf(node);
  const isStored = ["Local", "Assign", "TableField"].includes(user.kind);
  if (!isStored && !(user.kind === "Binary" && user.operator === "..")) return;
  const shown = showCode(ctx, test.left, "the value");
  ctx.report(node, `When the comparison holds this gives \`true\`, not ${shown}.`, {
    fixes: () => [editFix("Give the value", insert(node.left.end, ` and ${ctx.model.textOf(test.left)}`))],
  });
}
