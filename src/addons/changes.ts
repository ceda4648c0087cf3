/** The three ways in which an addon or a quick fix changes a setting. Keys are dotted, without `Lua.`. */
import { isDeepStrictEqual } from "node:util";
import { isObject, type JsonObject } from "./json.ts";

export type SettingChange =
  /** Replaces the value. */
  | { readonly action: "set"; readonly key: string; readonly value: unknown }
  /** Appends one item to a list that lacks it. */
  | { readonly action: "add"; readonly key: string; readonly value: unknown }
  /** Sets one entry of a map and keeps the others. */
  | { readonly action: "prop"; readonly key: string; readonly prop: string; readonly value: unknown };

export function withoutLuaPrefix(key: string): string {
  return key.replace(/^Lua(\.|$)/, "");
}

/** Reads a `settings` object, flat or nested, in which the shape of each value picks the action. */
export function changesOf(settings: JsonObject, section = ""): SettingChange[] {
  return Object.entries(settings).flatMap(([name, value]): SettingChange[] => {
    if (name.startsWith("$")) return [];
    const key = section ? `${section}.${name}` : withoutLuaPrefix(name);
    if (Array.isArray(value)) return value.map((item) => ({ action: "add", key, value: item }));
    if (!isObject(value)) return [{ action: "set", key, value }];
    // Every setting has a section and a name, so an object under a shorter key is only nesting.
    if (!key.includes(".")) return changesOf(value, key);
    return Object.entries(value).map(([prop, entry]) => ({ action: "prop", key, prop, value: entry }));
  });
}

/** A setting's value after one change. Returns `current` itself when an `add` has nothing to do. */
export function changedValue(current: unknown, change: SettingChange): unknown {
  switch (change.action) {
    case "set":
      return change.value;
    case "prop":
      return { ...(isObject(current) ? current : {}), [change.prop]: change.value };
    case "add": {
      const items = itemsOf(current);
      return items.some((item) => isDeepStrictEqual(item, change.value)) ? current : [...items, change.value];
    }
  }
}

/** A list setting may also be written as one bare item, or as a map from items to `true`. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isObject(value)) return Object.keys(value);
  return value === undefined || value === null ? [] : [value];
}

/** Looks up the value that a key has before any change, so that an `add` extends it instead of hiding it. */
export type SettingLookup = (key: string) => unknown;

/** The flat settings that the changes amount to. */
export function settingsOf(changes: readonly SettingChange[], inForce?: SettingLookup): JsonObject {
  const settings = new Map<string, unknown>();
  for (const change of changes) {
    settings.set(change.key, changedValue(settings.get(change.key) ?? inForce?.(change.key), change));
  }
  return Object.fromEntries(settings);
}
