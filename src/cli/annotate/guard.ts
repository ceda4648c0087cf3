/** The check that annotating has added lines of tags and done nothing else. It shares no decision with what wrote them. */
import type { TextEdit } from "../../format/edits.ts";
import { differenceInCode } from "../../format/guard.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { parse } from "../../syntax/parse.ts";

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** One edit for each added line; or else what has changed besides, as a noun phrase. */
export function addedLines(before: string, after: string, dialect: Dialect): TextEdit[] | string {
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const [line] of after.matchAll(LINES)) {
    if (before.startsWith(line, offset)) offset += line.length;
    else if (/^[ \t]*--- ?@/.test(line)) edits.push({ start: offset, end: offset, text: line });
    else return `the line \`${line.trim().slice(0, 40)}\``;
  }
  if (offset < before.length) return "the end of the file";
  return differenceInCode(parse(before, dialect), parse(after, dialect)) ?? edits;
}
