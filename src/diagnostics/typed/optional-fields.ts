/**
 * Optional fields that are not nil where they are used, for a reason that no annotation can state.
 *
 * A field is also marked optional so that a constructor may omit it: an option that has a default, or state that
 * the program sets up later. Only a field that nothing fills in is nil whenever its maker left it out.
 */

import { storedValue, type Write } from "../../index/assignments.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { allWritesOf } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { ancestorsOf, isTableType } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr, MemberExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Mismatch } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { isMerge } from "./merges.ts";
import { isStored, type Store, storeOf } from "./stores.ts";

/** Links of `a.b.c` that are searched for the table which was merged. */
const MAX_OWNERS = 4;

export function isFilledElsewhere(ctx: FileContext, expr: Expr): boolean {
  if (expr.kind !== "Member") return isCopyOfMerged(ctx, expr);
  return isSetInSight(ctx, expr) || isOptionOfLibrary(ctx, expr) || isSetByOthers(ctx, expr) || isMerged(ctx, expr);
}

/** Whether a table fails to fit only by an optional field that was given a value before the table was passed on. */
export function isFilledBefore({ model }: FileContext, table: Expr, { source, path }: Mismatch): boolean {
  if (table.kind !== "Name" || source !== NIL || path.length !== 1) return false;
  const fills = ({ parent: field }: Node): boolean =>
    field?.kind === "Member" &&
    field.name.text === path[0] &&
    field.end < table.start &&
    (storedValue(field)?.kind ?? "Nil") !== "Nil";
  return model.scopes.variableOf(table)?.hasRead(fills) === true;
}

/** A local that can be nil only by the field of a merged table that it starts from. */
function isCopyOfMerged(ctx: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? ctx.model.scopes.variableOf(expr) : undefined;
  const field = variable && storedValue(variable.binding);
  if (!variable || field?.kind !== "Member" || !isMerged(ctx, field)) return false;
  return variable.writes.every((write) => !hasHardNil(ctx.db, ctx.db.storedType(ctx.file, write)));
}

function isMerged(ctx: FileContext, field: MemberExpr): boolean {
  let owner = field.object;
  for (let count = 0; count < MAX_OWNERS; count++) {
    if (writesOf(ctx, owner).some((write) => storesMerge(ctx, write))) return true;
    if (owner.kind !== "Member") break;
    owner = owner.object;
  }
  return false;
}

/** Whether the flow graph knows the field's value here. The reasons above to trust the field then do not apply. */
function isKnownHere({ model }: FileContext, field: MemberExpr): boolean {
  const version = model.flow.versionAt(field);
  return version?.kind === "assigned" || (version?.kind === "narrowed" && version.test.kind === "truthy");
}

/** The table is a constructor of this file, which has the field whatever its declared type allows. */
function isSetInSight(ctx: FileContext, field: MemberExpr): boolean {
  const value = isKnownHere(ctx, field) ? undefined : constructedValue(ctx, field, MAX_OWNERS);
  return value !== undefined && !hasHardNil(ctx.db, typeOf(ctx.db, ctx.file, value));
}

function constructedValue(ctx: FileContext, expr: Expr, depth: number): Expr | undefined {
  const { paths, tables } = ctx.model;
  const path = paths.of(expr);
  const named = path === undefined ? undefined : tables.nodeAt(path);
  if (named?.kind === "Table") return named;
  const owner = expr.kind === "Member" && depth > 0 ? constructedValue(ctx, expr.object, depth - 1) : undefined;
  const field = expr.kind === "Member" && owner?.kind === "Table" && tables.fieldsOf(owner).get(expr.name.text)?.[0];
  return field ? storedValue(field) : undefined;
}

/** A library often has one class for what it takes and for what it gives, and gives more than it asks for. */
function isOptionOfLibrary(ctx: FileContext, field: MemberExpr): boolean {
  const { db, file } = ctx;
  const [declared] = declarationsOfMember(db, typeOf(db, file, field.object), field.name.text);
  const isOption = declared?.node.kind === "FieldTag" && declared.node.isOptional;
  return isOption && declared.file.placement.origin === "library" && !isKnownHere(ctx, field);
}

/** Another function gives the field its value, and which of the two runs first cannot be seen. */
function isSetByOthers(ctx: FileContext, field: MemberExpr): boolean {
  const { db, model } = ctx;
  if (isKnownHere(ctx, field)) return false;
  const body = model.scopes.bodyOf(field).id;
  const counts = (store: Store): boolean => store.fills && (store.file !== ctx.file || store.body !== body);
  return (
    writesOf(ctx, field).some(({ file, node }) => counts(storeOf(db.modelOf(file), file, node))) ||
    ownersOf(ctx, field).some((owner) => owner.kind === "class" && isStored(ctx, owner, field.name.text, counts))
  );
}

function ownersOf({ db, file }: FileContext, field: MemberExpr): Type[] {
  return receiversOf(db, typeOf(db, file, field.object)).flatMap((each) => [each, ...ancestorsOf(db, each)]);
}

/** The assignments to a local so far, or those that a class makes to one of its fields. */
function writesOf(ctx: FileContext, place: Expr): Located<Write>[] {
  const { db, file, model } = ctx;
  if (place.kind === "Member")
    return ownersOf(ctx, place)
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
