/** Asynchronous functions given to code that does not expect a yield. */
import { asyncArgumentsOf } from "../facts/async.ts";
import { defineRule } from "../rule.ts";

export const notYieldable = defineRule({
  code: "not-yieldable",
  group: "await",
  severity: "warning",
  status: "none",
  docs: {
    summary: "An `@async` function is given to a parameter whose function type is neither `async` nor `sync`.",
    wrong:
      "---@param task fun()\nlocal function run(task) task() end\n---@async\nlocal function sleep() coroutine.yield() end\nrun(sleep)",
    right:
      "---@param task async fun()\nlocal function run(task) coroutine.wrap(task)() end\n---@async\nlocal function sleep() coroutine.yield() end\nrun(sleep)",
  },
  on: ["Call"],
  check(ctx, call): void {
    for (const { argument, wanted } of asyncArgumentsOf(ctx, call)) {
      if (wanted.length === 0 || wanted.some(({ mode }) => mode !== undefined)) continue;
      ctx.report(argument, "This function may yield, and the parameter is not declared `async fun`.");
    }
  },
});
