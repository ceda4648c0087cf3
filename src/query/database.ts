/**
 * The query database: memoised functions of inputs, revalidated on demand.
 *
 * Invariant: an answer depends on the inputs alone. Three things could break that, and none does.
 * - History. A change makes all that rests on it suspect, and that is reused only if nothing that it read differs.
 * - The question that came first. A cycle is always solved from its member of least rank, whichever was entered.
 * - The size of the stack. Visits form a stack of their own. When the native one runs low it is unwound, and the
 *   visits are resumed from the top, each finding its finished callee memoised.
 */

import { Basis } from "./basis.ts";
import { Cycles } from "./cycles.ts";
import { type Dependency, Input, Memo, NEVER_COMPUTED, NO_DEPENDENCIES, type QueryCore, Visit } from "./memo.ts";
import { MemoStore } from "./memo-store.ts";
import { Footprint, listsReachedFrom } from "./reach.ts";
import { dependOn, suspectReadersOf } from "./readers.ts";

/** Queries on the native stack at once. Each takes a few dozen frames, and V8 allows about ten thousand. */
const MAX_NATIVE_DEPTH = 96;

/** Thrown to unwind the native stack. Code inside a query must let it pass. */
const SUSPEND = Symbol("suspend");

/** A memo takes about 200 bytes with its dependencies, and a collection about 20 ms for this many. */
const DEFAULT_MEMO_BUDGET = 100_000;
/** Typing leaves a few memos behind at each key, for names that were never finished. A key takes about ten revisions. */
const REVISIONS_PER_COLLECTION = 20_000;
/** Without dependencies a collection can spare nothing, so it has to be rarer. */
const UNTRACKED_BUDGET_FACTOR = 4;

/** What a memo keeps of what it read. */
type Grounds = readonly Dependency[] | Basis | undefined;

export class Database {
  /** Called before each execution of a query, for tests and profiling. */
  onExecute: ((query: string, owner: unknown) => void) | undefined;
  /**
   * Each layer has its own memos of every query, so a query may answer differently in each. One may ask in a lower
   * layer and never in a higher, so no cycle spans two. Set it through `inLayer`.
   */
  layer = 0;

  /** Whether a database that is not incremental notes what each memo rests on. */
  private keepsBases = false;
  private currentRevision = 0;
  private executions = 0;
  private nativeDepth = 0;
  private readonly memos = new MemoStore();
  private readonly running: Visit[] = [];
  private active: Visit | undefined = undefined;
  /** Running visits, and finished ones whose cycle is still open. */
  private readonly unfinished: Visit[] = [];
  private readonly cycles = new Cycles(this);
  /** Changes whenever every memo is forgotten. */
  private readonly epoch = new Input(0);
  /** What is read by work that is no query, while someone wants to know. */
  private traced: { readonly execution: number; readonly reads: Dependency[] } | undefined = undefined;
  private readonly held = new Map<unknown, readonly Dependency[]>();
  private lastCollection = { memoCount: 0, executions: 0, revision: 0 };

  /** A database that answers once and exits need not record dependencies; a change then forgets every memo. */
  constructor(
    readonly isIncremental: boolean = true,
    private readonly memoBudget: number = DEFAULT_MEMO_BUDGET,
  ) {}

  protected get isInQuery(): boolean {
    return this.active !== undefined;
  }

  /** Whether what is read now is read for its layout too: by a query that says so, or by work that is no query. */
  get readsLayout(): boolean {
    return this.active === undefined || this.active.memo.query.readsLayout;
  }

  inLayer<Result>(layer: number, work: () => Result): Result {
    const outer = this.layer;
    this.layer = layer;
    try {
      return work();
    } finally {
      this.layer = outer;
    }
  }

  read<Value>(input: Input<Value>): Value {
    this.record(input);
    return input.value;
  }

  write<Value>(input: Input<Value>, value: Value): void {
    if (this.active) throw new Error(`the query ${this.active.memo.query.name} wrote an input`);
    if (Object.is(input.value, value)) return;
    input.value = value;
    input.changedAt = ++this.currentRevision;
    if (this.isIncremental) suspectReadersOf(input);
    else if (this.memos.size > 0) this.memos.clear();
  }

  /** Forgets every memo: for a change that is too rare to be worth tracking. */
  forgetAll(): void {
    if (this.isIncremental) this.memos.retain((memo) => this.discard(memo));
    this.memos.clear();
    this.held.clear();
    this.lastCollection.memoCount = 0;
    this.write(this.epoch, this.epoch.value + 1);
  }

