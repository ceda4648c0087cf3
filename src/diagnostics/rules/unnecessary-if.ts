/** Conditions that their type decides. */
import { certainTruthOf } from "../facts/truth.ts";
import { defineRule } from "../rule.ts";

export const unnecessaryIf = defineRule({
  code: "unnecessary-if",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary: "By its type, the condition of an `if` is always true or always false.",
    wrong: "---@param name string\nreturn function(name)\n  if name then print(name) end\nend",
    right: "---@param name string?\nreturn function(name)\n  if name then print(name) end\nend",
  },
  on: ["IfClause"],
  check(ctx, { condition }): void {
    const truth = condition && certainTruthOf(ctx, condition);
    if (condition && truth !== undefined) ctx.report(condition, `This condition is always ${truth}.`);
  },
});
