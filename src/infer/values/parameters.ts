/** The types of a function's parameters, as its body sees them. */

import { keyOf, type MemberKey, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Path } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { Body } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf, tagsOf } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Binding, CallExpr, Expr, FunctionExpr } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import { packOf, shapeOf, UNKNOWN_VALUES } from "../../types/make.ts";
import { softenNil, withoutNil } from "../../types/narrow.ts";
import { dropFirst, restElementOf } from "../../types/packs.ts";
import { ANY, INTEGER, isNil, SELF, SOFT_NIL, STRING, UNKNOWN } from "../../types/primitives.ts";
import { bindSelf } from "../../types/substitute.ts";
import type { ClosureType, PackType, Parameter, SignatureType, Type } from "../../types/type.ts";
import { parametersOf } from "../../types/unify.ts";
import { joinOf, membersOf, optional, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { parameterTypeAt } from "../calls/problems.ts";
import { annotationType, restOf } from "../declarations/annotations.ts";
import { ldocParameterType } from "../declarations/ldoc.ts";
import { withinScope } from "../declarations/scope.ts";
import { closureType, paramTagOf, varargTagOf } from "../declarations/signatures.ts";
import { indexTargetsOf, isTableType } from "../tables/objects.ts";
import { expectedSignatures, expectedType } from "./expected.ts";
import { receiverOfMethod } from "./handlers.ts";

/** Calls that are read for `type.inferParamType`. */
const MAX_CALL_SITES = 16;

export function declaredParameterType(
  db: Analysis,
  file: SourceFile,
  func: FunctionExpr,
  binding: Binding,
): Type | undefined {
  const tag = binding === func.vararg?.binding ? undefined : paramTagOf(func, binding.text);
  if (!tag) return undefined;
  const written = annotationType(db, file, tag.type);
  const type = written.isGeneric ? bindSelf(written, ownerType(db, file, func) ?? SELF) : written;
  const declared = tag.isOptional ? optional(type) : type;
  const others = typesInOverloads(db, file, func, positionIn(func, binding));
  const added = others.flatMap(membersOf).filter((each) => !isAssignable(db, each, declared, "strict"));
  return added.length > 0 ? joinOf([declared, ...added]) : declared;
}

function positionIn(func: FunctionExpr, binding: Binding): number {
  return func.parameters.indexOf(binding) + (func.self ? 1 : 0);
}

export function inferredParameterType(db: Analysis, file: SourceFile, func: FunctionExpr, binding: Binding): Type {
  if (binding === func.vararg?.binding) {
    const element = restElementOf(varargValues(db, file, func)) ?? UNKNOWN;
    return shapeOf([{ key: "n", type: INTEGER, isReadonly: false }], [{ key: INTEGER, value: element }]);
  }
  const position = positionIn(func, binding);
  const receiver = position === 0 ? receiverOfMethod(db.modelOf(file), func) : undefined;
  if (func.self && receiver) return receiverType(db, file, func, receiver);
  const expected = expectedSignatures(db, file, func).flatMap((signature) => {
    const parameter = alignedWith(func, signature).parameters[position];
    return parameter ? [typeInBody(parameter)] : (restElementOf(parametersOf(signature)) ?? []);
  });
  // A test's stand-in for a function is called only as that test calls it.
  const isStandIn = expected.length > 0 && isTestFile(file) && !expectedType(db, file, func);
  const known = expected
    .filter((type) => type !== UNKNOWN && type !== SELF && !(receiver && type === ANY))
    .map((type) => withinScope(db, file, func, isStandIn ? softenNil(db, type) : type));
  // The `any` of a callback's or a metamethod's type says less than the callers do.
  const isOpen = db.isGuessing && !receiver && known.length > 0 && known.every((type) => type === ANY);
  const passed = isOpen ? db.guessedArgument(closureType(db, file, func), position) : undefined;
  if (passed) return passed;
  if (known.length > 0)
    return joinOf(receiver?.kind === "Table" ? withExtension(db, known, db.typeOf(file, receiver)) : known);
  if (receiver) return receiverType(db, file, func, receiver);
  const instance = position === 0 ? instanceFor(db, file, func) : undefined;
  if (instance) return instance;
  const overloaded = tagOf(func.doc, "ParamTag") ? [] : typesInOverloads(db, file, func, position);
  if (!overloaded.every(isNil)) return joinOf(overloaded);
  const documented = ldocParameterType(func.doc, binding.text);
  const isVague = !documented || membersOf(documented).some(({ kind }) => kind === "table" || kind === "function");
  const guessed = db.isGuessing && isVague ? db.guessedArgument(closureType(db, file, func), position) : undefined;
  if (guessed) return guessed;
  if (documented) return documented;
  return db.settings.type.inferParamType ? typeFromCalls(db, file, func, position) : UNKNOWN;
}

/** A table that implements an interface may keep state of its own beside it, which its methods then reach by `self`. */
function withExtension(db: Analysis, declared: readonly Type[], table: Type): readonly Type[] {
  const isDeclared = (key: MemberKey): boolean => declared.some((type) => fieldOf(db, type, key));
  return db.keysOf(table).every(isDeclared) ? declared : [...declared, table];
}

/** What each `@overload` passes at a position. The body tells them apart by other arguments too, so a nil is soft. */
function typesInOverloads(db: Analysis, file: SourceFile, func: FunctionExpr, position: number): Type[] {
  const count = tagsOf(func.doc, "OverloadTag").length;
  const overloads = count > 0 ? db.signaturesOf(closureType(db, file, func)).slice(-count) : [];
  const owner = count > 0 ? (ownerType(db, file, func) ?? SELF) : SELF;
  return overloads.map((each) => softenNil(db, bindSelf(parameterTypeAt(each, position) ?? SOFT_NIL, owner)));
}

/** What `...` holds in a function. */
export function varargValues(db: Analysis, file: SourceFile, body: Body): PackType {
  if (body.kind === "Chunk") return UNKNOWN_VALUES;
  const tag = varargTagOf(body);
  if (tag) return packOf([], restOf(db, file, tag.type));
  const [expected] = expectedSignatures(db, file, body);
  const named = body.parameters.length + (body.self ? 1 : 0);
  const remaining = expected && dropFirst(parametersOf(alignedWith(body, expected)), named);
  if (remaining && (remaining.elements.length > 0 || remaining.rest)) return remaining;
  return db.isGuessing ? guessedVarargs(db, closureType(db, file, body), named) : UNKNOWN_VALUES;
}

const MAX_GUESSED_VARARGS = 3;

function guessedVarargs(db: Analysis, closure: ClosureType, named: number): PackType {
  const types = Array.from({ length: MAX_GUESSED_VARARGS }, (_, index) => db.guessedArgument(closure, named + index));
  const known = types.slice(0, types.findLastIndex((type) => type !== undefined) + 1);
  return packOf(
    known.map((type) => type ?? UNKNOWN),
    UNKNOWN,
  );
}

function typeInBody({ type, isOptional }: Parameter): Type {
  return isOptional && type !== UNKNOWN ? optional(type) : type;
}

/** A method often implements a field whose type leaves `self` out. */
function alignedWith(func: FunctionExpr, signature: SignatureType): SignatureType {
  const [first] = signature.parameters;
  const lacksSelf = func.self && first?.name !== "self" && signature.parameters.length <= func.parameters.length;
  return lacksSelf
    ? { ...signature, parameters: [{ name: "self", type: SELF, isOptional: false }, ...signature.parameters] }
    : signature;
}

/** Those that Lua calls with the value first. An operator's may come second. */
const VALUE_METAMETHODS = /^__(?:index|newindex|call|tostring|len|unm|pairs|gc|close)$/;

/** The first parameter of a class's metamethod, whatever it is called. */
function instanceFor(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const write = writeOf(func);
  const owner = write?.kind === "Member" && VALUE_METAMETHODS.test(write.name.text) && ownerType(db, file, func);
  return owner && owner.kind === "class" ? owner : undefined;
}

/** The table that a function is a member of. */
function ownerType(db: Analysis, file: SourceFile, func: FunctionExpr): Type | undefined {
  const write = writeOf(func);
  return write?.kind === "Member" ? db.typeOf(file, write.object) : undefined;
}

function receiverType(db: Analysis, file: SourceFile, func: FunctionExpr, receiver: Expr): Type {
  // The constructor of a class has the type of the name that it is given.
  const named = receiver.kind === "Table" ? writeOf(receiver) : undefined;
  const type = withoutNil(db, named ? db.storedType(file, named) : db.typeOf(file, receiver));
  // What is added to the string library is called on strings.
  if (type.kind === "class" && type.name === "stringlib") return STRING;
  const write = writeOf(func);
  const isOnMetatable = write?.kind === "Member" || write?.parent === receiver;
  if (type.kind !== "object" || !isOnMetatable || !String(keyOf(write!)).startsWith("__")) return type;
  // A metamethod is given an instance, which has the members of `__index` rather than of the metatable.
  const targets = indexTargetsOf(db, type).filter(isTableType);
  return targets.length > 0 ? joinOf(targets) : joinOf([type, UNKNOWN]);
}

function callsByCallee({ paths }: FileModel, unit: Unit, ledger: Ledger<Path, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    const path = paths.of(call.callee);
    if (path !== undefined) ledger.add(path, call);
  }
}

/** From the calls in the same file, which is as far as can be seen without inferring the workspace. */
function typeFromCalls(db: Analysis, file: SourceFile, func: FunctionExpr, position: number): Type {
  const model = db.modelOf(file);
  const write = writeOf(func);
  const path = write && model.paths.ofWrite(write);
  const given: Type[] = [];
  for (const call of path ? model.ledger(callsByCallee).get(path).slice(0, MAX_CALL_SITES) : []) {
    const argument = call.args[call.callee.kind === "Member" && call.callee.isMethod ? position - 1 : position];
    given.push(argument ? db.typeOf(file, argument) : SOFT_NIL);
  }
  return receiversOf(db, joinOf(given)).length > 0 || given.length > 1 ? widen(joinOf(given)) : UNKNOWN;
}
