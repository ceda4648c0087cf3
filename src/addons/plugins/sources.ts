/**
 * Reads all the code of a plugin before any of it runs: its script, and the modules beside it that
 * it requires by a literal name. The sandbox gets these texts and no others, so consent for their
 * content covers everything that can run, whatever happens to the files afterwards.
 */
import { realpathSync } from "node:fs";
import { DEFAULT_SETTINGS } from "../../config/settings.ts";
import { isInside, joinPath, normalizePath, parentOf } from "../../system/paths.ts";
import { isFile, readSource } from "../../system/read-file.ts";
import { AddonError } from "../errors.ts";

export interface PluginSources {
  readonly main: string;
  readonly modules: ReadonlyMap<string, string>;
}

/** `require "a"`, `require("a")` and `pcall(require, "a")`. */
const REQUIRED_NAME = /\brequire\s*[(,]?\s*["']([\w./-]+)["']/g;

export function readPluginSources(path: string): PluginSources {
  const main = textOf(path);
  const folder = realPath(parentOf(path));
  const modules = new Map<string, string>();
  const unscanned = [main];
  for (const text of unscanned) {
    for (const [, name] of text.matchAll(REQUIRED_NAME)) {
      const file = modules.has(name!) ? undefined : moduleFile(folder, name!);
      if (!file) continue;
      const module = textOf(file);
      modules.set(name!, module);
      unscanned.push(module);
    }
  }
  return { main, modules };
}

function moduleFile(folder: string, name: string): string | undefined {
  const stem = joinPath(folder, name.replaceAll(".", "/"));
  return [`${stem}.lua`, `${stem}/init.lua`].find((file) => isFile(file) && isInside(folder, realPath(file)));
}

function realPath(path: string): string {
  return normalizePath(realpathSync(path));
}

function textOf(path: string): string {
  const source = readSource(path, DEFAULT_SETTINGS);
  if ("text" in source) return source.text;
  throw new AddonError(source.message);
}
