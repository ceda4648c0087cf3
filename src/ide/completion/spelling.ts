/** Writing names and values as Lua. */
import type { MemberKey } from "../../index/assignments.ts";

export const KEYWORDS: ReadonlySet<string> = new Set(
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  ),
);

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
