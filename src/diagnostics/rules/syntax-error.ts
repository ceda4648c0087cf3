import type { Chunk } from "../../syntax/ast.ts";
import { syntaxProblems } from "../../syntax/validate.ts";
import { defineRule } from "../rule.ts";

export const syntaxError = defineRule({
  code: "syntax-error",
  group: "syntax",
  severity: "error",
  status: "any",
  docs: { summary: "Lua would refuse to load the file.", wrong: "if x = 1 then end", right: "print(1)" },
  on: ["Chunk"],
  check(ctx, chunk: Chunk): void {
    for (const problem of syntaxProblems(ctx.db.treeOf(ctx.file), chunk)) {
      if (!problem.isDoc) ctx.report(problem, problem.message, { code: problem.code });
    }
  },
});
