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

export class InputMultimap<Item> {
  private readonly entries = new Map<string, Entry<Item>>();

  constructor(
    private readonly db: Database,
    private readonly compare: (left: Item, right: Item) => number,
  ) {}

  /** An absent name is a dependency too, so that its first item wakes the reader. */
  get(name: string): readonly Item[] {
    const entry = this.entryOf(name);
    // Names come and go far more rarely than text changes, so they count as durable.
    entry.version ??= new Input(0, true);
    this.db.read(entry.version);
    entry.sorted ??= [...entry.counts.keys()].sort(this.compare);
    return entry.sorted;
  }

  add(name: string, item: Item): void {
    const entry = this.entryOf(name);
    const count = entry.counts.get(item) ?? 0;
    entry.counts.set(item, count + 1);
    if (count === 0) this.touch(entry);
  }

  remove(name: string, item: Item): void {
    const entry = this.entryOf(name);
    const count = entry.counts.get(item) ?? 0;
    if (count > 1) entry.counts.set(item, count - 1);
    else if (entry.counts.delete(item)) this.touch(entry);
  }

  private touch(entry: Entry<Item>): void {
    entry.sorted = undefined;
    if (entry.version) this.db.write(entry.version, entry.version.value + 1);
  }

  private entryOf(name: string): Entry<Item> {
    let entry = this.entries.get(name);
    if (!entry) this.entries.set(detach(name), (entry = { counts: new Map(), version: undefined, sorted: undefined }));
    return entry;
  }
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
