/** The fix for a method that is called with a dot. */

import type { MemberExpr } from "../../syntax/ast.ts";
import { editFix, type Fix, replace } from "../diagnostic.ts";
import type { FileContext } from "../rule.ts";

export function callWithColon({ text }: FileContext, callee: MemberExpr): Fix {
  const dot = text.lastIndexOf(".", callee.name.start);
  return editFix("Call it with `:`", replace({ start: dot, end: dot + 1 }, ":"));
}
