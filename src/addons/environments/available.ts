/** Environments: addons that are at hand but not in use, and that the code of a project may call for. */
import { readdirSync } from "node:fs";
import type { Settings } from "../../config/settings.ts";
import { joinPath, normalizePath, pathBelow } from "../../system/paths.ts";
import { isFile, isFolder } from "../../system/read-file.ts";
import { reasonOf } from "../errors.ts";
import { readManifest } from "../manifest.ts";
import { addonRoot, findPinned, readPins } from "../pins.ts";
import type { SettingChange } from "../settings/changes.ts";
import { userFolder } from "../user-folder.ts";

export interface Environment {
  /** For prompts. */
  readonly name: string;
  readonly root: string;
  readonly words: readonly string[];
  readonly files: readonly string[];
  /** All that using it means: its settings, its plugin and its library. */
  readonly changes: readonly SettingChange[];
}

interface Candidate {
  readonly name: string;
  readonly root: string;
  /** The root as a settings file should spell it. */
  readonly spelling: string;
}

export type OnProblem = (message: string) => void;

/**
 * The environments of `workspace.userThirdParty` and the user's own addons, less those that `folder`
 * uses already. The paths in `settings` must have their variables expanded, as a project's plan has.
 */
export async function findEnvironments(
  folder: string,
  settings: Settings,
  onProblem: OnProblem,
): Promise<Environment[]> {
  const attempt = async <Item>(read: () => Item[] | Promise<Item[]>): Promise<Item[]> => {
    try {
      return await read();
    } catch (error) {
      onProblem(reasonOf(error));
      return [];
    }
  };
  const candidates: Candidate[] = [];
  for (const entry of settings.workspace.userThirdParty)
    candidates.push(...(await attempt(() => thirdParty(entry, folder))));
  candidates.push(...(await attempt(() => userAddons(folder))));
  const environments: Environment[] = [];
  for (const candidate of candidates)
    environments.push(...(await attempt(() => readUnused(candidate, folder, settings))));
  return environments;
}

function thirdParty(entry: string, folder: string): Candidate[] {
  const parent = normalizePath(entry, folder);
  return readdirSync(parent)
    .sort()
    .flatMap((name) => {
      // A clone of the registry keeps each addon one level down.
      const root = [joinPath(parent, name), joinPath(parent, `${name}/module`)].find(hasConfiguration);
      return root ? [{ name, root, spelling: pathBelow(normalizePath(folder), root) || root }] : [];
    });
}

function hasConfiguration(root: string): boolean {
  return ["config.json", "config.lua", "addon.json"].some((name) => isFile(joinPath(root, name)));
}

function userAddons(folder: string): Candidate[] {
  const own = [...readPins(userFolder())];
  const inProject = own.length > 0 ? readPins(folder) : new Map();
  return own
    .filter(([name]) => !findPinned(inProject, name))
    .map(([name, { source }]) => ({
      name,
      root: normalizePath(addonRoot(name, source, userFolder())),
      spelling: `\${addons}/${name}/module`,
    }))
    .filter(({ root }) => isFolder(root));
}

async function readUnused(
  { name, root, spelling }: Candidate,
  folder: string,
  settings: Settings,
): Promise<Environment[]> {
  const { title, words, files, changes, library, plugin } = await readManifest(root, root);
  const inUse = [...settings.workspace.library, ...settings.runtime.plugin].map((entry) =>
    normalizePath(typeof entry === "string" ? entry : entry.path, folder),
  );
  if ([library, plugin].some((part) => part && inUse.includes(normalizePath(part, root)))) return [];
  const added = (key: string, part: string | undefined): SettingChange[] =>
    part ? [{ action: "add", key, value: part === "." ? spelling : `${spelling}/${part}` }] : [];
  const all = [...changes, ...added("runtime.plugin", plugin), ...added("workspace.library", library)];
  return [{ name: title ?? name, root, words, files, changes: all }];
}
