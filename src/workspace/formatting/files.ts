/** Finds the files to format under the paths of a command line. */
import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { joinPath, normalizePath, pathBelow } from "../../system/paths.ts";
import { refusalOf, statOf } from "../../system/read-file.ts";
import { atAnyDepth, compileGlobs } from "../files/globs.ts";
import { FormatIgnores } from "./ignores.ts";

export interface FileSelection {
  readonly suffixes: readonly string[];
  readonly takesAnyNamedFile: boolean;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly includesHidden: boolean;
  readonly followsLinks: boolean;
  readonly usesIgnoreFiles: boolean;
  /** Whether a file at this path would be formatted in StyLua's way, and so is to be found in its way. */
  readonly isStyluas: (path: string) => boolean;
}

export interface FoundFiles {
  /** Absolute, in a fixed order. A file that several paths lead to is there once. */
  readonly files: readonly string[];
  /** How many files and folders a formatter's ignore file or an `exclude` held back. */
  readonly ignored: number;
  readonly failures: readonly { readonly path: string; readonly reason: string }[];
}

const SKIPPED_FOLDERS = new Set([".git", ".hg", ".svn", "node_modules", "target"]);

/** A file or folder that is named is taken whatever git thinks of it. */
export async function findFilesToFormat(inputs: readonly string[], selection: FileSelection): Promise<FoundFiles> {
  const isIncluded = await compileGlobs(selection.include.map(atAnyDepth));
  const isExcluded = await compileGlobs(selection.exclude.map(atAnyDepth));
  const ignores = selection.usesIgnoreFiles ? new FormatIgnores() : undefined;
  const here = normalizePath(".");
  const files: string[] = [];
  const failures: { path: string; reason: string }[] = [];
  const seen = new Set<string>();
  let ignored = 0;
  const hasSuffix = (name: string): boolean => selection.suffixes.some((suffix) => name.endsWith(suffix));

  const visit = (path: string, isFolder: boolean, input: string): void => {
    const spellings = [pathBelow(input, path), pathBelow(here, path), path].filter((one): one is string => !!one);
    if (spellings.some(isExcluded) || ignores?.isIgnored(path, isFolder)) {
      ignored++;
      return;
    }
    try {
      const real = realpathSync.native(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (isFolder) for (const entry of entriesOf(path)) visitEntry(joinPath(path, entry.name), entry, input);
      else if (!selection.takesAnyNamedFile && !hasSuffix(path)) return;
      else if (selection.include.length === 0 || spellings.some(isIncluded)) files.push(path);
    } catch (error) {
      failures.push({ path, reason: refusalOf(error).message });
    }
  };
  const visitEntry = (path: string, entry: Dirent, input: string): void => {
    const type = entry.isSymbolicLink() && selection.followsLinks ? statOf(path) : entry;
    const isFolder = type?.isDirectory() === true;
    const isWanted = isFolder ? !SKIPPED_FOLDERS.has(entry.name) : type?.isFile() && hasSuffix(entry.name);
    if (!isWanted) return;
    const isStyluas = selection.isStyluas(isFolder ? joinPath(path, "init.lua") : path);
    const isPassedOver = ignores?.isPassedOver(path, isFolder, isStyluas);
    // StyLua takes a hidden entry that a `!` pattern names.
    if (entry.name.startsWith(".") && !selection.includesHidden && !(isStyluas && isPassedOver === false)) return;
    if (!isPassedOver) visit(path, isFolder, input);
  };

  for (const input of inputs.map((path) => normalizePath(path)))
    visit(input, statOf(input)?.isDirectory() === true, input);
  return { files, ignored, failures };
}

function entriesOf(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
}
