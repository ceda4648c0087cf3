/** A line that starts with `(` and continues the one above. */

import { editFix, insert } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const newlineCall = defineRule({
  code: "newline-call",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A line such as `(x).y = 1` is read as arguments to the expression that ends the line above. Put `;` " +
      "before it.",
    wrong: "local a, b = ...\nlocal c = a\n(b or a):close()",
    right: "local a, b = ...\nlocal c = a;\n(b or a):close()",
  },
  on: ["Call"],
  check(ctx, call): void {
    const { callee, args, argsStart, parent } = call;
    if (!call.hasParentheses || args.length !== 1 || (parent?.kind !== "Member" && parent?.kind !== "Index")) return;
    if (argsStart === callee.end || ctx.lines.lineOf(argsStart) === ctx.lines.lineOf(callee.end)) return;
    ctx.report({ start: argsStart, end: call.end }, "This calls the expression that ends the line above.", {
      fixes: () => [editFix("Start a new statement with `;`", insert(callee.end, ";"))],
    });
  },
});
