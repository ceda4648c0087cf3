/** A returned value that contradicts the declared result. */

import { reportMisfit } from "../misfits/report.ts";
import { defineRule } from "../rule.ts";
import { explainMismatch, spanOfValue } from "../typed/explain.ts";
import { relatedToResult, returnProblems } from "../typed/returns.ts";

export const returnTypeMismatch = defineRule({
  code: "return-type-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary: "A returned value does not have the type that `@return`, or the type of the callback, declares.",
    wrong: '---@return integer\nlocal function port() return "80" end\nreturn port',
    right: "---@return integer\nlocal function port() return 80 end\nreturn port",
  },
  on: ["Return"],
  check(ctx, statement) {
    for (const problem of returnProblems(ctx, statement)) {
      if (problem.kind !== "mismatch") continue;
      const { position, expected, found, mismatch } = problem;
      const value = statement.values[position] ?? statement.values.at(-1)!;
      const message = `Result ${position + 1} ${explainMismatch(ctx, expected, found, mismatch)}`;
      const misfit = { value: statement.values[position], found, expected, mismatch };
      reportMisfit(ctx, spanOfValue(value), message, misfit, {
        annotation: `result ${position} of ${ctx.model.scopes.bodyOf(statement).id}`,
        related: relatedToResult(ctx, statement, position),
        fate: { kind: "returned", statement, position },
      });
      if (position >= statement.values.length - 1) return;
    }
  },
});
