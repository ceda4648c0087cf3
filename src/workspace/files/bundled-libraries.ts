/**
 * The definitions of hosts and C modules in `std/libraries/`, and what calls for each.
 *
 * Nothing here touches the disk until a library is wanted, so a project that needs none pays for none.
 */
import { readdirSync } from "node:fs";
import { joinPath, normalizePath } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import { stdDirectory } from "./std-files.ts";

export interface BundledLibrary {
  /** Its names in `${3rd}/NAME`, in lower case. The first is its folder, unless it is part of another's. */
  readonly names: readonly string[];
  /** It is those files of another library that define its `modules`. */
  readonly partOf?: string;
  /** The modules that it defines, each with those below it. To require one is to call for the library. */
  readonly modules: readonly string[];
  /** Where other people's definitions of the same thing have their main file. */
  readonly rival: RegExp;
}

export interface BundledFile {
  readonly path: string;
  readonly moduleName: string | undefined;
}

/** A part comes before its whole, since the first library that has a module is the one that is loaded for it. */
export const BUNDLED_LIBRARIES: readonly BundledLibrary[] = [
  { names: ["love2d", "love"], modules: ["love"], rival: /\/love(\/init|[._-]?api)?(\.d)?\.lua$/ },
  { names: ["lovr"], modules: ["lovr", "http"], rival: /\/lovr(\/init)?(\.d)?\.lua$/ },
  { names: ["enet", "lua-enet"], modules: ["enet"], rival: /\/enet(\.d)?\.lua$/ },
  // It is a rock too, and a project that uses it need not have `ngx`.
  { names: ["cjson", "lua-cjson"], partOf: "openresty", modules: ["cjson"], rival: /\/cjson(\/init)?\.lua$/ },
  {
    names: ["openresty"],
    modules: ["ngx", "ndk", "resty", "cjson", "tablepool", "table", "thread", "redis", "rds"],
    rival: /\/ngx(\/init)?(\.d)?\.lua$/,
  },
  {
    names: ["skynet"],
    modules: ["skynet", "snax", "sproto", "sprotoloader", "sprotoparser", "http", "bson", "md5"],
    rival: /\/skynet\.lua$/,
  },
  { names: ["lfs", "luafilesystem"], modules: ["lfs"], rival: /\/lfs(\.d)?\.lua$/ },
  {
    names: ["luanti", "minetest"],
    modules: [],
    rival: /(luanti|minetest)[^/]*\/(.+\/)?library\/.+\.lua$|\/(luanti|minetest)(\.d)?\.lua$|\/core\.d\.lua$/,
  },
  { names: ["luasocket"], modules: ["socket", "mime", "ltn12"], rival: /\/socket(\/init)?(\.d)?\.lua$/ },
  // Only where its Lua differs from 5.1.
  { names: ["wow"], modules: [], rival: /wow-?api.*\/basic\.lua$/i },
  // Neovim's runtime has one for `vim.lpeg`, which is not the module.
  { names: ["lpeg"], modules: ["lpeg", "re"], rival: /(?<!\/_meta)\/lpeg(\.d)?\.lua$/ },
];

/** Unrelated rocks have modules of these names too, so they are no sign of the library that has them here. */
const COMMON_NAMES: ReadonlySet<string> = new Set(["http", "bson", "md5", "redis", "table", "thread"]);

/** The first parts of the module names that call for a library. */
export const TELLING_NAMES = BUNDLED_LIBRARIES.flatMap(({ modules }) => modules).filter(
  (name) => !COMMON_NAMES.has(name),
);

export function bundledLibraryNamed(name: string): BundledLibrary | undefined {
  return BUNDLED_LIBRARIES.find(({ names }) => names.includes(name.toLowerCase()));
}

export function mayBeBundled(module: string): boolean {
  return TELLING_NAMES.includes(module.split(".")[0]!);
}

export function bundledLibraryOfModule(name: string): BundledLibrary | undefined {
  return BUNDLED_LIBRARIES.find(
    (library) => hasModule(library, name) && filesOfLibrary(library).some(({ moduleName }) => moduleName === name),
  );
}

const listings = new Map<BundledLibrary, readonly BundledFile[]>();

export function filesOfLibrary(library: BundledLibrary): readonly BundledFile[] {
  if (!listings.has(library)) listings.set(library, listFiles(library));
  return listings.get(library)!;
}

function listFiles(library: BundledLibrary): BundledFile[] {
  const folder = joinPath(normalizePath(stdDirectory()), `libraries/${library.partOf ?? library.names[0]}`);
  const entries = isFolder(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return entries.flatMap((entry) => {
    if (!entry.endsWith(".lua")) return [];
    const name = entry.replace(/([\\/]init)?\.lua$/, "").replace(/[\\/]/g, ".");
    const moduleName = hasModule(library, name) ? name : undefined;
    return library.partOf && !moduleName ? [] : [{ path: normalizePath(entry, folder), moduleName }];
  });
}

function hasModule({ modules }: BundledLibrary, name: string): boolean {
  return modules.includes(name.split(".")[0]!);
}
