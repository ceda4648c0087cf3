/** Lua patterns that raise an error when they are used. */

import { isMultiValued } from "../../index/assignments.ts";
import { endOfSet } from "../../infer/calls/patterns.ts";
import { isExpectedToFail, stringCallOf, stringLiteralOf } from "../facts/string-calls.ts";
import { defineRule } from "../rule.ts";

const MAX_CAPTURES = 32;

export const malformedPattern = defineRule({
  code: "malformed-pattern",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A literal pattern of `find`, `match`, `gmatch` or `gsub` is malformed, or a replacement names a capture " +
      "that the pattern lacks.",
    wrong: 'print(string.match("f(x)", "(%w+)("))',
    right: 'print(string.match("f(x)", "(%w+)%("))',
  },
  on: ["Call"],
  check(ctx, call): void {
    const search = stringCallOf(ctx, call, ["find", "match", "gmatch", "gsub"]);
    if (!search) return;
    const { name, args } = search;
    const [subject, written, third, isPlain] = args;
    const pattern = stringLiteralOf(ctx, written);
    if (!subject || !written || !pattern || isExpectedToFail(ctx, call)) return;
    // `find` searches for plain text if it is told to, or if the pattern has no special character.
    if (name === "find" && (isPlain || (third && isMultiValued(third)) || !/[\^$*+?.([%-]/.test(pattern.value))) return;
    const captures = countCaptures(pattern.value);
    if (typeof captures === "string") {
      ctx.report(written, `This pattern is malformed: ${captures}.`);
      return;
    }
    const replacement = name === "gsub" ? stringLiteralOf(ctx, third) : undefined;
    const fault = replacement && faultInReplacement(replacement.value, captures, ctx.settings.runtime.version);
    if (fault) ctx.report(third!, fault);
  },
});

/** The number of captures, or what is wrong. */
function countCaptures(pattern: string): number | string {
  const open: number[] = [];
  let count = 0;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "(") open.push(++count);
    else if (char === ")" && open.pop() === undefined) return "a `)` closes no capture. Write `%)` for the character";
    else if (char === "[" && (index = endOfSet(pattern, index)) < 0)
      return "a `[` is never closed. Write `%[` for the character";
    else if (char === "%") {
      const fault = faultInEscape(
        pattern,
        ++index,
        (capture) => capture >= 1 && capture <= count && !open.includes(capture),
      );
      if (fault) return fault;
      if (pattern[index] === "b") index += 2;
    }
  }
  if (open.length > 0) return "a `(` is never closed. Write `%(` for the character";
  return count > MAX_CAPTURES ? `it has more than ${MAX_CAPTURES} captures` : count;
}

function faultInEscape(pattern: string, index: number, isCaptured: (capture: number) => boolean): string | undefined {
  const escaped = pattern[index];
  if (escaped === undefined) return "it ends in `%`. Write `%%` for the character";
  if (escaped === "b" && index + 2 >= pattern.length) return "`%b` needs two characters after it";
  if (escaped === "f" && pattern[index + 1] !== "[") return "`%f` needs a set after it";
  return /\d/.test(escaped) && !isCaptured(Number(escaped)) ? `\`%${escaped}\` names no finished capture` : undefined;
}

function faultInReplacement(replacement: string, captures: number, version: string): string | undefined {
  for (const [whole, escaped = ""] of replacement.matchAll(/%(.?)/gs)) {
    if (/\d/.test(escaped)) {
      if (Number(escaped) > Math.max(captures, 1)) return `\`${whole}\` names no capture: the pattern has ${captures}.`;
    } else if (escaped !== "%" && version !== "Lua 5.1" && version !== "LuaJIT") {
      return "In a replacement, `%` must be followed by a digit or by another `%`.";
    }
  }
  return undefined;
}
