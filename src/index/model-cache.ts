/** Decides which closed files keep their models in memory. A model that is dropped is rebuilt when next needed. */
import type { FileModel } from "./file-model.ts";
import type { SourceFile } from "./source-file.ts";

/** What is left after an eviction, so that the next is some way off. */
const KEPT_SHARE = 0.8;
/** The part of the budget from which work in the background cannot push out what the user's own requests needed. */
const RESERVED_SHARE = 0.6;

export class ModelCache {
  /** Set while work is done that no user waits for. */
  isInBackground = false;

  private readonly modelled = new Set<SourceFile>();
  private readonly parsed = new Set<SourceFile>();
  private size = 0;
  private clock = 0;

  /** `budget` is in characters of source. */
  constructor(private readonly budget: number) {}

  get isFull(): boolean {
    return this.size > this.budget;
  }

  touch(file: SourceFile): void {
    file.lastUsed = ++this.clock;
    if (!this.isInBackground) file.lastWanted = this.clock;
  }

  noteTree(file: SourceFile): void {
    this.parsed.add(file);
  }

  add(file: SourceFile, model: FileModel): FileModel {
    this.modelled.add(file);
    this.size += model.chunk.end;
    return (file.model = model);
  }

  drop(file: SourceFile): void {
    if (this.modelled.delete(file)) this.size -= file.model!.chunk.end;
    file.model = undefined;
    if (!file.isOpen) file.tree = undefined;
  }

  evict(): void {
    for (const file of this.parsed) if (!file.isOpen && this.parsed.delete(file)) file.tree = undefined;
    if (!this.isFull) return;
    const closed = [...this.modelled].filter((file) => !file.isOpen);
    let reserved = 0;
    const spare = closed
      .sort((a, b) => b.lastWanted - a.lastWanted)
      .filter((file) => file.lastWanted === 0 || (reserved += file.text.length) > this.budget * RESERVED_SHARE);
    for (const file of spare.sort((a, b) => a.lastUsed - b.lastUsed)) {
      if (this.size <= this.budget * KEPT_SHARE) break;
      this.drop(file);
    }
  }
}
