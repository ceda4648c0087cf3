/** `assert` called as if it joined or formatted its arguments. */

import { editFix, insert, replace } from "../diagnostic.ts";
import { callsLibrary } from "../facts/origins.ts";
import { defineRule } from "../rule.ts";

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
      "A value follows the message of `assert`, and the message has a `%s` or ends in a colon or a space. `assert` " +
      "neither joins nor formats its arguments, so the value is left out.",
    wrong: 'local layout, name = ...\nassert(layout, "unknown layout: ", name)',
    right: 'local layout, name = ...\nassert(layout, "unknown layout: " .. tostring(name))',
  },
  on: ["Call"],
  check(ctx, call): void {
    if (call.args.length < 3) return;
    const [, message, value, ...others] = call.args;
    if (message?.kind !== "String" || !value || ctx.model.builtins.nameOf(call.callee) !== "assert") return;
    const isFormat = PLACEHOLDER.test(message.value);
    if ((!isFormat && !OPEN_END.test(message.value)) || !callsLibrary(ctx, call)) return;
    const gap = { start: message.end, end: value.start };
    const close = insert((others.at(-1) ?? value).end, ")");
    const fix = isFormat
      ? editFix("Format the message", insert(message.start, "("), replace(gap, "):format("), close)
      : editFix("Join it to the message", replace(gap, " .. tostring("), close);
    ctx.report(value, "`assert` ignores this. It does not become part of the message.", {
      fixes: () => (isFormat || others.length === 0 ? [fix] : []),
    });
  },
});
