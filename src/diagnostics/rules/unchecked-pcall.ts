/** The result of a protected call is used before anything has asked whether there is one. */

import { sourceOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import { STRING } from "../../types/primitives.ts";
import { relatedAt } from "../diagnostic.ts";
import { isCalled, isDereferenced } from "../facts/roles.ts";
import { defineRule, type FileContext } from "../rule.ts";

export const uncheckedPcall = defineRule({
  code: "unchecked-pcall",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "The second result of `pcall` is indexed or called before the first is read. If the call fails, it is the " +
      "message of the error, so the failure is not handled but turned into a more puzzling one.",
    wrong: 'local _, icons = pcall(require, "icons")\nicons.setup()',
    right: 'local found, icons = pcall(require, "icons")\nif found then icons.setup() end',
  },
  on: ["Local"],
  check(ctx, { bindings, values, end }): void {
    const [call] = values;
    if (bindings.length < 2 || call?.kind !== "Call" || ctx.model.builtins.nameOf(call.callee) !== "pcall") return;
    if (sourceOf(bindings[1]!)?.expr !== call || isTestFile(ctx.file)) return;
    const [status, result] = bindings.map((binding) => ctx.model.scopes.variableOf(binding));
    const use = result?.reads[0];
    if (!status || !use || result.writes.some(({ start }) => start < use.start) || !needsSuccess(ctx, use)) return;
    if (status.hasRead(({ start }) => start >= end && start < use.start)) return;
    // A function may be called only where the module exists.
    if (ctx.model.scopes.bodyOf(use) !== result.body) return;
    const verb = isCalled(use) ? "called" : "indexed";
    ctx.report(use, `If the \`pcall\` fails, \`${use.text}\` is the message of its error, and is ${verb} here.`, {
      related: [relatedAt(ctx.file, bindings[0]!, "This says whether it succeeded.")],
    });
  },
});

/** A string has no fields, but may be asked for them. Only using what comes back raises. */
function needsSuccess({ db }: FileContext, use: NameExpr): boolean {
  const { parent } = use;
  if (parent?.kind !== "Member") return isCalled(use);
  return isDereferenced(parent) && !db.memberOf(STRING, parent.name.text);
}
