/** A bare `return` at the end of a function. */

import { safeFix } from "../diagnostic.ts";
import { removeStatement } from "../layout.ts";
import { defineRule } from "../rule.ts";

export const redundantReturn = defineRule({
  code: "redundant-return",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "A function ends with a `return` that has no values.",
    wrong: 'return function()\n  print("done")\n  return\nend',
    right: 'return function()\n  print("done")\nend',
  },
  on: ["Function"],
  check(ctx, { body }): void {
    const last = body.statements.at(-1);
    if (last?.kind !== "Return" || last.values.length > 0) return;
    ctx.report(last, "The function ends here anyway.", {
      tags: ["unnecessary"],
      fixes: () => [safeFix("Remove `return`", removeStatement(ctx, last))],
    });
  },
});
