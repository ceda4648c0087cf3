/**
 * The version of every reference at one point of a function, and how such states fork and join.
 *
 * A state is the last of a chain of changes, so forking costs nothing and joining costs only what changed since the
 * fork. The current state alone is spelt out, in the references themselves.
 */

import type { CallExpr } from "../../syntax/ast.ts";
import type { Body, Variable } from "../scopes.ts";
import type { IdPool } from "../units/id-pool.ts";
import type { Unit } from "../units/unit.ts";
import { Reference } from "./references.ts";
import { type Flow, type FlowData, withGatesOpen } from "./version.ts";

interface Change {
  readonly reference: Reference;
  readonly before: Flow | undefined;
  readonly after: Flow | undefined;
  readonly parent: Change | undefined;
  readonly depth: number;
}

export interface State {
  readonly change: Change | undefined;
  readonly isReachable: boolean;
  /** Every way to this point has just returned from one of these calls. Empty if some way has not. */
  readonly lastCalls: readonly CallExpr[];
  readonly forks: Fork | undefined;
  /** An earlier test has already come out the other way. */
  readonly isRuledOut?: boolean;
}

/** What one way brought into a join: the versions in which the ways differ, and its own forks. */
export interface Side {
  readonly versions: ReadonlyMap<Reference, Flow | undefined>;
  readonly forks: Fork | undefined;
  readonly lastCalls: readonly CallExpr[];
}

/** A join as `forks.ts` needs it. A state holds a list of them, of which a join keeps the shared end. */
export interface Fork {
  /** They all list the same references. */
  readonly sides: readonly Side[];
  /** What those references became, and what the ones were that their paths are made of. */
  readonly joined: ReadonlyMap<Reference, Flow | undefined>;
  /** The state just after the join. Undefined for an inner fork that holds again. */
  readonly made: State | undefined;
  readonly earlier: Fork | undefined;
  readonly count: number;
}

/** The versions of one reference in two states. */
interface Difference {
  left: Flow | undefined;
  right: Flow | undefined;
  isSetOnLeft: boolean;
  isSetOnRight: boolean;
}

type Differing = readonly [reference: Reference, left: Flow | undefined, right: Flow | undefined];

export const NO_CALLS: readonly CallExpr[] = [];

/** Bounds the work that one join does on a long `elseif` chain; past it, the join is merely less precise. */
const MAX_LOOKBACK = 8;
/** A join of ways that differ in more references than this is not remembered. */
const MAX_FORK_WIDTH = 24;
/** The later branches of a longer chain are remembered as one way. */
const MAX_SIDES = 8;

export class FlowState {
  /** Where the versions that are made go, and whose they are. */
  made: Flow[] = [];
  unit!: Unit;
  isReachable = true;
  /** The latest of those that hold here. */
  forks: Fork | undefined = undefined;
  lastCalls = NO_CALLS;
  private change: Change | undefined = undefined;

  constructor(
    public body: Body,
    private readonly ids: IdPool<Flow>,
  ) {}

  make<Data extends FlowData>(data: Data): Data & Flow {
    const flow = data as Data & Flow & { unit: Unit; body: Body };
    flow.id = this.ids.add(flow);
    flow.unit = this.unit;
    flow.body = this.body;
    this.made.push(flow);
    return flow;
  }

  save(): State {
    return {
      change: this.change,
      isReachable: this.isReachable,
      lastCalls: this.lastCalls,
      forks: this.forks,
    };
  }

  restore(state: State): void {
    this.moveTo(state.change);
    this.isReachable = state.isReachable;
    this.lastCalls = state.lastCalls;
    this.forks = state.forks;
  }

  set(reference: Reference, after: Flow | undefined): void {
    if (reference.current === after) return;
    const parent = this.change;
    this.change = { reference, before: reference.current, after, parent, depth: depthOf(parent) + 1 };
    reference.current = after;
  }

  /** Sets a reference to a new value, of whose members nothing is known. */
  replace(reference: Reference, flow: Flow | undefined): void {
    this.set(reference, flow);
    if (reference.children) for (const child of reference.children.values()) this.replace(child, undefined);
    if (reference.comparisons) for (const each of reference.comparisons.values()) this.replace(each, undefined);
    if (reference.indexed) for (const element of reference.indexed) this.replace(element, undefined);
  }

  /** The current version, if flow knows anything of the reference. */
  peek(reference: Reference): Flow | undefined {
    return this.seenFromHere(reference, reference.current);
  }

  read(reference: Reference): Flow {
    return this.peek(reference) ?? this.unnarrowed(reference);
  }

