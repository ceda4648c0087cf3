/**
 * The unit of work: a run of consecutive statements or table fields, without the runs that are nested in it.
 *
 * In an open file the body of a function is a run, and a long block or constructor is many. A closed file is not
 * edited in small steps, so it is one unit. No answer depends on where the cuts are.
 */

import type { Database } from "../../query/database.ts";
import { Input } from "../../query/memo.ts";
import type {
  Block,
  CommentRange,
  Node,
  NodeByKind,
  NodeKind,
  Statement,
  TableExpr,
  TableField,
} from "../../syntax/ast.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import type { ListedNodes } from "../../syntax/node-list.ts";
import { NodeList } from "../../syntax/node-list.ts";
import { moveOffsets, type OffsetHolder, partsWithOffsets } from "../../syntax/offsets.ts";
import type { SourceFile } from "../source-file.ts";
import type { Edit } from "./edits.ts";

const NO_NODES = new NodeList();

export type Item = Statement | TableField;

/** An open file, and the database in which its edits are followed. */
export interface Tracking {
  readonly db: Database;
  readonly file: SourceFile;
}

/** A part of a file, such as a unit, that queries depend on. Each input is a counter that an edit increments. */
export interface Watched {
  /** Its code and annotations. */
  readonly meaning: Input<number>;
  /** Its code and annotations, and also its blanks and the prose of its comments. */
  readonly layout: Input<number>;
}

/** An index from which the entries of a unit are removed, key by key, when an edit replaces that unit. */
export interface Strikable<Key> {
  strike(key: Key, unit: Unit): void;
}

/** A block or a constructor that is cut into runs. They cover its text from the end of its first line on. */
export class RunList implements Watched {
  readonly meaning: Input<number>;
  readonly layout: Input<number>;
  runs: readonly Unit[] = [];
  /** The loose comments on the first line. They belong to `unit`. */
  leadingComments: readonly DocComment[] = [];
  /** Those of all the runs, joined when first asked for. */
  items: readonly Item[] | undefined = undefined;
  /** The last edit after which all the runs were settled. */
  settledAt: Edit | undefined = undefined;

  constructor(
    readonly holder: Block | TableExpr,
    /** The unit that contains the block or constructor. */
    readonly unit: Unit,
  ) {
    this.meaning = new Input(0, unit.meaning.whole);
    this.layout = new Input(0, unit.meaning.whole);
  }
}

export class Unit implements Watched {
  readonly meaning: Input<number>;
  readonly layout: Input<number>;
  items: readonly Item[] = [];
  /** The loose comments between its items. */
  comments: readonly DocComment[] = [];
  commentRanges: readonly CommentRange[] = [];
  /** The lists whose holders are among its nodes, in source order. */
  lists: RunList[] = [];
  isRemoved = false;

  private own: ListedNodes = NO_NODES;
  private parts: readonly OffsetHolder[] | undefined = undefined;
  /** The keys under which it has filed nodes. */
  private readonly filed = new Map<Strikable<unknown>, Set<unknown>>();
  /** The shift from earlier edits that has not yet been added to the offsets of its nodes. */
  private lag = 0;

  constructor(
    /** The list of which it is a run; undefined for the root. */
    readonly list: RunList | undefined,
    private from: number,
    private to: number,
    private asOf: Edit,
    readonly tracking: Tracking | undefined,
  ) {
    this.meaning = new Input(0, tracking?.file.textInput);
    this.layout = new Input(0, tracking?.file.textInput);
  }

  /** Each before its children. */
  get nodes(): readonly Node[] {
    return this.own.nodes;
  }

  nodesOf<Kind extends NodeKind>(kind: Kind): readonly NodeByKind<Kind>[] {
    return this.own.nodesOf(kind);
  }

  /** Its text, with the blanks and comments around its items. */
  get start(): number {
    if (this.asOf.next) this.followEdits();
    return this.from;
  }

  get end(): number {
    if (this.asOf.next) this.followEdits();
    return this.to;
  }

  /** Where one of its nodes starts, whether or not it is settled. */
  startOf(node: Node): number {
    if (this.asOf.next) this.followEdits();
    return node.start + this.lag;
  }

  /** The offsets of the nodes must be up to date. */
  setNodes(nodes: ListedNodes): void {
    this.own = nodes;
    this.parts = undefined;
  }

  /** Forgets the pending shift, for a caller that has set the offsets of its nodes itself. */
  relocate(start: number, end: number, asOf: Edit): void {
    this.from = start;
    this.to = end;
    this.asOf = asOf;
    this.lag = 0;
  }

  /** Brings the offsets of its nodes up to date, and those of the nodes around them. */
  settle(): void {
    for (let unit: Unit | undefined = this; unit; unit = unit.list?.unit) {
      if (unit.asOf.next) unit.followEdits();
      if (unit.lag !== 0) unit.catchUp();
    }
  }

  onRemoval<Key>(ledger: Strikable<Key>, key: Key): void {
    const keys = this.filed.get(ledger);
    if (keys) keys.add(key);
    else this.filed.set(ledger, new Set([key]));
  }

  /** Takes its nodes out of every ledger. */
  withdraw(): void {
    for (const [ledger, keys] of this.filed) for (const key of keys) ledger.strike(key, this);
  }

  /** It and the units inside it, each before its children. */
  descendants(found: Unit[] = []): Unit[] {
    found.push(this);
    for (const { runs } of this.lists) for (const run of runs) run.descendants(found);
    return found;
  }

  private followEdits(): void {
    for (let edit = this.asOf.next; edit; edit = edit.next) {
      if (edit.end <= this.from) {
        this.from += edit.shift;
        this.lag += edit.shift;
      } else if (edit.end <= this.to) {
        this.catchUp();
        this.move(edit.end, edit.shift);
      }
      if (edit.end <= this.to) this.to += edit.shift;
      this.asOf = edit;
    }
  }

  private catchUp(): void {
    this.move(0, this.lag);
    this.lag = 0;
  }

  private move(from: number, by: number): void {
    if (by === 0) return;
    this.parts ??= partsWithOffsets(this.nodes).concat(this.commentRanges);
    moveOffsets(this.nodes, from, by);
    moveOffsets(this.parts, from, by);
  }
}
