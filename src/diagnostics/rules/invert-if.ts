/** An `if` that would read better as an early exit. */
import type { Block } from "../../syntax/ast.ts";
import { codeOf } from "../facts/usage.ts";
import { keywordOf } from "../layout.ts";
import { defineRule } from "../rule.ts";

const MIN_STATEMENTS = 3;

export const invertIf = defineRule({
  code: "invert-if",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "An `if` has a long first branch, an `else` that only returns or breaks, and code after it. Leaving early " +
      "saves a level of nesting.",
    wrong: "if ... then\n  print(1)\n  print(2)\n  print(3)\nelse\n  return\nend\nprint(4)",
    right: "if not ... then return end\nprint(1)\nprint(2)\nprint(3)\nprint(4)",
  },
  on: ["If"],
  check(ctx, node): void {
    const [first, second] = node.clauses;
    if (!first || !second || second.condition || codeOf(first.body).length < MIN_STATEMENTS) return;
    const [exit, ...others] = codeOf(second.body);
    if ((exit?.kind !== "Return" && exit?.kind !== "Break") || others.length > 0) return;
    if ((node.parent as Block).statements.at(-1) === node) return;
    ctx.report(keywordOf(node, "if"), "Invert this condition and leave early.");
  },
});
