/** Reasons to trust an optional parameter. */

import { constantTruth } from "../../index/flow/tests.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import { declaredType } from "../../infer/values/writes.ts";
import type { Binding, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { hasHardNil } from "../../types/narrow.ts";
import type { FileContext } from "../rule.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { type Condition, conditionsBefore } from "./conditions.ts";
import { type Fate, failsAtOnce } from "./fates.ts";
import type { Reason } from "./reasons.ts";

export function reasonForParameter(ctx: FileContext, parameter: Binding, use: Expr, fate: Fate): Reason | undefined {
  const func = parameter.parent as FunctionExpr;
  const conditions = conditionsBefore(ctx, use);
  if (paramTagOf(func, parameter.text)) {
    const variable = ctx.model.scopes.variableOf(parameter);
    // Code that tests or assigns the parameter itself does not rely on the form of the call.
    const isOwn = ({ expr }: Condition): boolean =>
      expr.kind === "Name" && ctx.model.scopes.variableOf(expr) === variable;
    if (variable?.isReassigned || conditions.some(isOwn)) return undefined;
    return conditions.some((each) => choosesForm(ctx, each, parameter)) ? "otherParameter" : undefined;
  }
  // The type of a callback covers all its uses, as `fun(problem?: string, data?: string)` does.
  if (isGenericCallback(ctx, func)) return "argumentDecides";
  const isEarlier = (other: Binding | undefined): boolean => other !== undefined && other.start < parameter.start;
  if (conditions.some(({ expr }) => isEarlier(siblingReadBy(ctx, expr, parameter)))) return "sibling";
  return failsAtOnce(fate) ? undefined : "passedOn";
}

/** A function with several forms of call tells them apart by a mode, or by an optional parameter that is left out. */
function choosesForm(ctx: FileContext, { expr, holds }: Condition, parameter: Binding): boolean {
  const sibling = siblingReadBy(ctx, expr.kind === "Binary" ? expr.left : expr, parameter);
  if (!sibling) return false;
  if (expr.kind === "Binary") return ["==", "~="].includes(expr.operator) && constantTruth(expr.right) !== undefined;
  const declared = holds === false ? declaredType(ctx.db, ctx.file, sibling) : undefined;
  return declared !== undefined && hasHardNil(ctx.db, declared);
}

function siblingReadBy({ model }: FileContext, expr: Expr, parameter: Binding): Binding | undefined {
  const other = expr.kind === "Name" ? model.scopes.variableOf(expr)?.binding : undefined;
  return other !== parameter && other?.parent === parameter.parent ? other : undefined;
}

function isGenericCallback(ctx: FileContext, func: FunctionExpr): boolean {
  const call = func.parent;
  if (call?.kind !== "Call") return false;
  return resolvedCall(ctx, call).chosen?.parameters[passedValuesOf(call).indexOf(func)]?.type.isGeneric === true;
}
