/** The conditions that code has passed on its way to a node, for what flow cannot conclude from them. */

import type { Block, Expr, IfClause, Node, Statement } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { causeOf } from "../typed/evidence.ts";

/** An operand of a condition, with no `and`, `or`, `not` or comparison with nil around it. */
export interface Condition {
  readonly expr: Expr;
  /** Whether it came out true. Undefined if it is one of several alternatives. */
  readonly holds: boolean | undefined;
}

/** The search is bounded, so that many findings in a long function cost no more each than one in a short function. */
const MAX_LEVELS = 32;
const MAX_EARLIER = 32;
const MAX_OPERANDS = 128;

export function conditionsBefore(ctx: FileContext, node: Node): readonly Condition[] {
  return ctx.memo(findConditions, node);
}

function findConditions(ctx: FileContext, start: Node): Condition[] {
  const passed: Condition[] = [];
  const body = ctx.model.scopes.bodyOf(start);
  let node = start;
  for (let level = 0; node.parent && level < MAX_LEVELS; node = node.parent, level++) {
    const { parent } = node;
    ctx.model.units.hold(parent);
    if (parent.kind === "Binary" && parent.right === node && (parent.operator === "and" || parent.operator === "or"))
      passed.push({ expr: parent.left, holds: parent.operator === "and" });
    else if ((parent.kind === "IfClause" || parent.kind === "While") && parent.body === node && parent.condition)
      passed.push({ expr: parent.condition, holds: true });
    else if (parent.kind === "If") passed.push(...failed(before(parent.clauses, node)));
    // To list the statements of the chunk would make the findings of a function rest on the whole file.
    else if (parent.kind === "Block" && (body.kind === "Chunk" || parent.parent?.kind !== "Chunk"))
      passed.push(...before(parent.statements, node).flatMap((statement) => survivedIn(ctx, statement)));
  }
  return operandsOf(passed);
}

function before<Item extends Node>(items: readonly Item[], node: Node): Item[] {
  const index = firstIndexWhere(items, ({ start }) => start >= node.start);
  return items.slice(Math.max(0, index - MAX_EARLIER), index).reverse();
}

function failed(clauses: readonly IfClause[]): Condition[] {
  return clauses.flatMap(({ condition }) => (condition ? { expr: condition, holds: false } : []));
}

function survivedIn(ctx: FileContext, statement: Statement): Condition[] {
  if (statement.kind !== "If") {
    const asserted = argumentsOfBuiltin(ctx, statement, "assert")?.[0];
    return asserted ? [{ expr: asserted, holds: true }] : [];
  }
  return failed(statement.clauses.slice(0, MAX_EARLIER).filter(({ body }) => leaves(ctx, body)));
}

function leaves(ctx: FileContext, { statements }: Block): boolean {
  const last = statements.at(-1);
  return last !== undefined && (["Return", "Break", "Goto", "Continue"].includes(last.kind) || raises(ctx, last));
}

export function raises(ctx: Pick<FileContext, "model">, statement: Statement): boolean {
  return argumentsOfBuiltin(ctx, statement, "error") !== undefined;
}

function argumentsOfBuiltin({ model }: Pick<FileContext, "model">, statement: Statement, name: string) {
  const call = statement.kind === "ExprStatement" ? statement.expr : undefined;
  return call?.kind === "Call" && model.builtins.nameOf(call.callee) === name ? call.args : undefined;
}

function operandsOf(conditions: Condition[]): Condition[] {
  const operands: Condition[] = [];
  for (let index = 0; index < Math.min(conditions.length, MAX_OPERANDS); index++) {
    const { holds } = conditions[index]!;
    const expr = unwrap(conditions[index]!.expr);
    const opposite = holds === undefined ? undefined : !holds;
    const operator = "operator" in expr ? expr.operator : undefined;
    if (expr.kind === "Unary" && operator === "not") conditions.push({ expr: expr.operand, holds: opposite });
    else if (expr.kind === "Binary" && (operator === "and" || operator === "or")) {
      const each = holds === (operator === "and") ? holds : undefined;
      conditions.push({ expr: expr.right, holds: each }, { expr: expr.left, holds: each });
    } else if (expr.kind === "Binary" && (operator === "==" || operator === "~=") && expr.right.kind === "Nil")
      conditions.push({ expr: expr.left, holds: operator === "~=" ? holds : opposite });
    else operands.push({ expr, holds });
  }
  return operands;
}

/** Whether two expressions are written alike, and start from a name that was not assigned between them. */
export function isRepetition(ctx: FileContext, a: Expr, b: Expr): boolean {
  const { model } = ctx;
  if (a.kind !== b.kind || a.end - a.start !== b.end - b.start || model.textOf(a) !== model.textOf(b)) return false;
  const [first, second] = [leftmostOf(a), leftmostOf(b)];
  if (first.kind !== "Name" || second.kind !== "Name") return true;
  const variable = model.scopes.variableOf(first);
  if (variable !== model.scopes.variableOf(second)) return false;
  return !variable?.isReassigned || causeOf(ctx, first) === causeOf(ctx, second);
}

/** Whether the same expression has come out true on the way to this one. */
export function isRetested(ctx: FileContext, value: Expr): boolean {
  return conditionsBefore(ctx, value).some(({ expr, holds }) => holds && isRepetition(ctx, expr, value));
}
