/** Any definition of a global. */
import { declareGlobalFix, makeLocalFixes, undeclaredDefinitions } from "../globals/uses.ts";
import { defineRule } from "../rule.ts";

export const globalElement = defineRule({
  code: "global-element",
  group: "conventions",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A global is defined that neither the settings nor a definition file declare.",
    wrong: "Total = 0",
    right: "local Total = 0",
  },
  on: ["Chunk"],
  check(ctx): void {
    for (const name of undeclaredDefinitions(ctx)) {
      ctx.report(name, `This defines the global \`${name.text}\`.`, {
        fixes: () => [...makeLocalFixes(ctx, name), declareGlobalFix(name.text)],
      });
    }
  },
});
