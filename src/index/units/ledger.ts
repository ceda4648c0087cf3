/**
 * Nodes of a file under keys, in source order. Each is filed for its unit and leaves with it.
 *
 * A query depends on the keys that it asks for, absent ones included, so an edit wakes only those who asked for a key
 * under which the edited units had something, or have now.
 */

import type { Input } from "../../query/memo.ts";
import type { Node } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import type { Unit } from "./unit.ts";
import type { Units } from "./units.ts";

const NO_NODES: readonly never[] = [];

export class Ledger<Key, Entry extends Node> {
  private readonly entries = new Map<Key, Entry[]>();
  /** What queries depend on. Undefined for a closed file, which is never edited in parts. */
  private readonly watch: Watch<Key> | undefined;

  constructor(private readonly units: Units) {
    this.watch = units.isSplit ? new Watch(units) : undefined;
  }

  add(key: Key, node: Entry): void {
    const { units, watch } = this;
    let nodes = this.entries.get(key);
    if (nodes) insertInOrder(units, nodes, node);
    else this.entries.set(key, (nodes = [node]));
    if (!watch) return;
    units.unitOf(node).onRemoval(this, key);
    watch.noteChange(key, nodes.length, nodes[0] === node);
  }

  /** Takes out all that a unit has under a key. */
  strike(key: Key, unit: Unit): void {
    const old = this.entries.get(key) ?? NO_NODES;
    const nodes = old.filter((node) => this.units.unitOf(node) !== unit);
    if (nodes.length > 0) this.entries.set(key, nodes);
    else this.entries.delete(key);
    this.watch?.noteChange(key, nodes.length, nodes[0] !== old[0]);
  }

  get(key: Key): readonly Entry[] {
    const nodes = this.entries.get(key) ?? NO_NODES;
    this.watch?.readEntries(key);
    this.units.holdEach(nodes);
    return nodes;
  }

  /** The first entry that matches. The running query does not come to depend on the units of later entries. */
  find(key: Key, matches: (node: Entry) => boolean): Entry | undefined {
    this.watch?.readEntries(key);
    return this.entries.get(key)?.find((node) => {
      this.units.hold(node);
      return matches(node);
    });
  }

  /** The distinct names of the entries. A name needs no offset, so the running query depends on no unit. */
  names(key: Key, nameOf: (node: Entry) => string): string[] {
    this.watch?.readEntries(key);
    return [...new Set(this.entries.get(key)?.map(nameOf))];
  }

  /** The running query depends on the count alone and on no unit, so only an edit that changes the count reruns it. */
  count(key: Key): number {
    const count = this.entries.get(key)?.length ?? 0;
    this.watch?.readCount(key, count);
    return count;
  }

  has(key: Key): boolean {
    return this.count(key) > 0;
  }

  /** In the order of their first nodes. */
  keys(): Key[] {
    this.watch?.readKeys();
    const starts = Array.from(this.entries, ([key, nodes]) => ({ key, start: this.units.startOf(nodes[0]!) }));
    return starts.sort((a, b) => a.start - b.start).map(({ key }) => key);
  }
}

/** A ledger that is filled when it is first asked for. */
export function lazyLedger<Key, Entry extends Node>(
  units: Units,
  collect: (unit: Unit, ledger: Ledger<Key, Entry>) => void,
): () => Ledger<Key, Entry> {
  let made: Ledger<Key, Entry> | undefined;
  return () => {
    if (made) return made;
    const ledger = new Ledger<Key, Entry>(units);
    units.index((unit) => collect(unit, ledger));
    return (made = ledger);
  };
}

/** Nodes that start together are of one unit, and stay in the order in which they come. */
export function insertInOrder<Entry extends Node>(units: Units, nodes: Entry[], node: Entry): void {
  const last = nodes[nodes.length - 1];
  const start = units.startOf(node);
  if (!last || units.startOf(last) <= start) nodes.push(node);
  else
    nodes.splice(
      firstIndexWhere(nodes, (other) => units.startOf(other) > start),
      0,
      node,
    );
}

/** The inputs of a ledger, each made when it is first read. */
class Watch<Key> {
  private readonly entries: KeyedInputs<Key>;
  private readonly counts = new Map<Key, Input<number>>();
  private readonly keys: Input<number>;

  constructor(private readonly units: Units) {
    this.entries = new KeyedInputs(units);
    this.keys = units.newInput();
  }

  readEntries(key: Key): void {
    this.entries.read(key);
  }

  readCount(key: Key, count: number): void {
    let input = this.counts.get(key);
    if (!input) this.counts.set(key, (input = this.units.newInput(count)));
    this.units.read(input);
  }

  readKeys(): void {
    this.units.read(this.keys);
  }

  noteChange(key: Key, count: number, isOfFirst: boolean): void {
    this.entries.touch(key);
    if (isOfFirst) this.units.touch(this.keys);
    const input = this.counts.get(key);
    // An edit removes nodes and then adds new ones. The write is put off, so that a count which ends as it began reruns
    // nothing.
    if (input) this.units.writeLater(input, count, () => this.counts.delete(key));
  }
}

/** An input for each key that someone has read since it last changed. */
export class KeyedInputs<Key> {
  private readonly inputs = new Map<Key, Input<number>>();

  constructor(private readonly units: Units) {}

  read(key: Key): void {
    if (!this.units.isSplit) return;
    let input = this.inputs.get(key);
    if (!input) this.inputs.set(key, (input = this.units.newInput()));
    this.units.read(input);
  }

  touch(key: Key): void {
    const input = this.inputs.get(key);
    if (!input) return;
    this.units.touch(input);
    this.inputs.delete(key);
  }
}
