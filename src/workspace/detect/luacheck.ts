/** Reads a `.luacheckrc` for what it says about the host, and about each file's globals and warnings. */
import {
  LUACHECK_SWITCHES,
  type LuacheckFilter,
  openPaths,
  STANDARD_TABLE,
  splitPattern,
  withoutPaths,
} from "../../config/luacheck-options.ts";
import { LUACHECK_STDS, stdNames, versionOfStd } from "../../config/luacheck-stds.ts";
import type { LuaVersion } from "../../syntax/dialect.ts";
import { fieldsOf, type LuaRecord, type LuaValue, stringsOf } from "../../system/lua/value.ts";
import { joinPath, parentOf } from "../../system/paths.ts";
import { compileGlobs, type PathTest } from "../files/globs.ts";
import { evaluateMarker, type FileTraits, type Finding, type Survey } from "./finding.ts";
import { ProjectSources } from "./project-sources.ts";

export interface LuacheckFinding extends Finding {
  /** The parts of its top-level `std`, and the globals that it declares there. */
  readonly stds: readonly string[];
  readonly declared: readonly string[];
}

/** The options in force for a file, after the top level and each `files[...]` entry that matches. */
interface State {
  readonly stds: readonly LuaValue[];
  /** Names and dotted paths, as in `LuacheckOptions.fields`. */
  readonly globals: readonly string[];
  readonly readGlobals: readonly string[];
  /** What is taken from `stds`. */
  readonly removed: readonly string[];
  readonly allowsDefinitions: boolean;
  readonly allowsTopDefinitions: boolean;
  readonly filters: readonly LuacheckFilter[];
}

const UNSET: State = {
  stds: [],
  globals: [],
  readGlobals: [],
  removed: [],
  allowsDefinitions: false,
  allowsTopDefinitions: false,
  filters: [],
};

interface Override {
  readonly matches: PathTest;
  readonly options: LuaRecord;
}

/** `marker` is relative to the project. One in a subfolder speaks for that folder only. */
export async function readLuacheckrc(marker: string, survey: Survey): Promise<LuacheckFinding> {
  const file = joinPath(survey.folder, marker);
  const sources = new ProjectSources(survey.folder, parentOf(file));
  const { globals, returned } = await evaluateMarker(file, survey, {
    growingTables: ["files", "stds"],
    readSource: (path) => sources.read(path),
  });
  const config = { ...globals, ...fieldsOf(returned) };
  const customStds = { ...fieldsOf(globals.stds), ...fieldsOf(config.stds) };
  // luacheck's default accepts the globals of every version, which one who names a version does not want.
  const stds = survey.configured["runtime.version"] ? [] : ["max"];
  const base = applyOptions({ ...UNSET, stds }, config);
  const overrides = await overridesOf(fieldsOf(config.files));
  const included = stringsOf(config.include_files);
  const isIncluded = await compileGlobs(included.length > 0 ? included : ["."]);
  const isExcluded = await compileGlobs(stringsOf(config.exclude_files));
  const prefix = marker.slice(0, -".luacheckrc".length);

  const interned = new Map<string, FileTraits>();
  const traitsOf = (relative: string): FileTraits | undefined => {
    if (!relative.startsWith(prefix)) return undefined;
    const path = relative.slice(prefix.length);
    const matched = overrides.map(({ matches }) => matches(path));
    const excluded = isExcluded(path) || !isIncluded(path);
    const key = `${excluded} ${matched}`;
    if (!interned.has(key)) {
      const state = overrides.reduce(
        (outer, { options }, at) => (matched[at] ? applyOptions(outer, options) : outer),
        base,
      );
      const seesTestGlobals = state.stds.includes("busted");
      const isTest = seesTestGlobals && (prefix !== "" || !base.stds.includes("busted"));
      interned.set(key, { ...traitsOfState(state, customStds), isTest, seesTestGlobals, isExcluded: excluded });
    }
    return interned.get(key);
  };

  const names = typeof config.std === "string" ? stdNames(config.std) : [];
  const declared = traitsOfState({ ...base, stds: base.stds.filter((std) => !isBuiltIn(std)) }, customStds).globals!;
  const reason = typeof config.std === "string" ? `${marker} has std = "${config.std}"` : `${marker} exists`;
  const finding = {
    name: "luacheck",
    reason,
    file,
    traitsOf,
    inputs: [...sources.asked],
    stds: names,
    declared: [...declared, ...ignoredGlobalsOf(config)],
  };
  if (prefix !== "") return finding;
  const isEverywhere = (name: string): boolean =>
    !name.includes(".") &&
    overrides.every(({ options }) => traitsOfState(applyOptions(base, options), customStds).globals!.includes(name));
  const everywhere = declared.filter(isEverywhere);
  const settings = {
    "runtime.version": soleVersionOf(names),
    "diagnostics.globals": everywhere.length > 0 ? everywhere : undefined,
  };
  return { ...finding, settings };
}

/** `ignore = { "vim" }` and `{ "113/vim" }` tell of a host as `globals` does. */
function ignoredGlobalsOf({ ignore }: LuaRecord): string[] {
  return stringsOf(ignore)
    .map(splitPattern)
    .flatMap(({ code = "1", name }) => (name && code.startsWith("1") ? name : []));
}

