/** Colours written in strings: `#rgb`, `#rrggbb` and `#rrggbbaa` anywhere in one, or bare digits as all of one. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";

/** Each from 0 to 1. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export interface WrittenColor extends Span {
  readonly color: Color;
}

// Bare digits with no letter are a number or a date, and `#123` inside a sentence is an issue.
const COLOR =
  /(?<![\w&])#(?:[\da-f]{8}|[\da-f]{6})(?!\w)|^#[\da-f]{3}$|^(?=\d*[a-f])(?=[a-f]*\d|f+$)(?:[\da-f]{8}|[\da-f]{6})$/gi;

export function colorsOf(db: Analysis, file: SourceFile): WrittenColor[] {
  return db
    .modelOf(file)
    .chunk.nodesOf("String")
    .flatMap((node) => {
      return Array.from(
        file.text.slice(node.contentStart, node.contentEnd).matchAll(COLOR),
        ({ 0: written, index }) => {
          const start = node.contentStart + index;
          return { start, end: start + written.length, color: parseColor(written) };
        },
      );
    });
}

/** Games write bare digits with the alpha first, and CSS has it last. */
function channelsOf(written: string, hasAlpha: boolean): readonly (keyof Color)[] {
  if (!hasAlpha) return ["red", "green", "blue"];
  return written.startsWith("#") ? ["red", "green", "blue", "alpha"] : ["alpha", "red", "green", "blue"];
}

function parseColor(written: string): Color {
  const digits = written.replace("#", "");
  const pairs = (digits.length === 3 ? digits.replace(/./g, "$&$&") : digits).match(/../g)!;
  const color = { red: 0, green: 0, blue: 0, alpha: 1 };
  for (const [index, channel] of channelsOf(written, pairs.length === 4).entries()) {
    color[channel] = Number.parseInt(pairs[index]!, 16) / 255;
  }
  return color;
}

/** A colour in the style of the one that it replaces. */
export function spellColor(color: Color, replaced: string): string {
  const digits = channelsOf(replaced, color.alpha < 1 || replaced.length >= 8)
    .map((channel) =>
      Math.round(Math.min(Math.max(color[channel], 0), 1) * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("");
  return (replaced.startsWith("#") ? "#" : "") + (/[A-F]/.test(replaced) ? digits.toUpperCase() : digits);
}
