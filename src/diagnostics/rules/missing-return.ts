/** A function that must give a result and can end without one. */

import { flowType } from "../../infer/values/flow-types.ts";
import { canReachEnd } from "../../infer/values/results.ts";
import type { Block, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { NEVER } from "../../types/primitives.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { enumChainOf } from "../typed/enums.ts";
import { showType } from "../typed/explain.ts";
import { allowedRows, mayGiveNothing, miscountIn, relatedToResult, requiredCountOf } from "../typed/returns.ts";

export const missingReturn = defineRule({
  code: "missing-return",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A function whose declared result may not be nil can reach its end. A function with an empty body is taken as a declaration. " +
      "It is a hint for a truth value, an iterator, a test, and after a loop or a chain of cases that returns.",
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
      grade: doubtfulIf(mayGiveNothing(ctx, func, rows[0]!.elements[0]!) || endsInAnswers(ctx, func)),
      ...miscountIn(ctx, func),
    });
  },
});

/** A search, or a chain of cases, runs out only on input that its author may know not to occur. */
function endsInAnswers({ model }: FileContext, func: FunctionExpr): boolean {
  const last = func.body.statements.at(-1)!;
  if (last.kind === "If")
    return last.clauses.length > 1 && last.clauses.every(({ body }) => body.statements.at(-1)?.kind === "Return");
  const isLoop = ["GenericFor", "NumericFor", "While", "Repeat"].includes(last.kind);
  return isLoop && model.scopes.returnsOf(func).some(({ start }) => start > last.start);
}

/** Whether a block ends in a chain over all of an enum or a union, each of whose branches returns. */
function returnsForEveryMember(ctx: FileContext, { statements }: Block): boolean {
  const last = statements.at(-1);
  if (last?.kind !== "If") return false;
  const returns = (body: Block): boolean =>
    body.statements.at(-1)?.kind === "Return" || returnsForEveryMember(ctx, body);
  const final = last.clauses.at(-1)?.condition;
  const isComplete = !final || cannotFail(ctx, final) || enumChainOf(ctx.db, ctx.file, last)?.missing.length === 0;
  return isComplete && last.clauses.every(({ body }) => returns(body));
}

/** Whether a comparison asks for the only type that the tests before it have left. */
function cannotFail({ db, file, model }: FileContext, condition: Expr): boolean {
  if (condition.kind !== "Binary" || condition.operator !== "==") return false;
  return model.flow.versionsOf(model.scopes.bodyOf(condition)).some((version) => {
    const isFailure = version.kind === "narrowed" && !version.holds && version.previous.kind === "narrowed";
    const isOwn = isFailure && "other" in version.test && version.test.other.parent === condition;
    return isOwn && flowType(db, file, version) === NEVER;
  });
}
