/** A use of a value that is declared as possibly nil. */

import { isAssigned } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr, NodeByKind } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil, runtimeNameOf } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { hiddenFailureOf, isSearchComparedWithSentinel } from "../nil/failures.ts";
import { nilFixes } from "../nil/fixes.ts";
import { judgeNilUse } from "../nil/trust.ts";
import type { RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, relatedToMember, showCode, showType } from "../typed/explain.ts";
import { isRewrittenField } from "../typed/stores.ts";

type User = Expr | NodeByKind<"NumericFor" | "GenericFor">;

const TOLERANT_OPERATORS = new Set(["and", "or", "??", "==", "~=", "not"]);

export const needCheckNil = defineRule({
  code: "need-check-nil",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value that an annotation says may be nil is indexed, called, used as an operand or as a limit of a loop, or " +
      "stored as a key, with no test before it. Only the first such use is reported. A nil that is only inferred never is. " +
      "It is a hint where the code gives a [reason to trust the value](types.md#possible-nils).",
    wrong: "---@param name string?\nreturn function(name) return name:upper() end",
    right: "---@param name string?\nreturn function(name) return name and name:upper() end",
  },
  on: ["Member", "Call", "Index", "Unary", "Binary", "NumericFor", "GenericFor"],
  check(ctx, node) {
    if (node.kind === "NumericFor") {
      for (const bound of [node.from, node.to, node.step]) if (bound) checkUse(ctx, bound, node);
      return;
    }
    if (node.kind === "GenericFor") {
      if (node.values[0]) checkUse(ctx, node.values[0], node);
      return;
    }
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
function checkUse(ctx: RuleContext, value: Expr, user: User): void {
  const { db, file } = ctx;
  const type = typeOf(db, file, value);
  const state = hasHardNil(db, type) ? declaredState(ctx, value, type, user) : hiddenFailureOf(ctx, value, type);
  if (!state || isMeantToFail(ctx, value)) return;
  const related = value.kind === "Member" ? relatedToMember(ctx, typeOf(db, file, value.object), value.name.text) : [];
  const span = value.kind === "Call" ? { start: focusOf(value.callee).start, end: value.end } : focusOf(value);
  ctx.report(
    span,
    `${showCode(ctx, value, value.kind === "Call" ? "The result" : "This value")} ${state}, and is ${verbFor(value, user)} here.`,
    {
      related,
      // However the project treats other searches, this one is misunderstood.
      ...(value.kind === "Call" && isSearchComparedWithSentinel(ctx, value) ? {} : judgeNilUse(ctx, value, type)),
      fixes: () => nilFixes(ctx, value),
    },
  );
}

function declaredState(ctx: RuleContext, value: Expr, type: Type, user: User): string | undefined {
  if (!hasHardNil(ctx.db, certainTypeOf(ctx, value))) return undefined;
  if (isRewrittenField(ctx, value) || isMeantForMetamethod(ctx, value, user)) return undefined;
  const others = receiversOf(ctx.db, type);
  // That it could not be called even if it were there is the graver fault, which `call-non-callable` reports.
  if (user.kind === "Call" && others.length > 0 && others.every((other) => isScalar(ctx, other))) return undefined;
  return others.length === 0 ? "is nil" : `may be nil (it is ${showType(ctx, type)})`;
}

/** Whoever writes `rule / nil` knows that the other operand takes it. */
function isMeantForMetamethod(ctx: RuleContext, value: Expr, user: User): boolean {
  const { db, file } = ctx;
  if (value.kind !== "Nil" || user.kind !== "Binary") return false;
  const others = receiversOf(db, typeOf(db, file, user.left === value ? user.right : user.left));
  return others.some((other) => !isScalar(ctx, other));
}

function isScalar({ db }: RuleContext, type: Type): boolean {
  return ["string", "number", "boolean"].includes(runtimeNameOf(db, type) ?? "");
}

function verbFor(value: Expr, user: User): string {
  if (user.kind === "NumericFor") return value === user.step ? "the step of a loop" : "a limit of a loop";
  if (user.kind === "GenericFor") return "the iterator of a loop";
  if ("operator" in user) return `an operand of \`${user.operator}\``;
  return user.kind === "Call" ? "called" : user.kind === "Index" && user.key === value ? "used as a key" : "indexed";
}
