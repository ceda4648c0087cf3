/**
 * A set of Lua files under one configuration, as a query database.
 *
 * Setting a file is cheap: its summary reaches the workspace tables only when the next question comes, so a batch of
 * changes is digested once.
 */

import { DEFAULT_SETTINGS, dialectOf, type Settings } from "../config/settings.ts";
import { Database } from "../query/database.ts";
import { faultReport } from "../query/fault.ts";
import type { QueryCore } from "../query/memo.ts";
import { type Dialect, withTrailBytes } from "../syntax/dialect.ts";
import { parse, type SyntaxTree } from "../syntax/parse.ts";
import { reparse } from "../syntax/reparse.ts";
import { FileModel, type ModelOptions } from "./file-model.ts";
import { Mentions } from "./mentions.ts";
import { ModelCache } from "./model-cache.ts";
import { ModuleNamer } from "./module-names.ts";
import { type ModuleRoot, type Placement, placementKey } from "./placement.ts";
import { skim } from "./skim/skim.ts";
import { compareFiles, type ModuleOffer, NO_OFFER, SourceFile } from "./source-file.ts";
import { EMPTY_SUMMARY, type FileSummary } from "./summary.ts";
import { updateModel } from "./update.ts";
import { ALL, WorkspaceTables } from "./workspace-tables.ts";

export interface ProgramOptions {
  /** False for a run that asks its questions once and makes no edit. */
  readonly isIncremental?: boolean;
  /** How many characters of closed files may have a model in memory. A model takes about 30 bytes for each. */
  readonly modelBudget?: number;
  /** How many memos may be made before those that are out of use are freed. */
  readonly memoBudget?: number;
}

/** Lets a plugin resolve `require`: it gives the paths to try first. It must be a pure function. */
export type RequireResolver = (name: string, fromPath: string) => readonly string[] | undefined;

/** Summaries that are made elsewhere, for the files that are pending when it is given to the program. */
export interface SummarySource {
  /** For the file's present text, if it has one ready. */
  summaryOf(file: SourceFile): FileSummary | undefined;
  /**
   * Called when no more summaries will be asked for. `isDigested` is true if every file has one, and false if the files
   * are to be read anew.
   */
  close(isDigested: boolean): void;
}

/** An editor lives beside other programs all day. A single run can afford more, to parse each file only once. */
const LASTING_MODEL_BUDGET = 2_000_000;
const BATCH_MODEL_BUDGET = 4_000_000;

export class Program extends Database {
  settings: Settings = DEFAULT_SETTINGS;
  dialect: Dialect = dialectOf(DEFAULT_SETTINGS);
  roots: readonly ModuleRoot[] = [];
  moduleNamer = new ModuleNamer(this.settings, this.roots);
  resolveRequire: RequireResolver | undefined = undefined;
  /** Gets the bug report of a file that could not be indexed, and which then offers nothing to others. */
  onFault: ((report: string) => void) | undefined = undefined;
  readonly mentions = new Mentions(this, "main");
  readonly libraryMentions = new Mentions(this, "libraries");

  private readonly filesByPath = new Map<string, SourceFile>();
  private readonly workspaceTables = new WorkspaceTables(this);
  /** Files whose summary is out of date, each with the new one if the caller had it. */
  private readonly pending = new Map<SourceFile, FileSummary | undefined>();
  private summarySource: SummarySource | undefined = undefined;
  private readonly models: ModelCache;

  constructor({ isIncremental = true, modelBudget, memoBudget }: ProgramOptions = {}) {
    super(isIncremental, memoBudget);
    this.models = new ModelCache(modelBudget ?? (isIncremental ? LASTING_MODEL_BUDGET : BATCH_MODEL_BUDGET));
  }

  /** Settings change rarely and touch everything, so queries read them freely and a change forgets every memo. */
  configure(settings: Settings, roots: readonly ModuleRoot[], resolveRequire?: RequireResolver): void {
    const readsDifferently = JSON.stringify(readingOf(settings)) !== JSON.stringify(readingOf(this.settings));
    this.takeSummariesFrom(undefined);
    this.settings = settings;
    this.dialect = dialectOf(settings);
    this.roots = roots;
    this.resolveRequire = resolveRequire;
    this.moduleNamer = new ModuleNamer(settings, roots);
    this.forgetAll();
    for (const file of this.filesByPath.values()) {
      if (readsDifferently) {
        file.tree = undefined;
        this.dropModel(file);
        this.pending.set(file, undefined);
      } else if (!this.pending.has(file)) {
        this.pending.set(file, file.summary);
      }
    }
  }

