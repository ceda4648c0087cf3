/**
 * Makes Markdown that holds users' comments inert: HTML shows as text, and a link leads only to a page or a file.
 *
 * Code is left alone where every renderer is sure to take it for code. Whether an indented block is code depends on
 * the lists around it, which are not parsed here, so in such a block only what could act is escaped.
 */
import { closesFence, openingFence } from "./markdown.ts";

/** What a renderer would take for a tag, a comment or a declaration. `table<K, V>` is none. */
const ANY_TAG = /<(?=[!?]|\/?[a-z][a-z\d-]*(?:[\s/>]|$))/gi;
/** All of those but a bare tag that does nothing, such as `<CR>`. */
const ACTIVE_TAG =
  /<(?=[!?]|\/?(?:script|style|pre|textarea|title|xmp|plaintext|template|iframe|object|embed|svg|math|form|no\w+)>|\/?[a-z][a-z\d-]*(?:[\s/]|$))/gi;

/** `:` ends a scheme, and `&` or `\` may spell one. Each expression matches the character that makes the link. */
const UNSAFE_TARGET = String.raw`(?!(?:https?|mailto|file|untitled):|data:image/(?:png|gif|jpeg|webp)[;,])[^\s/?#:&\\()]*[:&\\]`;
const UNSAFE_LINK = new RegExp(String.raw`(?<=\])[(:](?=[\s>]*(?:<\s*)?(?![<\s>])${UNSAFE_TARGET})`, "gi");
const UNSAFE_AUTOLINK = /<(?!(?:https?|mailto|file):)(?=[a-z][a-z\d+.-]+:)/gi;

/** The HTML that we write ourselves: an anchor on a line of its own, and a break within a line. */
const ANCHOR = /^<a id="[^"<>]*"><\/a>$/;
const BREAK = /^<br ?\/?>/i;

const CONTAINER_MARKS = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/;

/** An escape, a code span, a stray backtick, or a part of a link in which a backtick would open no span. */
const INLINE = /\\.|(`+)(?!`).*?(?<!`)\1(?!`)|`+|\](?:\((?![^()\s`"'<]*\))|[:[])|<[a-z][a-z\d+.-]*[:@][^\s<>]*`/gi;

/** How a stretch of text is treated: left alone, escaped only where it could act, or escaped wherever it is HTML. */
type Zone = "code" | "probably-code" | "prose";

export function inertMarkdown(markdown: string): string {
  if (!/<|\][(:]/.test(markdown)) return markdown;
  const lines = markdown.split(/\r\n?|\n/);
  const text = lines.join("\n");
  const zones = zonesOf(lines);
  const escapes = new Map<number, string>();
  const mark = (pattern: RegExp, applies: (zone: Zone, at: number) => boolean): void => {
    for (const { 0: char, index } of text.matchAll(pattern)) {
      if (applies(zones[index]!, index)) escapes.set(index, char === "<" ? "&lt;" : `\\${char}`);
    }
  };
  const isBreak = (at: number): boolean =>
    BREAK.test(text.slice(at, at + 6)) && /[a-z|`][^\n]*$/i.test(text.slice(Math.max(at - 80, 0), at));
  mark(ANY_TAG, (zone, at) => zone === "prose" && !isBreak(at));
  for (const pattern of [ACTIVE_TAG, UNSAFE_AUTOLINK, UNSAFE_LINK]) mark(pattern, (zone) => zone !== "code");
  return text.replace(/[<(:]/g, (char, at: number) => escapes.get(at) ?? char);
}

/** The zone of each character of the lines, and of the break after each. */
function zonesOf(lines: readonly string[]): Zone[] {
  const zones: Zone[] = [];
  const add = (zone: Zone, length: number): void => {
    for (let count = 0; count < length; count++) zones.push(zone);
  };
  /** Once a fence has ended irregularly, a renderer may pair the later ones differently. */
  let fenceZone: Zone = "code";
  /** Likewise for the backticks of a paragraph. */
  let spanZone: Zone = "code";
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const fence = fenceAt(lines, at);
    if (fence) {
      if (!fence.isRegular) fenceZone = "probably-code";
      for (; at <= fence.last; at++) add(fence.isNested ? "probably-code" : fenceZone, lines[at]!.length + 1);
      at--;
      spanZone = fence.isNested ? "probably-code" : fenceZone;
    } else if (ANCHOR.test(line)) add("code", line.length + 1);
    else if (/^(?: {4}| *\t)/.test(line)) {
      add((spanZone = "probably-code"), line.length + 1);
    } else {
      if (/^[ \t]*$/.test(line)) spanZone = fenceZone;
      const start = zones.length;
      for (const { 0: token, 1: ticks, index } of line.matchAll(INLINE)) {
        if (token.startsWith("\\")) continue;
        // In a table, a bar ends the cell even inside a span.
        const isSplit = /(?<!\\)\|/.test(token) && lines.some(isTableRule);
        if (!ticks || isSplit) spanZone = "probably-code";
        add("prose", start + index - zones.length);
        if (ticks) add(spanZone, token.length);
      }
      add("prose", start + line.length + 1 - zones.length);
    }
  }
  return zones;
}

function isTableRule(line: string): boolean {
  return /^[\s>|:-]+$/.test(line) && line.includes("-") && line.includes("|");
}

interface Fence {
  /** The index of its last line. */
  readonly last: number;
  /** It is indented, or stands in a list or a quotation. */
  readonly isNested: boolean;
  /** Its lines all keep the margin of the first, so every renderer ends it at the same one. */
  readonly isRegular: boolean;
}

function fenceAt(lines: readonly string[], at: number): Fence | undefined {
  const [marks] = CONTAINER_MARKS.exec(lines[at]!)!;
  const rest = lines[at]!.slice(marks.length);
  const fence = /^[`~]/.test(rest) ? openingFence(rest)?.fence : undefined;
  if (fence === undefined) return undefined;
  const margin = marks.replace(/[^\t>]/g, " ");
  const isNested = margin !== "";
  // Some renderers take it for the head of a table.
  if (rest.includes("|")) return { last: at, isNested: true, isRegular: false };
  for (let last = at + 1; last < lines.length; last++) {
    const line = lines[last]!;
    if (!line.startsWith(margin) && line.trimEnd() !== margin.trimEnd())
      return { last: last - 1, isNested, isRegular: false };
    const content = line.slice(margin.length);
    if (closesFence(content, fence)) return { last, isNested, isRegular: /^[`~]+ *$/.test(content) };
  }
  return { last: lines.length - 1, isNested, isRegular: true };
}
