/** Annotations of a function that stand above none. */

import { describedValue } from "../../index/assignments.ts";
import { isTypeDeclaration, tagOf } from "../../index/tags.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { isProse } from "../facts/prose.ts";
import { textOf } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const annotationUsageError = defineRule({
  code: "annotation-usage-error",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `@param` or `@return` describes nothing, because a blank line parts it from its function or because " +
      "what follows is plainly no function.",
    wrong: "---@param name string\n\nlocal function greet(name) print(name) end",
    right: "---@param name string\nlocal function greet(name) print(name) end",
  },
  on: ["DocComment"],
  check(ctx, doc): void {
    const tag = tagOf(doc, "ParamTag") ?? tagOf(doc, "ReturnTag");
    if (!tag || doc.tags.some(isTypeDeclaration) || !describesNoFunction(ctx, doc) || isProse(ctx, doc)) return;
    ctx.report(
      tag.keyword,
      `This \`${tag.keyword.text}\` has no effect, since no function stands directly below its comment.`,
    );
  },
});

function describesNoFunction(ctx: FileContext, doc: DocComment): boolean {
  if (doc.isAttached) return ["Number", "String", "Boolean"].includes(describedValue(doc)?.kind ?? "");
  // A function that is commented out keeps its annotations.
  const isCommentedOut = /^\s*--(?!-).*\bfunction\b/m.test(textOf(ctx, doc));
  return !isCommentedOut && /^\s*(?:(?:local\s+)?function\b|$)/.test(ctx.text.slice(doc.end));
}
