/** Loops that mean to count down and have no negative step. */

import { editFix, insert } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const countDownLoop = defineRule({
  code: "count-down-loop",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A numeric `for` goes from a greater value to a smaller one without a negative step, so its body does not " +
      "run.",
    wrong: "local list = ...\nfor i = #list, 1 do print(list[i]) end",
    right: "local list = ...\nfor i = #list, 1, -1 do print(list[i]) end",
  },
  on: ["NumericFor"],
  check(ctx, { from, to, step }): void {
    if (to.kind !== "Number" || (step && step.kind !== "Number")) return;
    const isLength = from.kind === "Unary" && from.operator === "#";
    if (!(from.kind === "Number" ? from.value > to.value : isLength && to.value <= 1)) return;
    ctx.report({ start: from.start, end: (step ?? to).end }, "To count down, the loop needs a negative step.", {
      fixes: () => [editFix("Make the step negative", step ? insert(step.start, "-") : insert(to.end, ", -1"))],
    });
  },
});
