/** Parameters that a comment describes twice. */

import { tagsOf } from "../../index/tags.ts";
import type { ParamTag } from "../../syntax/doc-ast.ts";
import { relatedAt } from "../diagnostic.ts";
import { isProse } from "../facts/prose.ts";
import { defineRule } from "../rule.ts";

export const duplicateDocParam = defineRule({
  code: "duplicate-doc-param",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "One comment has two `@param` tags of the same name.",
    wrong: "---@param x number\n---@param x number\nlocal function move(x, y) end",
    right: "---@param x number\n---@param y number\nlocal function move(x, y) end",
  },
  on: ["DocComment"],
  check(ctx, doc): void {
    const seen = new Map<string, ParamTag>();
    for (const tag of tagsOf(doc, "ParamTag")) {
      const { name } = tag;
      const first = seen.get(name.text);
      if (!first) seen.set(name.text, tag);
      else if (name.text !== "" && name.text !== "_" && !isProse(ctx, doc)) {
        ctx.report(name, `The parameter \`${name.text}\` is already described.`, {
          related: [relatedAt(ctx.file, first.name, "It is first described here.")],
        });
      }
    }
  },
});
