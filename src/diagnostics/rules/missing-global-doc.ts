/** Global functions that are not documented. */

import { writeOf } from "../../index/assignments.ts";
import { checkPublicDoc } from "../facts/signature-docs.ts";
import { defineRule } from "../rule.ts";

export const missingGlobalDoc = defineRule({
  code: "missing-global-doc",
  group: "luadoc",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A global function has no comment, or lacks a `@param` or a `@return`.",
    wrong: "function Greet(name) print(name) end",
    right: "---@param name string\nfunction Greet(name) print(name) end",
  },
  on: ["Function"],
  check(ctx, func): void {
    const write = writeOf(func);
    if (write?.kind === "Name" && !ctx.model.scopes.variableOf(write)) checkPublicDoc(ctx, write, func);
  },
});
