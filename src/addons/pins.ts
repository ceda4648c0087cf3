/**
 * The pin file: which addons a project uses, at exactly which version, and what each contributes.
 *
 * It arrives with the repository, so it is untrusted: names and digests become paths in the store
 * and are checked here, once. It repeats what the addon's manifest says, so that start-up reads one
 * small file and runs no Lua, and so that a review of the project shows what an addon changes.
 */
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { asString, asStrings, isRecord, type JsonObject } from "../config/json-values.ts";
import { AddonError, codeOf, reasonOf } from "./errors.ts";
import { storeFolder } from "./user-folder.ts";

export const PIN_FILE = ".perilune-addons.json";
const FORMAT_VERSION = 1;

export type PinnedSource =
  | { readonly kind: "git"; readonly url: string; readonly ref?: string; readonly commit: string }
  | { readonly kind: "zip"; readonly url: string; readonly sha256: string }
  | { readonly kind: "folder"; readonly path: string }
  | { readonly kind: "rock"; readonly rock: string; readonly version: string; readonly path: string };

export interface Pin {
  readonly source: PinnedSource;
  /** The name under which the registry was asked for it; `update` asks again. */
  readonly registryName?: string;
  /** False for an addon that is here only because another needs it. */
  readonly direct: boolean;
  readonly dependencies: readonly string[];
  /** The folder of definitions and the plugin, relative to the addon. */
  readonly library?: string;
  readonly plugin?: string;
  readonly settings: JsonObject;
}

export type Pins = Map<string, Pin>;

/** Safe as one path segment and as an argument: no separator, and no leading dot or dash. */
export function isAddonName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]{0,99}$/u.test(name);
}

function isCommit(text: string): boolean {
  return /^[0-9a-f]{40}$/.test(text);
}

/** The pinned name that `name` stands for. Letter case is ignored, as some file systems ignore it. */
export function findPinned(pins: Pins, name: string): string | undefined {
  const wanted = name.toLowerCase();
  return [...pins.keys()].find((pinned) => pinned.toLowerCase() === wanted);
}

/** Where a pinned addon's files are, or will be once it is installed. */
export function addonRoot(name: string, source: PinnedSource, folder: string): string {
  if (source.kind === "folder" || source.kind === "rock") return resolve(folder, source.path);
  const digest = source.kind === "git" ? source.commit : source.sha256;
  return join(storeFolder(), `${name}-${digest.slice(0, 24)}`);
}

/** The pins of a folder; none if it has no pin file. Throws if the file cannot be understood. */
export function readPins(folder: string): Pins {
  const file = join(folder, PIN_FILE);
  try {
    return parsePins(JSON.parse(new TextDecoder().decode(readFileSync(file))));
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return new Map();
    throw new AddonError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
}

export function formatPins(pins: Pins): string {
  const addons = Object.fromEntries([...pins].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, addons }, null, 2)}\n`;
}

function parsePins(json: unknown): Pins {
  if (!isRecord(json) || typeof json.formatVersion !== "number") throw new Error('it has no "formatVersion"');
  if (json.formatVersion !== FORMAT_VERSION) {
    throw new Error(`it has format version ${json.formatVersion}, which needs a newer Perilune`);
  }
  if (!isRecord(json.addons)) throw new Error('"addons" must be an object');
  return new Map(Object.entries(json.addons).map(([name, entry]) => [name, parsePin(name, entry)]));
}

function parsePin(name: string, entry: unknown): Pin {
  if (!isAddonName(name)) throw new Error(`${JSON.stringify(name)} is not a valid addon name`);
  const source = isRecord(entry) && isRecord(entry.source) ? parseSource(entry.source) : undefined;
  if (!isRecord(entry) || !source) throw new Error(`the "source" of ${name} is incomplete or malformed`);
  return {
    source,
    registryName: asString(entry.registryName),
    direct: entry.direct !== false,
    dependencies: asStrings(entry.dependencies),
    library: asString(entry.library),
    plugin: asString(entry.plugin),
    settings: isRecord(entry.settings) ? entry.settings : {},
  };
}

function parseSource(source: JsonObject): PinnedSource | undefined {
  const { kind } = source;
  const [url, ref, commit, sha256, path, rock, version] = "url ref commit sha256 path rock version"
    .split(" ")
    .map((field) => asString(source[field]));
  if (kind === "git" && url && commit && isCommit(commit)) return { kind, url, ref, commit };
  if (kind === "zip" && url && sha256 && /^[0-9a-f]{64}$/.test(sha256)) return { kind, url, sha256 };
  if (kind === "folder" && path) return { kind, path };
  if (kind === "rock" && rock && version && path) return { kind, rock, version, path };
  return undefined;
}

/** Where an addon comes from, without its version. */
export function addressOf(source: PinnedSource): string {
  if (source.kind === "rock") return `rock:${source.rock}`;
  return source.kind === "folder" ? source.path : source.url;
}

/** A short form of the pinned version. A folder has none. */
export function versionOf(source: PinnedSource): string | undefined {
  if (source.kind === "git") return source.commit.slice(0, 10);
  if (source.kind === "zip") return source.sha256.slice(0, 10);
  return source.kind === "rock" ? source.version : undefined;
}
