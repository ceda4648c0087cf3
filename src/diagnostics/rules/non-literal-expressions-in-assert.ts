/** Messages that are built even when the assertion holds. */

import { unwrap } from "../../syntax/walk.ts";
import { defineRule } from "../rule.ts";

export const nonLiteralExpressionsInAssert = defineRule({
  code: "non-literal-expressions-in-assert",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "In `local x = assert(value, message)` the message is computed on every call, also when the assertion " +
      "holds.",
    wrong: 'local path = ...\nlocal file = assert(io.open(path), "cannot open " .. path)',
    right: 'local path = ...\nlocal file = assert(io.open(path), "cannot open the file")',
  },
  on: ["Local"],
  check(ctx, { values }): void {
    for (const value of values) {
      const isAssert = value.kind === "Call" && ctx.model.builtins.nameOf(value.callee) === "assert";
      const message = isAssert && value.args[1] && unwrap(value.args[1]);
      if (message && (message.kind === "Call" || message.kind === "Binary" || message.kind === "Table")) {
        ctx.report(message, "This message is computed even when the assertion holds.");
      }
    }
  },
});
