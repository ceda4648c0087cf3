/** Reads a project's rockspecs for its module names and its Lua version. */
import { posix } from "node:path";
import { GLOBALS_OF_VERSION } from "../../config/luacheck-stds.ts";
import { DEFAULT_SETTINGS } from "../../config/settings.ts";
import { LUA_VERSIONS, type LuaVersion } from "../../syntax/dialect.ts";
import { fieldsOf, type LuaValue, stringsOf } from "../../system/lua/value.ts";
import { baseName, joinPath } from "../../system/paths.ts";
import { evaluateMarker, type FileTraits, type Finding, type Survey } from "./finding.ts";

export interface RockFinding extends Finding {
  /** The names of the rocks that it needs. */
  readonly dependencies: readonly string[];
}

/** Where LuaRocks looks for modules when a rockspec lists none. */
const CONVENTIONAL_ROOTS = ["src", "lua", "lib"];
const MAX_ROCKS = 16;

export async function readRockspecs(survey: Survey): Promise<RockFinding[]> {
  const findings: RockFinding[] = [];
  for (const marker of currentRockspecs(survey.markers)) findings.push(await readRockspec(marker, survey));
  return findings;
}

/** One for each rock: its development rockspec, or else its newest. */
function currentRockspecs(markers: readonly string[]): string[] {
  const byRock = new Map<string, { marker: string; rank: string }>();
  for (const marker of markers.filter((path) => /^(rock(spec)?s?\/)?[^/]+\.rockspec$/.test(path))) {
    const [, rock = "", version = ""] =
      /^(.*?)(?:-((?:\d[^-]*|scm|dev|git|latest)(?:-\d+)?))?\.rockspec$/.exec(baseName(marker)) ?? [];
    // Padded, so that numbers compare as text; a word such as `scm` sorts above them.
    const rank = version.replace(/\d+/g, (digits) => digits.padStart(10, "0"));
    if (rank > (byRock.get(rock)?.rank ?? "") || !byRock.has(rock)) byRock.set(rock, { marker, rank });
  }
  return [...byRock.values()].slice(0, MAX_ROCKS).map(({ marker }) => marker);
}

async function readRockspec(marker: string, survey: Survey): Promise<RockFinding> {
  const file = joinPath(survey.folder, marker);
  const { globals } = await evaluateMarker(file, survey);
  const requirements = stringsOf(globals.dependencies).map((line) => /^\s*([\w.-]*)(.*)/.exec(line)!);
  const dependencies = requirements.map(([, name]) => name!.toLowerCase());
  const constraint = requirements.find(([, name]) => name === "lua")?.[2]?.trim();
  const versions = dependencies.includes("luajit") ? ["LuaJIT" as const] : versionsAllowedBy(constraint);
  const { roots, names } = layoutOf(fieldsOf(globals.build), survey.files, dependencies);

  // Code for several versions uses the globals of each, behind a test.
  const isPortable = constraint !== undefined && versions.length > 1 && !survey.configured["runtime.version"];
  const common: FileTraits = { globals: isPortable ? versions.flatMap((version) => GLOBALS_OF_VERSION[version]) : [] };
  const traits = new Map([...names].map(([path, moduleNames]) => [path, { ...common, moduleNames }]));
  return {
    name: "LuaRocks package",
    reason: constraint ? `${marker} needs lua ${constraint}` : `${marker} exists`,
    file,
    dependencies,
    roots,
    settings: { "runtime.version": impliedVersion(versions) },
    traitsOf: (relative) => traits.get(relative) ?? common,
  };
}

/** The default if it is allowed, else the nearest to it. */
function impliedVersion(allowed: readonly LuaVersion[]): LuaVersion | undefined {
  return allowed.includes(DEFAULT_SETTINGS.runtime.version) ? undefined : allowed.at(-1);
}

/** `constraint` is such as `>= 5.1, < 5.4`. */
function versionsAllowedBy(constraint = ""): LuaVersion[] {
  const bounds = [...constraint.matchAll(/(~>|[<>=~!]=?)?\s*5\.(\d)/g)];
  return LUA_VERSIONS.filter((version) => version !== "LuaJIT").filter((version) =>
    bounds.every(([, operator = "==", bound]) => {
      const difference = Number(version.at(-1)) - Number(bound);
      if (difference === 0) return !["<", ">", "~=", "!="].includes(operator);
      return operator === "~=" || operator === "!=" || operator.startsWith(difference < 0 ? "<" : ">");
    }),
  );
}

/**
 * A module whose path ends in its name reveals a root. Any other needs its name spelt out, and so does one that would
 * be taken for a dependency: `app.cmd.version` is not what `require("version")` means.
 */
function layoutOf(
  build: Record<string, LuaValue>,
  files: readonly string[],
  dependencies: readonly string[],
): { roots: string[]; names: Map<string, string[]> } {
  const modules = Object.entries({ ...fieldsOf(fieldsOf(build.install).lua), ...fieldsOf(build.modules) });
  const roots = new Set<string>();
  const names = new Map<string, string[]>();
  for (const [name, source] of modules) {
    if (typeof source !== "string" || !source.endsWith(".lua")) continue;
    const path = posix.normalize(source);
    const stem = name.replaceAll(".", "/");
    const tail = [`${stem}.lua`, `${stem}/init.lua`].find((ending) => `/${path}`.endsWith(`/${ending}`));
    const isNamesake = dependencies.some((dependency) => name.endsWith(`.${dependency}`));
    if (tail === undefined || isNamesake) names.set(path, [...(names.get(path) ?? []), name.replace(/\.init$/, "")]);
    if (tail !== undefined && tail !== path) roots.add(path.slice(0, -tail.length - 1));
  }
  const candidates = modules.length > 0 ? [...roots].sort() : CONVENTIONAL_ROOTS;
  return { roots: candidates.filter((root) => files.some((file) => file.startsWith(`${root}/`))), names };
}
