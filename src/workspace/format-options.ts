/**
 * The formatter's options for a file: those of the nearest `.luafmt.toml`, `stylua.toml` or `.editorconfig`; for what
 * that leaves open, the editor's; and for the rest, the defaults.
 */
import { parse as parseToml, TomlError } from "smol-toml";
import { type Problem, rangeOfLine, START_OF_FILE } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import { readEditorconfigOptions } from "../format/options/editorconfig.ts";
import { readLuafmtOptions } from "../format/options/luafmt.ts";
import { MAX_INDENT, type OptionsReading, type OptionValues } from "../format/options/reader.ts";
import { readStyluaOptions } from "../format/options/stylua.ts";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../format/options.ts";
import { type Editorconfig, parseEditorconfig, propertiesFor } from "./format-editorconfig.ts";
import { FormatIgnores } from "./format-ignores.ts";
import { readConfigText } from "./load-settings.ts";
import { ancestorsOf, baseName, joinPath, parentOf, pathBelow } from "./paths.ts";
import { isFile } from "./read-file.ts";

/** The protocol's `FormattingOptions`, and one fact about the editor. */
export interface EditorOptions {
  readonly tabSize?: number | undefined;
  readonly insertSpaces?: boolean | undefined;
  readonly insertFinalNewline?: boolean | undefined;
  /** The editor converts line endings itself and rejects any but its document's, as IntelliJ does. */
  readonly ownsLineEndings?: boolean | undefined;
}

export interface FormatConfig {
  readonly values: OptionValues;
  readonly file: string | undefined;
  /** With an `error` among them the file could not be read, and formatting would impose a style that nobody chose. */
  readonly problems: readonly Problem[];
}

export interface ResolvedFormatOptions extends Omit<FormatConfig, "values"> {
  readonly options: FormatOptions;
  /** A formatter's ignore file lists it. */
  readonly isIgnored: boolean;
}

/** In one folder, the first wins. */
const CONFIG_NAMES = [".luafmt.toml", "luafmt.toml", "stylua.toml", ".stylua.toml"];
const NO_CONFIG: FormatConfig = { values: {}, file: undefined, problems: [] };

/** Reads the disk afresh. `path` is absolute, or undefined for a buffer that has none. */
export function formatOptionsFor(
  path: string | undefined,
  editor: EditorOptions,
  settings: Settings,
): ResolvedFormatOptions {
  const config = path === undefined ? NO_CONFIG : new FormatConfigs().configFor(path);
  const isIgnored = path !== undefined && new FormatIgnores().isIgnored(path, false);
  return { options: optionsOf(config, editor, settings), file: config.file, problems: config.problems, isIgnored };
}

export function optionsOf({ values, file }: FormatConfig, editor: EditorOptions, settings: Settings): FormatOptions {
  const { tabSize, insertSpaces, insertFinalNewline, ownsLineEndings } = editor;
  const hasTabSize = tabSize !== undefined && Number.isInteger(tabSize) && tabSize >= 1 && tabSize <= MAX_INDENT;
  const { defaultConfig } = settings.format;
  const takesDefaultConfig = Object.keys(defaultConfig).length > 0 && (!file || baseName(file) === ".editorconfig");
  return {
    ...DEFAULT_FORMAT_OPTIONS,
    ...(hasTabSize && { indentWidth: tabSize }),
    ...(insertSpaces !== undefined && { indentKind: insertSpaces ? "Space" : "Tab" }),
    ...(insertFinalNewline !== undefined && { insertFinalNewline }),
    ...(takesDefaultConfig && readEditorconfigOptions(defaultConfig).values),
    ...values,
    ...(ownsLineEndings && { endOfLine: "Preserve" }),
  };
}

/** Finds configuration for many files, reading each file on disk once. */
export class FormatConfigs {
  private readonly configs = new Map<string, FormatConfig | undefined>();
  private readonly editorconfigs = new Map<string, Editorconfig | undefined>();

