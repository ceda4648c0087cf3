/** Local functions that no running code can reach. */
import type { Body, Variable } from "../../index/scopes.ts";
import { append } from "../../index/scopes.ts";
import type { Node, Statement } from "../../syntax/ast.ts";
import { editFix } from "../diagnostic.ts";
import { functionHeldBy, mayStayUnused } from "../facts/usage.ts";
import { removeStatement, separatesStatements } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const unusedFunction = defineRule({
  code: "unused-function",
  aliases: ["unused"],
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary: "A local function is used by nothing, or only by itself and by other unused functions.",
    wrong: "local function retry() retry() end",
    right: "local function retry() retry() end\nreturn retry",
  },
  on: ["Chunk"],
  check(ctx): void {
    if (ctx.isDefinition) return;
    for (const { binding, name, reads } of unreachedFunctions(ctx)) {
      const statement = binding.parent as Statement;
      const isRemovable = statement.kind === "LocalFunction" && !separatesStatements(ctx, statement);
      const start = Math.min(statement.start, statement.doc?.start ?? statement.start);
      ctx.report(
        binding,
        `The function \`${name}\` is ${reads.length > 0 ? "used only by unused code" : "never used"}.`,
        {
          tags: ["unnecessary"],
          fixes: () =>
            isRemovable ? [editFix(`Remove \`${name}\``, removeStatement(ctx, { start, end: statement.end }))] : [],
        },
      );
    }
  },
});

function unreachedFunctions(ctx: FileContext): Variable[] {
  const { scopes } = ctx.model;
  const holders = new Map<Body, Variable>();
  for (const variable of scopes.variables) {
    const func = functionHeldBy(variable);
    if (func && !mayStayUnused(ctx, variable)) holders.set(func, variable);
  }
  /** The function whose being used decides whether a read counts; undefined if it always does. */
  const readerOf = (read: Node): Variable | undefined => {
    let body = scopes.bodyOf(read);
    while (body.kind === "Function" && !holders.has(body)) body = scopes.bodyOf(body);
    return holders.get(body);
  };
  const usedBy = new Map<Variable | undefined, Variable[]>();
  for (const variable of holders.values()) for (const read of variable.reads) append(usedBy, readerOf(read), variable);
  const reached = new Set(usedBy.get(undefined));
  for (const variable of reached) for (const used of usedBy.get(variable) ?? []) reached.add(used);
  return [...holders.values()].filter((variable) => !reached.has(variable));
}
