/**
 * A project on disk, loaded into an `Analysis` and kept in step with its files, its settings and an editor's buffers.
 *
 * Invariant: after any series of changes the database holds what a fresh load would. Whatever must wait (planning,
 * starting plugins) comes first, and the database then changes in one step, so no question sees half a change.
 * One change must finish before the next begins.
 */
import { isDeepStrictEqual } from "node:util";
import type { AskConsent } from "../addons/consent.ts";
import type { OfferOptions, OfferOutcome } from "../addons/environments/offer.ts";
import type { PluginHost } from "../addons/plugins/host.ts";
import { type SettingChange, settingsOf } from "../addons/settings/changes.ts";
import type { Layer } from "../config/layers.ts";
import { type Problem, START_OF_FILE } from "../config/problem.ts";
import type { Settings } from "../config/settings.ts";
import type { Placement } from "../index/placement.ts";
import type { ProgramOptions, RequireResolver } from "../index/program.ts";
import type { SourceFile } from "../index/source-file.ts";
import { Analysis } from "../infer/analysis.ts";
import { type Encoding, trailBytesOf, UTF8 } from "../system/encoding.ts";
import { ancestorsOf, isInside, joinPath, parentOf, pathBelow } from "../system/paths.ts";
import { readSource, statOf } from "../system/read-file.ts";
import { NO_RESOURCES, type Resources } from "../system/resources.ts";
import type { ProjectPlan } from "./plan.ts";
import { type PlanOptions, planProject } from "./planning.ts";
import { noteOn, noteOnWithheld, readBuffer } from "./project-notes.ts";
import { UserText } from "./project-text.ts";
import { RequiredModules } from "./required-modules.ts";
import { SummaryCache } from "./summaries/cache.ts";
import { SummarySupply } from "./summaries/supply.ts";

export interface ProjectOptions extends PlanOptions, ProgramOptions {
  /** `--trust-plugins`. */
  readonly trustPlugins?: boolean | undefined;
  /** Without it, only the plugins that have consent already will run. */
  readonly askConsent?: AskConsent | undefined;
  /** Receives what plugins print. */
  readonly onLog?: (line: string) => void;
  /** Without them there is no cache and no worker. */
  readonly resources?: Resources | undefined;
}

/** For a command that runs once. It applies the environments that the settings accept, and never writes or asks. */
export async function openProject(options: ProjectOptions): Promise<Project> {
  const project = await Project.load(options);
  if (project.settings.workspace.checkThirdParty.startsWith("Apply")) {
    const { inMemory } = await project.offerEnvironments({ readOnly: true });
    project.applyForSession(inMemory);
    if (inMemory.length > 0) await project.replan();
  }
  return project;
}

/** Every path is spelt as `normalizePath` spells it. */
export class Project {
  readonly db: Analysis;
  readonly resources: Resources;
  plan!: ProjectPlan;
  /** Rises with every change of a text, a note or the plan. */
  version = 0;

  private readonly cache: SummaryCache | undefined;
  private plugins: PluginHost | undefined;
  private readonly texts = new Map<string, UserText>();
  private readonly buffers = new Map<string, string>();
  private readonly notes = new Map<string, Problem>();
  private readonly required = new RequiredModules();
  private readonly offeredEnvironments = new Set<string>();
  private readonly sessionChanges: SettingChange[] = [];
  /** What plugins and environments have reported since the last plan. */
  private messages = new Set<string>();

  private constructor(private options: ProjectOptions) {
    this.db = new Analysis(options);
    this.resources = options.resources ?? NO_RESOURCES;
    const { cacheFolder, onProblem } = this.resources;
    if (options.resources) this.db.onFault = onProblem;
    this.cache = cacheFolder === undefined ? undefined : new SummaryCache(cacheFolder, onProblem);
  }

  static async load(options: ProjectOptions): Promise<Project> {
    const project = new Project(options);
    await project.replan();
    return project;
  }

  get folder(): string | undefined {
    return this.plan.folder;
  }

  get settings(): Settings {
    return this.plan.settings;
  }

  /** All that is wrong outside the code: in settings, with plugins, and with files that could not be read. */
  get problems(): Problem[] {
    const { plan } = this;
    const withheld = (this.plugins?.withheld ?? []).map((path) => noteOnWithheld(path, plan.provenance));
    const reported = [...this.messages].map(
      (message): Problem => ({ file: undefined, range: START_OF_FILE, severity: "warning", message }),
    );
    const notes = [...this.notes.keys()].sort().map((path) => this.notes.get(path)!);
    return [...plan.problems, ...withheld, ...reported, ...notes];
  }

