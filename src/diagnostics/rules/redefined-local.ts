/** Locals that hide other locals. */

import { relatedAt } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const redefinedLocal = defineRule({
  code: "redefined-local",
  group: "redefined",
  severity: "hint",
  status: "opened",
  docs: {
    summary:
      "A local has the name of another that is still in scope. Names that start with `_` are exempt, and so is " +
      "`self`.",
    wrong: "local item = ...\nfor _, item in ipairs(item) do print(item) end",
    right: "local list = ...\nfor _, item in ipairs(list) do print(item) end",
  },
  on: ["Binding"],
  check(ctx, binding): void {
    const shadows = ctx.model.scopes.variableOf(binding)?.shadows;
    if (!shadows || shadows.kind === "global" || /^(?:_|self$|$)/.test(binding.text)) return;
    ctx.report(binding, `\`${binding.text}\` hides another local of that name.`, {
      related: [relatedAt(ctx.file, shadows.binding, "That one is declared here.")],
    });
  },
});
