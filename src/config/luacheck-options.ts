/** The options by which luacheck drops warnings. They are the same in `.luacheckrc` and in comments. */
import { nameMatches } from "./name-patterns.ts";

export interface LuacheckWarning {
  /** Three digits. */
  readonly code: string;
  /** The variable that it is about. */
  readonly name?: string | undefined;
}

/** The options that stand for a pattern of codes, in the order in which they apply. */
export const LUACHECK_SWITCHES = { unused_args: "21[23]", global: "1", unused: "[23]", redefined: "4" } as const;
export type LuacheckSwitch = keyof typeof LUACHECK_SWITCHES;

/** What one table of options, or one comment, says. */
export interface LuacheckFilter extends Readonly<Partial<Record<LuacheckSwitch, boolean>>> {
  readonly ignore?: readonly string[];
  readonly only?: readonly string[];
  readonly enable?: readonly string[];
}

/** What `.luacheckrc` says of one file beside its globals. It is plain data, since it goes to other threads. */
export interface LuacheckOptions {
  /** The strongest first. */
  readonly filters: readonly LuacheckFilter[];
  /** Dotted paths from a global. One that ends in `.*` stands for every field of that table. */
  readonly fields: readonly string[];
  /** The project's own sets of globals, which a comment may name: their names and paths, as in `fields`. */
  readonly stds: Readonly<Record<string, readonly string[]>>;
}

/** The standard tables, whose fields luacheck knows as well as Perilune does. */
export const STANDARD_TABLE = /^(?:bit|bit32|coroutine|debug|io|jit|math|os|package|string|table|utf8)(?:\.|$)/;

/**
 * What naming a global or a field in a list declares: that it exists, and may hold anything. A host's table is named
 * because luacheck has no types for it, so it is not opened: Perilune's types still find the misspelt member.
 */
export function openPaths(path: string): string[] {
  return STANDARD_TABLE.test(path) ? [path, `${path}.*`] : [path];
}

/** Whether a list of paths, as in `fields`, has this one. Naming a field declares the tables that lead to it. */
export function declaresPath(declared: readonly string[], path: string): boolean {
  return declared.some(
    (each) =>
      each === path || each.startsWith(`${path}.`) || (each.endsWith(".*") && path.startsWith(each.slice(0, -1))),
  );
}

export function withoutPaths(declared: readonly string[], removed: readonly string[]): string[] {
  return declared.filter((each) => !removed.some((path) => each === path || each.startsWith(`${path}.`)));
}

type Rule = readonly [action: "ignore" | "only" | "enable", patterns: readonly string[]];

/** Whether luacheck drops the warning. Once a stronger rule has enabled its code or its name, none ignores it. */
export function isFiltered(filters: readonly LuacheckFilter[], warning: LuacheckWarning): boolean {
  const enabled = { code: false, name: false };
  for (const [action, patterns] of rulesOf(filters)) {
    const matches = patterns.map((pattern) => matchOf(pattern, warning));
    const isEnabled = enabled.code || enabled.name;
    const isListed = matches.some(({ code, name }) => (isEnabled || code !== false) && name !== false);
    if (action === "enable") {
      enabled.code ||= matches.some(({ code }) => code) || (enabled.name && matches.length > 0);
      enabled.name ||= matches.some(({ name }) => name);
      if (enabled.code && enabled.name) return false;
    } else if (action === "only" ? !isListed : isListed && !isEnabled) return true;
  }
  return false;
}

/** Only the strongest setting of a switch counts. */
function* rulesOf(filters: readonly LuacheckFilter[]): Generator<Rule> {
  const unset = new Set(Object.keys(LUACHECK_SWITCHES) as LuacheckSwitch[]);
  for (const filter of filters) {
    for (const name of unset) {
      if (filter[name] === undefined) continue;
      unset.delete(name);
      yield [filter[name] ? "enable" : "ignore", [LUACHECK_SWITCHES[name]]];
    }
    for (const action of ["ignore", "only", "enable"] as const) if (filter[action]) yield [action, filter[action]];
  }
}

/** `CODE/NAME`, both Lua patterns. With no slash, a pattern that has a letter is a name, and any other is a code. */
export function splitPattern(pattern: string): { readonly code?: string; readonly name?: string } {
  const slash = pattern.indexOf("/");
  if (slash >= 0) return { code: pattern.slice(0, slash), name: pattern.slice(slash + 1) };
  return /[A-Za-z_]/.test(pattern) ? { name: pattern } : { code: pattern };
}

/** A half that the pattern lacks is undefined. A code matches by its start, and a name as a whole. */
function matchOf(pattern: string, warning: LuacheckWarning): Record<"code" | "name", boolean | undefined> {
  const { code, name } = splitPattern(pattern);
  const isAnchored = (half: string): boolean => half.startsWith("^") || half.endsWith("$");
  const matches = (text: string | undefined, half: string, end: string): boolean =>
    text !== undefined && nameMatches(text, isAnchored(half) ? half : `^${half}${end}`, "lua");
  return {
    code: code === undefined ? undefined : matches(warning.code, code, ""),
    name: name === undefined ? undefined : matches(warning.name, name, "$"),
  };
}
