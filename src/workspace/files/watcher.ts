/**
 * Watches folders for changes, for an editor that cannot.
 *
 * Only folders get a watcher, since the system reports a folder's files too and has few watchers to give.
 */
import type { Stats } from "node:fs";
import type { FSWatcher } from "chokidar";
import { normalizePath } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";

export interface WatchOptions {
  readonly roots: readonly string[];
  /** Whether to enter a folder below a root. */
  readonly enters: (folder: string) => boolean;
  /** What changed after this time, but before the watchers stood, is reported too. */
  readonly since: number;
  /** Files and folders that may have been created, changed or deleted. */
  readonly onChanges: (paths: string[]) => void;
  readonly onError: (error: NodeJS.ErrnoException) => void;
}

/** A checkout changes many files at once, and a save may be a deletion and a creation. */
const BATCH_MS = 40;

export class Watcher {
  private readonly started: Promise<FSWatcher>;
  private readonly changed = new Set<string>();
  private batch: NodeJS.Timeout | undefined;
  private isScanning = true;
  private isClosed = false;

  constructor(private readonly options: WatchOptions) {
    this.started = this.start();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.batch);
    await (await this.started).close();
  }

  private async start(): Promise<FSWatcher> {
    const { watch } = await import("chokidar");
    const ignored = (path: string, stats?: Stats): boolean => stats !== undefined && this.skips(path, stats);
    return watch([...this.options.roots], { ignored, ignoreInitial: true, ignorePermissionErrors: true })
      .on("raw", (event, name, details) => {
        const path = normalizePath(name ?? "", (details as { watchedPath: string }).watchedPath);
        // Some systems call it a change of a folder when a file in it is written.
        if (event === "rename" || !isFolder(path)) this.report(path);
      })
      .on("addDir", (path) => this.report(normalizePath(path)))
      .on("ready", () => (this.isScanning = false))
      .on("error", (error) => this.options.onError(error as NodeJS.ErrnoException));
  }

  private skips(given: string, stats: Stats): boolean {
    const { roots, enters, since } = this.options;
    const path = normalizePath(given);
    // A time in the future would be reported by every new watcher.
    if (this.isScanning && since <= stats.mtimeMs && stats.mtimeMs <= Date.now()) this.report(path);
    const mayBeFolder = stats.isDirectory() || (stats.isSymbolicLink() && isFolder(path));
    return !mayBeFolder || !(roots.includes(path) || enters(path));
  }

  private report(path: string): void {
    if (this.isClosed) return;
    this.changed.add(path);
    this.batch ??= setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.batch = undefined;
      this.options.onChanges(paths);
    }, BATCH_MS);
  }
}
