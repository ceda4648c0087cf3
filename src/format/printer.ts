/**
 * Prints nodes. What fits on its line is printed flat; for what does not, the `Layout` chooses, and may try its
 * candidates first to see their shapes.
 *
 * Time is linear in the input: a flat width is measured once for each node, a trial never enters a block, and it
 * looks only a bounded number of levels into an expression.
 */
import { spellComment, spellCommentRun } from "./comments.ts";
import { printControl, printFunction } from "./layout/blocks.ts";
import { staysOnOneLine } from "./layout/one-line.ts";
import { printPlainly } from "./layout/plain.ts";
import { lineEndingFor } from "./lines.ts";
import {
  type Chain,
  type Clause,
  type Comment,
  closesLine,
  type Item,
  isList,
  type List,
  MULTILINE,
  type Node,
  type Paren,
  type Spaced,
  storedWidth,
  type Token,
  UNMEASURED,
} from "./model/nodes.ts";
import type { FormatOptions } from "./options.ts";
import { type CommentColumn, type Mark, type Shape, Writer } from "./writer.ts";

/** A family of line-breaking rules. */
export interface Layout {
  /** Whether its output is final unless it calls `Printer.unsettle`. */
  settlesAtOnce(options: FormatOptions): boolean;
  /** Whether the node takes several lines even where it would fit on one. */
  expands(p: Printer, node: List | Chain | Paren): boolean;
  /** Whether the node is printed flat. `reserve` is the width of what must follow it. */
  fits(p: Printer, node: Node, reserve: number): boolean;
  /** Prints a node that does not fit. */
  broken(p: Printer, node: Node, reserve: number): void;
  /** Prints what stands between the keyword and `then` or `do`, with the space or line break on each side. */
  head(p: Printer, head: Node, clause: Pick<Clause, "keyword" | "opener">): void;
}

/** Where things were printed, by their offsets in the source. */
export interface Marks {
  /** Of tokens and comments. */
  readonly starts: Map<number, Mark>;
  readonly ends: Map<number, Mark>;
  /** After the statement's `;` and its comments. */
  readonly statementEnds: Map<number, Mark>;
}

/**
 * How far a trial looks: a level of nesting costs one, and a trial within it `NESTED_TRIAL_COST`. What lies deeper
 * is taken to break at once, which is what it nearly always does.
 */
const TRIAL_DEPTH = 12;
const NESTED_TRIAL_COST = 3;

export class Printer {
  readonly out: Writer;
  /** Kept only on request. */
  marks: Marks | undefined;
  isFlat = false;
  /** What was printed may be laid out otherwise when read back, so it needs another pass. */
  isUnsettled: boolean;
  /** What was printed is the result, settled or not. */
  isLastPass = false;
  private depthLeft = TRIAL_DEPTH;

  constructor(
    readonly options: FormatOptions,
    readonly layout: Layout,
    readonly source: string,
  ) {
    this.out = new Writer(options, lineEndingFor(source, options));
    this.isUnsettled = !layout.settlesAtOnce(options);
  }

  /** `reserve` is the width of what must follow on the node's last line. */
  node(node: Node, reserve = 0): void {
    if (node.kind === "Atom") this.token(node.first);
    else if (this.isFlat || this.layout.fits(this, node, reserve)) this.flat(node);
    else this.deeper(() => this.layout.broken(this, node, reserve));
  }

  /** Prints a node on one line whether or not it fits, unless it cannot be on one. */
  unwrapped(node: Node, reserve = 0): void {
    if (this.isFlat || node.kind === "Atom" || this.isMultiline(node)) this.node(node, reserve);
    else this.flat(node);
  }

  /** Runs printing that goes one level into the tree, unless a trial has already gone far enough. */
  private deeper(print: () => void): void {
    const { out } = this;
    if (!out.isTrial) print();
    else if (this.depthLeft <= 0) {
      out.text("(");
      out.newline();
      out.text(")");
    } else {
      this.depthLeft--;
      print();
      this.depthLeft++;
    }
  }

  /** To be called on writing a line break or a gap that the rules read as the author's wish. */
  unsettle(): void {
    this.isUnsettled ||= !this.out.isTrial;
  }

  endPasses(): void {
    this.isLastPass = true;
  }

  width(node: Node): number {
    if (node.width === UNMEASURED) node.width = storedWidth(this.measure(node));
    return node.width === MULTILINE ? Number.POSITIVE_INFINITY : node.width;
  }

  isMultiline(node: Node): boolean {
    return this.width(node) === Number.POSITIVE_INFINITY;
  }

  fits(node: Node, reserve = 0): boolean {
    return this.hasRoom(this.width(node) + reserve);
  }

  hasRoom(width: number): boolean {
    return this.out.column + width <= this.options.maxLineWidth;
  }

  trial(print: () => void, reserve = 0): Shape {
    const cost = this.out.isTrial ? NESTED_TRIAL_COST : 0;
    this.depthLeft -= cost;
    const shape = this.out.trial(print, reserve);
    this.depthLeft += cost;
    return shape;
  }