  configFor(path: string): FormatConfig {
    for (const folder of ancestorsOf(parentOf(path))) {
      const config = this.configIn(folder) ?? this.editorconfigFor(folder, path);
      if (config) return config;
    }
    return NO_CONFIG;
  }

  private configIn(folder: string): FormatConfig | undefined {
    if (!this.configs.has(folder)) {
      const file = CONFIG_NAMES.map((name) => joinPath(folder, name)).find(isFile);
      this.configs.set(folder, file === undefined ? undefined : readFormatConfig(file));
    }
    return this.configs.get(folder);
  }

  /** The folder's `.editorconfig` over those above it, unless it says nothing about formatting this path. */
  private editorconfigFor(folder: string, path: string): FormatConfig | undefined {
    const layers: Record<string, string>[] = [];
    for (const ancestor of ancestorsOf(folder)) {
      const editorconfig = this.editorconfigIn(ancestor);
      if (editorconfig) layers.unshift(propertiesFor(editorconfig, pathBelow(ancestor, path)!));
      if (ancestor === folder && (!layers[0] || isSilent(readEditorconfigOptions(layers[0])))) return undefined;
      if (editorconfig?.isRoot) break;
    }
    return configOf(joinPath(folder, ".editorconfig"), readEditorconfigOptions(Object.assign({}, ...layers)));
  }

  private editorconfigIn(folder: string): Editorconfig | undefined {
    if (!this.editorconfigs.has(folder)) {
      const file = joinPath(folder, ".editorconfig");
      const text = isFile(file) ? readConfigText(file) : undefined;
      this.editorconfigs.set(folder, typeof text === "string" ? parseEditorconfig(text) : undefined);
    }
    return this.editorconfigs.get(folder);
  }
}

function isSilent({ values, problems }: OptionsReading): boolean {
  return Object.keys(values).length + problems.length === 0;
}

function configOf(file: string, { values, problems }: OptionsReading): FormatConfig {
  const problemOf = (message: string): Problem => ({
    file,
    range: START_OF_FILE,
    severity: "warning",
    message: `${message}.`,
  });
  return { values, file, problems: problems.map(problemOf) };
}

/** StyLua's keys if the name says so, else luafmt's: in TOML, or by the extension in JSON or YAML. */
export function readFormatConfig(file: string): FormatConfig {
  const text = readConfigText(file);
  if (typeof text !== "string") return { values: {}, file, problems: [text] };
  try {
    const data: unknown = file.endsWith(".json")
      ? JSON.parse(text)
      : /\.ya?ml$/.test(file)
        ? parseSections(text)
        : parseToml(text);
    return configOf(file, baseName(file).includes("stylua") ? readStyluaOptions(data) : readLuafmtOptions(data));
  } catch (error) {
    if (!(error instanceof TomlError || error instanceof SyntaxError)) throw error;
    const range = rangeOfLine(error instanceof TomlError ? error.line - 1 : 0);
    return {
      values: {},
      file,
      problems: [{ file, range, severity: "error", message: `${error.message.split("\n")[0]}.` }],
    };
  }
}

/** As much of YAML as these options need: sections of `key: value` lines. */
function parseSections(text: string): Record<string, Record<string, unknown>> {
  const sections: [name: string, values: Record<string, unknown>][] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (/^\s*(#.*|---\s*)?$/.test(line)) continue;
    const [, indentation, name, value] = /^(\s*)(\w+):\s*["']?([\w.]*)["']?\s*(?:#.*)?$/.exec(line) ?? [];
    const section = sections.at(-1)?.[1];
    if (name && !indentation && !value) sections.push([name, {}]);
    else if (name && indentation && value && section)
      section[name] = /^(true|false|[1-9]\d*|0)$/.test(value) ? JSON.parse(value) : value;
    else throw new SyntaxError(`Line ${index + 1} must be a section, or an indented \`key: value\``);
  }
  return Object.fromEntries(sections);
}
