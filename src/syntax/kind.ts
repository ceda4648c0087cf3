/**
 * The kinds of tokens and nodes in the lossless tree. Each node's children are listed at its kind.
 *
 * Trivia (`Whitespace`, `Preamble` and `CommentRun`) may stand between any two children and is not listed. It belongs
 * to the outermost node that it can, so a node starts and ends with code; only a `Block` keeps trivia at its edges.
 * In broken code a keyword or bracket may be absent, an absent expression is a `MissingExpr`, an absent name is a
 * `Name` with no text, and an `Error` node may stand among statements, fields, arguments or parameters.
 */
export enum SyntaxKind {
  /** Spaces and line breaks, as many as are adjacent. */
  Whitespace,
  /** A byte order mark, a `#!` line without its line break, or both. */
  Preamble,
  /** `-- text` or `// text`, without the line break. Only found inside a `CommentRun`. */
  LineComment,
  /** `--[[ text ]]` or a C block comment. Only found inside a `CommentRun`. */
  LongComment,

  EndOfFile,
  /** A character that starts no token. */
  Unknown,
  Name,
  Number,
  /** In quotes or backticks. */
  String,
  LongString,

  And,
  Break,
  Do,
  Else,
  Elseif,
  End,
  False,
  For,
  Function,
  If,
  In,
  Local,
  Nil,
  Not,
  Or,
  Repeat,
  Return,
  Then,
  True,
  Until,
  While,
  // These four are names wherever they do not start their statement, except `goto` from Lua 5.2 on.
  Goto,
  Global,
  Const,
  Continue,

  Plus,
  Minus,
  Star,
  Slash,
  SlashSlash,
  Percent,
  Caret,
  Hash,
  Ampersand,
  Tilde,
  Pipe,
  ShiftLeft,
  ShiftRight,
  /** `~>>` */
  ShiftArithmetic,
  DotDot,
  EqualEqual,
  TildeEqual,
  BangEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  AmpersandAmpersand,
  PipePipe,
  Bang,
  Question,
  QuestionQuestion,
  QuestionDot,
  Arrow,
  Equal,
  /** `+=`, `..=` and the like. `~=` is always a `TildeEqual`. */
  CompoundAssign,
  OpenParen,
  CloseParen,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  ColonColon,
  Colon,
  Semicolon,
  Comma,
  Dot,
  Ellipsis,

  /** Inside a tag, what is not its content: dashes, long brackets, spaces and line breaks. */
  DocMargin,
  /** `@name`, or the lone `@` before `[` and `<`. */
  DocTagName,
  /** A word with a meaning in its place: `fun`, `keyof`, `private`. */
  DocKeyword,
  /** ``prefix.`T`Suffix`` */
  DocCapture,
  /** The `|`, `|>` or `|+` that starts a line. */
  DocLineBar,
  /** Prose up to the end of a line. */
  DocText,

  /** `Block` */
  Chunk,
  /** Statements, each with an optional `;` token after it. */
  Block,
  /** Tokens and expressions that fit nowhere. */
  Error,

  /** `local`|`const`, `Attribute`?, `Binding` (`,` `Binding`)*, (`=` `ExprList`)? */
  LocalStatement,
  /** `local`|`const`, `function`, `Binding`, `FunctionBody` */
  LocalFunctionStatement,
  /** `global`?, `function`, `NameExpr`|`MemberExpr`, `FunctionBody` */
  FunctionStatement,
  /** `global`, `Attribute`?, then `*` or the rest of a `LocalStatement` */
  GlobalStatement,
  /** `ExprList`, `=`|`CompoundAssign`|`~=`, `ExprList` */
  AssignStatement,
  /** expression */
  ExprStatement,
  /** `do`, `Block`, `end` */
  DoStatement,
  /** `while`, expression, `do`, `Block`, `end` */
  WhileStatement,
  /** `repeat`, `Block`, `until`, expression */
  RepeatStatement,
  /** `IfClause`+, `end` */
  IfStatement,
  /** `for`, `Binding`, `=`, `ExprList`, `do`, `Block`, `end` */
  NumericForStatement,
  /** `for`, `Binding` (`,` `Binding`)*, `in`, `ExprList`, `do`, `Block`, `end` */
  GenericForStatement,
  /** `return`, `ExprList`? */
  ReturnStatement,
  /** `break` */
  BreakStatement,
  /** `continue` */
  ContinueStatement,
  /** `goto`, `Name` */
  GotoStatement,
  /** `::`, `Name`, `::` */
  LabelStatement,
  /** A `;` that follows no statement. */
  EmptyStatement,

  /** `if`|`elseif`, expression, `then`, `Block`; or `else`, `Block` */
  IfClause,
  /** `Name`, `Attribute`? */
  Binding,
  /** `<`, `Name`, `>` */
  Attribute,
  /** expression (`,` expression)* */
  ExprList,
  /** `ParamList`, `Block`, `end` */
  FunctionBody,
  /** `(`, `Binding`s and a `VarargParam` between commas, `)`. A lambda has `|` for both, or `||`, or one bare name. */
  ParamList,
  /** `...`, `Binding`? */
  VarargParam,
  /** `(`, expressions between commas, `)`; or one `TableExpr`; or one `LiteralExpr` that is a string */
  ArgList,
  /** `Name`, `=`, expression */
  NamedField,
  /** `[`, expression, `]`, `=`, expression */
  KeyedField,
  /** expression */
  PositionalField,

