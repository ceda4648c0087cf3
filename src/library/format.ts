/** The library's `format`. */
import { isRecord } from "../config/json-values.ts";
import { DEFAULT_SETTINGS } from "../config/settings.ts";
import { applyEdits, type FormatOptions, formatRange, formatText, type Refusal } from "../format/format.ts";
import { LUAFMT_KEYS, readLuafmtOptions } from "../format/options/luafmt.ts";
import { type OptionsReading, type OptionValues, unknownKeysIn } from "../format/options/reader.ts";
import { readStyluaOptions, STYLUA_KEYS } from "../format/options/stylua.ts";
import { faultReport } from "../query/fault.ts";
import { memoryRefusal } from "../system/memory-limit.ts";
import { normalizePath } from "../system/paths.ts";
import { FormatIgnores } from "../workspace/formatting/ignores.ts";
import { FormatConfigs, isFault, optionsOf } from "../workspace/formatting/options.ts";
import { parseToFormat, withSyntax } from "../workspace/formatting/syntax.ts";
import type * as Api from "./api.d.ts";
import {
  AN_OBJECT,
  dialectFor,
  OptionsError,
  PARSE_SHAPES,
  requireOptions,
  requireText,
  type Shapes,
} from "./options.ts";

const SHAPES: Shapes<Api.FormatOptions> = {
  ...PARSE_SHAPES,
  path: ["a string", (value) => typeof value === "string"],
  range: [
    "two offsets, as `{ start, end }`",
    (value) => isRecord(value) && Number.isInteger(value.start) && Number.isInteger(value.end),
  ],
  stylua: AN_OBJECT,
  luafmt: AN_OBJECT,
};

export const format: typeof Api.format = (text, options = {}) => {
  requireText(text);
  try {
    requireOptions(options, SHAPES);
    return formatChecked(text, options);
  } catch (error) {
    if (error instanceof OptionsError) return { error: { name: "bad-options", message: error.message } };
    return { error: { name: "internal-error", message: faultReport("formatting", error) } };
  }
};

function formatChecked(text: string, given: Api.FormatOptions): Api.FormatResult {
  const path = given.path === undefined ? undefined : normalizePath(given.path);
  const options = optionsFor(path, given);
  if (path !== undefined && new FormatIgnores().isIgnored(path, false)) return { text };
  const refusal = memoryRefusal(text);
  if (refusal) return { error: { name: "too-large", message: `The text was skipped: ${refusal.message}.` } };
  const tree = parseToFormat(text, dialectFor(given), options);
  const result = given.range ? formatRange(tree, given.range, options) : formatText(tree, options);
  if (typeof result === "string") return { text: result };
  return "edits" in result ? { text: applyEdits(text, result.edits) } : { error: errorOf(result) };
}

function optionsFor(path: string | undefined, { stylua, luafmt, version }: Api.FormatOptions): FormatOptions {
  const found = path === undefined ? undefined : new FormatConfigs().configFor(path);
  const fault = found?.problems.find(isFault);
  if (fault) throw new OptionsError(`${fault.file}: ${fault.message}`);
  const values: OptionValues = {
    ...found?.values,
    ...(stylua && valuesOf(readStyluaOptions(stylua), unknownKeysIn(STYLUA_KEYS, stylua))),
    ...(luafmt && valuesOf(readLuafmtOptions(luafmt), unknownKeysIn(LUAFMT_KEYS, luafmt))),
  };
  return withSyntax(optionsOf({ values, files: [], problems: [] }, {}, DEFAULT_SETTINGS), version !== undefined);
}

/** In a file an unknown key is only a note. Here nobody would see one. */
function valuesOf({ values, problems }: OptionsReading, unknownKeys: readonly string[]): OptionValues {
  const mistakes = [...problems.map((problem) => `${problem}.`), ...unknownKeys];
  if (mistakes.length > 0) throw new OptionsError(mistakes.join(" "));
  return values;
}

function errorOf({ refusal, message, line }: Refusal): Api.FormatError {
  return refusal === "syntax-error" ? { name: refusal, message, line } : { name: "internal-error", message };
}
