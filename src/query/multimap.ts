/** A table of sorted lists that is depended on by name: a change wakes only those who asked for that name. */
import { labelOf } from "./basis.ts";
import type { Database } from "./database.ts";
import { Input } from "./memo.ts";

interface Entry<Item> {
  /** How many additions each item has that no removal has undone. Until that matters, simply the additions. */
  items: Map<Item, number> | Item[];
  /** Its value counts the changes. Made when first asked for, since most names never are. */
  version: Input<number> | undefined;
  sorted: readonly Item[] | undefined;
}

/** Over many edits absent names are endless, so they share this many inputs. A reader may be woken for another's name. */
const ABSENCE_SLOTS = 4096;

const NO_ITEMS: readonly never[] = [];

export class InputMultimap<Item> {
  private readonly entries = new Map<string, Entry<Item>>();
  private readonly absences = new Map<number, Input<number>>();
  private readonly label: number;

  constructor(
    private readonly db: Database,
    /** Unique among the tables of a database. */
    title: string,
    private readonly compare: (left: Item, right: Item) => number,
  ) {
    this.label = labelOf(title);
  }

  labelOf(name: string): number {
    return labelOf(name, this.label);
  }

  /** An absent name is a dependency too, so that its first item wakes the reader. */
  get(name: string): readonly Item[] {
    const entry = this.entries.get(name);
    if (!entry) {
      const slot = this.slotOf(name);
      if (!this.absences.has(slot)) this.absences.set(slot, Input.named(slot, 0));
      this.db.read(this.absences.get(slot)!);
      return NO_ITEMS;
    }
    this.db.read((entry.version ??= Input.named(this.labelOf(name), 0)));
    entry.sorted ??= [...countsOf(entry).keys()].sort(this.compare);
    return entry.sorted;
  }

  add(name: string, item: Item): void {
    const entry = this.entries.get(name);
    if (!entry) {
      this.entries.set(detach(name), { items: [item], version: undefined, sorted: undefined });
      if (this.absences.size > 0) this.bump(this.absences.get(this.slotOf(name)));
    } else if (Array.isArray(entry.items)) {
      entry.items.push(item);
    } else if (addTo(entry.items, item) === 1) {
      this.touch(entry);
    }
  }

  remove(name: string, item: Item): void {
    const entry = this.entries.get(name);
    if (!entry) return;
    const counts = countsOf(entry);
    const count = counts.get(item) ?? 0;
    if (count > 1) counts.set(item, count - 1);
    else if (counts.delete(item)) this.touch(entry);
    if (counts.size === 0) this.entries.delete(name);
  }

  private slotOf(name: string): number {
    return this.db.isIncremental ? (this.labelOf(name) >>> 1) % ABSENCE_SLOTS : this.labelOf(name);
  }

  private touch(entry: Entry<Item>): void {
    entry.sorted = undefined;
    this.bump(entry.version);
  }

  private bump(version: Input<number> | undefined): void {
    if (version) this.db.write(version, version.value + 1);
  }
}

function countsOf<Item>(entry: Entry<Item>): Map<Item, number> {
  if (!Array.isArray(entry.items)) return entry.items;
  const counts = new Map<Item, number>();
  for (const item of entry.items) addTo(counts, item);
  return (entry.items = counts);
}

function addTo<Item>(counts: Map<Item, number>, item: Item): number {
  const count = (counts.get(item) ?? 0) + 1;
  counts.set(item, count);
  return count;
}

/** V8 makes a substring of this length or more a view of its source. */
const MIN_SLICED_LENGTH = 13;

/** A copy of a long-lived string, so that it does not pin the file that it was cut from. */
export function detach(text: string): string {
  return text.length < MIN_SLICED_LENGTH ? text : ` ${text}`.slice(1);
}

/** By code unit, which unlike a locale's order is the same everywhere. */
export function compareStrings(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}
