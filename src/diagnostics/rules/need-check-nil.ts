/** A use of a value that is declared as possibly nil. */

import { isAssigned } from "../../index/assignments.ts";
import { typeOf } from "../../infer/expressions.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { defineRule } from "../rule.ts";
import { causeOf, certainTypeOf, isFirst, isMeantToFail } from "../typed/evidence.ts";
import { focusOf, relatedToMember, showCode, showType } from "../typed/explain.ts";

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
    for (const node of chunk.nodes) forEachUse(node, note);

    for (const { value, verb } of uses.sort((a, b) => a.value.end - b.value.end)) {
      if (isMeantToFail(ctx, value) || !isFirst(ctx, `use ${causeOf(ctx, value)}`)) continue;
      const type = typeOf(db, file, value);
      const state = receiversOf(db, type).length === 0 ? "is nil" : `may be nil (it is ${showType(ctx, type)})`;
      const related =
        value.kind === "Member" ? relatedToMember(ctx, typeOf(db, file, value.object), value.name.text) : [];
      const span = value.kind === "Call" ? { start: focusOf(value.callee).start, end: value.end } : focusOf(value);
      ctx.report(span, `${showCode(ctx, value, "This value")} ${state}, and is ${verb} here.`, { related });
    }
  },
});

/** Visits the operands of a node that must not be nil. */
function forEachUse(node: Node, visit: (value: Expr, verb: string) => void): void {
  switch (node.kind) {
    case "Member":
    case "Index":
      if (!node.isSafe) visit(node.object, "indexed");
      if (node.kind === "Index" && isAssigned(node)) visit(node.key, "used as a key");
      break;
    case "Call":
      if (!node.isSafe) visit(node.callee, "called");
      break;
    case "Binary":
    case "Unary":
      if (TOLERANT_OPERATORS.has(node.operator)) break;
      for (const operand of node.kind === "Binary" ? [node.left, node.right] : [node.operand]) {
        visit(operand, `an operand of \`${node.operator}\``);
      }
  }
}
