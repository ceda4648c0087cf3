/** Reads a `.luacheckrc` for what it says about the host and about each file's globals. */
import { LUACHECK_STDS, stdNames, versionOfStd } from "../../config/luacheck-stds.ts";
import type { LuaVersion } from "../../syntax/dialect.ts";
import { fieldsOf, type LuaRecord, type LuaValue, stringsOf } from "../../system/lua/value.ts";
import { joinPath } from "../../system/paths.ts";
import { compileGlobs, type PathTest } from "../files/globs.ts";
import { evaluateMarker, type FileTraits, type Finding, type Survey } from "./finding.ts";

export interface LuacheckFinding extends Finding {
  /** The parts of its top-level `std`, and the globals that it declares there. */
  readonly stds: readonly string[];
  readonly declared: readonly string[];
}

/** The options in force for a file, after the top level and each `files[...]` entry that matches. */
interface State {
  readonly stds: readonly LuaValue[];
  readonly globals: readonly string[];
  readonly readGlobals: readonly string[];
  readonly removed: readonly string[];
  readonly allowsDefinitions: boolean;
}

interface Override {
  readonly matches: PathTest;
  readonly options: LuaRecord;
}

const STANDARD_TABLES = /^(bit|bit32|coroutine|debug|io|jit|math|os|package|string|table|utf8)\./;

/** `marker` is relative to the project. One in a subfolder speaks for that folder only. */
export async function readLuacheckrc(marker: string, survey: Survey): Promise<LuacheckFinding> {
  const file = joinPath(survey.folder, marker);
  const { globals, returned } = await evaluateMarker(file, survey, { growingTables: ["files", "stds"] });
  const config = { ...globals, ...fieldsOf(returned) };
  const customStds = fieldsOf(config.stds);
  // luacheck's default accepts the globals of every version, which one who names a version does not want.
  const stds = survey.configured["runtime.version"] ? [] : ["max"];
  const base = applyOptions({ stds, globals: [], readGlobals: [], removed: [], allowsDefinitions: false }, config);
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
      interned.set(key, { ...traitsOfState(state, customStds), isExcluded: excluded });
    }
    return interned.get(key);
  };

  const names = typeof config.std === "string" ? stdNames(config.std) : [];
  const declared = traitsOfState({ ...base, stds: base.stds.filter((std) => !isBuiltIn(std)) }, customStds).globals!;
  const reason = typeof config.std === "string" ? `${marker} has std = "${config.std}"` : `${marker} exists`;
  const finding = { name: "luacheck", reason, file, traitsOf, stds: names, declared };
  if (prefix !== "") return finding;
  const isEverywhere = (name: string): boolean =>
    !name.includes(".") &&
    overrides.every(({ options }) => traitsOfState(applyOptions(base, options), customStds).globals!.includes(name));
  const everywhere = declared.filter(isEverywhere);
  const ignoresUndefined =
    config.global === false || stringsOf(config.ignore).some((code) => /^1(1[3.]?)?$/.test(code));
  const patterns = stringsOf(config.ignore).flatMap((entry) => ignoredNamePattern(entry) ?? []);
  const settings = {
    "runtime.version": soleVersionOf(names),
    "diagnostics.globals": everywhere.length > 0 ? everywhere : undefined,
    "diagnostics.globalsRegex": patterns.length > 0 ? patterns : undefined,
    "diagnostics.disable": ignoresUndefined ? ["undefined-global"] : undefined,
  };
  return { ...finding, settings };
}

/** An entry of `ignore` such as `11./SLASH_.*` declares globals by a Lua pattern, which must match the whole name. */
function ignoredNamePattern(entry: string): string | undefined {
  const [, code, pattern] = /^(?:(1[1.]?[3.]?)\/)?\^?([^/]*[.%[*+][^/]*?)\$?$/.exec(entry) ?? [];
  // With no slash, an entry that has no letter is a code.
  return pattern !== undefined && (code !== undefined || /[A-Za-z_]/.test(pattern)) ? `^${pattern}$` : undefined;
}

/** The more specific glob comes later, and wins. */
function overridesOf(files: LuaRecord): Promise<Override[]> {
  const specificity = (glob: string): number => glob.replace(/[*?]/g, "").length;
  const globs = Object.keys(files).sort((a, b) => specificity(a) - specificity(b) || (a < b ? -1 : 1));
  return Promise.all(
    globs.map(async (glob) => ({ matches: await compileGlobs([glob]), options: fieldsOf(files[glob]) })),
  );
}

function applyOptions(outer: State, options: LuaRecord): State {
  const { std, new_globals, new_read_globals } = options;
  let { stds } = outer;
  if (typeof std === "object") stds = [std];
  else if (typeof std === "string") stds = [...(std.trim().startsWith("+") ? stds : []), ...stdNames(std)];
  if (options.compat === true) stds = [...stds, "max"];
  const ignored = stringsOf(options.ignore);
  // `ignore = { "vim" }` and `{ "113/vim" }` are other ways to declare a global.
  const ignoredNames = ignored.flatMap((pattern) => /^(?:1[1.]?[\d.]?\/)?([A-Za-z_]\w*)$/.exec(pattern)?.[1] ?? []);
  const added = [...namesIn(options.globals), ...ignoredNames];
  const addedToRead = namesIn(options.read_globals);
  const allows = options.allow_defined ?? options.allow_defined_top;
  return {
    stds,
    globals: [...(new_globals ? namesIn(new_globals) : outer.globals), ...added],
    readGlobals: [...(new_read_globals ? namesIn(new_read_globals) : outer.readGlobals), ...addedToRead],
    removed: [
      ...outer.removed.filter((name) => !added.includes(name) && !addedToRead.includes(name)),
      ...stringsOf(options.not_globals),
    ],
    allowsDefinitions:
      options.allow_defined_top === true ||
      ignored.some((code) => /^1(1[1.]?)?$/.test(code)) ||
      (allows === undefined ? outer.allowsDefinitions : allows === true),
  };
}

function traitsOfState(state: State, customStds: LuaRecord): FileTraits {
  const fromStds = state.stds.flatMap((std) => {
    if (typeof std !== "string") return namesInStd(std);
    return [...(LUACHECK_STDS.get(std) ?? []), ...namesInStd(customStds[std])];
  });
  // `ngx.IS_CLI` declares `ngx`. A field of a standard table is kept whole, since it is the news.
  const names = [...fromStds, ...state.globals, ...state.readGlobals]
    .map((name) => (STANDARD_TABLES.test(name) ? name : name.split(".")[0]!))
    .filter((name) => !state.removed.includes(name));
  return {
    isTest: state.stds.includes("busted"),
    globals: [...new Set(names)].sort(),
    allowsAnyGlobalDefinition: state.allowsDefinitions,
  };
}

/** A list of globals holds names, and definitions under their names. */
function namesIn(list: LuaValue): string[] {
  const defined = Object.entries(fieldsOf(list)).flatMap(([name, definition]) => {
    const { fields } = fieldsOf(definition);
    const members = [...stringsOf(fields), ...Object.keys(fieldsOf(fields))];
    return [name, ...members.map((member) => `${name}.${member}`)];
  });
  return [...stringsOf(list), ...defined];
}

function namesInStd(std: LuaValue): string[] {
  const { globals, read_globals } = fieldsOf(std);
  // An old luacheck took a bare list.
  return [...namesIn(globals), ...namesIn(read_globals), ...stringsOf(std)];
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