  /** Adds or changes a file. `summary` spares parsing it, if a worker or a cache has one for this text. */
  setFile(path: string, text: string, placement: Placement, summary?: FileSummary): SourceFile {
    let file = this.filesByPath.get(path);
    if (!file) {
      this.filesByPath.set(path, (file = new SourceFile(path, placement)));
      for (const key of [path, ALL]) this.workspaceTables.paths.add(key, file);
    } else if (!isSamePlacement(file.placement, placement)) {
      file.placement = placement;
      file.tree = undefined;
      this.dropModel(file);
      this.forgetAll();
    } else if (file.text === text) {
      return file;
    }
    this.write(file.textInput, text);
    if (!file.model?.units.isSplit) this.dropModel(file);
    this.pending.set(file, summary);
    return file;
  }

  /** The model of an open file is cut into units, so that an edit costs only those that it reaches. */
  setOpen(file: SourceFile, isOpen: boolean): void {
    if (file.isOpen === isOpen) return;
    file.isOpen = isOpen;
    this.dropModel(file);
  }

  removeFile(path: string): void {
    const file = this.filesByPath.get(path);
    if (!file) return;
    this.filesByPath.delete(path);
    for (const key of [path, ALL]) this.workspaceTables.paths.remove(key, file);
    this.write(file.textInput, "");
    file.tree = undefined;
    this.dropModel(file);
    this.pending.set(file, EMPTY_SUMMARY);
    this.forget(file);
  }

  file(path: string): SourceFile | undefined {
    return this.filesByPath.get(path);
  }

  /** In order of path. Not for queries, since the set is not tracked. */
  files(): SourceFile[] {
    return [...this.filesByPath.values()].sort(compareFiles);
  }

  /** The files that await a summary, in the order in which they will get one. */
  unsummarized(): SourceFile[] {
    return [...this.pending].flatMap(([file, known]) => (known ? [] : [file]));
  }

  takeSummariesFrom(source: SummarySource | undefined): void {
    this.summarySource?.close(this.pending.size === 0);
    this.summarySource = source;
  }

  /** The files of one project may differ in their encoding. */
  dialectOf({ placement }: SourceFile): Dialect {
    return withTrailBytes(this.dialect, placement.trailBytes);
  }

  modelOptionsOf({ path, placement }: SourceFile): ModelOptions {
    return { path, provides: placement.provides, special: this.settings.runtime.special };
  }

  get tables(): WorkspaceTables {
    if (this.pending.size > 0) this.digest();
    return this.workspaceTables;
  }

  offerOf(file: SourceFile): ModuleOffer {
    if (this.pending.size > 0) this.digest();
    return this.read(file.offerInput);
  }

  override fetch(query: QueryCore, owner: unknown, key: unknown): unknown {
    if (this.pending.size > 0) this.digest();
    return super.fetch(query, owner, key);
  }

  treeOf(file: SourceFile): SyntaxTree {
    this.read(file.textInput);
    return this.parse(file);
  }

  /**
   * The ids of a closed file depend on its text alone, so a model that is rebuilt after eviction changes no answer.
   * Of an open file, a query depends on no more than the units that it goes on to hold.
   */
  modelOf(file: SourceFile): FileModel {
    if (file.modelTree) this.followEdits(file, file.modelTree);
    this.read<unknown>(this.isInQuery ? file.modelInput : file.textInput);
    this.models.touch(file);
    return file.model ?? this.buildModel(file);
  }

  /** Brings up to `limit` pending summaries into the tables, and returns how many are left. */
  digest(limit: number = Number.POSITIVE_INFINITY): number {
    let count = 0;
    for (const [file, known] of this.pending) {
      if (count++ >= limit) break;
      this.pending.delete(file);
      this.mentions.noteChange(file);
      this.libraryMentions.noteChange(file);
      if (file.modelTree) this.followEdits(file, file.modelTree);
      const wasModelled = file.model !== undefined;
      const summary = known ?? this.summarySource?.summaryOf(file) ?? this.summarize(file);
      // Only what was built here is dropped, since a caller may be holding the nodes of any other model.
      if (!wasModelled && !file.isOpen && this.models.isFull) this.models.drop(file);
      if (summary !== file.summary) this.workspaceTables.replaceSummary(file, file.summary, summary);
      file.summary = summary;
      this.updateOffer(file);
    }
    if (this.pending.size === 0) this.takeSummariesFrom(undefined);
    return this.pending.size;
  }

