/** From the paths of a command line to the projects that they belong to, and the files meant in each. */

import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { compareFiles } from "../../index/source-file.ts";
import { isInside, normalizePath } from "../../system/paths.ts";
import { isFolder, statOf } from "../../system/read-file.ts";
import { machineResources } from "../../system/resources.ts";
import { openProject, type Project, type ProjectOptions } from "../../workspace/project.ts";
import { findProjectRoot, guessProjectRoot } from "../../workspace/project-root.ts";
import { UsageError } from "../usage.ts";

export interface Target {
  readonly project: Project;
  /** The files and folders that were named. */
  readonly paths: readonly string[];
}

export type LoadOptions = Omit<ProjectOptions, "folder">;

/** `takesFoldersAsRoots`: as in LuaLS and EmmyLua, a folder is a project whatever lies above it. */
export async function loadTargets(
  given: readonly string[],
  options: LoadOptions,
  takesFoldersAsRoots = false,
): Promise<Target[]> {
  requireExisting([...given, ...(options.configPaths ?? [])]);
  const paths = given.map((path) => normalizePath(path));
  const rootFor = (path: string): string | undefined => (takesFoldersAsRoots && isFolder(path) ? path : rootOf(path));
  return loadAtRoots(paths, rootFor, { findsSubprojects: !takesFoldersAsRoots, ...options });
}

/** `rootFor` gives the folder of a path's project, or undefined for a file that stands alone. */
export async function loadAtRoots(
  given: readonly string[],
  rootFor: (path: string) => string | undefined,
  options: LoadOptions,
): Promise<Target[]> {
  const byRoot = new Map<string | undefined, string[]>();
  for (const path of new Set(given)) append(byRoot, rootFor(path), path);
  const targets: Target[] = [];
  for (const [folder, paths] of byRoot) {
    const loneFiles = folder === undefined ? paths : [];
    const common = { resources: machineResources(), findsSubprojects: true, ...options };
    targets.push(...(await loadProject({ ...common, folder, loneFiles }, paths)));
  }
  return targets;
}

/** A project, and those inside it that the paths touch. */
async function loadProject(options: ProjectOptions, given: readonly string[]): Promise<Target[]> {
  const project = await openProject(options);
  const paths = given.filter((path) => !project.plan.leavesToSubproject(path));
  const inner: Target[] = [];
  for (const subproject of project.plan.subprojects) {
    const { folder } = subproject;
    const touched = paths.some((path) => isInside(path, folder)) ? [folder] : [];
    touched.push(...given.filter((path) => isInside(folder, path)));
    if (touched.length > 0) inner.push(...(await loadProject({ ...options, ...subproject }, touched)));
  }
  // A folder that the project around it ignores, and that was asked for all the same, stands alone.
  const isIgnored = (path: string): boolean =>
    path !== project.folder &&
    isFolder(path) &&
    !project.plan.subprojects.some(({ folder }) => isInside(path, folder)) &&
    filesOf({ project, paths: [path] }).length === 0;
  const ignored = paths.filter(isIgnored);
  const alone = await loadTargets(ignored, { ...options, outer: undefined }, true);
  return [{ project, paths: paths.filter((path) => !ignored.includes(path)) }, ...inner, ...alone];
}

export function requireExisting(paths: readonly string[]): void {
  const missing = paths.find((path) => !statOf(path));
  if (missing !== undefined) throw new UsageError(`${missing} does not exist.`);
}

export function rootOf(path: string): string | undefined {
  return findProjectRoot(path) ?? (isFolder(path) ? path : guessProjectRoot(path));
}

/** A file that is named is checked even if the project ignores it. */
export function filesOf({ project, paths }: Target): SourceFile[] {
  const folders = paths.filter(isFolder);
  const named = paths.flatMap((path) => (folders.includes(path) ? [] : (project.include(path) ?? [])));
  const inFolders =
    folders.length === 0
      ? []
      : project.checkedFiles().filter(({ path }) => folders.some((folder) => isInside(folder, path)));
  return [...new Set([...named, ...inFolders])].sort(compareFiles);
}
