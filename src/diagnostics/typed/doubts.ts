/** Reasons to trust a value that does not fit the annotation of its place. */

import { sourceOf } from "../../index/assignments.ts";
import { constantTruth } from "../../index/flow/tests.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr, FunctionExpr, NameExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { acceptsNil, isAssignable, type Mismatch } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import type { Refusal } from "../../types/function-fit.ts";
import { receiversOf } from "../../types/indexing.ts";
import { mayBeNil, runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import { BOOLEAN, NIL, STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { contextOf } from "../context.ts";
import type { FileContext } from "../rule.ts";
import { calleesOf, callTaking, usesOfArgument } from "./argument-uses.ts";
import { mayOmit } from "./omissions.ts";
import { originsOf } from "./origins.ts";
import { alternativesOf } from "./presence-tests.ts";
import { resolvedCall } from "./resolution.ts";
import { returnProblems } from "./returns.ts";

/** A value that does not fit its place. */
export interface Misfit {
  /** Undefined for a later result of a call. */
  readonly value: Expr | undefined;
  readonly found: Type;
  readonly expected: Type;
  readonly mismatch: Mismatch;
}

type WrittenMisfit = Misfit & { readonly value: Expr };

const REASONS: readonly ((ctx: FileContext, misfit: WrittenMisfit) => boolean)[] = [
  isStandIn,
  servesAsTruth,
  isNumberAmongText,
  isSpecialisedCallback,
  mayBeFittingCase,
  lacksOnlyOmissibleFields,
  isHandledByCallee,
  hasUnreliableSource,
];

/** A nil is not judged here: `evidence.ts` has the reasons for that. */
export function hasReasonToTrust(ctx: FileContext, { value, ...rest }: Misfit): boolean {
  const { source, path } = rest.mismatch;
  if (!value || (source === NIL && path.length === 0)) return false;
  return REASONS.some((reason) => reason(ctx, { value: unwrap(value), ...rest }));
}

function isOfKind(db: Analysis, type: Type, kind: string): boolean {
  const members = receiversOf(db, type);
  return members.length > 0 && members.every((each) => runtimeNameOf(db, each) === kind);
}

/** A test passes a table that has only what the code under test looks at. */
function isStandIn({ db, file }: FileContext, { found, expected }: Misfit): boolean {
  const takesTable = receiversOf(db, expected).some((each) => runtimeNameOf(db, each) === "table");
  return isTestFile(file) && takesTable && isOfKind(db, found, "table");
}

/** `return name:match("^x")` where a boolean is declared, or the 0 and 1 by which a host writes one. */
function servesAsTruth(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  if (withoutNil(db, db.expand(expected)) !== BOOLEAN) return false;
  if (value.kind !== "Number")
    return mayBeNil(db, found) || (value.kind === "Binary" && alternativesOf(value).every(isLookedUp));
  const call = value.value === 0 || value.value === 1 ? callTaking(value) : undefined;
  return !!call && calleesOf(db, { file, node: call }).some((callee) => callee.file.placement.origin === "library");
}

function isLookedUp({ kind }: Expr): boolean {
  return kind === "Member" || kind === "Index";
}

/** A list of strings is joined, or handed to a program, and Lua converts a number on the way. */
function isNumberAmongText({ db }: FileContext, { value, found, mismatch }: WrittenMisfit): boolean {
  const { parent } = value;
  const isElement = parent?.kind === "TableField" && !parent.name && !parent.key;
  return isElement && value.kind !== "Number" && mismatch.target === STRING && isOfKind(db, found, "number");
}

/**
 * A callback that is written for a subclass, or for a value that is there. Whoever registers it says when it is called,
 * unless the other arguments of a generic function show what it is given.
 */
function isSpecialisedCallback(ctx: FileContext, { value, mismatch: { refusal } }: WrittenMisfit): boolean {
  const { db } = ctx;
  if (!refusal?.given) return false;
  const call = callTaking(value);
  const signature = call && resolvedCall(ctx, call).chosen;
  const isShown = signature?.parameters.some(({ type }) => type.isGeneric && /^(?:array|map)$/.test(type.kind));
  return !isShown && takesPartOf(db, refusal, refusal.given);
}

function takesPartOf(db: Analysis, { parameter }: Refusal, given: Type): boolean {
  const present = withoutNil(db, given);
  if (isAssignable(db, present, parameter.type)) return true;
  return isOfKind(db, present, "table") && isAssignable(db, withoutNil(db, parameter.type), present);
}

/** One member of a union fits, or a subclass would, and the code may know which case it has. */
function mayBeFittingCase(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db } = ctx;
  const wanted = receiversOf(db, expected);
  const mayFit = (member: Type): boolean =>
    isAssignable(db, member, expected) ||
    (member.kind === "class" && wanted.some((each) => each.kind === "class" && lineageOf(db, each).includes(member)));
  return receiversOf(db, found).some(mayFit) && !alternativesOf(value).every((each) => isAnyCase(ctx, each));
}

/**
 * Whether nothing can have settled which case a value is: it is a parameter or a result that no test has looked at.
 * A field or an element is declared for all that it ever holds, and is often normalised long before it is read.
 */
function isAnyCase(ctx: FileContext, value: Expr): boolean {
  const { db, file, model } = ctx;
  if (value.kind !== "Name") return !isLookedUp(value);
  const variable = model.scopes.variableOf(value);
  if (!variable || variable.kind === "loop" || variable.isReassigned) return false;
  // Flow has made use of a test of the value itself, but not of one that asks for a field or a method of it.
  const isExamined = (read: NameExpr): boolean => read.start < value.start && isExamination(read);
  if (variable.hasRead(isExamined)) return false;
  if (annotatedType(db, file, variable.binding)) return true;
  const source = sourceOf(variable.binding);
  return source !== undefined && !alternativesOf(source.expr).some(isLookedUp);
}

/** Whether a condition depends on a part of a value. */
function isExamination({ parent }: NameExpr): boolean {
  if (parent?.kind !== "Member" && parent?.kind !== "Index") return false;
  const test = parent.parent?.kind === "Call" ? parent.parent.parent : parent.parent;
  if (test?.kind === "Binary") return /^(?:[=~]=|and)$/.test(test.operator);
  return test?.kind === "IfClause" || (test?.kind === "Unary" && test.operator === "not");
}

/** A table of one declared type is given for another, from which it differs only by fields that may be left out. */
function lacksOnlyOmissibleFields(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db } = ctx;
  const isRecord = ({ kind }: Type): boolean => kind === "class" || kind === "shape" || kind === "object";
  const [given, ...others] = receiversOf(db, found);
  if (!given || others.length > 0 || !isRecord(given)) return false;
  return receiversOf(db, expected).some((wanted) => {
    const keys = isRecord(wanted)
      ? db.keysOf(wanted).filter((key) => db.memberOf(wanted, key)?.source === "field")
      : [];
    const absent = [];
    for (const key of keys) {
      const [own, { type }] = [db.memberOf(given, key)?.type, db.memberOf(wanted, key)!];
      if (own && !isAssignable(db, withoutNil(db, own), type)) return false;
      if (!acceptsNil(db, type) && !(own && isAssignable(db, own, type))) absent.push(key);
    }
    return keys.some((key) => db.memberOf(given, key)) && mayOmit(ctx, value, wanted, absent);
  });
}

