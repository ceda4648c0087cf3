/** Loops whose step does not lead to their limit. */

import type { Expr } from "../../syntax/ast.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { defineRule, type RuleContext } from "../rule.ts";

export const countDownLoop = defineRule({
  code: "count-down-loop",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A numeric `for` goes from a greater value to a smaller one without a negative step, so its body does not " +
      "run. Or it goes up with a negative step, or has a step of 0.",
    wrong: "local list = ...\nfor i = #list, 1 do print(list[i]) end",
    right: "local list = ...\nfor i = #list, 1, -1 do print(list[i]) end",
  },
  on: ["NumericFor"],
  check(ctx, { from, to, step }): void {
    if (step && checkStep(ctx, from, to, step)) return;
    if (to.kind !== "Number" || (step && step.kind !== "Number")) return;
    const isLength = from.kind === "Unary" && from.operator === "#";
    if (!(from.kind === "Number" ? from.value > to.value : isLength && to.value <= 1)) return;
    ctx.report({ start: from.start, end: (step ?? to).end }, "To count down, the loop needs a negative step.", {
      fixes: () => [editFix("Make the step negative", step ? insert(step.start, "-") : insert(to.end, ", -1"))],
    });
  },
});

/** True if it reported. */
function checkStep(ctx: RuleContext, from: Expr, to: Expr, step: Expr): boolean {
  if (step.kind === "Number" && step.value === 0) {
    ctx.report(step, "With a step of 0 the loop never gets to its limit.");
    return true;
  }
  if (step.kind !== "Unary" || step.operator !== "-" || step.operand.kind !== "Number" || from.kind !== "Number")
    return false;
  const isLength = to.kind === "Unary" && to.operator === "#";
  if (!(to.kind === "Number" ? from.value < to.value : isLength && from.value <= 1)) return false;
  const { model } = ctx;
  const limits = { start: from.start, end: to.end };
  ctx.report({ start: from.start, end: step.end }, "To count down, the loop must start at the greater limit.", {
    fixes: () => [editFix("Swap the limits", replace(limits, `${model.textOf(to)}, ${model.textOf(from)}`))],
  });
  return true;
}
