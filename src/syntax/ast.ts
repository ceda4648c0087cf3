/**
 * The typed view of a Lua file: what analysis reads instead of green or red nodes.
 *
 * It is projected from the green tree in one pass, on demand. Nodes are plain objects with direct fields and
 * absolute offsets (UTF-16, trivia excluded, end exclusive). Those of an open file outlive the edits that leave them
 * alone, and `index/units/` moves their offsets.
 *
 * Invariants:
 * - `id` is small and unique within a chunk, so side tables are arrays and memo keys are numbers. It says nothing of
 *   order, since an edit hands the ids of the nodes that it removes to those that it adds.
 * - A required expression that is absent is a `Missing` node, and an absent name has empty text. Both have no width.
 * - Only true nesting is deep. A long chain always runs down a left spine (`Binary.left`, `Member.object`,
 *   `Index.object`, `Call.callee`), which consumers walk with a loop. To that end `..` is projected left-deep.
 */
import type { CastOperation, CastTag, DocComment, DocNode, TypeNode } from "./doc-ast.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Identifier extends Span {
  readonly text: string;
}

export interface NodeOf<Kind extends string> extends Span {
  readonly kind: Kind;
  readonly id: number;
  readonly parent: Node | undefined;
  /** The unattached comments of which this is the innermost node, in source order. */
  readonly comments?: readonly DocComment[] | undefined;
}

/** A node that a comment can describe: the comment above it, merged with the one that trails its line. */
export interface Documented {
  readonly doc: DocComment | undefined;
}

/** A stretch of comment text. A comment merged from several places has one range for each. */
export interface CommentRange extends Span {
  readonly doc: DocComment;
}

export interface Chunk extends NodeOf<"Chunk"> {
  readonly body: Block;
  /** Every comment block in source order, attached or not. */
  readonly docs: readonly DocComment[];
  /** Where the text of `docs` stands: sorted, and without overlap. */
  readonly commentRanges: readonly CommentRange[];
  /** Every node, each before its children. */
  readonly nodes: readonly Node[];
  /** Those of one kind, in the same order. */
  nodesOf<Kind extends NodeKind>(kind: Kind): readonly NodeByKind<Kind>[];
}

/** Spans all the text between its opening and closing keywords, so that a cursor on a blank line is inside. */
export interface Block extends NodeOf<"Block"> {
  readonly statements: readonly Statement[];
}

/** The declaration of a name: a local, a parameter, a loop variable, or a name in a `global` statement. */
export interface Binding extends NodeOf<"Binding"> {
  readonly text: string;
  /** A leading attribute and LuaJIT's `const` are copied to each name that they cover. */
  readonly attribute: "const" | "close" | undefined;
}

export interface NilExpr extends NodeOf<"Nil"> {}

export interface BooleanExpr extends NodeOf<"Boolean"> {
  readonly value: boolean;
}

export interface NumberExpr extends NodeOf<"Number"> {
  readonly value: number;
  readonly form: "integer" | "float" | "int64" | "uint64" | "imaginary";
}

export interface StringExpr extends NodeOf<"String"> {
  /** With escapes decoded. */
  readonly value: string;
  /** The text between the delimiters. */
  readonly contentStart: number;
  readonly contentEnd: number;
}

export interface VarargExpr extends NodeOf<"Vararg"> {}

export interface NameExpr extends NodeOf<"Name"> {
  readonly text: string;
}

/** `object.name`, or `object:name` as a callee or the target of a function statement. */
export interface MemberExpr extends NodeOf<"Member"> {
  readonly object: Expr;
  readonly name: Identifier;
  readonly isMethod: boolean;
  /** Written with `?.`. */
  readonly isSafe: boolean;
}

export interface IndexExpr extends NodeOf<"Index"> {
  readonly object: Expr;
  readonly key: Expr;
  readonly isSafe: boolean;
}

export interface CallExpr extends NodeOf<"Call"> {
  readonly callee: Expr;
  /** Without the receiver of a method call. `f(x,` ends in a `Missing`. */
  readonly args: readonly Expr[];
  /** Where the `(`, the string or the table starts. */
  readonly argsStart: number;
  readonly hasParentheses: boolean;
  readonly isSafe: boolean;
  /** From `f--[[@<A, B>]](x)`. */
  readonly typeArguments: readonly TypeNode[];
}

export interface VarargParameter extends Span {
  /** The name in Lua 5.5's `...name`. */
  readonly binding: Binding | undefined;
}

/**
 * A function body with its parameters, in any form: a literal, a lambda, or part of a function statement.
 * `doc` is the comment that describes it, wherever that is attached: to the statement or field whose value it is,
 * to the statement whose call takes it as an argument (if the comment has `@param` or `@return`), or to itself.
 * As part of a function statement it starts at its parameters, after the name.
 */
export interface FunctionExpr extends NodeOf<"Function">, Documented {
  /** The implicit parameter of a `:` method. It has no width and stands at the colon. */
  readonly self: Binding | undefined;
  readonly parameters: readonly Binding[];
  readonly vararg: VarargParameter | undefined;
  /** The parameter list with its parentheses. */
  readonly parameterSpan: Span;
  /** A lambda's expression is a block of one `Return`. */
  readonly body: Block;
}

export interface TableExpr extends NodeOf<"Table"> {
  readonly fields: readonly TableField[];
}

