/**
 * The units of one file, and how a query comes to depend on only those that it reads.
 *
 * Invariant: whoever is handed a node of an open file *holds* its unit. Holding settles the unit's offsets and makes
 * the running query depend on it. Every way from one unit to another therefore holds: the items of a list that is cut
 * into runs, a variable's declaration and uses, and each lookup of the model. Only `parent` need not, since a unit
 * never outlives the one around it.
 */

import { Input } from "../../query/memo.ts";
import type { Block, Chunk, Node, Span, TableExpr } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { type Edit, MovingSpan } from "./edits.ts";
import { IdPool } from "./id-pool.ts";
import type { Tracking } from "./unit.ts";
import { type RunList, Unit, type Watched } from "./unit.ts";

export class Units {
  readonly root: Unit;
  /** The last edit, or a link that stands for none. */
  latest: Edit = { end: 0, shift: 0, next: undefined };

  private readonly nodes = new IdPool<Node>();
  private readonly unitById: (Unit | undefined)[] = [];
  private readonly lists = new Map<Node, RunList>();
  private readonly unwritten = new Map<Input<number>, readonly [value: number, onChange: () => void]>();
  private readonly indexers: ((unit: Unit) => void)[] = [];
  private isTracking = false;
  private allSettledAt: Edit | undefined = undefined;

  constructor(
    readonly chunk: Chunk,
    /** Present if the file is cut into runs. */
    private readonly tracking?: Tracking,
  ) {
    this.root = new Unit(undefined, 0, chunk.end, this.latest, tracking);
    if (tracking) return;
    this.root.setNodes(chunk);
    this.root.commentRanges = chunk.commentRanges;
  }

  get isSplit(): boolean {
    return this.tracking !== undefined;
  }

  /** Every id is below this. */
  get idLimit(): number {
    return this.tracking ? this.nodes.limit : this.chunk.nodes.length;
  }

  unitOf(node: Node): Unit {
    return this.tracking ? this.unitById[node.id]! : this.root;
  }

  /** Undefined unless the block or constructor is cut into runs. */
  listOf(holder: Block | TableExpr): RunList | undefined {
    return this.tracking && this.lists.get(holder);
  }

  /** Undefined if an edit has removed the node. */
  nodeById(id: number): Node | undefined {
    if (!this.tracking) return this.chunk.nodes[id];
    const node = this.nodes.get(id);
    if (node) this.hold(node);
    else this.holdText();
    return node;
  }

  /** Where a node starts, without holding it. */
  startOf(node: Node): number {
    return this.tracking ? this.unitById[node.id]!.startOf(node) : node.start;
  }

  /** The units whose text touches a span, each before its children. They are not held. */
  around({ start, end }: Span): Unit[] {
    const found = [this.root];
    for (const { lists } of found) {
      for (const list of lists) {
        const { runs } = list;
        if (runs[0]!.start > end || runs.at(-1)!.end < start) continue;
        for (let at = firstEndingFrom(runs, start); at < runs.length && runs[at]!.start <= end; at++)
          found.push(runs[at]!);
      }
    }
    return found;
  }

  movingSpan(span: Span): MovingSpan {
    return new MovingSpan(span, this.latest);
  }

  hold(node: Node): void {
    if (this.tracking) this.holdUnit(this.unitById[node.id]!);
  }

  holdEach(nodes: readonly Node[]): void {
    if (this.tracking) for (const node of nodes) this.holdUnit(this.unitById[node.id]!);
  }

  holdUnit(unit: Unit): void {
    if (!this.tracking) return;
    unit.settle();
    this.depend(unit);
  }

  holdList(list: RunList): void {
    if (list.settledAt !== this.latest) for (const run of list.runs) run.settle();
    list.settledAt = this.latest;
    this.depend(list);
  }

