/** A default given with `or` that binds less tightly than it seems to. */
import type { BinaryExpr, Expr, NumberExpr, Span, StringExpr } from "../../syntax/ast.ts";
import { editFix, insert } from "../diagnostic.ts";
import type { RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

const ARITHMETIC: readonly string[] = ["+", "-", "*", "/", "//", "%", "^", ".."];

/** The value with which an operator does nothing, and which is therefore the usual default. */
const NEUTRAL: Readonly<Record<string, number | string>> = { "+": 0, "*": 1, "..": "" };

export const ambiguity1 = defineRule({
  code: "ambiguity-1",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "`or` binds less tightly than arithmetic and `..`, so the default in `a + b or 0` never applies, and `a " +
      "or 0 + b` adds nothing to `a`.",
    wrong: "local a, b = ...\nreturn a + b or 0",
    right: "local a, b = ...\nreturn a + (b or 0)",
  },
  on: ["Binary"],
  check(ctx, { operator, left, right }): void {
    if (operator !== "or") return;
    if (left.kind === "Binary" && ARITHMETIC.includes(left.operator) && isLiteral(right) && !isLiteral(left.right)) {
      reportGrouping(ctx, left, { start: left.right.start, end: right.end });
    } else if (right.kind === "Binary" && isLiteral(right.left) && NEUTRAL[right.operator] === right.left.value) {
      if (!isLiteral(right.right)) reportGrouping(ctx, right, { start: left.start, end: right.left.end });
    }
  },
});

function isLiteral(expr: Expr): expr is NumberExpr | StringExpr {
  return expr.kind === "Number" || expr.kind === "String";
}

function reportGrouping(ctx: RuleContext, first: BinaryExpr, meant: Span): void {
  ctx.report(first.parent!, `\`${first.operator}\` is applied before \`or\`. Add parentheses to say which you mean.`, {
    fixes: () => [editFix("Apply `or` first", insert(meant.start, "("), insert(meant.end, ")"))],
  });
}