  /** The files that a check of the whole project covers, in order of path. */
  checkedFiles(): SourceFile[] {
    return this.db.files().filter(({ path, placement }) => placement.origin === "main" && this.isChecked(path));
  }

  isChecked(path: string): boolean {
    return this.plan.fileAt(path).isChecked;
  }

  textOf(file: SourceFile): UserText {
    return this.texts.get(file.path) ?? new UserText(file.text, UTF8, undefined);
  }

  /** Loads a file even if the plan leaves it out, until the next plan. Undefined if it cannot be read. */
  include(path: string): SourceFile | undefined {
    const file = this.db.file(path) ?? this.read(path);
    this.followRequires();
    return file;
  }

  /** An editor's text takes the place of the file, which need not exist. */
  setBuffer(path: string, text: string): void {
    this.buffers.set(path, text);
    this.read(path);
    this.followRequires();
  }

  closeBuffer(path: string): void {
    if (!this.buffers.delete(path)) return;
    if (this.plan.includes(path)) this.read(path);
    else this.drop(path);
    this.followRequires();
  }

  /** Takes in files and folders that were created, changed or deleted. Says whether any of them mattered. */
  async applyChanges(paths: Iterable<string>): Promise<boolean> {
    const changed = new Set(paths);
    const { version } = this;
    if ([...changed].some((path) => this.outdatesPlan(path))) await this.replan();
    // A buffer keeps its text, but may have been saved in another encoding.
    for (const path of changed) if (this.plan.includes(path)) this.read(path);
    // A folder that is deleted, moved away or replaced may be reported without its files.
    const folders = new Set([...changed].filter((path) => !statOf(path)?.isFile() && this.mayHoldSources(path)));
    for (const path of folders.size > 0 ? this.knownPaths() : []) {
      if (ancestorsOf(parentOf(path)).some((folder) => folders.has(folder))) this.read(path);
    }
    this.followRequires();
    return version !== this.version;
  }

  /** Whether sources inside this folder would be loaded. */
  covers(folder: string): boolean {
    return this.plan.includes(joinPath(folder, "init.lua"));
  }

  /** Reads the settings and the list of files again, and changes only what differs. */
  async replan(changes: Partial<ProjectOptions> = {}): Promise<void> {
    this.options = { ...this.options, ...changes };
    const planned = await planProject({ ...this.options, sessionLayers: await this.sessionLayers() });
    const plan = planned.requiring(this.required.all());
    this.messages = new Set();
    const plugins = await this.startPlugins(plan);

    const old: ProjectPlan | undefined = this.plan;
    const hasPlugins = Boolean(plugins?.loaded.length || this.plugins?.loaded.length);
    const readsAlike = old && !hasPlugins && isDeepStrictEqual(readingOf(old), readingOf(plan));
    this.version++;
    this.plan = plan;
    this.plugins = plugins;
    if (!readsAlike || !isDeepStrictEqual([old.settings, old.roots], [plan.settings, plan.roots])) {
      this.db.configure(plan.settings, plan.roots, resolverOf(plugins));
    }
    const wanted = new Map(plan.files.map(({ path, placement }) => [path, placement]));
    for (const path of this.buffers.keys()) wanted.set(path, plan.place(path));
    for (const path of this.knownPaths()) if (!wanted.has(path)) this.drop(path);
    for (const [path, placement] of wanted) {
      const file = readsAlike ? this.db.file(path) : undefined;
      if (file && !plan.generated.has(path))
        this.db.setFile(path, file.text, encodedAs(this.textOf(file).encoding, placement));
      else this.read(path, placement);
    }
    this.followRequires();
    this.db.takeSummariesFrom(new SummarySupply(this.db, plan.folder, this.resources, this.cache));
  }

  /** Loads the bundled libraries and the neighbours that the code has come to require, and drops the others. */
  private followRequires(): void {
    const old = this.plan;
    this.plan = old.requiring(this.required.all());
    if (this.plan === old) return;
    const pathsOf = ({ files }: ProjectPlan): Set<string> => new Set(files.map(({ path }) => path));
    const [before, now] = [pathsOf(old), pathsOf(this.plan)];
    for (const path of before) if (!now.has(path) && !this.buffers.has(path)) this.drop(path);
    for (const path of now) if (!before.has(path)) this.read(path);
  }

