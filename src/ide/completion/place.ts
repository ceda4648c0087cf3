/**
 * What is being written at the cursor.
 *
 * The parser reads on across lines, so `a.` above `b()` is the call `a.b()`. The text before the cursor therefore
 * decides the kind of place, and the tree is only asked about what ends or starts there.
 */
import type {
  Chunk,
  CommentRange,
  Expr,
  FunctionExpr,
  MemberExpr,
  Node,
  Span,
  StringExpr,
  TableExpr,
} from "../../syntax/ast.ts";
import { isDigit, isNamePart, isWhitespace } from "../../syntax/lexer/chars.ts";
import { ancestors, commentAt, forEachChild, nodeAt } from "../../syntax/walk.ts";
import { KEYWORDS } from "../lua-text.ts";
import { type ArgumentPlace, argumentAt, endOfCodeBefore } from "../signatures/arguments.ts";
import type { Position } from "./keywords.ts";

const BEFORE_EXPRESSION = new Set(["and", "or", "not", "if", "elseif", "while", "until", "in", "return"]);
const VALUE_KEYWORDS = new Set(["nil", "true", "false", "end"]);
const EXPRESSION_KINDS = new Set(["Name", "Member", "Index", "Call", "Paren", "String", "Number", "Boolean", "Nil"]);

export interface Access {
  readonly object: Expr;
  readonly isMethod: boolean;
  /** Undefined where the parser saw something else. */
  readonly node: MemberExpr | undefined;
}

export class Place {
  /** Where the word at the cursor starts. */
  readonly start: number;
  /** The word or character before that, comments aside, and where it ends. */
  readonly previous: string;
  private readonly previousEnd: number;
  /** The innermost node at the cursor. */
  readonly node: Node;

  constructor(
    private readonly chunk: Chunk,
    private readonly text: string,
    private readonly offset: number,
  ) {
    this.start = this.startOfWord(offset);
    const end = endOfCodeBefore(chunk, text, this.start);
    this.previousEnd = end;
    this.previous = text.slice(Math.max(0, Math.min(this.startOfWord(end), end - 1)), end);
    this.node = nodeAt(chunk, offset);
  }

