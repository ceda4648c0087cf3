/** Expands the variables that LuaLS and EmmyLua allow in a path. */
import { homedir } from "node:os";
import { installCommand, resolveAddonPath } from "../../addons/installed.ts";
import { baseName, normalizePath } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import { type Environment, findLuaRocksModules, findNeovimRuntime } from "../../system/tools.ts";

export interface PathContext {
  readonly folder: string | undefined;
  /** For a project inside another: the editor's folder, from which the paths in the editor's settings start. */
  readonly outerFolder?: string | undefined;
  readonly environment: Environment;
  /** The editor's folders by name. */
  readonly namedFolders: Readonly<Record<string, string>>;
  /** `addonManager.installPath`. */
  readonly addonsFolder: string;
}

export interface Unresolved {
  /** A sentence, with the fix. */
  readonly reason: string;
  /** The addon that is not installed, if that is the reason. */
  readonly addon?: string;
}

const ADDON = /^\$\{(3rd|addons)\}\/(([^/]+).*)/;
const VARIABLE = /\$\{([^}]+)\}|\{(env:[^}]+|workspaceFolder|luarocks)\}|\$([A-Za-z_]\w*)/g;

/** `written` with forward slashes and no variables. It may still be relative. */
export async function expandVariables(written: string, context: PathContext): Promise<string | Unresolved> {
  const path = written.trim().replaceAll("\\", "/");
  const [, store, addonPath, addon] = ADDON.exec(path) ?? [];
  if (addonPath && addon) return findAddon(addon, addonPath, store === "addons", context);
  const values: string[] = [];
  for (const [variable, braced, bare, plain] of path.matchAll(VARIABLE)) {
    const name = braced ?? bare ?? `env:${plain}`;
    const value = await valueOfVariable(name, context);
    if (!value) return { reason: `\`${variable}\` has no value: ${adviceFor(name)}.` };
    values.push(value);
  }
  const expanded = path
    .replace(VARIABLE, () => values.shift()!)
    .replace(/^~(?=\/|$)/, () => homeOf(context.environment));
  return expanded.replaceAll("\\", "/");
}

/** `written` as an absolute path. */
export async function resolvePath(written: string, context: PathContext): Promise<string | Unresolved> {
  const path = await expandVariables(written, context);
  if (typeof path !== "string") return path;
  if (context.folder === undefined && !isAbsolute(path)) {
    return { reason: `\`${written}\` is relative, and no folder is open. Open one, or write the whole path.` };
  }
  return normalizePath(path, context.folder);
}

/** On any platform, for a path with forward slashes. */
export function isAbsolute(path: string): boolean {
  return /^(\/|[a-zA-Z]:\/)/.test(path);
}

export function homeOf(environment: Environment): string {
  return normalizePath((process.platform === "win32" ? environment.USERPROFILE : environment.HOME) ?? homedir());
}

async function findAddon(
  addon: string,
  path: string,
  isManaged: boolean,
  context: PathContext,
): Promise<string | Unresolved> {
  if (isManaged && context.addonsFolder !== "") {
    const own = await resolvePath(`${context.addonsFolder}/${path}`, { ...context, addonsFolder: "" });
    if (typeof own === "string" && statOf(own)) return own;
  }
  const installed = resolveAddonPath(path, context.folder ?? homeOf(context.environment));
  if (installed) return normalizePath(installed);
  return { reason: `The addon ${addon} is not installed. Run \`${installCommand(addon)}\`.`, addon };
}

async function valueOfVariable(
  name: string,
  { folder, environment, namedFolders }: PathContext,
): Promise<string | undefined> {
  if (name === "workspaceFolder" || name === "workspaceRoot") return folder;
  if (name === "userHome") return homeOf(environment);
  if (name === "luarocks") return findLuaRocksModules(environment);
  if (name.startsWith("workspaceFolder:")) {
    const wanted = name.slice("workspaceFolder:".length);
    if (Object.hasOwn(namedFolders, wanted)) return namedFolders[wanted];
    return folder !== undefined && baseName(folder) === wanted ? folder : undefined;
  }
  const variable = name.replace(/^env:/, "");
  if (Object.hasOwn(environment, variable) && environment[variable]) return environment[variable];
  return variable === "VIMRUNTIME" ? findNeovimRuntime(environment) : undefined;
}

function adviceFor(name: string): string {
  if (name.startsWith("workspace")) return "no such folder is open";
  if (name === "luarocks") return "put `luarocks` on the PATH";
  return name.endsWith("VIMRUNTIME") ? "set it, or put `nvim` on the PATH" : "set that environment variable";
}
