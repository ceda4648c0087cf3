/** Lines of source text, found from an offset without reading the rest of the file. */
import type { FormatOptions } from "./options.ts";
import { indentationWidth } from "./width.ts";

const LINE_ENDINGS = { LF: "\n", CRLF: "\r\n", CR: "\r" } as const;

function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text[start - 1])) start--;
  return start;
}

export function lineEndOf(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text[end])) end++;
  return end;
}

/** Whether only indentation stands before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || isLineBreak(text[start - 1]);
}

/** Whether only spaces stand after the offset on its line. */
export function endsLine(text: string, offset: number): boolean {
  let end = offset;
  while (text[end] === " " || text[end] === "\t") end++;
  return end === text.length || isLineBreak(text[end]);
}

/** The indentation of the line that holds the offset, in columns. */
export function lineIndentOf(text: string, offset: number, tabWidth: number): number {
  const start = lineStartOf(text, offset);
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return indentationWidth(text.slice(start, end), tabWidth);
}

/** From 1. */
export function lineNumberOf(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** The configured line ending, or else that of the first line. */
export function lineEndingFor(text: string, { endOfLine }: FormatOptions): string {
  return endOfLine === "Preserve" ? (/\r\n?|\n/.exec(text)?.[0] ?? "\n") : LINE_ENDINGS[endOfLine];
}
