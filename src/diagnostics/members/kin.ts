/** Tells that a method belongs to another object than `self`, even where a call made the classes. */

import { storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf, holderOf } from "../../infer/tables/objects.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { writersOf } from "./names.ts";
import { isHandedOver, takesDynamicKeys } from "./openness.ts";
import { ownWritersOf } from "./writers.ts";

/** More than any real line of descent. */
const MAX_KIN = 32;

/** Whether every definition of a method is on a table that is neither above nor below this one, nor mixed into any. */
export function isMethodOfStranger(ctx: FileContext, table: ObjectType, name: string): boolean {
  const { db } = ctx;
  // A table that inherits from nothing in sight, and is no class itself, is often completed by whatever loads it.
  if (!holderOf(db, table) && ancestorsOf(db, table).length === 0 && !db.ownMember(table, "__index")) return false;
  const files = writersOf(ctx, name);
  if (files.length === 0 || files.some(({ placement }) => placement.origin !== "main")) return false;
  // A constructor that is written as an argument goes to the call that makes the class, and no further.
  const mayBeCompleted = (each: ObjectType): boolean =>
    originOf(db, each)?.node.parent?.kind !== "Call" && isHandedOver(ctx, each);
  const mayBeFilled = (each: ObjectType): boolean => takesDynamicKeys(db, each, isOutsideFactory);
  const kin = kinOf(db, table);
  if (!kin || kin.some((each) => db.memberOf(each, name) || mayBeFilled(each) || mayBeCompleted(each))) return false;
  const isStranger = (owner: Type): boolean =>
    owner.kind === "object" &&
    !kin.includes(owner) &&
    kinOf(db, owner)?.includes(table) === false &&
    !isHandedOver(ctx, owner);
  const writers = ownWritersOf(ctx, name) ?? [];
  return (
    writers.length > 0 &&
    writers.every(({ owners, definesFunction }) => definesFunction && owners.length > 0 && owners.every(isStranger))
  );
}

/** The method that makes a class copies into it from its bases, which are among its kin. */
function isOutsideFactory({ scopes }: FileModel, table: Node | undefined): boolean {
  const body = table && scopes.bodyOf(table);
  return body?.kind !== "Function" || !body.self;
}

/** A table, those that it falls back to, and those that the calls which made them were given. Undefined if one is unknown. */
function kinOf(db: Analysis, table: ObjectType): ObjectType[] | undefined {
  const kin = new Set([table]);
  for (const each of kin) {
    const origin = originOf(db, each);
    if (origin?.file.placement.origin !== "main" || kin.size > MAX_KIN) return undefined;
    const holder = holderOf(db, each);
    const made = holder && storedValue(holder.node);
    const bases = made && basesIn(unwrap(made));
    if (holder && !bases) return undefined;
    const given = (bases ?? []).map((base) => db.typeOf(origin.file, base));
    // What the making call returns is unknown as a rule, and is accounted for by what it was given.
    const ancestors = ancestorsOf(db, each).filter(({ kind }) => !holder || kind === "object");
    for (const type of [...given, ...ancestors]) {
      const types = receiversOf(db, type);
      if (types.length === 0) return undefined;
      for (const base of types) {
        if (base.kind !== "object") return undefined;
        kin.add(base);
      }
    }
  }
  return [...kin];
}

/** The tables in `Base:extend(...)`. A plain function could take its members from anywhere. */
function basesIn(call: Expr): Expr[] | undefined {
  if (call.kind !== "Call" || call.callee.kind !== "Member" || !call.callee.isMethod) return undefined;
  return [call.callee.object, ...call.args.filter(({ kind }) => kind !== "String")];
}
