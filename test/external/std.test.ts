/**
 * Holds `std/` against the real interpreters: each must have exactly the names that are declared for its version.
 * Needs lua5.1 to lua5.4 and luajit; Lua 5.5, which few systems package, is checked when `lua5.5` is on the PATH.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LUA_VERSIONS, type LuaVersion } from "../../src/syntax/dialect.ts";
import { environmentFiles, stdDirectory, stdFiles } from "../../src/workspace/files/std-files.ts";

/** Prints `library.name` for the globals, the libraries' members, the objects' methods and `debug.getinfo`'s fields. */
const LIST_NAMES = `
local function list(owner, members)
  for name in pairs(members) do
    if not name:find("^__") then print(owner .. "." .. name) end
  end
end
for name in pairs(package.preload) do require(name) end
for name, library in pairs(package.loaded) do
  if type(library) == "table" then list(name, library) end
end
list("file", getmetatable(io.stdout).__index)
if jit then list("buf", debug.getmetatable(require("string.buffer").new()).__index) end
local function describe_self()
  list("debuginfo", debug.getinfo(1))
  list("debuginfo", debug.getinfo(1, "L"))
end
describe_self()
`;

/** Names that only some builds have, so the interpreter at hand says nothing about them. */
const BUILD_DEPENDENT: Record<LuaVersion, string> = {
  "Lua 5.1": "",
  // These the manuals have dropped, and a compatibility option brings back. We follow the manuals.
  "Lua 5.2": "_G.loadstring _G.module _G.unpack package.loaders package.seeall",
  "Lua 5.3": "",
  "Lua 5.4": "",
  "Lua 5.5": "",
  LuaJIT: [
    // Present when built with Lua 5.2 compatibility.
    "_G.rawlen debug.getuservalue debug.setuservalue package.searchers table.pack table.unpack",
    // Gone from LuaJIT 2.1, but `@version 5.1` cannot leave LuaJIT out.
    "math.mod string.gfind table.setn",
  ].join(" "),
};

/** Declared names that no library table holds: an upvalue, and the methods of a C function pointer. */
const UNLISTABLE = "_G._ENV callback.free callback.set";

/** The owners that our files and the listing call by different names. */
const OWNERS: Record<string, string> = { buffer: "string.buffer", profile: "jit.profile", util: "jit.util" };

interface Declaration {
  name: string;
  /** The text of its `@version` tag. */
  versions: string | undefined;
}

function read(file: string): string {
  return readFileSync(join(stdDirectory(), file), "utf8");
}

function declarations(file: string): Declaration[] {
  const found: Declaration[] = [];
  let versions: string | undefined;
  let fieldOwner: string | undefined;
  for (const line of read(file).split(/\r?\n/)) {
    versions = /^---@version (.*)/.exec(line)?.[1] ?? versions;
    if (line.startsWith("---@class")) fieldOwner = /^---@class (\w+(?=lib$)|debuginfo$)/.exec(line)?.[1];
    const field = /^---@field (\w+)/.exec(line)?.[1];
    const path =
      /^(?:function )?([\w.:]+)(?:\(| = )/.exec(line)?.[1] ?? (fieldOwner && field && `${fieldOwner}.${field}`);
    if (path) {
      const [, owner = "_G", member] = /^(?:(.*)[.:])?(\w+)$/.exec(path)!;
      found.push({ name: `${OWNERS[owner] ?? owner}.${member}`, versions });
    }
    if (field || !line.startsWith("---")) versions = undefined;
  }
  return found;
}

function appliesTo(version: LuaVersion, { versions }: Declaration): boolean {
  if (versions === undefined) return true;
  return versions.split(", ").some((entry) => {
    if (version === "LuaJIT") return entry === "JIT" || entry === "5.1";
    const number = version.slice("Lua ".length);
    if (entry.startsWith(">")) return number >= entry.slice(1);
    return entry.startsWith("<") ? number <= entry.slice(1) : number === entry;
  });
}

function declaredNames(version: LuaVersion): string[] {
  return stdFiles(version, {})
    .flatMap(declarations)
    .filter((declaration) => appliesTo(version, declaration))
    .map(({ name }) => name);
}

describe.each(LUA_VERSIONS)("%s", (version) => {
  const interpreter = version.replace(" ", "").toLowerCase();
  const isAbsent = version === "Lua 5.5" && spawnSync(interpreter, ["-v"]).error !== undefined;

  test.skipIf(isAbsent)("has exactly the declared names", () => {
    const ignored = `${BUILD_DEPENDENT[version]} ${UNLISTABLE}`.split(" ");
    const comparable = (names: string[]) => [...new Set(names)].filter((name) => !ignored.includes(name)).sort();
    const listing = execFileSync(interpreter, ["-"], { input: LIST_NAMES, encoding: "utf8" });
    expect(comparable(declaredNames(version))).toEqual(comparable(listing.trim().split(/\r?\n/)));
  });

  // LuaJIT also matches the definitions for 5.1, as overloads after its own.
  if (version !== "LuaJIT") {
    test("matches one definition of each name", () => {
      const names = declaredNames(version);
      expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    });
  }
});

describe("the definition files", () => {
  const files = readdirSync(stdDirectory(), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".lua"))
    .map((file) => file.replaceAll("\\", "/"));

  test("are all loaded by some version or environment", () => {
    const loaded = [
      ...LUA_VERSIONS.flatMap((version) => stdFiles(version, {})),
      ...["busted", "luv"].flatMap(environmentFiles),
    ];
    // A bundled library is loaded as a whole folder.
    expect([...new Set(loaded)].sort()).toEqual(files.filter((file) => !file.startsWith("libraries/")).sort());
  });

  test.each(files)("%s is valid Lua that describes each function and types each parameter", (file) => {
    expect(spawnSync("luac5.1", ["-p", join(stdDirectory(), file)]).status).toBe(0);
    for (const [, comment, name, parameters] of read(file).matchAll(/((?:^---.*\r?\n)*)^function (.*)\((.*)\)/gm)) {
      const typed = [...comment!.matchAll(/^---@param ([\w.]+)/gm)].map((match) => match[1]);
      expect(typed.join(", "), name).toBe(parameters);
      expect(comment, name).toMatch(/^---[^@]/);
    }
  });

  test("follow runtime.builtin", () => {
    const standard = stdFiles("Lua 5.4", {});
    const changed = stdFiles("Lua 5.4", { io: "disable", jit: "enable", utf8: "default", ffi: "default" });
    expect(standard.filter((file) => !changed.includes(file))).toEqual(["io.lua"]);
    expect(changed.filter((file) => !standard.includes(file))).toEqual(["jit.lua", "jit.opt.lua"]);
  });

  test("are none for an environment that has no definitions", () => {
    expect(environmentFiles("love2d")).toEqual([]);
  });
});
