/** `not a == b`, which negates `a` and not the comparison. */

import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { isEquality, isLogical } from "../facts/conditions.ts";
import { kindOfType } from "../facts/origins.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { showCode } from "../typed/explain.ts";

export const negatedComparison = defineRule({
  code: "negated-comparison",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "`not` binds more tightly than `==` and `~=`, so `not a == b` compares a boolean with `b`. It is left alone " +
      "where `b` is a boolean too.",
    wrong: 'local kind = ...\nreturn not kind == "book"',
    right: 'local kind = ...\nreturn kind ~= "book"',
  },
  on: ["Binary"],
  check(ctx, node): void {
    if (!isEquality(node)) return;
    const { left, right, operator } = node;
    if (left.kind !== "Unary" || left.operator !== "not") return;
    const { operand } = left;
    const isDoubled = operand.kind === "Unary" && operand.operator === "not";
    if (
      isDoubled ||
      isLogical(unwrap(right)) ||
      isBoolean(ctx, right) ||
      (isBoolean(ctx, operand) && !isConstant(unwrap(right)))
    )
      return;
    const negated = showCode(ctx, left, "the negated value");
    const compared = showCode(ctx, right, "the right side");
    const negation = { start: left.start, end: operand.start };
    const between = { start: left.end, end: right.start };
    const opposite = operator === "==" ? "~=" : "==";
    ctx.report(node, `\`not\` is applied first, so this compares the boolean ${negated} with ${compared}.`, {
      fixes: () => [
        ctx.model.textOf(between).trim() === operator
          ? editFix(`Change to \`${opposite}\``, replace(negation, ""), replace(between, ` ${opposite} `))
          : editFix("Negate the comparison", insert(operand.start, "("), insert(node.end, ")")),
      ],
    });
  },
});

function isBoolean(ctx: FileContext, expr: Expr): boolean {
  return kindOfType(ctx, certainTypeOf(ctx, expr)) === "boolean";
}

function isConstant({ kind }: Expr): boolean {
  return kind === "Nil" || kind === "String" || kind === "Number";
}
