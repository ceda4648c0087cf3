/** The types that a literal pattern or pack format yields. */
import { INTEGER, NUMBER, STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";

/** One type for each capture, in the order in which they open; undefined if the pattern is malformed. */
export function captureTypes(pattern: string): Type[] | undefined {
  const captures: Type[] = [];
  let open = 0;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "%") {
      const escaped = pattern[++index];
      if (escaped === undefined) return undefined;
      if (escaped === "b") index += 2;
    } else if (char === "[") {
      index = endOfSet(pattern, index);
      if (index < 0) return undefined;
    } else if (char === "(") {
      captures.push(pattern[index + 1] === ")" ? INTEGER : STRING);
      open++;
    } else if (char === ")" && --open < 0) {
      return undefined;
    }
  }
  return open === 0 ? captures : undefined;
}

/** The position of the `]` that closes the set opened at `start`, or -1. Its first character never closes it. */
export function endOfSet(pattern: string, start: number): number {
  let index = pattern[start + 1] === "^" ? start + 2 : start + 1;
  do index += pattern[index] === "%" ? 2 : 1;
  while (index < pattern.length && pattern[index] !== "]");
  return index < pattern.length ? index : -1;
}

/** One type for each value of a `string.pack` format; undefined if it has an unknown option. */
export function unpackedTypes(format: string): Type[] | undefined {
  const types: Type[] = [];
  // `X` aligns to the option after it, which then yields nothing.
  for (const [option] of format.replace(/X.\d*/g, "").matchAll(/\D/g)) {
    if ("bBhHiIlLjJT".includes(option)) types.push(INTEGER);
    else if ("fdn".includes(option)) types.push(NUMBER);
    else if ("szc".includes(option)) types.push(STRING);
    else if (!"<>=!x ".includes(option)) return undefined;
  }
  return types;
}
