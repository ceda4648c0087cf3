/** Assignments that make a global where a local was probably meant. */

import { declareGlobalFix, makeLocalFixes, undeclaredDefinitions } from "../globals/uses.ts";
import { correctionOf, MAX_CORRECTIONS } from "../misspellings.ts";
import { defineRule } from "../rule.ts";

export const lowercaseGlobal = defineRule({
  code: "lowercase-global",
  group: "global",
  severity: "information",
  status: "any",
  docs: {
    summary:
      "A global whose name starts with a lower-case letter is defined, which usually means a forgotten `local` " +
      "or a misspelt one. It is reported once in each file. Write `_G.name` for one that is meant.",
    wrong: "total = 0",
    right: "local total = 0",
  },
  on: ["Chunk"],
  check(ctx): void {
    for (const [index, name] of undeclaredDefinitions(ctx).entries()) {
      if (!/^_*[a-z]/.test(name.text)) continue;
      const { hint, fixes } = correctionOf(
        name,
        index < MAX_CORRECTIONS ? ctx.model.scopes.visibleAt(name.start).keys() : [],
      );
      ctx.report(name, `This defines the global \`${name.text}\`.${hint || " Is `local` missing?"}`, {
        fixes: () => [...fixes, ...makeLocalFixes(ctx, name), declareGlobalFix(name.text)],
        cause: `global ${name.text}`,
        grade: "declared",
      });
    }
  },
});
