/**
 * Decides which closed files keep their models in memory. A model that is dropped is rebuilt when next needed.
 *
 * Invariant: the budget costs at most a constant factor of time. A model that it cannot hold becomes *resident*: one
 * that is large, or that is wanted again each time that it was evicted. Residents stand outside the budget. One goes
 * when several times the length of them all has been built without it, so building it again adds only a share to that.
 */
import type { FileModel } from "./file-model.ts";
import type { SourceFile } from "./source-file.ts";

/** What is left after an eviction, so that the next is some way off. */
const KEPT_SHARE = 0.8;
/** The part of the budget from which work in the background cannot push out what the user's own requests needed. */
const RESERVED_SHARE = 0.6;

const LARGE_SHARE = 0.25;
const MIN_LARGE_LENGTH = 100_000;
const MAX_EVICTIONS = 2;
const PATIENCE = 2;

export class ModelCache {
  /** Set while work is done that no user waits for. */
  isInBackground = false;

  /** The files that have a model, each with the length of its text. */
  private readonly modelled = new Map<SourceFile, number>();
  private readonly parsed = new Set<SourceFile>();
  /** The files whose models stand outside the budget, each with the value of `built` at its last use. */
  private readonly residents = new Map<SourceFile, number>();
  private readonly evictions = new WeakMap<SourceFile, number>();
  private residentSize = 0;
  /** The total length of the files whose models count against the budget. */
  private size = 0;
  /** Characters of all the models that were ever built. */
  private built = 0;
  private clock = 0;

  /** `budget` is in characters of source. */
  constructor(private readonly budget: number) {}

  get isFull(): boolean {
    return this.size > this.budget;
  }

  touch(file: SourceFile): void {
    file.lastUsed = ++this.clock;
    if (this.residents.size > 0 && this.residents.has(file)) this.residents.set(file, this.built);
    if (!this.isInBackground) file.lastWanted = this.clock;
  }

  noteTree(file: SourceFile): void {
    this.parsed.add(file);
  }

  add(file: SourceFile, model: FileModel): FileModel {
    const { length } = file.text;
    this.modelled.set(file, length);
    this.built += length;
    if (this.outgrowsBudget(file)) {
      this.residents.set(file, this.built);
      this.residentSize += length;
    } else {
      this.size += length;
    }
    return (file.model = model);
  }

  drop(file: SourceFile): void {
    const length = this.modelled.get(file) ?? 0;
    if (this.residents.delete(file)) this.residentSize -= length;
    else this.size -= length;
    this.modelled.delete(file);
    file.model = undefined;
    if (!file.isOpen) file.tree = undefined;
  }

  evict(): void {
    for (const file of this.parsed) if (!file.isOpen && this.parsed.delete(file)) file.tree = undefined;
    const patience = Math.max(this.residentSize, this.budget) * PATIENCE;
    for (const [file, usedAt] of this.residents) {
      if (file.isOpen || this.built - usedAt <= patience) continue;
      this.drop(file);
      this.evictions.delete(file);
    }
    if (!this.isFull) return;
    const closed = [...this.modelled.keys()].filter((file) => !file.isOpen && !this.residents.has(file));
    let reserved = 0;
    const spare = closed
      .sort((a, b) => b.lastWanted - a.lastWanted)
      .filter((file) => file.lastWanted === 0 || (reserved += file.text.length) > this.budget * RESERVED_SHARE);
    for (const file of spare.sort((a, b) => a.lastUsed - b.lastUsed)) {
      if (this.size <= this.budget * KEPT_SHARE) break;
      this.drop(file);
      this.evictions.set(file, (this.evictions.get(file) ?? 0) + 1);
    }
  }

  private outgrowsBudget(file: SourceFile): boolean {
    // With no budget at all, nothing is meant to stay.
    const isWantedAgain = this.budget > 0 && (this.evictions.get(file) ?? 0) >= MAX_EVICTIONS;
    return isWantedAgain || file.text.length > Math.max(this.budget * LARGE_SHARE, MIN_LARGE_LENGTH);
  }
}
