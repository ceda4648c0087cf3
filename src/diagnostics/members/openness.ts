/**
 * Whether every member of a table can be seen.
 *
 * Inference finds the members that are written under some name of a table. It misses those that are copied in by a
 * loop, inherited through a metatable that it cannot follow, or added by a function that the table is handed to.
 */

import { lastingValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isShared, MODULE_PATH, type Path, requirePath } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { classTagsOf } from "../../infer/declarations/classes.ts";
import { addressesOfTable, originOf, type TableType } from "../../infer/tables/addresses.ts";
import { namePlanOf } from "../../infer/tables/computed-names.ts";
import { factoryOf } from "../../infer/tables/constructors.ts";
import { ancestorsOf, hasUnknownAncestor, isTableType, metamethodOf } from "../../infer/tables/objects.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import { floodAround } from "../globals/flood.ts";
import type { FileContext } from "../rule.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { isSlipAmongUnseen } from "./slips.ts";

/** Standard functions that add no named member to what they are given, or none that inference misses. */
const HARMLESS_FUNCTIONS =
  /^(?:i?pairs|next|type|print|tostring|assert|select|unpack|raw\w+|[gs]etmetatable|(?:table|string|math)\.\w+)$/;

/** Whether the type, or one that it inherits from, gets members under names that only the running program knows. */
export function hasComputedMembers(db: Analysis, type: Type): boolean {
  if (isTableType(type) && hasExplainedIndex(db, type)) return takesDynamicKeys(db, type);
  if (hasUnknownAncestor(db, type) || metamethodOf(db, type, "__index")?.kind === "closure") return true;
  return [type, ...ancestorsOf(db, type)].filter(isTableType).some((table) => takesDynamicKeys(db, table));
}

/** Whether all that the table falls back to is an `__index` function whose names are known. */
function hasExplainedIndex(db: Analysis, table: TableType): boolean {
  return namePlanOf(db, table)?.isIndexExplained === true && ancestorsOf(db, table).length === 1;
}

/** `counts` leaves out some of the places where the table is named or made. */
export function takesDynamicKeys(
  db: Analysis,
  table: TableType,
  counts?: (model: FileModel, place: Node | undefined) => boolean,
): boolean {
  const plan = namePlanOf(db, table);
  if (plan?.lists.some(({ file, path }) => db.modelOf(file).ledger(escapingPaths).has(path))) return true;
  return addressesOfTable(db, table).some(({ file, path }) => {
    const tables = file && db.modelOf(file).tables;
    const node = tables?.nodeAt(path);
    if (file && counts?.(db.modelOf(file), node) === false) return false;
    const hasComputedKey = node?.kind === "Table" && node.fields.some(({ key }) => key && key.kind !== "String");
    return hasComputedKey || (tables !== undefined && !plan?.isComplete && tables.dynamicWritesAt(path).length > 0);
  });
}

/** Whether code that cannot be followed gets hold of the table, or made it. */
export function escapes(ctx: FileContext, type: TableType): boolean {
  const { db } = ctx;
  return [type, ...ancestorsOf(db, type)].filter(isTableType).some((table) => {
    if (factoryOf(db, table) || (table.kind === "object" && !isMadeInSight(db, table))) return true;
    return isHandedOver(ctx, table);
  });
}

/** Whether its own file, or this one, gives the table to a function or to a list. */
export function isHandedOver({ db, model: here }: FileContext, table: TableType): boolean {
  return addressesOfTable(db, table).some(({ file, path }) => {
    const models = [...(file ? [db.modelOf(file)] : []), ...(isShared(path) ? [here] : [])];
    return models.some((model) => model.ledger(escapingPaths).has(path));
  });
}