  /** Runs work on one file that is not asked about again, and lets go of the model that was built for it. */
  visitOnce<Result>(file: SourceFile, work: () => Result): Result {
    const wasModelled = file.model !== undefined;
    this.models.isInBackground = true;
    try {
      return work();
    } finally {
      this.models.isInBackground = false;
      if (!wasModelled && !file.isOpen && (this.isIncremental || !this.isRequired(file))) {
        this.models.drop(file);
        if (!this.isIncremental) this.release(file);
      }
    }
  }

  /** Drops the models and memos used longest ago. Call it between requests, when no node is held. */
  evict(): void {
    this.models.evict();
    if (this.collect((owner) => owner instanceof SourceFile && owner.isOpen)) this.afterCollection();
  }

  /** Called after memos have been freed, so that a subclass can free what only they referred to. */
  protected afterCollection(): void {}

  private parse(file: SourceFile): SyntaxTree {
    this.models.noteTree(file);
    if (!file.tree) file.tree = parse(file.text, this.dialectOf(file));
    else if (file.tree.text !== file.text) file.tree = reparse(file.tree, file.text);
    return file.tree;
  }

  /** Updates the model of an edited file. This is safe in a digest, which always ends before any query starts. */
  private followEdits(file: SourceFile, before: SyntaxTree): void {
    if (before.text === file.text) return;
    let isUpdated = false;
    try {
      const after = (file.modelTree = this.parse(file));
      isUpdated = updateModel(file.model!, before, after);
    } catch (error) {
      if (!this.onFault) throw error;
      this.onFault(faultReport(`following an edit of ${file.path}`, error));
    } finally {
      if (!isUpdated) this.dropModel(file);
    }
  }

  private buildModel(file: SourceFile): FileModel {
    const tree = this.parse(file);
    const tracking = file.isOpen && this.isIncremental ? { db: this, file } : undefined;
    const model = new FileModel(tree, this.modelOptionsOf(file), tracking);
    if (tracking) file.modelTree = tree;
    // The green tree of a closed file is seldom needed again, and the garbage collector frees it cheaply if it is
    // dropped at once.
    if (!file.isOpen) file.tree = undefined;
    return this.models.add(file, model);
  }

  /** Whether some file requires this one, and so is likely to need its model. */
  private isRequired(file: SourceFile): boolean {
    return this.offerOf(file).names.some(({ name }) => this.tables.requirers.get(name).length > 0);
  }

  private summarize(file: SourceFile): FileSummary {
    // An open file is about to be asked about, and needs its model anyway.
    const isSkimmed = !file.isOpen && !file.model;
    try {
      const skimmed = isSkimmed ? skim(file.text, this.dialectOf(file), this.modelOptionsOf(file)) : undefined;
      return skimmed ?? this.modelOf(file).summary;
    } catch (error) {
      // Any request may start a digest, so a file that cannot be indexed must not fail a request about another file.
      if (!this.onFault) throw error;
      this.onFault(faultReport(`indexing ${file.path}`, error));
      return EMPTY_SUMMARY;
    }
  }

  /** Unlike an eviction, this invalidates every query that read the model. */
  private dropModel(file: SourceFile): void {
    if (file.model?.units.isSplit) for (const unit of file.model.units.root.descendants()) this.forget(unit);
    file.modelTree = undefined;
    this.models.drop(file);
    this.write(file.modelInput, file.modelInput.value + 1);
  }

  private updateOffer(file: SourceFile): void {
    const offer = this.filesByPath.get(file.path) === file ? this.computeOffer(file) : NO_OFFER;
    const old = file.offerInput.value;
    if (old !== NO_OFFER && JSON.stringify(offer) === JSON.stringify(old)) return;
    this.workspaceTables.replaceOffer(file, old, offer);
    this.write(file.offerInput, offer);
  }

  private computeOffer({ path, placement, summary: { meta, isInternal } }: SourceFile): ModuleOffer {
    const isRequirable = meta !== "_" && meta !== "no-require";
    const offer = { isRequirable, isInternal, isDefinition: meta !== null };
    if (meta && isRequirable) return { ...offer, names: [{ name: meta, pattern: 0, skipped: 0 }] };
    return { ...offer, names: this.moduleNamer.namesOf(path, placement) };
  }
}

/** The settings that a tree or a summary depends on. */
export function readingOf(settings: Settings): readonly [Dialect, Settings["runtime"]["special"]] {
  return [dialectOf(settings), settings.runtime.special];
}

function isSamePlacement(left: Placement, right: Placement): boolean {
  return left === right || placementKey(left) === placementKey(right);
}
