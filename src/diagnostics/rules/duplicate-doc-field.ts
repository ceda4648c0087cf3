/** Fields that a class declares twice. */

import type { MemberKey } from "../../index/assignments.ts";
import { commentOf, tagsOf } from "../../index/tags.ts";
import { keyOfField } from "../../infer/declarations/annotations.ts";
import type { FieldTag, TypeNode } from "../../syntax/doc-ast.ts";
import { displayKey } from "../../types/display.ts";
import { relatedAt } from "../diagnostic.ts";
import { isInProse } from "../facts/prose.ts";
import { defineRule } from "../rule.ts";

export const duplicateDocField = defineRule({
  code: "duplicate-doc-field",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A class declares a field twice in one file. Repeated function fields are overloads, and are not " + "reported.",
    wrong: "---@class Point\n---@field x number\n---@field x number",
    right: "---@class Point\n---@field x number\n---@field y number",
  },
  on: ["ClassTag"],
  check(ctx, tag): void {
    const declarations = ctx.model.types.declarations.get(ctx.model.types.fullNameOf(tag));
    if (declarations?.[0] !== tag) return;
    const seen = new Map<MemberKey, FieldTag>();
    for (const field of declarations.flatMap((each) => tagsOf(commentOf(each), "FieldTag"))) {
      const key = keyOfField(field);
      if (key === undefined || key === "" || field.modifiers.some(({ kind }) => kind === "VersionTag")) continue;
      const first = seen.get(key);
      if (!first) seen.set(key, field);
      else if (!(isFunctionType(first.type) && isFunctionType(field.type)) && !isInProse(ctx, field)) {
        ctx.report(field.key ?? field.name, `The field \`${displayKey(key)}\` is already declared.`, {
          related: [relatedAt(ctx.file, first.key ?? first.name, "It is first declared here.")],
        });
      }
    }
  },
});

function isFunctionType(type: TypeNode): boolean {
  return type.kind === "FunctionType" || (type.kind === "OptionalType" && isFunctionType(type.operand));
}
