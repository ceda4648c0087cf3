/** The spelling of comments. Their words are never changed or wrapped; only the spacing around a few marks is. */
import { type TagRow, tagRows } from "./doc-tags.ts";
import type { Comment } from "./model/nodes.ts";
import type { FormatOptions } from "./options.ts";
import { displayWidth } from "./width.ts";

/** A comment that ends a line of code. */
export function spellComment(comment: Comment, options: FormatOptions): string {
  return spellCommentRun([comment], options)[0]!;
}

/** The text of each of some successive comments. Tags of one kind align within a stretch of adjacent lines. */
export function spellCommentRun(comments: readonly Comment[], options: FormatOptions): string[] {
  const texts = comments.map(({ text, isAsWritten }) => (isAsWritten ? text : spaceDashes(trimEnd(text), options)));
  if (!options.respacesTags) return texts;
  const groups = new Map<string, Map<number, TagRow>>();
  let stretch = 0;
  let isInCodeBlock = false;
  for (const [index, { text, tag, isLong, newlines }] of comments.entries()) {
    if (newlines > 1) stretch++;
    if (/^---?\s*```/.test(text)) isInCodeBlock = !isInCodeBlock;
    if (!tag || isLong || isInCodeBlock || !/^---\s*@/.test(text)) continue;
    for (const [line, row] of tagRows(tag, options).entries()) {
      if (row === "as written") texts[index + line] &&= trimEnd(comments[index + line]!.text);
      if (typeof row !== "object" || comments[index + line]?.isLong !== false) continue;
      const key = row.group === undefined ? `${index} ${line}` : `${line === 0 ? stretch : `${index}:`} ${row.group}`;
      groups.set(key, (groups.get(key) ?? new Map<number, TagRow>()).set(index + line, row));
    }
  }
  for (const rows of groups.values()) {
    const widths: number[] = [];
    for (const { cells } of rows.values()) {
      for (const [column, cell] of cells.entries()) widths[column] = Math.max(widths[column] ?? 0, displayWidth(cell));
    }
    for (const [index, row] of rows) texts[index] = joinCells(row, widths);
  }
  return texts;
}

function joinCells({ cells, description }: TagRow, widths: readonly number[]): string {
  const padded = cells.flatMap((cell, column) =>
    widths[column] === 0 ? [] : cell + " ".repeat(widths[column]! - displayWidth(cell)),
  );
  return trimEnd([...padded, description].join(" "));
}

/** Only what Lua takes for space: a comment may end in any other character on purpose. */
function trimEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

/**
 * Adds or removes the space after `--` or `---`. A rule of dashes stays, and so does a comment whose first mark
 * means something to some tool: `--!strict`, `--#region`, `---|`, and the `---[[` and `--]]` that switch code on and off.
 */
function spaceDashes(text: string, options: FormatOptions): string {
  const [, dashes, rest] = /^(---?)(?!-) ?([^\s!#|[\]-].*)$/s.exec(text) ?? [];
  if (rest === undefined) return text;
  if (dashes === "--") return options.spaceAfterCommentDash && rest[0] !== "@" ? `-- ${rest}` : text;
  if (rest[0] === "@" || !options.respacesDescriptions) return text;
  return `---${options.spaceAfterDescriptionDash ? " " : ""}${rest}`;
}
