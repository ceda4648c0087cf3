/** A function that must give a result and can end without one. */
import { canReachEnd } from "../../infer/results.ts";
import type { Block } from "../../syntax/ast.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { enumChainOf } from "../typed/enums.ts";
import { showType } from "../typed/explain.ts";
import { allowedRows, relatedToResult, requiredCountOf } from "../typed/returns.ts";

export const missingReturn = defineRule({
  code: "missing-return",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A function whose declared result may not be nil can reach its end. A function with an empty body is taken as a declaration.",
    wrong: '---@return string\nlocal function sign(n)\n  if n < 0 then return "-" end\nend\nreturn sign',
    right: '---@return string\nlocal function sign(n)\n  if n < 0 then return "-" end\n  return "+"\nend\nreturn sign',
  },
  on: ["Function"],
  check(ctx, func) {
    const rows = func.body.statements.length === 0 || ctx.isDefinition ? [] : allowedRows(ctx, func);
    if (rows.length === 0 || rows.some((row) => requiredCountOf(ctx, row) === 0)) return;
    if (!canReachEnd(ctx.db, ctx.file, func) || returnsForEveryMember(ctx, func.body)) return;
    const end = { start: Math.min(func.body.end, func.end), end: func.end };
    ctx.report(end, `This function must return ${showType(ctx, rows[0]!)}, but it can reach its end.`, {
      related: relatedToResult(ctx, func, 0),
    });
  },
});

/** Whether a block ends in a chain over all of an enum, each of whose branches returns. */
function returnsForEveryMember(ctx: FileContext, { statements }: Block): boolean {
  const last = statements.at(-1);
  if (last?.kind !== "If") return false;
  const returns = (body: Block): boolean =>
    body.statements.at(-1)?.kind === "Return" || returnsForEveryMember(ctx, body);
  const isComplete = !last.clauses.at(-1)?.condition || enumChainOf(ctx.db, ctx.file, last)?.missing.length === 0;
  return isComplete && last.clauses.every(({ body }) => returns(body));
}
