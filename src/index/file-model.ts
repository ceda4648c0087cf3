/**
 * All that can be known of one file from its text alone.
 *
 * That of a closed file is dropped with its tree and rebuilt on demand, with the same ids. That of an open file is cut
 * into units, and `update.ts` replaces those that an edit reaches.
 */

import type { Chunk, CommentRange, Node, Span } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/dialect.ts";
import type { ClassTag } from "../syntax/doc-ast.ts";
import { LineIndex } from "../syntax/line-index.ts";
import type { ParseReport, SyntaxTree } from "../syntax/parse.ts";
import { project } from "../syntax/project.ts";
import { commentAmong, nodeIn } from "../syntax/walk.ts";
import { describedValue, describedWrite } from "./assignments.ts";
import { Builtins } from "./builtins.ts";
import { DeclaredTypes, speaksForFile } from "./declared-types.ts";
import { FlowGraph } from "./flow/graph.ts";
import { environmentPath, GLOBAL_PATH, type Path, Paths } from "./paths.ts";
import { Scopes } from "./scopes.ts";
import { Sites } from "./sites.ts";
import type { FileSummary } from "./summary.ts";
import { Summarizer } from "./summary.ts";
import { Tables } from "./tables.ts";
import { commentOf, type TypeDeclarationTag } from "./tags.ts";
import { type Ledger, lazyLedger } from "./units/ledger.ts";
import { splitUnits } from "./units/split.ts";
import type { Tracking, Unit } from "./units/unit.ts";
import { Units } from "./units/units.ts";

export interface ModelOptions {
  readonly path: string;
  /** The environment that the file's globals belong to, if not everyone sees them. */
  readonly provides: string | undefined;
  readonly special: Readonly<Record<string, string>>;
}

/** Files some of a unit's own nodes. It may look at their names and paths, but not at prose or into nested runs. */
export type Collector<Key, Entry extends Node> = (model: FileModel, unit: Unit, ledger: Ledger<Key, Entry>) => void;

export class FileModel {
  readonly units: Units;
  readonly chunk: Chunk;
  readonly scopes: Scopes;
  readonly builtins: Builtins;
  readonly paths: Paths;
  readonly types: DeclaredTypes;
  private report: ParseReport;
  // A summary needs none of these, and most files of a workspace are only ever summarised.
  private lazyLines: LineIndex | undefined = undefined;
  private lazyTables: Tables | undefined = undefined;
  private lazySites: Sites | undefined = undefined;
  private lazyFlow: FlowGraph | undefined = undefined;
  private lazySummarizer: Summarizer | undefined = undefined;
  /** The units that spoke for the file when it was built. By the time that one is replaced, its names may be gone. */
  readonly speakers: ReadonlySet<Unit>;
  private readonly ledgers = new Map<unknown, unknown>();

  /** With `tracking`, it is made to be edited. */
  constructor(tree: SyntaxTree, { path, provides, special }: ModelOptions, tracking?: Tracking) {
    this.report = reportOf(tree);
    this.units = tracking ? splitUnits(tree, tracking) : new Units(project(tree));
    this.chunk = this.units.chunk;
    this.scopes = new Scopes(this.units);
    this.builtins = new Builtins(this.scopes, special);
    this.paths = new Paths(this.scopes, this.builtins, provides ? environmentPath(provides) : GLOBAL_PATH);
    this.types = new DeclaredTypes(this.units, path);
    this.speakers = new Set(tracking && this.units.root.descendants().filter((unit) => this.speaksForFile(unit)));
    this.units.startTracking();
  }

  /** It changes with every edit. */
  get parse(): ParseReport {
    this.units.holdText();
    return this.report;
  }

  /** Code in a query may use it to compare places that it holds, but not to number their lines. */
  get lines(): LineIndex {
    return (this.lazyLines ??= new LineIndex(this.report.text));
  }

  get dialect(): Dialect {
    return this.report.dialect;
  }

  get tables(): Tables {
    return (this.lazyTables ??= new Tables(this.scopes, this.paths, this.builtins));
  }

  get sites(): Sites {
    return (this.lazySites ??= new Sites(this.units));
  }

