/** Which file a `require` means, and whether the caller may have it. */
import { compareStrings } from "../query/multimap.ts";
import { defineQuery, haveSameItems } from "../query/query.ts";
import { type ModuleName, normalizeModuleName } from "./module-names.ts";
import { ORIGINS } from "./placement.ts";
import type { Program } from "./program.ts";
import type { SourceFile } from "./source-file.ts";

/** Every file that has a module name, the winner first: by origin, then directness, then pattern, then path. */
export const filesOfModule = defineQuery({
  name: "filesOfModule",
  compute(program: Program, written: string): readonly SourceFile[] {
    const normal = normalizeModuleName(written, program.settings.completion.requireSeparator);
    const name = program.tables.modules.get(normal).length > 0 ? normal : program.moduleNamer.rewrite(normal);
    const ranked = program.tables.modules
      .get(name)
      .map((file) => ({ file, ...program.offerOf(file).names.find((each) => each.name === name)! }));
    const isStandard = ranked.some(({ file }) => file.placement.origin === "std");
    return ranked
      .filter((each) => !(isStandard && each.skipped > 0) && !isKnownByLongerName(program, each.file, each))
      .sort(
        (a, b) =>
          ORIGINS.indexOf(a.file.placement.origin) - ORIGINS.indexOf(b.file.placement.origin) ||
          a.skipped - b.skipped ||
          a.pattern - b.pattern ||
          compareStrings(a.file.path, b.file.path),
      )
      .map(({ file }) => file);
  },
  equals: haveSameItems,
});

/** If the project says `require("net.socket")` or `require("net")`, then `require("socket")` means something else. */
function isKnownByLongerName(program: Program, file: SourceFile, guess: ModuleName): boolean {
  // So it does if a rockspec gives the file its name.
  if (guess.skipped > 0 && file.placement.moduleNames?.length) return true;
  return program.offerOf(file).names.some(({ name, skipped }) => {
    if (skipped > guess.skipped || !name.endsWith(`.${guess.name}`)) return false;
    const folders = name.slice(0, -guess.name.length - 1).split(".");
    const packages = folders.map((_, index) => folders.slice(0, index + 1).join("."));
    // A folder such as `src` is a root in its own right, unless it lies inside a package.
    const telling = guess.skipped > 0 ? [name, ...packages] : packages.slice(0, -1);
    return telling.some((each) => program.tables.requirers.get(each).length > 0);
  });
}

export function resolveModule(program: Program, name: string, from: SourceFile): SourceFile | undefined {
  for (const path of program.resolveRequire?.(name, from.path) ?? []) {
    const file = program.tables.paths.get(path)[0];
    if (file) return file;
  }
  // A wrapper often has the name of what it wraps.
  return filesOfModule(program, name).find((file) => file !== from);
}

/** The file that `dofile` or `loadfile` means: its argument is a path from a root, or from the caller's folder. */
export function resolveScript(program: Program, written: string, from: SourceFile): SourceFile | undefined {
  const relative = written.replaceAll("\\", "/").replace(/^\.\//, "");
  const folders = [...program.roots.map(({ path }) => path), ...program.settings.workspace.dofileRoots];
  const paths = [...folders, from.path.slice(0, from.path.lastIndexOf("/"))].map((folder) => `${folder}/${relative}`);
  return [relative, ...paths].map((path) => program.tables.paths.get(path)[0]).find((file) => file !== undefined);
}

export function isModuleVisible(program: Program, module: SourceFile, from: SourceFile): boolean {
  const { isRequirable, isInternal } = program.offerOf(module);
  return isRequirable && (!isInternal || module.placement.project === from.placement.project);
}
