/** Casts of variables that do not exist. */

import { isDeclaredGlobal, namesInScope } from "../globals/uses.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule } from "../rule.ts";

export const unknownCastVariable = defineRule({
  code: "unknown-cast-variable",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A `@cast` names a variable that is neither in scope nor a known global.",
    wrong: "local value = ...\n---@cast vlaue string",
    right: "local value = ...\n---@cast value string",
  },
  on: ["CastStatement"],
  check(ctx, { tag, start }): void {
    const [name] = tag.path;
    // A cast that trails a statement takes effect after it.
    if (!name || [start, tag.start].some((offset) => ctx.model.scopes.lookUp(name.text, offset))) return;
    const known = namesInScope(ctx, start);
    if (known.includes(name.text) || isDeclaredGlobal(ctx, name.text)) return;
    const { hint, fixes } = correctionOf(name, known);
    ctx.report(name, `There is no variable \`${name.text}\` here.${hint}`, { fixes: () => fixes });
  },
});