  comment(): CommentRange | undefined {
    const comment = commentAt(this.chunk, this.offset);
    const line = this.text.slice(this.text.lastIndexOf("\n", this.offset - 1) + 1, this.offset);
    const isPastLongComment = comment?.end === this.offset && /\]=*\]$/.test(line) && !line.includes("---");
    return isPastLongComment ? undefined : comment;
  }

  /** A string that is not closed runs to the end of its line, so only its text up to the cursor is replaced. */
  string(): { node: StringExpr; content: Span } | undefined {
    const { offset, text } = this;
    // What the parser misses after it, such as a `then`, stands at the same offset.
    const node = this.node.kind === "String" ? this.node : nodeAt(this.chunk, Math.max(0, offset - 1));
    if (node.kind !== "String" || offset < node.contentStart || offset > node.contentEnd) return undefined;
    if (text.slice(node.contentStart, offset).includes("\n")) return { node, content: { start: offset, end: offset } };
    const isClosed = node.contentEnd < node.end && !text.slice(offset, node.end).includes("\n");
    return { node, content: { start: node.contentStart, end: isClosed ? node.contentEnd : offset } };
  }

  isInNumber(): boolean {
    const startsWithDigit = this.start < this.offset && isDigit(this.text.charCodeAt(this.start));
    return startsWithDigit || (this.node.kind === "Number" && this.node.start < this.offset);
  }

  /** The access whose `.` or `:` stands before the word. */
  access(): Access | undefined {
    if (this.previous !== "." && this.previous !== ":") return undefined;
    const operator = this.previousEnd - 1;
    const node = this.around(operator).find(
      (each): each is MemberExpr => each.kind === "Member" && each.object.end <= operator && operator < each.name.start,
    );
    if (node) return { object: node.object, isMethod: node.isMethod, node };
    // Without its middle name, `a.b.c` reads as a concatenation and `a:b:c` as the start of a label.
    const object = this.text[this.offset] === this.previous ? this.operandBefore(this.previous) : undefined;
    return object && { object, isMethod: this.previous === ":", node: undefined };
  }

  /** The expression that `marker` and the word follow directly. */
  operandBefore(marker: string): Expr | undefined {
    if (marker === "" || !this.text.endsWith(marker, this.start)) return undefined;
    const end = this.start - marker.length;
    return this.around(end).findLast((node): node is Expr => node.end === end && EXPRESSION_KINDS.has(node.kind));
  }

  /** The argument that starts here. */
  argument(): ArgumentPlace | undefined {
    return this.previous === "(" || this.previous === "," ? argumentAt(this.chunk, this.text, this.start) : undefined;
  }

  /** An offset with the cursor's scope. The tree ends `local x =` before the cursor, though `x` is not yet visible. */
  scope(): number {
    return this.expression()?.kind === "Missing" ? this.previousEnd - 1 : this.start;
  }

  parameterList(): FunctionExpr | undefined {
    if (this.previous !== "(" && this.previous !== ",") return undefined;
    const func = this.around(this.previousEnd - 1).find((node) => node.kind === "Function");
    const { start, end } = func?.parameterSpan ?? { start: 0, end: 0 };
    return start < this.previousEnd && this.previousEnd <= end ? func : undefined;
  }

  /** Whether the word follows the `<` of `local name <const>`. */
  isAttribute(): boolean {
    const line = this.text.slice(this.text.lastIndexOf("\n", this.start - 1) + 1, this.start);
    return this.previous === "<" && /\b(?:local|global)\s+(?:\w+\s*(?:<\s*\w+\s*>\s*)?,\s*)*\w+\s*<\s*$/.test(line);
  }

  /** The function of the `return` that stands before the word. */
  returningFunction(): FunctionExpr | undefined {
    if (this.previous !== "return") return undefined;
    return this.around(this.previousEnd - 1).find((node) => node.kind === "Function");
  }

  /** Whether the word is a new name, of which nothing can be known. */
  declaresName(): boolean {
    if (this.previous === "for" || this.previous === "@" || this.text.endsWith("::", this.start)) {
      return this.previous !== ":" || this.node.kind === "Label";
    }
    return this.node.kind === "Binding" && this.node.start === this.start;
  }

  /** The constructor in which a field starts here. */
  table(): TableExpr | undefined {
    if (this.previous !== "{" && this.previous !== "," && this.previous !== ";") {
      // The comma after the field on the line above is often written last.
      const inner = this.around(this.start).find(({ start, end }) => start < this.start && this.start < end);
      return inner?.kind === "Table" && this.position() === "either" ? inner : undefined;
    }
    const separator = this.previousEnd - 1;
    const owner = this.around(separator).find(({ start, end }) => start <= separator && separator < end);
    return owner?.kind === "Table" ? owner : undefined;
  }

  /** The expression that the word is, or that is missing in its place. */
  expression(): Expr | undefined {
    if (this.start < this.offset) return EXPRESSION_KINDS.has(this.node.kind) ? (this.node as Expr) : undefined;
    let next = this.offset;
    while (isWhitespace(this.text.charCodeAt(next))) next++;
    let missing: Expr | undefined;
    for (const node of this.around(this.previousEnd - 1)) {
      forEachChild(node, (child) => {
        if (child.kind === "Missing" && this.previousEnd <= child.start && child.start <= next) missing ??= child;
      });
    }
    if (missing || this.position() !== "expression") return missing;
    // The parser took what follows, perhaps from the next line.
    return this.around(next).findLast((node): node is Expr => node.start === next && EXPRESSION_KINDS.has(node.kind));
  }

  position(): Position {
    const { previous } = this;
    const isWord = isNamePart(previous.charCodeAt(0));
    const endsValue = isWord ? !KEYWORDS.has(previous) || VALUE_KEYWORDS.has(previous) : /^[)\]}"']$/.test(previous);
    const startsLine = this.text.slice(this.previousEnd, this.start).includes("\n");
    if (endsValue) return startsLine ? "either" : "continuation";
    if (previous === "return" && startsLine) return "statement";
    return (isWord ? BEFORE_EXPRESSION.has(previous) : !/^[;:]?$/.test(previous)) ? "expression" : "statement";
  }

  private startOfWord(end: number): number {
    let start = end;
    while (start > 0 && isNamePart(this.text.charCodeAt(start - 1))) start--;
    return start;
  }

  /** The nodes at an offset, innermost first. */
  private around(offset: number): Node[] {
    const node = nodeAt(this.chunk, offset);
    return [node, ...ancestors(node)];
  }
}
