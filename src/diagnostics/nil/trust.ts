/**
 * Grades a value that may be nil where it must not be, for every rule that reports one.
 *
 * The finding is doubtful if there is a reason to trust the value: in what becomes of it, or for each origin of its nil.
 */

import { keyOf, type Source, storedValue, type Write, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Binding, Expr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { isAssignable, type Mismatch, mismatchOf } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil, softenNil } from "../../types/narrow.ts";
import { BOOLEAN, NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext, ReportDetails } from "../rule.ts";
import type { Misfit } from "../typed/doubts.ts";
import { causeOf, certainPart } from "../typed/evidence.ts";
import { focusOf, showType } from "../typed/explain.ts";
import { alternativesOf, isPresenceTest } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { conditionsBefore, isRepetition } from "./conditions.ts";
import { type Fate, failsAtOnce, type Handover, reasonInFate, sourceOfHandover } from "./fates.ts";
import { reasonForField } from "./fields.ts";
import { type Origin, originsOf } from "./origins.ts";
import { REASONS, type Reason } from "./reasons.ts";
import { reasonForResult } from "./results.ts";
import { supplierOf } from "./suppliers.ts";

type Verdict = Pick<ReportDetails, "doubt" | "cause" | "habit">;

/** For a value that is indexed, called or used as an operand. */
export function judgeNilUse(ctx: FileContext, value: Expr, found: Type): Verdict {
  return { ...judge(ctx, { expr: value, index: 0 }, found, { kind: "used" }), cause: `use ${causeOf(ctx, value)}` };
}

/** For a value that does not fit its place. Empty unless nil is all that is wrong with it. */
export function judgeNilMismatch(ctx: FileContext, { found, expected }: Misfit, fate: Handover): Verdict {
  const { db } = ctx;
  const value = sourceOfHandover(fate);
  if (!value) return {};
  const certain = certainPart(ctx, found, value.index === 0 ? value.expr : undefined);
  const mismatch = mismatchOf(db, softenNil(db, certain), expected);
  if (mismatch) return doubting(reasonForPart(ctx, value.expr, found, mismatch));
  if (!hasHardNil(db, found)) return {};
  const isVariable = fate.kind === "passed" && value.expr.kind !== "Nil";
  const cause = isVariable ? { cause: `argument ${causeOf(ctx, value.expr)}` } : {};
  const isCondition = receiversOf(db, found).length > 0 && isAssignable(db, expected, BOOLEAN) && !failsAtOnce(fate);
  return { ...(isCondition ? doubting("falsehood") : judge(ctx, value, found, fate)), ...cause };
}

function doubting(reason: Reason | undefined): Verdict {
  return reason ? { doubt: REASONS[reason] } : {};
}

function judge(ctx: FileContext, value: Source, found: Type, fate: Fate): Verdict {
  const { expr } = value;
  // A certain nil is a fault anywhere, unless its place is known to take one.
  if (receiversOf(ctx.db, found).length === 0) return doubting(reasonInFate(ctx, expr, fate));
  if (isTestFile(ctx.file)) return doubting("test");
  if (alternativesOf(expr).every((each) => isTestedElsewhere(ctx, each))) return doubting("testedElsewhere");
  const inFate = reasonInFate(ctx, expr, fate);
  if (inFate) return doubting(inFate);
  let reason: Reason | undefined;
  for (const origin of originsOf(ctx, value)) {
    reason = reasonForOrigin(ctx, origin, expr, fate);
    if (reason) continue;
    const habit = habitOf(ctx, origin);
    return habit === undefined ? {} : { habit };
  }
  return doubting(reason);
}

function reasonForOrigin(ctx: FileContext, origin: Origin, use: Expr, fate: Fate): Reason | undefined {
  if (origin.kind === "other") return undefined;
  if (origin.kind === "shared") return isAssignedByOthers(ctx, origin.node, use) ? "assigned" : undefined;
  if (origin.kind === "parameter") return reasonForParameter(ctx, origin.node, use, fate);
  const { node } = origin;
  if (conditionsBefore(ctx, node).some(({ expr, holds }) => holds && isRepetition(ctx, expr, node))) return "repeated";
  if (origin.kind === "result") return reasonForResult(ctx, origin.node, origin.index, use);
  return reasonForField(ctx, origin.node, use);
}

function isAssignedByOthers({ model: { scopes } }: FileContext, local: Binding, use: Expr): boolean {
  const fills = (write: Write): boolean =>
    scopes.bodyOf(write) !== scopes.bodyOf(use) && storedValue(write)?.kind !== "Nil";
  return scopes.variableOf(local)?.writes.some(fills) === true;
}

