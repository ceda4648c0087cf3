/** The settings in force, as the rest of the program reads them: nested, complete and valid. */
import type { output } from "zod/mini";
import type { Dialect } from "../syntax/dialect.ts";
import DEFAULTS from "./defaults.json" with { type: "json" };
import type { SETTINGS_SCHEMA } from "./schema.ts";

type DeepReadonly<T> = T extends object ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> } : T;

export type Settings = DeepReadonly<output<typeof SETTINGS_SCHEMA>>;

/** A dotted key such as `runtime.version`. */
export type SettingKey = {
  [Section in keyof Settings]: `${Section}.${keyof Settings[Section] & string}`;
}[keyof Settings];

export type SettingValue<Key extends SettingKey> = Key extends `${infer Section extends keyof Settings}.${infer Name}`
  ? Settings[Section][Name & keyof Settings[Section]]
  : never;

/** Some settings, by dotted key. */
export type FlatSettings = { readonly [Key in SettingKey]?: SettingValue<Key> };

/** The defaults, with the given values in their place. */
export function settingsWith(values: FlatSettings): Settings {
  const sections: Record<string, Record<string, unknown>> = {};
  for (const [key, fallback] of Object.entries(DEFAULTS)) {
    const [section, name] = key.split(".") as [string, string];
    sections[section] ??= {};
    sections[section][name] = values[key as SettingKey] ?? fallback;
  }
  return sections as Settings;
}

export const DEFAULT_SETTINGS: Settings = settingsWith({});

export function defaultOf(key: SettingKey): unknown {
  return DEFAULTS[key];
}

export function dialectOf({ runtime }: Settings): Dialect {
  return {
    version: runtime.version,
    jitExtensions: runtime.enableLuaJITExtensions,
    nonstandardSymbols: runtime.nonstandardSymbol,
    unicodeNames: runtime.unicodeName,
  };
}
