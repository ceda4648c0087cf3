/** The parts of a condition, and when two of them say the same. Chains are walked by loops, each from its top only. */

import type { BinaryExpr, CallExpr, Expr, Node, NodeByKind } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { stringCallOf } from "./string-calls.ts";

/** Longer expressions are not compared, which bounds both the recursion and the work on nested ones. */
const MAX_COMPARED_LENGTH = 240;

const PURE_FUNCTIONS = /^(?:type|tonumber|tostring|next|rawget|getmetatable|math\.(?:abs|floor|ceil|min|max|type))$/;
const PURE_STRING_FUNCTIONS = ["byte", "find", "len", "lower", "match", "sub", "upper"];

type CallTest = (ctx: FileContext, call: CallExpr) => boolean;

export type Logical = BinaryExpr & { readonly operator: "and" | "or" };
export type Equality = BinaryExpr & { readonly operator: "==" | "~=" };

export function isLogical(node: Node): node is Logical {
  return node.kind === "Binary" && (node.operator === "and" || node.operator === "or");
}

export function isEquality(node: Node): node is Equality {
  return node.kind === "Binary" && (node.operator === "==" || node.operator === "~=");
}

export function isLiteral({ kind }: Expr): boolean {
  return kind === "Boolean" || kind === "Nil" || kind === "Number" || kind === "String";
}

/** The node that uses an expression, past any parentheses. */
export function userOf(expr: Expr): Node {
  let user = expr.parent!;
  while (user.kind === "Paren") user = user.parent!;
  return user;
}

/** `a`, `b` and `c` of `a or (b or c)`, in order and without parentheses. Any other expression is its only operand. */
export function operandsOf(chain: Expr, operator: Logical["operator"]): Expr[] {
  const operands: Expr[] = [];
  const pending = [chain];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (inner.kind === "Binary" && inner.operator === operator) pending.push(inner.right, inner.left);
    else operands.push(inner);
  }
  return operands;
}

export function isTopOfChain(node: Logical): boolean {
  const user = userOf(node);
  return user.kind !== "Binary" || user.operator !== node.operator;
}

export const TESTING_KINDS = ["IfClause", "While", "Repeat", "Unary", "Binary"] as const;
export type Tester = NodeByKind<(typeof TESTING_KINDS)[number]>;

/** Visits the operands of which only the truth matters. Over all the testers of a file, each is visited once. */
export function forEachTested(ctx: FileContext, tester: Tester, visit: (operand: Expr) => void): void {
  const top = tester.kind === "Binary" ? tester : conditionOf(tester);
  if (!top) return;
  if (tester.kind === "Binary" && (!isLogical(tester) || isLogical(userOf(tester)) || isCondition(tester))) return;
  const pending: [Expr, boolean][] = [[top, top !== tester || isAsserted(ctx, top)]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [expr, isTested] = next;
    if (expr.kind === "Paren") pending.push([expr.inner, isTested]);
    else if (isLogical(expr)) pending.push([expr.right, isTested], [expr.left, isTested || expr.operator === "and"]);
    else if (isTested) visit(expr);
  }
}

function conditionOf(node: Node): Expr | undefined {
  if (node.kind === "Unary") return node.operator === "not" ? node.operand : undefined;
  return node.kind === "IfClause" || node.kind === "While" || node.kind === "Repeat" ? node.condition : undefined;
}

export function isCondition(expr: Expr): boolean {
  return conditionOf(userOf(expr)) !== undefined;
}

/** Whether it is the first argument of an `assert` whose result is not used. */
export function isAsserted({ model }: FileContext, expr: Expr): boolean {
  const call = expr.parent;
  if (call?.kind !== "Call" || call.args[0] !== expr || call.parent?.kind !== "ExprStatement") return false;
  return model.builtins.nameOf(call.callee) === "assert";
}

/**
 * Equal for two expressions of one scope that give the same value, however they are laid out. Undefined for one that
 * may give another value each time, or change something. `isSteady` says which calls do neither.
 */
export function meaningOf(ctx: FileContext, expr: Expr, isSteady: CallTest = isPure): string | undefined {
  if (expr.end - expr.start > MAX_COMPARED_LENGTH) return undefined;
  const inner = unwrap(expr);
  switch (inner.kind) {
    case "Nil":
      return "nil";
    case "Boolean":
      return String(inner.value);
    case "Number":
      // Large integers that differ may round to one value here.
      return Math.abs(inner.value) > Number.MAX_SAFE_INTEGER ? ctx.model.textOf(inner) : String(inner.value);
    case "String":
      return JSON.stringify(inner.value);
    case "Name":
      return inner.text;
    case "Member":
      return combined(ctx, isSteady, `.${inner.name.text}`, [inner.object]);
    case "Index":
      return combined(ctx, isSteady, "[]", [inner.object, inner.key]);
    case "Unary":
      return combined(ctx, isSteady, inner.operator, [inner.operand]);
    case "Binary":
      return combined(ctx, isSteady, inner.operator, [inner.left, inner.right]);
    case "Call":
      return isSteady(ctx, inner) ? combined(ctx, isSteady, "()", [inner.callee, ...inner.args]) : undefined;
    default:
      return undefined;
  }
}

function combined(
  ctx: FileContext,
  isSteady: CallTest,
  operator: string,
  operands: readonly Expr[],
): string | undefined {
  let meaning = `(${operator}`;
  for (const operand of operands) {
    const part = meaningOf(ctx, operand, isSteady);
    if (part === undefined) return undefined;
    meaning += ` ${part}`;
  }
  return `${meaning})`;
}

export function isPure(ctx: FileContext, call: CallExpr): boolean {
  const name = ctx.model.builtins.nameOf(call.callee);
  return PURE_FUNCTIONS.test(name ?? "") || stringCallOf(ctx, call, PURE_STRING_FUNCTIONS) !== undefined;
}

export function meanTheSame(ctx: FileContext, first: Expr, second: Expr): boolean {
  const meaning = first.kind === second.kind ? meaningOf(ctx, first) : undefined;
  return meaning !== undefined && meaning === meaningOf(ctx, second);
}
