/**
 * The globals that each of luacheck's `std` names stands for, less those that every Lua has.
 * Used for `.luacheckrc`, for `-- luacheck: std` comments and for hosts that are detected by other means.
 */
import type { LuaVersion } from "../syntax/dialect.ts";

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

const LUA_51 = words("getfenv setfenv loadstring module unpack");
const LUA_51_COMPAT = [...LUA_51, "gcinfo", "newproxy"];
const LUA_52 = words("_ENV rawlen bit32");
const LUA_53 = words("_ENV rawlen utf8");
const LUA_54 = [...LUA_53, "warn"];
const LUAJIT = [...LUA_51_COMPAT, "bit", "jit"];

export const GLOBALS_OF_VERSION: Readonly<Record<LuaVersion, readonly string[]>> = {
  "Lua 5.1": LUA_51_COMPAT,
  "Lua 5.2": LUA_52,
  "Lua 5.3": LUA_53,
  "Lua 5.4": LUA_54,
  "Lua 5.5": LUA_54,
  LuaJIT: LUAJIT,
};

const ANY_VERSION = [...new Set(Object.values(GLOBALS_OF_VERSION).flat())];

const LUANTI = words(`
  core minetest dump dump2 vector DIR_DELIM INIT AreaStore ItemStack PcgRandom PerlinNoise PerlinNoiseMap PseudoRandom
  Raycast SecureRandom Settings ValueNoise ValueNoiseMap VoxelArea VoxelManip`);

const PANDOC = words(`
  pandoc lpeg re FORMAT PANDOC_API_VERSION PANDOC_DOCUMENT PANDOC_READER_OPTIONS PANDOC_SCRIPT_FILE PANDOC_STATE
  PANDOC_VERSION PANDOC_WRITER_OPTIONS`);

export const LUACHECK_STDS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    none: [],
    min: [],
    max: ANY_VERSION,
    _G: ANY_VERSION,
    lua51: LUA_51,
    lua51c: LUA_51_COMPAT,
    lua52: LUA_52,
    lua52c: [...LUA_52, "loadstring", "module", "unpack"],
    lua53: LUA_53,
    lua53c: [...LUA_53, "bit32"],
    lua54: LUA_54,
    lua54c: LUA_54,
    lua55: LUA_54,
    luajit: LUAJIT,
    ngx_lua: [...LUAJIT, "ngx", "ndk"],
    love: ["love"],
    minetest: LUANTI,
    luanti: LUANTI,
    playdate: words("playdate json import class Object kTextAlignment printTable where"),
    pandoc: PANDOC,
    sile: words("SILE SU luautf8 pl fluent SHARED_LIB_EXT SYSTEM_SILE_PATH"),
    busted: words(`
      describe context insulate expose it spec test pending before_each after_each setup teardown lazy_setup
      lazy_teardown strict_setup strict_teardown finally randomize async done file assert spy stub mock match`),
    rockspec: words(`
      rockspec_format package version description supported_platforms dependencies build_dependencies
      external_dependencies test_dependencies source build hooks deploy test`),
    luacheckrc: words(`
      std stds files globals read_globals new_globals new_read_globals not_globals ignore enable only include_files
      exclude_files allow_defined allow_defined_top module compat global unused unused_args unused_secondaries
      redefined self operators max_line_length max_code_line_length max_string_line_length max_comment_line_length
      max_cyclomatic_complexity quiet color codes ranges formatter cache jobs`),
  }),
);

/** The version that a `std` name stands for, where it stands for one. */
export function versionOfStd(name: string): LuaVersion | undefined {
  if (name === "luajit" || name === "ngx_lua") return "LuaJIT";
  const minor = /^lua5([1-5])c?$/.exec(name)?.[1];
  return minor === undefined ? undefined : (`Lua 5.${minor}` as LuaVersion);
}

/** The names in a value of `std` such as `ngx_lua+busted`. */
export function stdNames(std: string): string[] {
  return std.split("+").flatMap((name) => name.trim() || []);
}