  /** What the reference holds when nothing is known of it. */
  unnarrowed(reference: Reference): Flow {
    const { parent, variable, link, environment } = reference;
    if (!parent && variable) return this.make({ kind: "variable", binding: variable.binding });
    if (!parent) return this.make({ kind: "global", name: String(link), environment });
    const object = this.read(parent);
    if (link instanceof Reference) return this.make({ kind: "member", object, key: this.read(link) });
    return typeof link === "object"
      ? this.make({ kind: "derived", operand: object, step: link.step })
      : this.make({ kind: "member", object, key: link });
  }

  /** Makes the join of some states current. Variables whose scope ends before `offset` are left out. */
  join(states: readonly State[], offset: number): void {
    // Later states fork from later points, so from the last backwards each pair is close together.
    let joined = states[states.length - 1]!;
    for (let index = states.length - 2; index >= 0; index--) joined = this.joinPair(states[index]!, joined, offset);
    this.restore(joined);
  }

  private joinPair(left: State, right: State, offset: number): State {
    if (!left.isReachable) return right;
    if (!right.isReachable) return left;
    const differences = new Map<Reference, Difference>();
    this.moveTo(collectDifferences(left.change, right.change, differences));
    // A member's version may be built on its owner's, so owners go first.
    const changed = [...differences].sort(([a], [b]) => a.depth - b.depth);
    const differing: Differing[] = [];
    for (const [reference, difference] of changed) {
      if (reference.variable && reference.variable.visibleTo < offset) continue;
      const first = difference.isSetOnLeft ? difference.left : reference.current;
      const second = difference.isSetOnRight ? difference.right : reference.current;
      this.set(reference, first === second ? first : this.joinVersions(reference, first, second, left, right));
      if (first !== second) differing.push([reference, first, second]);
    }
    this.forks = sharedForks(left.forks, right.forks);
    const isTied =
      differing.length > 1 || (differing.length > 0 && (left.forks !== this.forks || right.forks !== this.forks));
    if (isTied && differing.length <= MAX_FORK_WIDTH) this.remember(differing, left, right);
    const calls =
      left.lastCalls.length > 0 && right.lastCalls.length > 0 ? [...left.lastCalls, ...right.lastCalls] : [];
    const lastCalls = calls.length === 0 || calls.length > MAX_LOOKBACK ? NO_CALLS : calls;
    return {
      change: this.change,
      isReachable: true,
      lastCalls,
      forks: this.forks,
    };
  }

  private remember(differing: readonly Differing[], left: State, right: State): void {
    const [lefts, rights] = ([1, 2] as const).map(
      (index) => new Map(differing.map((each) => [each[0], this.seenFromHere(each[0], each[index])])),
    ) as [Map<Reference, Flow | undefined>, Map<Reference, Flow | undefined>];
    // In a chain, the right side has itself just been joined, and its ways count one by one.
    const inner = right.forks !== this.forks && right.forks?.made?.change === right.change ? right.forks : undefined;
    const later = inner?.made && inner.sides.length < MAX_SIDES ? inner.sides : undefined;
    for (const reference of later ? later[0]!.versions.keys() : []) {
      if (!lefts.has(reference)) lefts.set(reference, this.peek(reference));
    }
    const others = later?.map((side) => ({ ...side, versions: new Map([...rights, ...side.versions]) }));
    const joined = new Map<Reference, Flow | undefined>();
    const note = (reference: Reference): void => {
      if (joined.has(reference)) return;
      joined.set(reference, this.peek(reference));
      if (reference.parent) note(reference.parent);
      if (reference.link instanceof Reference) note(reference.link);
    };
    for (const reference of lefts.keys()) note(reference);
    const sideOf = ({ forks, lastCalls }: State, versions: Side["versions"]): Side => ({ versions, forks, lastCalls });
    this.addFork([sideOf(left, lefts), ...(others ?? [sideOf(right, rights)])], joined, this.save());
  }

  addFork(sides: Fork["sides"], joined: Fork["joined"], made?: State): Fork {
    const earlier = this.forks;
    return (this.forks = { sides, joined, made, earlier, count: (earlier?.count ?? 0) + 1 });
  }

  private joinVersions(
    reference: Reference,
    leftVersion: Flow | undefined,
    rightVersion: Flow | undefined,
    left: State,
    right: State,
  ): Flow | undefined {
    const first = this.seenFromHere(reference, leftVersion);
    const second = this.seenFromHere(reference, rightVersion);
    const spelt = (flow: Flow | undefined): Flow => flow ?? this.unnarrowed(reference);
    let joined: Flow | undefined;
    if (isNarrowingOf(first, second)) joined = second;
    else if (isNarrowingOf(second, first)) joined = first;
    else joined = commonOrigin(first, second) ?? this.joinDistinct(spelt(first), spelt(second));
    const gatesLeft = left.lastCalls.length > 0 && !isSame(joined, second);
    const gatesRight = right.lastCalls.length > 0 && !isSame(joined, first);
    if (gatesLeft || gatesRight) {
      const open = spelt(joined);
      const gate = (calls: readonly CallExpr[], without: Flow | undefined, both: Flow): Flow =>
        this.make({ kind: "gated", calls, without: spelt(without), with: both, open });
      const inner = gatesLeft ? gate(left.lastCalls, second, open) : open;
      return gatesRight ? gate(right.lastCalls, first, inner) : inner;
    }
    return joined && isUnnarrowed(joined) ? undefined : joined;
  }

