/** What the formatter's tests share: formatting a string, and the sets of options that they sweep. */
import { expect } from "vitest";
import {
  applyEdits,
  DEFAULT_FORMAT_OPTIONS,
  type FormatOptions,
  formatRange,
  formatText,
} from "../../src/format/format.ts";
import { STYLUA_DEFAULTS } from "../../src/format/options/stylua.ts";
import { DEFAULT_DIALECT, type Dialect } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";

export type Overrides = Partial<FormatOptions>;

export const STYLUA: Overrides = { ...STYLUA_DEFAULTS, indentKind: "Space", indentWidth: 2 };

/** The defaults of both layouts, and sets that turn nearly every option the other way. */
export const OPTION_SETS: Record<string, Overrides> = {
  luafmt: {},
  stylua: STYLUA,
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

export function optionsWith(overrides: Overrides = {}): FormatOptions {
  return { ...DEFAULT_FORMAT_OPTIONS, ...overrides };
}

/** Throws if the formatter refuses. */
export function format(text: string, overrides: Overrides = {}, dialect: Dialect = DEFAULT_DIALECT): string {
  const result = formatText(parse(text, dialect), optionsWith(overrides));
  if (typeof result !== "string") throw new Error(`${result.refusal}: ${result.message}`);
  return result;
}

/** Formats what stands between `«` and `»`. A refusal comes back as its kind in angle brackets. */
export function formatSelected(marked: string, overrides: Overrides = {}): string {
  const start = marked.indexOf("«");
  const end = marked.indexOf("»") - 1;
  const text = marked.replace(/[«»]/g, "");
  const result = formatRange(parse(text, DEFAULT_DIALECT), { start, end }, optionsWith(overrides));
  return "edits" in result ? applyEdits(text, result.edits) : `<${result.refusal}>`;
}

/** `before` formats to `after` and a final line break, and that stays as it is. */
export function checkFormat(before: string, after: string, overrides: Overrides = {}): void {
  expect(format(before, overrides)).toBe(`${after}\n`);
  expect(format(`${after}\n`, overrides)).toBe(`${after}\n`);
}
