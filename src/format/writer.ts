/**
 * The page that the printer writes on. It tracks the column and the indentation, and can run any piece of printing
 * as a trial, which leaves no text behind and yields the `Shape` that the text would have had.
 */
import { lineIndentOf } from "./lines.ts";
import type { FormatOptions } from "./options.ts";
import { widthFunctionFor } from "./width.ts";

/** Whole lines count, so the text before a construct is part of its first line. Comments that end a line are not. */
export interface Shape {
  /** The columns beyond the limit, summed over the lines. */
  overflow: number;
  lines: number;
  firstLine: number;
  lastLine: number;
  widest: number;
  narrowest: number;
}

/** Comments that end their lines and share a column. */
export type CommentColumn = { readonly piece: number; readonly column: number }[];

/** A place in the output, and the indentation of its line. */
export interface Mark {
  readonly piece: number;
  readonly lineIndent: number;
}

export const LINE_BREAK = /\r\n|\n\r|\r|\n/g;

function emptyShape(): Shape {
  return { overflow: 0, lines: 0, firstLine: 0, lastLine: 0, widest: 0, narrowest: Number.POSITIVE_INFINITY };
}

export class Writer {
  /** The columns at which the next line will start. */
  indent = 0;
  /** A comment has ended the line, so more text must go on the next. */
  isLineClosed = false;
  isAtLineStart = true;
  readonly widthOf: (text: string) => number;
  readonly continuation: number;

  /** Text, or the indentation of a line as a number, so that an excerpt can be shifted. */
  private readonly pieces: (string | number)[] = [];
  private readonly commentColumns = new Set<CommentColumn>();
  private written = 0;
  private lineIndent = 0;
  /** Set while the line is the last of a long string or comment, which has the indentation that it came with. */
  private verbatimIndent: number | undefined;
  private wantsSpace = false;
  /** Present during a trial. */
  private shape: Shape | undefined;

  constructor(
    private readonly options: FormatOptions,
    private readonly lineEnding: string,
  ) {
    this.widthOf = widthFunctionFor(options);
    this.continuation = options.continuationIndent ?? options.indentWidth;
  }

  get isTrial(): boolean {
    return this.shape !== undefined;
  }

  /** Where the next text will start. */
  get column(): number {
    if (this.isLineClosed) return this.indent + this.continuation;
    return this.wantsSpace ? this.written + 1 : this.written;
  }

  /** One space, unless the line ends or has not begun. */
  space(): void {
    this.wantsSpace = !this.isAtLineStart;
  }

  /** `text` holds no line break. */
  text(text: string, width = text.length): void {
    if (this.isLineClosed) this.newline(0, this.indent + this.continuation);
    if (this.shape === undefined) {
      if (this.isAtLineStart) this.pieces.push(this.lineIndent);
      else if (this.wantsSpace) this.pieces.push(" ");
      this.pieces.push(text);
    }
    this.written += this.wantsSpace ? width + 1 : width;
    this.wantsSpace = false;
    this.isAtLineStart = false;
  }

  /** Text whose lines after the first keep their place, such as a long string. */
  verbatim(text: string): void {
    const lines = text.split(LINE_BREAK);
    const converted = this.options.endOfLine === "Preserve" ? text : lines.join(this.lineEnding);
    this.text(converted, this.widthOf(lines[0]!));
    if (lines.length === 1) return;
    this.endLine(0);
    this.written = this.widthOf(lines.at(-1)!);
    if (!this.isTrial) this.verbatimIndent = lineIndentOf(text, text.length, this.options.indentWidth);
  }

  newline(blankLines = 0, indent = this.indent): void {
    if (!this.isAtLineStart) {
      this.endLine(0);
      if (this.shape === undefined) {
        this.pieces.push(blankLines === 0 ? this.lineEnding : this.lineEnding.repeat(blankLines + 1));
        this.verbatimIndent = undefined;
      }
    }
    this.written = this.lineIndent = indent;
    this.isAtLineStart = true;
    this.isLineClosed = this.wantsSpace = false;
  }

  /** Starts a line with the indentation of this one. */
  nextLine(blankLines: number): void {
    this.newline(blankLines, this.lineIndent);
  }

