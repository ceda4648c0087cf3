/**
 * Conditions that depend on each other.
 *
 * A join forgets which versions came in together, so each is remembered for a while as a fork. When a later test can
 * only have come out as it did by some of the ways, the other values are again what those brought. This is how
 * `if verbose then prefix = "> " end` reaches the next `if verbose`, and `assert(a or b)` the next `if not a`.
 */

import { append } from "../scopes.ts";
import type { Claim, Claims } from "./claims.ts";
import { Reference } from "./references.ts";
import { tieBetween } from "./siblings.ts";
import { type FlowState, type Fork, isSame, type Side } from "./state.ts";
import { type Flow, type Test, type Way, withGatesOpen } from "./version.ts";

/** Only the latest forks are looked at, so that a test takes constant time. */
const MAX_FORKS = 24;
/** Tests that may lie between a join and a version that still counts as its value. */
const MAX_TESTS_SINCE = 12;

/** How a test of one reference came out. */
export interface Finding {
  readonly reference: Reference;
  readonly test: Test;
  readonly holds: boolean;
  /** The reference stands for a comparison, and has no type. */
  readonly isComparison: boolean;
}

export class Forks {
  constructor(
    private readonly state: FlowState,
    private readonly claims: Claims,
  ) {}

  /** Gives new versions to what follows from a finding, but for the references that the test itself narrows. */
  resolve(finding: Finding, narrowed: readonly Reference[]): void {
    const { state } = this;
    const pending: Fork[] = [];
    for (let fork = state.forks, count = 0; fork && count < MAX_FORKS; fork = fork.earlier, count++) {
      if (fork.sides[0]!.versions.has(finding.reference)) pending.push(fork);
    }
    if (pending.length === 0) return;
    const claim = this.claims.of(finding.test);
    const joins = new Map<Reference, Way[][]>();
    for (let index = 0; index < Math.min(pending.length, MAX_FORKS); index++) {
      const fork = pending[index]!;
      const sides = this.sidesLeft(fork, finding, claim);
      for (const reference of sides.length > 0 ? fork.sides[0]!.versions.keys() : []) {
        const ways = narrowed.includes(reference) ? undefined : this.waysOf(fork, sides, reference, finding);
        if (ways) append(joins, reference, ways);
      }
      if (sides.length === 1)
        pending.push(...this.revive(fork, sides[0]!).filter((each) => each.sides[0]!.versions.has(finding.reference)));
    }
    const { test, holds } = finding;
    for (const [reference, all] of joins) {
      state.set(reference, state.make({ kind: "selected", previous: state.read(reference), test, holds, joins: all }));
    }
  }

  /**
   * The sides of a fork on which the test could have come out as it did. Empty if the fork tells nothing: no side is
   * ruled out, and types could not rule one out either.
   */
  private sidesLeft(
    fork: Fork,
    { reference, test, holds, isComparison }: Finding,
    claim: Claim | undefined,
  ): readonly Side[] {
    if (!this.isIntact(fork, reference) || reference.variable?.isAssignedInClosure) return [];
    const verdicts = fork.sides.map(
      ({ versions }) => claim && this.claims.verdictOn(versions.get(reference), claim, true),
    );
    const left = fork.sides.filter((_, index) => verdicts[index] !== !holds);
    const isForTypes = !isComparison && test.kind !== "guard" && verdicts.includes(undefined);
    return left.length < fork.sides.length || isForTypes ? left : [];
  }

  private waysOf(fork: Fork, sides: readonly Side[], reference: Reference, finding: Finding): Way[] | undefined {
    const isAsJoined = sides.every(({ versions }) => versions.get(reference) === fork.joined.get(reference));
    if (isAsJoined || !this.isIntact(fork, reference)) return undefined;
    return sides.map(({ versions, lastCalls }) => ({
      lastCalls,
      value: this.valueOn(versions, reference, finding),
      tested:
        sides.length > 1 && !finding.isComparison && finding.test.kind !== "guard"
          ? versions.get(finding.reference)
          : undefined,
    }));
  }

  /** What one side brought. If a call gave it together with the tested value, the test tells of it too. */
  private valueOn(versions: Side["versions"], reference: Reference, finding: Finding): Flow {
    const { test, holds } = finding;
    const previous = versions.get(reference) ?? this.state.unnarrowed(reference);
    const tie = test.kind === "guard" ? undefined : tieBetween(versions.get(finding.reference), previous);
    return tie ? this.state.make({ kind: "correlated", previous, test, holds, ...tie }) : previous;
  }

  /** The forks within a side hold again once it is known to have been taken. */
  private revive(outer: Fork, side: Side): Fork[] {
    const inner: Fork[] = [];
    for (let fork = side.forks; fork && fork !== outer.earlier && inner.length < MAX_FORKS; fork = fork.earlier)
      inner.push(fork);
    return inner.reverse().map(({ sides, joined: own }) => {
      const joined = new Map(own);
      for (const [reference, version] of own) {
        if (!side.versions.has(reference)) continue;
        if (isTestedFrom(side.versions.get(reference), version)) joined.set(reference, outer.joined.get(reference));
        else joined.delete(reference);
      }
      return this.state.addFork(sides, joined);
    });
  }

  /** Whether nothing has been assigned since the join to the reference, or to one that its path is made of. */
  private isIntact(fork: Fork, reference: Reference): boolean {
    const { parent, link } = reference;
    return (
      fork.joined.has(reference) &&
      isTestedFrom(this.state.peek(reference), fork.joined.get(reference)) &&
      (!parent || this.isIntact(fork, parent)) &&
      (!(link instanceof Reference) || this.isIntact(fork, link))
    );
  }
}

/** Whether a version is still the value that another was. Undefined is a value of which nothing is known. */
export function isTestedFrom(version: Flow | undefined, origin: Flow | undefined): boolean {
  let step = version;
  for (let count = 0; count < MAX_TESTS_SINCE; count++) {
    if (!step || isSame(step, origin)) return isSame(step, origin);
    if (step.kind === "member" || step.kind === "global") return origin === undefined;
    if (step.kind === "gated" || step.kind === "rejoined") step = withGatesOpen(step);
    else if ("test" in step || step.kind === "touched") step = step.previous;
    else return false;
  }
  return false;
}
