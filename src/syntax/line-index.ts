/** Converts between offsets and the line and column positions of editors. Lines end in LF, CRLF or CR. */
import { Char } from "./lexer/chars.ts";

/** Both count from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** The unit in which `character` counts. Offsets are always UTF-16. */
export type PositionEncoding = "utf-16" | "utf-8";

function utf8Width(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

function clamp(value: number, max: number): number {
  return value > 0 ? Math.min(value, max) : 0;
}

export class LineIndex {
  readonly text: string;
  private readonly starts: number[] = [0];

  constructor(text: string) {
    this.text = text;
    // The native search is many times faster than a loop, and only a lone CR defeats it.
    const feeds = /\r(?!\n)/.test(text) ? text.replace(/\r(?!\n)/g, "\n") : text;
    for (let at = feeds.indexOf("\n"); at >= 0; at = feeds.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if ((this.starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** A line past the last starts at the end of the text. */
  lineStart(line: number): number {
    return this.starts[Math.max(line, 0)] ?? this.text.length;
  }

  /** Where a line ends, before its line break. */
  lineEnd(line: number): number {
    const next = this.starts[Math.max(line, 0) + 1];
    if (next === undefined) return this.text.length;
    const isCrLf =
      next >= 2 &&
      this.text.charCodeAt(next - 2) === Char.CarriageReturn &&
      this.text.charCodeAt(next - 1) === Char.LineFeed;
    return next - (isCrLf ? 2 : 1);
  }

  positionAt(offset: number, encoding: PositionEncoding = "utf-16"): Position {
    const line = this.lineOf(offset);
    const start = this.lineStart(line);
    const width = clamp(offset - start, this.lineEnd(line) - start);
    return { line, character: encoding === "utf-8" ? Buffer.byteLength(this.text.slice(start, start + width)) : width };
  }

  /** A column past the end of its line is the end of that line, and one inside a character is its start. */
  offsetAt({ line, character }: Position, encoding: PositionEncoding = "utf-16"): number {
    if (line < 0) return 0;
    let offset = this.lineStart(line);
    const end = this.lineEnd(line);
    if (encoding === "utf-16") return offset + clamp(character, end - offset);
    for (let bytes = 0; offset < end; ) {
      const codePoint = this.text.codePointAt(offset) as number;
      bytes += utf8Width(codePoint);
      if (bytes > character) break;
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return offset;
  }
}
