/**
 * The formatter's options for a file, key by key: `.luafmt.toml`, `stylua.toml`, `.editorconfig`, the editor's, the
 * defaults. The editor and the command line both come here.
 */
import type { Settings } from "../../config/settings.ts";
import { readEditorconfigOptions } from "../../format/options/editorconfig.ts";
import { MAX_INDENT, type OptionValues } from "../../format/options/reader.ts";
import { withLayoutDefaults } from "../../format/options/stylua.ts";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../format/options.ts";
import { ancestorsOf, baseName, joinPath, parentOf } from "../../system/paths.ts";
import { isFile } from "../../system/read-file.ts";
import { type FormatConfig, readFormatConfig } from "./config-file.ts";
import { Editorconfigs } from "./editorconfig.ts";
import { FormatIgnores } from "./ignores.ts";
import { repositoryTopTest } from "./repository.ts";

/** The protocol's `FormattingOptions`, and one fact about the editor. */
export interface EditorOptions {
  readonly tabSize?: number | undefined;
  readonly insertSpaces?: boolean | undefined;
  readonly insertFinalNewline?: boolean | undefined;
  /** The editor converts line endings itself and rejects any but its document's, as IntelliJ does. */
  readonly ownsLineEndings?: boolean | undefined;
}

export interface ResolvedFormatOptions extends Pick<FormatConfig, "files" | "problems"> {
  readonly options: FormatOptions;
  /** A formatter's ignore file lists it. */
  readonly isIgnored: boolean;
}

/** In one folder, the first wins. */
const LUAFMT_NAMES = [".luafmt.toml", "luafmt.toml"];
const STYLUA_NAMES = ["stylua.toml", ".stylua.toml"];
/** The sections of a `.luafmt.toml` that concern code rather than comments. */
const CODE_SECTIONS = ["layout", "indent", "output", "spacing", "align"];

const NO_CONFIG: FormatConfig = { values: {}, files: [], problems: [] };

/** Reads the disk afresh. `path` is absolute, or undefined for a buffer that has none. */
export function formatOptionsFor(
  path: string | undefined,
  editor: EditorOptions,
  settings: Settings,
): ResolvedFormatOptions {
  const config = path === undefined ? NO_CONFIG : new FormatConfigs().configFor(path);
  const isIgnored = path !== undefined && new FormatIgnores().isIgnored(path, false);
  return { options: optionsOf(config, editor, settings), files: config.files, problems: config.problems, isIgnored };
}

export function optionsOf(config: FormatConfig, editor: EditorOptions, settings: Settings): FormatOptions {
  const { tabSize, insertSpaces, insertFinalNewline, ownsLineEndings } = editor;
  const hasTabSize = tabSize !== undefined && Number.isInteger(tabSize) && tabSize >= 1 && tabSize <= MAX_INDENT;
  const stated: OptionValues = {
    ...(takesDefaultConfig(config, settings) && readEditorconfigOptions(settings.format.defaultConfig).values),
    ...config.values,
  };
  return {
    ...DEFAULT_FORMAT_OPTIONS,
    ...(hasTabSize && { indentWidth: tabSize }),
    ...(insertSpaces !== undefined && { indentKind: insertSpaces ? "Space" : "Tab" }),
    ...(insertFinalNewline !== undefined && { insertFinalNewline }),
    ...withLayoutDefaults(stated),
    ...(ownsLineEndings && { endOfLine: "Preserve" }),
  };
}

/** LuaLS's `format.defaultConfig` stands in for an `.editorconfig`, and has no say where another tool formats. */
export function takesDefaultConfig({ values, files }: FormatConfig, { format }: Settings): boolean {
  return Object.keys(format.defaultConfig).length > 0 && values.layout !== "stylua" && files.every(isEditorconfig);
}

/** Whether nothing may be formatted, since the style would be a guess. Other tools share an `.editorconfig`. */
export function isFault({ file, severity }: FormatConfig["problems"][number]): boolean {
  return severity !== "information" && !isEditorconfig(file ?? "");
}

function isEditorconfig(file: string): boolean {
  return baseName(file) === ".editorconfig";
}

/** Finds configuration for many files, reading each file on disk once. */
export class FormatConfigs {
  private readonly configs = new Map<string, FormatConfig | undefined>();
  private readonly isTop = repositoryTopTest();
  private readonly editorconfigs = new Editorconfigs();

  /** What lies above the file's repository counts only if the repository says nothing. */
  configFor(path: string): FormatConfig {
    const folders = ancestorsOf(parentOf(path));
    const inRepository = folders.slice(0, folders.findIndex((folder) => this.isTop(folder)) + 1);
    const own = this.layered(inRepository, path);
    return own.files.some((file) => inRepository.includes(parentOf(file))) ? own : this.layered(folders, path);
  }

  private layered(folders: readonly string[], path: string): FormatConfig {
    const [luafmt, luafmtDistance] = this.nearest(folders, LUAFMT_NAMES);
    const [stylua, styluaDistance] = this.nearest(folders, STYLUA_NAMES);
    // Where StyLua finds a file of its own, it reads no `.editorconfig`.
    const below = stylua ?? this.editorconfigs.configFor(path);
    if (!luafmt || styluaDistance < luafmtDistance) return below;
    const claimingSections = stylua && luafmtDistance < styluaDistance ? CODE_SECTIONS : ["layout"];
    const claimsLayout = luafmt.sections?.some((section) => claimingSections.includes(section));
    return {
      values: { ...below.values, ...luafmt.values, ...(claimsLayout && { layout: "luafmt" }) },
      files: [...luafmt.files, ...below.files],
      problems: [...luafmt.problems, ...below.problems],
    };
  }

  private nearest(folders: readonly string[], names: readonly string[]): [FormatConfig | undefined, distance: number] {
    for (const [distance, folder] of folders.entries()) {
      for (const file of names.map((name) => joinPath(folder, name))) {
        if (!this.configs.has(file)) this.configs.set(file, isFile(file) ? readFormatConfig(file) : undefined);
        if (this.configs.get(file)) return [this.configs.get(file), distance];
      }
    }
    return [undefined, Number.POSITIVE_INFINITY];
  }
}
