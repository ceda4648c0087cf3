/** An `if`/`elseif` chain over an enum that leaves a member out. */
import { defineRule } from "../rule.ts";
import { enumChainOf } from "../typed/enums.ts";
import { listed, showCode } from "../typed/explain.ts";

const DECLARATION = '---@param light "red"|"amber"|"green"\nreturn function(light)\n';
const BRANCHES = '  if light == "red" then\n    print("stop")\n  elseif light == "green" then\n    print("go")\n';

export const missingEnumMember = defineRule({
  code: "missing-enum-member",
  group: "strict",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "An `if`/`elseif` chain compares one value with members of its enum or union of literals, misses some, and has no `else`.",
    wrong: `${DECLARATION}${BRANCHES}  end\nend`,
    right: `${DECLARATION}${BRANCHES}  elseif light == "amber" then\n    print("wait")\n  end\nend`,
  },
  on: ["If"],
  check(ctx, statement) {
    const { clauses } = statement;
    const chain =
      clauses.length > 1 && clauses.at(-1)!.condition ? enumChainOf(ctx.db, ctx.file, statement) : undefined;
    if (!chain || chain.missing.length === 0) return;
    const missing = listed(chain.missing.map((member) => `\`${member}\``));
    ctx.report(
      chain.subject,
      `This chain over ${showCode(ctx, chain.subject, "an enum")} has no branch for ${missing}.`,
    );
  },
});
