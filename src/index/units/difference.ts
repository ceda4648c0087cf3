/** Finds the fewest runs that an edit has touched, by comparing the green trees from before and after it. */

import { type GreenElement, type GreenNode, type GreenToken, isToken } from "../../syntax/green.ts";
import { SyntaxKind as K } from "../../syntax/kind.ts";
import type { SyntaxTree } from "../../syntax/parse.ts";
import { RedNode } from "../../syntax/red.ts";
import type { TextChange } from "../../syntax/text-change.ts";
import { findChange } from "../../syntax/text-change.ts";
import { GreenList } from "./cuts.ts";
import type { RunList, Unit } from "./unit.ts";
import { firstEndingFrom, type Units } from "./units.ts";

/** Some consecutive runs of a list, and the children of its new green node that take their place. */
export interface Replacement {
  readonly list: RunList;
  readonly runs: readonly Unit[];
  readonly source: GreenList;
  readonly from: number;
  readonly to: number;
}

/** A list in which the trees differ from `start` to `end` of the old text. */
interface Damage {
  readonly list: RunList;
  readonly green: GreenNode;
  readonly start: number;
  readonly end: number;
}

/** The units must not know of the edit yet. */
export function findReplacement(units: Units, before: SyntaxTree, after: SyntaxTree): Replacement {
  const change = findChange(before.text, after.text);
  const damages = damagedLists(units, before.green, after.green, change);
  // The chunk's own list comes first, and can always be replaced.
  for (;;) {
    const replacement = replacementFor(damages.pop()!, change.shift);
    if (replacement) return replacement;
  }
}

/** Outermost first. The descent goes on for as long as only one child differs. */
function damagedLists(units: Units, before: GreenNode, after: GreenNode, change: TextChange): Damage[] {
  const damages: Damage[] = [];
  let [old, now, offset, unit] = [before.children[0] as GreenNode, after.children[0] as GreenNode, 0, units.root];
  for (;;) {
    const [olds, nows] = [old.children, now.children];
    const shorter = Math.min(olds.length, nows.length);
    let [first, start] = [0, offset];
    // A child that holds some of the changed text is taken to differ, which spares comparing it at every level.
    const isKept = (was: GreenElement, is: GreenElement, at: number): boolean =>
      was === is || ((at + was.width <= change.start || at >= change.oldEnd) && areAlike(was, is));
    for (; first < shorter && isKept(olds[first]!, nows[first]!, start); first++) start += olds[first]!.width;
    let [same, end] = [0, offset + old.width];
    for (; same < shorter - first; same++) {
      const was = olds[olds.length - 1 - same]!;
      if (!isKept(was, nows[nows.length - 1 - same]!, end - was.width)) break;
      end -= was.width;
    }
    const list = listAt(unit, old.kind, offset);
    if (list) damages.push({ list, green: now, start, end });
    const [oldChild, newChild] = [olds[first], nows[first]];
    const isAlone =
      olds.length === nows.length && first + same === olds.length - 1 && oldChild!.kind === newChild!.kind;
    if (!isAlone || isToken(oldChild!) || isToken(newChild!) || oldChild!.kind === K.CommentRun) return damages;
    if (list) {
      const run = list.runs[firstEndingFrom(list.runs, end)];
      if (!run || run.start > start) return damages;
      unit = run;
    }
    [old, now, offset] = [oldChild!, newChild!, start];
  }
}

function listAt(unit: Unit, kind: K, offset: number): RunList | undefined {
  if (kind !== K.Block && kind !== K.TableExpr) return undefined;
  const wanted = kind === K.Block ? "Block" : "Table";
  return unit.lists.find(({ holder }) => holder.kind === wanted && unit.startOf(holder) === offset);
}

/** After a parse of the whole file nothing is shared, so equal subtrees must be recognised too. */
function areAlike(first: GreenElement, second: GreenElement): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const right = pending.pop()!;
    const left = pending.pop()!;
    if (left.kind !== right.kind || left.width !== right.width) return false;
    if (isToken(left)) {
      if (left.text !== (right as GreenToken).text) return false;
      continue;
    }
    const { children } = right as GreenNode;
    if (left.children.length !== children.length) return false;
    for (let index = 0; index < children.length; index++) {
      if (left.children[index] !== children[index]) pending.push(left.children[index]!, children[index]!);
    }
  }
  return true;
}

function replacementFor({ list, green, start, end }: Damage, shift: number): Replacement | undefined {
  const { runs, holder, unit } = list;
  const source = new GreenList(green, unit.startOf(holder), holder.parent?.kind === "Chunk");
  const extent = source.extent();
  const [listStart, listEnd] = [runs[0]!.start, runs.at(-1)!.end];
  if (!extent || start < listStart || end > listEnd) return undefined;
  if (source.offsetOf(extent[0]) !== listStart || source.offsetOf(extent[1]) !== listEnd + shift) return undefined;
  const isCut = (offset: number): boolean => {
    const index = source.indexAt(offset);
    return source.offsetOf(index) === offset && source.isCut(index);
  };
  let first = Math.min(firstEndingFrom(runs, start + 1), runs.length - 1);
  let last = Math.max(first, firstEndingFrom(runs, end));
  while (first > 0 && !isCut(runs[first]!.start)) first--;
  while (last < runs.length - 1 && !(isCut(runs[last]!.end + shift) && runs[last]!.end + shift > runs[first]!.start))
    last++;
  const from = first === 0 ? extent[0] : source.indexAt(runs[first]!.start);
  const to = last === runs.length - 1 ? extent[1] : source.indexAt(runs[last]!.end + shift);
  return { list, runs: runs.slice(first, last + 1), source, from, to };
}

/** Finds the text of runs that no edit has touched, to project it again. */
export class RunSources {
  private readonly sources = new Map<RunList, GreenList>();

  constructor(private readonly root: GreenNode) {}

  replacementOf(run: Unit): Replacement {
    const list = run.list!;
    let source = this.sources.get(list);
    if (!source) this.sources.set(list, (source = this.sourceOf(list)));
    const [first, last] = source.extent()!;
    const from = run === list.runs[0] ? first : source.indexAt(run.start);
    return { list, runs: [run], source, from, to: run === list.runs.at(-1) ? last : source.indexAt(run.end) };
  }

  private sourceOf({ holder, unit }: RunList): GreenList {
    if (holder.parent?.kind === "Chunk") return new GreenList(this.root.children[0] as GreenNode, 0, true);
    const [kind, start] = [holder.kind === "Block" ? K.Block : K.TableExpr, unit.startOf(holder)];
    let red = new RedNode(this.root).covering(start, start + 1);
    while (red.kind !== kind || red.start !== start) red = red.parent!;
    return new GreenList(red.green as GreenNode, start, false);
  }
}
