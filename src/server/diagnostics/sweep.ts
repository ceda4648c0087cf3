/**
 * Checks the files that are not open, one at a time, when `diagnostics.workspaceEvent` says so.
 *
 * Of each check it keeps only the findings and the inputs that they rest on, and skips the file until one changes.
 */
import type { Diagnostic as Item } from "vscode-languageserver";
import type { SourceFile } from "../../index/source-file.ts";
import type { Footprint } from "../../query/reach.ts";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";
import { Progress } from "../progress.ts";
import type { Change } from "../workspace.ts";
import { itemsAt } from "./reports.ts";

/** One file may take longer than a slice, so the sweep keeps out of a burst of requests. */
export const QUIET_MS = 100;

export class Sweep {
  /** The latest findings in each closed file. They may be older than an unsaved edit. */
  readonly results = new Map<string, readonly Item[]>();

  private readonly queue = new Set<string>();
  private readonly sweptAt = new WeakMap<Project, number>();
  private footprints = new WeakMap<SourceFile, Footprint>();
  private total = 0;
  private progress: Progress | undefined;
  /** Set while the user types. */
  private pause: NodeJS.Timeout | undefined;
  private readonly onFinished: (() => void)[] = [];

  constructor(
    private readonly server: Server,
    private readonly onResult: (path: string) => void,
  ) {
    server.scheduler.addChore(() => this.checkNext(), QUIET_MS);
    server.workspace.onChange((change) => this.follow(change));
    server.workspace.onDispose(() => clearTimeout(this.pause));
  }

  /** Queues the files of each project that has changed since its last sweep. */
  start(projects: readonly Project[] = this.server.workspace.projects): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    for (const project of projects) {
      if (!isSwept(project) || this.sweptAt.get(project) === project.version) continue;
      this.sweptAt.set(project, project.version);
      // Judging a file is left to its turn, since a request may be waiting now.
      const hasLibraries = project.settings.diagnostics.libraryFiles === "Enable";
      for (const { path, placement } of project.db.files()) {
        if (placement.origin === "main" || (placement.origin === "library" && hasLibraries)) this.queue.add(path);
      }
    }
    this.total = this.queue.size;
    this.server.scheduler.wake();
  }

  finished(): Promise<void> {
    return this.queue.size === 0 ? Promise.resolve() : new Promise((resolve) => this.onFinished.push(resolve));
  }

  private follow(change: Change): void {
    if (change.kind === "plan") this.footprints = new WeakMap();
    if (change.kind === "plan" || change.kind === "disk") this.forgetUncovered(change.kind === "plan");
    if (change.kind === "plan" || change.kind === "disk" || change.kind === "saved") return void this.start();
    const owner = this.server.workspace.ownerOf(change.path);
    if (change.kind === "opened") {
      this.results.delete(change.path);
    } else if (change.kind === "closed") {
      if (owner && isSwept(owner) && this.covers(owner, change.path)) this.queue.add(change.path);
      this.start();
    } else if (owner && isSwept(owner)) {
      const { workspaceEvent, workspaceDelay } = owner.settings.diagnostics;
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.start(workspaceEvent === "OnChange" ? undefined : []), workspaceDelay);
    }
  }

  private covers(project: Project, path: string): boolean {
    const { workspace } = this.server;
    if (workspace.buffers.at(path) || workspace.ownerOf(path) !== project) return false;
    const { libraryFiles, ignoredFiles } = project.settings.diagnostics;
    const { isChecked, placement } = project.plan.fileAt(path);
    if (placement.origin === "library") return libraryFiles === "Enable";
    return placement.origin === "main" && project.plan.includes(path) && (isChecked || ignoredFiles === "Enable");
  }

  private checkNext(): boolean {
    const [path] = this.queue;
    if (path === undefined || this.pause) return false;
    const { client, workspace } = this.server;
    this.queue.delete(path);
    const owner = workspace.ownerOf(path);
    const file = owner?.db.file(path);
    if (owner && file && isSwept(owner) && !this.isFresh(owner, file) && this.covers(owner, path)) {
      this.progress ??= new Progress(client, owner.settings, "Checking the workspace");
      const [items, footprint] = owner.db.visitOnce(file, () => owner.db.trace(() => itemsAt(this.server, path)));
      this.results.set(path, items);
      this.footprints.set(file, footprint);
      this.onResult(path);
    }
    this.progress?.count(this.total - this.queue.size, this.total);
    if (this.queue.size > 0) return true;
    this.progress?.end();
    this.progress = undefined;
    for (const resolve of this.onFinished.splice(0)) resolve();
    return true;
  }

  /** A plugin may move a finding in the user's text while the analysed text stays the same. */
  private isFresh({ db, settings }: Project, file: SourceFile): boolean {
    const mayBeFresh = this.results.has(file.path) && settings.runtime.plugin.length === 0 && db.digest(0) === 0;
    return mayBeFresh && this.footprints.get(file)?.isUntouched === true;
  }

  /** Under one plan, a file stays covered for as long as it exists. */
  private forgetUncovered(isNewPlan: boolean): void {
    for (const path of this.results.keys()) {
      const owner = this.server.workspace.ownerOf(path);
      if (owner?.db.file(path) && (!isNewPlan || (isSwept(owner) && this.covers(owner, path)))) continue;
      this.results.delete(path);
      this.onResult(path);
    }
  }
}

function isSwept({ settings: { diagnostics } }: Project): boolean {
  return diagnostics.enable && diagnostics.workspaceEvent !== "None" && diagnostics.workspaceDelay >= 0;
}
