/**
 * The code that gives an optional field a value.
 *
 * A field is also marked optional so that a constructor may omit it: an option that has a default, or state that
 * the program sets up later. Only a field that nothing fills in is nil whenever its maker left it out.
 */

import { keyOf, lastingValue, type MemberKey, storedValue, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { detach } from "../../query/multimap.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, TableExpr, TableField } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { hasHardNil, mayBeNil } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { isMerge } from "../typed/merges.ts";
import { likelyWriters, storesByName } from "../typed/stores.ts";
import type { Access } from "./origins.ts";

/** Keys of a constructor that are compared with the members of a type. */
const MAX_KEYS = 12;

/** A place that gives a field a value of its own, where others pass on what they were given; or that clears it. */
interface Supply {
  readonly kind: "assigned" | "constructed" | "cleared";
  /** The id of the function that it is in. */
  readonly body: number;
  /** What the table is known as, with what that inherits from. */
  readonly owners: readonly Type[];
  /** The text of what an assignment stores into. */
  readonly table?: string;
  /** Of a table that is written as no type. */
  readonly keys: readonly MemberKey[];
}

/** For the field `name` of `table`. It reads other files, so ask it last. */
export function supplierOf(ctx: FileContext, table: Expr, name: string): "assigned" | "constructed" | undefined {
  const { db, file: here, model } = ctx;
  const owner = typeOf(db, here, table);
  const owners = withAncestors(db, owner).filter((each) => db.memberOf(each, name));
  const isLikeOwner = (keys: readonly MemberKey[]): boolean =>
    keys.filter((key) => owners.some((each) => db.memberOf(each, key))).length > Math.max(1, keys.length / 2);
  const body = model.scopes.bodyOf(table).id;
  const declaring = declarationsOfMember(db, owner, name).map(({ file }) => file);
  const found = new Set<Supply["kind"]>();
  for (const file of new Set([here, ...declaring, ...likelyWriters(db, here, name)])) {
    if (file.placement.origin !== "main" || (file !== here && isTestFile(file))) continue;
    for (const supply of suppliesIn(db, file, name)) {
      // Flow has seen what this function assigns to this very place.
      if (file === here && supply.body === body && supply.table === model.textOf(table)) continue;
      const mayBeOwner = (supply.kind === "assigned" && supply.owners.some(isWildcard)) || isLikeOwner(supply.keys);
      if (mayBeOwner || supply.owners.some((each) => owners.includes(each))) found.add(supply.kind);
    }
    if (found.has("assigned")) return "assigned";
  }
  return found.has("constructed") && !found.has("cleared") ? "constructed" : undefined;
}

function withAncestors(db: Analysis, type: Type): Type[] {
  return receiversOf(db, type).flatMap((each) => [each, ...ancestorsOf(db, each).filter((one) => !isWildcard(one))]);
}

/** A query, so that the other files need not be parsed again after each edit. */
const suppliesIn = defineQuery({
  name: "suppliesIn",
  compute(db: Analysis, file: SourceFile, name: string): readonly Supply[] {
    const model = db.modelOf(file);
    return model
      .ledger(storesByName)
      .get(name)
      .flatMap((write) => {
        const supply = write.kind === "TableField" ? construction(db, file, write) : assignment(db, file, write);
        return supply ? { ...supply, body: model.scopes.bodyOf(write).id } : [];
      });
  },
});

function assignment(db: Analysis, file: SourceFile, write: Access): Omit<Supply, "body"> | undefined {
  const value = storedValue(write);
  if (value && isPassedOn(db, file, value)) return undefined;
  const owners = withAncestors(db, typeOf(db, file, write.object));
  const keys = owners.some(({ kind }) => kind !== "object") ? [] : owners.flatMap((each) => db.keysOf(each));
  const table = detach(db.modelOf(file).textOf(write.object));
  const kind = value?.kind === "Nil" ? "cleared" : isFresh(db.modelOf(file), write.object) ? "constructed" : "assigned";
  return { kind, owners, table, keys: keys.slice(0, MAX_KEYS) };
}

/** An optional or unknown parameter, or an optional field of one. */
function isPassedOn(db: Analysis, file: SourceFile, value: Expr): boolean {
  const root = value.kind === "Member" ? value.object : value;
  if (root.kind !== "Name" || db.modelOf(file).scopes.variableOf(root)?.kind !== "parameter") return false;
  const type = typeOf(db, file, value);
  return hasHardNil(db, type) || (root === value && isWildcard(type));
}

/** Whether a name holds an instance that its function has just made, and is now filling in. */
function isFresh({ scopes, builtins }: FileModel, table: Expr): boolean {
  const variable = table.kind === "Name" ? scopes.variableOf(table) : undefined;
  const made = variable?.body === scopes.bodyOf(table) ? lastingValue(variable) : undefined;
  return made?.kind === "Call" && builtins.nameOf(made.callee) === "setmetatable";
}

function construction(db: Analysis, file: SourceFile, field: TableField): Omit<Supply, "body"> | undefined {
  const table = field.parent as TableExpr;
  if (!isOwnValue(db, file, field.value)) return undefined;
  const isOneOff = db.modelOf(file).scopes.bodyOf(table).kind === "Chunk" && !isKept(db, file, table);
  if (isOneOff) return undefined;
  const expected = expectedTable(db, file, table);
  const made = table.parent?.kind === "Call" ? table.parent : table;
  const owners = [expected ?? [], typeOf(db, file, made)].flat().flatMap((type) => withAncestors(db, type));
  const isNamed = owners.some(({ kind }) => kind === "class");
  const keys = isNamed ? [] : table.fields.slice(0, MAX_KEYS).flatMap((each) => keyOf(each) ?? []);
  return { kind: "constructed", owners, keys };
}

/** Defaults and instances are stored or returned. What a script passes once says nothing of other callers. */
function isKept(db: Analysis, file: SourceFile, table: TableExpr): boolean {
  let outer: Expr = table;
  for (let write = writeOf(outer); write?.kind === "TableField"; write = writeOf(outer))
    outer = write.parent as TableExpr;
  const call = outer.parent;
  if (call?.kind !== "Call") return true;
  return db.modelOf(file).builtins.nameOf(call.callee) === "setmetatable" || isMerge(db, { file, node: call });
}

function isOwnValue(db: Analysis, file: SourceFile, written: Expr): boolean {
  const whole = unwrap(written);
  const value = whole.kind === "Binary" && whole.operator === "or" ? whole.right : whole;
  const type = typeOf(db, file, value);
  return !mayBeNil(db, type) && (value.kind === "Call" || !receiversOf(db, type).some(isWildcard));
}
