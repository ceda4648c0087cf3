/**
 * A file as its user sees it. Analysis may see another text, since a plugin can rewrite a file, so every offset that
 * enters or leaves analysis passes through here.
 */
import type { TextMap } from "../addons/plugins/text-map.ts";
import type { Range } from "../config/problem.ts";
import type { Span } from "../syntax/ast.ts";
import { LineIndex, type Position, type PositionEncoding } from "../syntax/line-index.ts";
import type { Encoding } from "../system/encoding.ts";

export class UserText {
  private lineIndex: LineIndex | undefined;

  constructor(
    readonly text: string,
    /** How the file is stored. */
    readonly encoding: Encoding,
    /** Present if a plugin changed the text. */
    readonly map: TextMap | undefined,
  ) {}

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  /** Where a span of the analysed text stands in `text`. What only a plugin wrote has no width here. */
  originalSpan(span: Span): Span {
    if (!this.map) return span;
    const start = this.map.toOriginal(span.start, "start");
    return { start, end: Math.max(start, this.map.toOriginal(span.end, "end")) };
  }

  rangeOf(span: Span, unit?: PositionEncoding): Range {
    const { start, end } = this.originalSpan(span);
    return { start: this.lines.positionAt(start, unit), end: this.lines.positionAt(end, unit) };
  }

  /** The offset in the analysed text. A position past an end counts as that end. */
  offsetAt(position: Position, unit?: PositionEncoding): number {
    const offset = this.lines.offsetAt(position, unit);
    if (!this.map) return offset;
    // A cursor at the end of a word belongs to that word, not to what a plugin put after it.
    const endsWord = /\w/.test(this.text[offset - 1] ?? "") && !/\w/.test(this.text[offset] ?? "");
    return this.map.toTransformed(offset, endsWord ? "end" : "start");
  }
}
