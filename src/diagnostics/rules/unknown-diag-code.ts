/** Codes in `@diagnostic` that no rule has. */
import { FINER_ALIASES } from "../levels.ts";
import { correctionOf } from "../misspellings.ts";
import type { FileContext, Rule, RuleContext } from "../rule.ts";
import { defineRule, namesOf } from "../rule.ts";

/** Codes that LuaLS has or once had, and that nothing here reports. */
const FOREIGN_CODES = ["spell-check", "no-implicit-any", "duplicate-doc-class", "type-check"];

export const unknownDiagCode = defineRule({
  code: "unknown-diag-code",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A `@diagnostic` comment names a code that does not exist, so it silences nothing.",
    wrong: "---@diagnostic disable: undefined-globals",
    right: "---@diagnostic disable: undefined-global",
  },
  on: ["DiagnosticTag"],
  check(ctx, { codes }): void {
    const known = ctx.memo(knownCodes, ctx.rules);
    for (const code of codes) {
      if (code.text === "" || known.has(code.text)) continue;
      const { hint, fixes } = correctionOf(code, known);
      ctx.report(code, `There is no diagnostic \`${code.text}\`.${hint}`, { fixes: () => fixes });
    }
  },
});

function knownCodes(_ctx: FileContext, rules: RuleContext["rules"]): Set<string> {
  return acceptedCodes(rules.keys());
}

export function acceptedCodes(rules: Iterable<Rule>): Set<string> {
  const own = [...rules].flatMap((rule) => [...namesOf(rule), ...(rule.finerCodes ?? [])]);
  return new Set([...own, ...FINER_ALIASES.values(), ...FOREIGN_CODES]);
}