/** Whether a file hands over, fills by a loop or gives a metatable to the table at a shared path, or to a module. */
export function isOpenedIn({ db }: FileContext, file: SourceFile, module: SourceFile, path: Path): boolean {
  const model = db.modelOf(file);
  const paths = [...(isShared(path) ? [path] : []), ...db.offerOf(module).names.map(({ name }) => requirePath(name))];
  return paths.some(
    (each) =>
      model.ledger(escapingPaths).has(each) ||
      model.tables.dynamicWritesAt(each).length + model.tables.metatableCallsAt(each).length > 0,
  );
}

/** Whether this file hands a standard library to a function, as one does to add to it. */
export function isExtendedLibrary(ctx: FileContext, library: Expr): boolean {
  const { builtins, paths } = ctx.model;
  const isStandard = /^(?:table|string|math|os|io|coroutine|debug|utf8)$/.test(builtins.nameOf(library) ?? "");
  return isStandard && ctx.model.ledger(escapingPaths).has(paths.of(library) ?? "");
}

/** A host whose API is not loaded adds to the standard libraries too. Only a slip of a standard name is no addition. */
export function mayBeAddedByHost(ctx: FileContext, owner: Type, name: string): boolean {
  const { db } = ctx;
  const origin = owner.kind === "class" ? classTagsOf(db, owner.name)[0] : undefined;
  const isStandard = owner.kind === "string" || owner.kind === "literal" || origin?.file.placement.origin === "std";
  const isSlip = (): boolean => db.keysOf(owner).some((key) => isSlipAmongUnseen(name, String(key)));
  return isStandard && !isSlip() && floodAround(ctx) !== undefined;
}

/** A constructor that is given a name, or returned by its file, rather than being one value among many. */
function isMadeInSight(db: Analysis, table: ObjectType): boolean {
  const origin = originOf(db, table);
  if (origin?.node.kind !== "Table") return origin?.node.kind === "Chunk";
  const holder = origin.node.parent?.kind === "Call" ? origin.node.parent.parent : origin.node.parent;
  if (holder?.kind === "Assign") return holder.targets.every(({ kind }) => kind === "Name");
  return holder?.kind === "Local" || holder?.kind === "Return";
}

/** Whether the table is what some file returns, or a global: one that is written once and used everywhere. */
export function isModule(db: Analysis, table: TableType): boolean {
  const origin = table.kind === "object" ? originOf(db, table) : undefined;
  return addressesOfTable(db, table).some(({ file, path, isInstance }) => {
    if (!file || isInstance || (origin && db.modelOf(origin.file).scopes.bodyOf(origin.node).kind !== "Chunk"))
      return false;
    return db
      .modelOf(file)
      .tables.addressesOf([path])
      .some((each) => each === MODULE_PATH || /^G\.\w+$/.test(each));
  });
}

/** The paths of the tables that a file passes to a function, or stores under a key that is not constant. */
function escapingPaths({ paths, builtins, scopes }: FileModel, unit: Unit, ledger: Ledger<Path, Expr>): void {
  const escaping: Expr[] = [];
  for (const { callee, args } of unit.nodesOf("Call")) {
    const name = builtins.nameOf(callee) ?? "";
    for (const argument of args.slice(name === "table.insert" ? 1 : 0)) {
      if (name === "table.insert" || !HARMLESS_FUNCTIONS.test(name)) escaping.push(argument);
    }
  }
  for (const { name, value } of unit.nodesOf("TableField")) if (!name) escaping.push(value);
  for (const { targets, values } of unit.nodesOf("Assign")) {
    if (targets.some(({ kind }) => kind === "Index")) for (const value of values) escaping.push(value);
    // What is stored in `local target = isShared and M or {}` is filed under the path of neither table.
    for (const target of targets) {
      const owner = target.kind === "Index" && target.object.kind === "Name" && scopes.variableOf(target.object);
      const choice = owner && lastingValue(owner);
      if (choice && choice.kind === "Binary") escaping.push(...alternativesOf(choice));
    }
  }
  for (const expr of escaping) {
    const path = paths.of(expr);
    if (path !== undefined) ledger.add(path, expr);
  }
}
