/** A test for nil that the rest of its own condition gets past, as in `node and node.isLeaf or kinds[node.kind]`. */

import { sourceOf } from "../../index/assignments.ts";
import type { BinaryExpr, Expr, Node } from "../../syntax/ast.ts";
import { forEachChild, unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { demandOn } from "./demands.ts";
import { isSkippable } from "./reach.ts";

export interface HalfGuard {
  readonly test: Expr;
  readonly use: Expr;
}

/** Larger alternatives are not searched, which keeps a chain of any length linear. */
const MAX_NODES = 64;
const MAX_OPERANDS = 8;

/** `choice` is `test and … or other`, or its mirror `(not test or …) and other`. */
export function halfGuardIn(ctx: FileContext, choice: BinaryExpr): HalfGuard | undefined {
  const guarded = unwrap(choice.left);
  if (guarded.kind !== "Binary" || guarded.operator !== (choice.operator === "or" ? "and" : "or")) return undefined;
  for (const operand of operandsOf(guarded)) {
    const test = subjectOf(operand, choice.operator === "or");
    const use = test && firstUseOf(ctx, test, choice.right);
    // After other conditions a test is often only one of several, unless what follows it in the same side needs it.
    if (use && demandOn(ctx.model, use) && isNeededAfter(ctx, test, guarded)) return { test, use };
  }
  return undefined;
}

/** The first operands of a chain of one operator. */
function operandsOf(chain: BinaryExpr): Expr[] {
  const operands: Expr[] = [];
  let rest: Expr = chain;
  for (; rest.kind === "Binary" && rest.operator === chain.operator; rest = rest.left) operands.push(rest.right);
  return [rest, ...operands.reverse()].slice(0, MAX_OPERANDS);
}

function isNeededAfter({ model }: FileContext, test: Expr, chain: BinaryExpr): boolean {
  const isFirst = operandsOf(chain)[0]!.end >= test.end;
  return isFirst || model.textOf({ start: test.end, end: chain.end }).includes(`${model.textOf(test)}.`);
}

/** `if a or b then a.x end`, or `if not a or b then a.x end`: the branch is also taken without `a`. */
export function halfGuardOfBranch(ctx: FileContext, choice: BinaryExpr): HalfGuard | undefined {
  const clause = choice.parent;
  const first = choice.operator === "or" && clause?.kind === "IfClause" ? clause.body.statements[0] : undefined;
  if (!first) return undefined;
  for (const side of operandsOf(choice)) {
    const test = subjectOf(side, false);
    const use = test && firstUseOf(ctx, test, first);
    if (use && demandOn(ctx.model, use)) return { test, use };
  }
  for (const [side, other] of [
    [choice.left, choice.right],
    [choice.right, choice.left],
  ] as const) {
    const test = subjectOf(side, true);
    if (test && isReasonFor(ctx, test, subjectOf(other, false))) continue;
    // If the other side looks into the same value, that is where it fails, or why it is there.
    const use = test && !ctx.model.textOf(other).includes(ctx.model.textOf(test)) && firstUseOf(ctx, test, first);
    if (use && demandOn(ctx.model, use)) return { test, use };
  }
  return undefined;
}

/** In `if not ok or reason then`, a protected call that fails gives its reason beside the first result. */
function isReasonFor({ model }: FileContext, reason: Expr, result: Expr | undefined): boolean {
  const [first, later] = [result, reason].map((each) => {
    const version = each && model.flow.versionAt(each);
    const variable = each?.kind === "Name" ? model.scopes.variableOf(each) : undefined;
    const write = version?.kind === "assigned" ? version.write : variable?.isReassigned ? undefined : variable?.binding;
    return write && sourceOf(write)?.expr;
  });
  return first?.kind === "Call" && first === later && /^x?pcall$/.test(model.builtins.nameOf(first.callee) ?? "");
}

/** The value that must be there for the condition to come out as `outcome`. */
function subjectOf(written: Expr, outcome: boolean): Expr | undefined {
  const condition = unwrap(written);
  if (condition.kind === "Unary" && condition.operator === "not") return subjectOf(condition.operand, !outcome);
  if (condition.kind === "Binary" && condition.right.kind === "Nil" && /^[=~]=$/.test(condition.operator))
    return subjectOf(condition.left, outcome === (condition.operator === "~="));
  return outcome && (condition.kind === "Name" || condition.kind === "Member") ? condition : undefined;
}

/** The first read of the same value, unless some test of the alternative's own stands before it. */
function firstUseOf(ctx: FileContext, value: Expr, alternative: Node): Expr | undefined {
  const { model } = ctx;
  const text = model.textOf(value);
  const pending: Node[] = [alternative];
  for (let count = 0; pending.length > 0 && count < MAX_NODES; count++) {
    const node = pending.pop()!;
    if (node.kind === value.kind && model.textOf(node) === text)
      return isPresenceTest(ctx, node as Expr) ? undefined : (node as Expr);
    const parts: Node[] = [];
    forEachChild(node, (part) => void (isSkippable(part, node) || parts.push(part)));
    pending.push(...parts.reverse());
  }
  return undefined;
}
