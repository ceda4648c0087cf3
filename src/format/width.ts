/** How many columns text takes on screen: East Asian wide characters and emoji take two, combining marks none. */
import { eastAsianWidth } from "get-east-asian-width";
import type { FormatOptions } from "./options.ts";

const ZERO_WIDTH = /^[\p{Mn}\p{Me}\p{Cf}]/u;
const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;

let graphemes: Intl.Segmenter | undefined;

/** StyLua takes the length in UTF-8 for the width. For both, text with a line break is infinitely wide. */
export function widthFunctionFor({ layout }: FormatOptions): (text: string) => number {
  return layout === "stylua" ? byteWidth : displayWidth;
}

export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  if (/[\r\n]/.test(text)) return Number.POSITIVE_INFINITY;
  graphemes ??= new Intl.Segmenter("en");
  let width = 0;
  // The segmenter is slow, and quadratic on long text, so it sees only the runs that need it.
  for (const [run] of text.matchAll(/[ -~]{1,4096}|[^ -~]{1,256}/gu)) {
    if (isPlain(run)) width += run.length;
    else for (const { segment } of graphemes.segment(run)) width += graphemeWidth(segment);
  }
  return width;
}

function byteWidth(text: string): number {
  if (isPlain(text)) return text.length;
  return /[\r\n]/.test(text) ? Number.POSITIVE_INFINITY : new TextEncoder().encode(text).length;
}

/** The columns of leading spaces and tabs. */
export function indentationWidth(indentation: string, tabWidth: number): number {
  let width = 0;
  for (const character of indentation) width += character === "\t" ? tabWidth - (width % tabWidth) : 1;
  return width;
}

/** ASCII on one line. */
function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f || code === 0x0a || code === 0x0d) return false;
  }
  return true;
}

function graphemeWidth(grapheme: string): number {
  if (ZERO_WIDTH.test(grapheme)) return 0;
  return EMOJI.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0)!);
}
