/** Turns pasted JSON into a table constructor. It goes token by token, so the layout, the order and the digits stay. */
import { replace } from "../../diagnostics/diagnostic.ts";
import { isName, literalOf } from "../lua-text.ts";
import type { Refactor } from "./refactoring.ts";

/** A string, with its colon if it is a key; or another token that Lua spells differently. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:[ \t]*)?|[[\]]|null/g;
const SPELLINGS: Readonly<Record<string, string>> = { "[": "{", "]": "}", null: "nil" };

export const convertJson: Refactor = (_db, { text }, node, selection) => {
  const json = text.slice(selection.start, selection.end);
  const isQuoted = node.kind === "String" && node.start < selection.start;
  // In `t["key"]` the brackets are Lua's own.
  if (isQuoted || node.kind === "Index" || node.parent?.kind === "Index" || !isJsonContainer(json)) return undefined;
  const lua = json.replace(TOKEN, (token, quoted: string | undefined, colon: string | undefined) => {
    if (quoted === undefined) return SPELLINGS[token]!;
    const value: string = JSON.parse(quoted);
    if (colon === undefined) return literalOf(value);
    // Only LuaJIT takes other scripts in a name.
    return `${isName(value) && /^\w+$/.test(value) ? value : `[${literalOf(value)}]`} = `;
  });
  return lua === json
    ? undefined
    : { title: "Convert the JSON to Lua", kind: "rewrite", edits: [replace(selection, lua)] };
};

function isJsonContainer(text: string): boolean {
  try {
    return /^[[{]/.test(text) && typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}
