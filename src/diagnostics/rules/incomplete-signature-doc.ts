/** Functions that are annotated only in part. */

import { tagOf } from "../../index/tags.ts";
import { isInProse } from "../facts/prose.ts";
import { checkSignatureDoc } from "../facts/signature-docs.ts";
import { defineRule } from "../rule.ts";

export const incompleteSignatureDoc = defineRule({
  code: "incomplete-signature-doc",
  group: "luadoc",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A function has some `@param` or `@return` tags, but not one for every parameter and result.",
    wrong: "---@param x number\nlocal function move(x, y) print(x, y) end",
    right: "---@param x number\n---@param y number\nlocal function move(x, y) print(x, y) end",
  },
  on: ["Function"],
  check(ctx, func): void {
    const isAnnotated = tagOf(func.doc, "ParamTag") ?? tagOf(func.doc, "ReturnTag");
    if (isAnnotated && !isInProse(ctx, isAnnotated)) checkSignatureDoc(ctx, func);
  },
});
