/** Colours, and source text made fit for a terminal. */

import { displayWidth } from "../../format/width.ts";
import { printable } from "../printable.ts";
import type { Finding } from "./findings.ts";

const CODES = { error: "1;31", warning: "1;33", information: "1;34", hint: "1;36", bold: "1", faint: "2" } as const;

export type Paint = (style: keyof typeof CODES, text: string) => string;

export const NO_PAINT: Paint = (_, text) => text;

/** `auto` colours a terminal, and follows `NO_COLOR` and `FORCE_COLOR`. */
export function paintFor(when: "auto" | "always" | "never"): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== "" && FORCE_COLOR !== "0";
  const isWanted = !NO_COLOR && (isForced || (process.stdout.isTTY && TERM !== "dumb"));
  return when === "always" || (when === "auto" && isWanted)
    ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m`
    : NO_PAINT;
}

/** Of a longer line, such as minified code, only the part around the finding is shown. */
const MAX_EXCERPT = 160;

export interface Excerpt {
  readonly line: string;
  /** The blanks before the carets, and the carets. */
  readonly indent: string;
  readonly carets: string;
}

export function excerptOf({ source, range: { start, end } }: Finding): Excerpt {
  const from = source.length > MAX_EXCERPT ? Math.max(0, start.character - MAX_EXCERPT / 4) : 0;
  const to = Math.min(source.length, from + MAX_EXCERPT);
  const markEnd = Math.min(end.line === start.line ? end.character : to, to);
  const before = printable((from > 0 ? "..." : "") + source.slice(from, start.character));
  const marked = printable(source.slice(start.character, markEnd));
  return {
    line: before + marked + printable(source.slice(markEnd, to)) + (to < source.length ? "..." : ""),
    indent: " ".repeat(displayWidth(before)),
    carets: "^".repeat(Math.max(1, displayWidth(marked))),
  };
}
