/** What the body of a function demands of a parameter, whatever its annotation says or omits. */

import type { Analysis } from "../../infer/analysis.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { parameterTypeAt } from "../../infer/calls/problems.ts";
import { functionOf, paramTagOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import type { Binding, CallExpr, Expr, NameExpr } from "../../syntax/ast.ts";
import { acceptsNil } from "../../types/assignable.ts";
import type { ClosureType } from "../../types/type.ts";
import { contextOf } from "../context.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { bodyCalledBy, parametersOf } from "./callees.ts";
import type { Operation } from "./demands.ts";
import { type Demand, demandOn } from "./demands.ts";
import { isAlwaysReached, isChosenByCaller } from "./reach.ts";

/** Functions that only pass a value on, which are followed to the one that uses it. */
const MAX_HANDOVERS = 3;

/** A use that raises on nil. With no demand, the value goes to a standard function that requires it. */
export interface Need extends Located<Expr> {
  readonly demand: Demand | undefined;
  /** Some calls may not get as far. */
  readonly isConditional: boolean;
}

/** The uses of a parameter's first value, up to the first test of it. Those that every call reaches come first. */
export function needsOf(ctx: FileContext, { file, node }: Located<Binding>, handovers = MAX_HANDOVERS): Need[] {
  const model = ctx.db.modelOf(file);
  const variable = model.scopes.variableOf(node);
  if (!variable) return [];
  const inner = file === ctx.file ? ctx : contextOf(ctx.db, file);
  const needs: Need[] = [];
  const replacedAt = variable.writes[0]?.parent?.end ?? Infinity;
  for (const read of variable.reads) {
    // What `pcall` is given may fail, but is not tested by that.
    if (read.parent?.kind === "Call" && model.builtins.nameOf(read.parent.callee) === "pcall") continue;
    if (read.start >= replacedAt || isPresenceTest({ model }, read)) break;
    if (isChosenByCaller(model, variable, read)) continue;
    const need = needAt(inner, read, handovers);
    if (need) needs.push({ ...need, isConditional: need.isConditional || !isAlwaysReached(model, variable, read) });
    else if (mayBeExamined(read)) break;
  }
  return needs.sort((a, b) => Number(a.isConditional) - Number(b.isConditional));
}

/**
 * For each parameter without an annotation, what every call does with it. It holds no node, so a caller need not parse
 * the callee's file, and is not checked again when the rest of the body changes.
 */
export const operationsOnParameters = defineQuery({
  name: "operationsOnParameters",
  compute(db: Analysis, closure: ClosureType): readonly (readonly Operation[])[] {
    const func = functionOf(db, closure);
    if (!func || db.offerOf(func.file).isDefinition) return [];
    const ctx = contextOf(db, func.file);
    return parametersOf(func.node).map((node) => {
      const needs = node.text === "self" || paramTagOf(func.node, node.text) ? [] : needsOf(ctx, { ...func, node }, 0);
      return [...new Set(needs.flatMap(({ demand, isConditional }) => (isConditional ? [] : demand!.operation)))];
    });
  },
  equals: (left, right) => left.length === right.length && left.every((each, at) => haveSameItems(each, right[at]!)),
});

/** What a use of a value asks of it, in place or in the function that it is passed to. */
export function needAt(ctx: FileContext, value: Expr, handovers = MAX_HANDOVERS): Need | undefined {
  const demand = demandOn(ctx.model, value);
  if (demand) return { file: ctx.file, node: value, demand, isConditional: false };
  const call = value.parent;
  if (handovers === 0 || call?.kind !== "Call" || call.callee === value) return undefined;
  const position = passedValuesOf(call).indexOf(value);
  const body = bodyCalledBy(ctx, call);
  if (!body) {
    const isNeeded = isRequiredByStandardFunction(ctx, call, position);
    return isNeeded ? { file: ctx.file, node: value, demand: undefined, isConditional: false } : undefined;
  }
  const parameter = parametersOf(body.node)[position];
  return parameter && needsOf(ctx, { file: body.file, node: parameter }, handovers - 1)[0];
}

/** Lua's own functions check their arguments. Those of a host are often more lenient than their definitions. */
function isRequiredByStandardFunction(ctx: FileContext, call: CallExpr, position: number): boolean {
  const { db, file, model } = ctx;
  if (!CHECKING_LIBRARIES.test(model.builtins.nameOf(call.callee) ?? "")) return false;
  const callee = typeOf(db, file, call.callee);
  if (callee.kind !== "closure" || functionOf(db, callee)?.file.placement.origin !== "std") return false;
  return resolvedCall(ctx, call).signatures.every((signature) => {
    const declared = parameterTypeAt(signature, position);
    return declared !== undefined && declared.kind !== "parameter" && !acceptsNil(db, declared);
  });
}

const CHECKING_LIBRARIES = /^(?:(?:string|table|math|utf8|io|os|coroutine)\.\w+|unpack|setmetatable|raw\w+)$/;

/** A call whose result is tested may be what tells the function that the value is absent. */
function mayBeExamined({ parent }: NameExpr): boolean {
  if (parent?.kind === "Local" || parent?.kind === "Assign") return true;
  const holder = parent?.kind === "Call" ? parent.parent : undefined;
  return holder !== undefined && (holder.kind === "IfClause" || holder.kind === "Unary" || holder.kind === "Binary");
}
