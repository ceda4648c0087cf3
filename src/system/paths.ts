/**
 * Paths as the whole program spells them: absolute, with forward slashes, a lower-case drive letter, no `.` or `..`
 * and no final slash. Two spellings of a path become one string, so paths compare with `===`.
 */
import { posix } from "node:path";
import { URI } from "vscode-uri";

/** Also as in a URI, and after the `\\?\` of a long path. */
const DRIVE = /^(?:\/|\/\/\?\/)?([a-zA-Z]):(?=\/|$)/;
const NETWORK_SHARE = /^\/\/[^/]+\/[^/]+$/;

/** `path` in our spelling. A relative one starts at `base`, else at the current folder. */
export function normalizePath(path: string, base?: string): string {
  // Elsewhere a backslash is an ordinary letter of a file name, unless the path is plainly a Windows one.
  const slashed = process.platform === "win32" || /^[a-zA-Z]:\\/.test(path) ? path.replaceAll("\\", "/") : path;
  const drive = DRIVE.exec(slashed);
  if (drive) return `${drive[1]!.toLowerCase()}:${posix.resolve("/", slashed.slice(drive[0].length))}`;
  if (!slashed.startsWith("/")) return normalizePath(joinPath(normalizePath(base ?? process.cwd()), slashed));
  return process.platform === "win32" && slashed.startsWith("//") ? networkPath(slashed) : posix.resolve(slashed);
}

/** A URI loses the case of the host's name, so we keep none. */
function networkPath(path: string): string {
  return `/${posix.resolve(path.replace(/^\/\/\?\/UNC/, "")).replace(/^\/[^/]*/, (host) => host.toLowerCase())}`;
}

/** `relative` must already be in our spelling. */
export function joinPath(folder: string, relative: string): string {
  return folder.endsWith("/") ? folder + relative : `${folder}/${relative}`;
}

/** The parent of a root is that root. */
export function parentOf(path: string): string {
  if (path.startsWith("//") && NETWORK_SHARE.test(path)) return path;
  const parent = path.slice(0, path.lastIndexOf("/"));
  return parent === "" || /^[a-z]:$/.test(parent) ? `${parent}/` : parent;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** `path` and each folder above it, nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path);
  return parent === path ? [path] : [path, ...ancestorsOf(parent)];
}

/** The part of `path` below `folder`: empty for the folder itself, undefined for a path outside it. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const prefix = joinPath(folder, "");
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

export function isInside(folder: string, path: string): boolean {
  return pathBelow(folder, path) !== undefined;
}

export function pathToUri(path: string): string {
  return URI.file(path).toString();
}

/** Undefined for a URI that names no file, such as an `untitled:` buffer's. */
export function uriToPath(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  // No file URI has a query or a fragment, but some editors leave these characters of a name unescaped.
  const escaped = uri.replace(/[#?]/g, encodeURIComponent);
  // Java writes a network share with four slashes, and some editors a drive with two.
  const { authority, path } = URI.parse(escaped.replace(/^file:\/{4,}/i, "file://"));
  if (DRIVE.test(authority)) return normalizePath(authority + path);
  return authority && authority !== "localhost" ? networkPath(`/${authority}${path}`) : normalizePath(path);
}

/** The innermost folder that holds all the paths, or that is one of them. There must be at least one. */
export function commonAncestorOf(paths: readonly string[]): string {
  const candidates = [...ancestorsOf(paths[0]!)];
  return candidates.find((folder) => paths.every((path) => isInside(folder, path))) ?? candidates.at(-1)!;
}
