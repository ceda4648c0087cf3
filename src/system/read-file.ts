/** Reads a source or settings file from disk. Whatever goes wrong concerns that file alone, so nothing is thrown. */
import { readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import type { Settings } from "../config/settings.ts";
import { type Decoded, decode, type Refusal } from "./encoding.ts";
import { memoryRefusal } from "./memory-limit.ts";
import { normalizePath } from "./paths.ts";

/** Half of the longest string that V8 can hold, whatever the settings say. */
const MAX_KILOBYTES = 256 * 1024;

export function readSource(path: string, { runtime, workspace }: Settings): Decoded | Refusal {
  const limit = Math.min(workspace.preloadFileSize, MAX_KILOBYTES);
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return { refusal: "unreadable", message: "it is not a regular file" };
    const kilobytes = Math.ceil(stats.size / 1024);
    if (kilobytes > limit) {
      const source = limit < MAX_KILOBYTES ? " (`workspace.preloadFileSize`)" : "";
      return { refusal: "too-large", message: `it has ${kilobytes} kB, and the limit is ${limit} kB${source}` };
    }
    const content = decode(readFileSync(path), runtime.fileEncoding);
    return ("text" in content && memoryRefusal(content.text)) || content;
  } catch (error) {
    return refusalOf(error);
  }
}

/** Empty for whatever cannot be read. */
export function bytesOf(path: string): Buffer {
  try {
    return isFile(path) ? readFileSync(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

export function refusalOf(error: unknown): Refusal {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  if (code === "ENOENT" || code === "ENOTDIR") return { refusal: "missing", message: "it does not exist" };
  if (code === "EACCES" || code === "EPERM") return { refusal: "unreadable", message: "you may not read it" };
  if (code === "ELOOP") return { refusal: "unreadable", message: "it is a loop of symbolic links" };
  return { refusal: "unreadable", message };
}

/** Follows links. Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** Undefined for a dangling link or a loop of links. */
export function realPathOf(path: string): string | undefined {
  try {
    return normalizePath(realpathSync.native(path));
  } catch {
    return undefined;
  }
}
