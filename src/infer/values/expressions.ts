/**
 * The type of an expression.
 *
 * Most are worked out afresh from a few memoised facts: what a write stores, what a flow version holds, what a call
 * gives. Only a long chain or a deep nest is memoised along the way, which keeps it linear and lets the database
 * unwind it.
 */

import { isMultiValued } from "../../index/assignments.ts";
import { constantTruth } from "../../index/flow/tests.ts";
import type { Flow, FlowOf } from "../../index/flow/version.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type {
  BinaryExpr,
  CastExpr,
  Expr,
  IndexExpr,
  MemberExpr,
  NameExpr,
  Node,
  NumberExpr,
} from "../../syntax/ast.ts";
import { leftOperandOf } from "../../syntax/spine.ts";
import { objectOf, packOf } from "../../types/make.ts";
import { mayBeNil, softenNil } from "../../types/narrow.ts";
import { flatten, valueAt } from "../../types/packs.ts";
import { BOOLEAN, freshLiteral, INTEGER, NIL, NUMBER, SOFT_NIL, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, optional } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { callResults } from "../calls/calls.ts";
import { binaryResult, isComparison, unaryResult } from "../calls/operators.ts";
import { applyCasts } from "../declarations/annotations.ts";
import { heldWithinScope } from "../declarations/scope.ts";
import { closureType } from "../declarations/signatures.ts";
import { nodeQuery, TYPE_CYCLE } from "../queries.ts";
import { globalType } from "../tables/globals.ts";
import { indexedType, memberType } from "./access.ts";
import { afterChecks } from "./checks.ts";
import { flowType } from "./flow-types.ts";
import { applyTest, fieldAfterGuards } from "./narrowing.ts";
import { varargValues } from "./parameters.ts";
import { isInRange } from "./ranges.ts";
import { isSavedBeforeReplacement } from "./saved.ts";
import { variableType } from "./writes.ts";

/** The first value of an expression. For the target of an assignment, what it holds when nothing narrows it. */
export function typeOf(db: Analysis, file: SourceFile, expr: Expr): Type {
  const known = db.knownTypesOf(file);
  return known ? (known[expr.id] ??= freshTypeOf(db, file, expr)) : freshTypeOf(db, file, expr);
}

function freshTypeOf(db: Analysis, file: SourceFile, expr: Expr): Type {
  if (expr.kind === "Name") return heldWithinScope(db, file, expr, nameType(db, file, expr));
  const isMemoised = isOperation(expr) && (isLongChain(expr) || isDeepOperand(expr));
  return isMemoised ? chainType(db, file, expr) : inferExpression(db, file, expr);
}

/** All the values of an expression: a pack, rows of packs, or `never`. */
export function valuesOf(db: Analysis, file: SourceFile, expr: Expr): Type {
  if (expr.kind === "Call") return callResults(db, file, expr);
  if (expr.kind === "Vararg") return varargValues(db, file, db.modelOf(file).scopes.bodyOf(expr));
  if (expr.kind !== "Cast" || !isMultiValued(expr)) return packOf([typeOf(db, file, expr)]);
  const { elements, rest } = flatten(valuesOf(db, file, expr.inner));
  return packOf([typeOf(db, file, expr), ...elements.slice(1)], rest);
}

const chainType = nodeQuery("chainType", TYPE_CYCLE, inferExpression);

/** Links that are inferred afresh between two memos. */
const MAX_PLAIN_LINKS = 3;

function isLongChain(expr: Expr): boolean {
  let link: Expr | undefined = expr;
  for (let count = 0; count <= MAX_PLAIN_LINKS; count++) {
    // A call is memoised anyway.
    link = link.kind === "Call" ? undefined : leftOperandOf(link);
    if (!link) return false;
  }
  return true;
}

/** Levels of operators that are inferred afresh, so that no query takes much of the native stack. */
const MAX_PLAIN_LEVELS = 8;

function isDeepOperand(expr: Expr): boolean {
  let node: Node = expr;
  for (let level = 0; level <= MAX_PLAIN_LEVELS; level++, node = node.parent!) {
    if (!isOperation(node)) return false;
  }
  return true;
}

function isOperation({ kind }: Node): boolean {
  return (
    kind === "Member" ||
    kind === "Index" ||
    kind === "Binary" ||
    kind === "Unary" ||
    kind === "Ternary" ||
    kind === "Paren" ||
    kind === "Cast"
  );
}

