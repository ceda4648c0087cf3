/** Turns merged settings into ones that can be followed: paths are absolute, and what leads nowhere is reported. */
import { type Layer, mergeLayers, type Provenance, problemAt } from "../../config/layers.ts";
import type { Problem } from "../../config/problem.ts";
import { type FlatSettings, type SettingKey, type Settings, settingsWith } from "../../config/settings.ts";
import { normalizePath, parentOf, pathBelow } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import { bundledLibraryNamed } from "../files/bundled-libraries.ts";
import { environmentFiles } from "../files/std-files.ts";
import { encodingProblem } from "./load.ts";
import { expandVariables, isAbsolute, type PathContext, resolvePath, type Unresolved } from "./path-variables.ts";

export interface Library {
  /** A file or a folder that exists. */
  readonly path: string;
  /** Its own name starts the names of its modules. */
  readonly isPackage: boolean;
  readonly ignores: Ignores;
}

export interface Ignores {
  /** In the syntax of `.gitignore`. */
  readonly patterns: readonly string[];
  readonly paths: readonly string[];
  readonly globs: readonly string[];
}

export interface ResolvedSettings {
  readonly settings: Settings;
  /** Those that some layer sets. */
  readonly values: FlatSettings;
  readonly provenance: Provenance;
  readonly libraries: readonly Library[];
  /** Some library that the settings name is not on this machine. */
  readonly lacksLibrary: boolean;
  readonly ignores: Ignores;
  /** Folders outside the project that patterns of `runtime.path` start from. */
  readonly patternRoots: readonly string[];
  /** Addons that a library names, that are not installed, and whose definitions Perilune has. */
  readonly bundledAddons: readonly string[];
  readonly problems: readonly Problem[];
}

const MAX_REASONS = 8;

type Place = Omit<PathContext, "addonsFolder">;

export function resolveSettings(layers: readonly Layer[], place: Place): Promise<ResolvedSettings> {
  const { values, provenance } = mergeLayers(layers);
  return new Resolver(values, provenance, place).resolve();
}

class Resolver {
  private readonly written: Settings;
  private readonly context: PathContext;
  private readonly problems: Problem[] = [];
  private readonly patternRoots = new Set<string>();
  private readonly bundledAddons: string[] = [];

  constructor(
    private readonly values: FlatSettings,
    private readonly provenance: Provenance,
    place: Place,
  ) {
    this.written = settingsWith(values);
    this.context = { ...place, addonsFolder: this.written.addonManager.installPath };
  }

  async resolve(): Promise<ResolvedSettings> {
    const { runtime, workspace, resource } = this.written;
    const libraries = await this.libraries("workspace.library", workspace.library);
    const packages = await this.libraries("workspace.packages", workspace.packages);
    const lacksLibrary = this.problems.length > 0;
    this.problems.push(...noteOnMissing(this.problems.splice(0)));
    const settings = settingsWith({
      ...this.values,
      "runtime.path": await this.searchPatterns(),
      "runtime.fileEncoding": await this.encoding(),
      "runtime.plugin": await this.paths("runtime.plugin", runtime.plugin),
      "workspace.library": libraries.map(({ path }) => path),
      "workspace.packages": packages.map(({ path }) => path),
      "workspace.workspaceRoots": await this.paths("workspace.workspaceRoots", workspace.workspaceRoots),
      "workspace.dofileRoots": await this.paths("workspace.dofileRoots", workspace.dofileRoots),
      "workspace.userThirdParty": await this.paths("workspace.userThirdParty", workspace.userThirdParty),
      "workspace.moduleMap": workspace.moduleMap.filter(({ pattern }) => this.isRegularExpression(pattern)),
      "resource.paths": await this.paths("resource.paths", resource.paths),
    });
    const { values, provenance, problems, bundledAddons } = this;
    const ignores = await this.ignores(workspace, this.context.folder);
    const found = { libraries: [...libraries, ...packages], patternRoots: [...this.patternRoots], bundledAddons };
    return { settings, values, provenance, ignores, problems, lacksLibrary, ...found };
  }

  private async libraries(key: SettingKey, entries: Settings["workspace"]["library"]): Promise<Library[]> {
    const libraries = new Map<string, Library>();
    for (const entry of entries) {
      const own = typeof entry === "string" ? { path: entry } : entry;
      for (const path of await this.paths(key, [own.path])) {
        libraries.set(path, { path, isPackage: key === "workspace.packages", ignores: await this.ignores(own, path) });
      }
    }
    return [...libraries.values()];
  }

  /** Those that exist. */
  private async paths(key: SettingKey, entries: readonly string[]): Promise<string[]> {
    const found: string[] = [];
    for (const written of entries.filter((entry) => entry.trim() !== "")) {
      const path = await this.pathOf(key, written);
      if (typeof path !== "string") {
        this.reportUnresolved(key, written, path);
        continue;
      }
      const matches = statOf(path) ? [path] : await this.expandGlob(path);
      if (matches.length === 0 && this.isUsersOwn(key, written)) {
        const shown = path === written ? `\`${path}\`` : `\`${written}\` (${path})`;
        this.report(key, written, `${shown} does not exist. Correct the path, or remove it from \`${key}\`.`);
      }
      found.push(...matches);
    }
    return [...new Set(found)];
  }

