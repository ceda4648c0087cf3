/**
 * Summaries on disk. A pack holds those of one project or library, so a library's are shared by all that use it.
 *
 * A pack's first line is a checksum of the build and of the rest, so one that is damaged or stale reads as empty.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import type { FileSummary } from "../../index/summary.ts";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { statOf } from "../../system/read-file.ts";

/** By path. The fingerprint covers all else that the summary depends on. */
export type Pack = Map<string, readonly [fingerprint: string, summary: FileSummary]>;

/** A hash of the code that makes summaries, which the bundler puts in. */
declare const SUMMARY_BUILD: string | undefined;
const BUILD = typeof SUMMARY_BUILD === "string" ? SUMMARY_BUILD : "source";

/** Room for about a hundred projects of 300,000 lines. */
const MAX_BYTES = 64 * 1024 * 1024;
/** Nothing else in the folder is ever deleted. The second form is what a killed writer leaves. */
const OWN_FILE = /^(?:[\da-f]{40}\.pack|\.perilune-[\da-f]+\.tmp)$/;

export function hashOf(...parts: readonly string[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

export class SummaryCache {
  private readonly folder: string;
  private isWritable = true;

  constructor(
    cacheFolder: string,
    private readonly onProblem: (message: string) => void,
    private readonly maxBytes: number = MAX_BYTES,
  ) {
    this.folder = join(cacheFolder, "summaries");
  }

  read(name: string): Pack {
    const path = this.pathOf(name);
    try {
      const content = readFileSync(path, "utf8");
      const body = content.slice(content.indexOf("\n") + 1);
      if (!content.startsWith(`${hashOf(BUILD, body)}\n`)) return new Map();
      markAsUsed(path);
      return new Map(JSON.parse(body));
    } catch {
      return new Map();
    }
  }

  write(name: string, pack: Pack): void {
    if (!this.isWritable) return;
    const body = JSON.stringify([...pack]);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileAtomically(this.pathOf(name), `${hashOf(BUILD, body)}\n${body}`);
      this.prune();
    } catch (error) {
      this.isWritable = false;
      const advice = "Set PERILUNE_CACHE to another folder, or to `off`.";
      this.onProblem(`The cache could not be written: ${(error as Error).message}. ${advice}`);
    }
  }

  private pathOf(name: string): string {
    return join(this.folder, `${hashOf(name)}.pack`);
  }

  /** Keeps the packs that were used last. */
  private prune(): void {
    const files = readdirSync(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      const stats = OWN_FILE.test(name) ? statOf(path) : undefined;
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
