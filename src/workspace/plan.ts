/**
 * The plan of a project: its settings, and which files to load as what. No source is analysed here.
 *
 * A plan never changes. When `isAffectedBy` says so, or the editor's settings change, make a new one.
 */

import type { Provenance } from "../config/layers.ts";
import type { Problem } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import { type ModuleRoot, ORIGINS, type Placement } from "../index/placement.ts";
import { haveSameItems } from "../query/query.ts";
import { firstIndexWhere } from "../syntax/search.ts";
import { baseName, isInside, normalizePath, parentOf } from "../system/paths.ts";
import { isFile } from "../system/read-file.ts";
import { definitionsOf } from "./definitions.ts";
import { isMarker } from "./detect/detect.ts";
import type { Detection, Finding } from "./detect/finding.ts";
import { startsProject } from "./detect/subprojects.ts";
import { mayBeBundled } from "./files/bundled-libraries.ts";
import type { Territory } from "./files/discovery.ts";
import { stdDirectory } from "./files/std-files.ts";
import { type Division, Neighbours, type Outer, type Subproject } from "./neighbours.ts";
import { BUSTED, type Gaps, MainPlacements, plainPlacement, type TestFiles } from "./placements.ts";
import type { ResolvedSettings } from "./settings/resolve.ts";

export interface PlannedFile {
  readonly path: string;
  readonly placement: Placement;
  /** Whether a check of the whole project covers it: it is the project's own, and `.luacheckrc` does not exclude it. */
  readonly isChecked: boolean;
}

/** What a project loads because its code requires it. */
interface Extras {
  /** Modules that bundled libraries may have. */
  readonly bundled: readonly string[];
  readonly lenders: readonly Territory[];
}

const BORROWED: Placement = { ...plainPlacement("main", ""), isBorrowed: true };

interface Parts extends Division {
  readonly folder: string | undefined;
  readonly outer: Outer | undefined;
  readonly settingsFolder: string | undefined;
  readonly resolved: ResolvedSettings;
  readonly findings: readonly Finding[];
  readonly problems: readonly Problem[];
  readonly configFiles: readonly string[];
}

/** Every path, given or taken, is spelt as `normalizePath` spells it. */
export class ProjectPlan {
  readonly folder: string | undefined;
  /** Its paths are absolute and exist, and the patterns of `runtime.path` are relative to `roots`. */
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly problems: readonly Problem[];
  readonly detections: readonly Detection[];
  /** The files that settings came from or could come from, existing or not. */
  readonly configFiles: readonly string[];
  /** The files and folders in which sources may appear, change or vanish. */
  readonly sourcePaths: readonly string[];
  readonly roots: readonly ModuleRoot[];
  /** Sorted by path, the standard definitions included. */
  readonly files: readonly PlannedFile[];
  /** The texts of those files that are on no disk, by path. */
  readonly generated: ReadonlyMap<string, string>;
  readonly subprojects: readonly Subproject[];
  /** Where a change of settings is to be saved. */
  readonly settingsFolder: string | undefined;

