/** Decides which closed files keep their models in memory. A model that is dropped is rebuilt when next needed. */
import type { FileModel } from "./file-model.ts";
import type { SourceFile } from "./source-file.ts";

/** What is left after an eviction, so that the next is some way off. */
const KEPT_SHARE = 0.8;
/** The part of the budget from which work in the background cannot push out what the user's own requests needed. */
const RESERVED_SHARE = 0.6;

/**
 * A large model is outside the budget, which it would overflow at each use. It goes only when several times its
 * length has been built without it, so that building it again adds no more than a share to that work.
 */
const LARGE_SHARE = 0.25;
const MIN_LARGE_LENGTH = 100_000;
const LARGE_PATIENCE = 2;

export class ModelCache {
  /** Set while work is done that no user waits for. */
  isInBackground = false;

  /** The files that have a model, each with the length of its text. */
  private readonly modelled = new Map<SourceFile, number>();
  private readonly parsed = new Set<SourceFile>();
  /**
   * The files whose models would take much of the budget, or all of it, each with the value of `built` at its last use.
   */
  private readonly large = new Map<SourceFile, number>();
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
    if (this.large.size > 0 && this.large.has(file)) this.large.set(file, this.built);
    if (!this.isInBackground) file.lastWanted = this.clock;
  }

  noteTree(file: SourceFile): void {
    this.parsed.add(file);
  }

  add(file: SourceFile, model: FileModel): FileModel {
    const { length } = file.text;
    this.modelled.set(file, length);
    this.built += length;
    if (!this.isLarge(length)) this.size += length;
    else this.large.set(file, this.built);
    return (file.model = model);
  }

  drop(file: SourceFile): void {
    if (!this.large.delete(file)) this.size -= this.modelled.get(file) ?? 0;
    this.modelled.delete(file);
    file.model = undefined;
    if (!file.isOpen) file.tree = undefined;
  }

  evict(): void {
    for (const file of this.parsed) if (!file.isOpen && this.parsed.delete(file)) file.tree = undefined;
    for (const [file, usedAt] of this.large) {
      if (!file.isOpen && this.built - usedAt > this.modelled.get(file)! * LARGE_PATIENCE) this.drop(file);
    }
    if (!this.isFull) return;
    const closed = [...this.modelled.keys()].filter((file) => !file.isOpen && !this.large.has(file));
    let reserved = 0;
    const spare = closed
      .sort((a, b) => b.lastWanted - a.lastWanted)
      .filter((file) => file.lastWanted === 0 || (reserved += file.text.length) > this.budget * RESERVED_SHARE);
    for (const file of spare.sort((a, b) => a.lastUsed - b.lastUsed)) {
      if (this.size <= this.budget * KEPT_SHARE) break;
      this.drop(file);
    }
  }

  private isLarge(length: number): boolean {
    return length > Math.max(this.budget * LARGE_SHARE, MIN_LARGE_LENGTH);
  }
}
