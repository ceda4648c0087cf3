/** What the outcome of a test leaves of a type. */
import type { MemberKey } from "../../index/assignments.ts";
import type { Flow, Test } from "../../index/flow/version.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import type { CastOperation } from "../../syntax/doc-ast.ts";
import { acceptsNil, isWildcard } from "../../types/assignable.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import { closureOf } from "../../types/make.ts";
import {
  exclude,
  falsy,
  hasHardNil,
  narrowByEquality,
  narrowByNumberKind,
  narrowByTypeName,
  narrowTo,
  refine,
  runtimeNameOf,
  softenNil,
  truthy,
  withoutNil,
} from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import { BOOLEAN, isNil, NEVER, NIL, SOFT_NIL, TRUE } from "../../types/primitives.ts";
import type { ClosureType, Type } from "../../types/type.ts";
import { membersOf, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { annotationType } from "../declarations/annotations.ts";
import { functionOf } from "../declarations/signatures.ts";

export interface Outcome {
  readonly test: Test;
  readonly holds: boolean;
  /** The test was made on this field of the value. */
  readonly field: MemberKey | undefined;
}

/** An argument of a function that may test it, or one field of that argument. */
export interface Suspect {
  /** A receiver is argument 0. */
  readonly position: number;
  readonly field: MemberKey | undefined;
  readonly type: Type;
}

/** What is left of the argument's type when the function has returned a true value, and when a false one. */
export interface Verdict {
  readonly whenTrue: Type;
  readonly whenFalse: Type;
  readonly mayRaise: boolean;
}

/** An `exact` answer is `never` if the outcome is impossible; otherwise the test is believed over the type. */
export function applyTest(db: Analysis, file: SourceFile, type: Type, outcome: Outcome, mode?: "exact"): Type {
  const { test, holds, field } = outcome;
  if (field !== undefined) return discriminate(db, file, type, outcome, field);
  switch (test.kind) {
    case "truthy":
      return holds ? truthy(db, type) : falsy(db, type);
    case "equals":
      return narrowByEquality(db, type, db.typeOf(file, test.other), holds);
    case "guard":
      return applyGuard(db, file, type, test, holds);
    case "typeName": {
      if (test.classifier === "io.type") return holds ? narrowTo(db, type, db.typeNamed("file") ?? type) : type;
      const name = db.expand(db.typeOf(file, test.other));
      if (test.classifier === "getmetatable") return narrowByMetatable(db, type, name, holds);
      if (name.kind !== "literal" || typeof name.value !== "string") return holds ? softenNil(db, type) : type;
      if (test.classifier === "math.type") return narrowByNumberKind(db, type, name.value, holds);
      const isPossible = (member: Type): boolean => (runtimeNameOf(db, member) ?? name.value) === name.value;
      if (mode === "exact" && holds && !membersOf(db.expand(type)).some(isPossible)) return NEVER;
      return narrowByTypeName(db, type, name.value, holds);
    }
  }
}

/** An instance of a subclass has another metatable, so a failed test removes the class only from among others. */
function narrowByMetatable(db: Analysis, type: Type, metatable: Type, holds: boolean): Type {
  if (metatable.kind !== "class") return holds && !isNil(metatable) ? softenNil(db, type) : type;
  if (holds) return narrowTo(db, type, metatable);
  const others = refine(db, type, (member) => (member === metatable ? NEVER : member));
  return receiversOf(db, others).length > 0 ? others : type;
}

/** Keeps the members of a union whose field could have given the outcome. */
function discriminate(db: Analysis, file: SourceFile, type: Type, outcome: Outcome, field: MemberKey): Type {
  if (receiversOf(db, type).length < 2) return type;
  const direct = { ...outcome, field: undefined };
  const kept = refine(db, type, (member) => {
    if (isNil(member) || isWildcard(member)) return member;
    // A table in the code keeps the literal that it was made with, and may get the field later.
    const declared =
      member.kind === "object" ? db.memberOf(member, field)?.type : (fieldOf(db, member, field) ?? SOFT_NIL);
    return declared && applyTest(db, file, declared, direct, "exact") === NEVER ? NEVER : member;
  });
  return receiversOf(db, kept).length === 0 ? type : kept;
}

function applyGuard(db: Analysis, file: SourceFile, type: Type, test: Test & { kind: "guard" }, holds: boolean): Type {
  const { call, position } = test;
  const callee = withoutNil(db, db.typeOf(file, call.callee));
  const cast = callee.kind === "closure" ? returnCastOf(db, closureOf(callee)) : undefined;
  if (cast?.position === position) return applyReturnCast(db, type, cast, holds);
  const isGuard = db
    .signaturesOf(callee)
    .some(({ results }) => results.kind === "pack" && isGuardType(results.elements[0]));
  const isMethod = call.callee.kind === "Member" && call.callee.isMethod;
  const guard =
    isGuard && position === (isMethod && call.args.length > 0 ? 1 : 0)
      ? valueAt(db.valuesOf(file, call), 0)
      : undefined;
  if (guard?.kind === "computed" && guard.args[0])
    return holds ? narrowTo(db, type, guard.args[0]) : exclude(db, type, guard.args[0]);
  const verdict = verdictAt(db, file, call, { position, field: undefined, type });
  // A predicate that cannot be read may have checked for nil, whether it held (`is_valid`) or failed (`is_empty`).
  if (!verdict) return softenNil(db, type);
  const left = holds ? verdict.whenTrue : verdict.whenFalse;
  // A nil that the parameter does not take is reported at the call.
  const declared = db.signaturesOf(callee)[0]?.parameters[position];
  const isReported = declared && !declared.isOptional && !acceptsNil(db, declared.type);
  return left === NEVER || isReported ? softenNil(db, left === NEVER ? type : left) : left;
}

function verdictAt(db: Analysis, file: SourceFile, call: CallExpr, suspect: Suspect): Verdict | undefined {
  const callee = withoutNil(db, db.typeOf(file, call.callee));
  return callee.kind === "closure" && suspect.type !== NEVER ? db.verdictOf(callee, suspect) : undefined;
}

/** What is left of an argument once a call has returned, where the function raises for some values. */
export function afterReturn(db: Analysis, file: SourceFile, call: CallExpr, suspect: Suspect): Type {
  const verdict = verdictAt(db, file, call, suspect);
  return verdict?.mayRaise ? unionOf([verdict.whenTrue, verdict.whenFalse]) : suspect.type;
}

/** Whether a call returns only if one of its arguments is true, as `assert` does. */
export function insistsOn(db: Analysis, file: SourceFile, call: CallExpr, position: number): boolean {
  return afterReturn(db, file, call, { position, field: undefined, type: BOOLEAN }) === TRUE;
}

/** How many tests of a table are searched for one that speaks of its field. */
const MAX_OWNER_TESTS = 8;

/** An optional field after `if job:is_running() then`, where the predicate looks at that field. */
export function fieldAfterGuards(
  db: Analysis,
  file: SourceFile,
  owner: Flow | undefined,
  field: MemberKey,
  type: Type,
): Type {
  let left = type;
  for (
    let step = owner, count = 0;
    step?.kind === "narrowed" && count < MAX_OWNER_TESTS;
    step = step.previous, count++
  ) {
    const { test, holds } = step;
    const isAsked = test.kind === "guard" && step.field === undefined && hasHardNil(db, left);
    const verdict = isAsked
      ? verdictAt(db, file, test.call, { position: test.position, field, type: left })
      : undefined;
    const kept = verdict && (holds ? verdict.whenTrue : verdict.whenFalse);
    // The table may have been changed since, so only a field that was found is believed.
    if (kept && receiversOf(db, kept).length > 0) left = kept;
  }
  return left;
}

function isGuardType(type: Type | undefined): boolean {
  return type?.kind === "computed" && type.operator === "guard";
}

interface Cast {
  readonly mode: CastOperation["mode"];
  readonly type: Type;
}

interface ReturnCast {
  /** Among the parameters, `self` included. */
  readonly position: number;
  readonly whenTrue: Cast;
  readonly whenFalse: Cast | undefined;
}

function applyReturnCast(db: Analysis, type: Type, { whenTrue, whenFalse }: ReturnCast, holds: boolean): Type {
  const cast = holds ? whenTrue : whenFalse;
  if (!cast) return whenTrue.mode === "set" ? exclude(db, type, whenTrue.type) : type;
  if (cast.mode === "set") return narrowTo(db, type, cast.type);
  return cast.mode === "add" ? unionOf([type, cast.type]) : exclude(db, type, cast.type);
}

const returnCastOf = defineQuery({
  name: "returnCastOf",
  compute(db: Analysis, closure: ClosureType): ReturnCast | undefined {
    const func = functionOf(db, closure)?.node;
    const tag = tagOf(func?.doc, "ReturnCastTag");
    if (!func || !tag) return undefined;
    const read = ({ mode, type }: CastOperation): Cast => ({
      mode,
      type: type ? annotationType(db, closure.file, type) : NIL,
    });
    const position = [...(func.self ? [func.self] : []), ...func.parameters].findIndex(
      ({ text }) => text === tag.name.text,
    );
    return { position, whenTrue: read(tag.whenTrue), whenFalse: tag.whenFalse && read(tag.whenFalse) };
  },
  equals: (left, right) =>
    left?.position === right?.position &&
    isSameCast(left?.whenTrue, right?.whenTrue) &&
    isSameCast(left?.whenFalse, right?.whenFalse),
  cycle: { seed: undefined, widen: (_, result) => result, giveUp: undefined },
});

function isSameCast(left: Cast | undefined, right: Cast | undefined): boolean {
  return left?.mode === right?.mode && left?.type === right?.type;
}
