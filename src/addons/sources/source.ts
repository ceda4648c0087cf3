/** Where an addon comes from, as a user, a registry or a dependency names it, before a version is chosen. */
import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { AddonError } from "../errors.ts";
import { isAddonName } from "../pins.ts";
import { isHttpUrl } from "./transfer.ts";

/** A source that needs no registry to be found. Local paths are absolute. */
export type Location =
  | { readonly kind: "git"; readonly url: string; readonly ref?: string; readonly commit?: string }
  | { readonly kind: "zip"; readonly url: string; readonly sha256?: string }
  | { readonly kind: "folder"; readonly path: string }
  | { readonly kind: "rock"; readonly rock: string; readonly version?: string; readonly tree?: string };

export type Source = Location | { readonly kind: "registry"; readonly name: string };

/** Reads a source. A relative one starts at `base`, which is a folder or the URL of a document. */
export function parseSource(text: string, base: string): Source {
  if (text === "" || /^-|\p{Cc}|^\w+::/u.test(text)) throw notASource(text);
  const rock = /^rock:([^@]+)(?:@(.+))?$/.exec(text);
  if (rock) {
    if (!isAddonName(rock[1]!)) throw notASource(text);
    return { kind: "rock", rock: rock[1]!, version: rock[2] };
  }
  if (isAddonName(text) && !/\.(zip|git)$/i.test(text)) return { kind: "registry", name: text };
  return parseLocation(text, base);
}

/** Like `parseSource`, for text that can only be a URL or a path. */
export function parseLocation(text: string, base: string): Location {
  const isGit = text.startsWith("git+");
  const bare = isGit ? text.slice("git+".length) : text;
  if (bare.startsWith("file://")) {
    const [url, ref] = splitRef(bare);
    const path = fileURLToPath(url);
    return localLocation(path, ref, isGit || existsSync(join(path, ".git")));
  }
  if (isRemote(bare)) return remoteLocation(bare, isGit);
  if (/^\w{2,}:\/\//.test(bare)) throw notASource(text);
  if (isHttpUrl(base)) return remoteLocation(new URL(bare, base).href, isGit);
  const absolute = (path: string): string => resolve(base, path.replace(/^~(?=[\\/]|$)/, homedir()));
  // A folder's name may itself contain `#`.
  const [path, ref] = existsSync(absolute(bare)) ? [bare] : splitRef(bare);
  return localLocation(absolute(path), ref, isGit);
}

/** True for a URL, or for git's `user@host:path`. */
export function isRemote(text: string): boolean {
  return /^(https?|ssh|git):\/\/|^[\w.][\w.-]*@\w[\w.-]*:/i.test(text);
}

function remoteLocation(text: string, isGit: boolean): Location {
  const [url, ref] = splitRef(text);
  if (!isHttpUrl(url)) return { kind: "git", url, ref };
  if (!URL.canParse(url)) throw notASource(text);
  const isZip = !isGit && /\.zip$|\/(zipball|zip)\//i.test(new URL(url).pathname);
  return isZip ? { kind: "zip", url } : { kind: "git", url, ref };
}

function localLocation(path: string, ref: string | undefined, isGit: boolean): Location {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new AddonError(`${path} does not exist.`);
  if (!stats.isDirectory()) return { kind: "zip", url: path };
  const isBare = existsSync(join(path, "HEAD")) && existsSync(join(path, "objects"));
  return isGit || isBare || ref !== undefined ? { kind: "git", url: path, ref } : { kind: "folder", path };
}

function splitRef(text: string): [location: string, ref?: string] {
  const hash = text.lastIndexOf("#");
  return hash < 0 ? [text] : [text.slice(0, hash), text.slice(hash + 1) || undefined];
}

function notASource(text: string): AddonError {
  return new AddonError(`${JSON.stringify(text)} is not an addon's name, a git or zip URL, a folder or rock:NAME.`);
}

/** The name that a source suggests: that of its repository, archive, folder or rock. */
export function defaultName(source: Source): string {
  if (source.kind === "registry") return source.name;
  if (source.kind === "rock") return source.rock.replace(/^(lls-addon|luacats)-(?=.)/, "");
  const location = source.kind === "folder" ? source.path : source.url;
  if (isAbsolute(location) && basename(location) === "module") return toName(basename(dirname(location)));
  // A forge names an archive after its tag or asset; the repository comes before these words.
  const path = location.replace(/\?.*|(?<=:\/\/.*\/.*\/.*)\/(-\/)?(archive|releases|zipball|zip)\/.*/g, "");
  const last = path.split(/[\\/:]/).findLast((segment) => segment !== "" && segment !== ".git") ?? "";
  return toName(last.replace(/([-_]v?\d+(\.\d+)+)?\.zip$|\.git$/i, ""));
}

function toName(text: string): string {
  return text.replace(/[^\p{L}\p{N}_.+-]+/gu, "-").replace(/^[.+-]+/, "") || "addon";
}
