/**
 * StyLua decides by the lengths of text that it has tried, and its count of columns is often not the true one. A
 * project's CI accepts nothing else, so this layout counts as it does: it makes drafts, which know their lengths and can
 * print themselves, for a place whose column is only reckoned. Every rule in this folder is taken from its output.
 */
import { type Comment, MULTILINE, type Node, type Token } from "../../model/nodes.ts";
import type { Printer } from "../../printer.ts";
import { LINE_BREAK } from "../../writer.ts";

/** Lengths are in bytes, so a tab is one. A comment that ends the last line does not count. */
export interface Draft {
  readonly lines: number;
  readonly first: number;
  /** With its indentation, unless it is the first line. */
  readonly last: number;
  /**
   * Of the lines after the first, with their indentation. Seldom asked, and dear for a long block.
   * `asField`: the rows of a table count without their commas, but with their indentation once more.
   */
  widest(asField: boolean): number;
  /** Of all the text, line breaks and indentation included. */
  readonly total: number;
  print(): void;
}

export interface Place {
  readonly indent: number;
  readonly column: number;
  /** Under `unlimited` no line is too long. Under `rough`, moreover, nothing makes arguments leave their row. */
  readonly mode: "real" | "unlimited" | "rough";
}

/** What the rules need of one another. */
export interface Drafter {
  readonly p: Printer;
  /** The columns of one level. */
  readonly step: number;
  draft(node: Node, place: Place): Draft;
  /** Whether this many more columns fit there. */
  fits(place: Place, width: number): boolean;
}

export function lineAt({ mode }: Place, indent: number): Place {
  return { indent, column: indent, mode };
}

export function shifted({ indent, column, mode }: Place, columns: number): Place {
  return { indent, column: column + columns, mode };
}

/** The same place, reckoned as though its line had another indentation. */
export function reindented({ indent, column, mode }: Place, to: number): Place {
  return { indent: to, column: column + to - indent, mode };
}

export function unlimited(place: Place): Place {
  return place.mode === "real" ? { ...place, mode: "unlimited" } : place;
}

/** Whether each line fits. In all but the first, the indentation counts twice. */
export function fitsThroughout(d: Drafter, place: Place, draft: Draft, asField = false): boolean {
  return d.fits(place, draft.first) && d.fits(lineAt(place, place.indent), draft.widest(asField));
}

export function oneLine(width: number, print: () => void): Draft {
  return { lines: 1, first: width, last: width, widest: () => 0, total: width, print };
}

/** The bytes of the source between two offsets, as far as any line could reach. */
export function sourceLength({ source, options, out }: Printer, start: number, end: number): number {
  return end - start > options.maxLineWidth
    ? end - start
    : out.widthOf(source.slice(start, end).replace(/[\r\n]/g, " "));
}

export function lengthOfComments(comments: readonly Comment[]): number {
  return comments.reduce((sum, { text }) => sum + text.length + 1, 0);
}

/** Of those that stand among the code of a line. */
export function lengthOfInlineComments(comments: readonly Comment[]): number {
  return lengthOfComments(comments.filter((comment) => !comment.closesLine));
}

export function indentationLength({ options: { indentKind, indentWidth } }: Printer, indent: number): number {
  return indentKind === "Tab" ? Math.ceil(indent / indentWidth) : indent;
}

/** A draft in the making. */
export class Sheet implements Draft {
  lines = 1;
  first = 0;
  last = 0;
  total = 0;
  /** Where the next text is reckoned to start. */
  here: Place;
  private widestOwn = 0;
  private readonly parts: Draft[] = [];

  constructor(
    private readonly d: Drafter,
    place: Place,
  ) {
    this.here = place;
  }

  /** After several lines, the indentation counts twice. */
  add(draft: Draft): this {
    const { indent, column, mode } = this.here;
    if (this.lines === 1) this.first += draft.first;
    else this.widestOwn = Math.max(this.widestOwn, this.last + draft.first);
    this.last = draft.lines === 1 ? this.last + draft.last : draft.last;
    this.lines += draft.lines - 1;
    this.total += draft.total;
    this.here = { indent, column: (draft.lines === 1 ? column : indent) + draft.last, mode };
    this.parts.push(draft);
    return this;
  }

  node(node: Node, place = this.here): this {
    return this.add(this.d.draft(node, place));
  }

  token(token: Token): this {
    const { p } = this.d;
    const print = (): void => p.token(token);
    const [before, after] = [lengthOfInlineComments(token.leading), lengthOfInlineComments(token.trailing)];
    if (token.width !== MULTILINE) return this.add(oneLine(before + token.width + after, print));
    const widths = token.text.split(LINE_BREAK).map(p.out.widthOf);
    const total = widths.reduce((sum, width) => sum + width + 1, before + after - 1);
    const widest = (): number => widths.slice(1).reduce((most, width) => Math.max(most, width));
    return this.add({
      lines: widths.length,
      first: before + widths[0]!,
      last: widths.at(-1)! + after,
      widest,
      total,
      print,
    });
  }

  /** Counts the comment that ends the line after a token which has been added. */
  countComments({ trailing }: Token): this {
    return this.add(oneLine(lengthOfComments(trailing) - lengthOfInlineComments(trailing), () => {}));
  }

  space(isWanted = true): this {
    return isWanted ? this.add(oneLine(1, () => this.d.p.out.space())) : this;
  }

  newline(indent: number, blankLines = 0): this {
    const { p } = this.d;
    const last = indentationLength(p, indent);
    this.add({
      lines: 2,
      first: 0,
      last,
      widest: () => last,
      total: last + 1,
      print() {
        p.out.indent = indent;
        p.out.newline(blankLines);
      },
    });
    this.here = lineAt(this.here, indent);
    return this;
  }

  widest(asField: boolean): number {
    const own = Math.max(this.widestOwn, this.lines > 1 ? this.last : 0);
    return this.parts.reduce((most, part) => Math.max(most, part.widest(asField)), own);
  }

  print(): void {
    const { out } = this.d.p;
    const { indent } = out;
    for (const part of this.parts) part.print();
    out.indent = indent;
  }
}
