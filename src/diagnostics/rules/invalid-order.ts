/** A comparator that puts equal elements before each other. */

import { lastingValue } from "../../index/assignments.ts";
import type { BinaryExpr, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { editFix, replace } from "../diagnostic.ts";
import { defineRule, type FileContext } from "../rule.ts";

export const invalidOrder = defineRule({
  code: "invalid-order",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "All that a comparator of `table.sort` does is to return `<=` or `>=`. It must be false for equal elements: " +
      'with several of them, the sort raises "invalid order function" or hands it a nil.',
    wrong: "table.sort(..., function(a, b) return a.rank <= b.rank end)",
    right: "table.sort(..., function(a, b) return a.rank < b.rank end)",
  },
  on: ["Call"],
  check(ctx, { callee, args }): void {
    const comparator = args.length === 2 ? functionBehind(ctx, args[1]!) : undefined;
    const test = comparator && looseTestOf(comparator);
    if (!test || ctx.model.builtins.nameOf(callee) !== "table.sort") return;
    const strict = test.operator[0]!;
    const at = test.left.end + ctx.model.textOf({ start: test.left.end, end: test.right.start }).indexOf(test.operator);
    const mark = { start: at, end: at + 2 };
    const message = `\`${test.operator}\` holds for equal elements, for which \`table.sort\` may raise an error. Use \`${strict}\`.`;
    ctx.report(args[1] === comparator ? mark : args[1]!, message, {
      fixes: () => [editFix(`Change to \`${strict}\``, replace(mark, strict))],
    });
  },
});

function functionBehind({ model }: FileContext, expr: Expr): FunctionExpr | undefined {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  const value = variable ? lastingValue(variable) : expr;
  return value?.kind === "Function" ? value : undefined;
}

function looseTestOf({ parameters, body: { statements } }: FunctionExpr): BinaryExpr | undefined {
  const only = parameters.length === 2 && statements.length === 1 ? statements[0] : undefined;
  const test = only?.kind === "Return" ? only.values[0] : undefined;
  return test?.kind === "Binary" && (test.operator === "<=" || test.operator === ">=") ? test : undefined;
}
