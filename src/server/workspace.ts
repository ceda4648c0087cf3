/**
 * The editor's folders, each a project of its own with perhaps more inside it, and the open buffers laid over them.
 *
 * A file belongs to the innermost folder around it; else to a project that has it as a library; else to the one project
 * that has no folder. An editor that names no folder gets one for each file that it opens. A buffer with no file joins the first project. Methods that change anything run within a turn.
 */
import { isDeepStrictEqual } from "node:util";
import type { TextDocumentContentChangeEvent, TextDocumentItem, WorkspaceFolder } from "vscode-languageserver";
import type { SourceFile } from "../index/source-file.ts";
import { baseName, isInside, joinPath, pathBelow, pathToUri, uriToPath } from "../system/paths.ts";
import { realPathOf } from "../system/read-file.ts";
import type { Outer, Subproject } from "../workspace/neighbours.ts";
import { Project, type ProjectOptions } from "../workspace/project.ts";
import { findProjectRoot, guessProjectRoot } from "../workspace/project-root.ts";
import { homeOf } from "../workspace/settings/path-variables.ts";
import { Buffers, isOnDisk, nominalPathOf } from "./buffers.ts";
import type { Client } from "./client.ts";
import { Consents } from "./consents.ts";
import { Document } from "./document.ts";
import { EditorSettings } from "./editor-settings.ts";
import type { Scheduler } from "./scheduler.ts";

export type WorkspaceOptions = Pick<
  ProjectOptions,
  "configPaths" | "trustPlugins" | "sessionLayers" | "environment" | "resources"
>;

export type Change =
  | { readonly kind: "opened" | "edited" | "saved" | "closed"; readonly path: string }
  /** Files changed on disk, and with them perhaps the settings. */
  | { readonly kind: "disk"; readonly paths: readonly string[] }
  /** Projects came or went, or were planned anew. */
  | { readonly kind: "plan" };

interface Member {
  readonly project: Project;
  /** Undefined for the project of lone files. */
  readonly folder: WorkspaceFolder | undefined;
  editorSettings: unknown;
  /** For a project inside that folder's: what it was last told of those around it. */
  outer: Outer | undefined;
}

export class Workspace {
  readonly buffers: Buffers;
  readonly consents: Consents;
  /** The editor named no folder at the start. */
  readonly isRootless: boolean;
  private readonly editorSettings: EditorSettings;
  private members: Member[] = [];
  private folders: readonly WorkspaceFolder[];
  private hasStarted = false;
  private readonly listeners: ((change: Change) => void)[] = [];
  private readonly disposers: (() => unknown)[] = [];

  constructor(
    private readonly client: Client,
    private readonly scheduler: Scheduler,
    private readonly options: WorkspaceOptions,
  ) {
    this.buffers = new Buffers(client.encoding);
    this.consents = new Consents(client);
    this.editorSettings = new EditorSettings(client, () => this.later("applying settings", () => this.applySettings()));
    const { workspaceFolders, rootUri, rootPath } = client.params;
    const root = rootUri || (rootPath && pathToUri(rootPath));
    const rootFolders = root ? [{ uri: root, name: baseName(nominalPathOf(root)) }] : [];
    this.folders = workspaceFolders?.length ? workspaceFolders : rootFolders;
    this.isRootless = this.folders.length === 0;
  }

  get projects(): Project[] {
    return this.members.map(({ project }) => project);
  }

  /** Undefined for a file that is neither open nor part of a project, or that was refused. */
  documentOf(uri: string): Document | undefined {
    return this.documentAt(this.pathOf(uri));
  }

  documentAt(path: string): Document | undefined {
    const project = this.ownerOf(path);
    const file = project?.db.file(path);
    return file && this.documentIn(project!, file);
  }

  documentIn(project: Project, file: SourceFile): Document {
    return new Document(project, file, this.buffers, this.client);
  }

  ownerOf(path: string): Project | undefined {
    const { projects } = this;
    if (!isOnDisk(path)) return projects[0];
    const around = projects.filter(({ folder }) => folder !== undefined && isInside(folder, path));
    return (
      around.sort((a, b) => b.folder!.length - a.folder!.length)[0] ??
      projects.find(({ plan }) => plan.includes(path)) ??
      projects.find(({ folder }) => folder === undefined)
    );
  }

  /** An editor may reach a file through other links than discovery did, and one file must not be loaded twice. */
  pathOf(uri: string): string {
    const path = this.buffers.pathOf(uri) ?? nominalPathOf(uri);
    const isKnown = (one: string): boolean => this.projects.some(({ db }) => db.file(one));
    const real = isKnown(path) || !isOnDisk(path) ? undefined : realPathOf(path);
    if (real === undefined) return path;
    const spellings = this.projects.flatMap(({ plan }) =>
      plan.sourcePaths.flatMap((root) => {
        const below = pathBelow(realPathOf(root) ?? root, real);
        return below === undefined ? [] : [below === "" ? root : joinPath(root, below)];
      }),
    );
    return spellings.find(isKnown) ?? path;
  }

