/** Reasons to trust an optional field, which no annotation can state. */

import { keyOf, storedValue, type Write, writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { allWritesOf } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { ancestorsOf, isTableType } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { BOOLEAN } from "../../types/primitives.ts";
import { calleesOf } from "../misfits/argument-uses.ts";
import { isFromLibrary } from "../misfits/reuse.ts";
import type { FileContext } from "../rule.ts";
import { isMerge } from "../typed/merges.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { isClassTable } from "../typed/requirements.ts";
import { type Condition, conditionsBefore, isRepetition } from "./conditions.ts";
import { originalOf, reasonForLookup } from "./lookups.ts";
import type { Access } from "./origins.ts";
import type { Reason } from "./reasons.ts";
import { supplierOf } from "./suppliers.ts";

/** Links of `a.b.c` that are searched for the table which was merged or constructed. */
const MAX_OWNERS = 4;
const MAX_CALLERS = 8;
const MIN_OPTIONAL_FIELDS = 5;
const MAX_COUNTED_MEMBERS = 64;

/** `use` is where the value is needed, which may be a later read of a copy. */
export function reasonForField(ctx: FileContext, field: Access, use: Expr): Reason | undefined {
  const key = keyOf(field);
  if (isVouchedFor(ctx, field.object, use)) return "tag";
  const inLookup = reasonForLookup(ctx, field);
  if (inLookup) return inLookup;
  if (key === undefined) return picksListedField(ctx, field) ? "computedKey" : undefined;
  if (isTestedByCallers(ctx, field)) return "testedByCallers";
  if (isMerged(ctx, field)) return "merged";
  if (isFoundMissing(ctx, field)) return undefined;
  if (isPartOfLibrary(ctx, field)) return describesHostsChoice(ctx, field.object) ? undefined : "libraryPart";
  const constructed = constructedValue(ctx, field, MAX_OWNERS);
  if (constructed && !hasHardNil(ctx.db, typeOf(ctx.db, ctx.file, constructed))) return "constructed";
  const supplier = supplierOf(ctx, field.object, String(key));
  if (supplier === "assigned") return "assigned";
  // What other constructors give says nothing of one in sight. That of a class stands for all its instances.
  const owner = constructedValue(ctx, field.object, MAX_OWNERS);
  const isLeftOut = owner?.kind === "Table" && owner.fields.length > 0 && !isClassTable(owner);
  if (isLeftOut) return undefined;
  if (supplier || isMostlyOptional(ctx, field)) return supplier ?? "mostlyOptional";
  return isStoredAfar(ctx, field, String(key)) ? "storedAfar" : undefined;
}

/** Whether shipped code other than this file and the declaring one stores under the name, into tables that may get here. */
function isStoredAfar(ctx: FileContext, { object }: Access, name: string): boolean {
  const { db, file } = ctx;
  const [declared] = declarationsOfMember(db, typeOf(db, file, object), name);
  const isOther = (writer: SourceFile): boolean =>
    writer !== file && writer !== declared?.file && writer.placement.origin === "main" && !isTestFile(writer);
  return db.tables.nameWriters.get(name).some(isOther);
}

/** Whether flow knows more of the field here than its declaration says, and that it may still be nil. */
function isFoundMissing({ model }: FileContext, field: Access): boolean {
  const version = model.flow.versionAt(field);
  return version?.kind === "narrowed" && version.test.kind === "truthy" && version.field === undefined;
}

/** A class is often a union in all but name, and a tag, a flag or a predicate tells which fields a value has. */
export function isVouchedFor(ctx: FileContext, object: Expr, use: Expr): boolean {
  const { db, file, model } = ctx;
  const isSibling = (expr: Expr): boolean => expr.kind === "Member" && isRepetition(ctx, expr.object, object);
  const asksOwner = (expr: Expr): boolean =>
    expr.kind === "Call" &&
    model.builtins.nameOf(expr.callee) !== "type" &&
    passedValuesOf(expr).some((each) => isRepetition(ctx, each, object));
  const isTag = (expr: Expr): boolean => isSibling(originalOf(ctx, expr)) || asksOwner(originalOf(ctx, expr));
  return conditionsBefore(ctx, use).some((condition) => {
    const expr = originalOf(ctx, condition.expr);
    if (expr.kind === "Binary") return ["==", "~="].includes(expr.operator) && (isTag(expr.left) || isTag(expr.right));
    if (!isSibling(expr)) return asksOwner(expr);
    return receiversOf(db, typeOf(db, file, expr)).every((type) => type === BOOLEAN);
  });
}

/** Whether the table is a parameter of a local function, and each call follows a test of that field, or of its tag. */
function isTestedByCallers(ctx: FileContext, field: Access): boolean {
  const { scopes } = ctx.model;
  const parameter = field.object.kind === "Name" ? scopes.variableOf(field.object) : undefined;
  const func = parameter?.kind === "parameter" && !parameter.isReassigned ? parameter.body : undefined;
  const write = func?.kind === "Function" ? writeOf(func) : undefined;
  if (func?.kind !== "Function" || write?.kind !== "Binding") return false;
  const position = func.parameters.indexOf(parameter!.binding);
  const isGuarded = (callee: Expr): boolean => {
    const call = callee.parent;
    const given = call?.kind === "Call" && call.callee === callee ? call.args[position] : undefined;
    if (!given) return false;
    const testsField = ({ expr, holds }: Condition): boolean =>
      holds === true && expr.kind === "Member" && keyOf(expr) === keyOf(field) && isRepetition(ctx, expr.object, given);
    return conditionsBefore(ctx, callee).some(testsField) || isVouchedFor(ctx, given, callee);
  };
  const callees = scopes.variableOf(write)?.reads ?? [];
  return callees.length > 0 && callees.length <= MAX_CALLERS && callees.every(isGuarded);
}

/** Such a type describes all the stages or kinds of a record at once, and says little of any one field. */
function isMostlyOptional({ db, file }: FileContext, { object }: Access): boolean {
  return receiversOf(db, typeOf(db, file, object)).some((owner) => {
    const members = db
      .keysOf(owner)
      .slice(0, MAX_COUNTED_MEMBERS)
      .flatMap((key) => db.memberOf(owner, key) ?? []);
    const fields = members.filter(({ source }) => source === "field");
    const optional = fields.filter(({ type }) => hasHardNil(db, type));
    return optional.length >= Math.max(MIN_OPTIONAL_FIELDS, fields.length / 2);
  });
}

/** `box[side]` has the nil of any field of `box`, though the key may name only some of them. */
function picksListedField({ db, file }: FileContext, { object }: Access): boolean {
  return receiversOf(db, typeOf(db, file, object)).every((owner) => db.keysOf(owner).length > 0);
}

/** A library often has one type for what it takes and what it gives, and cannot say which argument decides a part. */
function isPartOfLibrary(ctx: FileContext, field: Access): boolean {
  const { db, file } = ctx;
  const [declared] = declarationsOfMember(db, typeOf(db, file, field.object), keyOf(field)!);
  return declared ? declared.file.placement.origin !== "main" : isFromLibrary(ctx, field.object);
}

/** `describe(current())`: no argument asks for a part, and the code has had no say in what kind of thing is described. */
export function describesHostsChoice(ctx: FileContext, owner: Expr): boolean {
  const isLibraryCall = (expr: Expr, count: number): expr is CallExpr =>
    expr.kind === "Call" &&
    passedValuesOf(expr).length === count &&
    calleesOf(ctx.db, { file: ctx.file, node: expr }).some(({ file }) => file.placement.origin !== "main");
  const subject = isLibraryCall(owner, 1) ? owner.args[0] : undefined;
  return subject !== undefined && alternativesOf(originalOf(ctx, subject)).some((each) => isLibraryCall(each, 0));
}

function isMerged(ctx: FileContext, field: Access): boolean {
  let owner = field.object;
  for (let count = 0; count < MAX_OWNERS; count++) {
    if (writesOf(ctx, owner).some((write) => storesMerge(ctx, write))) return true;
    if (owner.kind !== "Member") break;
    owner = owner.object;
  }
  return false;
}

/** What a constructor of this file gives a place, whatever its declared type allows. */
function constructedValue(ctx: FileContext, expr: Expr, depth: number): Expr | undefined {
  const { paths, tables } = ctx.model;
  const path = paths.of(expr);
  const named = path === undefined ? undefined : tables.nodeAt(path);
  if (named?.kind === "Table") return named;
  const owner = expr.kind === "Member" && depth > 0 ? constructedValue(ctx, expr.object, depth - 1) : undefined;
  const field = expr.kind === "Member" && owner?.kind === "Table" && tables.fieldsOf(owner).get(expr.name.text)?.[0];
  return field ? storedValue(field) : undefined;
}

/** The assignments to a local so far, or those that a class makes to one of its fields. */
function writesOf({ db, file, model }: FileContext, place: Expr): Located<Write>[] {
  if (place.kind === "Member")
    return receiversOf(db, typeOf(db, file, place.object))
      .flatMap((each) => [each, ...ancestorsOf(db, each)])
      .filter(isTableType)
      .flatMap((owner) => allWritesOf(db, owner, place.name.text));
  const variable = place.kind === "Name" ? model.scopes.variableOf(place) : undefined;
  const writes = variable ? [variable.binding, ...variable.writes] : [];
  return writes.filter(({ start }) => start < place.start).map((node) => ({ file, node }));
}

function storesMerge({ db }: FileContext, { file, node }: Located<Write>): boolean {
  const stored = storedValue(node);
  const call = stored && unwrap(stored);
  return call?.kind === "Call" && isMerge(db, { file, node: call });
}
