/** A `return` with too few values. */
import { defineRule } from "../rule.ts";
import { showType } from "../typed/explain.ts";
import { relatedToResult, returnProblems } from "../typed/returns.ts";

export const missingReturnValue = defineRule({
  code: "missing-return-value",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A `return` leaves out a result whose declared type does not allow nil.",
    wrong: "---@return integer width\n---@return integer height\nlocal function size() return 80 end\nreturn size",
    right: "---@return integer width\n---@return integer height\nlocal function size() return 80, 24 end\nreturn size",
  },
  on: ["Return"],
  check(ctx, statement) {
    const [problem] = returnProblems(ctx, statement);
    if (problem?.kind !== "missing") return;
    const { start } = statement;
    const { position, expected } = problem;
    ctx.report(
      { start, end: start + "return".length },
      `Result ${position + 1}, of type ${showType(ctx, expected)}, is missing.`,
      {
        related: relatedToResult(ctx, statement, position),
      },
    );
  },
});