  /** Goes to a new line inside a construct, unless this one is still empty. */
  continueOnNewLine(): void {
    if (!this.isAtLineStart) this.newline(0, this.indent + this.continuation);
  }

  /** Writes a comment after the code of a line, and closes the line. */
  endWithComment(text: string, column: CommentColumn | undefined): void {
    if (this.isLineClosed) this.continueOnNewLine();
    if (this.shape === undefined) {
      const { lineCommentMinSpaces, lineCommentMinColumn } = this.options;
      const gap = Math.max(lineCommentMinSpaces, this.lineIndent + lineCommentMinColumn - this.written);
      if (column) this.commentColumns.add(column);
      column?.push({ piece: this.pieces.length, column: this.written + gap });
      this.pieces.push(this.isAtLineStart ? this.lineIndent : " ".repeat(gap));
      this.pieces.push(this.options.endOfLine === "Preserve" ? text : text.replace(LINE_BREAK, this.lineEnding));
    }
    this.isAtLineStart = this.wantsSpace = false;
    this.isLineClosed = true;
  }

  /** The shape of what `print` writes from here, followed by `reserve` more columns. */
  trial(print: () => void, reserve: number): Shape {
    const { indent, isLineClosed, isAtLineStart, written, lineIndent, wantsSpace, shape: outer } = this;
    const shape = emptyShape();
    this.shape = shape;
    print();
    this.endLine(reserve);
    this.indent = indent;
    this.isLineClosed = isLineClosed;
    this.isAtLineStart = isAtLineStart;
    this.written = written;
    this.lineIndent = lineIndent;
    this.wantsSpace = wantsSpace;
    this.shape = outer;
    return shape;
  }

  /** The width of what `print` writes on a line of its own; infinite if it takes several. */
  widthOnOneLine(print: () => void): number {
    const shape = this.trial(() => {
      this.isAtLineStart = true;
      this.newline(0, 0);
      print();
    }, 0);
    return shape.lines === 1 ? shape.lastLine : Number.POSITIVE_INFINITY;
  }

  mark(): Mark {
    return { piece: this.pieces.length, lineIndent: this.verbatimIndent ?? this.lineIndent };
  }

  /** The indentation of the line that was started by the first text after the mark, if it did start one. */
  indentOfLineAt({ piece }: Mark): number | undefined {
    return this.pieces.slice(piece, piece + 2).find((one) => typeof one === "number");
  }

  startsLineAt({ piece }: Mark): boolean {
    return typeof this.pieces[piece] === "number";
  }

  /** The text between two marks, or all of it, with `shift` columns added to each line's indentation. */
  finish(from = 0, to = this.pieces.length, shift = 0): string {
    this.alignComments();
    const { indentKind, indentWidth } = this.options;
    const indentations: string[] = [];
    const indentation = (columns: number): string => {
      const tabs = indentKind === "Tab" ? Math.floor(columns / indentWidth) : 0;
      indentations[columns] ??= "\t".repeat(tabs) + " ".repeat(columns - tabs * indentWidth);
      return indentations[columns];
    };
    const pieces = this.pieces.slice(from, to);
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      if (typeof piece === "number") pieces[index] = indentation(Math.max(0, piece + shift));
    }
    return pieces.join("");
  }

  private alignComments(): void {
    for (const comments of this.commentColumns) {
      const target = comments.reduce((widest, { column }) => Math.max(widest, column), 0);
      for (const { piece, column } of comments) {
        const gap = this.pieces[piece];
        if (typeof gap === "string") this.pieces[piece] = gap + " ".repeat(target - column);
      }
    }
    this.commentColumns.clear();
  }

  private endLine(reserve: number): void {
    const { shape } = this;
    if (shape === undefined) return;
    const width = this.written + reserve;
    if (shape.lines++ === 0) shape.firstLine = width;
    shape.lastLine = width;
    shape.overflow += Math.max(0, width - this.options.maxLineWidth);
    shape.widest = Math.max(shape.widest, width);
    shape.narrowest = Math.min(shape.narrowest, width);
  }
}