  /** Looks for environments that these files match, or the project's own. The caller acts on the outcome. */
  async offerEnvironments(
    manners: Partial<Pick<OfferOptions, "ask" | "readOnly" | "onProblem">>,
    files?: readonly SourceFile[],
  ): Promise<OfferOutcome> {
    const { folder, settings } = this;
    if (folder === undefined || settings.workspace.checkThirdParty === "Disable") return { saved: false, inMemory: [] };
    const { offerEnvironments } = await import("../addons/environments/offer.ts");
    return offerEnvironments({
      folder,
      settings,
      offered: this.offeredEnvironments,
      onProblem: (message) => this.messages.add(message),
      ...manners,
      files: () =>
        (files ?? this.checkedFiles()).map(({ path, text }) => ({ path: pathBelow(folder, path) ?? path, text })),
    });
  }

  /** Changes settings from the next plan on, without saving them. */
  applyForSession(changes: readonly SettingChange[]): void {
    this.sessionChanges.push(...changes);
  }

  private async sessionLayers(): Promise<Layer[]> {
    const given = this.options.sessionLayers ?? [];
    if (this.sessionChanges.length === 0) return [...given];
    const { readFileData } = await import("../config/readers.ts");
    const { values } = readFileData("", settingsOf(this.sessionChanges)).layers[0]!;
    return [...given, { name: "this session", values, isAdditive: true }];
  }

  private async startPlugins({ folder, settings: { runtime } }: ProjectPlan): Promise<PluginHost | undefined> {
    const [first] = runtime.plugin;
    if (first === undefined) return undefined;
    const { loadPlugins } = await import("../addons/plugins/host.ts");
    return loadPlugins({
      folder: folder ?? parentOf(first),
      paths: runtime.plugin,
      args: runtime.pluginArgs,
      trustAll: this.options.trustPlugins,
      ask: this.options.askConsent,
      onLog: this.options.onLog,
      onProblem: (message) => this.messages.add(message),
    });
  }

  private outdatesPlan(path: string): boolean {
    if (this.plan.isAffectedBy(path) || this.settings.runtime.plugin.includes(path)) return true;
    // A folder that is moved in may be reported without its files.
    return this.mayHoldSources(path) && statOf(path)?.isDirectory() === true;
  }

  private mayHoldSources(folder: string): boolean {
    return this.covers(folder) || this.plan.sourcePaths.some((path) => isInside(folder, path));
  }

  private knownPaths(): string[] {
    return [...new Set([...this.texts.keys(), ...this.notes.keys()])];
  }

  private read(path: string, placement = this.plan.place(path)): SourceFile | undefined {
    const isOpen = this.buffers.has(path);
    const held = this.buffers.get(path) ?? this.plan.generated.get(path);
    const content = held === undefined ? readSource(path, this.settings) : readBuffer(path, held, this.settings);
    const found = noteOn(path, content);
    const note = placement.origin === "main" || found?.severity !== "information" ? found : undefined;
    const text = "text" in content ? content.text : undefined;
    const old = this.texts.get(path);
    const isRecoded = "text" in content && content.encoding.name !== old?.encoding.name;
    if (text !== old?.text || isRecoded || !isDeepStrictEqual(note, this.notes.get(path))) this.version++;
    if (note) this.notes.set(path, note);
    else this.notes.delete(path);
    const isOwn = placement.origin === "main" && !placement.isBorrowed;
    this.required.note(path, isOwn ? text : undefined, this.plan.hasNeighbours);
    if ("refusal" in content) {
      this.db.removeFile(path);
      this.texts.delete(path);
      return undefined;
    }
    const rewritten =
      placement.origin === "std" || placement.isGenerated ? undefined : this.plugins?.transform(path, content.text);
    const file = this.db.setFile(path, rewritten?.text ?? content.text, encodedAs(content.encoding, placement));
    this.db.setOpen(file, isOpen);
    // An unchanged file keeps its old string, and a second copy would double the memory of a project.
    this.texts.set(path, new UserText(rewritten ? content.text : file.text, content.encoding, rewritten?.map));
    return file;
  }

  private drop(path: string): void {
    this.version++;
    this.db.removeFile(path);
    this.texts.delete(path);
    this.notes.delete(path);
    this.required.note(path, undefined);
  }
}

function encodedAs(encoding: Encoding, placement: Placement): Placement {
  const trailBytes = trailBytesOf(encoding);
  return trailBytes ? { ...placement, trailBytes } : placement;
}

/** What decides the text that a file has, and what is noted of it. */
function readingOf({ settings: { runtime, workspace }, hasNeighbours, subprojects }: ProjectPlan): unknown {
  return [runtime.fileEncoding, workspace.preloadFileSize, hasNeighbours, subprojects.map(({ folder }) => folder)];
}

function resolverOf(plugins: PluginHost | undefined): RequireResolver | undefined {
  return plugins?.loaded.length ? (name, fromPath) => plugins.resolveRequire(name, fromPath) : undefined;
}
