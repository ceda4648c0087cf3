/** Finds the files of a project and of its libraries. A file belongs to the first tree that reaches it. */
import { problemAt } from "../../config/layers.ts";
import { type Problem, START_OF_FILE } from "../../config/problem.ts";
import { isInside, joinPath, normalizePath, parentOf } from "../../system/paths.ts";
import { isFile, realPathOf } from "../../system/read-file.ts";
import { isMarker } from "../detect/detect.ts";
import { ROCKS_TREES } from "../detect/rocks-tree.ts";
import { startsProject } from "../detect/subprojects.ts";
import type { Outer } from "../neighbours.ts";
import { readConfigText } from "../settings/read-config.ts";
import { type Ignores, type Library, type ResolvedSettings, suffixOf } from "../settings/resolve.ts";
import { FileTree, type TreeRules } from "./file-tree.ts";
import { GitIgnores } from "./git-ignores.ts";
import { atAnyDepth, compileGlobs } from "./globs.ts";

/** A file or folder whose files have one origin. */
export interface Territory {
  readonly path: string;
  readonly isMain: boolean;
  readonly files: readonly string[];
  includes(path: string): boolean;
}

const NO_IGNORES: Ignores = { patterns: [], paths: [], globs: [] };

export class Discovery {
  readonly territories: Territory[] = [];
  /** The marker files of the project's folder. */
  readonly markers: string[] = [];
  /** The `.gitignore` files above the project that count for it, existing or not. */
  readonly outerIgnoreFiles: string[] = [];
  readonly problems: Problem[] = [];
  private readonly claimed = new Set<string>();
  private tree: FileTree | undefined;

  constructor(
    private readonly folder: string | undefined,
    private readonly home: string,
    private readonly outer?: Outer,
  ) {}

  /** Whether the scan of the project's folder gets as far as a path. */
  reaches(path: string, isFolder: boolean): boolean {
    return this.tree?.reaches(path, isFolder) ?? false;
  }

  /** Scans the project's own files, after the libraries among them, which are not its own. */
  async scanProject(resolved: ResolvedSettings, ignoreGlobs: readonly string[]): Promise<void> {
    const { folder } = this;
    if (folder === undefined) return;
    const { workspace } = resolved.settings;
    const rules = await this.rulesFor(folder, resolved, { ...NO_IGNORES, globs: ignoreGlobs });
    const installed = workspace.detectEnvironment ? ROCKS_TREES.map((tree) => `${tree}/`) : [];
    const ignorePatterns = [...installed, ...rules.ignorePatterns];
    const isIgnored = (relative: string, isFolder: boolean): boolean =>
      rules.isIgnored(relative, isFolder) || this.outer?.reaches(joinPath(folder, relative), isFolder) === false;
    const tree = new FileTree(folder, { ...rules, isIgnored, ignorePatterns, git: this.gitRulesFor(folder, resolved) });
    this.tree = tree;

    // lazydev.nvim ignores a project's own `lua/` and lists it as a library, to make it a root for `require`.
    const ownModules = joinPath(folder, "lua");
    const inner = resolved.libraries.filter(({ path }) => path !== folder && isInside(folder, path));
    const submodules = workspace.ignoreSubmodules
      ? submodulesOf(folder).filter((path) => tree.reaches(path, true))
      : [];
    const foreign = [...submodules, ...(this.outer?.libraries ?? [])].map(
      (path): Library => ({ path, isPackage: false, ignores: NO_IGNORES }),
    );
    await this.scanLibraries([...inner.filter(({ path }) => path !== ownModules), ...foreign], resolved);

    this.scan(tree, true, resolved);
    const moreRoots = [
      ...workspace.workspaceRoots,
      ...(inner.some(({ path }) => path === ownModules) ? [ownModules] : []),
    ];
    for (const root of moreRoots.filter((path) => !tree.reaches(path, true))) {
      const rootRules = await this.rulesFor(root, resolved, { ...NO_IGNORES, globs: ignoreGlobs });
      this.scan(new FileTree(root, { ...rootRules, git: this.gitRulesFor(root, resolved) }), true, resolved);
    }
  }