function inferExpression(db: Analysis, file: SourceFile, expr: Expr): Type {
  switch (expr.kind) {
    case "Name":
      return heldWithinScope(db, file, expr, nameType(db, file, expr));
    case "Member":
    case "Index":
      return heldWithinScope(db, file, expr, accessType(db, file, expr));
    case "Call":
    case "Vararg": {
      const first = valueAt(valuesOf(db, file, expr), 0);
      return first.kind === "computed" ? db.expand(first) : first;
    }
    case "String":
    case "Boolean":
      return freshLiteral(expr.value);
    case "Number":
      return numberType(db, expr);
    case "Nil":
      return NIL;
    case "Function":
      return closureType(db, file, expr);
    case "Table":
      return objectOf({ file, site: db.modelOf(file).sites.idOf(expr) });
    case "Binary":
      return binaryType(db, file, expr);
    case "Unary":
      return expr.operator === "not" ? BOOLEAN : unaryResult(db, expr.operator, typeOf(db, file, expr.operand));
    case "Ternary":
      return joinOf([alternativeType(db, file, expr.whenTrue), alternativeType(db, file, expr.whenFalse)]);
    case "Paren":
      return typeOf(db, file, expr.inner);
    case "Cast":
      return castType(db, file, expr);
    case "Missing":
      return UNKNOWN;
  }
}

function castType(db: Analysis, file: SourceFile, { inner, operations }: CastExpr): Type {
  return applyCasts(db, file, () => typeOf(db, file, inner), operations);
}

function numberType(db: Analysis, { form, value }: NumberExpr): Type {
  if (form === "integer" || form === "float") return freshLiteral(value, form === "integer" ? INTEGER : NUMBER);
  return form === "imaginary" ? (db.typeNamed("ffi.cdata*") ?? UNKNOWN) : INTEGER;
}

function binaryType(db: Analysis, file: SourceFile, { left, operator, right }: BinaryExpr): Type {
  if (isComparison(operator)) return BOOLEAN;
  // Only a constant that is written here decides: `local DEBUG = false` is there to be changed.
  if (operator === (constantTruth(left) ? "or" : "and") && constantTruth(left) !== undefined)
    return alternativeType(db, file, left);
  return binaryResult(db, operator, typeOf(db, file, left), alternativeType(db, file, right));
}

/**
 * The nil of `ready and value or nil` is soft, since later code usually tests `ready` again before it uses the value.
 */
function alternativeType(db: Analysis, file: SourceFile, expr: Expr): Type {
  return expr.kind === "Nil" ? SOFT_NIL : typeOf(db, file, expr);
}

function nameType(db: Analysis, file: SourceFile, name: NameExpr): Type {
  const { flow, scopes } = db.modelOf(file);
  const version = flow.versionAt(name);
  const variable = scopes.variableOf(name);
  if (!version)
    return variable ? variableType(db, file, variable.binding) : (globalType(db, file, name.text, name) ?? UNKNOWN);
  const type = afterChecks(db, file, name, undefined, flowType(db, file, version));
  // After `if not cache then load() end`, the call may have assigned it.
  const mayBeLoaded = variable?.isAssignedInClosure && ["gated", "join", "rejoined", "selected"].includes(version.kind);
  return mayBeLoaded ? softenNil(db, type) : type;
}

function accessType(db: Analysis, file: SourceFile, access: MemberExpr | IndexExpr): Type {
  const type = accessedType(db, file, access);
  const isPresent = access.kind === "Index" && db.settings.strict.arrayIndex && isInRange(db, file, access);
  return isPresent ? softenNil(db, type) : type;
}

function accessedType(db: Analysis, file: SourceFile, access: MemberExpr | IndexExpr): Type {
  const version = db.modelOf(file).flow.versionAt(access);
  if (version) return access.kind === "Member" ? testedField(db, file, access, version) : flowType(db, file, version);
  const owner = typeOf(db, file, access.object);
  const type =
    access.kind === "Member"
      ? fieldType(db, file, access, owner)
      : indexedType(db, owner, typeOf(db, file, access.key));
  return access.isSafe && mayBeNil(db, owner) ? optional(type) : type;
}

/** A field that no test or assignment has touched, though a function may have looked at it. */
function fieldType(db: Analysis, file: SourceFile, access: MemberExpr, owner: Type): Type {
  const { object, name } = access;
  const declared = memberType(db, owner, name.text);
  if (declared.kind !== "union") return isSavedBeforeReplacement(db, file, access, declared) ? UNKNOWN : declared;
  const type = fieldAfterGuards(db, file, db.modelOf(file).flow.versionAt(object), name.text, declared);
  return object.kind === "Name" ? afterChecks(db, file, object, name.text, type) : type;
}

/** Tests of one field that are made again on a narrower owner. */
const MAX_REPEATED_TESTS = 8;

/** What tests found of a field still holds once a tag or a cast has told which type its owner has. */
function testedField(db: Analysis, file: SourceFile, access: MemberExpr, version: Flow): Type {
  const tests: FlowOf<"narrowed">[] = [];
  let origin = version;
  for (; origin.kind === "narrowed" && tests.length < MAX_REPEATED_TESTS; origin = origin.previous) tests.push(origin);
  const owner = origin.kind === "member" ? typeOf(db, file, access.object) : undefined;
  if (!owner || origin.kind !== "member" || owner === flowType(db, file, origin.object))
    return flowType(db, file, version);
  return tests.reduceRight((type, test) => applyTest(db, file, type, test), fieldType(db, file, access, owner));
}
