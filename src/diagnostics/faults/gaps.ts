/**
 * Locals that are nil on one of the ways to a use, by the showing of the code just above it. Nothing may lie between
 * that tells the ways apart, so the use is in no further condition and follows no `return`.
 */

import { sourceOf } from "../../index/assignments.ts";
import type { Flow } from "../../index/flow/version.ts";
import type { Variable } from "../../index/scopes.ts";
import { neverReturnFrom } from "../../infer/values/results.ts";
import type { IfStatement, NameExpr, Node } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { isSkippable } from "./reach.ts";

export type Gap =
  /** The local is assigned in only some branches. */
  | { readonly kind: "unassigned"; readonly choice: IfStatement }
  /** A test expects it to be missing, and the code goes on either way. */
  | { readonly kind: "tested"; readonly test: NameExpr };

/** Versions, and reads, that are looked at for one use. */
const MAX_STEPS = 16;
/** Each `if` that ends in a call adds one, so a long run of them must not be followed to its start. */
const MAX_GATES = 4;

export function gapBefore(ctx: FileContext, use: NameExpr): Gap | undefined {
  const { flow, scopes } = ctx.model;
  const version = flow.versionAt(use);
  const variable = version && scopes.variableOf(use);
  if (!variable || variable.isAssignedInClosure || variable.body !== scopes.bodyOf(use)) return undefined;
  const outcome = version.kind === "gated" ? withGatesSettled(ctx, version) : version;
  if (outcome.kind === "assigned") return variable.isReassigned ? undefined : idleTestBefore(ctx, variable, use);
  return outcome.kind === "join" ? partialChoiceBefore(ctx, variable, use, outcome) : undefined;
}

function partialChoiceBefore(ctx: FileContext, variable: Variable, use: NameExpr, version: Flow): Gap | undefined {
  if (
    variable.kind !== "local" ||
    (sourceOf(variable.binding)?.expr.kind ?? "Nil") !== "Nil" ||
    !mayBeUnassigned(ctx, version, variable)
  )
    return undefined;
  const last = variable.writes.findLast(({ start }) => start < use.start);
  const choice = last && statementIn(variable.binding.parent!.parent!, last);
  if (choice?.kind !== "If" || variable.writes[0]!.start < choice.start || !leadsTo(ctx, choice, use)) return undefined;
  const isTested = variable.hasRead((read) => read.start < use.start && isPresenceTest(ctx, read));
  return isTested ? undefined : { kind: "unassigned", choice };
}

function idleTestBefore(ctx: FileContext, variable: Variable, use: NameExpr): Gap | undefined {
  const first = sourceOf(variable.binding)?.expr.kind;
  if (variable.kind === "self" || (first && first !== "Call" && first !== "Member" && first !== "Index"))
    return undefined;
  let test: NameExpr | undefined;
  let count = 0;
  let isReached = false;
  variable.hasRead((read) => {
    isReached = read === use;
    if (isReached || ++count > MAX_STEPS) return true;
    const statement = isTruthTest(read) ? statementAround(read) : undefined;
    if (statement && leadsTo(ctx, statement, use) && !mayLeave(read, statement)) test ??= read;
    // An earlier use that nothing guards has failed first, or shows that the test is only a habit.
    return !statement && ctx.model.flow.versionAt(read)?.kind === "assigned" && read.parent?.kind === "Member";
  });
  return test && isReached ? { kind: "tested", test } : undefined;
}

/** `if x`, `not x` or `x and …`, outside the arguments of a call, which may be an assertion. */
function isTruthTest(read: NameExpr): boolean {
  const { parent } = read;
  const isGuard = parent?.kind === "Binary" && parent.operator === "and" && parent.left === read;
  if (!isGuard && parent?.kind !== "IfClause" && !(parent?.kind === "Unary" && parent.operator === "not")) return false;
  for (let node: Node = read; node.kind !== "Block"; node = node.parent!) if (node.kind === "Call") return false;
  return true;
}

/** The branch for the missing value ends in a call, which may well be the project's own way to raise. */
function mayLeave(test: NameExpr, statement: Node): boolean {
  if (statement.kind !== "If") return false;
  // A branch that is still empty is being typed.
  if (statement.clauses[0]!.body.statements.length === 0) return true;
  const clauses = test.parent?.kind === "Unary" ? statement.clauses : statement.clauses.slice(1);
  return clauses.some(({ body }) => body.statements.at(-1)?.kind === "ExprStatement");
}

/** Whether control that leaves a statement at its end is sure to get to the use. */
function leadsTo({ model: { scopes } }: FileContext, statement: Node, use: Node): boolean {
  if (statement.end > use.start) return false;
  for (let node = use; node.parent !== statement.parent; node = node.parent!) {
    if (!node.parent || isSkippable(node, node.parent)) return false;
  }
  const isBetween = ({ start, end }: Node): boolean => statement.end <= start && end <= use.start;
  const body = scopes.bodyOf(use);
  return !scopes.returnsOf(body).some(isBetween) && !scopes.jumpsOf(body).some(isBetween);
}

function statementAround(part: Node): Node {
  let node = part;
  while (node.parent!.kind !== "Block") node = node.parent!;
  return node;
}

function statementIn(block: Node, part: Node): Node | undefined {
  let node: Node | undefined = part;
  while (node && node.parent !== block) node = node.parent;
  return node;
}

function withGatesSettled({ db, file }: FileContext, version: Flow): Flow {
  let flow = version;
  for (let count = 0; flow.kind === "gated" && count < MAX_GATES; count++)
    flow = neverReturnFrom(db, file, flow.calls) ? flow.without : flow.with;
  return flow;
}

function mayBeUnassigned(ctx: FileContext, latest: Flow, { binding }: Variable): boolean {
  const versions = new Set([latest]);
  for (const version of versions) {
    if (versions.size > MAX_STEPS) break;
    if (version.kind === "assigned" && version.write === binding) return true;
    const operands = version.kind === "join" && !version.head ? version.operands : [];
    for (const operand of operands) versions.add(withGatesSettled(ctx, operand));
  }
  return false;
}