  onChange(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  onDispose(disposer: () => unknown): void {
    this.disposers.push(disposer);
  }

  /** Loads the folders, the first time that it is called. */
  start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.later("loading the workspace", () => this.changeFolders([], []));
  }

  /** Makes a change from outside any handler, in a turn of its own. */
  async later(what: string, change: () => Promise<void>): Promise<void> {
    await this.scheduler.takeTurn(change).catch((error: unknown) => this.client.logFault(what, error));
  }

  async changeFolders(added: readonly WorkspaceFolder[], removed: readonly WorkspaceFolder[]): Promise<void> {
    const byPath = new Map([...this.folders, ...added].map((folder) => [uriToPath(folder.uri), folder]));
    for (const path of [undefined, ...removed.map(({ uri }) => uriToPath(uri))]) byPath.delete(path);
    this.folders = [...byPath.values()];
    this.keepOnly(({ project, outer }) => byPath.has(project.folder) !== (outer !== undefined));
    for (const [path, folder] of byPath) {
      if (this.projects.some((project) => project.folder === path)) continue;
      await this.load(folder).catch((error: unknown) => this.client.logFault(`loading ${path}`, error));
    }
    await this.placeBuffers();
    this.announce({ kind: "plan" });
  }

  async changeSettings(pushed: unknown): Promise<void> {
    this.editorSettings.push(pushed);
    await Promise.all(
      [...new Set(this.members.map(({ folder }) => this.scopeOf(folder)))].map((scope) =>
        this.editorSettings.refresh(scope),
      ),
    );
    await this.applySettings();
  }

  private async applySettings(): Promise<void> {
    for (const member of this.members) {
      const editorSettings = this.editorSettings.of(this.scopeOf(member.folder));
      if (isDeepStrictEqual(editorSettings, member.editorSettings)) continue;
      member.editorSettings = editorSettings;
      await this.replan(member.project, { editorSettings });
    }
  }

  async replan(project: Project, changes?: Partial<ProjectOptions>): Promise<void> {
    await project.replan(changes);
    await this.placeBuffers();
    this.announce({ kind: "plan" });
  }

  /** Loads every project from nothing, for changes that no watcher saw. */
  async reload(): Promise<void> {
    this.keepOnly(() => false);
    await this.changeFolders([], []);
  }

  async changeFiles(paths: readonly string[]): Promise<void> {
    const plans = this.projects.map(({ plan }) => plan);
    let hasChanged = false;
    for (const project of this.projects) hasChanged = (await project.applyChanges(paths)) || hasChanged;
    if (this.projects.some(({ plan }, index) => plan !== plans[index])) {
      await this.placeBuffers();
      this.announce({ kind: "plan" });
    } else if (hasChanged) {
      this.announce({ kind: "disk", paths });
    }
  }

  async open({ uri, version, text }: TextDocumentItem): Promise<void> {
    const path = this.pathOf(uri);
    this.buffers.open(path, uri, version, text);
    const root = this.unloadedRootOf(path);
    if (root !== undefined) await this.changeFolders([{ uri: pathToUri(root), name: baseName(root) }], []);
    const owner = this.ownerOf(path);
    if (!owner) {
      await this.load(undefined);
      this.announce({ kind: "plan" });
    } else if (owner.folder === undefined && isOnDisk(path) && !owner.plan.includes(path)) {
      await this.replan(owner, { loneFiles: this.loneFiles() });
    } else if (owner.plan.isAffectedBy(path) && owner.plan.includes(path)) {
      await this.replan(owner);
    }
    this.placeBuffer(path);
    this.announce({ kind: "opened", path });
  }

  edit(uri: string, version: number, changes: readonly TextDocumentContentChangeEvent[]): void {
    const path = this.pathOf(uri);
    if (!this.buffers.at(path)) return void this.client.log("warn", `An edit to ${uri} was ignored: it is not open.`);
    this.buffers.change(path, version, changes);
    this.placeBuffer(path);
    this.announce({ kind: "edited", path });
  }

  /** Saving tells of a change to settings even where nothing watches the disk. */
  async save(uri: string): Promise<void> {
    const path = this.pathOf(uri);
    if (isOnDisk(path)) await this.changeFiles([path]);
    this.announce({ kind: "saved", path });
  }

  close(uri: string): void {
    const path = this.pathOf(uri);
    if (!this.buffers.at(path)) return;
    this.buffers.close(path);
    for (const project of this.projects) project.closeBuffer(path);
    this.announce({ kind: "closed", path });
  }

  evict(): void {
    for (const { project } of this.members) project.db.evict();
  }

