/** Reads settings from plain data in either dialect, where nesting and dotted keys mix freely and `Lua.` is optional. */
import { ALIASES, type Flavour, impliesJitExtensions, SYNONYMS, spellingOf } from "./aliases.ts";
import { INERT_SETTINGS } from "./inert.ts";
import { isRecord } from "./json-values.ts";
import { combine } from "./layers.ts";
import { SETTING_TYPES } from "./schema.ts";
import type { FlatSettings, SettingKey } from "./settings.ts";
import { didYouMean, nearest } from "./suggest.ts";
import { type Complain, type ValuePath, validate } from "./validate.ts";

export interface Fault {
  readonly path: ValuePath;
  /** Whether the key at that path is wrong, rather than its value. */
  readonly isInKey: boolean;
  readonly message: string;
}

export interface Reading {
  readonly values: FlatSettings;
  /** Where each setting was written. */
  readonly paths: ReadonlyMap<SettingKey, ValuePath>;
  readonly assumed: readonly SettingKey[];
  readonly faults: readonly Fault[];
}

const PREFIX = /^(Lua|emmylua|perilune)(\.|$)/i;
const LIVE_KEYS: readonly string[] = [...SETTING_TYPES.keys(), ...ALIASES.keys()];
const ALL_KEYS: readonly string[] = [...LIVE_KEYS, ...INERT_SETTINGS.keys()];
const SECTIONS: ReadonlySet<string> = new Set(ALL_KEYS.flatMap((key) => key.match(/^\w+(?=\.)/) ?? []));

export function readValue(document: unknown, flavour: Flavour): Reading {
  const reader = new Reader(flavour);
  reader.read("", document, []);
  return reader.finish();
}

class Reader {
  private readonly values: Partial<Record<SettingKey, unknown>> = {};
  private readonly paths = new Map<SettingKey, ValuePath>();
  private readonly faults: Fault[] = [];
  private writtenVersion: unknown;

  constructor(private readonly flavour: Flavour) {}

  finish(): Reading {
    const key = "runtime.enableLuaJITExtensions";
    const isImplied = !(key in this.values) && impliesJitExtensions(this.writtenVersion, this.flavour);
    if (isImplied) this.values[key] = true;
    // Plain `LuaJIT` says nothing of extensions to someone who does not know EmmyLua's reading of it.
    const assumed = isImplied && spellingOf(this.writtenVersion) === "luajit" ? ([key] as const) : [];
    return { values: this.values as FlatSettings, paths: this.paths, assumed, faults: this.faults };
  }

  read(key: string, value: unknown, path: ValuePath): void {
    // Editors send null for what is not set.
    if (value === null || value === undefined || INERT_SETTINGS.has(key)) return;
    if (isSettingKey(key)) this.readSetting(key, value, path);
    else if (ALIASES.has(key)) this.readAlias(key, value, path);
    else if (key === "" || SECTIONS.has(key)) this.readSection(key, value, path);
    else this.readUnknown(key, value, path);
  }

  private readSection(section: string, value: unknown, path: ValuePath): void {
    if (isRecord(value)) {
      for (const [name, entry] of Object.entries(value)) {
        // `$schema`, and the keys with which people write comments in strict JSON.
        if (/^(\$|\/\/|#|_comment)/.test(name)) continue;
        this.read(section === "" ? name.replace(PREFIX, "") : `${section}.${name}`, entry, [...path, name]);
      }
    } else if (!Array.isArray(value) || value.length > 0) {
      const example = LIVE_KEYS.find((key) => key.startsWith(section)) ?? LIVE_KEYS[0];
      const subject = section === "" ? "Settings" : `\`${section}\` is a section, and`;
      this.faults.push({
        path,
        isInKey: false,
        message: `${subject} must be an object with keys like \`${example}\`.`,
      });
    }
  }

  private readSetting(key: SettingKey, written: unknown, path: ValuePath): void {
    if (key === "runtime.version") this.writtenVersion = written;
    const synonym = SYNONYMS.get(key)?.find(([other]) => spellingOf(other) === spellingOf(written));
    const type = SETTING_TYPES.get(key)!.def.innerType;
    this.set(key, validate(type, synonym ? synonym[1] : written, path, this.complainOf(key)), path);
  }

  private readAlias(key: string, written: unknown, path: ValuePath): void {
    const { target, type, translate } = ALIASES.get(key)!;
    const value = validate(type, written, path, this.complainOf(key));
    if (value !== undefined) this.set(target, translate(value as never), path);
  }

  private readUnknown(key: string, value: unknown, path: ValuePath): void {
    // A dot may reach into a map: `diagnostics.severity.unused-local`.
    const [, owner = "", entry = ""] = /^(\w+\.\w+)\.(.+)$/.exec(key) ?? [];
    const type = isSettingKey(owner) ? SETTING_TYPES.get(owner)!.def.innerType : undefined;
    if (type?.def.type === "record") {
      const complain = this.complainOf(key);
      const map = validate(type, { [entry]: value }, path, (_, complaint) => complain(path, complaint));
      this.set(owner as SettingKey, map, path);
    } else {
      const message = `There is no setting \`${key}\`.${didYouMean(intendedKey(key))}`;
      this.faults.push({ path, isInKey: true, message });
    }
  }

  private set(key: SettingKey, value: unknown, path: ValuePath): void {
    if (value === undefined) return;
    this.values[key] = combine(this.values[key], value);
    this.paths.set(key, path);
  }

  private complainOf(key: string): Complain {
    return (path, complaint) => this.faults.push({ path, isInKey: false, message: `\`${key}\` ${complaint}` });
  }
}

function isSettingKey(key: string): key is SettingKey {
  return SETTING_TYPES.has(key as SettingKey);
}

/** A slip in the spelling, or else the right name in the wrong section. */
function intendedKey(key: string): string | undefined {
  const name = key.slice(key.lastIndexOf("."));
  const namesakes = LIVE_KEYS.filter((known) => known.endsWith(name.startsWith(".") ? name : `.${key}`));
  return nearest(key, [...ALL_KEYS, ...SECTIONS]) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}
