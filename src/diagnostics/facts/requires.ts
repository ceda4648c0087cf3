/** The module names that a file passes to `require`. */
import type { CallExpr, Span, StringExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

/** The constant argument of `require`, or of `pcall(require, ...)`. */
export function requiredNameOf({ model }: FileContext, call: CallExpr): StringExpr | undefined {
  return model.builtins.requiredBy(call) === undefined ? undefined : call.args.find((each) => each.kind === "String");
}

/** The text between the quotes. */
export function contentOf({ contentStart, contentEnd }: StringExpr): Span {
  return { start: contentStart, end: contentEnd };
}
