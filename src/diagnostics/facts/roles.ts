/** The part that a value plays in the expression around it. */

import type { Expr } from "../../syntax/ast.ts";

export function isCalled(value: Expr): boolean {
  return value.parent?.kind === "Call" && value.parent.callee === value;
}

/** Whether a value is indexed or called. */
export function isDereferenced(value: Expr): boolean {
  const { parent } = value;
  return parent?.kind === "Member" || parent?.kind === "Index" ? parent.object === value : isCalled(value);
}
