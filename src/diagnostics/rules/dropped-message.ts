/** `error` and `assert` called as if they joined or formatted their arguments. */

import type { Expr } from "../../syntax/ast.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { callsLibrary, kindOfType } from "../facts/origins.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";

const PLACEHOLDER = /%[sdq]/;
/** The end of a text that leads up to a value. */
const OPEN_END = /[:=] ?$|\w $/;

export const droppedMessage = defineRule({
  code: "dropped-message",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A value follows the message of `error` or `assert`, and the message has a `%s` or ends in a colon or a space. " +
      "Neither function joins or formats its arguments: `assert` leaves the value out, and `error` takes it for a " +
      "stack level.",
    wrong: 'local layout = ...\nerror("unknown layout: ", layout)',
    right: 'local layout = ...\nerror("unknown layout: " .. tostring(layout))',
  },
  on: ["ExprStatement", "Return"],
  check(ctx, statement): void {
    const call = statement.kind === "Return" ? statement.values[0] : statement.expr;
    if (call?.kind !== "Call" || call.args.length < 2) return;
    const name = ctx.model.builtins.nameOf(call.callee);
    if (name !== "error" && name !== "assert") return;
    const [message, value, ...others] = call.args.slice(name === "error" ? 0 : 1);
    if (message?.kind !== "String" || !value) return;
    const isFormat = PLACEHOLDER.test(message.value);
    if (!isFormat && !OPEN_END.test(message.value)) return;
    if (!callsLibrary(ctx, call)) return;
    // `param-type-mismatch` reports a level that is known to be of another kind.
    if (name === "error" && isOfKnownKind(ctx, value)) return;
    const consequence =
      name === "error"
        ? "`error` takes this for a stack level, and fails unless it is a number"
        : "`assert` ignores this";
    const gap = { start: message.end, end: value.start };
    const format = [insert(message.start, "("), replace(gap, "):format("), insert(call.args.at(-1)!.end, ")")];
    const join = [replace(gap, " .. tostring("), insert(value.end, ")")];
    ctx.report(value, `${consequence}. It does not become part of the message.`, {
      fixes: () =>
        isFormat
          ? [editFix("Format the message", ...format)]
          : others.length === 0
            ? [editFix("Join it to the message", ...join)]
            : [],
    });
  },
});

function isOfKnownKind(ctx: FileContext, value: Expr): boolean {
  const kind = kindOfType(ctx, certainTypeOf(ctx, value));
  return kind !== undefined && (kind !== "number" || value.kind === "Number");
}
