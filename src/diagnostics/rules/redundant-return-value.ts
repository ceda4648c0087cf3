/** A `return` with too many values. */
import { defineRule } from "../rule.ts";
import { counted } from "../typed/explain.ts";
import { miscountIn, relatedToResult, returnProblems } from "../typed/returns.ts";

export const redundantReturnValue = defineRule({
  code: "redundant-return-value",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A `return` lists more values than the function's `@return` tags declare.",
    wrong: "---@return integer\nlocal function size() return 80, 24 end\nreturn size",
    right: "---@return integer, integer\nlocal function size() return 80, 24 end\nreturn size",
  },
  on: ["Return"],
  check(ctx, statement) {
    const [problem] = returnProblems(ctx, statement);
    if (problem?.kind !== "extra") return;
    const { values } = statement;
    const message = `This function declares ${counted(problem.position, "result")}, but returns ${values.length}.`;
    ctx.report({ start: values[problem.position]!.start, end: values.at(-1)!.end }, message, {
      related: relatedToResult(ctx, statement, problem.position),
      ...miscountIn(ctx, statement),
    });
  },
});
