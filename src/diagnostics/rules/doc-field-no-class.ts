/** Fields that belong to no class. */

import { isTypeDeclaration, tagOf } from "../../index/tags.ts";
import { isProse } from "../facts/prose.ts";
import { defineRule } from "../rule.ts";

export const docFieldNoClass = defineRule({
  code: "doc-field-no-class",
  aliases: ["annotation-usage-error"],
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A `@field` stands in a comment that has no `@class`, perhaps because a blank line parts them.",
    wrong: "---@class Point\n\n---@field x number",
    right: "---@class Point\n---@field x number",
  },
  on: ["DocComment"],
  check(ctx, doc): void {
    const field = tagOf(doc, "FieldTag");
    if (!field || doc.tags.some(isTypeDeclaration) || isProse(ctx, doc)) return;
    ctx.report(field.keyword, "This `@field` has no effect, since its comment has no `@class`.");
  },
});
