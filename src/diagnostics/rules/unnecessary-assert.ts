/** Assertions that their type decides. */
import { certainTruthOf } from "../facts/truth.ts";
import { defineRule } from "../rule.ts";

export const unnecessaryAssert = defineRule({
  code: "unnecessary-assert",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "By its type, the argument of `assert` is always true or always false. It is off by default, since an " +
      "assertion exists to catch what the types rule out.",
    wrong: "---@param name string\nreturn function(name) assert(name) end",
    right: "---@param name string?\nreturn function(name) assert(name) end",
  },
  on: ["Call"],
  check(ctx, { callee, args: [condition] }): void {
    if (!condition || ctx.model.builtins.nameOf(callee) !== "assert") return;
    const truth = certainTruthOf(ctx, condition);
    if (truth !== undefined)
      ctx.report(
        condition,
        truth ? "This assertion always holds." : "This assertion always fails. Call `error` instead.",
      );
  },
});
