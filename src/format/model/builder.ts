/** Builds the formatter's nodes from green ones. The tree must be free of errors wherever it is read. */
import type { Span } from "../../syntax/ast.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { type GreenElement, type GreenNode, type GreenToken, isToken } from "../../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../../syntax/kind.ts";
import type { SyntaxTree } from "../../syntax/parse.ts";
import { lineStartOf, startsLine } from "../lines.ts";
import type { FormatOptions } from "../options.ts";
import { widthFunctionFor } from "../width.ts";
import { buildExpression } from "./expressions.ts";
import {
  type Comment,
  type Item,
  type Items,
  isNode,
  itemOf,
  type List,
  type Node,
  type Part,
  type Phrase,
  type Token,
  UNMEASURED,
  type Verbatim,
} from "./nodes.ts";
import type { Position } from "./notation.ts";
import { buildStatement } from "./statements.ts";
import { TokenReader } from "./token-reader.ts";

/** Reads the children of one green node in order, passing the trivia between them to the token reader. */
export class Cursor {
  constructor(
    private readonly reader: TokenReader,
    private readonly children: readonly GreenElement[],
    private index = 0,
  ) {}

  peek(): GreenElement | undefined {
    for (const { children } = this; this.index < children.length; this.index++) {
      const child = children[this.index]!;
      if (!isTrivia(child.kind)) return child;
      this.reader.trivia(child);
    }
    return undefined;
  }

  /** The caller must account for the element's text, by building it or skipping it. */
  next(): GreenElement {
    const child = this.peek()!;
    this.index++;
    return child;
  }

  node(): GreenNode {
    return this.next() as GreenNode;
  }

  token(): Token {
    const { kind, text, width } = this.next() as GreenToken;
    return this.reader.token(kind, text, width);
  }

  /** Passes over children, trivia too, up to an offset; says where it stopped. */
  passTo(end: number): number {
    let { offset } = this.reader;
    while (offset < end && this.index < this.children.length) offset += this.children[this.index++]!.width;
    return offset;
  }
}

export function phrase(parts: readonly Part[]): Phrase {
  const start = parts[0] as Token | Node;
  const end = parts.at(-1) as Token | Node;
  const first = isNode(start) ? start.first : start;
  return { kind: "Phrase", first, last: isNode(end) ? end.last : end, width: UNMEASURED, parts };
}

export class Builder {
  readonly text: string;
  readonly dialect: Dialect;
  readonly reader: TokenReader;
  /** Grows with each function built, so that two readings tell whether a construct holds one. */
  functions = 0;
  private nextIgnored = 0;

  /** `ignored` is sorted, and each span covers whole statements or fields. */
  constructor(
    tree: SyntaxTree,
    start: number,
    readonly options: FormatOptions,
    private readonly ignored: readonly Span[],
  ) {
    this.text = tree.text;
    this.dialect = tree.dialect;
    this.reader = new TokenReader(start, widthFunctionFor(options));
  }

  open(node: GreenNode, index = 0): Cursor {
    return new Cursor(this.reader, node.children, index);
  }

  expression(node: GreenNode, position: Position = "value"): Node {
    return buildExpression(this, node, position);
  }

  block(children: readonly GreenElement[]): Items {
    const items = this.items(new Cursor(this.reader, children), undefined, (node) => buildStatement(this, node));
    for (const [index, item] of items.entries()) {
      // Without its `;`, a statement would take a `(` on the next line for a call.
      const isNeeded = item.separator !== "" && items[index + 1]?.node.first.text[0] === "(";
      const { semicolons } = this.options;
      if (semicolons === "Remove" && !isNeeded) item.separator = "";
      else if (semicolons === "Always" && takesSemicolon(item.node)) item.separator = ";";
      if (item.separator === "") detachComments(item, 0);
    }
    return { items, ...this.reader.takeDangling() };
  }

  list(kind: List["kind"], node: GreenNode, buildItem: (item: GreenNode) => Node): List {
    const cursor = this.open(node);
    const first = cursor.token();
    const { lineBreaks } = this.reader;
    const items = this.items(cursor, kind === "Table" ? K.CloseBrace : K.CloseParen, buildItem);
    const { dangling, closingNewlines } = this.reader.takeDangling();
    const last = cursor.token();
    const wasBroken = this.reader.lineBreaks > lineBreaks;
    return { kind, first, last, width: UNMEASURED, items, dangling, closingNewlines, wasBroken, place: "free" };
  }

  /** The values of an `ExprList`. */
  values(node: GreenNode): Item[] {
    const cursor = this.open(node);
    return this.items(cursor, undefined, (child) => {
      const value = this.expression(child);
      if (cursor.peek()) this.endLineWith(value.last.trailing);
      return value;
    });
  }

  /** For the places where StyLua lets no code follow a long comment on its line. */
  endLineWith(comments: readonly Comment[]): void {
    if (this.options.layout === "stylua") for (const comment of comments) comment.closesLine = true;
  }

  /** The source from the reader's place up to `end`, as it stands. */
  verbatim(end: number, isIgnored: boolean): Verbatim {
    if (isIgnored) this.reader.rewindComments();
    const { offset } = this.reader;
    const token = this.reader.token(K.Unknown, this.text.slice(offset, end), end - offset);
    const keepsIndent = isIgnored && startsLine(this.text, offset);
    const indentation = keepsIndent ? this.text.slice(lineStartOf(this.text, offset), offset) : undefined;
    return { kind: "Verbatim", first: token, last: token, width: UNMEASURED, isIgnored, indentation };
  }

  private items(cursor: Cursor, closer: K | undefined, buildItem: (item: GreenNode) => Node): Item[] {
    const { reader } = this;
    const items: Item[] = [];
    let separatorStart = Number.POSITIVE_INFINITY;
    for (let child = cursor.peek(); child !== undefined && child.kind !== closer; child = cursor.peek()) {
      const previous = items.at(-1);
      if (isToken(child) || child.kind === K.EmptyStatement) {
        cursor.next();
        separatorStart = Math.min(separatorStart, reader.offset);
        if (previous) previous.separator ||= this.text[reader.offset]!;
        reader.skipSeparator();
        if (previous) previous.end = reader.offset;
        continue;
      }
      const ignored = this.ignoredAt(reader.offset);
      const node = ignored ? this.verbatim(cursor.passTo(ignored.end), true) : buildItem(cursor.node());
      const { leading } = node.first;
      if (leading[0] && (leading[0].newlines > 0 || leading[0].start === 0)) this.endLineWith(leading);
      // Only now is it known which comments stay with the item before.
      if (previous) detachComments(previous, separatorStart);
      separatorStart = Number.POSITIVE_INFINITY;
      items.push(itemOf(node, reader.offset));
    }
    const last = items.at(-1);
    if (last) detachComments(last, separatorStart);
    return items;
  }

  private ignoredAt(offset: number): Span | undefined {
    let span = this.ignored[this.nextIgnored];
    while (span !== undefined && span.end <= offset) span = this.ignored[++this.nextIgnored];
    return span !== undefined && span.start <= offset ? span : undefined;
  }
}

function takesSemicolon(statement: Node): boolean {
  return statement.kind === "Assignment" || statement.kind === "Chain";
}

/** Moves the comments that must come after the separator from the item's last token to the item. */
function detachComments(item: Item, separatorStart: number): void {
  const { last } = item.node;
  if (last.trailing.length === 0) return;
  const split = last.trailing.findIndex((comment) => comment.closesLine || comment.start > separatorStart);
  if (split < 0) return;
  item.comments = [...last.trailing.slice(split), ...item.comments];
  last.trailing = last.trailing.slice(0, split);
}
