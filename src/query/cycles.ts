/** Fixed-point iteration: the guesses of the open cycles, and the decision to go round again. */

import type { CycleRecovery, Memo, Visit } from "./memo.ts";
import { dependOn } from "./readers.ts";

/** Real cycles settle in two or three rounds. One that is still growing after this many builds ever deeper types. */
const MAX_ROUNDS = 8;

export class Cycles {
  private readonly guesses = new Map<Memo, unknown>();

  constructor(private readonly db: unknown) {}

  guessFor(memo: Memo): unknown {
    return this.guesses.has(memo) ? this.guesses.get(memo) : recoveryOf(memo).seed;
  }

  /**
   * Judges one round of a cycle, whose head is the first member. If another is needed, the other members are
   * dropped and the head is made ready to execute again, perhaps for another memo.
   */
  hasSettled(members: readonly Visit[]): boolean {
    const head = members[0]!;
    const first = leastRanked(this.db, members);
    // A member that was being revalidated read its dependencies in their old order, which a fresh run might not.
    if (first !== head.memo || members.some(({ memo }) => memo.dependencies)) {
      this.forget(members);
      restart(members, first, 0);
      return false;
    }
    if (head.round > MAX_ROUNDS || !this.widenGuesses(members, head.round === MAX_ROUNDS)) {
      this.forget(members);
      return true;
    }
    restart(members, head.memo, head.round + 1);
    return false;
  }

  clear(): void {
    if (this.guesses.size > 0) this.guesses.clear();
  }

  /** Returns whether any guess fell short of the result that it led to. */
  private widenGuesses(members: readonly Visit[], givesUp: boolean): boolean {
    let hasGrown = false;
    for (const { memo, draft, wasGuessed } of members) {
      if (!wasGuessed) continue;
      const recovery = recoveryOf(memo);
      const guess = this.guessFor(memo);
      const widened = recovery.widen(guess, draft);
      if (memo.query.equals(guess, widened)) continue;
      this.guesses.set(memo, givesUp ? recovery.giveUp : widened);
      hasGrown = true;
    }
    return hasGrown;
  }

  private forget(members: readonly Visit[]): void {
    for (const { memo } of members) this.guesses.delete(memo);
  }
}

function recoveryOf({ query }: Memo): CycleRecovery<unknown> {
  if (!query.cycle) throw new Error(`the query ${query.name} depends on itself and has no seed`);
  return query.cycle;
}

function leastRanked(db: unknown, members: readonly Visit[]): Memo {
  let least = members[0]!.memo;
  let leastRank: string | undefined;
  for (const { memo } of members) {
    const rank = memo.query.rank(db, memo.owner, memo.key);
    if (rank === undefined || (leastRank !== undefined && rank >= leastRank)) continue;
    least = memo;
    leastRank = rank;
  }
  return least;
}

function restart(members: readonly Visit[], from: Memo, round: number): void {
  for (const { memo } of members) {
    memo.visit = undefined;
    dependOn(memo, undefined);
  }
  const head = members[0]!;
  head.memo = from;
  head.wasGuessed = false;
  head.round = round;
  from.visit = head;
}
