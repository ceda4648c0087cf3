/** Lines and whitespace, for rules that read them and for fixes that should leave tidy text. */

import type { TextEdit } from "../format/edits.ts";
import type { Block, Span, Statement } from "../syntax/ast.ts";
import type { LineIndex } from "../syntax/line-index.ts";
import { insert } from "./diagnostic.ts";
import type { FileContext } from "./rule.ts";

export function lineText(lines: LineIndex, line: number): string {
  return lines.text.slice(lines.lineStart(line), lines.lineEnd(line));
}

export function textOf(ctx: FileContext, span: Span): string {
  return ctx.model.textOf(span);
}

/** A new line above `line`, with its indentation and the file's line ending. */
export function insertLine(lines: LineIndex, line: number, content: string): TextEdit {
  const indent = /^[ \t]*/.exec(lineText(lines, line))![0];
  const ending = /\r\n|\r|\n/.exec(lines.text)?.[0] ?? "\n";
  const isPastEnd = line >= lines.lineCount;
  return insert(lines.lineStart(line), isPastEnd ? ending + content : indent + content + ending);
}

/** The first line of a file that is neither a shebang nor a `@meta` tag. */
export function firstFreeLine(lines: LineIndex): number {
  let line = lines.text.startsWith("#") ? 1 : 0;
  if (/^---\s*@meta\b/.test(lineText(lines, line))) line++;
  return line;
}

/** Deletes a statement, with its line if it has that to itself. */
export function removeStatement({ text, lines }: FileContext, statement: Span): TextEdit {
  const last = lines.lineOf(statement.end);
  const lineStart = lines.lineStart(lines.lineOf(statement.start));
  const before = text.slice(lineStart, statement.start);
  const after = text.slice(statement.end, lines.lineEnd(last));
  const isAlone = before.trim() === "" && /^\s*;?\s*$/.test(after);
  if (isAlone) return { start: lineStart, end: lines.lineStart(last + 1), text: "" };
  const end = statement.end + /^[ \t]*;?[ \t]*/.exec(after)![0].length;
  // In `a=b::label::c()`, two names would become one.
  const isTight = /\S$/.test(before) && /\S/.test(text.charAt(end));
  return { start: statement.start, end, text: isTight ? " " : "" };
}

/**
 * Whether a comment stands in a statement, on its lines or on the line above. Deleting the statement would lose that
 * comment, or leave it to describe the next one.
 */
export function isCommented({ model, lines }: FileContext, { start, end }: Span): boolean {
  const from = lines.lineStart(Math.max(lines.lineOf(start) - 1, 0));
  const to = lines.lineEnd(lines.lineOf(end));
  return model.chunk.commentRanges.some((comment) => from < comment.end && comment.start < to);
}

/** Whether the statements on both sides of one would run together without it, as `a = b` and `(c)()` do. */
export function separatesStatements({ text }: FileContext, statement: Statement): boolean {
  const { statements } = statement.parent as Block;
  const next = statements[statements.indexOf(statement) + 1];
  return next !== undefined && text[next.start] === "(";
}

/** The keyword that starts a statement, so that a report does not underline all of its body. */
export function keywordOf({ start }: Span, keyword: string): Span {
  return { start, end: start + keyword.length };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
