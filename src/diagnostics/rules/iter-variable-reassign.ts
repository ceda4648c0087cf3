/** Assignments to the variables of a `for` loop. */
import { defineRule } from "../rule.ts";

export const iterVariableReassign = defineRule({
  code: "iter-variable-reassign",
  group: "syntax",
  severity: "error",
  status: "none",
  docs: {
    summary:
      "A variable of a `for` loop is assigned, which does not steer the loop. In Lua 5.5 assigning the first " +
      "one is a syntax error, whether or not this rule is on.",
    wrong: "for i = 1, 10 do\n  i = i + 1\nend",
    right: "for i = 1, 10, 2 do\n  print(i)\nend",
  },
  on: ["NumericFor", "GenericFor"],
  check(ctx, loop): void {
    const bindings = loop.kind === "NumericFor" ? [loop.binding] : loop.bindings;
    for (const binding of bindings.slice(ctx.settings.runtime.version === "Lua 5.5" ? 1 : 0)) {
      for (const write of ctx.model.scopes.variableOf(binding)?.writes ?? []) {
        ctx.report(write, `\`${write.text}\` is a loop variable. Assign to a local copy of it instead.`);
      }
    }
  },
});
