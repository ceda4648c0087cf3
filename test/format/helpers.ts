/** What the formatter's tests share: formatting a string, and the sets of options that they sweep. */
import { expect } from "vitest";
import {
  applyEdits,
  DEFAULT_FORMAT_OPTIONS,
  type FormatOptions,
  formatRange,
  formatText,
} from "../../src/format/format.ts";
import { DEFAULT_DIALECT, type Dialect } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import type { Overrides } from "./option-sets.ts";

export { OPTION_SETS, STYLUA } from "./option-sets.ts";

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
