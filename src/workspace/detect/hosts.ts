/** Recognises the program that a project runs in: by its files, by what other tools were told, or by its code. */
import { LUACHECK_STDS } from "../../config/luacheck-stds.ts";
import { baseName, joinPath } from "../../system/paths.ts";
import { readStart } from "../files/read-start.ts";
import type { Finding, Survey } from "./finding.ts";
import type { LuacheckFinding } from "./luacheck.ts";
import { neovimRuntime } from "./neovim.ts";
import type { RockFinding } from "./rockspec.ts";

/** Every one of them embeds LuaJIT. */
interface Host {
  readonly name: string;
  readonly globals: readonly string[];
  /** Names of luacheck's `std` that mean this host. */
  readonly stds: readonly string[];
  /** Files at the top of a project that only this host's projects have. */
  readonly markers: readonly string[];
  readonly folderName?: RegExp;
  /** A Lua file that only its projects have. */
  readonly layout?: RegExp;
  readonly rocks?: RegExp;
  /** A use of its API. */
  readonly usage: RegExp;
  /** The files that it starts from, in which one use is proof. */
  readonly entry?: RegExp;
  readonly roots: readonly string[];
  readonly bundledAddons?: readonly string[];
}

const NEOVIM: Host = {
  name: "Neovim",
  globals: ["vim"],
  stds: ["vim", "nvim", "neovim"],
  markers: ["lazy-lock.json", "nvim-pack-lock.json", "lazyvim.json", ".neoconf.json", "vim.yml", "vim.toml"],
  folderName: /^nvim$|^nvim-|[.-]nvim$/,
  usage: /(?<![\w.])vim\.(api|fn|cmd|keymap|opt|opt_local|o|g|bo|wo|lsp|uv|loop|notify|schedule|treesitter|tbl_\w+)\b/,
  entry: /^(init\.lua|(after\/)?(plugin|ftplugin|colors|lsp)\/[^/]+)$/,
  roots: ["lua"],
  bundledAddons: ["luv"],
};

const HOSTS: readonly Host[] = [
  NEOVIM,
  {
    name: "LÖVE",
    globals: ["love"],
    stds: ["love"],
    markers: [],
    usage: /(?<![\w.])love\.(conf|load|update|draw|run|key\w+|mouse\w*|graphics|audio|filesystem|window|event|timer)\b/,
    entry: /^((src|game|source)\/)?(main|conf)\.lua$/,
    roots: [],
    bundledAddons: ["love2d"],
  },
  {
    name: "LÖVR",
    globals: ["lovr"],
    stds: ["lovr"],
    markers: [],
    usage: /(?<![\w.])lovr\.(conf|load|update|draw|run|graphics|headset|audio|filesystem|physics|math|event|timer)\b/,
    entry: /^((src|game|source)\/)?(main|conf)\.lua$/,
    roots: [],
    bundledAddons: ["lovr"],
  },
  {
    name: "OpenResty",
    globals: ["ngx", "ndk"],
    stds: ["ngx_lua"],
    markers: [],
    layout: /^(lib|lualib)\/resty\//,
    rocks: /^lua-resty-/,
    usage: /(?<![\w.])ngx\.(say|print|log|var|req|resp|exit|shared|ctx|header|status|socket|timer|now|re|location)\b/,
    roots: ["lib", "lualib", "lua"],
    bundledAddons: ["openresty"],
  },
  {
    name: "Luanti",
    globals: LUACHECK_STDS.get("luanti")!,
    stds: ["minetest", "luanti"],
    markers: ["mod.conf", "modpack.conf", "game.conf"],
    usage: /(?<![\w.])(minetest\.\w+|core\.register_(node|craft\w*|chatcommand|entity|on_\w+))\b/,
    roots: [],
    bundledAddons: ["luanti"],
  },
];

export const HOST_MARKERS: ReadonlySet<string> = new Set(HOSTS.flatMap(({ markers }) => markers));

/** Enough to tell a host from an optional integration, and too few to delay the start. */
const SAMPLE_FILES = 24;
const MIN_SHARE_OF_SAMPLE = 0.2;

export interface Hints {
  readonly luacheck: LuacheckFinding | undefined;
  readonly rocks: readonly RockFinding[];
}

export async function findHosts(survey: Survey, hints: Hints): Promise<Finding[]> {
  const declared = new Map(HOSTS.map((host) => [host, declaredEvidence(host, survey, hints)]));
  // Code is the weakest evidence. It is read only if nothing else speaks, or to find a host's entry file.
  const isSettled = HOSTS.some((host) => declared.get(host) !== undefined);
  const sample = takeSample(survey, isSettled ? 0 : SAMPLE_FILES);
  const findings: Finding[] = [];
  for (const host of HOSTS) {
    const entry = [...sample].find(([file, code]) => host.entry?.test(file) && host.usage.test(code))?.[0];
    const reason = declared.get(host) ?? (isSettled ? undefined : evidenceInCode(host, entry, sample));
    if (reason === undefined) continue;
    const settings = { "runtime.version": "LuaJIT", "diagnostics.globals": host.globals } as const;
    // LÖVE requires from the folder of `main.lua`.
    const entryFolder = /^(src|game|source)(?=\/)/.exec(entry ?? "")?.[0] ?? [];
    const roots = host.roots
      .filter((root) => survey.files.some((file) => file.startsWith(`${root}/`)))
      .concat(entryFolder);
    findings.push({ name: host.name, reason, settings, roots, bundledAddons: host.bundledAddons ?? [] });
    if (host === NEOVIM) findings.push(...(await neovimRuntime(survey)));
  }
  return findings;
}

function declaredEvidence(
  host: Host,
  { folder, files, markers }: Survey,
  { luacheck, rocks }: Hints,
): string | undefined {
  if (luacheck?.stds.some((std) => host.stds.includes(std))) return luacheck.reason;
  // Unlike `ngx`, which portable libraries test for, this global is declared only by code that needs it.
  if (host === NEOVIM && luacheck?.declared.includes("vim")) return ".luacheckrc declares `vim`";
  const marker = host.markers.find((name) => markers.includes(name)) ?? files.find((file) => host.layout?.test(file));
  if (marker) return `${marker} exists`;
  const rock = rocks.flatMap(({ dependencies }) => dependencies).find((name) => host.rocks?.test(name));
  if (rock) return `a rockspec needs ${rock}`;
  return host.folderName?.test(baseName(folder)) ? `the folder is named ${baseName(folder)}` : undefined;
}

function evidenceInCode(
  host: Host,
  entry: string | undefined,
  sample: ReadonlyMap<string, string>,
): string | undefined {
  const users = [...sample].filter(([, code]) => host.usage.test(code)).map(([file]) => file);
  const witness = entry ?? (users.length >= sample.size * MIN_SHARE_OF_SAMPLE ? users[0] : undefined);
  return witness && `${witness} uses \`${host.usage.exec(sample.get(witness)!)![0]}\``;
}

/** The start of each host's entry files and of `size` files spread evenly over the project, without comments and strings. */
function takeSample({ folder, files }: Survey, size: number): Map<string, string> {
  const entries = HOSTS.flatMap(({ entry }) => (entry ? files.filter((file) => entry.test(file)).slice(0, 4) : []));
  const spread = Array.from({ length: size }, (_, index) => files[Math.floor((index * files.length) / size)] ?? []);
  const chosen = new Set([...entries, ...spread.flat()]);
  return new Map([...chosen].map((file) => [file, readStart(joinPath(folder, file)).replace(NOT_CODE, " ")]));
}

const NOT_CODE = /(?:--)?\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
