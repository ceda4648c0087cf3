/** A comparison of an enum with a constant that is none of its values. */

import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { flowType } from "../../infer/values/flow-types.ts";
import type { Expr } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { isNil } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { comparisonOf } from "../typed/enums.ts";
import { relatedTo, showType, suggestChoice } from "../typed/explain.ts";

/** Tests that are looked past, so that a very long chain stays linear. */
const MAX_TESTS = 64;

export const enumValueMismatch = defineRule({
  code: "enum-value-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value of an `@enum` is compared with a constant that is not one of its members, so the outcome is always the same.",
    wrong:
      "---@enum Level\nLevel = { low = 1, high = 2 }\n---@param level Level\nreturn function(level) return level == 3 end",
    right:
      "---@enum Level\nLevel = { low = 1, high = 2 }\n---@param level Level\nreturn function(level) return level == Level.high end",
  },
  on: ["Binary"],
  check(ctx, node) {
    const { db, file } = ctx;
    const comparison = node.operator === "==" || node.operator === "~=" ? comparisonOf(db, file, node) : undefined;
    if (!comparison) return;
    const { subject, constant, value } = comparison;
    const [type, ...others] = membersOf(typeBeforeTests(ctx, subject)).filter((each) => !isNil(each));
    if (type?.kind !== "enum" || others.length > 0 || isAssignable(db, value, type)) return;
    const message = `${showType(ctx, value, true)} is not a value of ${showType(ctx, type)}.${suggestChoice(ctx, value, type)}`;
    ctx.report(constant, message, {
      related: relatedTo(declarationsOfType(db, type.name)[0], "The enum is declared here."),
    });
  },
});

/** Earlier branches of a chain leave only some members, and those no longer carry the enum's name. */
function typeBeforeTests({ db, file, model }: FileContext, expr: Expr): Type {
  let version = model.flow.versionAt(expr);
  for (let count = 0; version && "test" in version && count < MAX_TESTS; count++) version = version.previous;
  return version ? flowType(db, file, version) : typeOf(db, file, expr);
}
