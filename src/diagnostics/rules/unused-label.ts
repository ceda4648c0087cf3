/** Labels that nothing jumps to. */

import type { Body } from "../../index/variable.ts";
import type { LabelStatement } from "../../syntax/ast.ts";
import { isCommented, removeStatement, separatesStatements } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const unusedLabel = defineRule({
  code: "unused-label",
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "No `goto` jumps to a label.",
    wrong: "for i = 1, 3 do\n  print(i)\n  ::continue::\nend",
    right: "for i = 1, 3 do\n  if i == 2 then goto continue end\n  print(i)\n  ::continue::\nend",
  },
  on: ["Label"],
  check(ctx, label): void {
    if (ctx.memo(jumpTargetsOf, ctx.model.scopes.bodyOf(label)).has(label)) return;
    ctx.report(label.name, `No \`goto\` jumps to \`${label.name.text}\`.`, {
      tags: ["unnecessary"],
      fixes: () =>
        separatesStatements(ctx, label)
          ? []
          : [{ title: "Remove the label", edits: [removeStatement(ctx, label)], isSafe: !isCommented(ctx, label) }],
    });
  },
});

function jumpTargetsOf({ model: { scopes } }: FileContext, body: Body): Set<LabelStatement> {
  return new Set(scopes.jumpsOf(body).flatMap((jump) => (jump.kind === "Goto" && scopes.labelOf(jump)) || []));
}
