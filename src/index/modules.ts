/** Which file a `require` means, and whether the caller may have it. */
import { compareStrings } from "../query/multimap.ts";
import { defineQuery } from "../query/query.ts";
import { type ModuleName, normalizeModuleName } from "./module-names.ts";
import { isTestFile, ORIGINS } from "./placement.ts";
import type { Program } from "./program.ts";
import type { SourceFile } from "./source-file.ts";

interface Candidate extends ModuleName {
  readonly file: SourceFile;
}

/** Those that may be meant by a name, in the order that holds when the caller is not known. */
const candidatesOf = defineQuery({
  name: "candidatesOf",
  compute(program: Program, written: string): readonly Candidate[] {
    const normal = normalizeModuleName(written, program.settings.completion.requireSeparator);
    const name = program.tables.modules.get(normal).length > 0 ? normal : program.moduleNamer.rewrite(normal);
    const all = program.tables.modules
      .get(name)
      .map((file) => ({ file, ...program.offerOf(file).names.find((each) => each.name === name)! }));
    // No guess can stand for a module of Lua itself. One of a bundled library is only installed, like any other.
    const standard = all.find(({ file }) => file.placement.origin === "std")?.file.placement;
    const isOverruled = ({ file, skipped }: Candidate): boolean =>
      standard !== undefined && skipped > 0 && !(standard.moduleNames && file.placement.origin === "main");
    const rankOf = ({ file: { placement }, skipped }: Candidate): number =>
      standard && skipped > 0 ? ORIGINS.length : ORIGINS.indexOf(placement.origin);
    const listedAt = ({ file: { path, placement } }: Candidate): number =>
      program.roots.findIndex(
        (root) => placement.origin === "library" && path.startsWith(`${root.path}/`) && root.origin === "library",
      );
    return all
      .filter((each) => !isOverruled(each) && !isKnownByLongerName(program, each.file, each))
      .sort(
        (a, b) =>
          rankOf(a) - rankOf(b) ||
          a.skipped - b.skipped ||
          listedAt(a) - listedAt(b) ||
          a.pattern - b.pattern ||
          compareStrings(a.file.path, b.file.path),
      );
  },
  equals: (left, right) =>
    left.length === right.length &&
    left.every(({ file, pattern, skipped, reach }, at) => {
      const other = right[at]!;
      return file === other.file && pattern === other.pattern && skipped === other.skipped && reach === other.reach;
    }),
});

/** Every file that has a module name: by origin, then directness, then library, then pattern, then path. */
export function filesOfModule(program: Program, written: string): readonly SourceFile[] {
  return candidatesOf(program, written).map(({ file }) => file);
}

/** Whether some `require` of this name gives the file. */
export function isModuleNamed(program: Program, name: string, file: SourceFile): boolean {
  const place = filesOfModule(program, name).indexOf(file);
  if (place <= 0) return place === 0;
  return program.tables.requirers.get(name).some((from) => resolveModule(program, name, from) === file);
}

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
  const candidates = candidatesOf(program, name).filter(
    (each) => each.file !== from && !isStandIn(each, from) && !isManifestOf(each.file, from),
  );
  return (candidates.length > 1 ? nearestOf(candidates, from) : candidates[0])?.file;
}

/** Only tests put a folder of tests on `package.path`. To shipped code, the name means what the file stands in for. */
function isStandIn({ file, reach }: Candidate, from: SourceFile): boolean {
  return (
    reach !== undefined && isTestFile(file) && !isTestFile(from) && sharedFolderLength(file.path, from.path) < reach
  );
}

/** The `lazy.lua` beside a Neovim plugin's `lua/` describes the plugin to the package manager, whose module has that name. */
function isManifestOf({ path }: SourceFile, from: SourceFile): boolean {
  return path.endsWith("/lazy.lua") && from.path.startsWith(`${path.slice(0, -"lazy.lua".length)}lua/`);
}

/** A guess: `require("app.util.text")` for `util/text.lua`, where a loader or the installation supplies the package's name. */
export function moduleWithoutPackage(program: Program, name: string, from: SourceFile): SourceFile | undefined {
  const dot = name.indexOf(".");
  const rest = name.slice(dot + 1);
  // One word alone, as the `utils` of an absent `pl.utils`, is too likely to be a namesake.
  const isTelling = dot > 0 && (rest.includes(".") || packageNamesOf(program).includes(name.slice(0, dot)));
  const module = isTelling ? resolveModule(program, rest, from) : undefined;
  return module?.placement.origin === "main" ? module : undefined;
}

/** A package is mostly named as its folder is. */
export function packageNamesOf({ roots }: Program): string[] {
  return roots.flatMap(({ path, origin }) => (origin === "main" ? [path.slice(path.lastIndexOf("/") + 1)] : []));
}

/** A folder may hold several applications, each with its own `package.path`. The caller's is the one around it. */
function nearestOf(candidates: readonly Candidate[], from: SourceFile): Candidate {
  const nearness = ({ file }: Candidate): number => sharedFolderLength(file.path, from.path);
  const own = candidates.filter(({ file }) => file.placement.origin === "main");
  const around = own.filter((each) => nearness(each) >= (each.reach ?? 0));
  if (around.length > 0) {
    const isDirect = ({ skipped }: Candidate): number => Number(skipped === 0);
    return around.sort((a, b) => isDirect(b) - isDirect(a) || a.pattern - b.pattern || nearness(b) - nearness(a))[0]!;
  }
  const first = candidates[0]!;
  const peers = first.file.placement.origin === "main" ? own : candidates.filter((each) => isPeer(each, first));
  return peers.sort((a, b) => nearness(b) - nearness(a))[0]!;
}

function isPeer(left: Candidate, right: Candidate): boolean {
  const { origin, project } = left.file.placement;
  const isAlike = origin === right.file.placement.origin && project === right.file.placement.project;
  return isAlike && left.skipped === right.skipped && left.pattern === right.pattern;
}

/** The length of the innermost folder that holds both files, with its last slash. */
function sharedFolderLength(left: string, right: string): number {
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  return left.lastIndexOf("/", same - 1) + 1;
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
