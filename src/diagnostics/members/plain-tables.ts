/** Tables that the project makes once and names, such as modules, constants and state, and those nested in them. */

import { writeOf } from "../../index/assignments.ts";
import { GLOBAL_PATH, isShared, MODULE_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf, metatablesOf } from "../../infer/tables/objects.ts";
import type { Expr, TableExpr } from "../../syntax/ast.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import type { ObjectType } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isCalled } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { type Access, hasSource, isReadOutside, writersOf } from "./names.ts";
import { escapes, isHandedOver, isOpenedIn } from "./openness.ts";
import { mayBeAssigned, ownWritersOf } from "./writers.ts";

interface Plain {
  readonly file: SourceFile;
  readonly isGlobal: boolean;
  readonly isExported: boolean;
  /** It is a list of constants: its constructor has many, and nothing is assigned to it. */
  readonly isConstant: boolean;
}

/** Whether a read of a member that the table is not seen to get must give nil. */
export function plainTableLacks(
  ctx: FileContext,
  table: ObjectType,
  access: Access,
  name: string,
  isTested: boolean,
): boolean {
  const plain = isNamedDirectly(ctx, access.object) ? ctx.memo(plainOf, table) : undefined;
  if (!plain) return false;
  // Code that is not in the workspace may add to a global, and users may set a field that a module only consults.
  if (plain.isGlobal && !plain.isConstant && !isCalled(access)) return false;
  if (isTested) return !plain.isExported && !isReadOutside(ctx, name) && !hasSource(ctx, name);
  const writers = writersOf(ctx, name);
  if (writers.length === 0) return !hasSource(ctx, name);
  if (isTestFile(ctx.file) || (plain.isExported && plain.file === ctx.file && !isNeeded(access))) return false;
  const path = ctx.model.paths.of(access.object)!;
  return (
    !mayBeAssigned(ctx, table, name) &&
    !(
      plain.isExported &&
      writers.some((file) => file.placement.origin === "main" && isOpenedIn(ctx, file, plain.file, path))
    )
  );
}

/**
 * Whether a call looks for a function in a record that holds only data. Code that the record is handed to adds more
 * data, but hardly a function.
 */
export function isCallIntoData(ctx: FileContext, table: ObjectType, access: Access, name: string): boolean {
  const { db } = ctx;
  if (access.kind !== "Member" || access.isMethod || !isCalled(access) || isTestFile(ctx.file)) return false;
  const origin = originOf(db, table);
  if (origin?.node.kind !== "Table" || origin.file.placement.origin !== "main") return false;
  const { fields } = origin.node;
  if (fields.length < MIN_DATA_FIELDS || !fields.every(({ name, value }) => name && DATA.includes(value.kind)))
    return false;
  if (db.modelOf(origin.file).scopes.bodyOf(origin.node).kind !== "Chunk" || ancestorsOf(db, table).length > 0)
    return false;
  if (!isNamedDirectly(ctx, access.object) || isTestedFeature(ctx, `.${name}`)) return false;
  if (db.keysOf(table).some((key) => db.memberOf(table, key)?.type.kind === "closure")) return false;
  const writers = ownWritersOf(ctx, name) ?? [];
  // A name that the project has nowhere may be an option that users set.
  return writers.length > 0 && !mayBeAssigned(ctx, table, name);
}

/** Whether a value is a table of the project's that has no metatable, and that goes to no code which could give it one. */
export function lacksMetatable(ctx: FileContext, value: Expr, table: ObjectType): boolean {
  const { db } = ctx;
  const origin = originOf(db, table);
  if (origin?.node.kind !== "Table" || origin.file.placement.origin !== "main") return false;
  const keys = db.offerOf(origin.file).isDefinition ? [] : db.keysOf(table);
  if (keys.length === 0 || keys.some((key) => String(key).startsWith("__"))) return false;
  if (ancestorsOf(db, table).length > 0 || metatablesOf(db, table).length > 0 || !isInSight(ctx, table)) return false;
  return isNamedDirectly(ctx, value);
}

const MIN_DATA_FIELDS = 3;
const DATA: readonly Expr["kind"][] = ["Nil", "Boolean", "Number", "String", "Table"];

/** Whether the read fails on nil. */
export function isNeeded(access: Access): boolean {
  const { parent } = access;
  return isCalled(access) || ((parent?.kind === "Member" || parent?.kind === "Index") && parent.object === access);
}

/** A value that came through a call or a parameter may have been filled in on the way, or only inherit from the table. */
function isNamedDirectly({ model }: FileContext, expr: Expr): boolean {
  const path = model.paths.of(expr);
  if (path === undefined || path.includes("[]")) return false;
  let root = leftmostOf(expr);
  for (let steps = 0; root.kind === "Name" && steps < MAX_DEPTH; steps++) {
    const variable = model.scopes.variableOf(root);
    if (!variable) return true;
    const value = variable.kind === "local" && !variable.isReassigned ? model.paths.firstValueOf(variable) : undefined;
    if (!value || model.paths.of(value) === undefined) return false;
    root = leftmostOf(value);
  }
  return isShared(path) || model.tables.nodeAt(path.split(".")[0]!)?.kind === "Table";
}

/** Of aliases, and of tables in tables. */
const MAX_DEPTH = 8;

const MIN_CONSTANTS = 8;

function plainOf(ctx: FileContext, table: ObjectType): Plain | undefined {
  const { db } = ctx;
  const origin = originOf(db, table);
  if (origin?.node.kind !== "Table" || origin.file.placement.origin !== "main") return undefined;
  const { scopes, tables, paths } = db.modelOf(origin.file);
  if (scopes.bodyOf(origin.node).kind !== "Chunk" || db.keysOf(table).length === 0) return undefined;
  if (ancestorsOf(db, table).length > 0 || db.memberOf(table, "__index") || !isInSight(ctx, table)) return undefined;
  // A list is given names by the code that reads it.
  if (origin.node.fields.some(({ name, key }) => !name && !key)) return undefined;
  const listed = tables.fieldsOf(origin.node).size;
  const places = tables.addressesOf([paths.of(origin.node)!]);
  // So is a plugin or a scene by the loader, which requires it by a computed name.
  const isRequired = db.offerOf(origin.file).names.some(({ name }) => db.tables.requirers.get(name).length > 0);
  if (!isRequired && places.some((path) => path.startsWith(MODULE_PATH))) return undefined;
  return {
    file: origin.file,
    isGlobal: places.some((path) => path.startsWith(`${GLOBAL_PATH}.`)),
    isExported: places.some((path) => isShared(path) || path.startsWith(MODULE_PATH)),
    isConstant: listed >= MIN_CONSTANTS && db.keysOf(table).length === listed,
  };
}

/** Whether neither the table nor any that holds it goes to code that cannot be followed. */
export function isInSight(ctx: FileContext, innermost: ObjectType): boolean {
  const { db } = ctx;
  let table = innermost;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    if (!escapes(ctx, table)) return true;
    const origin = originOf(db, table);
    const outer = origin?.node.kind === "Table" && !isHandedOver(ctx, table) ? holderOf(origin.node) : undefined;
    const holder = outer && db.typeOf(origin!.file, outer);
    if (holder?.kind !== "object") return false;
    table = holder;
  }
  return false;
}

/** The table in which a constructor is stored under a name. */
function holderOf(table: TableExpr): Expr | undefined {
  const write = writeOf(table);
  if (write?.kind === "Member") return write.object;
  return write?.kind === "TableField" && write.name ? (write.parent as TableExpr) : undefined;
}
