/**
 * Watches folders for changes, for an editor that cannot.
 *
 * Only folders get a watcher, since the system reports a folder's files too and has few watchers to give.
 *
 * A system's watcher follows its folder, not the path, and takes time to set up. So whenever a folder appears or is
 * replaced, all are watched anew; and once the watchers stand, the time without them is made up from the files' dates.
 */
import type { Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import type { FSWatcher } from "chokidar";
import { joinPath, normalizePath } from "../../system/paths.ts";
import { isFolder, statOf } from "../../system/read-file.ts";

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

/** One set of the system's watchers. */
interface Round {
  readonly watchers: Promise<FSWatcher>;
  readonly entered: Set<string>;
  readonly skipped: Set<string>;
}

/** A checkout changes many files at once, and a save may be a deletion and a creation. */
const BATCH_MS = 40;
/** Nothing watches the folders above a root, and any of them may be moved. */
const ROOT_CHECK_MS = 1000;
/** A file's date comes from a coarser clock than ours. */
const CLOCK_SLACK_MS = 20;

/** Tells a folder from another that takes its path. Undefined if there is no folder. */
export function identityOf(folder: string): string | undefined {
  const stats = statOf(folder);
  // The number of a deleted folder is soon given to a new one.
  return stats?.isDirectory() ? `${stats.dev} ${stats.ino} ${stats.birthtimeMs}` : undefined;
}

export class Watcher {
  private roots: readonly string[];
  private round: Round | undefined;
  /** Changes from this time on may have gone unreported. Undefined while none can have. */
  private blindSince: number | undefined;
  /** Of the folders that a round has found, or was started for. */
  private readonly identities = new Map<string, string | undefined>();
  private readonly changed = new Set<string>();
  private batch: NodeJS.Timeout | undefined;
  private readonly rootCheck = setInterval(() => this.checkRoots(), ROOT_CHECK_MS);

  constructor(private readonly options: WatchOptions) {
    this.roots = options.roots;
    this.watchAnew(options.since);
  }

  /** Follows a change to the roots or to the answers of `enters`. `since` is when the new files were read. */
  update(roots: readonly string[], since: number): void {
    if (!this.round) return;
    const { entered, skipped } = this.round;
    const isSame =
      isDeepStrictEqual(roots, this.roots) &&
      [...entered].every((folder) => this.enters(folder)) &&
      ![...skipped].some((folder) => this.enters(folder));
    this.roots = roots;
    if (!isSame) this.watchAnew(since);
  }

  async close(): Promise<void> {
    const { round } = this;
    this.round = undefined;
    clearTimeout(this.batch);
    clearInterval(this.rootCheck);
    await (await round?.watchers)?.close();
  }

  private watchAnew(since: number): void {
    this.blindSince = Math.min(since, this.blindSince ?? since);
    const previous = this.round;
    const start = async (): Promise<FSWatcher> => {
      // chokidar would hand the old watcher of a path to the new round.
      await (await previous?.watchers)?.close();
      const { watch } = await import("chokidar");
      const ignored = (path: string, stats?: Stats): boolean => stats !== undefined && this.skips(round, path, stats);
      return watch([...this.roots], { ignored, ignoreInitial: true, ignorePermissionErrors: true })
        .on("raw", (event, name, details) => {
          const path = normalizePath(name ?? "", (details as { watchedPath: string }).watchedPath);
          // Some systems call it a change of a folder when a file in it is written.
          if (event === "rename" || !isFolder(path)) this.notice(path);
        })
        .on("ready", () => void this.catchUp(round))
        .on("error", (error) => this.options.onError(error as NodeJS.ErrnoException));
    };
    for (const root of this.roots) this.identities.set(root, identityOf(root));
    const round: Round = { watchers: start(), entered: new Set(this.roots), skipped: new Set() };
    this.round = round;
  }

  private enters(folder: string): boolean {
    return this.roots.includes(folder) || this.options.enters(folder);
  }

  private skips({ entered, skipped }: Round, given: string, stats: Stats): boolean {
    const path = normalizePath(given);
    if (!stats.isDirectory() && !(stats.isSymbolicLink() && isFolder(path))) return true;
    if (entered.has(path)) return false;
    (this.enters(path) ? entered : skipped).add(path);
    if (this.blindSince !== undefined) this.identities.set(path, identityOf(path));
    return !entered.has(path);
  }

  private async catchUp(round: Round): Promise<void> {
    const since = this.blindSince;
    if (since === undefined || round !== this.round) return;
    const isRecent = async (path: string): Promise<boolean> => {
      const stats = await stat(path).catch(() => undefined);
      // This date moves with a rename too, and no program can set it back.
      return stats !== undefined && stats.ctimeMs >= since;
    };
    const look = async (folder: string): Promise<void> => {
      const paths = (await readdir(folder).catch(() => [])).map((name) => joinPath(folder, name));
      const unseen = paths.filter((path) => !round.entered.has(path) && !round.skipped.has(path));
      await Promise.all([folder, ...unseen].map(async (path) => (await isRecent(path)) && this.notice(path)));
    };
    await Promise.all([...round.entered].map(look));
    if (round === this.round) this.blindSince = undefined;
  }

  private checkRoots(): void {
    for (const root of this.roots) if (identityOf(root) !== this.identities.get(root)) this.notice(root);
  }

  private notice(path: string): void {
    if (!this.round) return;
    const identity = identityOf(path);
    if (identity === undefined) {
      this.identities.delete(path);
    } else if (identity !== this.identities.get(path)) {
      this.identities.set(path, identity);
      if (this.enters(path)) this.watchAnew(Date.now() - CLOCK_SLACK_MS);
      else this.round.skipped.add(path);
    }
    this.changed.add(path);
    this.batch ??= setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.batch = undefined;
      this.options.onChanges(paths);
    }, BATCH_MS);
  }
}
