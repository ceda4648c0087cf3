/** A table of sorted lists that is depended on by name: a change wakes only those who asked for that name. */
import type { Database } from "./database.ts";
import { Input } from "./memo.ts";

interface Entry<Item> {
  /** How many additions each item has that no removal has undone. */
  readonly counts: Map<Item, number>;
  /** Its value counts the changes. Made when first asked for, since most names never are. */
  version: Input<number> | undefined;
  sorted: readonly Item[] | undefined;
}

/** Absent names are endless, so they share this many inputs. A reader may be woken for another's name. */
const ABSENCE_SLOTS = 4096;

const NO_ITEMS: readonly never[] = [];

export class InputMultimap<Item> {
  private readonly entries = new Map<string, Entry<Item>>();
  private readonly absences = new Map<number, Input<number>>();

  constructor(
    private readonly db: Database,
    private readonly compare: (left: Item, right: Item) => number,
  ) {}

  /** An absent name is a dependency too, so that its first item wakes the reader. */
  get(name: string): readonly Item[] {
    const entry = this.entries.get(name);
    if (!entry) {
      const slot = slotOf(name);
      if (!this.absences.has(slot)) this.absences.set(slot, new Input(0));
      this.db.read(this.absences.get(slot)!);
      return NO_ITEMS;
    }
    this.db.read((entry.version ??= new Input(0)));
    entry.sorted ??= [...entry.counts.keys()].sort(this.compare);
    return entry.sorted;
  }

  add(name: string, item: Item): void {
    let entry = this.entries.get(name);
    if (!entry) {
      this.entries.set(detach(name), (entry = { counts: new Map(), version: undefined, sorted: undefined }));
      if (this.absences.size > 0) this.bump(this.absences.get(slotOf(name)));
    }
    const count = entry.counts.get(item) ?? 0;
    entry.counts.set(item, count + 1);
    if (count === 0) this.touch(entry);
  }

  remove(name: string, item: Item): void {
    const entry = this.entries.get(name);
    if (!entry) return;
    const count = entry.counts.get(item) ?? 0;
    if (count > 1) entry.counts.set(item, count - 1);
    else if (entry.counts.delete(item)) this.touch(entry);
    if (entry.counts.size === 0) this.entries.delete(name);
  }

  private touch(entry: Entry<Item>): void {
    entry.sorted = undefined;
    this.bump(entry.version);
  }

  private bump(version: Input<number> | undefined): void {
    if (version) this.db.write(version, version.value + 1);
  }
}

function slotOf(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (hash * 31 + name.charCodeAt(index)) % ABSENCE_SLOTS;
  return hash;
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