  private joinDistinct(first: Flow, second: Flow): Flow {
    const operands = [first, second];
    const left = withGatesOpen(first);
    const right = withGatesOpen(second);
    const origin = isNarrowingOf(left, right) ? right : isNarrowingOf(right, left) ? left : commonOrigin(left, right);
    return origin
      ? this.make({ kind: "rejoined", operands, origin })
      : this.make({ kind: "join", operands, head: undefined });
  }

  /** A version from an enclosing function holds inside a closure only if nothing can change it in between. */
  private seenFromHere(reference: Reference, version: Flow | undefined): Flow | undefined {
    const flow = version ?? reference.initial;
    if (!flow || flow.body === this.body) return flow;
    if (!reference.parent && reference.variable && isSettledBefore(reference.variable, this.body)) return flow;
    const { captured } = reference;
    const isAtHand =
      captured?.kind === "captured" && captured.body === this.body && reference.capturedInto === this.made;
    if (!reference.parent && isAtHand && captured.previous === flow) return captured;
    reference.captured = this.make({ kind: "captured", previous: flow, unnarrowed: this.unnarrowed(reference) });
    reference.capturedInto = this.made;
    return reference.captured;
  }

  private moveTo(target: Change | undefined): void {
    if (this.change === target) return;
    const redo: Change[] = [];
    let from = this.change;
    let to = target;
    while (from !== to) {
      if (depthOf(from) >= depthOf(to)) {
        from!.reference.current = from!.before;
        from = from!.parent;
      } else {
        redo.push(to!);
        to = to!.parent;
      }
    }
    for (const change of redo.reverse()) change.reference.current = change.after;
    this.change = target;
  }
}

function depthOf(change: Change | undefined): number {
  return change ? change.depth : 0;
}

/** Walks both chains back to where they fork, which it returns, and notes the last change of each reference. */
function collectDifferences(
  leftEnd: Change | undefined,
  rightEnd: Change | undefined,
  differences: Map<Reference, Difference>,
): Change | undefined {
  let left = leftEnd;
  let right = rightEnd;
  while (left !== right) {
    const isLeft = depthOf(left) >= depthOf(right);
    const { reference, after, parent } = (isLeft ? left : right)!;
    let difference = differences.get(reference);
    if (!difference) {
      difference = { left: undefined, right: undefined, isSetOnLeft: false, isSetOnRight: false };
      differences.set(reference, difference);
    }
    if (isLeft) {
      if (!difference.isSetOnLeft) difference.left = after;
      difference.isSetOnLeft = true;
      left = parent;
    } else {
      if (!difference.isSetOnRight) difference.right = after;
      difference.isSetOnRight = true;
      right = parent;
    }
  }
  return left;
}

function isUnnarrowed(flow: Flow): boolean {
  return flow.kind === "member" || flow.kind === "global";
}

/** A closure may capture one version many times over. */
export function isSame(left: Flow | undefined, right: Flow | undefined): boolean {
  if (left === right) return true;
  return (
    left?.kind === "captured" &&
    right?.kind === "captured" &&
    left.previous === right.previous &&
    left.body === right.body
  );
}

function sharedForks(left: Fork | undefined, right: Fork | undefined): Fork | undefined {
  let [first, second] = [left, right];
  while (first && second && first !== second) {
    if (first.count >= second.count) first = first.earlier;
    else second = second.earlier;
  }
  return first && second;
}

/** Whether `flow` is `origin` after some tests, so that joining them gives `origin`. */
export function isNarrowingOf(flow: Flow | undefined, origin: Flow | undefined): boolean {
  let step = flow;
  for (let count = 0; step && count < MAX_LOOKBACK; count++) {
    if (origin ? isSame(step, origin) : isUnnarrowed(step)) return true;
    step = "test" in step ? step.previous : undefined;
  }
  return false;
}

/** The version before a test, if these are its two outcomes. */
function commonOrigin(left: Flow | undefined, right: Flow | undefined): Flow | undefined {
  if (!left || !right || !("test" in left && "test" in right)) return undefined;
  return left.test === right.test && left.holds !== right.holds && isSame(left.previous, right.previous)
    ? left.previous
    : undefined;
}

/** Whether every assignment to a variable lies behind when a closure is made. */
function isSettledBefore(variable: Variable, closure: Body): boolean {
  if (!variable.isReassigned || variable.isAssignedInClosure) return !variable.isReassigned;
  return variable.writes.at(-1)!.parent!.end <= closure.start;
}
