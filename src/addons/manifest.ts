/** What an addon's folder says about itself, gathered from every file in which addons say it. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { JsonDocument } from "../config/json-document.ts";
import { asString, asStrings, isRecord, type JsonObject } from "../config/json-values.ts";
import { DEFAULT_SETTINGS } from "../config/settings.ts";
import { createSandbox, SandboxError } from "../system/lua/sandbox.ts";
import { type LuaValue, stringsOf } from "../system/lua/value.ts";
import { isFile, isFolder, readSource } from "../system/read-file.ts";
import { AddonError } from "./errors.ts";
import { changesOf, type SettingChange, withoutLuaPrefix } from "./settings/changes.ts";
import { isInstalledRock } from "./sources/rocks.ts";

export interface Manifest {
  /** From `addon.json`: what other addons call it. */
  readonly name?: string;
  /** From `config.json`: what a prompt calls it. */
  readonly title?: string;
  /** Lua patterns that suggest this addon, for the text and for the path of a file. */
  readonly words: readonly string[];
  readonly files: readonly string[];
  readonly changes: readonly SettingChange[];
  /** Sources, as `perilune addon add` takes them. */
  readonly dependencies: readonly { readonly source: string; readonly name?: string }[];
  /** The rocks that its rockspec depends on, of which some may be addons. */
  readonly rocks: readonly { readonly name: string; readonly constraints: string }[];
  /** Relative to the addon's folder. */
  readonly library?: string;
  readonly plugin?: string;
}

const MANIFEST_FILES = ["addon.json", "settings.json", "config.json", "config.lua"];

/** Whether the folder is laid out as an addon, rather than being a bare folder of Lua files. */
export function hasAddonLayout(root: string): boolean {
  return isFolder(join(root, "library")) || [...MANIFEST_FILES, "plugin.lua"].some((name) => isFile(join(root, name)));
}

/** Throws if a file is malformed. `label` stands for the folder in that message. */
export async function readManifest(root: string, label: string): Promise<Manifest> {
  const reader = new FolderReader(root, label);
  const names = readdirSync(root).sort();
  const addon = reader.json("addon.json") ?? {};
  const config = reader.json("config.json") ?? (await reader.lua("config.lua")) ?? {};
  const settings = reader.json("settings.json");
  const isRock = names.includes("rock_manifest") || isInstalledRock(root);
  const rockspecName = isRock ? names.find((name) => name.endsWith(".rockspec")) : undefined;
  const rockspec = (rockspecName ? await reader.lua(rockspecName) : undefined) ?? {};
  const build = isRecord(rockspec.build) ? rockspec.build : {};
  const plugin = names.includes("plugin.lua") ? "plugin.lua" : undefined;
  return {
    name: asString(addon.name),
    title: asString(config.name),
    words: asStrings(config.words ?? addon.words),
    files: asStrings(config.files ?? addon.files),
    changes: [
      ...(Array.isArray(config.configs) ? config.configs.flatMap(recordedChange) : []),
      ...[config.settings, addon.settings, build.settings, settings?.settings ?? settings]
        .filter(isRecord)
        .flatMap((object) => changesOf(object)),
      // Addons name their own plugin by a path in VS Code's storage; we know where it really is.
    ].filter(({ key }) => !(plugin && key === "runtime.plugin")),
    dependencies: dependenciesOf(addon.dependencies),
    rocks: stringsOf(rockspec.dependencies as LuaValue).flatMap(rockOf),
    library: ["library", "types"].find((name) => isFolder(join(root, name))) ?? (isBare(root) ? "." : undefined),
    plugin,
  };
}

/** An entry such as `someone/other-types ~> 0.8`. Lua itself is no rock. */
function rockOf(dependency: string): Manifest["rocks"] {
  const [, written, constraints = ""] = /^\s*(?:[\w.-]+\/)?(\w[\w.-]*)(.*)$/.exec(dependency) ?? [];
  const name = written?.toLowerCase();
  return name === undefined || name === "lua" || name === "luajit" ? [] : [{ name, constraints }];
}

/** Definitions with no `library/` around them. */
function isBare(root: string): boolean {
  if (isFile(join(root, "plugin.lua"))) return false;
  const holdsLua = (folder: string): boolean =>
    readdirSync(folder, { withFileTypes: true }).some((entry) =>
      entry.isDirectory()
        ? !entry.name.startsWith(".") && holdsLua(join(folder, entry.name))
        : entry.name.endsWith(".lua") && entry.name !== "config.lua",
    );
  return holdsLua(root);
}

/** One record of `configs`, the older form of `settings`. */
function recordedChange(record: unknown): SettingChange[] {
  if (!isRecord(record) || typeof record.key !== "string" || record.value === undefined) return [];
  const { action, prop, value } = record;
  const key = withoutLuaPrefix(record.key);
  if (action === "set" || action === "add") return [{ action, key, value }];
  return action === "prop" && typeof prop === "string" ? [{ action, key, prop, value }] : [];
}

/** A list of sources or of `{ name, url }`, or a map from a name to a source or a version. */
function dependenciesOf(json: unknown): Manifest["dependencies"] {
  if (!isRecord(json) && !Array.isArray(json)) return [];
  return Object.entries(json).flatMap(([key, value]: [string, unknown]) => {
    const record = isRecord(value) ? value : { url: value };
    const name = Array.isArray(json) ? asString(record.name) : key;
    const address = asString(record.url) ?? asString(record.repository);
    const source = name && !/[/:\\]/.test(address ?? "") ? name : address;
    return source ? [{ source, name }] : [];
  });
}

class FolderReader {
  constructor(
    private readonly root: string,
    private readonly label: string,
  ) {}

  json(name: string): JsonObject | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const { value: json = {}, error } = new JsonDocument(text);
    if (error) throw new AddonError(`${name} of ${this.label}, line ${error.range.start.line + 1}: ${error.message}`);
    if (!isRecord(json)) throw this.failure(name, "it must hold an object");
    return json;
  }

  /** The globals that a Lua file sets, and the fields of the table that it returns. */
  async lua(name: string): Promise<JsonObject | undefined> {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const sandbox = await createSandbox();
    try {
      const [result] = sandbox.run(text, name);
      return { ...sandbox.globals(), ...(isRecord(result) ? result : {}) };
    } catch (error) {
      throw error instanceof SandboxError ? this.failure(name, error.message) : error;
    }
  }

  private text(name: string): string | undefined {
    const source = readSource(join(this.root, name), DEFAULT_SETTINGS);
    if ("text" in source) return source.text;
    if (source.refusal === "missing") return undefined;
    throw this.failure(name, source.message);
  }

  private failure(name: string, reason: string): AddonError {
    return new AddonError(`Cannot read ${name} of ${this.label}: ${reason}.`);
  }
}
