/** Declares a memoised function. */
import type { Database } from "./database.ts";
import type { CycleRecovery, QueryCore } from "./memo.ts";

export interface QuerySpec<Db extends Database, Owner, Key, Value> {
  readonly name: string;
  /** A pure function of what it reads from the database. Owners and keys are compared by identity. A key, if any, is never undefined. */
  compute(db: Db, owner: Owner, key: Key): Value;
  /** Identity by default. An equal result leaves the dependents untouched. */
  equals?(left: Value, right: Value): boolean;
  readonly cycle?: CycleRecovery<Value>;
  /**
   * Names a memo independently of history. A cycle is solved from its least name, so every cycle whose result could
   * depend on where it is entered must pass through a query that has this.
   */
  rank?(db: Db, owner: Owner, key: Key): string | undefined;
  /** Its result holds offsets, or rests on blanks or prose. Other queries outlive an edit of those. */
  readonly readsLayout?: boolean;
}

export type Query<Db extends Database, Owner, Key, Value> = (db: Db, owner: Owner, key: Key) => Value;

let queryCount = 0;

export function defineQuery<Db extends Database, Owner, Value, Key = void>(
  spec: QuerySpec<Db, Owner, Key, Value>,
): Query<Db, Owner, Key, Value> {
  const core: QueryCore = {
    index: queryCount++,
    name: spec.name,
    layer: 0,
    cycle: spec.cycle,
    compute: spec.compute,
    equals: spec.equals ?? Object.is,
    readsLayout: spec.readsLayout === true,
    rank(db: Db, owner: Owner, key: Key): string | undefined {
      const rank = spec.rank?.(db, owner, key);
      return rank === undefined ? undefined : `${rank} ${spec.name}`;
    },
  };
  const byLayer = [core];
  const coreIn = (layer: number): QueryCore => (byLayer[layer] ??= { ...core, index: queryCount++, layer });
  return (db, owner, key) => db.fetch(db.layer === 0 ? core : coreIn(db.layer), owner, key) as Value;
}

export function haveSameItems<Item>(left: readonly Item[], right: readonly Item[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}
