/** Finds the memo of a query, an owner and a key. */
import { Memo, type QueryCore } from "./memo.ts";

/** The memos of one owner: by key, or the only one if the query has no keys. */
type Row = Map<unknown, Memo> | Memo;

class Table {
  readonly rows = new Map<unknown, Row>();
  /** Most questions are about the same owner as the one before. */
  lastOwner: unknown = undefined;
  lastRow: Row | undefined = undefined;
}

export class MemoStore {
  size = 0;
  /** By the index of their query. */
  private tables: (Table | undefined)[] = [];

  /** A memo that is not there yet is made. */
  get(query: QueryCore, owner: unknown, key: unknown): Memo {
    const table = (this.tables[query.index] ??= new Table());
    let row = table.lastOwner === owner ? table.lastRow : table.rows.get(owner);
    if (!row) table.rows.set(owner, (row = key === undefined ? this.create(query, owner, key) : new Map()));
    table.lastOwner = owner;
    table.lastRow = row;
    if (key === undefined) return row as Memo;
    let memo = (row as Map<unknown, Memo>).get(key);
    if (!memo) (row as Map<unknown, Memo>).set(key, (memo = this.create(query, owner, key)));
    return memo;
  }

  clear(): void {
    this.tables = [];
    this.size = 0;
  }

  retain(keeps: (memo: Memo) => boolean): void {
    for (const table of this.tables) for (const owner of table?.rows.keys() ?? []) this.sift(table!, owner, keeps);
  }

  /** The same among the memos of one owner. */
  retainOf(owner: unknown, keeps: (memo: Memo) => boolean): void {
    for (const table of this.tables) if (table?.rows.has(owner)) this.sift(table, owner, keeps);
  }

  private sift(table: Table, owner: unknown, keeps: (memo: Memo) => boolean): void {
    const row = table.rows.get(owner)!;
    const all = row instanceof Memo ? [row] : [...row.values()];
    const kept = all.filter(keeps);
    if (kept.length === all.length) return;
    this.size -= all.length - kept.length;
    table.lastOwner = table.lastRow = undefined;
    if (kept.length === 0) table.rows.delete(owner);
    else table.rows.set(owner, new Map(kept.map((memo) => [memo.key, memo])));
  }

  private create(query: QueryCore, owner: unknown, key: unknown): Memo {
    this.size++;
    return new Memo(query, owner, key);
  }
}