  /** Frees the memos of one owner. Those who depend on them still hold them, and compute them anew. */
  forget(owner: unknown): void {
    this.memos.retainOf(owner, (memo) => this.discard(memo));
  }

  private discard(memo: Memo): false {
    dependOn(memo, undefined);
    memo.isSuspect = true;
    suspectReadersOf(memo);
    return false;
  }

  /** Frees those that would be computed again to the same value. A part of a cycle, without the rest, might not be. */
  protected release(owner: unknown): void {
    this.memos.retainOf(owner, ({ isInCycle }) => isInCycle);
  }

  /** Runs work that is no query, and tells which inputs it rested on. */
  trace<Result>(work: () => Result): [Result, Footprint] {
    const [result, reads] = this.readsOf(work);
    return [result, new Footprint(reads, this.currentRevision)];
  }

  /** The same for a database that is not incremental: the labels of those inputs, for a later process. */
  traceBasis<Result>(work: () => Result): [Result, Int32Array] {
    if (!this.keepsBases) this.forgetAll();
    this.keepsBases = true;
    const [result, [_epoch, ...reads]] = this.readsOf(work);
    return [result, Basis.joining(reads)?.labels() ?? new Int32Array()];
  }

  /** Runs work that is no query and will soon run again. What it read is kept for as long as the owner's memos are. */
  hold<Result>(owner: unknown, work: () => Result): Result {
    const [result, reads] = this.readsOf(work);
    this.held.set(owner, reads);
    return result;
  }

  private readsOf<Result>(work: () => Result): [Result, Dependency[]] {
    const { reads } = (this.traced = { execution: ++this.executions, reads: [this.epoch] });
    try {
      return [work(), reads];
    } finally {
      this.traced = undefined;
    }
  }

  /**
   * Now and then, frees all but those of the kept owners, those read lately, and what they rest on.
   * A cycle is kept or freed as a whole, so no answer changes. Returns whether it did.
   */
  protected collect(isKept: (owner: unknown) => boolean): boolean {
    const last = this.lastCollection;
    if (!this.isIncremental) {
      const isFull = this.memos.size > this.memoBudget * UNTRACKED_BUDGET_FACTOR;
      if (isFull) this.forgetAll();
      return isFull;
    }
    const hasGrown = this.memos.size - last.memoCount > Math.max(this.memoBudget, last.memoCount / 2);
    if (!hasGrown && this.currentRevision - last.revision <= REVISIONS_PER_COLLECTION) return false;
    const lately = this.executions - (this.executions - last.executions) / 8;
    for (const owner of this.held.keys()) if (!isKept(owner)) this.held.delete(owner);
    const roots = [...this.held.values()];
    this.memos.retain(({ owner, recordedBy, dependencies }) => {
      if (dependencies && (recordedBy > lately || isKept(owner))) roots.push(dependencies);
      return true;
    });
    const reached = listsReachedFrom(roots);
    this.memos.retain((memo) => {
      const { dependencies } = memo;
      // One that read nothing is right for good, wherever it is still held.
      if (dependencies === undefined || dependencies === NO_DEPENDENCIES) return false;
      return reached.has(dependencies) || this.discard(memo);
    });
    this.lastCollection = { memoCount: this.memos.size, executions: this.executions, revision: this.currentRevision };
    return true;
  }

  fetch(query: QueryCore, owner: unknown, key: unknown): unknown {
    const memo = this.memos.get(query, owner, key);
    if (memo.isSuspect && !this.refresh(memo)) return this.readUnfinished(memo.visit!);
    this.record(memo);
    return memo.value;
  }

  private record(dependency: Dependency): void {
    const reader = this.active;
    if (!reader && this.traced && dependency.recordedBy !== this.traced.execution) {
      dependency.recordedBy = this.traced.execution;
      this.traced.reads.push(dependency);
    }
    if (!reader?.dependencies || dependency.recordedBy === reader.execution) return;
    dependency.recordedBy = reader.execution;
    reader.dependencies.push(dependency);
  }

  private readUnfinished(visit: Visit): unknown {
    const reader = this.active!;
    reader.lowest = Math.min(reader.lowest, visit.lowest);
    if (!visit.isRunning) return visit.draft;
    visit.wasGuessed = true;
    return this.cycles.guessFor(visit.memo);
  }

  /** Brings a memo up to date. False means that it is part of a cycle that is still open. */
  private refresh(memo: Memo): boolean {
    // A visit may be handed to the head of a cycle, and then ends without having reached this memo.
    while (memo.isSuspect) {
      if (memo.visit) return false;
      const visit = new Visit(memo, this.unfinished.length);
      memo.visit = visit;
      this.unfinished.push(visit);
      this.running.push(visit);
      if (this.nativeDepth === 0) {
        this.inLayer(this.layer, () => this.runToCompletion());
      } else {
        if (++this.nativeDepth > MAX_NATIVE_DEPTH) throw SUSPEND;
        this.run(visit);
        this.nativeDepth--;
      }
    }
    return true;
  }

