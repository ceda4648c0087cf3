/** A `...` that its function ignores. */

import type { FileModel } from "../../index/file-model.ts";
import type { Body } from "../../index/scopes.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { VarargExpr } from "../../syntax/ast.ts";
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
    if (named?.isRead || ctx.model.ledger(varargsByBody).has(func)) return;
    ctx.report(vararg, "`...` is never used.", { tags: ["unnecessary"] });
  },
});

function varargsByBody({ scopes }: FileModel, unit: Unit, ledger: Ledger<Body, VarargExpr>): void {
  for (const node of unit.nodesOf("Vararg")) ledger.add(scopes.bodyOf(node), node);
}