/** The callee asks `type(parameter) == "kind"` for the very kind that it is given. */
function isHandledByCallee({ db, file }: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const kindAskedBy = ({ file: where, node: { parent: call } }: Located<NameExpr>): string | undefined => {
    const test = call?.kind === "Call" && db.modelOf(where).builtins.nameOf(call.callee) === "type" && call.parent;
    const isAsked = test && test.kind === "Binary" && test.operator === "==" && test.right.kind === "String";
    return isAsked ? test.right.value : undefined;
  };
  const isDeclared = (kind: string): boolean =>
    receiversOf(db, expected).some((each) => runtimeNameOf(db, each) === kind);
  return usesOfArgument(db, { file, node: value })
    .map(kindAskedBy)
    .some((kind) => kind !== undefined && isOfKind(db, found, kind) && !isDeclared(kind));
}

/** The value has its type from a call whose declared result cannot be relied on. */
function hasUnreliableSource(ctx: FileContext, { value }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  const parts = value.kind === "Table" ? value.fields.slice(0, 1).map((field) => field.value) : [value];
  const calls =
    constantTruth(value) === undefined || value.kind === "Table"
      ? parts.flatMap((part) => originsOf(ctx, part).calls)
      : [];
  return calls.some((call) =>
    calleesOf(db, { file, node: call }).some(
      (callee) => mayBeCurried(call, callee.node) || breaksResult(db, callee.file, callee.node),
    ),
  );
}

/** A function that went through a wrapper, and is given fewer arguments than it names, may wait for the rest. */
function mayBeCurried({ args }: CallExpr, func: FunctionExpr): boolean {
  return func.parent?.kind === "Call" && args.length < func.parameters.length && args.at(-1)?.kind !== "Vararg";
}

/** Whether a function's own `return` contradicts its annotation, which is reported there. */
function breaksResult(db: Analysis, file: SourceFile, func: FunctionExpr): boolean {
  if (file.placement.origin !== "main" || !declaredResults(db, file, func)) return false;
  const ctx = contextOf(db, file);
  const isBroken = ({ source }: Mismatch): boolean => source !== NIL;
  return ctx.model.scopes
    .returnsOf(func)
    .some((statement) => returnProblems(ctx, statement).some((each) => "mismatch" in each && isBroken(each.mismatch)));
}
