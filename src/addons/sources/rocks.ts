/** Finds an addon that LuaRocks has installed. LuaRocks itself is never run. */
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { AddonError } from "../errors.ts";

export interface Rock {
  readonly version: string;
  readonly path: string;
}

/** The newest installed version of a rock, or the one asked for, in `tree` or else in the usual trees. */
export function findRock(name: string, version: string | undefined, tree: string | undefined, folder: string): Rock {
  const trees = tree ? [tree] : ["lua_modules", ".luarocks", ".rocks", join(homedir(), ".luarocks")];
  for (const candidate of trees) {
    const newest = installedRock(resolve(folder, candidate), name, version);
    if (newest) return newest;
  }
  const rock = version ? `${name} ${version}` : name;
  throw new AddonError(
    `The rock ${rock} is not in ${trees.join(", ")}. Run \`luarocks install --tree ${trees[0]} ${rock}\`.`,
  );
}

/** The newest version in one tree. A `version` may leave out the rockspec's revision. */
export function installedRock(tree: string, name: string, version?: string): Rock | undefined {
  return versionsIn(tree, name)
    .filter((rock) => !version || rock.version === version || rock.version.startsWith(`${version}-`))
    .sort((a, b) => a.version.localeCompare(b.version, "en", { numeric: true }))
    .at(-1);
}

/** The tree that holds the rock at `path`, which is `TREE/lib/luarocks/rocks-5.x/NAME/VERSION`. */
export function treeOf(path: string): string {
  return resolve(path, "../../../../..");
}

function versionsIn(tree: string, name: string): Rock[] {
  const rocks = join(tree, "lib", "luarocks");
  return subfolders(rocks)
    .filter((perLuaVersion) => perLuaVersion.startsWith("rocks"))
    .map((perLuaVersion) => join(rocks, perLuaVersion, name))
    .flatMap((rock) => subfolders(rock).map((version) => ({ version, path: join(rock, version) })));
}

function subfolders(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isFile())
    .map((entry) => entry.name);
}
