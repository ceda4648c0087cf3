/** Chooses which of Perilune's own definition files a project loads. They give way to what the project has itself. */
import type { Settings } from "../config/settings.ts";
import { ModuleNamer } from "../index/module-names.ts";
import type { ModuleRoot, Placement } from "../index/placement.ts";
import { joinPath, normalizePath } from "../system/paths.ts";
import {
  type BundledLibrary,
  bundledLibraryNamed,
  bundledLibraryOfModule,
  filesOfLibrary,
} from "./files/bundled-libraries.ts";
import { readStart } from "./files/read-start.ts";
import { environmentFiles, stdDirectory, stdFiles } from "./files/std-files.ts";
import { BUSTED, plainPlacement } from "./placements.ts";

const LUV = "luv";
/** A file of the luv addon, of luvit-meta, or of the definitions that Neovim has had since 0.12. */
const DEFINES_LUV = /\/(library\/(luv|uv)|luv\/library\/.+|lua\/uv\/_meta)\.lua$/;

export interface Wanted {
  /** Those that a host has built in, or that the settings name. */
  readonly addons: readonly string[];
  /** Modules that the code requires. */
  readonly required: readonly string[];
  readonly withTests: boolean;
}

export interface Surroundings {
  readonly settings: Settings;
  readonly roots: readonly ModuleRoot[];
  /** The files of the project and of its libraries. */
  readonly sources: readonly { readonly path: string; readonly placement: Placement }[];
}

export function definitionsOf(wanted: Wanted, surroundings: Surroundings): Map<string, Placement> {
  const { settings, sources } = surroundings;
  const std = normalizePath(stdDirectory());
  const standard = plainPlacement("std", std);
  const bundled = { ...standard, isBundledLibrary: true };
  const forTests = { ...standard, provides: BUSTED };
  // An installed addon takes the place of our definitions, which would declare its classes a second time.
  const isInstalled = (addon: string): boolean =>
    sources.some(({ path, placement }) => placement.origin === "library" && path.endsWith(`/library/${addon}.lua`));
  const luassert = environmentFiles("luassert");
  const testFiles = (wanted.withTests ? environmentFiles(BUSTED) : []).filter(
    (file) => !isInstalled(luassert.includes(file) ? "luassert" : BUSTED),
  );
  const hasLuv = wanted.addons.includes(LUV) && !sources.some(({ path }) => DEFINES_LUV.test(path));
  const plainFiles = [
    ...stdFiles(settings.runtime.version, settings.runtime.builtin),
    ...(hasLuv ? environmentFiles(LUV) : []),
  ];
  return new Map([
    ...plainFiles.map((file) => [joinPath(std, file), standard] as const),
    ...testFiles.map((file) => [joinPath(std, file), forTests] as const),
    ...librariesOf(wanted, surroundings)
      .flatMap(filesOfLibrary)
      .map(({ path, moduleName }) => [path, { ...bundled, moduleNames: moduleName ? [moduleName] : [] }] as const),
  ]);
}

function librariesOf({ addons, required }: Wanted, surroundings: Surroundings): BundledLibrary[] {
  const named = addons.flatMap((addon) => bundledLibraryNamed(addon) ?? []);
  const calledFor = required.flatMap((name) => {
    const library = bundledLibraryOfModule(name);
    return library && !named.includes(library) && !hasOwnModule(name, surroundings) ? [library] : [];
  });
  return [...new Set([...named, ...calledFor])].filter(
    ({ rival }) => !surroundings.sources.some(({ path }) => rival.test(path) && holdsDefinitions(path)),
  );
}

function hasOwnModule(wanted: string, { settings, roots, sources }: Surroundings): boolean {
  const namer = new ModuleNamer(settings, roots);
  const part = `/${wanted.replaceAll(".", "/")}`;
  return sources.some(
    ({ path, placement }) =>
      placement.moduleNames?.includes(wanted) ||
      (path.includes(part) && namer.namesOf(path, placement).some(({ name, skipped }) => name === wanted && !skipped)),
  );
}

/** A mock or a wrapper of the same name does not. Definitions older than `@meta` have classes and empty functions. */
function holdsDefinitions(path: string): boolean {
  const text = readStart(path);
  return /^--- ?@meta\b/m.test(text) || (/^--- ?@class\b/m.test(text) && /^function [\w.:]+\(.*\) end\r?$/m.test(text));
}
