/**
 * Perilune as a library: a formatter, a checker and a parser for Lua.
 *
 * This file is the whole of what is promised, and imports nothing. Later releases may add options, fields, kinds and
 * codes. Nothing here prints, ends the process or writes a file.
 */

/** Formats a text, or a range of it. A fault in the text or in the options is returned, not thrown. */
export function format(text: string, options?: FormatOptions): FormatResult;

/**
 * Gives what `perilune check -f json` prints: the files that have findings, in order of path.
 * Rejects if a path does not exist, if no Lua file is found, or if a setting is wrong.
 */
export function check(sources: Source | readonly Source[], options?: CheckOptions): Promise<FileReport[]>;

/** Any text gives a tree, and the tokens of that tree, in order, are that text. */
export function parse(text: string, options?: ParseOptions): ParseResult;

/** Offsets in a string, as `slice` takes them. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type LuaVersion = "Lua 5.1" | "Lua 5.2" | "Lua 5.3" | "Lua 5.4" | "Lua 5.5" | "LuaJIT";

export interface ParseOptions {
  /** Syntax that this version lacks is an error. Without it `parse` takes Lua 5.4, and `format` any version. */
  readonly version?: LuaVersion | undefined;
  /** As the setting `runtime.nonstandardSymbol`: `"+="`, `"continue"` and the like. */
  readonly nonstandardSymbols?: readonly string[] | undefined;
}

export interface FormatOptions extends ParseOptions {
  /** Where the text belongs. The formatter's settings and ignore files are found from there; it need not exist. */
  readonly path?: string | undefined;
  /** Only the statements that it touches are formatted. The result is still the whole text. */
  readonly range?: Span | undefined;
  /** Keys of `stylua.toml`, which beat those found from `path`. Even an empty object selects StyLua's layout. */
  readonly stylua?: Readonly<Record<string, unknown>> | undefined;
  /** Sections of `.luafmt.toml`, which beat all others: `{ indent: { width: 2 } }`. */
  readonly luafmt?: Readonly<Record<string, Readonly<Record<string, unknown>>>> | undefined;
}

export type FormatResult =
  { readonly text: string; readonly error?: undefined } | { readonly text?: undefined; readonly error: FormatError };

export interface FormatError {
  /** An `internal-error` is a bug in Perilune, such as a result that would not have meant the same. */
  readonly name: "syntax-error" | "bad-options" | "too-large" | "internal-error";
  readonly message: string;
  /** Of a syntax error, counted from 1. */
  readonly line?: number;
}

/** The path of a file or folder, or a text that stands in for the file at a path, which need not exist. */
export type Source = string | { readonly path: string; readonly text: string };

export interface CheckOptions {
  /** What a `.luarc.json` would hold. They beat the project's own settings. */
  readonly settings?: Readonly<Record<string, unknown>> | undefined;
  /** Hears each line that the command would write to standard error, such as a note on a file that was skipped. */
  readonly onNote?: ((line: string) => void) | undefined;
}

export interface FileReport {
  /** Absolute, with forward slashes. */
  file: string;
  diagnostics: Diagnostic[];
}

/** As in the Language Server Protocol. */
export interface Diagnostic {
  range: Range;
  /** Error, warning, information, hint. */
  severity: 1 | 2 | 3 | 4;
  code: string;
  source: "perilune";
  message: string;
  /** Unnecessary, deprecated. */
  tags?: (1 | 2)[];
  relatedInformation?: { location: { uri: string; range: Range }; message: string }[];
}

/** Lines and characters count from 0, and characters are UTF-16 units. */
export interface Range {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export interface ParseResult {
  /** A `Chunk`. It is plain data, with no cycles. */
  readonly root: SyntaxNode;
  /** In order of position. */
  readonly errors: readonly ParseError[];
}

export interface ParseError extends Span {
  readonly code: string;
  readonly message: string;
  /** Lua would load the file all the same. */
  readonly isInAnnotation: boolean;
}

export interface SyntaxNode extends Span {
  readonly kind: NodeKind;
  readonly children: readonly (SyntaxNode | SyntaxToken)[];
}

export interface SyntaxToken extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

// biome-ignore format: one name a line would bury the rest
export type NodeKind =
  | "Chunk" | "Block" | "Error" | "LocalStatement" | "LocalFunctionStatement" | "FunctionStatement"
  | "GlobalStatement" | "AssignStatement" | "ExprStatement" | "DoStatement" | "WhileStatement" | "RepeatStatement"
  | "IfStatement" | "NumericForStatement" | "GenericForStatement" | "ReturnStatement" | "BreakStatement"
  | "ContinueStatement" | "GotoStatement" | "LabelStatement" | "EmptyStatement" | "IfClause" | "Binding"
  | "Attribute" | "ExprList" | "FunctionBody" | "ParamList" | "VarargParam" | "ArgList" | "NamedField"
  | "KeyedField" | "PositionalField" | "LiteralExpr" | "NameExpr" | "MemberExpr" | "IndexExpr" | "CallExpr"
  | "FunctionExpr" | "LambdaExpr" | "TableExpr" | "BinaryExpr" | "UnaryExpr" | "TernaryExpr" | "ParenExpr"
  | "MissingExpr" | "CommentRun" | "Tag" | "DocFlags" | "DocTypeParameter" | "DocParameter" | "DocResult"
  | "DocCastOperation" | "DocAttribute" | "DocShapeField" | "DocUnionLine" | "NamedType" | "LiteralType"
  | "UnionType" | "IntersectionType" | "OptionalType" | "ArrayType" | "VariadicType" | "KeyofType" | "InferType"
  | "ParenType" | "TupleType" | "ShapeType" | "FunctionType" | "CaptureType" | "BinaryType" | "ConditionalType"
  | "MappedType" | "MissingType";

// biome-ignore format: as above
export type TokenKind =
  | "Whitespace" | "Preamble" | "LineComment" | "LongComment" | "EndOfFile" | "Unknown" | "Name" | "Number"
  | "String" | "LongString" | "And" | "Break" | "Do" | "Else" | "Elseif" | "End" | "False" | "For" | "Function"
  | "If" | "In" | "Local" | "Nil" | "Not" | "Or" | "Repeat" | "Return" | "Then" | "True" | "Until" | "While"
  | "Goto" | "Global" | "Const" | "Continue" | "Plus" | "Minus" | "Star" | "Slash" | "SlashSlash" | "Percent"
  | "Caret" | "Hash" | "Ampersand" | "Tilde" | "Pipe" | "ShiftLeft" | "ShiftRight" | "ShiftArithmetic" | "DotDot"
  | "EqualEqual" | "TildeEqual" | "BangEqual" | "Less" | "LessEqual" | "Greater" | "GreaterEqual"
  | "AmpersandAmpersand" | "PipePipe" | "Bang" | "Question" | "QuestionQuestion" | "QuestionDot" | "Arrow" | "Equal"
  | "CompoundAssign" | "OpenParen" | "CloseParen" | "OpenBrace" | "CloseBrace" | "OpenBracket" | "CloseBracket"
  | "ColonColon" | "Colon" | "Semicolon" | "Comma" | "Dot" | "Ellipsis" | "DocMargin" | "DocTagName" | "DocKeyword"
  | "DocCapture" | "DocLineBar" | "DocText";
