/** Calls that may yield, in functions that do not say so. */

import { markerOf } from "../../index/tags.ts";
import { expectedSignatures } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, FunctionExpr } from "../../syntax/ast.ts";
import { editFix } from "../diagnostic.ts";
import { asyncArgumentsOf, isAsync } from "../facts/async.ts";
import { insertLine } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const awaitInSync = defineRule({
  code: "await-in-sync",
  group: "await",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "An `@async` function is called, or is given to a `sync fun` parameter, inside a function that is not " +
      "`@async`. The main chunk counts as asynchronous.",
    wrong: "---@async\nlocal function sleep() coroutine.yield() end\nlocal function work() sleep() end",
    right: "---@async\nlocal function sleep() coroutine.yield() end\n---@async\nlocal function work() sleep() end",
  },
  on: ["Call"],
  check(ctx, call): void {
    const body = ctx.model.scopes.bodyOf(call);
    if (body.kind === "Chunk" || !mayYield(ctx, call) || ctx.memo(isAllowedToYield, body)) return;
    ctx.report(call.callee, "This call may yield, and the function around it is not `@async`.", {
      fixes: () => [
        editFix("Mark the function `@async`", insertLine(ctx.lines, ctx.lines.lineOf(body.start), "---@async")),
      ],
    });
  },
});

function mayYield(ctx: FileContext, call: CallExpr): boolean {
  const isProtected = /^x?pcall$/.test(ctx.model.builtins.nameOf(call.callee) ?? "");
  const called = (isProtected && call.args[0]) || call.callee;
  return (
    isAsync(ctx, typeOf(ctx.db, ctx.file, called)) ||
    asyncArgumentsOf(ctx, call).some(({ wanted }) => wanted.some(({ mode }) => mode === "sync"))
  );
}

function isAllowedToYield({ db, file, model }: FileContext, func: FunctionExpr): boolean {
  const starter = func.parent?.kind === "Call" ? model.builtins.nameOf(func.parent.callee) : undefined;
  return (
    markerOf(func.doc?.tags, "async") !== undefined ||
    starter === "coroutine.wrap" ||
    starter === "coroutine.create" ||
    expectedSignatures(db, file, func).some(({ mode }) => mode === "async")
  );
}
