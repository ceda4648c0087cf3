/**
 * What the editor is shown for each file, and by which way.
 *
 * Open files are pushed, or pulled by a client that can. Closed files are pushed until the client first pulls the
 * workspace, since many that pull documents never do. Problems of settings files are always pushed.
 */
import {
  DiagnosticRefreshRequest,
  type Diagnostic as Item,
  PublishDiagnosticsNotification,
} from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Server } from "../feature.ts";
import type { Change } from "../workspace.ts";
import { itemOfProblem, itemsAt, resultIdOf } from "./reports.ts";
import { Sweep } from "./sweep.ts";

/** A request for completion follows its edit this closely, and must not find the check in its way. */
const FOLLOW_UP_MS = 3;
/** The other open files can wait for a gap between two keys. */
const QUIET_MS = 30;
const CLEAN = resultIdOf([]);

const MESSAGE_LEVELS = { error: "error", warning: "warn", information: "info" } as const;

export class Board {
  readonly isPulled: boolean;
  readonly sweep: Sweep;

  private isWorkspacePulled = false;
  private problems = new Map<string, Item[]>();
  private hasStaleProblems = false;
  /** Of open files, since the last change. */
  private readonly fresh = new Map<string, Item[]>();
  /** Open files that await a check: those that were just opened or edited, and the rest. */
  private readonly touched = new Set<string>();
  private readonly affected = new Set<string>();
  /** What the client holds from pushes, by path, and from pulls of open files. */
  private readonly pushed = new Map<string, { readonly uri: string; readonly resultId: string }>();
  private readonly pulled = new Map<string, string>();

  constructor(private readonly server: Server) {
    this.isPulled = pullsDiagnostics(server.client);
    this.sweep = new Sweep(server, (path) => this.push(path));
    server.workspace.onChange((change) => this.follow(change));
    server.scheduler.addChore(() => this.pushProblems() || this.checkNext(this.touched), FOLLOW_UP_MS);
    server.scheduler.addChore(() => this.checkNext(this.affected), QUIET_MS);
  }

  /** The file's diagnostics as of now. */
  itemsAt(path: string): Item[] {
    this.pushProblems();
    const own = this.fresh.get(path) ?? itemsAt(this.server, path);
    if (this.server.workspace.buffers.at(path)) this.fresh.set(path, own);
    return [...(this.problems.get(path) ?? []), ...own];
  }

  notePulled(path: string, resultId: string): void {
    this.pulled.set(path, resultId);
  }

  noteWorkspacePulled(): void {
    if (this.isWorkspacePulled) return;
    this.isWorkspacePulled = true;
    for (const path of this.sweep.results.keys()) this.push(path);
  }

  private follow(change: Change): void {
    if (change.kind === "saved") return;
    this.fresh.clear();
    this.hasStaleProblems = true;
    for (const path of this.server.workspace.buffers.paths()) this.affected.add(path);
    if (change.kind === "plan" || change.kind === "disk") return;
    const { kind, path } = change;
    this.affected.delete(path);
    // The client asks again by itself about the file that it changed.
    this.pulled.delete(path);
    if (kind !== "closed" && !this.isPulled) this.touched.add(path);
    else if (kind !== "edited") this.push(path);
  }

  private checkNext(queue: Set<string>): boolean {
    const [path] = queue;
    if (path === undefined) return false;
    queue.delete(path);
    const { client, workspace } = this.server;
    if (!workspace.buffers.at(path)) return true;
    if (!this.isPulled) {
      // Even an unchanged list tells the client that its edit has been checked.
      this.push(path, queue === this.touched);
    } else if (this.pulled.has(path) && this.pulled.get(path) !== resultIdOf(this.itemsAt(path))) {
      queue.clear();
      if (client.capabilities.workspace?.diagnostics?.refreshSupport)
        void client.request(DiagnosticRefreshRequest.type);
    }
    return true;
  }

  private pushProblems(): boolean {
    if (!this.hasStaleProblems) return false;
    this.hasStaleProblems = false;
    const { client, workspace } = this.server;
    const before = this.problems;
    this.problems = new Map();
    const all = workspace.projects.flatMap((project) => project.problems).filter(({ isOffer }) => !isOffer);
    // Projects may share a settings file or a library.
    for (const problem of new Map(all.map((one) => [JSON.stringify(one), one])).values()) {
      const { file, severity, message } = problem;
      if (file === undefined) client.showOnce(MESSAGE_LEVELS[severity], message);
      else this.problems.set(file, [...(this.problems.get(file) ?? []), itemOfProblem(problem)]);
    }
    for (const path of new Set([...before.keys(), ...this.problems.keys()])) {
      if (!workspace.buffers.at(path)) this.push(path);
    }
    return true;
  }

  private push(path: string, isForced = false): void {
    const { client, workspace } = this.server;
    const diagnostics = this.pushedItemsAt(path);
    const buffer = workspace.buffers.at(path);
    const now = { uri: workspace.buffers.uriOf(path), resultId: resultIdOf(diagnostics) };
    let before = this.pushed.get(path);
    // The client may spell an open file's URI in a way of its own, and a closed buffer may have no file at all.
    if (before && before.uri !== now.uri) {
      client.notify(PublishDiagnosticsNotification.type, { uri: before.uri, diagnostics: [] });
      before = undefined;
    }
    if (isForced || now.resultId !== (before?.resultId ?? CLEAN)) {
      client.notify(PublishDiagnosticsNotification.type, { uri: now.uri, version: buffer?.version, diagnostics });
    }
    if (now.resultId === CLEAN) this.pushed.delete(path);
    else this.pushed.set(path, now);
  }

  private pushedItemsAt(path: string): Item[] {
    if (this.server.workspace.buffers.at(path)) return this.isPulled ? [] : this.itemsAt(path);
    const swept = this.isWorkspacePulled ? undefined : this.sweep.results.get(path);
    return [...(this.problems.get(path) ?? []), ...(swept ?? [])];
  }
}

/** A Neovim that cannot be told to pull again would show stale findings after a change to another file. */
function pullsDiagnostics({ capabilities, editor }: Client): boolean {
  const canRefresh = capabilities.workspace?.diagnostics?.refreshSupport === true;
  return capabilities.textDocument?.diagnostic !== undefined && (canRefresh || editor !== "neovim");
}
