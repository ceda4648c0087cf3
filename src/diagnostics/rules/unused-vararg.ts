/** A `...` that its function ignores. */

import type { FileModel } from "../../index/file-model.ts";
import type { Body } from "../../index/scopes.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const unusedVararg = defineRule({
  code: "unused-vararg",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "A function takes `...`, has a body, and never uses it.",
    wrong: 'return function(...) print("called") end',
    right: 'return function(...) print("called", ...) end',
  },
  on: ["Function"],
  check(ctx, func): void {
    const { vararg, body } = func;
    if (!vararg || body.statements.length === 0 || ctx.isDefinition) return;
    const named = vararg.binding && ctx.model.scopes.variableOf(vararg.binding);
    if (named?.reads.length || ctx.memo(varargUsersOf, ctx.model).has(func)) return;
    ctx.report(vararg, "`...` is never used.", { tags: ["unnecessary"] });
  },
});

function varargUsersOf(_ctx: FileContext, { chunk, scopes }: FileModel): Set<Body> {
  return new Set(chunk.nodesOf("Vararg").map((node) => scopes.bodyOf(node)));
}
