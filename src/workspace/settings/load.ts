/** Finds and reads the sources of settings that people write, in the order in which they override each other. */
import { addonSettings } from "../../addons/installed.ts";
import { isRecord } from "../../config/json-values.ts";
import { type Layer, type Provenance, problemAt } from "../../config/layers.ts";
import { type Problem, rangeOfSpan, START_OF_FILE } from "../../config/problem.ts";
import type { Layers } from "../../config/readers.ts";
import { indexOfRawByte, loadEncoding } from "../../system/encoding.ts";
import { evaluateLua } from "../../system/lua/evaluate.ts";
import { joinPath, normalizePath } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import type { Environment } from "../../system/tools.ts";
import { homeOf } from "./path-variables.ts";
import { readConfigText } from "./read-config.ts";

export interface SettingSources {
  readonly folder: string | undefined;
  /** An object with any of the sections `Lua`, `emmylua`, `perilune` and `files`, as the editor gave them. */
  readonly editorSettings?: unknown;
  /** Settings files from the command line. They beat the project's own. */
  readonly configPaths?: readonly string[] | undefined;
  /** Do not read the project's own settings files, as under `emmylua_check --config`. */
  readonly skipsProjectConfig?: boolean | undefined;
  /** A folder above, whose settings files and addons hold if the project has no settings file. */
  readonly fallbackFolder?: string | undefined;
  /** Read EmmyLua's per-user files. For the server: a check must not depend on who runs it. */
  readonly readsUserConfig?: boolean | undefined;
}

export interface LoadedSettings extends Layers {
  /** The files that were looked for, whether or not they exist. */
  readonly files: readonly string[];
  /** The folder whose settings files were read, if there are any. */
  readonly settingsFolder?: string | undefined;
}

export const SETTINGS_FILE_NAMES = [".luarc.json", ".luarc.jsonc", ".emmyrc.json", ".emmyrc.lua"] as const;

const NOTHING: Layers = { layers: [], problems: [] };

export async function loadSettings(sources: SettingSources, environment: Environment): Promise<LoadedSettings> {
  const { folder, editorSettings } = sources;
  const userFiles = sources.readsUserConfig ? userSettingsFiles(environment) : [];
  const ownFiles = folder === undefined || sources.skipsProjectConfig ? [] : settingsFilesIn(folder);
  const ownPresent = present(ownFiles);
  const fallback = ownPresent.length === 0 ? sources.fallbackFolder : undefined;
  const projectFiles = fallback === undefined ? ownFiles : settingsFilesIn(fallback);
  const namedFiles = (sources.configPaths ?? []).map((path) => normalizePath(path));
  const read = (file: string): Promise<Layers> => readSettingsFile(file, environment);
  const addons = await Promise.all([fallback, folder].flatMap((one) => (one === undefined ? [] : readAddons(one))));
  const parts = await Promise.all([
    ...addons,
    ...present(userFiles.filter((file) => !projectFiles.includes(file))).map(read),
    isEmpty(editorSettings) ? NOTHING : (await import("../../config/readers.ts")).readEditorSettings(editorSettings),
    ...present(projectFiles.filter((file) => !namedFiles.includes(file))).map(read),
    ...namedFiles.map(read),
  ]);
  return {
    layers: parts.flatMap(({ layers }) => layers),
    problems: parts.flatMap(({ problems }) => problems),
    files: [
      ...new Set([...addons.flatMap(({ files }) => files), ...userFiles, ...ownFiles, ...projectFiles, ...namedFiles]),
    ],
    settingsFolder: ownPresent.length > 0 ? folder : fallback,
  };
}

/** Makes the configured encoding ready for use, or says why it cannot be. */
export async function encodingProblem(name: string, provenance: Provenance): Promise<Problem | undefined> {
  if (await loadEncoding(name)) return undefined;
  const examples = "`utf8`, `latin1`, `windows-1252`, `gbk` or `shift_jis`";
  const message = `There is no encoding \`${name}\` for Lua source. Try ${examples}.`;
  return problemAt(provenance, "runtime.fileEncoding", name, message);
}

function settingsFilesIn(folder: string): string[] {
  return SETTINGS_FILE_NAMES.map((name) => joinPath(folder, name));
}

/** Those that exist, less a `.luarc.jsonc` beside a `.luarc.json`. */
function present(files: readonly string[]): string[] {
  const existing = files.filter((file) => statOf(file));
  return existing.filter((file) => !(file.endsWith(".jsonc") && existing.includes(file.slice(0, -1))));
}

function userSettingsFiles(environment: Environment): string[] {
  const home = homeOf(environment);
  const platformFolders: Partial<Record<NodeJS.Platform, string>> = {
    win32: environment.APPDATA,
    darwin: "Library/Application Support",
  };
  const configFolder = normalizePath(
    platformFolders[process.platform] ?? environment.XDG_CONFIG_HOME ?? ".config",
    home,
  );
  const named = environment.EMMYLUALS_CONFIG ? [normalizePath(environment.EMMYLUALS_CONFIG)] : [];
  return [...settingsFilesIn(home), ...settingsFilesIn(joinPath(configFolder, "emmylua_ls")), ...named];
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || (isRecord(value) && Object.values(value).every(isEmptySection));
}

function isEmptySection(section: unknown): boolean {
  return section === undefined || (typeof section === "object" && Object.keys(section ?? {}).length === 0);
}

async function readSettingsFile(file: string, environment: Environment): Promise<Layers> {
  const text = readConfigText(file);
  if (typeof text !== "string") return { layers: [], problems: [text] };
  const { readFileData, readJsonFile } = await import("../../config/readers.ts");
  const isJson = /\.jsonc?$/i.test(file) || (!file.endsWith(".lua") && /^\s*[{/]/.test(text));
  if (isJson) {
    const { layers, problems } = readJsonFile(file, text);
    return { layers, problems: [...rawByteProblems(file, text), ...problems] };
  }
  const { returned, globals, problem } = await evaluateLua(file, text, { environment });
  if (problem) return { layers: [], problems: [{ ...problem, severity: "error" }] };
  // An early LuaLS took the file's globals, and such files are still in use.
  return readFileData(file, returned ?? globals, text);
}

/** Which code page was meant cannot be known. In a comment it does not matter. */
function rawByteProblems(file: string, text: string): Problem[] {
  const at = indexOfRawByte(text.replace(/(?<!\S)\/\/.*/g, (comment) => " ".repeat(comment.length)));
  if (at < 0) return [];
  const message = "This character is not UTF-8. Save the file as UTF-8.";
  return [{ file, range: rangeOfSpan(text, at, at + 1), severity: "warning", message }];
}

async function readAddons(folder: string): Promise<LoadedSettings> {
  const pinned = addonSettings(folder);
  const file = normalizePath(pinned.file);
  const problems = pinned.problems.map(
    (message): Problem => ({ file, range: START_OF_FILE, severity: "warning", message }),
  );
  if (Object.keys(pinned.settings).length === 0) return { layers: [], problems, files: [file] };
  // A mistake in an addon's settings is its author's, and the user could do nothing about it.
  const { layers } = (await import("../../config/readers.ts")).readFileData(file, pinned.settings);
  return { layers: layers.map((layer): Layer => ({ ...layer, isAdditive: true })), problems, files: [file] };
}
