/** Inheritance as Lua does it: metatables, `__index`, and classes that some function makes. */

import { describedWrite, type Write } from "../../index/assignments.ts";
import { commentOf } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { objectOf } from "../../types/make.ts";
import { isGradual, NEVER, TABLE, UNKNOWN } from "../../types/primitives.ts";
import type { ClassType, ObjectType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { classTagsOf } from "../declarations/classes.ts";
import type { Located } from "../declarations/type-names.ts";
import { listQuery, OPTIONAL_TYPE_CYCLE } from "../queries.ts";
import { addressesOfTable, originOf, type TableType } from "./addresses.ts";

export function isTableType(type: Type): type is TableType {
  return type.kind === "class" || type.kind === "object";
}

/** What `setmetatable` gives the table itself, wherever in its file that is called. */
export const metatablesOf = listQuery("metatablesOf", (db, type: TableType): readonly Type[] => {
  const metatables = addressesOfTable(db, type).flatMap(({ file, path, isInstance }) => {
    const calls = file && !isInstance ? db.modelOf(file).tables.metatableCallsAt(path) : [];
    return calls.flatMap(({ args }) => receiversOf(db, db.typeOf(file!, args[1]!)));
  });
  return [...new Set(metatables)];
});

/** What a metatable makes lookups fall back to; `unknown` if a function decides. */
export function indexTargetsOf(db: Analysis, metatable: Type): readonly Type[] {
  if (!isTableType(metatable)) return [UNKNOWN];
  const index = db.ownMember(metatable, "__index");
  // A class that is declared, or made by a library, sets its `__index` out of sight.
  if (!index) return metatable.kind === "class" || holderOf(db, metatable) ? [metatable] : [];
  const targets = receiversOf(db, index.type);
  if (metatable.kind === "class" && !targets.every(isTableType)) return [metatable];
  return targets.map((target) =>
    isTableType(target) || target.kind === "map" || target.kind === "shape" ? target : UNKNOWN,
  );
}

/** The name that holds a table which was made elsewhere, as in `local Lamp = class("Lamp")`. */
export function holderOf(db: Analysis, type: ObjectType): Located<Write> | undefined {
  const origin = originOf(db, type);
  const node = origin?.node;
  const holds = node?.kind === "Binding" || node?.kind === "Name" || node?.kind === "Member";
  return holds ? { file: origin!.file, node } : undefined;
}

function heldTypes(db: Analysis, { file, node }: Located<Write>): Type[] {
  return receiversOf(db, db.sourceType(file, node)).map((type) => (type === TABLE ? UNKNOWN : type));
}

export const prototypesOf = listQuery("prototypesOf", (db, type: ObjectType): readonly Type[] => {
  // A table that is known by its path alone was made out of sight, unless it is an environment.
  if (typeof type.origin === "string")
    return type.origin.includes(".") ? [...(db.isGuessing ? db.effectsOn(type).bases : []), UNKNOWN] : [];
  const holder = holderOf(db, type);
  const isOfOneCall = db.isGuessing && type.prototype !== undefined;
  const atSite = (): Type[] => metatablesOf(db, type).flatMap((metatable) => indexTargetsOf(db, metatable));
  // The table of one call is not to inherit what all other callers pass.
  const forOneCall = (each: Type): Type =>
    isOfOneCall && isMadeInFunction(db, each) ? objectOf(each.origin, each.prototype ?? NEVER) : each;
  const prototypes = [
    ...(type.prototype ? receiversOf(db, type.prototype) : []),
    ...(isOfOneCall ? db.inLayer(0, atSite).map(forOneCall) : atSite()),
    ...(holder ? heldTypes(db, holder) : []),
    ...(db.isGuessing ? db.effectsOn(type).bases.map(forOneCall) : []),
  ];
  return [...new Set(prototypes)].filter((each) => each !== type);
});

/** Whether it stands for all the tables that the calls of a function make. */
export function isMadeInFunction(db: Analysis, type: Type): type is ObjectType {
  const origin = type.kind === "object" ? originOf(db, type) : undefined;
  return origin !== undefined && db.modelOf(origin.file).scopes.bodyOf(origin.node).kind === "Function";
}

/** Where the table of a class finds members that its annotation does not mention. They make it no subtype. */
const fallbacksOf = listQuery("fallbacksOf", (db, type: ClassType): readonly Type[] => {
  const held = classTagsOf(db, type.name).flatMap(({ file, node }) => {
    const write = describedWrite(commentOf(node));
    // What a library's `class()` returns is often unknown, and that alone should not open an annotated class.
    return write ? heldTypes(db, { file, node: write }).filter(isTableType) : [];
  });
  const root = db.factoryOf(type)?.root;
  const indexed = metatablesOf(db, type).flatMap((metatable) => indexTargetsOf(db, metatable));
  return [...indexed, ...held, ...(root ? [root] : []), ...(db.isGuessing ? db.effectsOn(type).bases : [])];
});

/** Where a lookup goes after the type itself, in order. */
export const ancestorsOf = listQuery("ancestorsOf", (db, type: Type): readonly Type[] => {
  const lineage = lineageOf(db, type);
  const fallbacks = lineage.flatMap((each) => (each.kind === "class" ? fallbacksOf(db, each) : []));
  return [...new Set([...lineage, ...fallbacks.flatMap((each) => lineageOf(db, each))])].slice(1);
});

/** Whether the type may have members that nothing here can see. */
export function hasUnknownAncestor(db: Analysis, type: Type): boolean {
  return ancestorsOf(db, type).some((ancestor) => isGradual(ancestor) || ancestor === TABLE);
}

/** One table stands for a class and for its instances, so its own members count after those of its metatables. */
export function metamethodOf(db: Analysis, type: Type, name: string): Type | undefined {
  return isTableType(type) ? metamethodOfTable(db, type, name) : undefined;
}

const metamethodOfTable = defineQuery({
  name: "metamethodOfTable",
  compute(db: Analysis, type: TableType, name: string): Type | undefined {
    for (const table of [type, ...ancestorsOf(db, type)].filter(isTableType)) {
      for (const metatable of metatablesOf(db, table)) {
        const member = db.memberOf(metatable, name);
        if (member) return member.type;
      }
    }
    return db.memberOf(type, name)?.type;
  },
  cycle: OPTIONAL_TYPE_CYCLE,
});
