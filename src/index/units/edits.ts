/**
 * The edits of an open file, as a chain from older to newer.
 *
 * An edit moves nothing at once. Whatever holds offsets remembers the last edit that it has taken into account, and
 * follows the chain when it is next looked at. So a link lives only as long as someone has yet to follow it.
 */
import type { Span } from "../../syntax/ast.ts";

/** A stretch of text that ended at `end` was replaced, and what stood at or after `end` moved by `shift`. */
export interface Edit {
  readonly end: number;
  readonly shift: number;
  next: Edit | undefined;
}

/** A span outside all the stretches that are replaced after it is made. */
export class MovingSpan {
  private start: number;
  private end: number;

  constructor(
    { start, end }: Span,
    private asOf: Edit,
  ) {
    this.start = start;
    this.end = end;
  }

  get now(): Span {
    for (let edit = this.asOf.next; edit; edit = edit.next) {
      if (this.start >= edit.end) this.start += edit.shift;
      if (this.end >= edit.end) this.end += edit.shift;
      this.asOf = edit;
    }
    return { start: this.start, end: this.end };
  }
}
