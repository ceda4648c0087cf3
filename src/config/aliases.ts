/** Keys of the other dialect, and other ways to write a value, translated into the schema's. */
import type * as z from "zod/mini";
import { BOOLEAN, STRING, STRINGS } from "./setting.ts";
import { DEFAULT_SETTINGS, type SettingKey, type SettingValue } from "./settings.ts";

export interface Alias {
  readonly target: SettingKey;
  /** The type of the alias's own value. */
  readonly type: z.ZodMiniType;
  readonly translate: (value: never) => unknown;
}

function alias<Key extends SettingKey, Type extends z.ZodMiniType>(
  target: Key,
  type: Type,
  translate: (value: z.output<Type>) => SettingValue<Key>,
): Alias {
  return { target, type, translate };
}

const same = <Value>(value: Value): Value => value;

export const ALIASES: ReadonlyMap<string, Alias> = new Map(
  Object.entries({
    "runtime.requirePattern": alias("runtime.path", STRINGS, (more) => [...DEFAULT_SETTINGS.runtime.path, ...more]),
    "runtime.requireLikeFunction": alias("runtime.special", STRINGS, (names) =>
      Object.fromEntries(names.map((name) => [name, "require"] as const)),
    ),
    "strict.requirePath": alias("runtime.pathStrict", BOOLEAN, same),
    "workspace.encoding": alias("runtime.fileEncoding", STRING, same),
    "completion.autoRequireSeparator": alias("completion.requireSeparator", STRING, same),
    "hint.paramHint": alias("hint.paramName", BOOLEAN, (on) => (on ? "All" : "Disable")),
    "hint.indexHint": alias("hint.arrayIndex", BOOLEAN, (on) => (on ? "Auto" : "Disable")),
    "hint.localHint": alias("hint.setType", BOOLEAN, same),
    "semanticTokens.enable": alias("semantic.enable", BOOLEAN, same),
    "semanticTokens.renderDocumentationMarkup": alias("semantic.renderDocumentationMarkup", BOOLEAN, same),
    addonRepositoryPath: alias("addonManager.installPath", STRING, same),
  }),
);

/** Values that stand for another. Letter case and spaces never matter, and need no entry. */
export const SYNONYMS: ReadonlyMap<SettingKey, readonly (readonly [written: unknown, meant: unknown])[]> = new Map<
  SettingKey,
  [unknown, unknown][]
>([
  [
    "runtime.version",
    [
      ...["5.1", "5.2", "5.3", "5.4", "5.5"].map((number): [string, string] => [number, `Lua ${number}`]),
      ["LuaLatest", "Lua 5.5"],
      ["LuaJIT2", "LuaJIT"],
      ["LuaJIT3", "LuaJIT"],
      ["LuaJIT-Ext", "LuaJIT"],
    ],
  ],
  [
    "workspace.checkThirdParty",
    [
      [true, "Ask"],
      [false, "Disable"],
    ],
  ],
  [
    "completion.callSnippet",
    [
      [true, "Replace"],
      [false, "Disable"],
    ],
  ],
  ["workspace.preloadFileSize", [[0, DEFAULT_SETTINGS.workspace.preloadFileSize]]],
]);

/** Whose names a source uses. Only the meaning of `"LuaJIT"` depends on it. */
export type Flavour = "luals" | "emmylua";

/** EmmyLua folds into its version what LuaLS keeps in `runtime.enableLuaJITExtensions`. */
export function impliesJitExtensions(version: unknown, flavour: Flavour): boolean {
  const written = spellingOf(version);
  return written === "luajit3" || written === "luajit-ext" || (written === "luajit" && flavour === "emmylua");
}

/** Equal for values that differ only in letter case or width, spaces or quotes. */
export function spellingOf(value: unknown): string | undefined {
  return typeof value === "object" ? undefined : String(value).normalize("NFKC").toLowerCase().replace(/\s/g, "");
}
