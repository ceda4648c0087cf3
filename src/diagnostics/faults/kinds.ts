/** What `type` would say of a value, where that is certain and no metamethod can stand in. */

import { sourceOf, storedValue } from "../../index/assignments.ts";
import { declaredOperators } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { ancestorsOf, hasUnknownAncestor, metamethodOf, metatablesOf } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { dependsOnVersion } from "../facts/origins.ts";
import { originsOf } from "../misfits/origins.ts";
import type { FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { isRewrittenField } from "../typed/stores.ts";
import { demandOn, OPERATIONS, type Operation } from "./demands.ts";

const METAMETHODS: Readonly<Partial<Record<Operation, readonly string[]>>> = {
  join: ["__concat"],
  compute: ["__add", "__sub", "__mul", "__div", "__unm", "__mod", "__pow", "__idiv", "__band", "__bor"],
  order: ["__lt", "__le"],
};

/** The kind that all of a type's members but nil are of. */
export function kindOf({ db }: FileContext, type: Type): string | undefined {
  const [first, ...others] = receiversOf(db, type).map((each) => runtimeNameOf(db, each));
  return others.every((each) => each === first) ? first : undefined;
}

/** The kind of a value, if the operation is sure to refuse it. */
export function refusedKindOf(ctx: FileContext, value: Expr, operation: Operation): string | undefined {
  const kind = kindOf(ctx, typeOf(ctx.db, ctx.file, value));
  if (kind === undefined || !OPERATIONS[operation].refuses.includes(kind)) return undefined;
  const members = receiversOf(ctx.db, certainTypeOf(ctx, value));
  if (kindOf(ctx, certainTypeOf(ctx, value)) !== kind || isSeenInPart(ctx, value)) return undefined;
  return kind !== "table" || members.every((each) => lacksMetamethods(ctx, each, operation)) ? kind : undefined;
}

/** Copies and joins that are followed back from one value. */
const MAX_STEPS = 12;

/** Whether a value is, or was copied from, something of which inference may see only some of the kinds. */
export function isSeenInPart(ctx: FileContext, value: Expr): boolean {
  const { writes } = originsOf(ctx, value);
  const sources = [value, ...writes.flatMap((write) => sourceOf(write)?.expr ?? [])].flatMap(alternativesOf);
  return sources.length > MAX_STEPS || sources.some((source) => isPartlyKnown(ctx, source));
}

function isPartlyKnown(ctx: FileContext, value: Expr): boolean {
  const { db, file, model } = ctx;
  // After a predicate has looked at it, the code knows more than the type.
  const version = model.flow.versionAt(value);
  const guard = version?.kind === "narrowed" && version.test.kind === "guard" ? version.test.call : undefined;
  if (guard && model.builtins.nameOf(guard.callee) !== "pcall") return true;
  if (value.kind === "Name") {
    // The elements of an inferred table are of one type, whatever their keys.
    const variable = model.scopes.variableOf(value);
    const holder = variable?.binding.parent;
    return holder?.kind === "GenericFor"
      ? holder.bindings[0] !== variable!.binding
      : !variable && isPlaceholder(ctx, value);
  }
  if (value.kind === "Call") return dependsOnVersion(ctx, value);
  if (value.kind !== "Member" && value.kind !== "Index") return false;
  const owners = receiversOf(db, typeOf(db, file, value.object));
  if (value.kind === "Index") return owners.some(({ kind }) => kind === "object");
  const name = value.name.text;
  return owners.some((owner) => {
    const member = db.memberOf(owner, name);
    // A library cannot say that the kind of a field depends on the event or the options.
    if (member?.source !== "inferred")
      return !member || declarationsOfMember(db, owner, name)[0]?.file.placement.origin === "library";
    // A table of methods that is no `__index` may be one of getters.
    const mayBeGetter =
      member.type.kind === "closure" && model.textOf(value.object) === "self" && !db.memberOf(owner, "__index");
    const keepsPlace = isPlaceholder(ctx, value) && declarationsOfMember(db, owner, name).some(storesFalse);
    // `__newindex` may store something else than it is given.
    if (metamethodOf(db, owner, "__newindex")) return true;
    return mayBeGetter || keepsPlace || isRewrittenField(ctx, value);
  });
}

function storesFalse({ node }: Located): boolean {
  const value = node.kind === "Member" || node.kind === "TableField" ? storedValue(node) : undefined;
  return !value || (value.kind === "Boolean" && !value.value);
}

/** `false` in a field or a global often only keeps the place of a value that is stored where inference does not look. */
function isPlaceholder(ctx: FileContext, value: Expr): boolean {
  return (
    kindOf(ctx, typeOf(ctx.db, ctx.file, value)) === "boolean" && ctx.model.flow.versionAt(value)?.kind !== "assigned"
  );
}

/** Whether the project gives any table a metamethod for the operation. */
function isOverloadedSomewhere({ db }: FileContext, operation: Operation): boolean {
  return (METAMETHODS[operation] ?? []).some((name) =>
    db.tables.nameWriters.get(name).some(({ placement }) => placement.origin === "main"),
  );
}

function lacksMetamethods(ctx: FileContext, table: Type, operation: Operation): boolean {
  const { db } = ctx;
  const isDefinedSomewhere = isOverloadedSomewhere(ctx, operation);
  if (table.kind === "array" || table.kind === "map" || table.kind === "tuple") return true;
  // A class may describe a value of the host's, whose operators no one has declared. Hardly any has `..`.
  if (table.kind === "class") {
    const mayJoin = lineageOf(db, table).some(
      (each) => each.kind === "class" && declaredOperators(db, each, "concat").length > 0,
    );
    const isRecord =
      db.keysOf(table).length > 0 && !hasUnknownAncestor(db, table) && !metamethodOf(db, table, "__concat");
    return operation === "join" && isRecord && !mayJoin && !isDefinedSomewhere;
  }
  if (table.kind !== "object") return table.kind !== "intersection" && !isDefinedSomewhere;
  if (originOf(db, table)?.node.kind !== "Table") return false;
  // The table of a class stands for its instances, which have it as their metatable.
  const isBare =
    metatablesOf(db, table).length === 0 && ancestorsOf(db, table).length === 0 && !db.memberOf(table, "__index");
  return isBare || (!isDefinedSomewhere && ancestorsOf(db, table).every(({ kind }) => kind === "object"));
}

/**
 * Whether the other operand may have a metamethod that takes this one. `kind` is what this one is: parser libraries
 * compute with anything, but nothing is made to take a nil.
 */
export function mayBeOverloaded(ctx: FileContext, value: Expr, kind: string): boolean {
  const demand = demandOn(ctx.model, value);
  if (demand?.user.kind !== "Binary") return false;
  const { left, right, operator } = demand.user;
  const other = kindOf(ctx, typeOf(ctx.db, ctx.file, value.start < right.start ? right : left));
  // Strings get `%` from a metatable that a project may extend.
  if (operator === "%" && [kind, other].includes("string")) return ctx.db.tables.nameWriters.get("__mod").length > 0;
  if (other === "table" || other === "userdata")
    return !refusedKindOf(ctx, value.start < right.start ? right : left, demand.operation);
  if (kind === "nil") return false;
  return (
    other === undefined &&
    (demand.operation === "compute" || (kind === "table" && isOverloadedSomewhere(ctx, demand.operation)))
  );
}
