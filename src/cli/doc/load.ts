/** Loads a folder into the documentation model, and prints what is wrong with it. */

import { readdirSync } from "node:fs";
import { relative } from "node:path";
import { collectDocumentation } from "../../docgen/collect/collect.ts";
import type { Documentation, Problem } from "../../docgen/model.ts";
import type { Position } from "../../syntax/line-index.ts";
import { isInside, joinPath, normalizePath, pathBelow } from "../../system/paths.ts";
import { isFile, isFolder } from "../../system/read-file.ts";
import { machineResources } from "../../system/resources.ts";
import { isMarker } from "../../workspace/detect/detect.ts";
import { compileGlobs } from "../../workspace/files/globs.ts";
import { openProject } from "../../workspace/project.ts";
import { findProjectRoot } from "../../workspace/project-root.ts";
import { SETTINGS_FILE_NAMES } from "../../workspace/settings/load.ts";
import { linesOf, tell } from "../printable.ts";
import { CommandError } from "../usage.ts";
import { findGuides } from "./guides.ts";
import { withoutScripts } from "./scripts.ts";

export interface Selection {
  readonly folder: string;
  /** Further roots of the same project. */
  readonly moreFolders?: readonly string[];
  /** Analyse the project around the folder, which is where its settings and its module names then come from. */
  readonly looksAround?: boolean;
  readonly config?: readonly string[] | undefined;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** Leave out build scripts, examples and the like. */
  readonly isApiOnly?: boolean;
  /** Read the hand-written pages: these, or for `true` the usual ones. */
  readonly pages?: readonly string[] | boolean;
  readonly constructorName?: string | undefined;
  readonly trustPlugins?: boolean | undefined;
}

export async function loadDocumentation(selection: Selection): Promise<Documentation> {
  const root = normalizePath(selection.folder);
  const moreRoots = (selection.moreFolders ?? []).map((folder) => normalizePath(folder));
  const stray = [selection.folder, ...(selection.moreFolders ?? [])].find((folder) => !isFolder(normalizePath(folder)));
  if (stray !== undefined) throw new CommandError(`${stray} is not a folder`);
  const configPaths = selection.config?.map((path) => normalizePath(path));
  const missing = configPaths?.find((path) => !isFile(path));
  if (missing) throw new CommandError(`there is no settings file at ${missing}`);

  const { trustPlugins } = selection;
  const sessionLayers = [
    { name: "the command line", values: { "workspace.workspaceRoots": moreRoots }, isAdditive: true },
  ];
  const options = { configPaths, sessionLayers, trustPlugins, isIncremental: false, resources: machineResources() };
  const around = selection.looksAround ? projectAround(root) : root;
  let project = await openProject({ ...options, folder: around });
  // A folder that its project ignores, such as a vendored library, is a project by itself.
  const isCovered = project.checkedFiles().some(({ path }) => isInside(root, path));
  if (!isCovered && around !== root) project = await openProject({ ...options, folder: root });
  for (const { file, range, severity, message } of project.problems) {
    printProblem(file, range.start, severity === "information" ? "note" : "warning", message);
  }

  const isIncluded = await compileGlobs(selection.include?.length ? selection.include : ["."]);
  const isExcluded = await compileGlobs(selection.exclude ?? []);
  const chosen = project.db.files().flatMap((file) => {
    const [below] = [root, ...moreRoots].flatMap((each) => pathBelow(each, file.path) ?? []);
    const isChosen = file.placement.origin === "main" && below !== undefined && isIncluded(below) && !isExcluded(below);
    return isChosen ? { file, below } : [];
  });
  const files = (selection.isApiOnly ? withoutScripts(project.db, chosen) : chosen).map(({ file }) => file);
  const { pages, constructorName } = selection;
  const { settings } = project.db;
  const named = typeof pages === "object" ? pages : undefined;
  const written = pages ? findGuides({ root: guidesRoot(root, around), named, isExcluded, settings }) : {};
  return collectDocumentation(project.db, { root, files, constructorName, ...written });
}

/** The project's README is also that of its source folder, but not of any other part of it. */
function guidesRoot(folder: string, project: string): string {
  return ["lua", "src", "lib"].some((name) => joinPath(project, name) === folder) ? project : folder;
}

/** The top of a repository that merely holds the folder, with no sign of being a Lua project, does not count. */
function projectAround(folder: string): string {
  const root = findProjectRoot(folder);
  if (root === undefined) return folder;
  const isSign = (name: string): boolean => isMarker(name) || SETTINGS_FILE_NAMES.some((each) => each === name);
  return isInside(joinPath(root, "lua"), folder) || readdirSync(root).some(isSign) ? root : folder;
}

export function printProblems(problems: readonly Problem[], severity: "warning" | "error"): void {
  for (const { place, message } of problems) printProblem(place.path, place.start, severity, message);
}

function printProblem(
  path: string | undefined,
  { line, character }: Position,
  severity: string,
  message: string,
): void {
  const where = path === undefined ? "" : `${relative(".", path)}:${line + 1}:${character + 1}: `;
  tell(...linesOf(`${where}${severity}: ${message}`));
}
