/** Statements that control never reaches. */
import { deadCodeIn } from "../facts/usage.ts";
import { defineRule } from "../rule.ts";

export const unreachableCode = defineRule({
  code: "unreachable-code",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "Code follows a statement that always returns, jumps, raises an error or loops for ever.",
    wrong: 'error("no")\nprint("done")',
    right: 'print("done")\nerror("no")',
  },
  on: ["Block"],
  check(ctx, block): void {
    for (const dead of ctx.memoOfNode(deadCodeIn, block)) {
      // Lua itself rejects code after `return`.
      if (dead.follows?.kind === "Break" || dead.follows?.kind === "Return") continue;
      ctx.report(dead, "This code never runs.", { tags: ["unnecessary"] });
    }
  },
});
