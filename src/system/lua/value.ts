/** Lua data as JavaScript sees it, and lenient ways to read it. */

/**
 * A sequence (or an empty table) is an array. Any other table is a record, whose integer keys are spelt as strings.
 * `nil`, and what is not data (a function, a coroutine), is `undefined`.
 */
export type LuaValue = undefined | boolean | number | string | readonly LuaValue[] | LuaRecord;
export interface LuaRecord {
  readonly [key: string]: LuaValue;
}

export function tableOf(entries: readonly (readonly [key: string | number, value: LuaValue])[]): LuaValue {
  const isSequence = entries.every(([key]) => Number.isInteger(key) && +key >= 1 && +key <= entries.length);
  if (!isSequence) return Object.fromEntries(entries);
  return entries.toSorted(([a], [b]) => +a - +b).map(([, value]) => value);
}

/** The fields of a table that have names. */
export function fieldsOf(value: LuaValue): LuaRecord {
  if (typeof value !== "object") return {};
  return Object.fromEntries(Object.entries(value).filter(([key]) => !isIndex(key)));
}

/** The strings in the list part of a table. */
export function stringsOf(value: LuaValue): string[] {
  if (typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, item]) => (isIndex(key) && typeof item === "string" ? [item] : []));
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}
