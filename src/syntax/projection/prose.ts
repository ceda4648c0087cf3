/** Turns comment text into lines of description. */
import type { Identifier } from "../ast.ts";
import type { DocLine } from "../doc-ast.ts";
import { Char, closingLongBracket, longBracketWidth } from "../lexer/chars.ts";

export function lineCommentProse(text: string, start: number): DocLine {
  let dashes = 2;
  while (text.charCodeAt(dashes) === Char.Minus) dashes++;
  return { text: text.slice(dashes), start: start + dashes, isStrict: dashes === 3 && text[0] === "-" };
}

/** Blank lines at either end are left out, and so are the dashes of a closing `--]]`. */
export function longCommentProse(text: string, start: number): DocLine[] {
  const bracket = text[0] === "-" ? longBracketWidth(text, 2) : 0;
  const closer = bracket > 0 ? closingLongBracket(bracket) : "*/";
  let from = 2 + bracket;
  let to = text.endsWith(closer) ? text.length - closer.length : text.length;
  const isStrict = text[from] === "-" && text[from + 1] !== "-";
  while (from < to && text[from] === "-") from++;
  while (to > from && text[to - 1] === "-") to--;
  return splitLines(text.slice(from, to), start + from, isStrict);
}

function splitLines(text: string, start: number, isStrict: boolean): DocLine[] {
  const lines: DocLine[] = [];
  for (const match of text.trimEnd().matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const line = match[1] ?? "";
    const isPadding = match[0] === "" || (lines.length === 0 && line.trim() === "");
    if (!isPadding) lines.push({ text: line, start: start + match.index, isStrict });
  }
  return lines;
}

const REMARK_MARKER = /^(?:#|@|--+|[-:](?=\s))?\s*/;

/** The text after a tag's content, without the `#`, `@` or dashes that may lead it. */
export function remarkProse({ text, start }: Identifier): DocLine[] {
  if (text === "") return [];
  const marker = REMARK_MARKER.exec(text)?.[0].length ?? 0;
  return splitLines(text.slice(marker), start + marker, true);
}
