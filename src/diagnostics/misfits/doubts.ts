/** Reasons to trust a value that does not fit the annotation of its place. */

import { type MemberKey, writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { intrinsicNameOf } from "../../infer/calls/intrinsics.ts";
import { classTagsOf } from "../../infer/declarations/classes.ts";
import { declaredResults } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr, FunctionExpr, NameExpr, TableExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isAssignable, type Mismatch } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { mayBeNil, withoutNil } from "../../types/narrow.ts";
import { BOOLEAN, literalType, NIL, STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { contextOf } from "../context.ts";
import { callsLooselyDeclared, makerOf } from "../facts/origins.ts";
import { isUnderVersionTest } from "../facts/version-tests.ts";
import { isLibraryAsReceiver } from "../faults/call-style.ts";
import type { FileContext } from "../rule.ts";
import { faultyCall } from "../typed/calls.ts";
import { suggestChoice } from "../typed/explain.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { requiredTable } from "../typed/requirements.ts";
import { returnProblems } from "../typed/returns.ts";
import { calleesOf, callTaking, carrierOf, functionsOf, outermostTable, usesOfArgument } from "./argument-uses.ts";
import { hasStatedType, isLikeFunction, isLikeTable, isOfKind, mayBeOfKind } from "./likeness.ts";
import { lacksOnlyOmissibleFields, mayBeFittingCase } from "./near-fits.ts";
import { originsOf } from "./origins.ts";

/** A value that does not fit its place. */
export interface Misfit {
  /** Undefined for a later result of a call. */
  readonly value: Expr | undefined;
  /** The call, for a later result of one. */
  readonly call?: Expr | undefined;
  readonly found: Type;
  readonly expected: Type;
  readonly mismatch: Mismatch;
}

export type WrittenMisfit = Misfit & { readonly value: Expr };

type Reason = readonly [holds: (ctx: FileContext, misfit: WrittenMisfit) => boolean, sentence: string];

const LEFT_EMPTY = "It is left empty on purpose.";

const REASONS: readonly Reason[] = [
  [isStandIn, "A test makes up only what it needs."],
  [isBlankField, LEFT_EMPTY],
  [isPresumedSelf, "Its caller decides what `self` is."],
  [servesAsTruth, "It does as well in a condition."],
  [isNumberAsText, "Lua converts a number where it needs text."],
  [isNumeralFromOutside, "Lua converts a numeral where it needs a number."],
  [isLikeTable, "The two types may describe one table."],
  [isLikeFunction, "The function may suit the calls that it really gets."],
  [isUnusualElement, "The annotation may describe only the usual elements."],
  [mayBeAChoice, "It may always be one of the choices."],
  [isSpareResult, "A result that nobody expects does no harm."],
  [changesTag, "This turns one member of a union into another."],
  [returnsToLibrary, "The library may declare one table as two classes."],
  [goesBeyondLibrary, "The library may take more than it declares, in some version."],
  [
    (ctx, { value, found, expected }) => mayBeFittingCase(ctx, value, found, expected),
    "The code may know that this one fits.",
  ],
  [
    (ctx, { value, found, expected }) => lacksOnlyOmissibleFields(ctx, value, found, expected),
    "The code allows for the fields that it lacks.",
  ],
  [isHandledByCallee, "The function tests for that kind of value."],
  [hasUnreliableSource, "The type that its source declares cannot be relied on."],
];

/** As a sentence. A value that may be nil is not judged here: `nil/trust.ts` has the reasons for that. */
export function reasonToTrust(ctx: FileContext, { call, value = call, ...rest }: Misfit): string | undefined {
  const { source, path } = rest.mismatch;
  if (value?.kind === "Nil" && isEmptiedOnPurpose(ctx, value)) return LEFT_EMPTY;
  if (!value || (source === NIL && path.length === 0) || isLibraryAsReceiver(ctx, value)) return undefined;
  const misfit = { value: unwrap(value), ...rest };
  return REASONS.find(([holds]) => holds(ctx, misfit))?.[1];
}

/** A constructor lists a field that has no value yet, or a test clears up after itself. */
function isEmptiedOnPurpose({ file }: FileContext, { parent }: Expr): boolean {
  return parent?.kind === "TableField" || (parent?.kind === "Assign" && isTestFile(file));
}

function isBlankField(_: FileContext, { value }: WrittenMisfit): boolean {
  return value.kind === "String" && value.value === "" && value.parent?.kind === "TableField";
}

/** `{ close = function(self) … end }` is taken for a method of its table, but may be a hook that gets another object. */
function isPresumedSelf({ db, file, model }: FileContext, { value, expected }: WrittenMisfit): boolean {
  const variable = value.kind === "Name" && value.text === "self" ? model.scopes.variableOf(value) : undefined;
  if (variable?.kind !== "parameter" || variable.body.parent?.kind !== "TableField") return false;
  return !annotatedType(db, file, variable.binding) && mayBeOfKind(db, expected, "table");
}

/** A test makes up data that has only what the code under test looks at, and looks at data whose type it knows better. */
function isStandIn(ctx: FileContext, { value, found, expected, mismatch }: WrittenMisfit): boolean {
  const { db, file, model } = ctx;
  if (!isTestFile(file)) return false;
  if (isLookedUp(value)) return true;
  const { parent } = value;
  if (parent?.kind === "TableField") {
    const owners = receiversOf(db, requiredTable(ctx, parent.parent as TableExpr) ?? NIL);
    const isMadeUpName = value.kind === "String" && isOfKind(db, expected, "string");
    if (isMadeUpName) return suggestChoice(ctx, mismatch.source, expected) === "";
    if (owners.some(({ kind }) => kind === "map")) return true;
  }
  const body = parent?.kind === "Return" ? model.scopes.bodyOf(parent) : undefined;
  if (body?.kind === "Function" && !body.doc && writeOf(body)?.kind === "Member") return true;
  return mayBeOfKind(db, expected, "table") && isOfKind(db, found, "table");
}

/** `return name:match("^x")` where a boolean is declared, or the 0 and 1 by which a host writes one. */
function servesAsTruth(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  if (withoutNil(db, db.expand(expected)) !== BOOLEAN) return false;
  const isBitWritten = (each: Expr): boolean => each.kind === "Number" && (each.value === 0 || each.value === 1);
  const choices = alternativesOf(value);
  if (!choices.every(isBitWritten))
    return mayBeNil(db, found) || (value.kind === "Binary" && choices.every(isLookedUp));
  const call = callTaking(value);
  return !!call && calleesOf(db, { file, node: call }).some((callee) => callee.file.placement.origin === "library");
}

function isLookedUp({ kind }: Expr): boolean {
  return kind === "Member" || kind === "Index";
}

/** Text is joined, formatted or handed to a program, and a count or an id does as well. */
function isNumberAsText(ctx: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const { db } = ctx;
  if (!isOfKind(db, found, "number") || !isAssignable(db, STRING, expected)) return false;
  return makerOf(ctx, value).expr.kind !== "Number" && !hasStatedType(ctx, value);
}

/** Standard functions whose text is often a numeral. */
const TEXT_SOURCES = /^(?:os\.getenv|io\.read|string\.(?:g?match|find))$/;

/** Arithmetic and Lua's own functions take a numeral for a number. Another function may compare it, and fail. */
function isNumeralFromOutside(ctx: FileContext, { value, expected, mismatch }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  if (!isOfKind(db, mismatch.source, "string") || !isOfKind(db, expected, "number")) return false;
  const call = callTaking(value);
  if (call && !calleesOf(db, { file, node: call }).some((callee) => callee.file.placement.origin === "std"))
    return false;
  const nameOf = ({ callee }: CallExpr): string =>
    intrinsicNameOf(db, db.typeOf(file, callee)) ?? ctx.model.builtins.nameOf(callee) ?? "";
  return originsOf(ctx, value).calls.some((source) => TEXT_SOURCES.test(nameOf(source)));
}

/** A pair or a row goes into a list that is declared with the type of its usual parts. */
function isUnusualElement({ db, model }: FileContext, { value, found }: WrittenMisfit): boolean {
  const { parent } = carrierOf(value);
  if (parent?.kind === "TableField")
    return !parent.name && !parent.key && (value.kind === "Function" || isOfKind(db, found, "table"));
  const isAppended = parent?.kind === "Call" && model.builtins.nameOf(parent.callee) === "table.insert";
  return isAppended && parent.args.at(-1) === value && value.kind === "Table" && value.fields.length > 1;
}

function isSpareResult(_: FileContext, { value, expected }: WrittenMisfit): boolean {
  return expected === NIL && value.parent?.kind === "Return";
}

/** Only a literal is known to lie outside a list of choices. */
function mayBeAChoice(ctx: FileContext, { value, found, expected, mismatch }: WrittenMisfit): boolean {
  const { db } = ctx;
  if (!isOfKind(db, found, "string") || !mayBeOfKind(db, expected, "string")) return false;
  if (!ctx.settings.strict.docBaseConstMatchBaseType) return false;
  const isWritten = alternativesOf(value).some((each) => makerOf(ctx, each).expr.kind === "String");
  return mismatch.source.kind !== "literal" || !(isWritten || hasStatedType(ctx, value));
}

/**
 * A library's definitions are of one version, and often leave out the rarer forms of an option: `"$"` for a number, or a
 * short name for a choice.
 */
function goesBeyondLibrary(ctx: FileContext, { value, expected, mismatch }: WrittenMisfit): boolean {
  const { db, file, model } = ctx;
  const outermost = outermostTable(value);
  const call = callTaking(outermost);
  if (!call || suggestChoice(ctx, mismatch.source, expected) !== "") return false;
  const isProtected = /^x?pcall$/.test(model.builtins.nameOf(call.callee) ?? "") && call.args[0] !== outermost;
  const callee = isProtected ? call.args[0]! : call.callee;
  const isOfLibrary = (each: Located): boolean => each.file.placement.origin === "library";
  if (!functionsOf(db, { file, node: callee }).some(isOfLibrary)) return false;
  if (isProtected || isUnderVersionTest(ctx, call)) return true;
  if (value.kind === "Function" || (value.kind === "Table" && value.fields.length > 0))
    return callsLooselyDeclared(ctx, call);
  // A flag that is declared as `0|1` takes a boolean too.
  if (value.kind === "Boolean") return callsLooselyDeclared(ctx, call) && isBit(db, expected);
  if (value.kind !== "String") return false;
  if (outermost === value) return /^[^\p{L}\d\s]$/u.test(value.value) && isOfKind(db, expected, "number");
  return mayBeOfKind(db, expected, "string") || !/[\p{L}\d]/u.test(value.value);
}

function isBit(db: Analysis, type: Type): boolean {
  return isAssignable(db, literalType(1), type) && !isAssignable(db, literalType(2), type);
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

/** The callee asks `type(parameter) == "kind"` for the very kind that it is given. */
function isHandledByCallee({ db, file }: FileContext, { value, found, expected }: WrittenMisfit): boolean {
  const kindAskedBy = ({ file: where, node: { parent: call } }: Located<NameExpr>): string | undefined => {
    const test = call?.kind === "Call" && db.modelOf(where).builtins.nameOf(call.callee) === "type" && call.parent;
    const isAsked = test && test.kind === "Binary" && test.operator === "==" && test.right.kind === "String";
    return isAsked ? test.right.value : undefined;
  };
  return usesOfArgument(db, { file, node: value })
    .map(kindAskedBy)
    .some((kind) => kind !== undefined && isOfKind(db, found, kind) && !mayBeOfKind(db, expected, kind));
}

/** The value has its type from a call whose declared result cannot be relied on. */
function hasUnreliableSource(ctx: FileContext, { value }: WrittenMisfit): boolean {
  const { db, file } = ctx;
  const { calls } = originsOf(ctx, value);
  const isShort = (call: CallExpr): boolean =>
    faultyCall(ctx, call)?.problems.some(({ kind }) => kind === "missing") === true;
  return calls.some(
    (call) =>
      isShort(call) ||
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
