/**
 * Shares the one thread between the client's messages and background work.
 *
 * Messages take their turns in order of arrival, so a request sees exactly the edits that were sent before it.
 * Background work runs only while no message waits. That coalesces a burst of edits with no debounce.
 */
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";

/** How long work may keep the thread before it looks for messages. Well below what a typist can notice. */
const SLICE_MS = 8;
/** A chore that waits for this much quiet is in no hurry, and leaves the thread to requests that are under way. */
const IDLE_MS = 100;

/** Does one small piece of work, and says whether there was any to do. It must not throw. */
export type Chore = () => boolean;

export class Scheduler {
  private lastTurn: Promise<unknown> = Promise.resolve();
  private turnsOwed = 0;
  private lastActiveAt = 0;
  private readonly chores: { readonly chore: Chore; readonly quietMs: number }[] = [];
  private alarm: NodeJS.Timeout | undefined;
  private readonly paused: (() => void)[] = [];
  private nextSlice: NodeJS.Immediate | undefined;
  private isChoresTurn = false;
  private isStopped = false;

  constructor(
    private readonly hasUnreadMessage: () => boolean,
    /** Runs whenever no handler is in the middle of anything. */
    private readonly tidy: () => void,
  ) {}

  /** Runs `step` after those before it have finished, and before any later one starts. */
  takeTurn<Result>(step: () => Result | Promise<Result>): Promise<Result> {
    this.turnsOwed++;
    const result = this.lastTurn.then(step);
    const finish = (): void => {
      this.turnsOwed--;
      this.wake();
    };
    this.lastTurn = result.then(finish, finish);
    return result;
  }

  /**
   * A chore runs only while the more urgent ones have nothing to do. One whose pieces may be long names a time for
   * which the client must have been quiet, since messages come in bursts.
   */
  addChore(chore: Chore, quietMs = 0): void {
    this.chores.push({ chore, quietMs });
    this.chores.sort((a, b) => a.quietMs - b.quietMs);
  }

  /** Says that the user is at work: a request was answered, or something has changed. */
  noteActivity(): void {
    this.lastActiveAt = performance.now();
  }

  /** Resolves when the waiting messages have had their turns. */
  giveWay(): Promise<void> {
    this.wake();
    return new Promise((resume) => this.paused.push(resume));
  }

  /** Says that there may be something to do. */
  wake(): void {
    if (!this.isStopped) this.nextSlice ??= setImmediate(() => this.runSlice());
  }

  stop(): void {
    this.isStopped = true;
    clearImmediate(this.nextSlice);
    clearTimeout(this.alarm);
  }

  private runSlice(): void {
    this.nextSlice = undefined;
    // The end of the last turn wakes us.
    if (this.turnsOwed > 0) return;
    if (this.hasUnreadMessage()) return void this.wake();
    this.tidy();
    // Paused requests and chores take alternate slices, so that a long request does not hold back diagnostics.
    this.isChoresTurn = !this.isChoresTurn || this.paused.length === 0;
    if (!this.isChoresTurn) this.paused.shift()!();
    else if (!this.runChores() && this.paused.length === 0) return;
    this.wake();
  }

  /** Says whether some may be left. */
  private runChores(): boolean {
    const deadline = performance.now() + SLICE_MS;
    while (this.turnsOwed === 0 && performance.now() < deadline) if (!this.runChore()) return false;
    return true;
  }

  private runChore(): boolean {
    for (const { chore, quietMs } of this.chores) {
      if (quietMs >= IDLE_MS && this.paused.length > 0) return false;
      const wait = this.lastActiveAt + quietMs - performance.now();
      if (wait > 0) {
        clearTimeout(this.alarm);
        this.alarm = setTimeout(() => this.wake(), Math.ceil(wait));
        return false;
      }
      if (chore()) return true;
    }
    return false;
  }
}

/** A request in progress. Across an `await` of it, trees may be evicted: keep files and offsets, never nodes. */
export class Work {
  private deadline = performance.now() + SLICE_MS;

  constructor(
    private readonly scheduler: Scheduler,
    readonly token: CancellationToken,
  ) {}

  /** Whether it has kept the thread for a whole slice. */
  get isDue(): boolean {
    return performance.now() >= this.deadline;
  }

  /** Lets the waiting messages by, edits included. It ends a request that was cancelled. */
  async pause(): Promise<void> {
    await this.scheduler.giveWay();
    this.deadline = performance.now() + SLICE_MS;
    this.throwIfCancelled();
  }

  throwIfCancelled(): void {
    if (this.token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
  }
}
