/** Reads the children of a green node in order, with their offsets. */
import type { Identifier } from "../ast.ts";
import type { GreenElement, GreenNode, GreenToken } from "../green.ts";
import { isTypeKind, SyntaxKind as K } from "../kind.ts";

/** Stands for every empty list in the typed view. */
export const NONE: readonly never[] = [];

/** A node of the typed view while it is being built. */
export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A finished list. It is copied because an array that was pushed to keeps room for 16 more items. */
export function sealed<T>(items: readonly T[]): readonly T[] {
  return items.length > 0 ? items.slice() : NONE;
}

export function emptyName(offset: number): Identifier {
  return { text: "", start: offset, end: offset };
}

export interface CommentSink {
  meet(run: GreenNode, start: number): void;
}

export class Reader {
  /** The end of what was read; after `peek`, the start of the next child. */
  offset: number;
  private readonly children: readonly GreenElement[];
  private index = 0;
  private readonly comments: CommentSink | undefined;

  constructor(node: Pick<GreenNode, "children">, start: number, comments?: CommentSink) {
    this.offset = start;
    this.children = node.children;
    this.comments = comments;
  }

  /** Passes trivia and errors, and gives the kind of the next child, or `EndOfFile`. */
  peek(stopsAtComment = false): K {
    for (; this.index < this.children.length; this.index++) {
      const child = this.children[this.index] as GreenElement;
      const { kind } = child;
      if (kind === K.CommentRun && !stopsAtComment) this.comments?.meet(child as GreenNode, this.offset);
      else if (kind > K.Preamble && kind !== K.DocMargin && kind !== K.Error) return kind;
      this.offset += child.width;
    }
    return K.EndOfFile;
  }

  /** Takes the child that `peek` found. */
  take(): GreenElement {
    const child = this.children[this.index++] as GreenElement;
    this.offset += child.width;
    return child;
  }

  eat(kind: K): boolean {
    if (this.peek() !== kind) return false;
    this.take();
    return true;
  }

  /** The child that `peek` found. */
  get next(): GreenElement {
    return this.children[this.index] as GreenElement;
  }

  /** Takes the next child, which is a node, and reads its children. */
  enter(): Reader {
    this.peek();
    const { offset } = this;
    return new Reader(this.take() as GreenNode, offset, this.comments);
  }

  /** Takes the next token if it has this kind; otherwise gives a name with no text. */
  name(kind: K = K.Name): Identifier {
    const previousEnd = this.offset;
    if (this.peek() !== kind) return emptyName(previousEnd);
    const start = this.offset;
    return { text: (this.take() as GreenToken).text, start, end: this.offset };
  }

  /** Passes remarks and a leading bar, if a type comes after them. */
  skipToType(): void {
    for (let index = this.index; index < this.children.length; index++) {
      const { kind } = this.children[index] as GreenElement;
      if (kind === K.DocMargin || kind === K.DocText || kind === K.Pipe) continue;
      while (isTypeKind(kind) && this.index < index) this.take();
      return;
    }
  }

  /** Whether the child that `peek` found is the first of a tag's line. */
  followsLineBreak(): boolean {
    const previous = this.children[this.index - 1];
    return previous?.kind === K.DocMargin && /[\r\n]/.test((previous as GreenToken).text);
  }

  /** Passes the remaining children, and returns the end of the node. */
  finish(): number {
    while (this.peek() !== K.EndOfFile) this.take();
    return this.offset;
  }
}
