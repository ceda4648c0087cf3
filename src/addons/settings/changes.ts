/** The three ways in which an addon or a quick fix changes a setting. Keys are dotted, without `Lua.`. */
import { isDeepStrictEqual } from "node:util";
import { isRecord, type JsonObject } from "../../config/json-values.ts";
import { LISTS_THAT_ADD_UP } from "../../config/layers.ts";
import type { Settings } from "../../config/settings.ts";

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
    if (!isRecord(value)) return [{ action: "set", key, value }];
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
      return { ...(isRecord(current) ? current : {}), [change.prop]: change.value };
    case "add": {
      const items = itemsOf(current);
      return items.some((item) => isDeepStrictEqual(item, change.value)) ? current : [...items, change.value];
    }
  }
}

/** A list setting may also be written as one bare item, or as a map from items to `true`. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (isRecord(value)) return Object.keys(value);
  return value === undefined || value === null ? [] : [value];
}

/** What a change starts from in a layer that lacks its key, so that adding an item loses none of those in force. */
export function startingValue({ action, key }: SettingChange, inForce: Settings): unknown {
  if (action !== "add" || LISTS_THAT_ADD_UP.has(key)) return undefined;
  return key.split(".").reduce<unknown>((value, name) => (isRecord(value) ? value[name] : undefined), inForce);
}

/** The flat settings that the changes amount to. Each list holds only the items that were added. */
export function settingsOf(changes: readonly SettingChange[]): JsonObject {
  const settings = new Map<string, unknown>();
  for (const change of changes) settings.set(change.key, changedValue(settings.get(change.key), change));
  return Object.fromEntries(settings);
}
