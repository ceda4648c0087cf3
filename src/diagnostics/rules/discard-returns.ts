/** Calls whose whole point is their result, made as statements. */

import { isTestFile } from "../../index/placement.ts";
import { markerOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { isExpectedToFail, isSubstitution } from "../facts/string-calls.ts";
import { doubtfulIf } from "../grades.ts";
import { defineRule, type FileContext } from "../rule.ts";

export const discardReturns = defineRule({
  code: "discard-returns",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "The result of a `@nodiscard` function, or of a `gsub` that puts in a string, is not used. In a test, which may call it only to see that it runs, that is a hint.",
    wrong: 'local name = "moon"\nname:upper()',
    right: 'local name = "moon"\nname = name:upper()',
  },
  on: ["ExprStatement"],
  check(ctx, { expr }): void {
    if (expr.kind !== "Call") return;
    if (isIdleSubstitution(ctx, expr)) {
      ctx.report(expr, "`gsub` does not change its string: it returns a new one, which is dropped here.");
      return;
    }
    const reasons = receiversOf(ctx.db, typeOf(ctx.db, ctx.file, expr.callee)).map((callee) =>
      reasonToKeep(ctx.db, callee),
    );
    if (reasons.length === 0 || reasons.includes(undefined) || isExpectedToFail(ctx, expr)) return;
    ctx.report(expr, `The result of this call must be used. ${reasons[0]}`.trimEnd(), {
      grade: doubtfulIf(isTestFile(ctx.file)),
    });
  },
});

/** Given a function, `gsub` may be called for what that does. */
function isIdleSubstitution(ctx: FileContext, call: CallExpr): boolean {
  return call.args.at(-1)?.kind === "String" && isSubstitution(ctx, call) && !isExpectedToFail(ctx, call);
}

/** The text of `@nodiscard`, which may be empty; undefined without the tag. */
const reasonToKeep = defineQuery({
  name: "reasonToKeep",
  compute(db: Analysis, callee: Type): string | undefined {
    const reasons = (callee.kind === "intersection" ? callee.members : [callee]).map((each) => {
      const marker = each.kind === "closure" ? markerOf(functionOf(db, each)?.node.doc?.tags, "nodiscard") : undefined;
      return marker && (marker.description[0]?.text.trim() ?? "");
    });
    return reasons.includes(undefined) ? undefined : reasons[0];
  },
});