  indented(columns: number, print: () => void): void {
    this.out.indent += columns;
    print();
    this.out.indent -= columns;
  }

  token(token: Token): void {
    const { out, marks } = this;
    if (token.leading.length > 0) this.leadingComments(token);
    const start = marks && out.mark();
    if (token.width === MULTILINE) out.verbatim(token.text);
    else out.text(token.text, token.width);
    if (start) this.record(token, start);
    if (token.trailing.length > 0) this.trailingComments(token.trailing, undefined);
  }

  /** What follows an item: its separator and the comments after that. */
  endItem(item: Item, separator: string, column?: CommentColumn): void {
    if (separator !== "") this.out.text(separator);
    if (item.comments.length > 0) this.trailingComments(item.comments, column);
  }

  /** Comments on lines of their own, starting at the present one. */
  commentLines(comments: readonly Comment[]): void {
    const { out } = this;
    const texts = spellCommentRun(comments, this.options);
    for (const [index, comment] of comments.entries()) {
      if (index > 0 && comments[index - 1]!.closesLine)
        out.nextLine(this.blankLinesBefore(comment, comments[index - 1]));
      else if (index > 0) out.space();
      const start = this.marks && out.mark();
      // A long comment attaches to one token or another by the line breaks around it.
      if (comment.isLong && !(comment.closesLine && comment.newlines > 0)) this.unsettle();
      if (comment.isLong) out.verbatim(comment.text);
      else out.text(texts[index]!, 0);
      if (start) this.record(comment, start);
    }
  }

  /** A blank line after a doc comment always stays, since without it the comment would be about what follows. */
  blankLinesBefore({ newlines }: Pick<Spaced, "newlines">, previous?: Comment): number {
    const allowed = this.options.maxBlankLines || (previous && /^---(?!-)/.test(previous.text) ? 1 : 0);
    return Math.max(0, Math.min(newlines - 1, allowed));
  }

  private record({ start, end }: Spaced, before: Mark): void {
    // An added parenthesis has no place in the source.
    if (this.out.isTrial || start === end) return;
    // The text may have gone to a new line, if a comment had closed the one before.
    const lineIndent = this.out.indentOfLineAt(before) ?? before.lineIndent;
    this.marks!.starts.set(start, { piece: before.piece, lineIndent });
    this.marks!.ends.set(end, this.out.mark());
  }

  private leadingComments(token: Token): void {
    const { out } = this;
    const ownLines = token.leading.findLastIndex((comment) => comment.closesLine) + 1;
    if (ownLines > 0) out.continueOnNewLine();
    // The lines above have no bearing on how the code is laid out.
    const printed = out.isTrial ? token.leading.slice(ownLines) : token.leading;
    if (printed.length === 0) return;
    if (ownLines === 0 && token.leading[0]!.gap > 0 && token.leading[0]!.newlines === 0) out.space();
    this.commentLines(printed);
    if (ownLines === token.leading.length) out.nextLine(this.blankLinesBefore(token, token.leading.at(-1)));
    else out.space();
  }

  private trailingComments(comments: readonly Comment[], column: CommentColumn | undefined): void {
    const { out } = this;
    for (const comment of comments) {
      const start = this.marks && out.mark();
      if (comment.isLong || out.isLineClosed) this.unsettle();
      if (comment.closesLine) out.endWithComment(spellComment(comment, this.options), column);
      else {
        if (comment.gap > 0 || this.options.layout !== "stylua") out.space();
        out.verbatim(comment.text);
      }
      if (start) this.record(comment, start);
    }
  }

  private flat(node: Node): void {
    const { out } = this;
    // A phrase is a few tokens: quicker to print again than to measure apart.
    if (out.isTrial && node.kind !== "Phrase") {
      if (closesLine(node.first.leading)) out.continueOnNewLine();
      out.text("", this.width(node));
      out.isLineClosed = closesLine(node.last.trailing);
      return;
    }
    const { isFlat } = this;
    this.isFlat = true;
    this.plain(node, 0);
    this.isFlat = isFlat;
  }

  private measure(node: Node): number {
    const { first } = node;
    const isBare = node.kind === "Atom" && first.leading.length + first.trailing.length === 0;
    if (isBare && first.width !== MULTILINE) return first.width;
    if (this.expands(node)) return Number.POSITIVE_INFINITY;
    const { isFlat } = this;
    this.isFlat = true;
    const width = this.out.widthOnOneLine(() => this.plain(node, 0));
    this.isFlat = isFlat;
    return width;
  }

  private expands(node: Node): boolean {
    if (node.kind === "Function" || node.kind === "Control") return !staysOnOneLine(this.options, node);
    return (isList(node) || node.kind === "Chain" || node.kind === "Paren") && this.layout.expands(this, node);
  }

  /** Prints a node with no line break of its own, but for those around its blocks. */
  plain(node: Node, reserve: number): void {
    if (node.kind === "Function") printFunction(this, node);
    else if (node.kind === "Control") printControl(this, node);
    else printPlainly(this, node, reserve);
  }
}