/** The type of a callback covers all its uses, as `fun(problem?: string, data?: string)` does. */
function reasonForParameter(ctx: FileContext, parameter: Binding, use: Expr, fate: Fate): Reason | undefined {
  const func = parameter.parent as FunctionExpr;
  const isSibling = (expr: Expr): boolean => {
    const other = expr.kind === "Name" ? ctx.model.scopes.variableOf(expr)?.binding : undefined;
    return other?.parent === func && other.start < parameter.start;
  };
  if (paramTagOf(func, parameter.text)) return undefined;
  if (isGenericCallback(ctx, func)) return "argumentDecides";
  if (conditionsBefore(ctx, use).some(({ expr }) => isSibling(expr))) return "sibling";
  return failsAtOnce(fate) ? undefined : "passedOn";
}

function isGenericCallback(ctx: FileContext, func: FunctionExpr): boolean {
  const call = func.parent;
  if (call?.kind !== "Call") return false;
  return resolvedCall(ctx, call).chosen?.parameters[passedValuesOf(call).indexOf(func)]?.type.isGeneric === true;
}

/**
 * The declaration that a file takes for granted, since one change to it would settle every such finding.
 * A result that is kept in a variable wants a test of its own.
 */
function habitOf(ctx: FileContext, origin: Origin): string | undefined {
  const { db, file, model } = ctx;
  const nameOf = (expr: Expr): string => model.textOf(focusOf(expr));
  switch (origin.kind) {
    case "field":
      return `field ${keyOf(origin.node) ?? nameOf(origin.node.object)} ${showType(ctx, typeOf(db, file, origin.node.object))}`;
    case "result": {
      const { node, index } = origin;
      const isKept = index === 0 && ["Binding", "Name"].includes(writeOf(node)?.kind ?? "");
      return isKept ? undefined : `result ${nameOf(node.callee)}`;
    }
    case "parameter": {
      const { node } = origin;
      return `parameter ${paramTagOf(node.parent as FunctionExpr, node.text) ? node.id : node.text}`;
    }
    default:
      return undefined;
  }
}

/** A table may fail to fit only by an optional field, which was given a value before the table was passed on. */
function reasonForPart(ctx: FileContext, table: Expr, found: Type, mismatch: Mismatch): Reason | undefined {
  const [key, deeper] = mismatch.path;
  if (mismatch.source !== NIL || key === undefined) return undefined;
  if (!mismatch.isMissing && (deeper !== undefined || receiversOf(ctx.db, found).length > 1)) return "passedOn";
  const fills = ({ parent: field }: Node): boolean =>
    field?.kind === "Member" &&
    field.name.text === key &&
    field.end < table.start &&
    (storedValue(field)?.kind ?? "Nil") !== "Nil";
  if (table.kind === "Name" && ctx.model.scopes.variableOf(table)?.hasRead(fills)) return "filled";
  if (mismatch.isMissing) return undefined;
  return isTestFile(ctx.file) ? "test" : supplierOf(ctx, table, String(key));
}

/** A test that flow does not connect with this use: one in another function, or one on a copy of the field. */
function isTestedElsewhere(ctx: FileContext, expr: Expr): boolean {
  const { scopes } = ctx.model;
  const body = scopes.bodyOf(expr);
  if (expr.kind === "Name") {
    const variable = scopes.variableOf(expr);
    const isShared = variable?.kind === "local" && variable.body !== body;
    return isShared && variable.hasRead((read) => scopes.bodyOf(read) !== body && isPresenceTest(ctx, read));
  }
  const copies = expr.kind === "Member" ? ctx.model.ledger(copiesByField).get(expr.name.text) : [];
  return copies.some((binding) => {
    const variable = scopes.variableOf(binding);
    if (!variable || expr.start < variable.visibleFrom || variable.visibleTo < expr.end) return false;
    const isCopy = ctx.model.textOf(storedValue(binding)!) === ctx.model.textOf(expr);
    return isCopy && variable.hasRead((read) => read.start < expr.start && isPresenceTest(ctx, read));
  });
}

function copiesByField(_: FileModel, unit: Unit, ledger: Ledger<string, Binding>): void {
  for (const binding of unit.nodesOf("Binding")) {
    const value = storedValue(binding);
    if (value?.kind === "Member") ledger.add(value.name.text, binding);
  }
}