  private readonly territories: ReadonlyMap<Territory, Placement | undefined>;
  private readonly main: MainPlacements;
  private readonly definitions: Map<string, Placement>;
  private readonly hasTestDefinitions: boolean;
  private readonly sources: readonly PlannedFile[];
  private readonly neighbours: Neighbours | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly extras: Extras = { bundled: [], lenders: [] },
    earlier?: ProjectPlan,
  ) {
    const { folder, resolved, findings, territories, problems, configFiles } = parts;
    const { settings } = resolved;
    this.folder = folder;
    this.settings = settings;
    this.provenance = resolved.provenance;
    this.problems = problems;
    this.detections = findings.map(({ name, reason, file }) => ({ name, reason, ...(file && { file }) }));
    this.configFiles = [...new Set(configFiles)];
    this.subprojects = parts.subprojects;
    this.settingsFolder = parts.settingsFolder ?? folder;
    this.sourcePaths = [...territories, ...extras.lenders].map(({ path }) => path);
    this.roots = rootsOf(parts);
    this.territories = new Map(
      territories.map((one) => [one, one.isMain ? undefined : plainPlacement("library", one.path)]),
    );
    this.main = earlier?.main ?? new MainPlacements(folder, findings, testFilesOf(resolved), gapsIn(resolved));

    const sources = earlier?.sources ?? territories.flatMap((one) => one.files.map((path) => this.fileIn(one, path)));
    this.sources = sources;
    this.neighbours = earlier ? earlier.neighbours : neighboursOf(parts);
    const addons = [...resolved.bundledAddons, ...findings.flatMap(({ bundledAddons = [] }) => bundledAddons)];
    this.hasTestDefinitions =
      (folder === undefined && settings.workspace.detectEnvironment) ||
      addons.some((addon) => addon === BUSTED || addon === "luassert") ||
      sources.some(({ placement }) => placement.environments.length > 0);
    const wanted = { addons, required: extras.bundled, withTests: this.hasTestDefinitions };
    this.definitions = definitionsOf(wanted, { settings, roots: this.roots, sources });
    this.generated = new Map(
      findings.flatMap(({ generated }) => (generated ? [[generated.path, generated.text]] : [])),
    );
    for (const path of this.generated.keys()) {
      const library = this.territoryAround(path)?.path ?? path;
      this.definitions.set(path, { ...plainPlacement("library", library), isGenerated: true });
    }
    const definitions = [...this.definitions].map(([path, placement]) => ({ path, placement, isChecked: false }));
    const lent = extras.lenders.flatMap(({ files }) => files.filter((path) => this.borrows(path)));
    const borrowed = lent.map((path) => ({ path, placement: BORROWED, isChecked: false }));
    this.files = [...sources.filter(({ path }) => !this.definitions.has(path)), ...borrowed, ...definitions].sort(
      (a, b) => (a.path < b.path ? -1 : 1),
    );
  }

  /** Whether there are other projects in the folder, any module of which the code may come to require. */
  get hasNeighbours(): boolean {
    return this.neighbours !== undefined;
  }

  /** The plan for code that requires these modules, in sorted order. It differs only in files that are not its own. */
  requiring(modules: readonly string[]): ProjectPlan {
    const bundled = this.settings.workspace.detectEnvironment ? modules.filter(mayBeBundled) : [];
    const lenders = this.neighbours?.lendersOf(modules) ?? [];
    const isSame = haveSameItems(bundled, this.extras.bundled) && haveSameItems(lenders, this.extras.lenders);
    return isSame ? this : new ProjectPlan(this.parts, { bundled, lenders }, this);
  }

  /** Whether a file at this path would be in `files`. */
  includes(path: string): boolean {
    return this.definitions.has(path) || this.territoryAround(path)?.includes(path) || this.borrows(path);
  }

  /** Whether it belongs to a project inside this one. */
  leavesToSubproject(path: string): boolean {
    return this.subprojects.some(({ folder }) => isInside(folder, path));
  }

  /** For any file: also one that is ignored, outside the project or not yet saved. */
  place(path: string): Placement {
    return this.fileAt(path).placement;
  }

  /** The entry that a file has or would have in `files`. One that is not included is not checked. */
  fileAt(path: string): PlannedFile {
    const planned = this.files[firstIndexWhere(this.files, (file) => file.path >= path)];
    if (planned?.path === path) return planned;
    const definition = this.definitions.get(path);
    if (definition) return { path, placement: definition, isChecked: false };
    if (this.borrows(path)) return { path, placement: BORROWED, isChecked: false };
    const territory = this.territoryAround(path);
    const file = this.fileIn(territory, path);
    return territory?.includes(path) ? file : { ...file, isChecked: false };
  }

  /** Whether this plan is out of date once `path` is created, changed or deleted. */
  isAffectedBy(path: string): boolean {
    if (this.configFiles.includes(path)) return true;
    if (this.folder === undefined || !isInside(this.folder, path)) return false;
    const name = baseName(path);
    if (isMarker(name) || name === ".gitignore" || name === ".gitmodules") return true;
    if (startsProject(name) || this.isNewToNeighbours(path)) return true;
    // The project's first test.
    return !this.hasTestDefinitions && this.includes(path) && this.place(path).environments.length > 0;
  }

  private borrows(path: string): boolean {
    return this.extras.lenders.some((one) => one.includes(path)) && !this.territoryAround(path)?.includes(path);
  }

  /** The projects inside know each other's files from this plan. */
  private isNewToNeighbours(path: string): boolean {
    if (this.subprojects.length === 0) return false;
    const { territories, neighbours } = this.parts;
    const owner = [...territories, ...neighbours].find((one) => one.isMain && one.includes(path));
    return owner !== undefined && owner.files.includes(path) !== isFile(path);
  }

  /** The innermost: what a library inside the project ignores is not thereby the project's. */
  private territoryAround(path: string): Territory | undefined {
    const around = [...this.territories.keys()].filter((one) => isInside(one.path, path));
    return around.sort((a, b) => b.path.length - a.path.length)[0];
  }

  private fileIn(territory: Territory | undefined, path: string): PlannedFile {
    const library = territory && this.territories.get(territory);
    if (library) return { path, placement: library, isChecked: false };
    const { placement, isExcluded } = this.main.place(path);
    return { path, placement, isChecked: !isExcluded };
  }
}

function testFilesOf({ settings, bundledAddons }: ResolvedSettings): TestFiles {
  // A library's globals are everywhere, so those of the definitions that stand in for it are too.
  if (bundledAddons.includes(BUSTED)) return "all";
  return settings.workspace.detectEnvironment ? "specs" : "none";
}

function gapsIn({ provenance, lacksLibrary }: ResolvedSettings): Gaps {
  return {
    ...(!provenance.has("runtime.version") && { isVersionAssumed: true }),
    ...(lacksLibrary && { lacksLibrary }),
  };
}

function neighboursOf({ folder, outer, territories, neighbours }: Parts): Neighbours | undefined {
  if (folder === undefined || neighbours.length === 0) return undefined;
  return new Neighbours(
    folder,
    outer?.folder ?? folder,
    territories.flatMap(({ files }) => files),
    neighbours,
  );
}

function rootsOf({ folder, outer, settingsFolder, resolved, findings, territories }: Parts): ModuleRoot[] {
  const { settings, libraries, patternRoots } = resolved;
  const above = outer ? [settingsFolder ?? [], outer.folder].flat() : [];
  const detected = findings.flatMap(({ roots = [] }) => roots.map((root) => normalizePath(root, folder)));
  const paths = {
    main: folder === undefined ? [] : [folder, ...settings.workspace.workspaceRoots, ...detected, ...above],
    library: [
      ...libraries.map(({ path, isPackage }) => (isPackage || isFile(path) ? parentOf(path) : path)),
      ...patternRoots,
    ],
    std: [normalizePath(stdDirectory())],
  };
  const ownPaths = territories.filter(({ isMain }) => isMain).map(({ path }) => path);
  const roots = new Map<string, ModuleRoot>();
  for (const origin of ORIGINS) {
    for (const path of paths[origin]) {
      const root = { path, origin: ownPaths.includes(path) && origin === "library" ? "main" : origin };
      if (!roots.has(path)) roots.set(path, root);
    }
  }
  return [...roots.values()];
}
