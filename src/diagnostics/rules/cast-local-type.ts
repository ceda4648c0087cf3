/** A local that is given a value outside its declared type. */

import { reportMisfit } from "../misfits/report.ts";
import { defineRule } from "../rule.ts";
import { badWriteOf } from "../typed/assignments.ts";
import { explainMismatch, relatedTo } from "../typed/explain.ts";

export const castLocalType = defineRule({
  code: "cast-local-type",
  aliases: ["assign-type-mismatch"],
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A local or a parameter is assigned a value outside its declared type. A local with no annotation may hold anything.",
    wrong: '---@type integer\nlocal limit = 10\nprint(limit)\nlimit = "none"\nprint(limit)',
    right: '---@type integer|"none"\nlocal limit = 10\nprint(limit)\nlimit = "none"\nprint(limit)',
  },
  on: ["Assign"],
  check(ctx, { targets }) {
    for (const target of targets) {
      const variable = target.kind === "Name" ? ctx.model.scopes.variableOf(target) : undefined;
      const misfit = variable && target.kind === "Name" ? badWriteOf(ctx, target) : undefined;
      if (!variable || !misfit || target.kind !== "Name") continue;
      const reason = explainMismatch(ctx, misfit.expected, misfit.found, misfit.mismatch);
      const related = relatedTo({ file: ctx.file, node: variable.binding }, `\`${variable.name}\` is declared here.`);
      reportMisfit(ctx, target, `\`${variable.name}\` ${reason}`, misfit, {
        related,
        fate: { kind: "stored", write: target },
      });
    }
  },
});
