/** A use of a value that is declared as possibly nil. */

import { isAssigned } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { doubtfulIf } from "../grades.ts";
import type { RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";
import { causeOf, certainTypeOf, isPossibleNilInTest } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, relatedToMember, showCode, showType } from "../typed/explain.ts";
import { nilFixes } from "../typed/nil-fixes.ts";
import { isRewrittenField } from "../typed/stores.ts";

const TOLERANT_OPERATORS = new Set(["and", "or", "??", "==", "~=", "not"]);

export const needCheckNil = defineRule({
  code: "need-check-nil",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value that an annotation says may be nil is indexed, called, used as an operand or stored as a key, with no " +
      "test before it. Only the first such use is reported. A nil that is only inferred never is. " +
      "In a test file it is a hint.",
    wrong: "---@param name string?\nreturn function(name) return name:upper() end",
    right: "---@param name string?\nreturn function(name) return name and name:upper() end",
  },
  on: ["Member", "Call", "Index", "Unary", "Binary"],
  check(ctx, node) {
    if ("operator" in node) {
      if (TOLERANT_OPERATORS.has(node.operator)) return;
      if (node.kind === "Binary") checkUse(ctx, node.left, node);
      checkUse(ctx, node.kind === "Binary" ? node.right : node.operand, node);
      return;
    }
    if (!node.isSafe) checkUse(ctx, node.kind === "Call" ? node.callee : node.object, node);
    if (node.kind === "Index" && isAssigned(node)) checkUse(ctx, node.key, node);
  },
});

/** `value` is an operand of `user` that must not be nil. */
function checkUse(ctx: RuleContext, value: Expr, user: Expr): void {
  const { db, file } = ctx;
  const type = typeOf(db, file, value);
  if (!hasHardNil(db, type) || !hasHardNil(db, certainTypeOf(ctx, value)) || isMeantToFail(ctx, value)) return;
  if (isRewrittenField(ctx, value)) return;
  const state = receiversOf(db, type).length === 0 ? "is nil" : `may be nil (it is ${showType(ctx, type)})`;
  const related = value.kind === "Member" ? relatedToMember(ctx, typeOf(db, file, value.object), value.name.text) : [];
  const span = value.kind === "Call" ? { start: focusOf(value.callee).start, end: value.end } : focusOf(value);
  ctx.report(span, `${showCode(ctx, value, "This value")} ${state}, and is ${verbFor(value, user)} here.`, {
    related,
    cause: `use ${causeOf(ctx, value)}`,
    grade: doubtfulIf(isPossibleNilInTest(ctx, type)),
    fixes: () => nilFixes(ctx, value),
  });
}

function verbFor(value: Expr, user: Expr): string {
  if ("operator" in user) return `an operand of \`${user.operator}\``;
  return user.kind === "Call" ? "called" : user.kind === "Index" && user.key === value ? "used as a key" : "indexed";
}
