/** Values that are results of one call, so that a test of one tells something of the others. */
import type { Binding, Expr } from "../../syntax/ast.ts";
import { isMultiValued, sourceOf, type Target } from "../assignments.ts";
import { type Flow, withGatesOpen } from "./version.ts";

/** How far back a test looks for the assignment that it tests. */
const MAX_TESTS_BETWEEN = 8;

/** A value is result `index` of a call, and the tested one is result `testedIndex`. */
export interface Tie {
  readonly call: Expr;
  readonly index: number;
  readonly testedIndex: number;
}

export function tieBetween(tested: Flow | undefined, other: Flow | undefined): Tie | undefined {
  const [origin, sibling] = [tested && assignmentBehind(tested), other && assignmentBehind(other)];
  if (!origin || !sibling || origin === sibling || origin.parent !== sibling.parent) return undefined;
  const [first, second] = [sourceOf(origin), sourceOf(sibling)];
  if (!first || first.expr !== second?.expr || !isMultiValued(first.expr)) return undefined;
  return { call: first.expr, index: second.index, testedIndex: first.index };
}

export function assignmentBehind(flow: Flow): Binding | Target | undefined {
  let step = flow;
  for (let count = 0; count < MAX_TESTS_BETWEEN; count++) {
    if (step.kind === "assigned") return step.write;
    if (step.kind === "gated" || step.kind === "rejoined") step = withGatesOpen(step);
    else if ("test" in step) step = step.previous;
    else break;
  }
  return undefined;
}