  /** `nil`|`true`|`false`|`Number`|`String`|`LongString`|`...` */
  LiteralExpr,
  /** `Name` */
  NameExpr,
  /** expression, `?.`|`?`?, `.`|`:`?, `Name` */
  MemberExpr,
  /** expression, `?.`|`?`?, `[`, expression, `]` */
  IndexExpr,
  /** expression, `?.`|`?`?, `ArgList`. A method call has a `MemberExpr` with a `:` as its expression. */
  CallExpr,
  /** `function`, `FunctionBody` */
  FunctionExpr,
  /** `ParamList`, `->`, then an expression or `do`, `Block`, `end` */
  LambdaExpr,
  /** `{`, fields with `,` or `;` after them, `}` */
  TableExpr,
  /** expression, operator, expression. A chain of `..` is left-deep, so that it is walked by a loop. */
  BinaryExpr,
  /** operator, expression */
  UnaryExpr,
  /** expression, `?`, expression, `:`, expression */
  TernaryExpr,
  /** `(`, expression, `)` */
  ParenExpr,
  /** No children and no width. */
  MissingExpr,

  /**
   * Comments on adjacent lines, or one comment that follows code on its line: `LineComment`, `LongComment`,
   * `Whitespace` and `Tag`. `triviaTokens` gives the same text as plain comments.
   */
  CommentRun,
  /** Whole comments: `DocTagName`, what that tag takes (see `doc/tags.ts`), `DocText`? */
  Tag,
  /** `(`, `Name`s between commas, `)` */
  DocFlags,
  /** `DocKeyword`?, `Name`, `...`?, (`:`|`DocKeyword`, type)?, (`=`, type)? */
  DocTypeParameter,
  /** `Name`|`...`, `?`?, (`:`, type)? */
  DocParameter,
  /** (`Name`|`...`, `?`?, `:`)?, type?; in a `@return` tag also: type, `Name`|`...` */
  DocResult,
  /** `+`|`-`?, type|`?` */
  DocCastOperation,
  /** `Name`, (`(`, types between commas, `)`)? */
  DocAttribute,
  /** `DocKeyword`?, `Name` or `[` type `]`, `?`?, `:`, type */
  DocShapeField,
  /** `DocLineBar`, type, `DocText`? */
  DocUnionLine,

  /** `Name`, (`<`, types between commas, `>`)? */
  NamedType,
  /** `Number`|`String`|`true`|`false` */
  LiteralType,
  /** Types between `|`, and `DocUnionLine`s with lines of `DocText` above them */
  UnionType,
  /** Types between `&` */
  IntersectionType,
  /** type, `?` */
  OptionalType,
  /** type, `[`, `]` */
  ArrayType,
  /** type, `...`; or `...`, type? */
  VariadicType,
  /** `DocKeyword`, type */
  KeyofType,
  /** `DocKeyword`, `Name` */
  InferType,
  /** `(`, type, `)` */
  ParenType,
  /** `[`, types between commas, `]` */
  TupleType,
  /** `{`, `DocShapeField`s with `,` or `;` and a `DocText`? after them, `}` */
  ShapeType,
  /** `DocKeyword`+, (`<`, `DocTypeParameter`s, `>`)?, `(`, `DocParameter`s, `)`, (`:`, `DocResult`s)? */
  FunctionType,
  /** `DocCapture` */
  CaptureType,
  /** type, `[`, type, `]`; or type, `+`|`-`, type|`?` */
  BinaryType,
  /** type, `DocKeyword`+, type, `DocKeyword`, type, `DocKeyword`, type */
  ConditionalType,
  /** `{`, `DocKeyword`?, `[`, `DocTypeParameter`, `DocKeyword`, type, `]`, (`+`|`-`?, `?`)?, `:`, type, `}` */
  MappedType,
  /** No children and no width. */
  MissingType,
}

export function isTokenKind(kind: SyntaxKind): boolean {
  return kind < SyntaxKind.Chunk;
}

export function isTrivia(kind: SyntaxKind): boolean {
  return kind < SyntaxKind.EndOfFile || kind === SyntaxKind.CommentRun;
}

export function isKeyword(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.And && kind <= SyntaxKind.Continue;
}

export function isClosingBracket(kind: SyntaxKind): boolean {
  return kind === SyntaxKind.CloseParen || kind === SyntaxKind.CloseBrace || kind === SyntaxKind.CloseBracket;
}

export function isStatementKind(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.LocalStatement && kind <= SyntaxKind.EmptyStatement;
}

export function isFieldKind(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.NamedField && kind <= SyntaxKind.PositionalField;
}

export function isExprKind(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.LiteralExpr && kind <= SyntaxKind.MissingExpr;
}

export function isTypeKind(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.NamedType;
}
