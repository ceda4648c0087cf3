/** What a single comment is to the doc parser: the start of a tag, a line that may continue one, or neither. */
import type { GreenToken } from "../green.ts";
import { SyntaxKind as K } from "../kind.ts";
import { closingLongBracket, longBracketWidth } from "../lexer/chars.ts";

/** A comment of a run, with absolute offsets. */
export interface CommentLine {
  readonly start: number;
  readonly end: number;
  /** The text between the dashes or long brackets. */
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly role: "tag" | "unionLine" | "prose" | "foreign";
}

const TAG_START = /^(?:---|--\[=*\[(?:---)?)(?=[ \t]*@[A-Za-z_[<])/;
const UNION_LINE = /^---[ \t]*\|/;
/** A row of a Markdown table, or a line that starts with a Vim help link. */
const PROSE_WITH_BARS = /^---[ \t]*\|[^#"'`]*\|\s*$|^---[ \t]+\|(?:[^\s|"']+\||'\w+'\|(?!\s*["'])[\s.,:;)]|.*\|\s*$)/;

export function startsTag({ text }: GreenToken): boolean {
  return text.includes("@") && TAG_START.test(text);
}

export function classifyComment(token: GreenToken, start: number): CommentLine {
  const { text } = token;
  const end = start + text.length;
  const opening = TAG_START.exec(text)?.[0];
  if (opening !== undefined) {
    const bracket = token.kind === K.LongComment ? longBracketWidth(text, 2) : 0;
    const closing = bracket > 0 && text.endsWith(closingLongBracket(bracket)) ? bracket : 0;
    return { start, end, contentStart: start + opening.length, contentEnd: end - closing, role: "tag" };
  }
  if (!text.startsWith("---")) return { start, end, contentStart: end, contentEnd: end, role: "foreign" };
  const role = UNION_LINE.test(text) && !PROSE_WITH_BARS.test(text) ? "unionLine" : "prose";
  return { start, end, contentStart: start + "---".length, contentEnd: end, role };
}
