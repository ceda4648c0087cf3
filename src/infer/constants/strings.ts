/** The functions of Lua's string library that code builds names with, applied to known values. */
import { endOfSet } from "../calls/patterns.ts";

/** `null` is Lua's nil. */
export type Scalar = string | number | boolean | null;

/** The replacement of `gsub` may be a function. Undefined is a result that is not known. */
export type Argument = Scalar | ((capture: string) => Scalar | undefined);

/** The first result of `string[name](subject, ...args)`; undefined if it is not worked out here. */
export function applyStringFunction(name: string, subject: string, args: readonly Argument[]): Scalar | undefined {
  const [first, second, third] = args;
  switch (name) {
    case "lower":
      return subject.replace(/[A-Z]+/g, (run) => run.toLowerCase());
    case "upper":
      return subject.replace(/[a-z]+/g, (run) => run.toUpperCase());
    case "len":
      return isAscii(subject) ? subject.length : undefined;
    case "sub":
      return substring(subject, first, second ?? -1);
    case "format":
      return format(subject, args);
    case "match": {
      const found = args.length === 1 ? regExpOf(first, subject, "")?.exec(subject) : undefined;
      return found && (found[1] ?? found[0]);
    }
    case "gsub":
      return replace(subject, first, second, third ?? Number.POSITIVE_INFINITY);
    default:
      return undefined;
  }
}

/** The captures of each round of `gmatch`. */
export function allMatches(subject: string, pattern: string): string[][] | undefined {
  const expression = pattern.startsWith("^") ? undefined : regExpOf(pattern, subject, "g");
  return expression && Array.from(subject.matchAll(expression), (found) => found.slice(found.length > 1 ? 1 : 0));
}

/** Lua counts bytes, and JavaScript does not. */
function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

function substring(subject: string, from: Argument | undefined, to: Argument): string | undefined {
  if (typeof from !== "number" || typeof to !== "number" || !isAscii(subject)) return undefined;
  const fromStart = (position: number): number => (position < 0 ? subject.length + position + 1 : position);
  return subject.slice(Math.max(fromStart(from), 1) - 1, Math.max(fromStart(to), 0));
}

function format(template: string, args: readonly Argument[]): string | undefined {
  const rest = [...args];
  let isKnown = true;
  const text = template.replace(/%(.?)/gs, (_, conversion: string) => {
    if (conversion === "%") return "%";
    const value = rest.shift();
    const isText = conversion === "s" && typeof value === "string";
    isKnown &&= isText || (/[sdi]/.test(conversion) && Number.isInteger(value));
    return String(value);
  });
  return isKnown ? text : undefined;
}

function replace(
  subject: string,
  pattern: Argument | undefined,
  replacement: Argument | undefined,
  limit: Argument,
): string | undefined {
  const expression = regExpOf(pattern, subject, "g");
  if (!expression || typeof limit !== "number") return undefined;
  let text = "";
  let end = 0;
  for (const found of [...subject.matchAll(expression)].slice(0, limit)) {
    // The versions of Lua disagree on an empty match right after another.
    if (found[0] === "" && found.index === end && end > 0) return undefined;
    const captured = (index: number): string => found[index] ?? found[0];
    const given =
      typeof replacement === "string"
        ? replacement.replace(/%(.)/gs, (_, char: string) => (/\d/.test(char) ? captured(Number(char)) : char))
        : typeof replacement === "function" && found.length <= 2
          ? replacement(captured(1))
          : undefined;
    if (typeof given !== "string") return undefined;
    text += subject.slice(end, found.index) + given;
    end = found.index + found[0].length;
  }
  return text + subject.slice(end);
}

const CLASSES: Readonly<Record<string, string>> = {
  a: "A-Za-z",
  d: "0-9",
  l: "a-z",
  p: "!-/:-@\\[-`{-~",
  s: " \\t-\\r",
  u: "A-Z",
  w: "A-Za-z0-9",
  x: "0-9A-Fa-f",
};

const REPEATS: Readonly<Record<string, string>> = { "*": "*", "+": "+", "?": "?", "-": "*?" };

/** Each repeat can multiply the steps of a match by the length of the subject. */
const MAX_MATCH_STEPS = 2e8;

/** Undefined for a pattern that is malformed, could take long, or uses what regular expressions lack. */
function regExpOf(pattern: Argument | undefined, subject: string, flags: string): RegExp | undefined {
  if (typeof pattern !== "string" || !isAscii(subject) || pattern.includes("()")) return undefined;
  let source = "";
  let repeats = 0;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at]!;
    const isAnchor = (char === "^" && at === 0) || (char === "$" && at === pattern.length - 1);
    if (isAnchor || char === "(" || char === ")") {
      source += char;
      continue;
    }
    const end = char === "[" ? endOfSet(pattern, at) : char === "%" ? at + 1 : at;
    const item = end < 0 || end >= pattern.length ? undefined : itemOf(pattern.slice(at, end + 1));
    if (item === undefined) return undefined;
    const repeat = REPEATS[pattern[end + 1] ?? ""];
    source += item + (repeat ?? "");
    at = repeat ? end + 1 : end;
    if (repeat) repeats++;
  }
  if (Math.max(subject.length, 2) ** (repeats + 1) > MAX_MATCH_STEPS) return undefined;
  try {
    return new RegExp(source, `${flags}s`);
  } catch {
    return undefined;
  }
}

/** What matches one character. */
function itemOf(item: string): string | undefined {
  if (item === ".") return item;
  const negated = /^%[A-Z]$/.test(item) ? `[^${item.toLowerCase()}]` : item;
  const isSet = negated.startsWith("[");
  const isNegated = negated.startsWith("[^");
  let isKnown = true;
  const inside = (isSet ? negated.slice(isNegated ? 2 : 1, -1) : negated).replace(/%?./gs, (part) => {
    if (/^%\w/.test(part)) isKnown &&= part[1]! in CLASSES;
    return part === "-" || /^\w$/.test(part) ? part : (part.length > 1 && CLASSES[part[1]!]) || `\\${part.at(-1)}`;
  });
  return isKnown ? `[${isNegated ? "^" : ""}${inside}]` : undefined;
}
