/**
 * One shelf of the cache folder. A file starts with a checksum of the build and of the rest, so one that is damaged or
 * stale reads as absent.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A hash of the source, which the bundler puts in. */
declare const BUILD_HASH: string | undefined;
const BUILD = typeof BUILD_HASH === "string" ? BUILD_HASH : "source";

/** Room for the summaries of about a hundred projects of 300,000 lines, or for the findings of a dozen. */
const MAX_BYTES = 64 * 1024 * 1024;
const CHECKSUM_BYTES = 20;
/** Nothing else in the folder is ever deleted. The second form is what a killed writer leaves. */
const OWN_FILE = /^(?:[\da-f]{40}\.pack|\.perilune-[\da-f]+\.tmp)$/;

export function hashOf(...parts: readonly string[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

function checksumOf(content: Uint8Array): Buffer {
  return createHash("sha1").update(BUILD).update(content).digest();
}

/** The folders that could not be written, of which the user has been told. */
const unwritable = new Set<string>();

export class DiskCache {
  private readonly folder: string;

  constructor(
    private readonly cacheFolder: string,
    shelf: string,
    private readonly onProblem: ((message: string) => void) | undefined,
    private readonly maxBytes: number = MAX_BYTES,
  ) {
    this.folder = join(cacheFolder, shelf);
  }

  read(name: string): Buffer | undefined {
    const path = this.pathOf(name);
    try {
      const stored = readFileSync(path);
      const content = stored.subarray(CHECKSUM_BYTES);
      if (!checksumOf(content).equals(stored.subarray(0, CHECKSUM_BYTES))) return undefined;
      markAsUsed(path);
      return content;
    } catch {
      return undefined;
    }
  }

  /** It is not flushed to the disk, since the checksum tells what a crash has cut short. */
  write(name: string, content: Uint8Array): void {
    if (unwritable.has(this.cacheFolder)) return;
    const temporary = join(this.folder, `.perilune-${hashOf(`${process.pid} ${Math.random()}`)}.tmp`);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(temporary, Buffer.concat([checksumOf(content), content]), { flag: "wx" });
      renameSync(temporary, this.pathOf(name));
      this.prune();
    } catch (error) {
      if (!this.onProblem) return;
      unwritable.add(this.cacheFolder);
      const advice = "Set PERILUNE_CACHE to another folder, or to `off`.";
      this.onProblem(`The cache could not be written: ${(error as Error).message}. ${advice}`);
    }
  }

  private pathOf(name: string): string {
    return join(this.folder, `${hashOf(name)}.pack`);
  }

  /** Keeps the files that were used last. */
  private prune(): void {
    const files = readdirSync(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      const stats = OWN_FILE.test(name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
      return stats ? [{ path, stats }] : [];
    });
    let bytes = 0;
    for (const { path, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      bytes += stats.size;
      if (bytes > this.maxBytes) rmSync(path, { force: true });
    }
  }
}

function markAsUsed(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // A cache that can only be read is still of use.
  }
}
