/** The summaries of one load of a project that the main thread need not make: the cache's, and those of workers. */
import { type Program, readingOf, type SummarySource } from "../../index/program.ts";
import { looksSkimmable } from "../../index/skim/skim.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { FileSummary } from "../../index/summary.ts";
import { isFile } from "../../system/read-file.ts";
import { type Resources, workerCount } from "../../system/resources.ts";
import { WorkerPool } from "../../system/worker-pool.ts";
import { fingerprintOf } from "../fingerprints.ts";
import type { Pack, SummaryCache } from "./cache.ts";
import type { SummarySetup } from "./summary.worker.ts";

/** The characters that one thread parses in several times the time that another takes to start and warm up. */
const SHARE = 2_000_000;
/** How many times faster skimming is than parsing. */
const SKIM_SPEED = 4;

/** Writing a file's entry takes as long as summarising so many characters. A large pack waits until it gains more. */
const WRITING_COST = 100;
const SMALL_PACK = 200;

interface Wanted {
  /** The file may have changed by the time that its turn comes. */
  readonly text: string;
  readonly packName: string;
  readonly fingerprint: string;
  readonly cached: FileSummary | undefined;
  /** Its place among those that were not cached. */
  readonly index: number;
}

export class SummarySupply implements SummarySource {
  private readonly wanted = new Map<SourceFile, Wanted>();
  private readonly packs = new Map<string, Pack>();
  private readonly missing: SourceFile[] = [];
  private readonly pool: WorkerPool<SummarySetup, FileSummary> | undefined;

  constructor(
    private readonly db: Program,
    folder: string | undefined,
    resources: Resources,
    private readonly cache: SummaryCache | undefined,
  ) {
    const reading = JSON.stringify(readingOf(db.settings));
    for (const file of db.unsummarized()) {
      const { path, text, placement } = file;
      // The cache and the workers know one dialect, and this file has its own.
      if (placement.trailBytes) continue;
      const packName = `${placement.project || folder} ${reading}`;
      const fingerprint = cache ? fingerprintOf(file) + (placement.provides ?? "") : "";
      const entry = this.packNamed(packName).get(path);
      const cached = entry?.[0] === fingerprint ? entry[1] : undefined;
      this.wanted.set(file, { text, packName, fingerprint, cached, index: this.missing.length });
      if (!cached) this.missing.push(file);
    }
    this.pool = this.startWorkers(resources);
  }

  summaryOf(file: SourceFile): FileSummary | undefined {
    const wanted = this.wanted.get(file);
    return wanted?.text === file.text ? (wanted.cached ?? this.pool?.take(wanted.index)) : undefined;
  }

  close(isDigested: boolean): void {
    this.pool?.stop();
    const { cache, db } = this;
    if (!cache || !isDigested) return;
    const changed = new Map<string, number>();
    for (const file of this.missing) {
      const { text, packName, fingerprint } = this.wanted.get(file)!;
      if (text !== file.text) continue;
      this.packNamed(packName).set(file.path, [fingerprint, file.summary]);
      changed.set(packName, (changed.get(packName) ?? 0) + text.length);
    }
    // A question is waiting for these summaries, and the disk must not delay its answer.
    setImmediate(() => {
      for (const [name, characters] of changed) {
        if (characters < (this.packNamed(name).size - SMALL_PACK) * WRITING_COST) continue;
        // Projects that share a library may each load only a part of it.
        cache.write(name, new Map([...this.packNamed(name)].filter(([path]) => db.file(path) || isFile(path))));
      }
    });
  }

  private packNamed(name: string): Pack {
    if (!this.packs.has(name)) this.packs.set(name, this.cache?.read(name) ?? new Map());
    return this.packs.get(name)!;
  }

  private startWorkers(resources: Resources): WorkerPool<SummarySetup, FileSummary> | undefined {
    const { db, missing } = this;
    const work = missing.reduce((sum, { text }) => sum + text.length / (looksSkimmable(text) ? SKIM_SPEED : 1), 0);
    const workers = Math.min(workerCount(resources, work / SHARE), missing.length);
    if (workers === 0) return undefined;
    const script = new URL("./summary.worker.js", import.meta.url);
    const { onProblem } = resources;
    const pool = new WorkerPool<SummarySetup, FileSummary>({ script, workers, items: missing.length, onProblem });
    const files = missing.map((file) => ({ text: file.text, options: db.modelOptionsOf(file) }));
    pool.begin({ dialect: db.dialect, files });
    return pool;
  }
}
