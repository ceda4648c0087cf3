/**
 * A set of Lua files under one configuration, as a query database.
 *
 * Setting a file is cheap: its summary reaches the workspace tables only when the next question comes, so a batch of
 * changes is digested once.
 */
import { DEFAULT_SETTINGS, dialectOf, type Settings } from "../config/settings.ts";
import { Database } from "../query/database.ts";
import type { QueryCore } from "../query/memo.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { parse, type SyntaxTree } from "../syntax/parse.ts";
import { project } from "../syntax/project.ts";
import { reparse } from "../syntax/reparse.ts";
import { FileModel } from "./file-model.ts";
import { ModuleNamer } from "./module-names.ts";
import type { ModuleRoot, Placement } from "./placement.ts";
import { compareFiles, type ModuleOffer, NO_OFFER, SourceFile } from "./source-file.ts";
import { EMPTY_SUMMARY, type FileSummary, summarize } from "./summary.ts";
import { WorkspaceTables } from "./workspace-tables.ts";

export interface ProgramOptions {
  /** False for a run that asks its questions once and makes no edit. */
  readonly isIncremental?: boolean;
  /** How many characters of closed files may have a model in memory. A model takes about 15 bytes for each. */
  readonly modelBudget?: number;
}

/** A plugin's say in `require`: the paths to try first. It must be a pure function. */
export type RequireResolver = (name: string, fromPath: string) => readonly string[] | undefined;

const DEFAULT_MODEL_BUDGET = 3_000_000;

export class Program extends Database {
  settings: Settings = DEFAULT_SETTINGS;
  dialect: Dialect = dialectOf(DEFAULT_SETTINGS);
  roots: readonly ModuleRoot[] = [];
  moduleNamer = new ModuleNamer(this.settings, this.roots);
  resolveRequire: RequireResolver | undefined = undefined;

  private readonly filesByPath = new Map<string, SourceFile>();
  private readonly workspaceTables = new WorkspaceTables(this);
  /** Files whose summary is out of date, each with the new one if the caller had it. */
  private readonly pending = new Map<SourceFile, FileSummary | undefined>();
  private readonly modelled = new Set<SourceFile>();
  private readonly modelBudget: number;
  private modelledSize = 0;
  private clock = 0;

  constructor({ isIncremental = true, modelBudget = DEFAULT_MODEL_BUDGET }: ProgramOptions = {}) {
    super(isIncremental);
    this.modelBudget = modelBudget;
  }

  /** Settings change rarely and touch everything, so queries read them freely and a change forgets every memo. */
  configure(settings: Settings, roots: readonly ModuleRoot[], resolveRequire?: RequireResolver): void {
    const readsDifferently = JSON.stringify(readingOf(settings)) !== JSON.stringify(readingOf(this.settings));
    this.settings = settings;
    this.dialect = dialectOf(settings);
    this.roots = roots;
    this.resolveRequire = resolveRequire;
    this.moduleNamer = new ModuleNamer(settings, roots);
    this.forgetAll();
    for (const file of this.filesByPath.values()) {
      if (readsDifferently) {
        file.tree = undefined;
        this.invalidate(file, undefined);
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
      this.workspaceTables.paths.add(path, file);
    } else if (!isSamePlacement(file.placement, placement)) {
      file.placement = placement;
      this.forgetAll();
    } else if (file.text === text) {
      return file;
    }
    this.write(file.textInput, text);
    this.invalidate(file, summary);
    return file;
  }

  removeFile(path: string): void {
    const file = this.filesByPath.get(path);
    if (!file) return;
    this.filesByPath.delete(path);
    this.workspaceTables.paths.remove(path, file);
    this.write(file.textInput, "");
    file.tree = undefined;
    this.invalidate(file, EMPTY_SUMMARY);
    this.forget(file);
  }

  file(path: string): SourceFile | undefined {
    return this.filesByPath.get(path);
  }

  /** In order of path. Not for queries, since the set is not tracked. */
  files(): SourceFile[] {
    return [...this.filesByPath.values()].sort(compareFiles);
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
    const text = this.read(file.textInput);
    if (!file.tree) file.tree = parse(text, this.dialect);
    else if (file.tree.text !== text) file.tree = reparse(file.tree, text);
    return file.tree;
  }

  /** Node ids depend on the text alone, so a model that is rebuilt after eviction changes no answer. */
  modelOf(file: SourceFile): FileModel {
    this.read(file.textInput);
    file.lastUsed = ++this.clock;
    return file.model ?? this.buildModel(file);
  }

  /** Brings up to `limit` pending summaries into the tables, and returns how many are left. */
  digest(limit: number = Number.POSITIVE_INFINITY): number {
    let count = 0;
    for (const [file, known] of this.pending) {
      if (count++ >= limit) break;
      this.pending.delete(file);
      const wasModelled = file.model !== undefined;
      const summary = known ?? summarize(this.modelOf(file));
      // Only what was built here is dropped, since a caller may be holding the nodes of any other model.
      if (!wasModelled && !file.isOpen && this.modelledSize > this.modelBudget) this.dropModel(file);
      if (summary !== file.summary) this.workspaceTables.replaceSummary(file, file.summary, summary);
      file.summary = summary;
      this.updateOffer(file);
    }
    return this.pending.size;
  }

  /** Drops the models used longest ago, down to the budget. Call it between requests, when no node is held. */
  evict(): void {
    if (this.modelledSize <= this.modelBudget) return;
    const closed = [...this.modelled].filter((file) => !file.isOpen).sort((a, b) => a.lastUsed - b.lastUsed);
    for (const file of closed) {
      if (this.modelledSize <= this.modelBudget * 0.75) break;
      this.dropModel(file);
    }
  }

  private buildModel(file: SourceFile): FileModel {
    const options = { path: file.path, provides: file.placement.provides, special: this.settings.runtime.special };
    file.model = new FileModel(project(this.treeOf(file)), options);
    this.modelled.add(file);
    this.modelledSize += file.model.chunk.end;
    return file.model;
  }

  private dropModel(file: SourceFile): void {
    if (this.modelled.delete(file)) this.modelledSize -= file.model!.chunk.end;
    file.model = undefined;
    if (!file.isOpen) file.tree = undefined;
  }

  private invalidate(file: SourceFile, summary: FileSummary | undefined): void {
    this.dropModel(file);
    this.pending.set(file, summary);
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
    return { ...offer, names: placement.origin === "std" ? [] : this.moduleNamer.namesOf(path, placement) };
  }
}

/** The settings that a tree or a summary depends on. */
export function readingOf(settings: Settings): readonly [Dialect, Settings["runtime"]["special"]] {
  return [dialectOf(settings), settings.runtime.special];
}

function isSamePlacement(left: Placement, right: Placement): boolean {
  const spell = (placement: Placement): string => JSON.stringify({ ...placement, globals: [...placement.globals] });
  return left === right || spell(left) === spell(right);
}