  /** Scans those that have not been, the innermost first. */
  async scanLibraries(libraries: readonly Library[], resolved: ResolvedSettings): Promise<void> {
    for (const { path, ignores } of libraries.toSorted((a, b) => b.path.length - a.path.length)) {
      if (this.territories.some((territory) => territory.path === path)) continue;
      if (!isFile(path)) {
        this.scan(new FileTree(path, await this.rulesFor(path, resolved, ignores)), false, resolved);
        continue;
      }
      const real = realPathOf(path) ?? path;
      if (this.claimed.has(real)) continue;
      this.claimed.add(real);
      this.territories.push({ path, isMain: false, files: [path], includes: (other) => other === path });
    }
  }

  private scan(tree: FileTree, isMain: boolean, { settings, provenance }: ResolvedSettings): void {
    const { root } = tree;
    // It is another name for what has been scanned, such as the project itself among its libraries.
    if (this.claimed.has(realPathOf(root) ?? root)) return;
    const { files, markers, unreadable, isCutShort } = tree.scan(
      this.claimed,
      (name) => isMarker(name) || startsProject(name),
    );
    if (root === this.folder) this.markers.push(...markers);
    this.territories.push({ path: root, isMain, files, includes: (path) => tree.includes(path) });
    const report = (message: string): void => {
      this.problems.push({ file: undefined, range: START_OF_FILE, severity: "warning", message });
    };
    for (const { path, message } of unreadable) report(`The folder ${path} was skipped: ${message}.`);
    if (this.isTooWide(root)) {
      report(`${root} holds far more than one project, so its subfolders were not searched. Open a project's folder.`);
    }
    if (isCutShort) {
      const fix = "Leave some out with `workspace.ignoreDir`, or raise `workspace.maxPreload`.";
      const message = `${root} is too large: only its first ${files.length} Lua files were loaded. ${fix}`;
      this.problems.push(problemAt(provenance, "workspace.maxPreload", settings.workspace.maxPreload, message));
    }
  }

  private gitRulesFor(root: string, { settings }: ResolvedSettings): GitIgnores | undefined {
    if (!settings.workspace.useGitIgnore) return undefined;
    const git = new GitIgnores(root, this.home);
    this.outerIgnoreFiles.push(...git.filesAbove);
    return git;
  }

  private isTooWide(root: string): boolean {
    return isInside(root, this.home) || parentOf(root) === root;
  }

  private async rulesFor(root: string, { settings, ignores }: ResolvedSettings, own: Ignores): Promise<TreeRules> {
    const { extensions } = settings.runtime;
    const suffixes = [".lua", ...extensions.flatMap((entry) => suffixOf(entry) ?? [])];
    const sourceGlobs = extensions.filter((entry) => !suffixOf(entry));
    const isOtherSource = await compileGlobs(sourceGlobs.map(atAnyDepth));
    const matchesGlob = await compileGlobs([...ignores.globs, ...own.globs]);
    const paths = new Set([...ignores.paths, ...own.paths]);
    return {
      isSource: (relative) => suffixes.some((suffix) => relative.endsWith(suffix)) || isOtherSource(relative),
      isIgnored: (relative) => matchesGlob(relative) || (paths.size > 0 && paths.has(joinPath(root, relative))),
      ignorePatterns: [...ignores.patterns, ...own.patterns],
      isShallow: this.isTooWide(root),
      maxFiles: settings.workspace.maxPreload,
    };
  }
}

function submodulesOf(folder: string): string[] {
  const text = readConfigText(joinPath(folder, ".gitmodules"));
  if (typeof text !== "string") return [];
  const paths = [...text.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)].map(([, path]) => normalizePath(path!, folder));
  return paths.filter((path) => path !== folder && isInside(folder, path));
}
