/** A use of a value that is declared as possibly nil. */

import { isAssigned } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Chunk, Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { defineRule } from "../rule.ts";
import { causeOf, certainTypeOf, isFirst, isMeantToFail } from "../typed/evidence.ts";
import { focusOf, relatedToMember, showCode, showType } from "../typed/explain.ts";
import { nilFixes } from "../typed/nil-fixes.ts";

interface Use {
  readonly value: Expr;
  readonly verb: string;
}

const TOLERANT_OPERATORS = new Set(["and", "or", "??", "==", "~=", "not"]);

export const needCheckNil = defineRule({
  code: "need-check-nil",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value that an annotation says may be nil is indexed, called, used as an operand or stored as a key, with no " +
      "test before it. Only the first such use is reported. A nil that is only inferred never is.",
    wrong: "---@param name string?\nreturn function(name) return name:upper() end",
    right: "---@param name string?\nreturn function(name) return name and name:upper() end",
  },
  on: ["Chunk"],
  check(ctx, chunk) {
    const { db, file } = ctx;
    const uses: Use[] = [];
    const note = (value: Expr, verb: string): void => {
      if (hasHardNil(db, typeOf(db, file, value)) && hasHardNil(db, certainTypeOf(ctx, value)))
        uses.push({ value, verb });
    };
    forEachUse(chunk, note);

    for (const { value, verb } of uses.sort((a, b) => a.value.end - b.value.end || a.value.id - b.value.id)) {
      if (isMeantToFail(ctx, value) || !isFirst(ctx, `use ${causeOf(ctx, value)}`)) continue;
      const type = typeOf(db, file, value);
      const state = receiversOf(db, type).length === 0 ? "is nil" : `may be nil (it is ${showType(ctx, type)})`;
      const related =
        value.kind === "Member" ? relatedToMember(ctx, typeOf(db, file, value.object), value.name.text) : [];
      const span = value.kind === "Call" ? { start: focusOf(value.callee).start, end: value.end } : focusOf(value);
      ctx.report(span, `${showCode(ctx, value, "This value")} ${state}, and is ${verb} here.`, {
        related,
        fixes: () => nilFixes(ctx, value),
      });
    }
  },
});

/** Visits the operands that must not be nil. */
function forEachUse(chunk: Chunk, visit: (value: Expr, verb: string) => void): void {
  for (const { object, isSafe } of chunk.nodesOf("Member")) if (!isSafe) visit(object, "indexed");
  for (const { callee, isSafe } of chunk.nodesOf("Call")) if (!isSafe) visit(callee, "called");
  for (const access of chunk.nodesOf("Index")) {
    if (!access.isSafe) visit(access.object, "indexed");
    if (isAssigned(access)) visit(access.key, "used as a key");
  }
  const visitOperand = (operand: Expr, operator: string): void => {
    if (!TOLERANT_OPERATORS.has(operator)) visit(operand, `an operand of \`${operator}\``);
  };
  for (const { operand, operator } of chunk.nodesOf("Unary")) visitOperand(operand, operator);
  for (const { left, operator, right } of chunk.nodesOf("Binary")) {
    visitOperand(left, operator);
    visitOperand(right, operator);
  }
}
