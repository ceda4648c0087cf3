/** Writing names and values as Lua. */
import type { MemberKey } from "../index/assignments.ts";
import { KEYWORDS as RESERVED } from "../syntax/lexer/tokens.ts";

/** With `goto`, which the lexer leaves to the parser. */
export const KEYWORDS: ReadonlySet<string> = new Set([...RESERVED.keys(), "goto"]);

export function isName(key: MemberKey): boolean {
  return typeof key === "string" && /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/.test(key) && !KEYWORDS.has(key);
}

/** The content of a string between quotes of one kind. */
export function escapeString(value: string, quote: string): string {
  return value.replace(/[\\"'\p{Cc}]/gu, (char) => {
    if (char === "\\" || char === quote) return `\\${char}`;
    if (char === '"' || char === "'" || char > "\x7f") return char;
    return char === "\n" ? "\\n" : char === "\t" ? "\\t" : `\\${String(char.charCodeAt(0)).padStart(3, "0")}`;
  });
}

export function literalOf(value: string | number | boolean): string {
  return typeof value === "string" ? `"${escapeString(value, '"')}"` : String(value);
}
