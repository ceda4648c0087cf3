/** An `if` or a `for` that does nothing. */

import { textOf } from "../layout.ts";
import { defineRule } from "../rule.ts";

export const emptyBlock = defineRule({
  code: "empty-block",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "Every branch of an `if`, or the body of a `for`, is empty. A comment inside counts as content.",
    wrong: "if ... then end",
    right: 'if ... then print("yes") end',
  },
  on: ["If", "NumericFor", "GenericFor"],
  check(ctx, node): void {
    const bodies = node.kind === "If" ? node.clauses.map(({ body }) => body) : [node.body];
    if (bodies.some((body) => body.statements.length > 0 || textOf(ctx, body).includes("--"))) return;
    ctx.report(node, `This \`${node.kind === "If" ? "if" : "for"}\` has an empty body.`, { tags: ["unnecessary"] });
  },
});
