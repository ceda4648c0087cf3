/** Targets that an assignment has no value for. */

import { isMultiValued } from "../../index/assignments.ts";
import { doubtfulIf } from "../grades.ts";
import { plural, textOf } from "../layout.ts";
import { defineRule } from "../rule.ts";

export const unbalancedAssignments = defineRule({
  code: "unbalanced-assignments",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An assignment has more targets than values, so the rest become nil. That is taken to be meant if the " +
      "last value is `nil`, or if the local is assigned later. `new, old = old` and `a, b = false` get a hint.",
    wrong: "local x, y = 0\nprint(x, y)",
    right: "local x, y = 0, 0\nprint(x, y)",
  },
  on: ["Local", "Assign"],
  check(ctx, node): void {
    const targets = node.kind === "Local" ? node.bindings : node.targets;
    const last = node.values.at(-1);
    if (!last || isMultiValued(last) || last.kind === "Nil") return;
    for (const target of targets.slice(node.values.length)) {
      const variable = target.kind === "Binding" ? ctx.model.scopes.variableOf(target) : undefined;
      if (variable && (variable.isReassigned || variable.name === "_")) continue;
      const written = textOf(ctx, target);
      // `new, old = old` moves a value, and `a, b = false` switches both off.
      const isMeant =
        node.kind === "Assign" && (textOf(ctx, last) === written || (last.kind === "Boolean" && !last.value));
      ctx.report(
        target,
        `\`${written}\` becomes nil: there are ${targets.length} targets and ${plural(node.values.length, "value")}.`,
        { grade: doubtfulIf(isMeant), cause: `unbalanced ${node.id}`, marksRepeats: true },
      );
    }
  },
});