  async dispose(): Promise<void> {
    this.listeners.length = 0;
    await Promise.allSettled(this.disposers.map(async (dispose) => dispose()));
  }

  /** Where the editor names no folder, or only one as wide as the home folder, a file's project is found as by `check`. */
  private unloadedRootOf(path: string): string | undefined {
    if (!isOnDisk(path)) return undefined;
    const { environment = process.env } = this.options;
    const owner = this.ownerOf(path);
    const isTooWide = owner?.folder !== undefined && isInside(owner.folder, homeOf(environment));
    if (!(this.isRootless || isTooWide) || (owner && owner.plan.place(path).origin !== "main")) return undefined;
    const isOwned = owner?.folder !== undefined && !isTooWide;
    const root = findProjectRoot(path, environment) ?? (isOwned ? undefined : guessProjectRoot(path, environment));
    return this.projects.some(({ folder }) => folder === root) ? undefined : root;
  }

  private keepOnly(isKept: (member: Member) => boolean): void {
    // Workers may still be reading the files of a project that goes.
    for (const member of this.members) if (!isKept(member)) member.project.db.takeSummariesFrom(undefined);
    this.members = this.members.filter(isKept);
  }

  /** Loads, plans anew and drops the projects inside others, until they are those that the plans list. */
  private async followSubprojects(): Promise<void> {
    const current = this.members.filter(({ outer }) => !outer);
    for (const { project, folder } of current) {
      for (const inner of project.plan.subprojects) {
        const known = this.members.find((one) => one.project.folder === inner.folder);
        // The editor has it as a folder of its own.
        if (known && !known.outer) continue;
        if (known && known.outer !== inner.outer) await known.project.replan({ outer: (known.outer = inner.outer) });
        current.push(known ?? (await this.load(folder, inner)));
      }
    }
    this.keepOnly((member) => current.includes(member));
  }

  private async load(folder: WorkspaceFolder | undefined, inner?: Subproject): Promise<Member> {
    if (!inner) await this.editorSettings.refresh(this.scopeOf(folder));
    const editorSettings = this.editorSettings.of(this.scopeOf(folder));
    const { configPaths, trustPlugins, sessionLayers, environment, resources } = this.options;
    const restartPlugins = (): void => {
      const withPlugins = this.projects.filter(({ settings }) => settings.runtime.plugin.length > 0);
      for (const project of withPlugins) this.later("starting plugins", () => this.replan(project));
    };
    const project = await Project.load({
      ...{ configPaths, trustPlugins, sessionLayers, environment, editorSettings },
      folder: folder && uriToPath(folder.uri),
      findsSubprojects: folder !== undefined,
      ...inner,
      loneFiles: folder ? [] : this.loneFiles(),
      namedFolders: Object.fromEntries(this.folders.map(({ name, uri }) => [name, nominalPathOf(uri)])),
      readsUserConfig: true,
      resources: resources && { ...resources, onProblem: (message) => this.client.showOnce("warn", message) },
      askConsent: async (subject) => this.consents.askInBackground(subject, restartPlugins),
      onLog: (line) => this.client.log("info", line),
    });
    const member = { project, folder, editorSettings, outer: inner?.outer };
    this.members.push(member);
    const { files, detections, settings } = project.plan;
    const facts = [`${files.length} files`, settings.runtime.version, ...detections.map(({ name }) => name)];
    this.client.log("info", `Loaded ${project.folder ?? "the files outside any folder"}: ${facts.join(", ")}.`);
    return member;
  }

  /** With folders open, lazydev.nvim answers only for a scope, so lone files borrow the first folder's settings. */
  private scopeOf(folder: WorkspaceFolder | undefined): string | undefined {
    // Nor does it know a folder that the editor did not name.
    return this.isRootless ? undefined : (folder ?? this.folders[0])?.uri;
  }

  private loneFiles(): string[] {
    return this.buffers.paths().filter((path) => isOnDisk(path) && this.ownerOf(path)?.folder === undefined);
  }

  private async placeBuffers(): Promise<void> {
    await this.followSubprojects();
    if (this.buffers.paths().some((path) => !this.ownerOf(path))) await this.load(undefined);
    for (const path of this.buffers.paths()) this.placeBuffer(path);
  }

  /** A file may also be a library of other projects, and they see the unsaved text too. */
  private placeBuffer(path: string): void {
    const owner = this.ownerOf(path);
    const text = this.buffers.at(path)!.getText();
    const plan = owner?.plan;
    for (const project of this.projects) {
      if (project === owner || project.plan.includes(path)) project.setBuffer(path, text);
      else project.closeBuffer(path);
    }
    // The text has come to require another project's files, or has ceased to, and some of those may be open.
    if (owner?.plan !== plan) for (const other of this.buffers.paths()) this.placeBuffer(other);
  }

  private announce(change: Change): void {
    this.scheduler.noteActivity();
    for (const listener of this.listeners) listener(change);
  }
}
