/** A `local` in a block that takes the value which was meant for the variable outside. */

import { sourceOf } from "../../index/assignments.ts";
import type { LocalStatement } from "../../syntax/ast.ts";
import { editFix, type Fix, relatedAt, replace } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const strayLocal = defineRule({
  code: "stray-local",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A variable is declared without a value, and is read after a block that declares its name again. Nothing else " +
      "assigns it, so it stays nil: the block was meant to.",
    wrong: "local line\nif ... then\n  local line = io.read()\n  print(line)\nend\nreturn line",
    right: "local line\nif ... then\n  line = io.read()\n  print(line)\nend\nreturn line",
  },
  on: ["Local"],
  check(ctx, statement) {
    const { scopes } = ctx.model;
    for (const binding of statement.bindings) {
      const inner = scopes.variableOf(binding);
      const outer = inner?.shadows;
      if (outer?.kind !== "local" || outer.isReassigned || !sourceOf(binding)) continue;
      const isEmpty = (sourceOf(outer.binding)?.expr.kind ?? "Nil") === "Nil";
      const end = inner!.visibleTo;
      if (!isEmpty || end === outer.visibleTo || !outer.hasRead(({ start }) => start > end)) continue;
      ctx.report(
        binding,
        `This declares a new \`${binding.text}\`, so the one that is read after the block stays nil.`,
        {
          cause: `unassigned ${outer.binding.id}`,
          related: [relatedAt(ctx.file, outer.binding, "Nothing assigns this one.")],
          fixes: () => assigningOuter(statement),
        },
      );
    }
  },
});

function assigningOuter({ start, bindings: [only, other] }: LocalStatement): Fix[] {
  return other || only!.attribute ? [] : [editFix("Remove `local`", replace({ start, end: only!.start }, ""))];
}
