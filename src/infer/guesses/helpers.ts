/** What unannotated helpers make of tables: mixins, classes and instances. Helpers are known by what they do. */
import { storedValue } from "../../index/assignments.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { objectOf, packOf, shapeOf } from "../../types/make.ts";
import { mapValues, valueAt } from "../../types/packs.ts";
import { NEVER } from "../../types/primitives.ts";
import type { ObjectType, ShapeField, Type } from "../../types/type.ts";
import { joinOf, mapUnion, membersOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import type { Invocation } from "../calls/invocation.ts";
import { declaredResults } from "../declarations/signatures.ts";
import { rankOfType, replacing } from "../queries.ts";
import { addressesOfTable, areSameAddresses, definingWritesOf, type TableType } from "../tables/addresses.ts";
import { ancestorsOf, isMadeInFunction, isTableType } from "../tables/objects.ts";
import { collectEffects, type Effects } from "./effects.ts";
import { Frame, MAX_BASE_DEPTH } from "./frames.ts";
import { certainly, isVague, knownPartsOf } from "./layers.ts";
import { isPresumedClass, presumedBasesOf } from "./unseen.ts";

const NO_EFFECTS: Effects = { addresses: [], bases: [] };

/** What the file that makes a table has done to it. It rests on certain types, so all layers share it. */
export function effectsOnTable(db: Analysis, type: TableType): Effects {
  return certainly(db, () => effectsAtSite(db, type.kind === "object" ? objectOf(type.origin) : type, undefined));
}

const effectsAtSite = defineQuery({
  name: "effectsAtSite",
  compute(db: Analysis, type: TableType): Effects {
    const effects: Effects = { addresses: [], bases: [] };
    for (const { file, path, isInstance } of addressesOfTable(db, type)) {
      if (!file || db.offerOf(file).isDefinition) continue;
      const own = isInstance ? { ...effects, bases: [] } : effects;
      collectEffects(Frame.outside(db, file, finish), path, () => type, own);
    }
    if (type.kind === "object") effects.bases.push(...presumedBasesOf(db, type));
    return { addresses: effects.addresses, bases: [...new Set(effects.bases)].filter((base) => base !== type) };
  },
  equals: (left, right) => areSameAddresses(left.addresses, right.addresses) && haveSameItems(left.bases, right.bases),
  cycle: replacing(NO_EFFECTS),
  rank: rankOfType,
});

/** What one call gives, if that depends on its arguments. */
export function guessedResults(db: Analysis, callee: Type, invocation: Invocation): Type | undefined {
  const { args, file } = invocation;
  const frame = file && Frame.outside(db, file, finish).enter(callee, args);
  if (!frame) return isPresumedClass(db, callee) || isCalledAsRoot(db, callee) ? packOf([callee]) : undefined;
  const receiver = isTableType(callee) ? callee : invocation.owner();
  const declared = declaredResults(db, frame.file, frame.func!);
  if (declared && !standsForSubclass(db, valueAt(declared, 0), receiver)) return undefined;
  const results =
    frame.results() ??
    (isTableType(callee) || declared ? undefined : callee.kind === "closure" ? sameForAll(db, callee) : undefined);
  if (!results || valueAt(results, 0) === NEVER) return undefined;
  const made = mapValues(results, (value) => mapUnion(value, (each) => relativeTo(db, each, receiver)));
  if (!isTableType(callee) && !declared) return made;
  // A convention or an annotation has a say in these, and gives way only to a table that derives from the receiver.
  const heirs = knownPartsOf(db, valueAt(made, 0)).filter(
    (each) => each.kind === "object" && (!declared || ancestorsOf(db, each).includes(receiver)),
  );
  const isCustomary = isTableType(callee) && db.factoryOf(callee) !== undefined;
  if (heirs.length === 0 || (isCustomary && receiversOf(db, valueAt(made, 0)).some(isVague))) return undefined;
  return made;
}

/** The results of a function that a class helper makes for each class, and which name that class as an upvalue. */
function sameForAll(db: Analysis, closure: Type & { kind: "closure" }): Type | undefined {
  const results = db.inferredResults(closure);
  return !results.isGeneric && membersOf(valueAt(results, 0)).some(({ kind }) => kind === "object")
    ? results
    : undefined;
}

/** `---@return Root` on a method that subclasses of `Root` inherit. */
function standsForSubclass(db: Analysis, declared: Type, receiver: Type): boolean {
  return declared.kind === "class" && isTableType(receiver) && ancestorsOf(db, receiver).includes(declared);
}

/** `---@overload fun(): Root` on a class, which its unannotated subclasses inherit. */
function isCalledAsRoot(db: Analysis, callee: Type): boolean {
  const [signature] = callee.kind === "object" ? db.signaturesOf(callee) : [];
  return signature?.results.kind === "pack" && standsForSubclass(db, valueAt(signature.results, 0), callee);
}

/** Whether what is certain to be of a class in the code may, by a guess, be of a subclass. */
export function mayBeOfSubclass(db: Analysis, type: Type): boolean {
  return isTableType(type) && definingWritesOf(db, type, "__index").some(({ file }) => !db.offerOf(file).isDefinition);
}

/** An instance of the table that a helper makes for each class is one of the class that it was asked of. */
function relativeTo(db: Analysis, value: Type, receiver: Type): Type {
  if (value.kind !== "object" || !isTableType(receiver)) return value;
  const isMadeForReceiver = (parent: Type): boolean =>
    parent !== receiver &&
    isMadeInFunction(db, parent) &&
    ancestorsOf(db, receiver).some(
      (each) => each.kind === "object" && objectOf(each.origin) === objectOf(parent.origin),
    );
  const given = membersOf(value.prototype ?? NEVER);
  if (given.includes(receiver) || !db.parentsOf(value).some(isMadeForReceiver)) return value;
  return objectOf(value.origin, joinOf([receiver, ...given.filter((each) => !isMadeForReceiver(each))]));
}

/** A table with the bases that a frame gives it. */
function finish(frame: Frame, table: Expr, typeOfTable: () => Type): Type | undefined {
  const { db, model } = frame;
  const path = model.paths.of(table);
  if (!path) return undefined;
  const effects: Effects = { addresses: [], bases: [] };
  collectEffects(frame, path, typeOfTable, effects);
  const bases = [...new Set(effects.bases)].filter(({ depth }) => depth < MAX_BASE_DEPTH);
  const isRelated = bases.length > 0 || model.tables.metatableCallsAt(path).some((call) => frame.contains(call));
  if (!isRelated) return undefined;
  return mapUnion(typeOfTable(), (each) => {
    if (each.kind !== "object") return isVague(each) && bases.length > 0 ? joinOf(bases) : each;
    // What is made from a table of its own kind has that one's bases, so that a chain of them does not grow.
    const isAlike = (base: Type): base is ObjectType =>
      base.kind === "object" && objectOf(base.origin) === objectOf(each.origin);
    const others = bases
      .flatMap((base) => (isAlike(base) ? membersOf(base.prototype ?? NEVER) : [base]))
      .filter((base) => base !== each);
    const own = certainly(db, () => db.parentsOf(each));
    // An instance of a class that is named outright is the same at each call.
    if (others.every((base) => own.includes(base)) && others.length > 0) return each;
    return objectOf(
      each.origin,
      joinOf([linksTo(frame, path, others), ...others, ...membersOf(each.prototype ?? NEVER)]),
    );
  });
}

/** The fields in which a class keeps its parent, as `super`. */
function linksTo(frame: Frame, path: string, bases: readonly Type[]): Type {
  const { tables } = frame.model;
  const fields = [...new Set(tables.keysAt(path))].flatMap((key): ShapeField[] => {
    const write = key === "__index" ? undefined : tables.writesAt(path, key).find((each) => frame.contains(each));
    const value = write && storedValue(write);
    const [type, ...others] = value?.kind === "Name" ? frame.tablesIn(value) : [];
    return type && others.length === 0 && bases.includes(type) ? [{ key, type, isReadonly: false }] : [];
  });
  return fields.length > 0 ? shapeOf(fields) : NEVER;
}
