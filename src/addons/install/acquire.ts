/** Brings one addon's files within reach, and says exactly which version they are. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { AddonError } from "../errors.ts";
import { addonRoot, type PinnedSource } from "../pins.ts";
import { download } from "../sources/download.ts";
import { GitSnapshot, latestRelease } from "../sources/git.ts";
import { findRock, treeOf } from "../sources/rocks.ts";
import { isRemote, type Location } from "../sources/source.ts";
import { isHttpUrl, type Transfer, withoutCredentials } from "../sources/transfer.ts";
import { unpackZip } from "../sources/zip.ts";
import type { Staging } from "./staging.ts";

export interface Acquired {
  readonly source: PinnedSource;
  /** Where the files can be read now: in staging, unless the addon is used where it lies. */
  readonly root: string;
}

/** `folder` holds the pin file; local paths are pinned relative to it. */
export async function acquire(
  location: Location,
  folder: string,
  staging: Staging,
  transfer: Transfer,
): Promise<Acquired> {
  switch (location.kind) {
    case "folder":
      if (!existsSync(location.path)) throw new AddonError(`${location.path} does not exist.`);
      return { source: { kind: "folder", path: portable(location.path, folder) }, root: location.path };
    case "rock": {
      const { version, path } = findRock(location.rock, location.version, location.tree, folder);
      return { source: { kind: "rock", rock: location.rock, version, path: portable(path, folder) }, root: path };
    }
    case "git": {
      const { url, ref } = location;
      // The pin keeps no `ref` for a release that we chose, so that an update looks for a later one.
      const wanted = location.commit ?? ref ?? (await latestRelease(url, await staging.scratch(), transfer));
      const snapshot = await GitSnapshot.fetch(url, wanted, await staging.scratch(), transfer);
      const root = await staging.scratch();
      await unpackZip(await snapshot.archive(), root, withoutCredentials(url), transfer.signal);
      return { source: { kind: "git", url: portable(url, folder), ref, commit: snapshot.commit }, root };
    }
    case "zip": {
      const { url } = location;
      const archive = isHttpUrl(url) ? await download(url, transfer) : await readFile(url);
      const sha256 = createHash("sha256").update(archive).digest("hex");
      if (location.sha256 && location.sha256 !== sha256) {
        throw new AddonError(`${url} has changed: its SHA-256 is ${sha256}, not ${location.sha256}.`);
      }
      const root = await staging.scratch();
      await unpackZip(archive, root, url, transfer.signal);
      return { source: { kind: "zip", url: portable(url, folder), sha256 }, root: await unwrapped(root) };
    }
  }
}

/** The location of exactly the pinned version. */
export function pinnedLocation(source: PinnedSource, folder: string): Location {
  switch (source.kind) {
    case "folder":
      return { kind: "folder", path: resolve(folder, source.path) };
    case "rock":
      return { kind: "rock", rock: source.rock, version: source.version, tree: treeOf(resolve(folder, source.path)) };
    default:
      return { ...source, url: isRemote(source.url) ? source.url : resolve(folder, source.url) };
  }
}

/** The location of whatever the pinned source offers now. */
export function latestLocation(source: PinnedSource, folder: string): Location {
  const location = pinnedLocation(source, folder);
  if (location.kind === "git") return { ...location, commit: undefined };
  if (location.kind === "zip") return { ...location, sha256: undefined };
  return location.kind === "rock" ? { ...location, version: undefined } : location;
}

/** Has a download moved into the store when the installation succeeds. */
export function keep(name: string, { source, root }: Acquired, folder: string, staging: Staging): void {
  const target = addonRoot(name, source, folder);
  if (!existsSync(target)) staging.schedule(root, target);
}

/** An address as the pin file holds it: the same on a colleague's machine where that is possible. */
function portable(address: string, folder: string): string {
  if (!isAbsolute(address)) return withoutCredentials(address);
  const path = relative(folder, address).split(sep);
  // The project's own folders and its siblings move with it; anything further away does not.
  return path[1] === ".." ? address : path.join("/") || ".";
}

/** Release archives usually wrap the addon in one folder. */
async function unwrapped(root: string): Promise<string> {
  const entries = (await readdir(root, { withFileTypes: true })).filter(({ name }) => name !== "__MACOSX");
  const [only] = entries;
  return entries.length === 1 && only?.isDirectory() && only.name !== "library" ? join(root, only.name) : root;
}
