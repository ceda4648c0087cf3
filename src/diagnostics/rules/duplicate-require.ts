/** A module that is required again where its local is still in scope. */

import { lastingValue } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import { relatedAt } from "../diagnostic.ts";
import { requiredNameOf } from "../facts/requires.ts";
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
  on: ["Chunk"],
  check(ctx): void {
    const holders = new Map<string, Variable>();
    for (const variable of ctx.model.scopes.variables) {
      const value = lastingValue(variable);
      const name = value?.kind === "Call" && value.args.length === 1 ? requiredNameOf(ctx, value) : undefined;
      if (!name) continue;
      const earlier = holders.get(name.value);
      if (!earlier || earlier.visibleTo < name.start) holders.set(name.value, variable);
      else {
        ctx.report(name, `\`${earlier.name}\` already holds this module.`, {
          related: [relatedAt(ctx.file, earlier.binding, "It is required here.")],
        });
      }
    }
  },
});
