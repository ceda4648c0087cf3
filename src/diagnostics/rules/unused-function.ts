/** Local functions that no running code can reach. */
import { writeOf } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import type { Node, Statement } from "../../syntax/ast.ts";
import type { Fix } from "../diagnostic.ts";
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
  on: ["Binding"],
  check(ctx, binding): void {
    const variable = ctx.isDefinition ? undefined : ctx.model.scopes.variableOf(binding);
    if (!variable || !isCandidate(ctx, variable) || isReached(ctx, variable)) return;
    const statement = binding.parent as Statement;
    const start = Math.min(statement.start, statement.doc?.start ?? statement.start);
    const removal = (): Fix =>
      editFix(`Remove \`${binding.text}\``, removeStatement(ctx, { start, end: statement.end }));
    ctx.report(
      binding,
      `The function \`${binding.text}\` is ${variable.isRead ? "used only by unused code" : "never used"}.`,
      {
        tags: ["unnecessary"],
        fixes: () => (statement.kind === "LocalFunction" && !separatesStatements(ctx, statement) ? [removal()] : []),
      },
    );
  },
});

function isCandidate(ctx: FileContext, variable: Variable): boolean {
  return functionHeldBy(variable) !== undefined && !mayStayUnused(ctx, variable);
}

/** The function whose being used decides whether a read counts; undefined if it always does. */
function readerOf(ctx: FileContext, read: Node): Variable | undefined {
  const { scopes } = ctx.model;
  for (let body = scopes.bodyOf(read); body.kind === "Function"; body = scopes.bodyOf(body)) {
    const holder = writeOf(body);
    const variable = holder?.kind === "Binding" ? scopes.variableOf(holder) : undefined;
    if (variable && isCandidate(ctx, variable)) return variable;
  }
  return undefined;
}

function knownVerdicts(): Map<Variable, boolean> {
  return new Map();
}

/** Searches from the function back to those that use it, and stops at the first use that counts. */
function isReached(ctx: FileContext, first: Variable): boolean {
  const verdicts = ctx.memo(knownVerdicts, undefined);
  const usedOnTheWay = new Map<Variable, Variable | undefined>([[first, undefined]]);
  for (const variable of usedOnTheWay.keys()) {
    const counts = (read: Node): boolean => {
      const reader = readerOf(ctx, read);
      if (reader && !usedOnTheWay.has(reader)) usedOnTheWay.set(reader, variable);
      return !reader || verdicts.get(reader) === true;
    };
    if (!(verdicts.get(variable) ?? variable.hasRead(counts))) continue;
    for (let used: Variable | undefined = variable; used; used = usedOnTheWay.get(used)) verdicts.set(used, true);
    return true;
  }
  for (const variable of usedOnTheWay.keys()) verdicts.set(variable, false);
  return false;
}