  get flow(): FlowGraph {
    return (this.lazyFlow ??= new FlowGraph(this.scopes, this.builtins));
  }

  get summary(): FileSummary {
    return (this.units.isSplit ? (this.lazySummarizer ??= new Summarizer(this)) : new Summarizer(this)).summary;
  }

  /** An index of the file that is built when first asked for, and then kept up to date. Pass a top-level function. */
  ledger<Key, Entry extends Node>(collect: Collector<Key, Entry>): Ledger<Key, Entry> {
    let ledger = this.ledgers.get(collect) as Ledger<Key, Entry> | undefined;
    if (!ledger)
      this.ledgers.set(
        collect,
        (ledger = lazyLedger<Key, Entry>(this.units, (unit, into) => collect(this, unit, into))()),
      );
    return ledger;
  }

  /** The text of a span, which may reach into other units than the one that it was taken from. */
  textOf(span: Span): string {
    if (this.units.isSplit) for (const unit of this.units.around(span)) this.units.holdUnit(unit);
    return this.report.text.slice(span.start, span.end);
  }

  /** The comment text that holds an offset. The end of a comment counts, and its start does not. */
  commentAt(offset: number): CommentRange | undefined {
    for (const unit of this.units.around({ start: offset, end: offset })) {
      this.units.holdUnit(unit);
      const found = commentAmong(unit.commentRanges, offset);
      if (found) return found;
    }
    return undefined;
  }

  /** The innermost node at an offset, as `nodeAt` finds it, without looking at the rest of the file. */
  nodeAt(offset: number): Node {
    const unit = this.units.around({ start: offset, end: offset }).at(-1)!;
    this.units.holdUnit(unit);
    const item = unit.items.find(({ start, end }) => start < offset && offset < end);
    return nodeIn(item ?? this.chunk, this.commentAt(offset), offset);
  }

  /** The paths of the table that a `@class` or `@enum` tag stands above. */
  pathsOfDeclaration(tag: TypeDeclarationTag): Path[] {
    const doc = commentOf(tag);
    const write = describedWrite(doc);
    const value = describedValue(doc);
    const paths = [value && this.paths.of(value), write && this.paths.ofWrite(write)];
    return paths.filter((path) => path !== undefined);
  }

  /** The class that this file declares on the table at a path. */
  classAt(path: Path | undefined): ClassTag | undefined {
    return path === undefined ? undefined : this.ledger(classesByPath).get(path).at(-1);
  }

  /** Whether the unit says something that holds for the rest of the file, such as its namespace. */
  speaksForFile(unit: Unit): boolean {
    const isOutermost = unit.list?.holder === this.chunk.body;
    return (
      unit.nodesOf("NamingTag").some(speaksForFile) ||
      (isOutermost && unit.items.some((item) => this.paths.changesEnvironment(item)))
    );
  }

  /** Lets go of a unit that an edit replaces. */
  forget(unit: Unit): void {
    this.lazyFlow?.forget(unit);
    this.lazySites?.forget(unit);
    this.lazySummarizer?.forget(unit);
    this.paths.forget(unit);
    this.builtins.forget(unit);
    this.scopes.forget(unit);
    this.units.remove(unit);
  }

  /** Indexes the units that an edit has added, which are resolved and in source order. */
  takeIn(added: readonly Unit[]): void {
    this.paths.add(added);
    this.units.announce(added);
    this.lazyTables?.refresh();
    this.lazyFlow?.add(added);
    this.units.flush();
  }

  /** Call it first when the file is edited. */
  noteParse(tree: SyntaxTree): void {
    this.lazyLines = undefined;
    this.report = reportOf(tree);
  }
}

/** Without the green tree, which is larger than the model. */
function reportOf({ green: _, ...report }: SyntaxTree): ParseReport {
  return report;
}

function classesByPath(model: FileModel, unit: Unit, ledger: Ledger<Path, ClassTag>): void {
  for (const tag of unit.nodesOf("ClassTag")) {
    if (tag.name.text !== "") for (const path of model.pathsOfDeclaration(tag)) ledger.add(path, tag);
  }
}