  private runToCompletion(): void {
    while (this.running.length > 0) {
      try {
        this.nativeDepth = 1;
        this.run(this.running.at(-1)!);
      } catch (error) {
        if (error === SUSPEND) continue;
        this.abandon();
        throw error;
      }
    }
    this.nativeDepth = 0;
    this.cycles.clear();
  }

  /** After an exception. Memos hold only finished results, so dropping the visits leaves the database sound. */
  private abandon(): void {
    for (const visit of this.unfinished.splice(0)) visit.memo.visit = undefined;
    this.running.length = 0;
    this.active = undefined;
    this.nativeDepth = 0;
    this.cycles.clear();
  }

  /** Runs the top visit. It may be suspended at any read, and is then run again from the start. */
  private run(visit: Visit): void {
    this.active = visit;
    if (visit.execution === 0 && this.isStillValid(visit.memo)) {
      this.markVerified(visit.memo);
      this.unfinished.pop();
    } else {
      do this.execute(visit);
      while (visit.lowest === visit.index && !this.finish(visit));
    }
    visit.isRunning = false;
    this.running.pop();
    const caller = this.running[this.running.length - 1];
    if (caller && visit.lowest < caller.lowest) caller.lowest = visit.lowest;
    this.active = caller;
  }

  /** Dependencies are checked in order, so none is refreshed that the query would no longer read. */
  private isStillValid(memo: Memo): boolean {
    if (!memo.dependencies) return false;
    for (const dependency of memo.dependencies) {
      if (dependency instanceof Memo && !this.refresh(dependency)) return false;
      if (dependency.changedAt > memo.verifiedAt) return false;
    }
    // A dependency that no longer leads back here may have left a cycle open on its way.
    return this.unfinished[this.unfinished.length - 1] === memo.visit;
  }

  private execute(visit: Visit): void {
    const { query, owner, key } = visit.memo;
    visit.execution = ++this.executions;
    visit.dependencies = this.isIncremental || this.keepsBases ? visit.earlierReads.slice() : undefined;
    this.onExecute?.(query.name, owner);
    const outer = this.layer;
    this.layer = query.layer;
    visit.draft = query.compute(this, owner, key);
    this.layer = outer;
  }

  /** Commits a visit that reaches nothing below itself, with its cycle. False asks for another execution. */
  private finish(head: Visit): boolean {
    if (!head.wasGuessed) {
      this.unfinished.pop();
      this.commit(head, head.dependencies && this.groundsOf(head.dependencies));
      return true;
    }
    const members = this.unfinished.splice(head.index);
    if (!this.cycles.hasSettled(members)) {
      if (head.dependencies) head.earlierReads = sharedDependencies(members);
      this.unfinished.push(head);
      return false;
    }
    const grounds = head.dependencies && this.groundsOf(sharedDependencies(members));
    for (const member of members) {
      this.commit(member, grounds);
      member.memo.isInCycle = true;
    }
    return true;
  }

  private groundsOf(reads: readonly Dependency[]): Grounds {
    if (!this.isIncremental) return Basis.joining(reads);
    // A copy is exactly as large as it need be, unlike an array that has grown.
    return reads.length === 0 ? NO_DEPENDENCIES : reads.slice();
  }

  private commit({ memo, draft }: Visit, grounds: Grounds): void {
    // Early cutoff: an equal result keeps its old revision, so those who read it need not run again.
    if (memo.changedAt === NEVER_COMPUTED || !memo.query.equals(memo.value, draft)) {
      memo.value = draft;
      memo.changedAt = this.currentRevision;
    }
    if (grounds instanceof Basis) memo.basis = grounds;
    else if (grounds) dependOn(memo, grounds);
    this.markVerified(memo);
  }

  private markVerified(memo: Memo): void {
    memo.verifiedAt = this.currentRevision;
    memo.isSuspect = false;
    memo.visit = undefined;
  }
}

/**
 * The members of a cycle stand or fall together, so each depends on all that any of them read.
 * Inputs come first: the order of reading is lost, and a memo's key may be meaningless once an input has changed.
 */
function sharedDependencies(members: readonly Visit[]): Dependency[] {
  const all = [...new Set(members.flatMap((member) => member.dependencies ?? []))];
  return [...all.filter((each) => !(each instanceof Memo)), ...all.filter((each) => each instanceof Memo)];
}
