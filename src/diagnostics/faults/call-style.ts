/** Calls that have a dot for a colon, or a colon for a dot. */

import type { Expr, MemberExpr } from "../../syntax/ast.ts";
import { editFix, type Fix, replace } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";

export function callWithOtherMark({ text }: FileContext, callee: MemberExpr): Fix {
  const [written, other] = callee.isMethod ? [":", "."] : [".", ":"];
  const start = text.lastIndexOf(written, callee.name.start);
  return editFix(`Call it with \`${other}\``, replace({ start, end: start + 1 }, other));
}

/** Whether it is the `table` of `table:insert(item)`. */
export function isLibraryAsReceiver({ model }: FileContext, value: Expr): boolean {
  const isReceiver = value.parent?.kind === "Member" && value.parent.isMethod;
  return isReceiver && /^(?:table|string|math|os|io|coroutine|utf8)$/.test(model.builtins.nameOf(value) ?? "");
}
