/** The programs that Lua runs in, as data: how each is recognised, and what follows for a project. */
import { LUACHECK_STDS } from "../../config/luacheck-stds.ts";
import type { FlatSettings } from "../../config/settings.ts";
import type { LuaVersion } from "../../syntax/dialect.ts";

export interface Host extends Signs, Consequences {
  readonly name: string;
}

/** Paths are relative to the project. Any one sign is enough, but `usage` needs several files or an `entry`. */
interface Signs {
  /** Names of luacheck's `std` that mean this host. */
  readonly stds?: readonly string[];
  /** The name of a file at the top of a project that only this host's projects have. */
  readonly marker?: RegExp;
  /** What that file must say, where its name has other uses. */
  readonly markerText?: RegExp;
  readonly folderName?: RegExp;
  /** A Lua file that only its projects have. */
  readonly layout?: RegExp;
  readonly rocks?: RegExp;
  /** A use of its API. */
  readonly usage?: RegExp;
  /** The files that it starts from, in which one use is proof. */
  readonly entry?: RegExp;
  /** The name of a file that makes its folder a project wherever it lies, if it has a `usage`. */
  readonly start?: RegExp;
  /** Files that it runs even in a project of another kind, as a build tool does. */
  readonly ownFiles?: RegExp;
}

interface Consequences {
  readonly version: LuaVersion;
  readonly settings?: FlatSettings;
  readonly globals?: readonly string[];
  /** Folders from which it finds modules. */
  readonly roots?: readonly string[];
  /** Definitions that Perilune has. */
  readonly bundledAddons?: readonly string[];
  /** It has far more globals than a row can list, and adds to the standard libraries too. */
  readonly hasUnlistedApi?: boolean;
  /** Each of its files has globals of its own, and offers functions by defining them as globals. */
  readonly isolatesFiles?: boolean;
  /** What to give `perilune addon add` for its types. */
  readonly addon?: string;
  /** The path of a library that holds its types. */
  readonly definedBy?: RegExp;
  /** Those types leave out much that ordinary code uses, so what they lack is still no fault. */
  readonly isAddonPartial?: boolean;
  /** Finds, in a `marker` file, lists of names that are globals: those of the package and of what it depends on. */
  readonly globalsInMarker?: RegExp;
  /** Its packages run in one Lua state and use each other's globals, so those of a folder are one project. */
  readonly sharesGlobals?: boolean;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const prefixed = (prefix: string, text: string): string[] => words(text).map((word) => prefix + word);

const GAME_ENTRY = /^((src|game|source)\/)?(main|conf)\.lua$/;
const GAME_START = /^(main|conf)\.lua$/;

export const NEOVIM: Host = {
  name: "Neovim",
  stds: ["vim", "nvim", "neovim"],
  marker: /^(lazy-lock\.json|nvim-pack-lock\.json|lazyvim\.json|\.neoconf\.json|vim\.yml|vim\.toml)$/,
  folderName: /^nvim$|^nvim-|[.-]nvim$/,
  usage: /(?<![\w.])vim\.(api|fn|cmd|keymap|opt|opt_local|o|g|bo|wo|lsp|uv|loop|notify|schedule|treesitter|tbl_\w+)\b/,
  entry: /^(init\.lua|(after\/)?(plugin|ftplugin|colors|lsp)\/[^/]+)$/,
  version: "LuaJIT",
  globals: ["vim"],
  roots: ["lua"],
  bundledAddons: ["luv"],
};

export const HOSTS: readonly Host[] = [
  NEOVIM,
  {
    name: "LÖVE",
    stds: ["love"],
    usage: /(?<![\w.])love\.(conf|load|update|draw|run|key\w+|mouse\w*|graphics|audio|filesystem|window|event|timer)\b/,
    entry: GAME_ENTRY,
    start: GAME_START,
    version: "LuaJIT",
    globals: ["love"],
    bundledAddons: ["love2d"],
  },
  {
    name: "LÖVR",
    stds: ["lovr"],
    usage: /(?<![\w.])lovr\.(conf|load|update|draw|run|graphics|headset|audio|filesystem|physics|math|event|timer)\b/,
    entry: GAME_ENTRY,
    start: GAME_START,
    version: "LuaJIT",
    globals: ["lovr"],
    bundledAddons: ["lovr"],
  },
  {
    name: "OpenResty",
    stds: ["ngx_lua"],
    layout: /^(lib|lualib)\/resty\//,
    rocks: /^lua-resty-/,
    usage: /(?<![\w.])ngx\.(say|print|log|var|req|resp|exit|shared|ctx|header|status|socket|timer|now|re|location)\b/,
    version: "LuaJIT",
    globals: ["ngx", "ndk"],
    roots: ["lib", "lualib", "lua"],
    bundledAddons: ["openresty"],
  },
  {
    name: "Luanti",
    stds: ["minetest", "luanti"],
    marker: /^(mod|modpack|game)\.conf$/,
    usage: /(?<![\w.])(minetest\.\w+|core\.register_(node|craft\w*|chatcommand|entity|on_\w+))\b/,
    version: "LuaJIT",
    globals: LUACHECK_STDS.get("luanti")!,
    bundledAddons: ["luanti"],
    globalsInMarker: /^[ \t]*(?:name|depends|optional_depends)[ \t]*=[ \t]*("""[^"]*|[^#\n]*)/gm,
    sharesGlobals: true,
  },
  {
    name: "FiveM",
    marker: /^(fxmanifest|__resource)\.lua$/,
    usage: /(?<![\w.:])(Citizen\.(CreateThread|Wait)|RegisterNetEvent|Trigger(Server|Client)Event)\b/,
    version: "Lua 5.4",
    settings: {
      "runtime.nonstandardSymbol": ["/**/", "`", "?.", "?[", "+=", "-=", "*=", "/=", "<<=", ">>=", "&=", "|=", "^="],
    },
    globals: words(`
      Citizen CreateThread Wait SetTimeout AddEventHandler RegisterNetEvent TriggerEvent TriggerClientEvent
      TriggerServerEvent Entity Player LocalPlayer GlobalState exports json msgpack promise source quat
      vec vec2 vec3 vec4 vector vector2 vector3 vector4`),
    hasUnlistedApi: true,
    addon: "fivem",
    definedBy: /fivem|cfx|natives/i,
  },
  {
    name: "World of Warcraft",
    marker: /\.toc$/,
    markerText: /^## *(Interface|Title)\b/im,
    usage: /(?<![\w.:])(LibStub|CreateFrame|hooksecurefunc|SlashCmdList)\b/,
    version: "Lua 5.1",
    settings: { "runtime.builtin": { bit: "enable" }, "diagnostics.globalsRegex": ["^SLASH_", "^BINDING_"] },
    globals: words("CreateFrame Enum GameTooltip GetLocale GetTime LibStub SlashCmdList UIParent hooksecurefunc"),
    bundledAddons: ["wow"],
    hasUnlistedApi: true,
    addon: "https://github.com/Ketho/vscode-wow-api.git",
    definedBy: /wow|warcraft|framexml/i,
    isAddonPartial: true,
    sharesGlobals: true,
  },
  {
    name: "Garry's Mod",
    layout: /^lua\/autorun\/|^gamemode\/(cl_init|shared)\.lua$/,
    usage: /(?<![\w.:])(AddCSLuaFile|hook\.Add|net\.Receive|vgui\.Create)\b/,
    version: "LuaJIT",
    settings: { "runtime.nonstandardSymbol": ["//", "/**/", "&&", "||", "!", "!=", "continue"] },
    globals: words("CLIENT SERVER ENT GAMEMODE GM SWEP TOOL Angle Color IsValid Vector hook include net timer util"),
    roots: ["lua"],
    hasUnlistedApi: true,
    addon: "garrysmod",
    definedBy: /garry|gmod|glua/i,
    sharesGlobals: true,
  },
  {
    name: "Cocos",
    marker: /^\.cocos-project\.json$/,
    layout: /^(src\/)?cocos\/init\.lua$/,
    usage: /(?<![\w.])(cc\.(Director|Sprite|Node|Layer|Scene|Label|FileUtils)|ccui\.[A-Z]\w+):\w+/,
    version: "LuaJIT",
    globals: words("cc ccui ccs ccexp sp gl"),
    roots: ["src"],
    hasUnlistedApi: true,
    addon: "cocos4.0",
    definedBy: /cocos/i,
  },
  {
    name: "Jass",
    marker: /^war3map\.(j|w3i)$|^\.w3x$/,
    usage: /(?<![\w.:])(jass\.[A-Z]\w+|CreateTrigger|TriggerAddAction|GetTriggerUnit|FourCC)\b/,
    version: "Lua 5.3",
    hasUnlistedApi: true,
    addon: "https://github.com/LuaCATS/jass.git",
    definedBy: /jass|warcraft|w3/i,
  },
  {
    name: "Defold",
    marker: /^game\.project$/,
    version: "LuaJIT",
    settings: { "runtime.extensions": [".script", ".gui_script", ".render_script", ".editor_script"] },
    globals: words(`
      b2d buffer camera collectionfactory collectionproxy compute crash editor factory font go graphics gui hash
      hash_to_hex html5 http image json label liveupdate material model msg particlefx physics pprint profiler render
      resource socket sound sprite sys tilemap timer types vmath window zip zlib
      init final update fixed_update late_update on_message on_input on_reload`),
  },
  {
    name: "Playdate",
    stds: ["playdate"],
    marker: /^pdxinfo$/,
    usage: /(?<![\w.])(playdate\.[a-z]\w+|class\(\s*\)\.extends)\b/,
    entry: /^([Ss]ource\/|src\/)?main\.lua$/,
    version: "Lua 5.4",
    settings: {
      "runtime.nonstandardSymbol": ["+=", "-=", "*=", "/=", "//=", "%=", "<<=", ">>=", "&=", "|=", "^="],
      "runtime.special": { import: "require" },
    },
    globals: LUACHECK_STDS.get("playdate")!,
    roots: ["source", "Source"],
    // `class("Name")` makes a global.
    hasUnlistedApi: true,
    addon: "https://github.com/notpeter/playdate-luacats.git",
    definedBy: /playdate|corelibs/i,
  },
  {
    name: "xmake",
    ownFiles: /(^|\/)xmake(\.lua$|\/)/,
    version: "Lua 5.4",
    globals: [
      ...words(`
        target option rule task toolchain namespace includes import inherit raise try catch finally format vformat
        printf cprint cprintf wprint dprint irpairs path hash utils val xmake winos macos linuxos
        has_config has_package get_config`),
      ...prefixed("is_", "arch config cross host kind mode os plat subarch subhost"),
      ...prefixed(
        "add_",
        `asflags cflags configfiles configs cxflags cxxflags defines deps extsources files frameworks headerfiles
        includedirs installfiles ldflags linkdirs links options packages patches repositories requireconfs requires
        resources rules shflags syslinks tests urls versions`,
      ),
      ...prefixed(
        "set_",
        `base basename config default description group homepage kind languages license optimize policy project
        showmenu symbols targetdir toolchains urls version warnings xmakever`,
      ),
      ...prefixed("on_", "build check clean component config fetch install load package run source test"),
      ...["before_", "after_"].flatMap((when) => prefixed(when, "build clean install link load package run")),
    ],
    isolatesFiles: true,
    hasUnlistedApi: true,
    addon: "xmake",
    definedBy: /xmake/i,
    isAddonPartial: true,
  },
  {
    name: "awesome",
    folderName: /^awesome(wm)?$/,
    usage: /(?<![\w.])(awful\.(key|spawn|tag|layout|screen|util|widget|button)|wibox\.(widget|layout|container))\b/,
    entry: /^rc\.lua$/,
    start: /^rc\.lua$/,
    // It is built against any version from 5.1 on, and distributions ship it with 5.3.
    version: "Lua 5.3",
    globals: words(`
      awesome button client dbus drawable drawin key keygrabber mouse mousegrabber root screen selection tag window
      unpack loadstring`),
  },
  {
    name: "mpv",
    marker: /^mpv\.conf$/,
    usage:
      /(?<![\w.])mp\.([gs]et_property\w*|observe_property|command\w*|add_\w*key_binding|register_\w+|osd_message)\b/,
    entry: /^(scripts\/)?([^/]+\/)?main\.lua$|^scripts\/[^/]+$/,
    version: "LuaJIT",
    globals: ["mp", "exit"],
  },
  {
    name: "Hammerspoon",
    folderName: /^\.?hammerspoon$|\.spoon$/,
    usage: /(?<![\w.])hs\.(hotkey|alert|application|window|screen|timer|eventtap|menubar|logger|spoons|loadSpoon)\b/,
    entry: /^init\.lua$/,
    version: "Lua 5.4",
    globals: ["hs", "spoon"],
  },
];

const MARKER = new RegExp(HOSTS.flatMap(({ marker }) => marker?.source ?? []).join("|"));

export function isHostMarker(name: string): boolean {
  return MARKER.test(name);
}
