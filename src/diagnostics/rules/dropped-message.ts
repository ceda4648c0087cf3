/** `assert` or `error` called as if it joined or formatted its arguments. */

import { GLOBAL_PATH } from "../../index/paths.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { callsLibrary } from "../facts/origins.ts";
import { defineRule } from "../rule.ts";
import { faultyCall } from "../typed/calls.ts";

const PLACEHOLDER = /%[sdq]/;
/** The end of a text that leads up to a value. */
const OPEN_END = /[:=] ?$|\w $/;

/** Where each function takes its message, and what becomes of the argument after it. */
const TAKERS: ReadonlyMap<string, { position: number; fate: string }> = new Map([
  ["assert", { position: 1, fate: "`assert` ignores this. It does not become part of the message." }],
  [
    "error",
    {
      position: 0,
      fate: "The second argument of `error` is a stack level, and is not added to the message. Anything but a number raises another error in its place.",
    },
  ],
]);

export const droppedMessage = defineRule({
  code: "dropped-message",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A value follows the message of `assert` or `error`, and the message has a `%s` or ends in a colon or a space. " +
      "Neither joins or formats its arguments: `assert` leaves the value out, and `error` takes it for a stack level.",
    wrong: 'local layout, name = ...\nassert(layout, "unknown layout: ", name)',
    right: 'local layout, name = ...\nassert(layout, "unknown layout: " .. tostring(name))',
  },
  on: ["Call"],
  check(ctx, call): void {
    const { args } = call;
    if (args.length < 2 || (args[0]!.kind !== "String" && args[1]!.kind !== "String")) return;
    const name = ctx.model.builtins.nameOf(call.callee) ?? "";
    const taker = TAKERS.get(name);
    const [message, value, ...others] = taker ? args.slice(taker.position) : [];
    if (!taker || message?.kind !== "String" || !value) return;
    // A level that is written out is meant, and one of a wrong type is reported as a mismatch.
    if (taker.position === 0 && (value.kind === "Number" || faultyCall(ctx, call))) return;
    const isFormat = PLACEHOLDER.test(message.value);
    if ((!isFormat && !OPEN_END.test(message.value)) || !callsLibrary(ctx, call)) return;
    // A project may have put a function that does format in its place.
    if (ctx.db.tables.writersOf(GLOBAL_PATH, name).some(({ placement }) => placement.origin === "main")) return;
    const gap = { start: message.end, end: value.start };
    const close = insert((others.at(-1) ?? value).end, ")");
    const fix = isFormat
      ? editFix("Format the message", insert(message.start, "("), replace(gap, "):format("), close)
      : editFix("Join it to the message", replace(gap, " .. tostring("), close);
    ctx.report(value, taker.fate, {
      fixes: () => (isFormat || others.length === 0 ? [fix] : []),
    });
  },
});