  private async pathOf(key: SettingKey, written: string): Promise<string | Unresolved> {
    // What was detected is a path already, even if a folder's name has a `$`.
    if (isAbsolute(written) && statOf(written)) return normalizePath(written);
    const { folder, outerFolder } = this.context;
    if (folder === undefined || outerFolder === undefined) return resolvePath(written, this.context);
    // The entries of the editor and of the command line are the same for every project of a folder.
    const { file } = problemAt(this.provenance, key, written, "");
    const isOwn = file !== undefined && parentOf(file) === folder;
    return resolvePath(written, isOwn ? this.context : { ...this.context, folder: outerFolder });
  }

  /** An addon suggests paths for every project that may use it, so one that this project lacks is no fault. */
  private isUsersOwn(key: SettingKey, written: string): boolean {
    const names = ({ values }: Layer): boolean => JSON.stringify(values[key]).includes(JSON.stringify(written));
    return (this.provenance.get(key) ?? []).some((layer) => !layer.isAdditive && names(layer));
  }

  private async expandGlob(path: string): Promise<string[]> {
    // The folders before the first wildcard may have names that mean something in a glob.
    const [, base, glob] = /^([^*]*\/)(.*\*.*)$/.exec(path) ?? [];
    if (!base || !glob) return [];
    const { default: fastGlob } = await import("fast-glob");
    const options = { cwd: base, onlyFiles: false, suppressErrors: true, followSymbolicLinks: !glob.includes("**") };
    return (await fastGlob(glob, options)).map((match) => normalizePath(match, base)).sort();
  }

  /** LuaLS's `ignoreDir` holds patterns and EmmyLua's holds paths. Only a path starts with `./` or a variable. */
  private async ignores(
    { ignoreDir = [], ignoreGlobs = [] }: { ignoreDir?: readonly string[]; ignoreGlobs?: readonly string[] },
    base: string | undefined,
  ): Promise<Ignores> {
    const patterns: string[] = [];
    const paths: string[] = [];
    for (const written of ignoreDir) {
      const entry = await expandVariables(written, this.context);
      if (typeof entry !== "string") continue;
      if (isAbsolute(entry) || /^\.\.?\//.test(entry)) paths.push(normalizePath(entry, base));
      // `/build` may be either.
      if (!entry.startsWith("../")) patterns.push(entry.replace(/^\.\//, "/"));
    }
    return { patterns, paths, globs: ignoreGlobs };
  }

  /** Every pattern comes out relative to a root. */
  private async searchPatterns(): Promise<string[]> {
    const { path, extensions } = this.written.runtime;
    const { folder } = this.context;
    const patterns: string[] = [];
    for (const written of path) {
      for (const part of written.split(";").filter((text) => text.includes("?"))) {
        const pattern = await expandVariables(part, this.context);
        if (typeof pattern !== "string") this.reportUnresolved("runtime.path", written, pattern);
        else if (!isAbsolute(pattern) && !pattern.startsWith("../")) patterns.push(pattern.replace(/^(\.\/)+/, ""));
        else {
          const whole = normalizePath(pattern, folder);
          const below = folder === undefined ? undefined : pathBelow(folder, whole);
          const rootEnd = whole.lastIndexOf("/", whole.indexOf("?")) + 1;
          if (below === undefined) this.patternRoots.add(normalizePath(whole.slice(0, rootEnd)));
          patterns.push(below ?? whole.slice(rootEnd));
        }
      }
    }
    const suffixes = extensions.flatMap((entry) => suffixOf(entry) ?? []);
    return [...new Set([...patterns, ...suffixes.flatMap((suffix) => [`?${suffix}`, `?/init${suffix}`])])];
  }

  private async encoding(): Promise<string | undefined> {
    const name = this.written.runtime.fileEncoding;
    const problem = await encodingProblem(name, this.provenance);
    if (!problem) return name;
    this.problems.push(problem);
    return undefined;
  }

  private isRegularExpression(pattern: string): boolean {
    try {
      return Boolean(new RegExp(pattern));
    } catch (error) {
      this.report("workspace.moduleMap", pattern, `${(error as Error).message}.`);
      return false;
    }
  }

  private reportUnresolved(key: SettingKey, written: string, { reason, addon }: Unresolved): void {
    const isBundled = addon !== undefined && (bundledLibraryNamed(addon) || environmentFiles(addon).length > 0);
    if (isBundled) this.bundledAddons.push(addon);
    else this.problems.push({ ...problemAt(this.provenance, key, written, reason), addon });
  }

  private report(key: SettingKey, item: string, message: string): void {
    this.problems.push(problemAt(this.provenance, key, item, message));
  }
}

/** Settings are shared between machines that have different libraries, so the absent ones are one note and no fault. */
function noteOnMissing(problems: readonly Problem[]): Problem[] {
  const first = problems.find(({ file }) => file !== undefined) ?? problems[0];
  if (!first) return [];
  const reasons = [...new Set(problems.map(({ message }) => message))];
  const more = reasons.length > MAX_REASONS ? ` And ${reasons.length - MAX_REASONS} more.` : "";
  const count = reasons.length > 1 ? `${reasons.length} libraries are missing. ` : "";
  const message = count + reasons.slice(0, MAX_REASONS).join(" ") + more;
  return [{ ...first, severity: "information", message, addon: problems.find(({ addon }) => addon)?.addon }];
}

/** The `.ext` of an entry of `runtime.extensions` that is written `.ext` or `*.ext`. */
export function suffixOf(entry: string): string | undefined {
  return /^(?:(?:\*\*\/)?\*)?(\.[\w.-]+)$/.exec(entry)?.[1];
}
