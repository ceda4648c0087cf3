/**
 * Assigns freshly projected nodes to units. Reading the items of a block or constructor that is cut then makes a query
 * depend on its runs.
 */

import type { Block, Chunk, CommentRange, Node, TableExpr } from "../../syntax/ast.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { linkInPreorder, NodeList } from "../../syntax/node-list.ts";
import type { ProjectedItems } from "../../syntax/project.ts";
import type { ListSources } from "../../syntax/projection/expressions.ts";
import type { Mutable } from "../../syntax/projection/reader.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { type Cutting, GreenList, isWorthCutting } from "./cuts.ts";
import type { Edit } from "./edits.ts";
import { type Item, RunList, Unit } from "./unit.ts";
import type { Units } from "./units.ts";

/** The children of a list, or of a part of one. */
export type Contents = Pick<ProjectedItems, "items" | "comments">;

/** Where the runs of a list start, and where the last ends. */
export type Bounds = readonly number[];

export class Partition {
  constructor(
    private readonly units: Units,
    private readonly sources: ListSources,
    private readonly commentRanges: readonly CommentRange[],
    /** For lists that are cut already and keep their runs: what they hold now, and where. */
    private readonly kept: ReadonlyMap<RunList, Contents & { readonly bounds: Bounds }> = new Map(),
  ) {}

  /** New runs for some of a list's text. */
  makeRuns(list: RunList, contents: Contents, bounds: Bounds): Unit[] {
    const { latest } = this.units;
    const runs = bounds.slice(1).map(() => new Unit(list, 0, 0, latest, list.unit.tracking));
    this.fillRuns(runs, contents, bounds);
    return runs;
  }

  fillRuns(runs: readonly Unit[], { items, comments }: Contents, bounds: Bounds): void {
    for (const [index, run] of runs.entries()) {
      const [start, end] = [bounds[index]!, bounds[index + 1]!];
      run.relocate(start, end, this.units.latest);
      run.items = within(items, start, end);
      run.comments = within(comments, start, end);
      const children: Node[] = [...run.comments, ...run.items];
      for (const child of children) (child as Mutable<Node>).parent = run.list!.holder;
      this.fill(run, run.comments.length > 0 ? children.sort((a, b) => a.start - b.start) : children);
    }
  }

  private fill(unit: Unit, roots: readonly Node[]): void {
    const own = new NodeList();
    const nested: (() => void)[] = [];
    const add = (node: Node): boolean => {
      this.units.enrol(node, unit);
      own.add(node);
      const cut = node.kind === "Block" || node.kind === "Table" ? this.cutOf(node, unit) : undefined;
      if (!cut) return true;
      const { list, contents, bounds } = cut;
      list.leadingComments = contents.comments.filter(({ start }) => start < bounds[0]!);
      linkInPreorder(list.leadingComments, add);
      unit.lists.push(list);
      nested.push(() => {
        if (list.runs.length === 0) list.runs = this.makeRuns(list, contents, bounds);
        else this.fillRuns(list.runs, contents, bounds);
      });
      return false;
    };
    unit.lists = [];
    linkInPreorder(roots, add);
    unit.setNodes(own);
    for (const fillList of nested) fillList();
    unit.lists.sort((a, b) => a.holder.start - b.holder.start);
    const edges = [unit.start, ...unit.lists.flatMap(({ runs }) => [runs[0]!.start, runs.at(-1)!.end]), unit.end];
    unit.commentRanges = edges.flatMap((edge, at) =>
      at % 2 === 0 ? within(this.commentRanges, edge, edges[at + 1]!) : [],
    );
  }

  private cutOf(
    holder: Block | TableExpr,
    unit: Unit,
  ): { list: RunList; contents: Contents; bounds: Bounds } | undefined {
    const known = this.units.listOf(holder);
    const kept = known && this.kept.get(known);
    if (kept) return { list: known, contents: kept, bounds: kept.bounds };
    const green = this.sources.get(holder);
    const cutting = green && cuttingOf(holder);
    if (!green || !cutting || !isWorthCutting(green, cutting)) return undefined;
    const source = new GreenList(green, holder.start, false);
    const extent = source.extent();
    if (!extent) return undefined;
    const contents = contentsOf(holder);
    return { list: openList(this.units, holder, unit), contents, bounds: boundsBetween(source, ...extent) };
  }
}

