/** Exported local functions that are not documented. */

import { writeOf } from "../../index/assignments.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import { checkPublicDoc } from "../facts/signature-docs.ts";
import { functionHeldBy } from "../facts/usage.ts";
import { defineRule } from "../rule.ts";

export const missingLocalExportDoc = defineRule({
  code: "missing-local-export-doc",
  group: "luadoc",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A local function that the module exports has no comment, or lacks a `@param` or a `@return`.",
    wrong: "local function greet(name) print(name) end\nreturn { greet = greet }",
    right: "---@param name string\nlocal function greet(name) print(name) end\nreturn { greet = greet }",
  },
  on: ["Chunk"],
  check(ctx, chunk): void {
    const { scopes, paths } = ctx.model;
    const exported = new Set(
      scopes.returnsOf(chunk).flatMap(({ values: [value] }) => (value && paths.of(value)) ?? []),
    );
    const isExport = (read: NameExpr): boolean => {
      const write = writeOf(read);
      return write !== undefined && exported.has(paths.ownerOf(write) ?? "");
    };
    for (const variable of scopes.variables) {
      const func = functionHeldBy(variable);
      if (func && variable.reads.some(isExport)) checkPublicDoc(ctx, variable.binding, func);
    }
  },
});
