/** Summaries on disk. A pack holds those of one project or library, so a library's are shared by all that use it. */
import type { FileSummary } from "../../index/summary.ts";
import { DiskCache } from "../../system/disk-cache.ts";

/** By path. The fingerprint covers all else that the summary depends on. */
export type Pack = Map<string, readonly [fingerprint: string, summary: FileSummary]>;

export class SummaryCache {
  private readonly disk: DiskCache;

  constructor(cacheFolder: string, onProblem: (message: string) => void, maxBytes?: number) {
    this.disk = new DiskCache(cacheFolder, "summaries", onProblem, maxBytes);
  }

  read(name: string): Pack {
    return new Map(JSON.parse(this.disk.read(name)?.toString() ?? "[]"));
  }

  write(name: string, pack: Pack): void {
    this.disk.write(name, Buffer.from(JSON.stringify([...pack])));
  }
}
