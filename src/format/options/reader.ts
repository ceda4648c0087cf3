/** The vocabulary in which a configuration dialect describes its keys, and the one loop that reads them. */

import { isRecord } from "../../config/json-values.ts";
import { didYouMean, nearest } from "../../config/suggest.ts";
import type { FormatOptions } from "../options.ts";

export type OptionValues = Partial<FormatOptions>;

export interface Key {
  /** Completes "must be ...". */
  readonly expected: string;
  /** What the value sets, or nothing if it is not one that this key takes. */
  read(value: unknown): OptionValues | undefined;
}

export interface OptionsReading {
  readonly values: OptionValues;
  /** One sentence for each bad value. A bad value costs only itself. */
  readonly problems: readonly string[];
}

type OptionOf<Value> = { [Name in keyof FormatOptions]: Value extends FormatOptions[Name] ? Name : never };
type FlagName = OptionOf<boolean>[keyof FormatOptions];
type CountName = OptionOf<number>[keyof FormatOptions];

export function flag(name: FlagName): Key {
  return toggle({ [name]: true }, { [name]: false });
}

export function toggle(whenTrue: OptionValues, whenFalse: OptionValues): Key {
  return {
    expected: "true or false",
    read: (value) => (typeof value === "boolean" ? (value ? whenTrue : whenFalse) : undefined),
  };
}

export function count(name: CountName, min: number, max = Number.POSITIVE_INFINITY): Key {
  return {
    expected: Number.isFinite(max) ? `a whole number from ${min} to ${max}` : `a whole number, at least ${min}`,
    read: (value) =>
      typeof value === "number" && Number.isInteger(value) && value >= min && value <= max
        ? { [name]: value }
        : undefined,
  };
}

/** Letter case does not matter. */
export function choice(meanings: Readonly<Record<string, OptionValues>>): Key {
  return {
    expected: `one of ${Object.keys(meanings).join(", ")}`,
    read: (value) => Object.entries(meanings).find(([name]) => name.toLowerCase() === String(value).toLowerCase())?.[1],
  };
}

/** A key whose values are spelt as the option's own. */
export function oneOf<Name extends keyof FormatOptions>(name: Name, ...values: (FormatOptions[Name] & string)[]): Key {
  return choice(Object.fromEntries(values.map((value) => [value, { [name]: value }])));
}

/** The key, which also sets `values` whatever it says. */
export function implying(values: OptionValues, key: Key): Key {
  return {
    expected: key.expected,
    read(value) {
      const meaning = key.read(value);
      return meaning && { ...values, ...meaning };
    },
  };
}

export function either(first: Key, second: Key): Key {
  return {
    expected: `${first.expected}, or ${second.expected}`,
    read: (value) => first.read(value) ?? second.read(value),
  };
}

/** Wider indentation than this is a slip, and would make the output grow without use. */
export const MAX_INDENT = 64;

/** Reads `keys`, whose names are dotted paths into `data`. A later key overrides an earlier; others are ignored. */
export function readKeys(keys: Readonly<Record<string, Key>>, data: unknown): OptionsReading {
  const values: OptionValues = {};
  const problems: string[] = [];
  for (const path of statedKeys(keys, data)) {
    const key = keys[path]!;
    const value = valueAt(path, data);
    const meaning = key.read(typeof value === "string" ? valueOfText(value) : value);
    if (meaning) Object.assign(values, meaning);
    else problems.push(`${path} must be ${key.expected}, not ${JSON.stringify(value)}`);
  }
  return { values, problems };
}

export function statedKeys(keys: Readonly<Record<string, Key>>, data: unknown): string[] {
  return Object.keys(keys).filter((path) => (valueAt(path, data) ?? undefined) !== undefined);
}

function valueAt(path: string, data: unknown): unknown {
  return path.split(".").reduce(memberOf, data);
}

/** For formats whose values are all text, and for a number or a flag that was put in quotes. */
function valueOfText(written: string): unknown {
  const text = written.trim().replace(/^(["'])(.*)\1$/, "$2");
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** One sentence for each key of `data` that `keys` lacks, since a slip in one would silently give another style. */
export function unknownKeysIn(keys: Readonly<Record<string, Key>>, data: unknown): string[] {
  const known = Object.keys(keys);
  const pathsIn = (table: unknown, prefix: string): string[] =>
    Object.entries(isRecord(table) ? table : {}).flatMap(([name, value]) =>
      isRecord(value) && prefix === "" ? pathsIn(value, `${name}.`) : prefix + name,
    );
  const lastName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
  return pathsIn(data, "")
    .filter((path) => !known.includes(path) && path !== "$schema")
    .map((path) => {
      const meant = nearest(path, known) ?? known.find((other) => lastName(other) === lastName(path));
      return `There is no option \`${path}\`, so it has no effect.${didYouMean(meant)}`;
    });
}

function memberOf(table: unknown, name: string): unknown {
  return typeof table === "object" && table !== null ? (table as Record<string, unknown>)[name] : undefined;
}
