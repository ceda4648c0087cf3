/** Reasons to trust a value that does not fit the annotation of its place. */

import { type MemberKey, writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { intrinsicNameOf } from "../../infer/calls/intrinsics.ts";
import { classTagsOf } from "../../infer/declarations/classes.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { CallExpr, Expr, FunctionExpr, NameExpr, TableExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isAssignable, type Mismatch } from "../../types/assignable.ts";
import type { Refusal } from "../../types/function-fit.ts";
import { receiversOf } from "../../types/indexing.ts";
import { mayBeNil, runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import { BOOLEAN, NIL, STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { contextOf } from "../context.ts";
import type { FileContext } from "../rule.ts";
import { calleesOf, callTaking, usesOfArgument } from "./argument-uses.ts";
import { suggestChoice } from "./explain.ts";
import { lacksOnlyOmissibleFields, mayBeFittingCase } from "./near-fits.ts";
import { originsOf } from "./origins.ts";
import { alternativesOf } from "./presence-tests.ts";
import { requiredTable } from "./requirements.ts";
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
  isNumeralFromOutside,
  isSpecialisedCallback,
  changesTag,
  returnsToLibrary,
  (ctx, { value, found, expected }) => mayBeFittingCase(ctx, value, found, expected),
  (ctx, { value, found, expected }) => lacksOnlyOmissibleFields(ctx, value, found, expected),
  isOnlyWalked,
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

/** A test makes up data that has only what the code under test looks at: a table, an entry of a map, a name. */
function isStandIn(ctx: FileContext, { value, found, expected, mismatch }: WrittenMisfit): boolean {
  const { db, file, model } = ctx;
  if (!isTestFile(file)) return false;
  const { parent } = value;
  if (parent?.kind === "TableField") {
    const owners = receiversOf(db, requiredTable(ctx, parent.parent as TableExpr) ?? NIL);
    const isMadeUpName = value.kind === "String" && isOfKind(db, expected, "string");
    if (isMadeUpName) return suggestChoice(ctx, mismatch.source, expected) === "";
    if (owners.some(({ kind }) => kind === "map")) return true;
  }
  const body = parent?.kind === "Return" ? model.scopes.bodyOf(parent) : undefined;
  if (body?.kind === "Function" && !body.doc && writeOf(body)?.kind === "Member") return true;
  const takesTable = receiversOf(db, expected).some((each) => runtimeNameOf(db, each) === "table");
  return takesTable && isOfKind(db, found, "table");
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

/** Standard functions whose text is often a numeral. */
const TEXT_SOURCES = /^(?:os\.getenv|io\.read|string\.g?match)$/;

/** Lua's own functions take a numeral for a number. */
function isNumeralFromOutside(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  const call = isOfKind(db, found, "string") && isOfKind(db, expected, "number") ? callTaking(value) : undefined;
  const nameOf = ({ callee }: CallExpr): string =>
    intrinsicNameOf(db, db.typeOf(file, callee)) ?? ctx.model.builtins.nameOf(callee) ?? "";
  return (
    call !== undefined &&
    calleesOf(db, { file, node: call }).some((callee) => callee.file.placement.origin === "std") &&
    originsOf(ctx, value).calls.some((source) => TEXT_SOURCES.test(nameOf(source)))
  );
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

/** `if shape.kind == "square" then shape.kind = "box" end` turns one member of a union into another. */
function changesTag({ model }: FileContext, { value, mismatch }: WrittenMisfit): boolean {
  const write = writeOf(value);
  if (write?.kind !== "Member" || mismatch.source.kind !== "literal") return false;
  const owner = model.flow.versionAt(write.object);
  return owner?.kind === "narrowed" && owner.field === write.name.text && mismatch.target.kind === "literal";
}

/** A library often declares what it gives and what it takes back as two classes, and the project can mend neither. */
function returnsToLibrary({ db }: FileContext, { found, expected }: Misfit): boolean {
  const fieldsIn = (type: Type): MemberKey[] =>
    receiversOf(db, type).flatMap((each) => {
      const tags = each.kind === "class" ? classTagsOf(db, each.name) : [];
      const isOfLibrary = tags.length > 0 && tags.every(({ file }) => file.placement.origin === "library");
      return isOfLibrary ? db.keysOf(each).filter((key) => db.memberOf(each, key)?.source === "field") : [];
    });
  const [given, wanted] = [fieldsIn(found), new Set(fieldsIn(expected))];
  return given.filter((key) => wanted.has(key)).length * 2 > Math.max(given.length, wanted.size);
}

/** A list is given for a map, or the reverse, to a function that only walks over it with `pairs`. */
function isOnlyWalked({ db, file }: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const kinds = [found, expected].map((type) => withoutNil(db, db.expand(type)).kind);
  if (!kinds.includes("array") || !kinds.includes("map")) return false;
  const walkers = usesOfArgument(db, { file, node: value }).map((use) => {
    const call = callTaking(use.node);
    return call && db.modelOf(use.file).builtins.nameOf(call.callee);
  });
  return walkers.includes("pairs") && !walkers.includes("ipairs");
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
  const { calls } = originsOf(ctx, value);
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
