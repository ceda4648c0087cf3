/** Values that an assignment throws away. */

import { plural } from "../layout.ts";
import { defineRule } from "../rule.ts";

export const redundantValue = defineRule({
  code: "redundant-value",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An assignment has more values than targets.",
    wrong: "local x = 1, 2",
    right: "local x, y = 1, 2",
  },
  on: ["Local", "Assign"],
  check(ctx, node): void {
    const count = (node.kind === "Local" ? node.bindings : node.targets).length;
    const first = node.values[count];
    if (!first) return;
    const message = `There are ${node.values.length} values for ${plural(count, "target")}, so this is discarded.`;
    ctx.report({ start: first.start, end: node.values.at(-1)!.end }, message);
  },
});
