/** The per-user folder that holds downloaded addons, the user's own pins and their consents. */
import { homedir } from "node:os";
import { join, resolve } from "node:path";

export function userFolder(): string {
  const { PERILUNE_HOME, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (PERILUNE_HOME) return resolve(PERILUNE_HOME);
  if (XDG_DATA_HOME) return join(XDG_DATA_HOME, "perilune");
  if (process.platform === "win32") return join(LOCALAPPDATA ?? join(homedir(), "AppData", "Local"), "perilune");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "perilune");
  return join(homedir(), ".local", "share", "perilune");
}

/** Downloaded addons, shared by all projects. A copy is named by its content, so it never changes. */
export function storeFolder(): string {
  return join(userFolder(), "addons");
}

/** Where the addon manager of the LuaLS extension for VS Code keeps what it has installed. */
export function vscodeAddonFolders(): string[] {
  const home = homedir();
  let bases = [join(home, ".vscode-server", "data"), join(home, ".config", "Code")];
  if (process.platform === "win32") bases = [join(process.env.APPDATA ?? home, "Code")];
  if (process.platform === "darwin") bases = [join(home, "Library", "Application Support", "Code")];
  return bases.map((base) => join(base, "User", "globalStorage", "sumneko.lua", "addonManager", "addons"));
}
