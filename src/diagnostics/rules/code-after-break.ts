/** Statements after `break`. */
import { deadCodeIn } from "../facts/usage.ts";
import { defineRule } from "../rule.ts";

export const codeAfterBreak = defineRule({
  code: "code-after-break",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "Statements follow a `break` in its block, so they never run.",
    wrong: "for i = 1, 3 do\n  break\n  print(i)\nend",
    right: "for i = 1, 3 do\n  print(i)\n  break\nend",
  },
  on: ["Block"],
  check(ctx, block): void {
    for (const dead of ctx.memoOfNode(deadCodeIn, block)) {
      if (dead.follows?.kind === "Break")
        ctx.report(dead, "This code follows `break`, so it never runs.", { tags: ["unnecessary"] });
    }
  },
});