/** The more specific glob comes later, and wins. */
function overridesOf(files: LuaRecord): Promise<Override[]> {
  const globs = Object.keys(files).sort(compareGlobs);
  return Promise.all(
    globs.map(async (glob) => ({ matches: await compileGlobs([glob]), options: fieldsOf(files[glob]) })),
  );
}

/** At the first part where they differ in kind, the vaguer comes first: none at all, `**`, or more wildcards. */
function compareGlobs(left: string, right: string): number {
  const vagueness = (glob: string): number[] =>
    glob
      .split("/")
      .filter((part) => part !== "" && part !== ".")
      .map((part) => (part === "**" ? Number.MAX_SAFE_INTEGER : part.replace(/[^*?[]/g, "").length));
  const [ofLeft, ofRight] = [vagueness(left), vagueness(right)];
  for (let at = 0; at < Math.min(ofLeft.length, ofRight.length); at++) {
    if (ofLeft[at] !== ofRight[at]) return ofRight[at]! - ofLeft[at]!;
  }
  return ofLeft.length - ofRight.length || (left < right ? -1 : 1);
}

function applyOptions(outer: State, options: LuaRecord): State {
  const { std, new_globals, new_read_globals, allow_defined, allow_defined_top } = options;
  let { stds } = outer;
  if (typeof std === "object") stds = [std];
  else if (typeof std === "string") stds = [...(std.trim().startsWith("+") ? stds : []), ...stdNames(std)];
  if (options.compat === true) stds = [...stds, "max"];
  const removed = stringsOf(options.not_globals);
  const listOf = (old: readonly string[], replacing: LuaValue, adding: LuaValue): string[] =>
    withoutPaths(replacing ? pathsIn(replacing) : [...old, ...pathsIn(adding)], removed);
  const filter = filterOf(options);
  return {
    stds,
    globals: listOf(outer.globals, new_globals, options.globals),
    readGlobals: listOf(outer.readGlobals, new_read_globals, options.read_globals),
    removed: [...outer.removed, ...removed],
    allowsDefinitions: typeof allow_defined === "boolean" ? allow_defined : outer.allowsDefinitions,
    allowsTopDefinitions: typeof allow_defined_top === "boolean" ? allow_defined_top : outer.allowsTopDefinitions,
    filters: Object.keys(filter).length > 0 ? [filter, ...outer.filters] : outer.filters,
  };
}

function filterOf(options: LuaRecord): LuacheckFilter {
  const switches = Object.keys(LUACHECK_SWITCHES).filter((name) => typeof options[name] === "boolean");
  const lists = ["ignore", "only", "enable"].filter((name) => typeof options[name] === "object");
  return Object.fromEntries([
    ...switches.map((name) => [name, options[name]]),
    ...lists.map((name) => [name, stringsOf(options[name])]),
  ]);
}

function traitsOfState(state: State, customStds: LuaRecord): FileTraits {
  const stds = Object.fromEntries(
    Object.entries(customStds).map(([name, std]) => [name, withoutPaths(pathsInStd(std), state.removed)]),
  );
  const fromStds = state.stds.flatMap((std) =>
    typeof std === "string"
      ? [...(LUACHECK_STDS.get(std) ?? []), ...(Object.hasOwn(stds, std) ? stds[std]! : [])]
      : pathsInStd(std),
  );
  const paths = [...new Set([...withoutPaths(fromStds, state.removed), ...state.globals, ...state.readGlobals])].sort();
  // `ngx.IS_CLI` declares `ngx`. A field of a standard table is kept whole, since it is the news.
  const names = paths.flatMap((path) =>
    path.endsWith(".*") ? [] : STANDARD_TABLE.test(path) ? path : path.split(".")[0]!,
  );
  return {
    globals: [...new Set(names)],
    allowsAnyGlobalDefinition: state.allowsDefinitions || state.allowsTopDefinitions,
    luacheck: { filters: state.filters, fields: paths.filter((path) => path.includes(".")), stds },
  };
}

/** A list of globals or of fields holds names, and definitions under their names. */
function pathsIn(list: LuaValue, prefix = ""): string[] {
  const defined = Object.entries(fieldsOf(list)).flatMap(([name, definition]) => {
    const { fields, other_fields } = fieldsOf(definition);
    const path = prefix + name;
    return [...(other_fields === true ? openPaths(path) : [path]), ...pathsIn(fields, `${path}.`)];
  });
  return [...stringsOf(list).flatMap((name) => openPaths(prefix + name)), ...defined];
}

function pathsInStd(std: LuaValue): string[] {
  const { globals, read_globals } = fieldsOf(std);
  // An old luacheck took a bare list.
  return [...pathsIn(globals), ...pathsIn(read_globals), ...stringsOf(std)];
}

function isBuiltIn(std: LuaValue): boolean {
  return typeof std === "string" && LUACHECK_STDS.has(std);
}

/** `lua51+lua53` is portable code, which implies no version. LuaJIT is a Lua 5.1. */
function soleVersionOf(names: readonly string[]): LuaVersion | undefined {
  const versions = new Set(names.flatMap((name) => versionOfStd(name) ?? []));
  if (versions.has("LuaJIT")) versions.delete("Lua 5.1");
  return versions.size === 1 ? [...versions][0] : undefined;
}
