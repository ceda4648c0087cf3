/** What code does to a table beyond writing its members: lending it to helpers, copying into it, giving it a parent. */
import { keyOf, storedValue } from "../../index/assignments.ts";
import { copiedBy } from "../../index/copies.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Path } from "../../index/paths.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { objectOf, packOf } from "../../types/make.ts";
import { STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { argumentsFrom, isMethodCall, passedValuesOf } from "../calls/arguments.ts";
import { functionOf } from "../declarations/signatures.ts";
import type { Address } from "../tables/addresses.ts";
import { holderOf, isTableType } from "../tables/objects.ts";
import type { Frame } from "./frames.ts";
import { parameterAt } from "./uses.ts";

export interface Effects {
  /** The parameters under which helpers write to it. */
  readonly addresses: Address[];
  /** The tables whose members it has too: its parents, and what is mixed into it. */
  readonly bases: Type[];
}

/** Of each kind of statement, for one path. */
const MAX_STATEMENTS = 16;

/** Adds what a frame does to the table at a path. `table` gives its type, for an `__index` function to be called with. */
export function collectEffects(frame: Frame, path: Path, table: () => Type, effects: Effects): void {
  const { model } = frame;
  const within = <Each extends Expr>(nodes: readonly Each[]): Each[] =>
    nodes.filter((node) => frame.contains(node)).slice(0, MAX_STATEMENTS);
  for (const write of within(model.tables.dynamicWritesAt(path))) {
    const source = copiedBy(model, write);
    if (source) effects.bases.push(...frame.tablesIn(source));
  }
  for (const { args } of within(model.tables.metatableCallsAt(path)))
    effects.bases.push(...fallbacksOf(frame, args[1]!, table));
  const isOwnMethod = (call: CallExpr): boolean =>
    call.callee.kind === "Member" &&
    model.paths.of(call.callee.object) === path &&
    model.tables.writesAt(path, call.callee.name.text).length > 0;
  for (const call of within(
    model
      .ledger(callsByArgument)
      .get(path)
      .filter((each) => !isOwnMethod(each)),
  ))
    lend(frame, call, path, table, effects);
}

function lend(frame: Frame, call: CallExpr, path: Path, table: () => Type, effects: Effects): void {
  const position = passedValuesOf(call).findIndex((value) => frame.model.paths.of(value) === path);
  for (const callee of receiversOf(frame.db, frame.typeOf(call.callee))) {
    const helper = frame.enter(callee, frame.argumentsOf(call));
    const parameter = helper && parameterAt(helper.func!, position + (isTableType(callee) ? 1 : 0));
    const lent = parameter && helper.model.paths.ofWrite(parameter);
    if (!helper || !lent) continue;
    // The `self` of a method has the path of its class, which holds the fields that the method sets.
    const receiver =
      parameter === parameterAt(helper.func!, 0) ? helper.model.paths.receiverOf(helper.func!) : undefined;
    if (!receiver) effects.addresses.push({ file: helper.file, path: lent, isInstance: true, isLent: true });
    else if (call.callee.kind === "Member" && !isMethodCall(call))
      effects.bases.push(...receiversOf(frame.db, frame.db.typeOf(helper.file, receiver)).filter(isTableType));
    collectEffects(helper, lent, table, effects);
  }
}

function callsByArgument({ paths, builtins }: FileModel, unit: Unit, ledger: Ledger<Path, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    // A method that is given nothing has nothing to mix in.
    if (call.args.length === 0 || builtins.nameOf(call.callee) === "setmetatable") continue;
    for (const path of new Set(passedValuesOf(call).map((value) => paths.of(value)))) if (path) ledger.add(path, call);
  }
}

/** The tables in which a metatable has absent members looked up. */
function fallbacksOf(frame: Frame, metatable: Expr, table: () => Type): Type[] {
  const { db, model } = frame;
  const path = model.paths.of(metatable);
  const values = (path ? model.tables.writesAt(path, "__index") : []).flatMap(
    (write) => (frame.contains(write) && storedValue(write)) || [],
  );
  const indexes = values.flatMap((value) => receiversOf(db, frame.typeOf(value)));
  const targets = values.length > 0 ? indexes : frame.tablesIn(metatable).flatMap((each) => indexOf(frame, each));
  return targets.flatMap((target) => {
    const func = target.kind === "closure" ? functionOf(db, target) : undefined;
    const lookup = func && frame.enterFunction(func, argumentsFrom(packOf([table(), STRING])));
    return lookup ? searchedBy(lookup) : isTableType(target) ? [target] : [];
  });
}

/** A class that has its `__index` from a helper or a parent is meant to be its own. */
function indexOf({ db }: Frame, metatable: Type): readonly Type[] {
  const own = isTableType(metatable) ? db.ownMember(metatable, "__index") : undefined;
  const isMade =
    metatable.kind !== "object" || holderOf(db, metatable) !== undefined || metatable.prototype !== undefined;
  if (!own) return isMade || db.memberOf(metatable, "__index") ? [metatable] : [];
  const isItself = (target: Type): boolean => metatable.kind === "object" && target === objectOf(metatable.origin);
  return receiversOf(db, own.type).map((target) => (isItself(target) ? metatable : target));
}

/** The tables that an `__index` function reads with its key. */
function searchedBy(lookup: Frame): Type[] {
  const { scopes, builtins } = lookup.model;
  const key = parameterAt(lookup.func!, 1);
  return ((key && scopes.variableOf(key)?.reads) || []).flatMap((read) => {
    const { parent } = read;
    if (parent?.kind === "Index" && parent.key === read && keyOf(parent) === undefined)
      return lookup.tablesIn(parent.object);
    const isRawget = parent?.kind === "Call" && parent.args[1] === read && builtins.nameOf(parent.callee) === "rawget";
    return isRawget ? lookup.tablesIn(parent.args[0]!) : [];
  });
}
