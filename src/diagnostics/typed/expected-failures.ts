/** Code that a test runs in order to see it fail. */

import type { CallExpr, Node } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

/** Whether a node is in a function that a test runs to see it fail. */
export function isMeantToFail(ctx: FileContext, node: Node): boolean {
  const { scopes } = ctx.model;
  for (let body = scopes.bodyOf(node); body.kind === "Function"; body = scopes.bodyOf(body)) {
    if (body.parent?.kind === "Call" && expectsFailure(ctx, body.parent)) return true;
  }
  return false;
}

/** Whether a call is how a test sees a function fail. */
export function expectsFailure({ model, file }: FileContext, { callee, parent }: CallExpr): boolean {
  if (model.builtins.nameOf(callee) === "pcall") {
    return file.placement.environments.length > 0 || (parent?.kind === "Unary" && parent.parent?.kind === "Call");
  }
  const name = model.textOf({ start: callee.start, end: Math.min(callee.end, callee.start + 60) });
  return /(?:assert|expect|check|must|should|pcall)[\w.]*(?:err|raise|throw|fail)/i.test(name) && !/no[t_.]/.test(name);
}
