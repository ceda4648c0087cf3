/** The left spine of an expression, down which every long chain runs. */
import type { Expr } from "./ast.ts";

export function leftOperandOf(expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case "Member":
    case "Index":
      return expr.object;
    case "Call":
      return expr.callee;
    case "Binary":
      return expr.left;
    default:
      return undefined;
  }
}

/** The expression that a chain starts with: `a` in `a.b:c() + 1`. */
export function leftmostOf(expr: Expr): Expr {
  let first = expr;
  for (let left = leftOperandOf(first); left; left = leftOperandOf(first)) first = left;
  return first;
}
