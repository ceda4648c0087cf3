/**
 * Where a block or a constructor may be cut, and where it is.
 *
 * A run must project alone as it does in its file, and only comments tie an item to its neighbours. So a cut lies
 * between two lines: after any comment that trails the item above, and before any that describes the one below.
 */

import { type GreenElement, type GreenNode, type GreenToken, isToken } from "../../syntax/green.ts";
import { isFieldKind, isStatementKind, isTrivia, SyntaxKind as K } from "../../syntax/kind.ts";
import { firstIndexWhere } from "../../syntax/search.ts";

/** A function body shorter than this gets no unit of its own, and belongs to that of the statement around it. */
const MIN_BODY_WIDTH = 80;
/** Other blocks and constructors are cut only if they are long, and only then does a body get several runs. */
const LONG_WIDTH = 4000;
const MIN_FIELDS_WIDTH = 1000;
/** Each edit passes over all the runs of a list, so their number is capped and a longer list gets longer runs. */
const MAX_RUNS = 512;

/**
 * How a list of statements or fields is cut. A function's `body` is one run, or several if it is long. Any other list
 * is cut only if it is `long`. The `chunk` is always cut, as finely as its length allows.
 */
export type Cutting = "body" | "long" | "chunk";

export function isWorthCutting({ width }: GreenNode, cutting: Cutting): boolean {
  return cutting === "chunk" || width >= (cutting === "body" ? MIN_BODY_WIDTH : LONG_WIDTH);
}

function isItem({ kind }: GreenElement): boolean {
  return isFieldKind(kind) || (isStatementKind(kind) && kind !== K.EmptyStatement);
}

function breaksLine(child: GreenElement): boolean {
  return child.kind === K.Whitespace && /[\r\n]/.test((child as GreenToken).text);
}

function holdsTag(child: GreenElement): boolean {
  return child.kind === K.CommentRun && !isToken(child) && child.children.some(({ kind }) => kind === K.Tag);
}

/** A block that lacks its `end` takes in the line break after it, and perhaps a comment that is meant for what follows. */
function endsInTrivia(item: GreenElement): boolean {
  let last: GreenElement | undefined = item;
  while (last && !isToken(last) && !isTrivia(last.kind)) last = last.children.findLast(({ width }) => width > 0);
  return last !== undefined && isTrivia(last.kind);
}

/** The green node of a block or a constructor, with the offset at which it starts. Cuts are indexes of its children. */
export class GreenList {
  private lazyOffsets: Int32Array | undefined = undefined;

  constructor(
    readonly green: GreenNode,
    readonly start: number,
    private readonly isChunk: boolean,
  ) {}

  offsetOf(index: number): number {
    return this.start + this.offsets[index]!;
  }

  /** The first child that starts at or after an offset. */
  indexAt(offset: number): number {
    return firstIndexWhere(this.offsets, (each) => this.start + each >= offset);
  }

  /** The children that the runs cover. Undefined if a tag at either edge could be meant for code outside. */
  extent(): readonly [from: number, to: number] | undefined {
    const { children, kind } = this.green;
    if (this.isChunk) return [0, children.length];
    const isTable = kind === K.TableExpr;
    const to = isTable && children.at(-1)?.kind === K.CloseBrace ? children.length - 1 : children.length;
    let from = isTable ? 1 : 0;
    for (; from < to && !breaksLine(children[from]!); from++) {
      if (!isTrivia(children[from]!.kind) || holdsTag(children[from]!)) return undefined;
    }
    for (let last = to - 1; last >= from && !isItem(children[last]!) && !this.isCut(last, true); last--) {
      if (holdsTag(children[last]!)) return undefined;
    }
    return from < to ? [from, to] : undefined;
  }

  /** Whether a child is the first line break after an item, with an item next. `orEnd` lets anything follow. */
  isCut(index: number, orEnd: boolean = false): boolean {
    const { children } = this.green;
    if (!children[index] || !breaksLine(children[index])) return false;
    let before = index - 1;
    for (; before >= 0 && !isItem(children[before]!); before--) {
      const child = children[before]!;
      if (breaksLine(child) || !(isTrivia(child.kind) || child.kind === K.Comma || child.kind === K.Semicolon))
        return false;
    }
    let after = index + 1;
    while (after < children.length && isTrivia(children[after]!.kind)) after++;
    if (before < 0 || endsInTrivia(children[before]!)) return false;
    return orEnd || (after < children.length && isItem(children[after]!));
  }

  /** The cuts strictly between two children, by the number of items before each. */
  cutsBetween(from: number, to: number): Map<number, number> {
    const cuts = new Map<number, number>();
    for (let index = from, items = 0; index < to; index++) {
      if (isItem(this.green.children[index]!)) items++;
      else if (index > from && this.isCut(index)) cuts.set(items, index);
    }
    return cuts;
  }

  /** The cuts to make strictly between two children. */
  chooseCuts(from: number, to: number): number[] {
    const { width, kind, children } = this.green;
    if (!this.isChunk && width < LONG_WIDTH) return [];
    const wanted = Math.max(width / MAX_RUNS, kind === K.TableExpr ? MIN_FIELDS_WIDTH : 0);
    const possible = [from, ...this.cutsBetween(from, to).values(), to];
    // Editing a run redoes every run that names one of its locals, so a declaration gets a run of its own. That adds
    // few runs, since Lua allows only 200 locals in a block.
    const standsAlone = (at: number): boolean =>
      this.offsetOf(possible[at + 1]!) - this.offsetOf(possible[at]!) >= wanted ||
      (possible.length < 4 * MAX_RUNS && children.slice(possible[at], possible[at + 1]).some(declaresLocal));
    const chosen: number[] = [];
    for (let at = 1; at < possible.length - 1; at++) {
      const isFull = this.offsetOf(possible[at]!) - this.offsetOf(chosen.at(-1) ?? from) >= wanted;
      if (isFull || standsAlone(at - 1) || standsAlone(at)) chosen.push(possible[at]!);
    }
    return chosen;
  }

  private get offsets(): Int32Array {
    if (!this.lazyOffsets) {
      const { children } = this.green;
      const offsets = (this.lazyOffsets = new Int32Array(children.length + 1));
      for (let index = 0; index < children.length; index++)
        offsets[index + 1] = offsets[index]! + children[index]!.width;
    }
    return this.lazyOffsets;
  }
}

function declaresLocal({ kind }: GreenElement): boolean {
  return kind === K.LocalStatement || kind === K.LocalFunctionStatement;
}
