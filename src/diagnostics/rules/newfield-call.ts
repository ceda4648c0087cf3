/** A missing comma that turns two items of a table into a call. */

import { editFix, insert } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const newfieldCall = defineRule({
  code: "newfield-call",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An item of a table has no comma after it, so it is called with the item on the next line.",
    wrong: 'local name = ...\nreturn {\n  name\n  "guest",\n}',
    right: 'local name = ...\nreturn {\n  name,\n  "guest",\n}',
  },
  on: ["TableField"],
  check(ctx, field): void {
    const { value } = field;
    if (field.name || field.key || value.kind !== "Call" || value.argsStart === value.callee.end) return;
    const [item, next, last] = [field.start, value.argsStart, value.end].map((offset) => ctx.lines.positionAt(offset));
    // Arguments that are indented, or that open a block of lines, are laid out as a call.
    if (
      next!.line === ctx.lines.lineOf(value.callee.end) ||
      next!.character !== item!.character ||
      last!.line !== next!.line
    )
      return;
    ctx.report(value, "This is one call, since there is no comma between its two lines.", {
      fixes: () => [editFix("Add the comma", insert(value.callee.end, ","))],
    });
  },
});
