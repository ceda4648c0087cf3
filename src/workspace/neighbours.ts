/**
 * What the projects of one folder are to each other.
 *
 * Each has its own settings and globals. But a project that requires a module which it lacks, and which a neighbour
 * has, borrows that neighbour's files: they are loaded as the user's own code, and checked only by their owner.
 */
import { append } from "../index/scopes.ts";
import { baseName, isInside, joinPath, pathBelow } from "../system/paths.ts";
import type { FileTraits, Finding } from "./detect/finding.ts";
import type { Discovery, Territory } from "./files/discovery.ts";

/** What a project inside another is told of it. */
export interface Outer {
  /** The outermost project's. */
  readonly folder: string;
  /** The nearest folder above with settings files. They hold for a project that has none of its own. */
  readonly settingsFolder: string | undefined;
  /** Whether the projects around leave a path unignored. */
  readonly reaches: (path: string, isFolder: boolean) => boolean;
  readonly neighbours: readonly Territory[];
  /** Its folders that the projects around take for libraries, such as git submodules. */
  readonly libraries: readonly string[];
  /** What tools such as luacheck, configured above, say about the files below. */
  readonly findings: readonly Finding[];
}

export interface Subproject {
  readonly folder: string;
  readonly outer: Outer;
}

export interface Division {
  /** The project's own, without the files of the projects inside it. */
  readonly territories: readonly Territory[];
  readonly subprojects: readonly Subproject[];
  readonly neighbours: readonly Territory[];
}

/** Shares out the files of a folder between its project and those that the findings place inside it. */
export function divide(
  folder: string | undefined,
  discovery: Discovery,
  findings: readonly Finding[],
  { outer, settingsFolder }: { outer: Outer | undefined; settingsFolder: string | undefined },
): Division {
  const { territories } = discovery;
  const whole = territories.find(({ path, isMain }) => isMain && path === folder);
  const inside = findings.flatMap(({ subproject }) => subproject ?? []);
  const around = outer?.neighbours ?? [];
  if (folder === undefined || !whole || inside.length === 0)
    return { territories, subprojects: [], neighbours: around };

  const folders = inside.map((relative) => joinPath(folder, relative));
  const rest = partOf(whole, folder, (file) => !folders.some((inner) => isInside(inner, file)));
  const parts = folders.map((inner) => partOf(whole, inner, (file) => isInside(inner, file)));
  const subprojects = parts.map((part): Subproject => {
    const libraries = territories.flatMap(({ path, isMain }) => (!isMain && isInside(part.path, path) ? path : []));
    return {
      folder: part.path,
      outer: {
        folder: outer?.folder ?? folder,
        settingsFolder,
        reaches: (path, isFolder) => discovery.reaches(path, isFolder),
        neighbours: [...around, rest, ...parts.filter((other) => other !== part)],
        libraries,
        findings: findings.filter(({ isHandedDown }) => isHandedDown).map((one) => handedDown(one, folder, part.path)),
      },
    };
  });
  return {
    territories: territories.map((one) => (one === whole ? rest : one)),
    subprojects,
    neighbours: [...around, ...parts],
  };
}

function partOf(whole: Territory, path: string, has: (file: string) => boolean): Territory {
  return { ...whole, path, files: whole.files.filter(has), includes: (file) => has(file) && whole.includes(file) };
}

/** What a finding of the project at `from` says about files, for a project inside it. */
function handedDown({ name, reason, traitsOf }: Finding, from: string, to: string): Finding {
  const prefix = pathBelow(from, to)!;
  const traitsBelow = (relative: string): FileTraits | undefined => traitsOf?.(`${prefix}/${relative}`);
  return { name, reason: `${reason}, in ${from}`, isHandedDown: true, traitsOf: traitsBelow };
}

interface Module {
  /** Without its ending. */
  readonly path: string;
  /** Undefined for the project's own. */
  readonly owner: Territory | undefined;
}

export class Neighbours {
  private readonly lenders = new Map<string, readonly Territory[]>();
  private lazyIndex: Map<string, Module[]> | undefined;

  constructor(
    private readonly folder: string,
    private readonly outermost: string,
    /** The files of the project and of its libraries. */
    private readonly ownFiles: readonly string[],
    private readonly all: readonly Territory[],
  ) {}

  /** Those that have modules of these names, which the project lacks. */
  lendersOf(modules: readonly string[]): Territory[] {
    for (const name of modules) if (!this.lenders.has(name)) this.lenders.set(name, this.findLenders(name));
    const wanted = new Set(modules.flatMap((name) => this.lenders.get(name)!));
    return this.all.filter((one) => wanted.has(one));
  }

  private findLenders(name: string): Territory[] {
    const tail = `/${name.replaceAll(".", "/")}`;
    const matches = (this.index.get(baseName(tail)) ?? []).filter(({ path }) => path.endsWith(tail));
    if (matches.some(({ owner }) => !owner)) return [];
    return matches.flatMap(({ path, owner }) => (owner && this.mayLend(owner, path, tail) ? owner : []));
  }

  /** A project beside this one is another application, unless the name leads to it from above, or is its own. */
  private mayLend({ path: owner }: Territory, path: string, tail: string): boolean {
    const start = path.slice(0, -tail.length);
    if (isInside(owner, this.folder)) return true;
    const leadsFromAbove = isInside(this.outermost, start) && !isInside(owner, start);
    return leadsFromAbove || baseName(owner).toLowerCase().includes(tail.split("/")[1]!.toLowerCase());
  }

  /** By the last part of their paths. */
  private get index(): Map<string, Module[]> {
    if (this.lazyIndex) return this.lazyIndex;
    const index: Map<string, Module[]> = new Map();
    const add = (file: string, owner: Territory | undefined): void => {
      const path = file.replace(/(\/init)?\.\w+$/, "");
      append(index, baseName(path), { path, owner });
    };
    for (const file of this.ownFiles) add(file, undefined);
    for (const owner of this.all) for (const file of owner.files) add(file, owner);
    return (this.lazyIndex = index);
  }
}
