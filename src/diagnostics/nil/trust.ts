/**
 * Grades a value that may be nil where it must not be, for every rule that reports one.
 *
 * The finding is doubtful if there is a reason to trust the value: in what becomes of it, or for each origin of its nil.
 */

import { type Source, storedValue, type Write } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { flowType } from "../../infer/values/flow-types.ts";
import type { Binding, Expr, Node } from "../../syntax/ast.ts";
import { isAssignable, type Mismatch, mismatchOf } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil, softenNil } from "../../types/narrow.ts";
import { BOOLEAN, isGradual, NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { isDereferenced } from "../facts/roles.ts";
import type { Misfit } from "../misfits/doubts.ts";
import type { FileContext, ReportDetails } from "../rule.ts";
import { causeOf, certainPart } from "../typed/evidence.ts";
import { alternativesOf, isPresenceTest } from "../typed/presence-tests.ts";
import { isRetested } from "./conditions.ts";
import { reasonInCustom } from "./customs.ts";
import { type Fate, failsAtOnce, type Handover, reasonInFate, sourceOfHandover } from "./fates.ts";
import { reasonForField } from "./fields.ts";
import { type Origin, originsOf } from "./origins.ts";
import { reasonForParameter } from "./parameters.ts";
import { REASONS, type Reason } from "./reasons.ts";
import { givesReason, reasonForResult } from "./results.ts";
import { supplierOf } from "./suppliers.ts";

type Verdict = Pick<ReportDetails, "doubt" | "cause" | "habit">;

/** For a value that is indexed, called or used as an operand. */
export function judgeNilUse(ctx: FileContext, value: Expr, found: Type): Verdict {
  return { ...judge(ctx, { expr: value, index: 0 }, found, { kind: "used" }), cause: `nil ${causeOf(ctx, value)}` };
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
  // A variable or field that is both used and passed on is one value, while each call gives its own.
  const cause = isVariable
    ? { cause: `${value.expr.kind === "Call" ? "argument" : "nil"} ${causeOf(ctx, value.expr)}` }
    : {};
  const isCondition = receiversOf(db, found).length > 0 && isAssignable(db, expected, BOOLEAN) && !failsAtOnce(fate);
  // The repetition of a nil is judged over the whole project, and not as a habit of this file.
  return { habit: undefined, ...(isCondition ? doubting("falsehood") : judge(ctx, value, found, fate)), ...cause };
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
  if (followsUnknownExit(ctx, expr)) return doubting("raised");
  const inFate = reasonInFate(ctx, expr, fate);
  if (inFate) return doubting(inFate);
  let reason: Reason | undefined;
  for (const origin of originsOf(ctx, value)) {
    reason = reasonForOrigin(ctx, origin, expr, fate) ?? reasonInCustom(ctx, origin, wantsTest(ctx, origin, expr));
    if (!reason) return {};
  }
  return doubting(reason);
}

/** A failure, or a value that has a name and is then indexed or called: there, a missing test is most often a slip. */
function wantsTest(ctx: FileContext, origin: Origin, use: Expr): boolean {
  if (origin.kind === "field") return false;
  return (use.kind === "Name" && isDereferenced(use)) || (origin.kind === "result" && givesReason(ctx, origin.node));
}

/** `if not file then host.fail() end`, where nothing is known of `host.fail`. */
function followsUnknownExit({ db, file, model }: FileContext, value: Expr): boolean {
  const version = model.flow.versionAt(value);
  if (version?.kind !== "gated" || hasHardNil(db, flowType(db, file, version.without))) return false;
  return version.calls.every(({ callee }) => isGradual(typeOf(db, file, callee)));
}

function reasonForOrigin(ctx: FileContext, origin: Origin, use: Expr, fate: Fate): Reason | undefined {
  if (origin.kind === "other") return undefined;
  if (origin.kind === "shared") return isAssignedByOthers(ctx, origin.node, use) ? "assigned" : undefined;
  if (origin.kind === "parameter") return reasonForParameter(ctx, origin.node, use, fate);
  const { node } = origin;
  if (isRetested(ctx, node)) return "repeated";
  const reason =
    origin.kind === "result"
      ? reasonForResult(ctx, origin.node, origin.index, use)
      : reasonForField(ctx, origin.node, use);
  const isOnlyKept = (fate.kind === "stored" || fate.kind === "returned") && !wantsTest(ctx, origin, use);
  return reason ?? (isOnlyKept ? "passedOn" : undefined);
}

function isAssignedByOthers({ model: { scopes } }: FileContext, local: Binding, use: Expr): boolean {
  const fills = (write: Write): boolean =>
    scopes.bodyOf(write) !== scopes.bodyOf(use) && storedValue(write)?.kind !== "Nil";
  return scopes.variableOf(local)?.writes.some(fills) === true;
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
