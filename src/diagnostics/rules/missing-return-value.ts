/** A `return` with too few values. */
import type { ReturnStatement } from "../../syntax/ast.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule } from "../rule.ts";
import { showType } from "../typed/explain.ts";
import { mayGiveNothing, miscountIn, relatedToResult, returnProblems } from "../typed/returns.ts";

export const missingReturnValue = defineRule({
  code: "missing-return-value",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `return` leaves out a result whose declared type does not allow nil. It is a hint for a truth value, and " +
      "after a first result that tells callers not to look further.",
    wrong: "---@return integer width\n---@return integer height\nlocal function size() return 80 end\nreturn size",
    right: "---@return integer width\n---@return integer height\nlocal function size() return 80, 24 end\nreturn size",
  },
  on: ["Return"],
  check(ctx, statement) {
    const [problem] = returnProblems(ctx, statement);
    if (problem?.kind !== "missing") return;
    const func = ctx.model.scopes.bodyOf(statement);
    const { start } = statement;
    const { position, expected } = problem;
    ctx.report(
      { start, end: start + "return".length },
      `Result ${position + 1}, of type ${showType(ctx, expected)}, is missing.`,
      {
        related: relatedToResult(ctx, statement, position),
        grade: doubtfulIf(
          leadsWithStatus(statement) || (func.kind === "Function" && mayGiveNothing(ctx, func, expected)),
        ),
        ...miscountIn(ctx, statement),
      },
    );
  },
});

/** From `true`, `false` or `nil`, callers know which other results to expect. */
function leadsWithStatus({ values: [first] }: ReturnStatement): boolean {
  return first?.kind === "Boolean" || first?.kind === "Nil";
}
