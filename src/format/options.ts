/**
 * What the formatter can be told, in one flat record. The readers in `options/` translate each configuration
 * dialect into it. The defaults are luafmt's, except that a file keeps its line endings.
 */

export type Expansion = "Auto" | "Never" | "Always";

export const SYNTAX_LEVELS = ["Lua51", "Lua52", "Lua53", "Lua54", "Lua55", "LuaJIT", "LuaJITExt", "LuaJIT3"] as const;

/** The syntax that a configuration file names. It stands in for the project's runtime version. */
export type SyntaxLevel = (typeof SYNTAX_LEVELS)[number];

export interface FormatOptions {
  /** Whose rules decide where lines break. */
  readonly layout: "luafmt" | "stylua";
  readonly syntaxLevel: SyntaxLevel | undefined;
  /** Accept what any Lua version allows, whichever one the tree was parsed for. */
  readonly anyVersion: boolean;

  readonly indentKind: "Space" | "Tab";
  /** The columns of one level, and of a tab. */
  readonly indentWidth: number;
  /** The columns added to a line that continues an expression; one level if absent. */
  readonly continuationIndent: number | undefined;
  readonly maxLineWidth: number;
  readonly endOfLine: "Preserve" | "LF" | "CRLF" | "CR";
  readonly insertFinalNewline: boolean;

  readonly maxBlankLines: number;
  readonly keepBlankLinesAtBlockEdges: boolean;
  readonly blankLinesAfterFunction: { readonly min: number; readonly max: number } | undefined;

  readonly tableExpand: Expansion;
  readonly callArgsExpand: Expansion;
  readonly funcParamsExpand: Expansion;
  readonly callArgsLayoutFromSource: boolean;
  readonly tableLayoutFromSource: boolean;
  readonly chainBreakOnStatementTail: boolean;
  readonly binaryOperandPerLine: boolean;
  /** A list that does not fit gets one item per line and is never filled. */
  readonly breakAllListItems: boolean;
  /** Wrapped items may line up after the opening parenthesis. */
  readonly alignCallArgs: boolean;
  readonly alignFuncParams: boolean;

  readonly semicolons: "Remove" | "Preserve" | "Always";
  readonly trailingSeparator: "Never" | "Multiline" | "Always" | "Preserve";
  readonly tableSeparator: "Comma" | "Semicolon" | "Preserve";
  /** `Double` and `Single` never add an escape, `Prefer*` choose the fewer escapes, `Force*` always apply. */
  readonly quoteStyle: "Preserve" | "Double" | "Single" | `${"Prefer" | "Force"}${"Double" | "Single"}`;
  readonly stringCallParens: "Preserve" | "Always" | "Omit";
  readonly tableCallParens: "Preserve" | "Always" | "Omit";
  readonly simpleFunctionOnOneLine: "Preserve" | "Always" | "Never";
  readonly simpleIfOnOneLine: "Preserve" | "Always" | "Never";
  readonly sortRequires: boolean;

  readonly spaceBeforeCallParen: boolean;
  readonly spaceBeforeFuncParen: boolean;
  readonly spaceBeforeLambdaParen: boolean;
  readonly spaceInsideBraces: boolean;
  readonly spaceInsideParens: boolean;
  readonly spaceInsideBrackets: boolean;
  readonly spaceAroundMath: boolean;
  readonly spaceAroundConcat: boolean;
  readonly spaceAroundAssign: boolean;

  readonly alignLineComments: boolean;
  readonly alignCommentsInTables: boolean;
  readonly alignCommentsInCallArgs: boolean;
  readonly alignCommentsInParams: boolean;
  /** Comments after adjacent assignments align even when none of them asks for it. */
  readonly alignCommentsInStatements: boolean;
  readonly alignAcrossStandaloneComments: boolean;
  readonly alignSameKindOnly: boolean;
  readonly spaceAfterCommentDash: boolean;
  readonly lineCommentMinSpaces: number;
  readonly lineCommentMinColumn: number;

  /** Without these, tags and the descriptions after `---` stay as written, whatever the options below say. */
  readonly respacesTags: boolean;
  readonly respacesDescriptions: boolean;
  readonly alignTagColumns: boolean;
  readonly alignDeclarationTags: boolean;
  readonly alignReferenceTags: boolean;
  readonly alignAliasDescriptions: boolean;
  readonly spaceBeforeTag: boolean;
  readonly spaceAfterDescriptionDash: boolean;
  readonly compactTypeOr: boolean;

  /** `Asked`: when one `=` of the run has extra spaces before it. */
  readonly alignAssignments: "Never" | "Asked" | "Always";
  readonly alignTableFields: boolean;
  /** A list of lists gets a line for each, with their items in columns. */
  readonly alignTableRows: boolean;
}

export const DEFAULT_FORMAT_OPTIONS: FormatOptions = {
  layout: "luafmt",
  syntaxLevel: undefined,
  anyVersion: true,
  indentKind: "Space",
  indentWidth: 4,
  continuationIndent: undefined,
  maxLineWidth: 120,
  endOfLine: "Preserve",
  insertFinalNewline: true,
  maxBlankLines: 1,
  keepBlankLinesAtBlockEdges: false,
  blankLinesAfterFunction: undefined,
  tableExpand: "Auto",
  callArgsExpand: "Auto",
  funcParamsExpand: "Auto",
  callArgsLayoutFromSource: false,
  tableLayoutFromSource: false,
  chainBreakOnStatementTail: false,
  binaryOperandPerLine: false,
  breakAllListItems: false,
  alignCallArgs: false,
  alignFuncParams: false,
  semicolons: "Remove",
  trailingSeparator: "Never",
  tableSeparator: "Comma",
  quoteStyle: "Preserve",
  stringCallParens: "Preserve",
  tableCallParens: "Preserve",
  simpleFunctionOnOneLine: "Preserve",
  simpleIfOnOneLine: "Preserve",
  sortRequires: false,
  spaceBeforeCallParen: false,
  spaceBeforeFuncParen: false,
  spaceBeforeLambdaParen: true,
  spaceInsideBraces: true,
  spaceInsideParens: false,
  spaceInsideBrackets: false,
  spaceAroundMath: true,
  spaceAroundConcat: true,
  spaceAroundAssign: true,
  alignLineComments: true,
  alignCommentsInTables: true,
  alignCommentsInCallArgs: true,
  alignCommentsInParams: true,
  alignCommentsInStatements: false,
  alignAcrossStandaloneComments: false,
  alignSameKindOnly: false,
  spaceAfterCommentDash: true,
  lineCommentMinSpaces: 1,
  lineCommentMinColumn: 0,
  respacesTags: true,
  respacesDescriptions: true,
  alignTagColumns: true,
  alignDeclarationTags: true,
  alignReferenceTags: true,
  alignAliasDescriptions: true,
  spaceBeforeTag: false,
  spaceAfterDescriptionDash: true,
  compactTypeOr: false,
  alignAssignments: "Never",
  alignTableFields: true,
  alignTableRows: false,
};
