/**
 * A table given for another table, or a function for another function. Lua does not tell them apart, and a project
 * often describes one value in two ways, so only the plainest of these mismatches are faults.
 */

import type { MemberKey } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr } from "../../syntax/ast.ts";
import { acceptsNil, isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { callsLibrary, makerOf } from "../facts/origins.ts";
import type { FileContext } from "../rule.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { calleesOf, callTaking } from "./argument-uses.ts";
import type { WrittenMisfit } from "./doubts.ts";
import { echoesArguments } from "./origins.ts";

export function isOfKind(db: Analysis, type: Type, kind: string): boolean {
  const members = receiversOf(db, type);
  return members.length > 0 && members.every((each) => runtimeNameOf(db, each) === kind);
}

export function mayBeOfKind(db: Analysis, type: Type, kind: string | undefined): boolean {
  return receiversOf(db, type).some((each) => isWildcard(each) || runtimeNameOf(db, each) === kind);
}

/** Whether `type` would say of each value of one what it may say of the other. */
function isAmongKinds(db: Analysis, type: Type, other: Type): boolean {
  return receiversOf(db, type).every((each) => isWildcard(each) || mayBeOfKind(db, other, runtimeNameOf(db, each)));
}

/** Whether the project states the type of this very value: it is an annotated variable, or the result of its own function. */
export function hasStatedType(ctx: FileContext, value: Expr): boolean {
  const { db, file, model } = ctx;
  const isAnnotated = (expr: Expr): boolean => {
    const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
    return variable !== undefined && annotatedType(db, file, variable.binding) !== undefined;
  };
  const { expr } = makerOf(ctx, value);
  if (isAnnotated(value) || isAnnotated(expr)) return true;
  if (expr.kind !== "Call" || callsLibrary(ctx, expr) || echoesArguments(ctx, expr)) return false;
  return calleesOf(db, { file, node: expr }).every((callee) => declaredResults(db, callee.file, callee.node));
}

export function isLikeTable(ctx: FileContext, { value, found, expected, mismatch }: WrittenMisfit): boolean {
  const { db } = ctx;
  // A plain table is held to its required fields only for those who ask for that.
  if (ctx.settings.type.checkTableShape && found.kind === "object" && mismatch.isMissing) return false;
  const rejected = receiversOf(db, found).filter((each) => !isAssignable(db, each, expected));
  const isTable = (type: Type): boolean => isOfKind(db, type, "table") || isOfKind(db, type, "userdata");
  if (!mayBeOfKind(db, expected, "table") || !rejected.every(isTable)) return false;
  const [given, wanted] = [withoutNil(db, db.expand(found)), withoutNil(db, db.expand(expected))];
  if (areStrangers(db, given, wanted)) return false;
  return mismatch.path.length > 1 || !differPlainly(db, given, wanted) || !hasStatedType(ctx, value);
}

/** A list and a map do not: each is often written as the other, and the code that walks them does not mind. */
function differPlainly(db: Analysis, given: Type, wanted: Type): boolean {
  if (given.kind === "array" && wanted.kind === "array") return holdOtherThings(db, given.element, wanted.element);
  if (given.kind === "map" && wanted.kind === "map") return holdOtherThings(db, given.value, wanted.value);
  return (isRecord(given) && isRecord(wanted)) || isListOf(db, given, wanted);
}

/** Elements of another kind, or records that are only a part of those that are wanted. */
function holdOtherThings(db: Analysis, ...elements: [given: Type, wanted: Type]): boolean {
  const [given, wanted] = [db.expand(elements[0]), db.expand(elements[1])];
  if (!isRecord(given) || !isRecord(wanted))
    return !mayBeOfKind(db, given, "table") && !mayBeOfKind(db, wanted, "table") && !isAmongKinds(db, given, wanted);
  return areStrangers(db, given, wanted) || db.keysOf(given).every((key) => db.memberOf(wanted, key));
}

function isRecord({ kind }: Type): boolean {
  return kind === "class" || kind === "shape";
}

/** One is a list of the other, as when an index is forgotten. */
function isListOf(db: Analysis, a: Type, b: Type): boolean {
  const holds = (list: Type, item: Type): boolean =>
    list.kind === "array" && isRecord(item) && isAssignable(db, list.element, item, "strict");
  return holds(a, b) || holds(b, a);
}

/** Two classes that have nothing in common but what they inherit from one ancestor cannot describe one value. */
function areStrangers(db: Analysis, given: Type, wanted: Type): boolean {
  if (given.kind !== "class" || wanted.kind !== "class") return false;
  const keysBeyond = (type: Type, other: Type): MemberKey[] =>
    db
      .keysOf(type)
      .filter((key) => key !== "__index" && db.memberOf(type, key)?.owner !== db.memberOf(other, key)?.owner);
  const [own, needed] = [keysBeyond(given, wanted), keysBeyond(wanted, given)];
  const isRequired = (key: MemberKey): boolean => !acceptsNil(db, db.memberOf(wanted, key)!.type);
  return own.length > 0 && needed.some(isRequired) && !needed.some((key) => db.memberOf(given, key));
}

/**
 * Whoever registers a callback knows when it is called, and may write it for a part of what is declared. That fails if
 * it takes no value of the kind that it gets, or if the other arguments of a generic function show what it will get.
 */
export function isLikeFunction(ctx: FileContext, { value, found, expected, mismatch }: WrittenMisfit): boolean {
  const { db } = ctx;
  if (!isOfKind(db, found, "function") || !mayBeOfKind(db, expected, "function")) return false;
  const { given, parameter } = mismatch.refusal ?? {};
  if (!given || !parameter || receiversOf(db, given).every(isWildcard)) return true;
  const call = callTaking(value);
  const signature = call && resolvedCall(ctx, call).chosen;
  const isShown = signature?.parameters.some(({ type }) => type.isGeneric && /^(?:array|map)$/.test(type.kind));
  if (isShown) return receiversOf(db, given).length > 1 && isOfKind(db, given, "table");
  return receiversOf(db, given).some((each) => isAmongKinds(db, each, parameter.type));
}
