/**
 * What installed addons mean to a project: a layer of settings, and the targets of `${3rd}` and `${addons}`.
 *
 * This is on the start-up path. It reads pin files and nothing else, and never downloads.
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { JsonObject } from "../config/json-values.ts";
import { reasonOf } from "./errors.ts";
import { addonRoot, findPinned, isAddonName, PIN_FILE, type Pins, readPins } from "./pins.ts";
import { changesOf, type SettingChange, settingsOf } from "./settings/changes.ts";
import { userFolder, vscodeAddonFolders } from "./user-folder.ts";

export interface AddonSettings {
  /** The pin file, which need not exist. Watch it, and name it as the origin of these settings. */
  readonly file: string;
  /** Flat keys without `Lua.`, not yet validated. The addons' own paths are absolute. */
  readonly settings: JsonObject;
  /** Sentences for the user, each with its fix. */
  readonly problems: readonly string[];
}

/** The settings of the addons pinned in `folder`. Their lists are meant to extend the user's. */
export function addonSettings(folder: string): AddonSettings {
  const file = join(folder, PIN_FILE);
  let pins: Pins;
  try {
    pins = readPins(folder);
  } catch (error) {
    return { file, settings: {}, problems: [reasonOf(error)] };
  }
  const changes: SettingChange[] = [];
  const problems: string[] = [];
  // What the user asked for comes last, so it wins over what it merely depends on.
  for (const [name, pin] of [...pins].sort(([, a], [, b]) => Number(a.direct) - Number(b.direct))) {
    changes.push(...changesOf(pin.settings));
    const root = addonRoot(name, pin.source, folder);
    if (!existsSync(root)) {
      problems.push(`The addon ${name} is pinned but not installed. Run \`perilune addon add\`.`);
      continue;
    }
    if (pin.library) changes.push({ action: "add", key: "workspace.library", value: join(root, pin.library) });
    if (pin.plugin) changes.push({ action: "add", key: "runtime.plugin", value: join(root, pin.plugin) });
  }
  return { file, settings: settingsOf(changes), problems };
}

/**
 * Resolves what follows `${3rd}/` or `${addons}/`: a bare name, `NAME/library` or `NAME/module/library`.
 * Looks in the project's pins, the user's, then VS Code's addon manager. Undefined if none has the addon.
 */
export function resolveAddonPath(path: string, folder: string): string | undefined {
  const [name = "", ...rest] = path.split(/[\\/]/).filter((segment) => segment !== "");
  if (!isAddonName(name)) return undefined;
  // The registry keeps each addon one level down, in `module/`; the store does not.
  if (rest[0] === "module") rest.shift();
  const names = [...new Set([name, registryNameOf(name)])];
  const roots = [
    ...[folder, userFolder()].flatMap((owner) => pinnedRoots(names, owner)),
    ...vscodeAddonFolders().map((addons) => join(addons, registryNameOf(name), "module")),
  ];
  // VS Code leaves an empty `module/` for each addon that it has not installed, so test the whole path.
  return roots.map((root) => join(root, ...rest)).find((candidate) => existsSync(candidate));
}

function pinnedRoots(names: readonly string[], folder: string): string[] {
  let pins: Pins;
  try {
    pins = readPins(folder);
  } catch {
    // `addonSettings` reports a broken pin file; one message is enough.
    return [];
  }
  return names.flatMap((name) => {
    const pinned = findPinned(pins, name);
    return pinned ? [addonRoot(pinned, pins.get(pinned)!.source, folder)] : [];
  });
}

/** Addons that LuaLS bundles under one name and the registry lists under another. */
const REGISTRY_NAMES: ReadonlyMap<string, string> = new Map([
  ["lfs", "luafilesystem"],
  ["OpenResty", "openresty"],
  ["Cocos4.0", "cocos4.0"],
  ["Cocos 4.0", "cocos4.0"],
]);

/** Addons that LuaLS bundles and the registry lacks. */
const UNLISTED: ReadonlyMap<string, string> = new Map([
  ["luv", "https://github.com/LuaCATS/luv.git"],
  ["Jass", "https://github.com/LuaCATS/jass.git"],
  ["ffi-reflect", "https://github.com/LuaCATS/ffi-reflect.git"],
]);

function registryNameOf(name: string): string {
  return REGISTRY_NAMES.get(name) ?? name;
}

/** What to give `perilune addon add` so that `${3rd}/NAME` resolves. */
export function sourceOfBundled(name: string): string {
  return UNLISTED.get(name) ?? registryNameOf(name);
}

/** The command that installs the addon behind `${3rd}/NAME`. */
export function installCommand(name: string): string {
  return `perilune addon add ${sourceOfBundled(name)}`;
}
