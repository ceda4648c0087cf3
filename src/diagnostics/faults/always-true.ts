/** Values that stand as a condition, and are of a kind that always counts as true. */

import { isTestFile } from "../../index/placement.ts";
import type { Variable } from "../../index/scopes.ts";
import { typeOf, valuesOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr, MemberExpr, NameExpr, Node } from "../../syntax/ast.ts";
import { mayBeNil } from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import { isCondition, isEquality, isLogical, userOf } from "../facts/conditions.ts";
import { callsLibrary, dependsOnVersion, kindOfType, makerOf } from "../facts/origins.ts";
import { accessesNamed } from "../members/names.ts";
import type { FileContext } from "../rule.ts";
import { bodyCalledBy, isDefinedFunction, mayBeReplaced } from "./callees.ts";

export function isComputedNumber(ctx: FileContext, operand: Expr): boolean {
  const { db, file, model } = ctx;
  if (operand.kind === "Unary") return operand.operator === "#";
  if (operand.kind === "Binary") return /^[-+*%&]$/.test(operand.operator);
  const { expr: call, index } = makerOf(ctx, operand);
  if (call.kind !== "Call" || index > 0 || dependsOnVersion(ctx, call)) return false;
  if (!callsLibrary(ctx, call) && !callsCounter(ctx, call)) return false;
  const type = typeOf(db, file, call);
  // `rawget` asks whether the table itself has the field.
  if (model.builtins.nameOf(call.callee) === "rawget") return false;
  if (kindOfType(ctx, type) !== "number" || mayBeNil(db, type)) return false;
  // A second result tells why the first is missing, whatever the annotation of the first says.
  const results = valuesOf(db, file, call);
  if (results.kind !== "pack" || results.elements.length !== 1 || results.rest) return false;
  // A number that is also used as one is only being tested with needless care.
  const variable = operand.kind === "Name" ? model.scopes.variableOf(operand) : undefined;
  return !variable || ctx.memo(isOnlyTested, variable);
}

/** Whether a function of the project's returns nothing but a length. */
function callsCounter(ctx: FileContext, call: CallExpr): boolean {
  const func = bodyCalledBy(ctx, call);
  const [only] = func?.node.body.statements ?? [];
  const value = only?.kind === "Return" ? only.values[0] : undefined;
  return value?.kind === "Unary" && value.operator === "#" && !mayBeReplaced(ctx, func!);
}

function isOnlyTested(_: FileContext, variable: Variable): boolean {
  return !variable.hasRead((read) => !isCondition(read) && !isLogical(userOf(read)));
}

export function objectKindOf(ctx: FileContext, operand: Expr): string | undefined {
  const user = userOf(operand);
  switch (operand.kind) {
    // In a loop or after `not`, a string is a remark. In a chain, `checkBareAlternative` judges it.
    case "String":
    case "Table":
      return user.kind === "IfClause" ? operand.kind.toLowerCase() : undefined;
    case "Binary":
      return operand.operator === ".." && user.kind === "IfClause" ? "string" : undefined;
    case "Call": {
      const name = ctx.model.builtins.nameOf(operand.callee);
      // `impossible-comparison` explains `type(x == "table")`.
      const isMisplaced = operand.args[0] !== undefined && isEquality(operand.args[0]);
      return name === "type" && !isMisplaced && callsLibrary(ctx, operand) ? "string" : undefined;
    }
    case "Member":
      return isUncalledPredicate(ctx, operand) ? "function" : undefined;
    case "Name":
      return isUncalledFunction(ctx, operand) ? "function" : undefined;
    default:
      return undefined;
  }
}

/** A function that is only tested may be asked for, to see whether it exists. Nobody asks that of a predicate in sight. */
function isUncalledPredicate(ctx: FileContext, member: MemberExpr): boolean {
  const { db, file } = ctx;
  const type = typeOf(db, file, member);
  if (type.kind !== "closure" || type.file.placement.origin !== "main" || isTestFile(file)) return false;
  const [signature] = db.signaturesOf(type);
  if (!signature || kindOfType(ctx, valueAt(db.expand(signature.results), 0)) !== "boolean") return false;
  const guarded = guardedBy(member);
  const isUsedThere = accessesNamed(ctx, member.name.text).some(({ start }) => start > member.start && start < guarded);
  return !isUsedThere && isDefinedFunction(ctx, member);
}

/** A test that guards a use of the function is only needless. */
function isUncalledFunction({ model }: FileContext, name: NameExpr): boolean {
  const variable = model.scopes.variableOf(name);
  if (variable?.kind !== "function" || variable.isReassigned) return false;
  const end = guardedBy(name);
  return !variable.hasRead(({ start }) => start > name.start && start < end);
}

/** The end of the code that a test stands guard over. */
function guardedBy(test: Expr): number {
  let statement: Node = test;
  while (statement.parent!.kind !== "Block") statement = statement.parent!;
  return userOf(test).kind === "Unary" ? statement.parent!.end : statement.end;
}
