/** The fix for a call that has a dot for a colon, or a colon for a dot. */

import type { MemberExpr } from "../../syntax/ast.ts";
import { editFix, type Fix, replace } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";

export function callWithOtherMark({ text }: FileContext, callee: MemberExpr): Fix {
  const [written, other] = callee.isMethod ? [":", "."] : [".", ":"];
  const start = text.lastIndexOf(written, callee.name.start);
  return editFix(`Call it with \`${other}\``, replace({ start, end: start + 1 }, other));
}
