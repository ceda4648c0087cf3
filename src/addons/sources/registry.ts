/** Reads a registry of addons: a git repository laid out as LLS-Addons is, or a JSON index. */
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { dirname, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "jsonc-parser";
import { asString, isRecord, type JsonObject } from "../../config/json-values.ts";
import { didYouMean, nearest } from "../../config/suggest.ts";
import { AddonError, reasonOf } from "../errors.ts";
import { isAddonName } from "../pins.ts";
import { download } from "./download.ts";
import { GitSnapshot } from "./git.ts";
import { type Location, parseLocation } from "./source.ts";
import { isHttpUrl, type Transfer, withoutCredentials } from "./transfer.ts";

export const DEFAULT_REGISTRY = "https://github.com/LuaLS/LLS-Addons.git";

export interface RegistryEntry {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly hasPlugin: boolean;
  /** Worked out on demand, so that one bad entry costs only the person who asks for it. */
  locate(): Location;
}

/** `address` is a URL, or a path that starts at `folder`. A repository is fetched into `scratch`. */
export async function readRegistry(
  address: string,
  folder: string,
  scratch: string,
  transfer: Transfer,
): Promise<RegistryEntry[]> {
  const entries = /\.jsonc?(\?|$)/i.test(address)
    ? await readIndex(address, folder, transfer)
    : await readRepository(parseLocation(address, folder), scratch, transfer);
  if (!entries) {
    throw new AddonError(`${withoutCredentials(address)} is not a registry: it has no addons/NAME/info.json.`);
  }
  return entries.filter(({ name }) => isAddonName(name)).sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** The entry called `name`, in any letter case. */
export function findEntry(entries: readonly RegistryEntry[], name: string): RegistryEntry {
  const wanted = name.toLowerCase();
  const entry = entries.find((candidate) => candidate.name.toLowerCase() === wanted);
  if (entry) return entry;
  const names = entries.map((candidate) => candidate.name);
  const similar = nearest(name, names) ?? names.find((candidate) => candidate.toLowerCase().startsWith(wanted));
  const hint = didYouMean(similar) || " See `perilune addon list`.";
  throw new AddonError(`The registry has no addon named ${name}.${hint}`);
}

async function readIndex(address: string, folder: string, transfer: Transfer): Promise<RegistryEntry[]> {
  const isRemote = isHttpUrl(address);
  const path = address.startsWith("file://") ? fileURLToPath(address) : resolve(folder, address);
  const bytes = isRemote
    ? await download(address, transfer)
    : await readFile(path).catch((error: unknown) => {
        throw new AddonError(`Cannot read the registry: ${reasonOf(error)}.`);
      });
  const json: unknown = parse(new TextDecoder().decode(bytes));
  const index = isRecord(json) && "addons" in json ? json.addons : json;
  if (!isRecord(index) && !Array.isArray(index)) throw new AddonError(`${address} is not a JSON index of addons.`);
  return Object.entries(index).flatMap(([key, value]: [string, unknown]) => {
    const info = isRecord(value) ? value : { url: value };
    const name = Array.isArray(index) ? (asString(info.id) ?? asString(info.name)) : key;
    return name ? [entryOf(name, info, () => indexedLocation(name, info, isRemote ? address : dirname(path)))] : [];
  });
}

function indexedLocation(name: string, info: JsonObject, base: string): Location {
  const url = asString(info.url) ?? asString(info.repository);
  if (!url) throw new AddonError(`The registry does not say where ${name} is.`);
  const location = parseLocation(url, base);
  const ref = asString(info.ref);
  if (location.kind === "zip") return { ...location, sha256: asString(info.sha256)?.toLowerCase() };
  if (location.kind === "git" && ref) return { ...location, ref };
  return location.kind === "folder" && ref ? { kind: "git", url: location.path, ref } : location;
}

async function readRepository(
  location: Location,
  scratch: string,
  transfer: Transfer,
): Promise<RegistryEntry[] | undefined> {
  if (location.kind === "git") return readSubmodules(location.url, location.ref, scratch, transfer);
  if (location.kind !== "folder") return undefined;
  const isClone = [".git", ".gitmodules"].every((name) => existsSync(join(location.path, name)));
  return isClone ? readSubmodules(location.path, undefined, scratch, transfer) : readFolders(location.path);
}

/** Each `addons/NAME/module` is a submodule; the commit that it points at is the version to install. */
async function readSubmodules(
  url: string,
  ref: string | undefined,
  scratch: string,
  transfer: Transfer,
): Promise<RegistryEntry[] | undefined> {
  const snapshot = await GitSnapshot.fetch(url, ref, scratch, transfer);
  const tree = new Map((await snapshot.entries()).map((entry) => [entry.path, entry]));
  const infos = [...tree.values()].filter(({ path }) => /^addons\/[^/]+\/info\.json$/.test(path));
  if (infos.length === 0) return undefined;
  const gitmodules = tree.get(".gitmodules");
  const modules = gitmodules ? await snapshot.configuration(gitmodules) : new Map<string, string>();
  const texts = await snapshot.read(infos);
  return infos.map(({ path }, index) => {
    const name = path.split("/")[1]!;
    return entryOf(name, parse(texts[index]!), () => {
      const modulePath = `addons/${name}/module`;
      const pathKey = [...modules].find(([key, value]) => key.endsWith(".path") && value === modulePath)?.[0];
      const moduleUrl = pathKey && modules.get(pathKey.replace(/path$/, "url"));
      if (!moduleUrl) throw new AddonError(`The registry does not say where ${name} is.`);
      return { kind: "git", url: submoduleUrl(moduleUrl, url), commit: tree.get(modulePath)?.id };
    });
  });
}

/** As in git, a submodule's URL may be relative to that of its parent. */
function submoduleUrl(url: string, parent: string): string {
  if (url.startsWith("file://")) return fileURLToPath(url);
  if (!/^\.\.?\//.test(url)) return url;
  if (parent.includes("://")) return new URL(url, parent.replace(/\/?$/, "/")).href;
  return existsSync(parent) ? resolve(parent, url) : posix.join(parent, url);
}

/** A plain folder with the same layout, whose modules are already in place. */
async function readFolders(root: string): Promise<RegistryEntry[] | undefined> {
  const addons = join(root, "addons");
  if (!existsSync(addons)) return undefined;
  const names = (await readdir(addons)).filter((name) => existsSync(join(addons, name, "info.json")));
  return Promise.all(
    names.map(async (name) => {
      const info: unknown = parse(await readFile(join(addons, name, "info.json"), "utf8"));
      return entryOf(name, info, () => parseLocation("module", join(addons, name)));
    }),
  );
}

function entryOf(name: string, json: unknown, locate: () => Location): RegistryEntry {
  const info = isRecord(json) ? json : {};
  return {
    name,
    title: asString(info.name) ?? name,
    description: asString(info.description) ?? "",
    hasPlugin: info.hasPlugin === true,
    locate,
  };
}
