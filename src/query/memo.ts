/** The cells of the database: inputs, which are set, and memos, which are computed. */

import { Basis, UNNAMED_BASIS } from "./basis.ts";

/** What a query can depend on. */
export interface Dependency {
  /** What it rests on, if the database keeps that. An input that a later process can tell is given its own. */
  basis: Basis | undefined;
  /** The revision in which the value last became different. */
  changedAt: number;
  /** The memos that list it among their dependencies. Most have one. */
  readers: Memo | Set<Memo> | undefined;
  /** The last execution that recorded this dependency; it spares most duplicate records. */
  recordedBy: number;
}

export class Input<Value> implements Dependency {
  basis: Basis | undefined;
  changedAt = 0;
  readers: Dependency["readers"] = undefined;
  recordedBy = 0;

  constructor(
    /** Read and written through the database, which tracks both. */
    public value: Value,
    /** An input that changes whenever this one says something new. A footprint keeps that in its place. */
    readonly whole: Dependency | undefined = undefined,
  ) {
    this.basis = whole?.basis ?? UNNAMED_BASIS;
  }

  static named<Value>(label: number, value: Value): Input<Value> {
    const input = new Input(value);
    input.basis = Basis.of(label);
    return input;
  }
}

/** How a query that can come to depend on itself reaches a fixed point. */
export interface CycleRecovery<Value> {
  /** The first guess. */
  readonly seed: Value;
  /** The next guess. It must cover both arguments, so that guesses only grow. */
  widen(guess: Value, result: Value): Value;
  /** The last guess, when the others did not settle. */
  readonly giveUp: Value;
}

/** A query as the database sees it, with its key and value types erased. */
export interface QueryCore {
  /** Dense among all queries. */
  readonly index: number;
  readonly name: string;
  /** See `Database.layer`. */
  readonly layer: number;
  readonly cycle: CycleRecovery<unknown> | undefined;
  readonly readsLayout: boolean;
  compute(db: unknown, owner: unknown, key: unknown): unknown;
  equals(left: unknown, right: unknown): boolean;
  /** A name for the memo that is the same in every database, if it has one. */
  rank(db: unknown, owner: unknown, key: unknown): string | undefined;
}

export const NEVER_COMPUTED = -1;

export class Memo implements Dependency {
  basis: Basis | undefined = undefined;
  changedAt = NEVER_COMPUTED;
  readers: Dependency["readers"] = undefined;
  recordedBy = 0;
  /** Something that it rests on has changed since `verifiedAt`. Then all of its readers are suspect too. */
  isSuspect = true;
  /** The last revision in which `value` was computed or checked. */
  verifiedAt = NEVER_COMPUTED;
  /** Always a finished result; the drafts of a cycle live in its visits. */
  value: unknown = undefined;
  /** In the order in which they were read. Undefined when the memo can only be computed anew. Set by `dependOn`. */
  dependencies: readonly Dependency[] | undefined = undefined;
  visit: Visit | undefined = undefined;
  /** Some value of it was found by iteration. */
  isInCycle = false;

  constructor(
    readonly query: QueryCore,
    readonly owner: unknown,
    readonly key: unknown,
  ) {}
}

/** A memo that is being computed, or whose draft waits for the cycle around it to settle. */
export class Visit {
  /** The lowest `index` that this visit has reached, as in Tarjan's algorithm. Below its own, it is in a cycle. */
  lowest: number;
  isRunning = true;
  /** Someone read this memo while it ran, and was given a guess. */
  wasGuessed = false;
  draft: unknown = undefined;
  execution = 0;
  dependencies: Dependency[] | undefined = undefined;
  /** How often the cycle headed by this visit has been evaluated. */
  round = 0;
  /** What the earlier rounds read. The guesses rest on it, even if the last round reads none of it. */
  earlierReads = NO_DEPENDENCIES;

  constructor(
    public memo: Memo,
    /** The position among the unfinished visits. */
    readonly index: number,
  ) {
    this.lowest = index;
  }
}

export const NO_DEPENDENCIES: readonly Dependency[] = [];