/** `name = value`, `[key] = value`, or a positional `value` with neither. */
export interface TableField extends NodeOf<"TableField">, Documented {
  readonly name: Identifier | undefined;
  readonly key: Expr | undefined;
  readonly value: Expr;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "//" | "%" | "^";
export type BitwiseOperator = "&" | "|" | "~" | "<<" | ">>" | "~>>";
export type ComparisonOperator = "==" | "~=" | "<" | "<=" | ">" | ">=";
/** Other spellings (`&&`, `||`, `!=`, `!`) are projected as the standard ones. */
export type BinaryOperator = ArithmeticOperator | BitwiseOperator | ComparisonOperator | ".." | "and" | "or" | "??";
export type UnaryOperator = "-" | "not" | "#" | "~";

export interface BinaryExpr extends NodeOf<"Binary"> {
  readonly left: Expr;
  readonly operator: BinaryOperator;
  readonly right: Expr;
}

export interface UnaryExpr extends NodeOf<"Unary"> {
  readonly operator: UnaryOperator;
  readonly operand: Expr;
}

export interface TernaryExpr extends NodeOf<"Ternary"> {
  readonly condition: Expr;
  readonly whenTrue: Expr;
  readonly whenFalse: Expr;
}

export interface ParenExpr extends NodeOf<"Paren"> {
  readonly inner: Expr;
}

/** `inner --[[@as T]]` or `inner --[[@cast -?]]`, around the largest expression that ends just before the comment. */
export interface CastExpr extends NodeOf<"Cast"> {
  readonly inner: Expr;
  /** The operations of the tag, which is their parent. */
  readonly operations: readonly CastOperation[];
}

export interface MissingExpr extends NodeOf<"Missing"> {}

export type Expr =
  | NilExpr
  | BooleanExpr
  | NumberExpr
  | StringExpr
  | VarargExpr
  | NameExpr
  | MemberExpr
  | IndexExpr
  | CallExpr
  | FunctionExpr
  | TableExpr
  | BinaryExpr
  | UnaryExpr
  | TernaryExpr
  | ParenExpr
  | CastExpr
  | MissingExpr;

export interface LocalStatement extends NodeOf<"Local">, Documented {
  readonly bindings: readonly Binding[];
  readonly values: readonly Expr[];
}

export interface LocalFunctionStatement extends NodeOf<"LocalFunction">, Documented {
  readonly binding: Binding;
  readonly value: FunctionExpr;
}

/** `function a.b:c() end`, or Lua 5.5's `global function f() end`. */
export interface FunctionStatement extends NodeOf<"FunctionStatement">, Documented {
  readonly target: NameExpr | MemberExpr;
  readonly value: FunctionExpr;
  readonly declaresGlobal: boolean;
}

/** Lua 5.5's `global a, b = 1, 2`. `global *` has no bindings. */
export interface GlobalStatement extends NodeOf<"Global">, Documented {
  /** The leading attribute, as in `global <const> *`. */
  readonly attribute: Binding["attribute"];
  readonly bindings: readonly Binding[];
  readonly values: readonly Expr[];
}

export interface AssignStatement extends NodeOf<"Assign">, Documented {
  readonly targets: readonly Expr[];
  /** The `+` of `+=`. */
  readonly operator: BinaryOperator | undefined;
  readonly values: readonly Expr[];
}

/** A call, or in broken code any expression, such as a half-typed `a.`. */
export interface ExprStatement extends NodeOf<"ExprStatement">, Documented {
  readonly expr: Expr;
}

export interface DoStatement extends NodeOf<"Do">, Documented {
  readonly body: Block;
}

export interface WhileStatement extends NodeOf<"While">, Documented {
  readonly condition: Expr;
  readonly body: Block;
}

export interface RepeatStatement extends NodeOf<"Repeat">, Documented {
  readonly body: Block;
  readonly condition: Expr;
}

/** One `if`, `elseif` or `else` arm; only the last has no condition. */
export interface IfClause extends NodeOf<"IfClause"> {
  readonly condition: Expr | undefined;
  readonly body: Block;
}

export interface IfStatement extends NodeOf<"If">, Documented {
  readonly clauses: readonly IfClause[];
}

export interface NumericForStatement extends NodeOf<"NumericFor">, Documented {
  readonly binding: Binding;
  readonly from: Expr;
  readonly to: Expr;
  readonly step: Expr | undefined;
  readonly body: Block;
}

export interface GenericForStatement extends NodeOf<"GenericFor">, Documented {
  readonly bindings: readonly Binding[];
  readonly values: readonly Expr[];
  readonly body: Block;
}

export interface ReturnStatement extends NodeOf<"Return">, Documented {
  readonly values: readonly Expr[];
}

export interface BreakStatement extends NodeOf<"Break">, Documented {}

export interface ContinueStatement extends NodeOf<"Continue">, Documented {}

export interface GotoStatement extends NodeOf<"Goto">, Documented {
  readonly label: Identifier;
}

export interface LabelStatement extends NodeOf<"Label">, Documented {
  readonly name: Identifier;
}

/**
 * A `---@cast x T` comment, placed among the statements where it takes effect: before the statement below it, or
 * after the one whose line it trails. The tag's parent is still its comment, so this node has no children.
 */
export interface CastStatement extends NodeOf<"CastStatement">, Documented {
  readonly tag: CastTag;
}

export type Statement =
  | LocalStatement
  | LocalFunctionStatement
  | FunctionStatement
  | GlobalStatement
  | AssignStatement
  | ExprStatement
  | DoStatement
  | WhileStatement
  | RepeatStatement
  | IfStatement
  | NumericForStatement
  | GenericForStatement
  | ReturnStatement
  | BreakStatement
  | ContinueStatement
  | GotoStatement
  | LabelStatement
  | CastStatement;

export type Node = Chunk | Block | Binding | IfClause | TableField | Statement | Expr | DocNode;
export type NodeKind = Node["kind"];
export type NodeByKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;
