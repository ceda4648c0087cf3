/** Finds the project that a file belongs to, for a command that is given the file alone. */
import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { PIN_FILE } from "../addons/pins.ts";
import { ancestorsOf, baseName, isInside, joinPath, normalizePath, parentOf } from "../system/paths.ts";
import { isFolder } from "../system/read-file.ts";
import type { Environment } from "../system/tools.ts";
import { isMarker } from "./detect/detect.ts";
import { HOSTS, isHostMarker } from "./detect/host-table.ts";
import { isMarkerOf } from "./detect/hosts.ts";
import { SETTINGS_FILE_NAMES } from "./settings/load.ts";
import { homeOf } from "./settings/path-variables.ts";

/**
 * The nearest folder with a settings file; else with a file of another Lua tool; else the outermost with a host's, since
 * a mod may be part of a game; else the top of the repository.
 * The search ends at that top, and never takes the home folder or one above it. Undefined if there is none.
 */
export function findProjectRoot(path: string, environment: Environment = process.env): string | undefined {
  const start = normalizePath(path);
  const home = homeOf(environment);
  let byMarker: string | undefined;
  let isSettled = false;
  for (const folder of ancestorsOf(isFolder(start) ? start : parentOf(start))) {
    if (isInside(folder, home) || parentOf(folder) === folder) break;
    const names = namesIn(folder);
    if ([...SETTINGS_FILE_NAMES, PIN_FILE].some((name) => names.includes(name))) return folder;
    const isNeovimConfig = baseName(folder) === "nvim" && names.includes("init.lua");
    const hasTool = isNeovimConfig || names.some((name) => isMarker(name) && !isHostMarker(name));
    const hasHost = names.some((name) => HOSTS.some((host) => isMarkerOf(host, joinPath(folder, name))));
    if (!isSettled && (hasTool || hasHost)) byMarker = folder;
    isSettled ||= hasTool;
    if (names.includes(".git") || names.includes(".hg")) return byMarker ?? folder;
  }
  return byMarker;
}

/**
 * The project of a file for which `findProjectRoot` finds none: the nearest folder that is laid out as a program or as
 * a part of Neovim, else the file's own. Undefined in a folder in which unrelated things pile up.
 */
export function guessProjectRoot(file: string, environment: Environment = process.env): string | undefined {
  const shared = [homeOf(environment), normalizePath(tmpdir())];
  const folders = [...ancestorsOf(parentOf(normalizePath(file)))].filter(
    (folder) => parentOf(folder) !== folder && !shared.some((path) => isInside(folder, path)),
  );
  return folders.find((folder) => isTopOfProject(folder, namesIn(folder))) ?? folders[0];
}

/** Neovim loads these, and the modules of the `lua/` beside them. */
const NEOVIM_ENTRIES = ["init.lua", "init.vim", "plugin", "ftplugin", "after", "colors"];

function isTopOfProject(folder: string, names: readonly string[]): boolean {
  if (names.includes("main.lua")) return true;
  const signs = [
    /\bnvim\b/.test(baseName(folder)),
    names.includes("lua"),
    NEOVIM_ENTRIES.some((one) => names.includes(one)),
  ];
  // Any one of them alone is common elsewhere.
  return signs.filter(Boolean).length >= 2;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
