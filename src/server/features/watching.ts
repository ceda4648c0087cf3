/** Follows the disk: through the editor as far as it is able, and with watchers of our own for the rest. */
import { isDeepStrictEqual } from "node:util";
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileSystemWatcher,
  RegistrationRequest,
  type ServerCapabilities,
  UnregistrationRequest,
} from "vscode-languageserver";
import { baseName, isInside, parentOf, pathToUri, uriToPath } from "../../system/paths.ts";
import { isFile, isFolder } from "../../system/read-file.ts";
import { identityOf, Watcher } from "../../workspace/files/watcher.ts";
import type { Server } from "../feature.ts";

/** Setting up watchers walks every folder. That waits for the first answers, but not for the check of closed files. */
const QUIET_MS = 60;

export function watching(server: Server): ServerCapabilities {
  const { workspace, scheduler } = server;
  const watch = new Watch(server);
  workspace.onChange(({ kind }) => kind === "plan" && watch.follow());
  workspace.onDispose(() => watch.close());
  scheduler.addChore(() => watch.startWatcher(), QUIET_MS);
  // A changed folder mostly means that a file in it was written. But VS Code says the same of a folder that was replaced.
  const identities = new Map<string, string>();
  const isSameFolder = (path: string): boolean => {
    const [before, now] = [identities.get(path), identityOf(path)];
    if (now !== undefined) identities.set(path, now);
    return now !== undefined && now === before;
  };
  server.onNotification(DidChangeWatchedFilesNotification.type, ({ changes = [] }) => {
    const paths = changes.flatMap(({ uri, type }) => {
      const path = uriToPath(uri);
      return path === undefined || (type === FileChangeType.Changed && isSameFolder(path)) ? [] : [path];
    });
    return workspace.changeFiles(paths);
  });
  return {};
}

class Watch {
  /** The files and folders that are watched, none inside another. */
  private places: readonly string[] = [];
  private registration: string | undefined;
  private registrations = 0;
  private clientRefuses = false;
  private watcher: Watcher | undefined;
  private isWatcherDue = false;
  /** When the files that the watcher has yet to cover were read, at the earliest. */
  private since = Date.now();

  constructor(private readonly server: Server) {}

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  follow(): void {
    const wanted = this.server.workspace.projects.flatMap(({ plan }) => [
      ...plan.sourcePaths,
      ...[...plan.configFiles, ...plan.settings.runtime.plugin].filter(isFile),
    ]);
    const distinct = [...new Set(wanted)].sort();
    const places = distinct.filter((path) => !distinct.some((other) => other !== path && isInside(other, path)));
    // A change to what is ignored may need other watchers, although the places are the same.
    if (!this.isWatcherDue && this.places.length > 0) this.since = Date.now();
    this.isWatcherDue = true;
    if (isDeepStrictEqual(places, this.places)) return;
    this.places = places;
    void this.register();
  }

  private isWatchedByClient(place: string): boolean {
    const { client, workspace } = this.server;
    const ability = client.capabilities.workspace?.didChangeWatchedFiles;
    if (!ability?.dynamicRegistration || this.clientRefuses) return false;
    return ability.relativePatternSupport || workspace.projects.some(({ folder }) => folder === place);
  }

  private async register(): Promise<void> {
    const { client, scheduler } = this.server;
    const { method } = DidChangeWatchedFilesNotification;
    const places = this.places.filter((place) => this.isWatchedByClient(place));
    const isRelative = client.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport;
    // Everything, since a folder that is moved has no name that a narrower pattern would match.
    const watchers = isRelative ? places.map(watcherOf) : [{ globPattern: "**/*" }];
    const old = this.registration;
    const id = (this.registration = places.length > 0 ? `${method}/${++this.registrations}` : undefined);
    if (old) void client.request(UnregistrationRequest.type, { unregisterations: [{ id: old, method }] });
    if (!id) return;
    const registrations = [{ id, method, registerOptions: { watchers } }];
    if ((await client.request(RegistrationRequest.type, { registrations })) !== undefined) return;
    this.clientRefuses = this.isWatcherDue = true;
    scheduler.wake();
  }

  startWatcher(): boolean {
    if (!this.isWatcherDue) return false;
    this.isWatcherDue = false;
    const { client, workspace } = this.server;
    const own = this.places.filter((place) => !this.isWatchedByClient(place));
    const sourcePaths = workspace.projects.flatMap(({ plan }) => plan.sourcePaths);
    const inner = sourcePaths.filter((path) => own.some((place) => isInside(place, path)));
    const roots = [...new Set([...own, ...inner].map((path) => (isFile(path) ? parentOf(path) : path)))];
    if (roots.length === 0) {
      void this.watcher?.close();
      this.watcher = undefined;
      return true;
    }
    this.watcher?.update(roots, this.since);
    this.watcher ??= new Watcher({
      roots,
      enters: (folder) => workspace.projects.some((project) => project.covers(folder)),
      since: this.since,
      onChanges: (paths) => void workspace.later("reading changed files", () => workspace.changeFiles(paths)),
      onError: ({ code, message }) => {
        if (code !== "ENOSPC" && code !== "EMFILE") return client.log("debug", `Watching files: ${message}`);
        const advice = "Raise the system's limit, or leave folders out with `workspace.ignoreDir`.";
        client.showOnce(
          "warn",
          `There are no file watchers left, so changes outside the editor may go unseen. ${advice}`,
        );
      },
    });
    return true;
  }
}

function watcherOf(place: string): FileSystemWatcher {
  const [base, pattern] = isFolder(place) ? [place, "**/*"] : [parentOf(place), baseName(place)];
  return { globPattern: { baseUri: pathToUri(base), pattern } };
}
