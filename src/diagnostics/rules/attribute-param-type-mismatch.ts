/** Attributes with an argument of the wrong type. */

import { parameterTypeAt } from "../../infer/calls/problems.ts";
import { annotationType } from "../../infer/declarations/annotations.ts";
import { isAssignable } from "../../types/assignable.ts";
import { display } from "../../types/display.ts";
import { unionOf } from "../../types/union.ts";
import { attributeCalls } from "../facts/attributes.ts";
import { defineRule } from "../rule.ts";

export const attributeParamTypeMismatch = defineRule({
  code: "attribute-param-type-mismatch",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An argument of an attribute does not fit its class's `@overload`.",
    wrong: "---@[deprecated(2)]\nlocal function connect() end",
    right: '---@[deprecated("Use `open`.")]\nlocal function connect() end',
  },
  on: ["AttributeTag"],
  check(ctx, tag): void {
    const { db, file } = ctx;
    for (const { attribute, signatures } of attributeCalls(ctx, tag)) {
      for (const [index, argument] of attribute.args.entries()) {
        const type = annotationType(db, file, argument);
        const wanted = signatures.flatMap((signature) => parameterTypeAt(signature, index) ?? []);
        if (wanted.length === 0 || wanted.some((each) => isAssignable(db, type, each))) continue;
        ctx.report(argument, `Expected \`${display(db, unionOf(wanted))}\`, found \`${display(db, type)}\`.`);
      }
    }
  },
});
