/** The sets of options that the formatter's tests and the fuzzer sweep. */

import { STYLUA_DEFAULTS } from "../../src/format/options/stylua.ts";
import type { FormatOptions } from "../../src/format/options.ts";

export type Overrides = Partial<FormatOptions>;

export const STYLUA: Overrides = { ...STYLUA_DEFAULTS, indentKind: "Space", indentWidth: 2 };

/** The defaults of both layouts, and sets that turn nearly every option the other way. */
export const OPTION_SETS: Record<string, Overrides> = {
  luafmt: {},
  // A string that overflows as it gets its parentheses is wrapped only by a second run, as in StyLua.
  stylua: { ...STYLUA, stringCallParens: "Preserve" },
  "narrow and tight": {
    maxLineWidth: 40,
    indentKind: "Tab",
    maxBlankLines: 0,
    endOfLine: "CRLF",
    insertFinalNewline: false,
    semicolons: "Preserve",
    trailingSeparator: "Always",
    quoteStyle: "Single",
    stringCallParens: "Omit",
    tableCallParens: "Omit",
    simpleFunctionOnOneLine: "Always",
    spaceInsideBraces: false,
    spaceAroundMath: false,
    spaceAroundConcat: false,
    spaceAroundAssign: false,
    spaceAfterCommentDash: false,
    spaceAfterDescriptionDash: false,
    compactTypeOr: true,
    binaryOperandPerLine: true,
    alignTableRows: true,
    chainBreakOnStatementTail: true,
  },
  "expanded and aligned": {
    maxLineWidth: 80,
    indentWidth: 3,
    continuationIndent: 5,
    maxBlankLines: 3,
    blankLinesAfterFunction: { min: 1, max: 1 },
    tableExpand: "Always",
    funcParamsExpand: "Never",
    callArgsLayoutFromSource: true,
    alignCallArgs: true,
    semicolons: "Always",
    trailingSeparator: "Multiline",
    tableSeparator: "Semicolon",
    quoteStyle: "Double",
    stringCallParens: "Always",
    tableCallParens: "Always",
    simpleFunctionOnOneLine: "Never",
    spaceBeforeCallParen: true,
    spaceBeforeFuncParen: true,
    spaceInsideParens: true,
    spaceInsideBrackets: true,
    spaceBeforeTag: true,
    alignAssignments: "Always",
    alignAcrossStandaloneComments: true,
    lineCommentMinSpaces: 2,
    lineCommentMinColumn: 30,
  },
  "narrow stylua": {
    ...STYLUA_DEFAULTS,
    maxLineWidth: 60,
    quoteStyle: "ForceSingle",
    stringCallParens: "Omit",
    tableCallParens: "Omit",
    simpleFunctionOnOneLine: "Always",
    simpleIfOnOneLine: "Always",
    keepBlankLinesAtBlockEdges: true,
  },
};
