/** Finds an addon that LuaRocks has installed. LuaRocks itself is never run. */
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { AddonError } from "../errors.ts";
import { compareVersions, satisfies } from "./versions.ts";

export interface Rock {
  readonly version: string;
  readonly path: string;
}

/** Relative to the project. */
function usualTrees(): string[] {
  return ["lua_modules", ".luarocks", ".rocks", join(homedir(), ".luarocks")];
}

/** The newest installed version of a rock, or the one asked for, in `tree` or else in the usual trees. */
export function findRock(name: string, version: string | undefined, tree: string | undefined, folder: string): Rock {
  const trees = tree ? [tree] : usualTrees();
  // The version may leave out the rockspec's revision.
  const fits = (each: string): boolean => !version || each === version || each.startsWith(`${version}-`);
  const found = newestRock(trees, folder, name, fits);
  if (found) return found;
  const rock = version ? `${name} ${version}` : name;
  throw new AddonError(
    `The rock ${rock} is not in ${trees.join(", ")}. Run \`luarocks install --tree ${trees[0]} ${rock}\`.`,
  );
}

/** What a rock of `tree` depends on. LuaRocks does not install it there if another tree has it already. */
export function findDependency(name: string, constraints: string, tree: string, folder: string): Rock | undefined {
  return newestRock([tree, ...usualTrees()], folder, name, (version) => satisfies(version, constraints));
}

/** From the first tree that has a version which fits. */
function newestRock(
  trees: readonly string[],
  folder: string,
  name: string,
  fits: (version: string) => boolean,
): Rock | undefined {
  for (const tree of trees) {
    const rocks = versionsIn(resolve(folder, tree), name).filter(({ version }) => fits(version));
    if (rocks.length > 0) return rocks.sort((a, b) => compareVersions(a.version, b.version)).at(-1);
  }
  return undefined;
}

/** Whether a folder is one version of a rock in a tree. */
export function isInstalledRock(path: string): boolean {
  return /[\\/]lib[\\/]luarocks[\\/]rocks[^\\/]*(?:[\\/][^\\/]+){2}$/.test(path);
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
