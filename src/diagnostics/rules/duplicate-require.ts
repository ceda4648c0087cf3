/** A module that is required again where its local is still in scope. */

import { storedValue, writeOf } from "../../index/assignments.ts";
import { relatedAt } from "../diagnostic.ts";
import { requireCalls, requiredNameOf } from "../facts/requires.ts";
import { defineRule } from "../rule.ts";

export const duplicateRequire = defineRule({
  code: "duplicate-require",
  group: "duplicate",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "A module is required into a local although another local in scope already holds it.",
    wrong: 'local json = require("json")\nlocal codec = require("json")',
    right: 'local json = require("json")\nlocal codec = json',
  },
  on: ["Binding"],
  check(ctx, binding): void {
    const { scopes } = ctx.model;
    const value = binding.parent?.kind === "Local" ? storedValue(binding) : undefined;
    const name = value?.kind === "Call" && value.args.length === 1 ? requiredNameOf(ctx, value) : undefined;
    const calls = ctx.model.ledger(requireCalls);
    if (!name || calls.count(name.value) < 2 || scopes.variableOf(binding)?.isReassigned) return;
    const holders = calls.get(name.value).flatMap((call) => {
      const holder = call.args.length === 1 && call.start < value!.start ? writeOf(call) : undefined;
      return (holder?.kind === "Binding" && scopes.variableOf(holder)) || [];
    });
    const earlier = holders.find((variable) => !variable.isReassigned && variable.visibleTo >= name.start);
    if (!earlier) return;
    ctx.report(name, `\`${earlier.name}\` already holds this module.`, {
      related: [relatedAt(ctx.file, earlier.binding, "It is required here.")],
    });
  },
});