  /** For a list of all the file's nodes of some sort. A query that asks for one runs again after every edit. */
  holdAll(): void {
    if (!this.tracking) return;
    if (this.allSettledAt !== this.latest) for (const unit of this.root.descendants()) unit.settle();
    this.allSettledAt = this.latest;
    this.holdText();
  }

  /** Depends on every character of the file. */
  holdText(): void {
    if (this.tracking && this.isTracking) this.tracking.db.read(this.tracking.file.textInput);
  }

  /** For building an index on demand, which is then kept up to date by other means than the query that asked first. */
  untracked<Result>(work: () => Result): Result {
    const { isTracking } = this;
    this.isTracking = false;
    try {
      return work();
    } finally {
      this.isTracking = isTracking;
    }
  }

  /** Call it once the model is built. That may happen inside a query, which is not to depend on all of it. */
  startTracking(): void {
    this.isTracking = true;
  }

  /** Hands `take` every unit, each before its children: those that there are now, and later those that edits add. */
  index(take: (unit: Unit) => void): void {
    if (!this.tracking) return void take(this.root);
    this.untracked(() => {
      this.holdAll();
      for (const unit of this.root.descendants()) take(unit);
    });
    this.indexers.push(take);
  }

  announce(added: readonly Unit[]): void {
    for (const take of [...this.indexers]) for (const unit of added) take(unit);
  }

  newInput(value: number = 0): Input<number> {
    return new Input(value, this.tracking?.file.textInput);
  }

  read(input: Input<number>): void {
    if (this.isTracking) this.tracking?.db.read(input);
  }

  write(input: Input<number>, value: number): void {
    // An index that is being built has no readers yet.
    if (this.isTracking) this.tracking?.db.write(input, value);
  }

  /** Only the last value before `flush` is written. `onChange` is called if that differs from the input's. */
  writeLater(input: Input<number>, value: number, onChange: () => void): void {
    this.unwritten.set(input, [value, onChange]);
  }

  flush(): void {
    for (const [input, [value, onChange]] of this.unwritten) {
      if (input.value !== value) onChange();
      this.write(input, value);
    }
    this.unwritten.clear();
  }

  touch(input: Input<number>): void {
    this.write(input, input.value + 1);
  }

  /** Invalidates the queries that hold a unit, or the list that it is in. */
  markChanged(unit: Unit, what: "meaning" | "layout"): void {
    for (const { meaning, layout } of unit.list ? [unit, unit.list] : [unit]) {
      if (what === "meaning") this.touch(meaning);
      this.touch(layout);
    }
  }

  noteEdit(end: number, shift: number): void {
    this.latest = this.latest.next = { end, shift, next: undefined };
  }

  /** Gives a node an id, unless it has one. */
  enrol(node: Node, unit: Unit): void {
    if (this.nodes.get(node.id) !== node) (node as { id: number }).id = this.nodes.add(node);
    this.unitById[node.id] = unit;
  }

  enrolList(list: RunList): void {
    this.lists.set(list.holder, list);
  }

  release(node: Node): void {
    this.nodes.remove(node.id);
    this.unitById[node.id] = undefined;
  }

  remove(unit: Unit): void {
    unit.isRemoved = true;
    unit.withdraw();
    // Freed ids are reused last first. Releasing in reverse gives the replacing nodes the same ids in the same order.
    for (const node of unit.nodes.toReversed()) this.release(node);
    for (const { holder } of unit.lists) this.lists.delete(holder);
    this.markChanged(unit, "meaning");
    this.tracking?.db.forget(unit);
  }

  /** Depends on a unit or a list, without settling it. */
  depend({ meaning, layout }: Watched): void {
    const db = this.tracking?.db;
    if (db && this.isTracking) db.read(db.readsLayout ? layout : meaning);
  }
}

/** The index of the first run that ends at or after an offset. */
export function firstEndingFrom(runs: readonly Unit[], offset: number): number {
  return firstIndexWhere(runs, ({ end }) => end >= offset);
}
