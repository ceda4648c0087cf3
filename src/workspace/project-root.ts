/** Finds the project that a file belongs to, for a command that is given the file alone. */
import { readdirSync } from "node:fs";
import { PIN_FILE } from "../addons/pins.ts";
import { ancestorsOf, baseName, isInside, normalizePath, parentOf } from "../system/paths.ts";
import { isFolder } from "../system/read-file.ts";
import type { Environment } from "../system/tools.ts";
import { isMarker } from "./detect/detect.ts";
import { SETTINGS_FILE_NAMES } from "./settings/load.ts";
import { homeOf } from "./settings/path-variables.ts";

/**
 * The nearest folder with a settings file; else with a file of another Lua tool; else the top of the repository.
 * The search ends at that top, and never takes the home folder or one above it. Undefined if there is none.
 */
export function findProjectRoot(path: string, environment: Environment = process.env): string | undefined {
  const start = normalizePath(path);
  const home = homeOf(environment);
  let byMarker: string | undefined;
  for (const folder of ancestorsOf(isFolder(start) ? start : parentOf(start))) {
    if (isInside(folder, home) || parentOf(folder) === folder) break;
    const names = namesIn(folder);
    if ([...SETTINGS_FILE_NAMES, PIN_FILE].some((name) => names.includes(name))) return folder;
    const isNeovimConfig = baseName(folder) === "nvim" && names.includes("init.lua");
    if (isNeovimConfig || names.some(isMarker)) byMarker ??= folder;
    if (names.includes(".git") || names.includes(".hg")) return byMarker ?? folder;
  }
  return byMarker;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
