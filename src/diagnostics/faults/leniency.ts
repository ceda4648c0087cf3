/** Functions that do without a parameter, although its annotation requires it. */

import { passedValuesOf } from "../../infer/calls/arguments.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { neverReturnFrom } from "../../infer/values/results.ts";
import type { CallExpr, Expr, FunctionExpr, NameExpr } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { contextOf } from "../context.ts";
import { isLiteral } from "../facts/conditions.ts";
import type { FileContext } from "../rule.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { bodyCalledBy, parametersOf } from "./callees.ts";
import { demandOn } from "./demands.ts";
import { isChosenByCaller } from "./reach.ts";

/** Functions that only pass a value on, which are followed to the one that tests it. */
const MAX_HANDOVERS = 3;

/**
 * Whether a function is ready for a parameter to be left out: it never reads it, or asks if it is there before any use
 * and does not raise if it is not. A use that only other arguments lead to does not count.
 */
export function copesWithout(
  ctx: FileContext,
  { file, node }: Located<FunctionExpr>,
  name: string,
  handovers = MAX_HANDOVERS,
): boolean {
  if (ctx.db.offerOf(file).isDefinition || node.body.statements.length === 0) return false;
  const inner = file === ctx.file ? ctx : contextOf(ctx.db, file);
  const binding = node.parameters.find(({ text }) => text === name);
  const variable = binding && inner.model.scopes.variableOf(binding);
  if (!variable) return false;
  let isListed = false;
  for (const read of variable.reads) {
    if (asksIfGiven(read)) return !refusesAbsence(inner, read);
    if (replacesOtherKinds(inner, read)) return true;
    if (isChosenByCaller(inner.model, variable, read)) continue;
    // A table may hold nil, as one for a validator does, but then only a later test shows that nil is expected.
    if (read.parent?.kind === "TableField" && read.parent.value === read) {
      isListed = true;
      continue;
    }
    const call = read.parent?.kind === "Call" && read.parent.callee !== read ? read.parent : undefined;
    if (!call || !takesNil(inner, call, passedValuesOf(call).indexOf(read), handovers)) return false;
  }
  return !isListed;
}

/** `if x`, `x or default` or `x == nil`. A test of its type or value is made for the values that it is declared with. */
function asksIfGiven(read: Expr): boolean {
  const parent = read.parent!;
  if (parent.kind === "Unary") return parent.operator === "not";
  if (parent.kind !== "Binary") return parent.kind === "IfClause";
  if (parent.operator === "==" || parent.operator === "~=") return parent.right.kind === "Nil";
  const isLogical = parent.operator === "and" || parent.operator === "or";
  return isLogical && (parent.left === read || asksIfGiven(parent));
}

/** `x = type(x) == "table" and x or {}`, or `if type(x) ~= "table" then x = {} end`. */
function replacesOtherKinds({ model }: FileContext, { parent: call, text }: NameExpr): boolean {
  const test = call?.kind === "Call" && model.builtins.nameOf(call.callee) === "type" ? call.parent! : undefined;
  if (test?.kind !== "Binary") return false;
  const isFresh = (value: Expr): boolean => isLiteral(value) || (value.kind === "Table" && value.fields.length === 0);
  const user = test.parent!;
  const fallback = user.kind === "Binary" && user.operator === "and" ? user.parent : undefined;
  if (test.operator === "==")
    return fallback?.kind === "Binary" && fallback.operator === "or" && isFresh(fallback.right);
  const first = test.operator === "~=" && user.kind === "IfClause" ? user.body.statements[0] : undefined;
  return first?.kind === "Assign" && model.textOf(first.targets[0]!) === text && first.values.every(isFresh);
}

/** Whether a function does nothing with a parameter but store it, compare it or pass it on. */
export function onlyCarries({ db }: FileContext, { file, node }: Located<FunctionExpr>, name: string): boolean {
  const model = db.modelOf(file);
  const binding = node.parameters.find(({ text }) => text === name);
  return (
    binding !== undefined && !model.scopes.variableOf(binding)?.hasRead((read) => demandOn(model, read) !== undefined)
  );
}

function takesNil(ctx: FileContext, call: CallExpr, position: number, handovers: number): boolean {
  if (ctx.model.builtins.nameOf(call.callee) === "assert") return false;
  const { chosen } = resolvedCall(ctx, call);
  if (chosen?.parameters[position]?.isOptional && chosen.parameters[position].type !== UNKNOWN) return true;
  const func = handovers > 0 ? bodyCalledBy(ctx, call) : undefined;
  const parameter = func && parametersOf(func.node)[position];
  return parameter !== undefined && copesWithout(ctx, func!, parameter.text, handovers - 1);
}

/** `assert(x ~= nil)`, or a branch on the test that ends in an error. */
function refusesAbsence({ db, file, model }: FileContext, test: Expr): boolean {
  for (const parent of ancestors(test)) {
    if (parent.kind === "Call" && model.builtins.nameOf(parent.callee) === "assert") return true;
    if (parent.kind === "Block") break;
    const last = parent.kind === "IfClause" ? parent.body.statements.at(-1) : undefined;
    if (last?.kind === "ExprStatement" && last.expr.kind === "Call") return neverReturnFrom(db, file, [last.expr]);
  }
  return false;
}
