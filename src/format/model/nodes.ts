/**
 * The formatter's view of the syntax: what gets laid out, with every comment attached to a token.
 *
 * It is built from the green tree with the spelling already settled (quotes, optional parentheses, separators), so
 * the layouts decide only where lines break. Chains of operators and of calls are flat arrays, never deep.
 */
import type { Span } from "../../syntax/ast.ts";
import type { GreenNode } from "../../syntax/green.ts";
import type { SyntaxKind } from "../../syntax/kind.ts";

/** What stood before a token or comment in the source. */
export interface Spaced extends Span {
  readonly newlines: number;
  /** The spaces and tabs since the last text or line break. */
  readonly gap: number;
}

export interface Comment extends Spaced {
  readonly text: string;
  readonly isLong: boolean;
  /** The annotation that starts in this comment. It may go on in the next ones. */
  readonly tag: GreenNode | undefined;
  /** Nothing may follow on its line. */
  closesLine: boolean;
  /** Even the spaces at its end stay. */
  isAsWritten: boolean;
}

export interface Token extends Spaced {
  readonly kind: SyntaxKind;
  readonly text: string;
  /** Its columns, or `MULTILINE`. */
  readonly width: number;
  /** How many comments were read before it, so that a node's inner ones can be counted. */
  readonly commentsBefore: number;
  /** On the lines above, or before it on its own. */
  leading: readonly Comment[];
  trailing: readonly Comment[];
}

interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  readonly first: Token;
  readonly last: Token;
  /** The columns that it takes on one line, or `MULTILINE`, or `UNMEASURED`. Read it through `Printer.width`. */
  width: number;
}

// Small integers, since one infinite width would make V8 box that field in every token and node.
export const UNMEASURED = -1;
export const MULTILINE = -2;

export function storedWidth(width: number): number {
  return Number.isFinite(width) ? width | 0 : MULTILINE;
}

/** One token: a name or a literal. */
export interface Atom extends NodeOf<"Atom"> {}

/** Source text that stays as it is, as one token. */
export interface Verbatim extends NodeOf<"Verbatim"> {
  /** It is a run of ignored items, with their separators. */
  readonly isIgnored: boolean;
  /** Its own indentation, if it is ignored and starts a line. */
  readonly indentation: string | undefined;
}

export type Part = Token | Node | " ";

/** Parts in a row, with no place to break between them. */
export interface Phrase extends NodeOf<"Phrase"> {
  readonly parts: readonly Part[];
}

/** An expression in parentheses, or a key in square brackets. */
export interface Paren extends NodeOf<"Paren"> {
  readonly inner: Node;
  /** The parentheses could go, and stay only for the reader. */
  readonly isIdle: boolean;
}

export interface Unary extends NodeOf<"Unary"> {
  readonly operand: Node;
}

/** Operands joined by operators of one precedence. */
export interface Binary extends NodeOf<"Binary"> {
  readonly operands: readonly Node[];
  readonly operators: readonly Token[];
}

export interface Link {
  readonly role: "field" | "method" | "index" | "call";
  /** For a call: its `Arguments`, or the one string or table that has no parentheses. */
  readonly node: Node;
}

/** A name or parenthesis, and the accesses and calls that follow it. */
export interface Chain extends NodeOf<"Chain"> {
  readonly head: Node;
  readonly links: readonly Link[];
  /** It ends a statement or is the value of a keyed field. */
  isTail: boolean;
}

/** A statement, field, argument, parameter or value. */
export interface Item {
  readonly node: Node;
  /** What follows it: `,`, `;` or nothing. */
  separator: string;
  /** The comments after the separator. */
  comments: readonly Comment[];
  /** Where it ends in the source, with its separator. */
  end: number;
}

export interface Items {
  readonly items: readonly Item[];
  /** The comments on lines of their own after the last item. */
  readonly dangling: readonly Comment[];
  /** The line breaks before whatever closes it, in the source. */
  readonly closingNewlines: number;
}

/** Items between brackets, which are its first and last tokens. */
export interface List extends NodeOf<"Table" | "Arguments" | "Parameters">, Items {
  /** It spans several lines in the source. */
  readonly wasBroken: boolean;
  /** Where a table stands: in a list or field, or as the value under a `@class` or `@enum`. */
  place: "free" | "nested" | "declared";
}

export interface FunctionNode extends NodeOf<"Function"> {
  /** `function` with its qualifier and name. */
  readonly head: Phrase;
  readonly isNamed: boolean;
  readonly holdsFunction: boolean;
  readonly parameters: List;
  readonly body: Items;
  readonly wasBroken: boolean;
}

/** Values after an operator. A `return` has no targets, and its keyword is the operator. */
export interface Assignment extends NodeOf<"Assignment"> {
  readonly role: "statement" | "return" | "loop" | "field";
  readonly targets: Node | undefined;
  readonly operator: Token;
  readonly values: readonly Item[];
  /** The width to which the targets are padded, to align the operator with its neighbours'. */
  padTo: number;
}

/** `keyword head opener body`, as in `while x do ...`; `else`, `do` and `repeat` have the keyword alone. */
export interface Clause {
  readonly keyword: Token;
  readonly head: Node | undefined;
  readonly opener: Token | undefined;
  readonly body: Items;
}

/** A statement made of blocks. `closer` is `end`, or `until` with the condition after it. */
export interface Control extends NodeOf<"Control"> {
  readonly clauses: readonly Clause[];
  readonly closer: Token;
  readonly condition: Node | undefined;
  readonly wasBroken: boolean;
}

export type Node =
  Atom | Verbatim | Phrase | Paren | Unary | Binary | Chain | List | FunctionNode | Assignment | Control;

export const NO_COMMENTS: readonly Comment[] = [];

export function itemOf(node: Node, end = node.last.end): Item {
  return { node, separator: "", comments: NO_COMMENTS, end };
}

export function isNode(part: Token | Node): part is Node {
  return typeof part.kind === "string";
}

export function isList(node: Node): node is List {
  return node.kind === "Table" || node.kind === "Arguments" || node.kind === "Parameters";
}

export function closesLine(comments: readonly Comment[]): boolean {
  return comments.length > 0 && comments.some((comment) => comment.closesLine);
}

/** The first thing of an item in the source, which is what a blank line stands before. */
export function topOf({ node }: Item): Spaced {
  return node.first.leading[0] ?? node.first;
}

/** Whether any comment stands between the node's first token and its last. */
export function spansComment({ first, last }: Node): boolean {
  return last.commentsBefore > first.commentsBefore;
}

/** Whether a comment stands directly among the items or inside the brackets. */
export function holdsComment(list: List): boolean {
  return (
    list.first.trailing.length + list.dangling.length > 0 ||
    list.items.some(({ node, comments }) => comments.length + node.first.leading.length + node.last.trailing.length > 0)
  );
}

/** Whether such a comment needs a line break. */
export function holdsLineComment(list: List): boolean {
  return (
    list.dangling.length > 0 ||
    closesLine(list.first.trailing) ||
    list.items.some(({ node, comments }) => closesLine(comments) || closesLine(node.first.leading))
  );
}
