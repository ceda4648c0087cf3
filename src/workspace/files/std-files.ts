/**
 * Which of the bundled definition files in `std/` a project loads, and where they are.
 *
 * Whole libraries are chosen here; differences within a library are `@version` tags in its file.
 * File names are relative to `stdDirectory()` and always use `/`.
 */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { LUA_VERSIONS, type LuaVersion } from "../../syntax/dialect.ts";

/** The versions that have each library, by its key in `runtime.builtin`, which is also its file's name. */
const LIBRARIES: Readonly<Record<string, readonly LuaVersion[]>> = {
  builtin: LUA_VERSIONS,
  basic: LUA_VERSIONS,
  coroutine: LUA_VERSIONS,
  debug: LUA_VERSIONS,
  io: LUA_VERSIONS,
  math: LUA_VERSIONS,
  os: LUA_VERSIONS,
  package: LUA_VERSIONS,
  string: LUA_VERSIONS,
  table: LUA_VERSIONS,
  utf8: ["Lua 5.3", "Lua 5.4", "Lua 5.5"],
  // Lua 5.3's manual drops it, but the stock build keeps it.
  bit32: ["Lua 5.2", "Lua 5.3"],
  bit: ["LuaJIT"],
  ffi: ["LuaJIT"],
  jit: ["LuaJIT"],
  "jit.opt": ["LuaJIT"],
  "jit.profile": ["LuaJIT"],
  "jit.util": ["LuaJIT"],
  "string.buffer": ["LuaJIT"],
  "table.clear": ["LuaJIT"],
  "table.new": ["LuaJIT"],
};

export const STD_LIBRARY_NAMES: readonly string[] = Object.keys(LIBRARIES);

const LUASSERT = [
  "luassert",
  "luassert.assert",
  "luassert.match",
  "luassert.mock",
  "luassert.spy",
  "luassert.stub",
  "luassert.util",
];

const LUV = ["luv", "luv.fs", "luv.loop", "luv.net", "luv.os", "luv.process", "luv.stream"];

const ENVIRONMENTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["busted", ["busted", ...LUASSERT]],
  ["luassert", LUASSERT],
  ["luv", LUV],
]);

type Switch = "default" | "enable" | "disable";

/** The standard library of `version`, with the libraries that `runtime.builtin` adds and without those it removes. */
export function stdFiles(version: LuaVersion, builtin: Readonly<Record<string, Switch>>): string[] {
  return Object.entries(LIBRARIES)
    .filter(([name, versions]) => {
      // `jit.opt` is a field of `jit`, so unless it is named it comes and goes with that.
      const setting = builtin[name] ?? (name === "jit.opt" ? builtin.jit : undefined) ?? "default";
      return setting === "default" ? versions.includes(version) : setting === "enable";
    })
    .map(([name]) => `${name}.lua`);
}

/** The definitions of an environment such as `busted`; none for one that has no bundled definitions. */
export function environmentFiles(name: string): string[] {
  return (ENVIRONMENTS.get(name) ?? []).map((module) => `environments/${module}.lua`);
}

/** The nearest `std/` above this code, which runs from a bundle or from its source. */
export function stdDirectory(): string {
  const start = dirname(fileURLToPath(import.meta.url));
  for (let directory = start; ; directory = dirname(directory)) {
    const candidate = join(directory, "std");
    if (existsSync(join(candidate, "builtin.lua"))) return candidate;
    if (dirname(directory) === directory) {
      throw new Error(`Perilune's std folder was not found in or above ${start}. Install Perilune again.`);
    }
  }
}
