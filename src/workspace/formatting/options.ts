/**
 * The formatter's options for a file: those of the nearest `.luafmt.toml`, `stylua.toml` or `.editorconfig`; for what
 * that leaves open, the editor's; and for the rest, the defaults.
 */
import type { Settings } from "../../config/settings.ts";
import { readEditorconfigOptions } from "../../format/options/editorconfig.ts";
import { MAX_INDENT, type OptionsReading } from "../../format/options/reader.ts";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../format/options.ts";
import { ancestorsOf, baseName, joinPath, parentOf, pathBelow } from "../../system/paths.ts";
import { isFile } from "../../system/read-file.ts";
import { readConfigText } from "../settings/read-config.ts";
import { configOf, type FormatConfig, readFormatConfig } from "./config-file.ts";
import { type Editorconfig, parseEditorconfig, propertiesFor } from "./editorconfig.ts";
import { FormatIgnores } from "./ignores.ts";

/** The protocol's `FormattingOptions`, and one fact about the editor. */
export interface EditorOptions {
  readonly tabSize?: number | undefined;
  readonly insertSpaces?: boolean | undefined;
  readonly insertFinalNewline?: boolean | undefined;
  /** The editor converts line endings itself and rejects any but its document's, as IntelliJ does. */
  readonly ownsLineEndings?: boolean | undefined;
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
