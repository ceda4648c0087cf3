/** Operators that Lua does not have. */

import { correctionOf } from "../misspellings.ts";
import { defineRule } from "../rule.ts";

const OPERATORS =
  "add sub mul div mod pow idiv band bor bxor shl shr sar concat unm bnot len call eq lt le pairs".split(" ");

export const unknownOperator = defineRule({
  code: "unknown-operator",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An `@operator` names no operator.",
    wrong: "---@class Vector\n---@operator plus(Vector): Vector",
    right: "---@class Vector\n---@operator add(Vector): Vector",
  },
  on: ["OperatorTag"],
  check(ctx, { name }): void {
    if (name.text === "" || OPERATORS.includes(name.text)) return;
    const { hint, fixes } = correctionOf(name, OPERATORS);
    ctx.report(name, `There is no operator \`${name.text}\`.${hint || ` Use one of ${OPERATORS.join(", ")}.`}`, {
      fixes: () => fixes,
    });
  },
});