export function contentsOf(holder: Block | TableExpr): Contents {
  return { items: holder.kind === "Block" ? holder.statements : holder.fields, comments: holder.comments ?? [] };
}

export function boundsBetween(source: GreenList, from: number, to: number): Bounds {
  return [from, ...source.chooseCuts(from, to), to].map((index) => source.offsetOf(index));
}

/** The flow leaves a loop or a branch by more ways than its end, so their blocks stay whole. */
function cuttingOf(holder: Block | TableExpr): Cutting | undefined {
  if (holder.kind === "Table") return "long";
  if (holder.parent?.kind === "Function") return "body";
  let outer: Node | undefined = holder.parent as Node | undefined;
  while (outer?.kind === "Do") outer = outer.parent!.parent;
  return outer?.kind === "Function" || outer?.kind === "Chunk" ? "long" : undefined;
}

function within<Part extends Node | CommentRange>(parts: readonly Part[], start: number, end: number): readonly Part[] {
  const indexOf = (offset: number): number => firstIndexWhere(parts, (part) => part.start >= offset);
  return parts.slice(indexOf(start), indexOf(end));
}

/**
 * Makes the block or constructor take its items and comments from its runs. A query that reads them depends on those
 * runs.
 */
export function openList(units: Units, holder: Block | TableExpr, unit: Unit): RunList {
  const list = new RunList(holder, unit);
  units.enrolList(list);
  const items = (): readonly Item[] => {
    units.holdList(list);
    return (list.items ??= list.runs.flatMap((run) => run.items));
  };
  const comments = (): readonly DocComment[] | undefined => {
    units.holdList(list);
    const all = list.leadingComments.concat(list.runs.flatMap((run) => run.comments));
    return all.length > 0 ? all : undefined;
  };
  Object.defineProperties(holder, {
    [holder.kind === "Block" ? "statements" : "fields"]: { get: items, enumerable: true },
    comments: { get: comments, enumerable: true },
  });
  return list;
}

/** The chunk of an open file, with nothing in it yet. Its lists of the whole file are made when they are asked for. */
export function emptyChunk(length: number, unitsOf: () => Units): Chunk {
  const span = { id: 0, start: 0, end: length };
  const body: Mutable<Block> = { kind: "Block", parent: undefined, ...span, comments: undefined, statements: [] };
  const listed = wholeList(unitsOf, () => {
    const list = new NodeList();
    linkInPreorder([chunk], (node) => {
      list.add(node);
      return true;
    });
    return list;
  });
  const ranges = wholeList(unitsOf, (units) =>
    units.root
      .descendants()
      .flatMap((unit) => unit.commentRanges)
      .sort((a, b) => a.start - b.start),
  );
  const docs = wholeList(unitsOf, () => [...new Set(ranges().map(({ doc }) => doc))]);
  const chunk: Chunk = {
    kind: "Chunk",
    parent: undefined,
    ...span,
    body,
    get docs() {
      return docs();
    },
    get commentRanges() {
      return ranges();
    },
    get nodes() {
      return listed().nodes;
    },
    nodesOf: (kind) => listed().nodesOf(kind),
  };
  body.parent = chunk;
  return chunk;
}

/** A list of the whole file, which holds all of it and is made again after each edit. */
export function wholeList<List>(unitsOf: () => Units, make: (units: Units) => List): () => List {
  let made: { readonly asOf: Edit; readonly list: List } | undefined;
  return () => {
    const units = unitsOf();
    units.holdAll();
    if (made?.asOf !== units.latest) made = { asOf: units.latest, list: units.untracked(() => make(units)) };
    return made.list;
  };
}
