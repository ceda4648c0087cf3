/** Values whose declared type is wider than their place, so that the one at hand may well fit. */

import { type MemberKey, sourceOf } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, NameExpr } from "../../syntax/ast.ts";
import { acceptsNil, isAssignable } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { makerOf } from "../facts/origins.ts";
import type { FileContext } from "../rule.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { mayOmit } from "./omissions.ts";
import { echoesArguments } from "./origins.ts";

/** Levels of fields and elements that are compared. */
const MAX_DEPTH = 3;
/** Locals and copying calls that are followed back from a value. */
const MAX_COPIES = 4;

/** Some values of the type fit, and the code may know that it has one of those. */
export function mayBeFittingCase(ctx: FileContext, value: Expr, found: Type, expected: Type): boolean {
  // One result is declared for all the choices that the arguments can make.
  const isChosen = makerOf(ctx, value).expr.kind === "Call" && receiversOf(ctx.db, found).length > 1;
  return (isChosen || mayBeSettled(ctx, value, MAX_COPIES)) && overlaps(ctx.db, found, expected, MAX_DEPTH);
}

/** One member of a union fits, or a subclass would, in the value itself or in its parts. */
function overlaps(db: Analysis, found: Type, expected: Type, depth: number): boolean {
  const overlapsWithin = (given: Type, wanted: Type): boolean => {
    if (given.kind === "class" && wanted.kind === "class" && lineageOf(db, wanted).includes(given)) return true;
    if (depth === 0) return false;
    if (given.kind === "array" && wanted.kind === "array")
      return overlaps(db, given.element, wanted.element, depth - 1);
    if (given.kind === "map" && wanted.kind === "map") return overlaps(db, given.value, wanted.value, depth - 1);
    const fits = (own: Type, type: Type): boolean => overlaps(db, own, type, depth - 1);
    // A record that has an optional field where a required one is wanted overlaps. One that has no such field does not.
    return absentFields(db, given, wanted, fits)?.every((key) => db.memberOf(given, key)) === true;
  };
  const places = receiversOf(db, expected);
  return membersOf(withoutNil(db, db.expand(found))).some(
    (given) => isAssignable(db, given, expected) || places.some((wanted) => overlapsWithin(given, wanted)),
  );
}

/** The required fields that a record may lack. Undefined if the two share no field, or if one that they share differs. */
function absentFields(
  db: Analysis,
  given: Type,
  wanted: Type,
  fits: (own: Type, type: Type) => boolean,
): MemberKey[] | undefined {
  if (!isRecord(given) || !isRecord(wanted)) return undefined;
  const absent: MemberKey[] = [];
  let sharesField = false;
  for (const key of db.keysOf(wanted)) {
    const member = db.memberOf(wanted, key);
    if (member?.source !== "field") continue;
    const own = db.memberOf(given, key)?.type;
    sharesField ||= own !== undefined;
    if (own && isAssignable(db, own, member.type)) continue;
    if (own && !fits(withoutNil(db, own), member.type)) return undefined;
    if (!acceptsNil(db, member.type)) absent.push(key);
  }
  return sharesField ? absent : undefined;
}

function isRecord({ kind }: Type): boolean {
  return kind === "class" || kind === "shape" || kind === "object";
}

/** A table of one declared type is given for another, from which it differs only by fields that may be left out. */
export function lacksOnlyOmissibleFields(ctx: FileContext, value: Expr, found: Type, expected: Type): boolean {
  const { db } = ctx;
  const [given, ...others] = receiversOf(db, found);
  if (!given || others.length > 0) return false;
  return receiversOf(db, expected).some((wanted) => {
    const absent = absentFields(db, given, wanted, (own, type) => isAssignable(db, own, type));
    return absent !== undefined && mayOmit(ctx, value, wanted, absent);
  });
}

/**
 * Whether something out of flow's sight may have settled which case a value is. A field or an element is declared for
 * all that it ever holds, and is often normalised long before it is read. A parameter that no test has looked at can be
 * any case.
 */
function mayBeSettled(ctx: FileContext, value: Expr, copies: number): boolean {
  const { db, file, model } = ctx;
  const isCopyOfSettled = (source: Expr | undefined): boolean =>
    source !== undefined && copies > 0 && mayBeSettled(ctx, source, copies - 1);
  return alternativesOf(value).some((expr) => {
    if (expr.kind === "Call") return echoesArguments(ctx, expr) && passedValuesOf(expr).some(isCopyOfSettled);
    if (expr.kind !== "Name") return expr.kind === "Member" || expr.kind === "Index";
    const variable = model.scopes.variableOf(expr);
    if (!variable || variable.kind === "loop") return true;
    // Flow joins what each branch stored, though only one of them may lead here.
    if (variable.writes.some(({ start }) => start < expr.start))
      return model.flow.versionAt(expr)?.kind !== "assigned" || isCopyOfSettled(latestValue(ctx, expr));
    if (variable.hasRead((read) => read.start < expr.start && isExamination(read))) return true;
    if (annotatedType(db, file, variable.binding)) return false;
    // A callback or an override takes its parameters' types from a declaration that serves all of its kind.
    return variable.kind === "parameter" || isCopyOfSettled(sourceOf(variable.binding)?.expr);
  });
}

function latestValue({ model }: FileContext, name: NameExpr): Expr | undefined {
  const version = model.flow.versionAt(name);
  return version?.kind === "assigned" ? sourceOf(version.write)?.expr : undefined;
}

/** Whether a condition depends on a part of a value. Flow has already made use of a test of the value itself. */
function isExamination({ parent }: NameExpr): boolean {
  if (parent?.kind !== "Member" && parent?.kind !== "Index") return false;
  const test = parent.parent?.kind === "Call" ? parent.parent.parent : parent.parent;
  if (test?.kind === "Binary") return /^(?:[=~]=|and)$/.test(test.operator);
  return test?.kind === "IfClause" || (test?.kind === "Unary" && test.operator === "not");
}
