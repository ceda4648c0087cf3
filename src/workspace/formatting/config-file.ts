/** Reads a file that configures the formatter alone: `stylua.toml`, or luafmt's in TOML, JSON or YAML. */
import { parse as parseToml, TomlError } from "smol-toml";
import { JsonDocument } from "../../config/json-document.ts";
import { type Problem, type Range, rangeOfLine, START_OF_FILE } from "../../config/problem.ts";
import { LUAFMT_KEYS, readLuafmtOptions } from "../../format/options/luafmt.ts";
import { type OptionsReading, type OptionValues, statedKeys, unknownKeysIn } from "../../format/options/reader.ts";
import { readStyluaOptions, STYLUA_KEYS } from "../../format/options/stylua.ts";
import { baseName } from "../../system/paths.ts";
import { readConfigText } from "../settings/read-config.ts";

export interface FormatConfig {
  /** Only what is stated. With `layout: "stylua"`, StyLua's defaults fill in the rest. */
  readonly values: OptionValues;
  /** The strongest first. */
  readonly files: readonly string[];
  /** Of a file of luafmt's: the sections in which it sets something. */
  readonly sections?: readonly string[];
  /**
   * With an `error` among them the file could not be read, and formatting would impose a style that nobody chose.
   * A bad value is a `warning`. An unknown key is `information`, since a later release of its tool may have it.
   */
  readonly problems: readonly Problem[];
}

interface Parsed {
  readonly value?: unknown;
  readonly error?: { readonly range: Range; readonly message: string } | undefined;
}

/** StyLua's keys if the name says so, else luafmt's. */
export function readFormatConfig(file: string): FormatConfig {
  const content = readConfigText(file);
  if (typeof content !== "string") return { values: {}, files: [file], problems: [content] };
  const text = content.replace(/\r\n?/g, "\n");
  const { value, error } = /\.jsonc?$/.test(file)
    ? new JsonDocument(text)
    : /\.ya?ml$/.test(file)
      ? yaml(text)
      : toml(text);
  if (error) return { values: {}, files: [file], problems: [{ file, severity: "error", ...error }] };
  if (baseName(file).includes("stylua"))
    return configOf(file, readStyluaOptions(value), unknownKeysIn(STYLUA_KEYS, value));
  const sections = statedKeys(LUAFMT_KEYS, value).map((path) => path.slice(0, path.indexOf(".")));
  return { ...configOf(file, readLuafmtOptions(value), unknownKeysIn(LUAFMT_KEYS, value)), sections };
}

export function configOf(
  file: string,
  { values, problems }: OptionsReading,
  notes: readonly string[] = [],
): FormatConfig {
  const place = { file, range: START_OF_FILE };
  return {
    values,
    files: [file],
    problems: [
      ...problems.map((message): Problem => ({ ...place, severity: "warning", message: `${message}.` })),
      ...notes.map((message): Problem => ({ ...place, severity: "information", message })),
    ],
  };
}

function toml(text: string): Parsed {
  try {
    return { value: parseToml(text) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return { error: { range: rangeOfLine(error.line - 1), message: `${error.message.split("\n")[0]}.` } };
  }
}

/** As much of YAML as these options need: sections of `key: value` lines. */
function yaml(text: string): Parsed {
  const sections: [name: string, values: Record<string, string>][] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#.*|---\s*)?$/.test(line)) continue;
    const [, indentation, name, value] = /^(\s*)(\w+):\s*([^#]*?)\s*(?:#.*)?$/.exec(line) ?? [];
    const section = sections.at(-1)?.[1];
    if (name && !indentation && !value) sections.push([name, {}]);
    else if (name && indentation && value && section) section[name] = value;
    else
      return { error: { range: rangeOfLine(index), message: "This must be a section, or an indented `key: value`." } };
  }
  return { value: Object.fromEntries(sections) };
}
