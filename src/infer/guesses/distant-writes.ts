/** The writes of a member that a table lacks: through an alias that no path shows, or in a table that inherits from it. */
import { type MemberKey, type Write, writeOf } from "../../index/assignments.ts";
import { copiesIn } from "../../index/copies.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { objectOf } from "../../types/make.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { passedValuesOf } from "../calls/arguments.ts";
import type { Located } from "../declarations/type-names.ts";
import { listQuery, replacing } from "../queries.ts";
import type { TableType } from "../tables/addresses.ts";
import { ancestorsOf, isTableType } from "../tables/objects.ts";
import { memberWritesNamed } from "./candidates.ts";
import { addressOfNode, areSameNodes, certainly, type NodeAddress, nodeAtAddress, shallowest } from "./layers.ts";
import { callOf, nearestWritesOf, usesOfTable } from "./uses.ts";

const MAX_WRITES = 8;
const MAX_HEIRS = 12;
/** Most members that are absent are so in every layer. */
const MAX_LAYER = 2;

export function guessedWrites(db: Analysis, type: TableType, key: MemberKey): Located<Write>[] {
  // Inference itself asks every table for metamethods, and for what is global.
  const isAskedOfAll =
    typeof key !== "string" || key.startsWith("__") || (type.kind === "object" && type.origin === "G");
  if (isAskedOfAll || !db.tables.nameWriters.get(key).some(({ placement }) => placement.origin === "main")) return [];
  const found = shallowest(
    db,
    () => distantWrites(db, type, key),
    ({ length }) => length > 0,
    MAX_LAYER,
  );
  return found.map((address) => nodeAtAddress<Write>(db, address));
}

const distantWrites = defineQuery({
  name: "distantWrites",
  compute(db: Analysis, type: TableType, key: string): readonly NodeAddress[] {
    const named = memberWritesNamed(db, key).filter(({ file, node }) =>
      receiversOf(db, db.typeOf(file, node.object)).some(
        (owner) => inherits(db, owner, type) || inherits(db, type, owner),
      ),
    );
    const writes = named.length > 0 ? named : heirsOf(db, type).flatMap((heir) => nearestWritesOf(db, heir, key));
    return [...new Map(writes.map((write) => [write.node, write])).values()].slice(0, MAX_WRITES).map(addressOfNode);
  },
  equals: areSameNodes,
  cycle: replacing<readonly NodeAddress[]>([]),
});

/** A table counts as inheriting from itself. */
function inherits(db: Analysis, heir: Type, base: Type): boolean {
  if (!isTableType(heir) || !isTableType(base)) return false;
  return [heir, ...ancestorsOf(db, heir)].some(
    (each) =>
      each === base || (each.kind === "object" && each.prototype !== undefined && objectOf(each.origin) === base),
  );
}

/** The subclasses and instances of a table, and the hosts that it is mixed into. */
function heirsOf(db: Analysis, type: TableType): readonly TableType[] {
  // What helpers do is known from the first layer of guesses on.
  return db.isGuessing ? db.inLayer(1, () => directHeirs(db, type)) : [];
}

/** The heirs that copy the table's members. The others are subclasses, whose members are not wanted in their base. */
export function hostsOf(db: Analysis, type: Type): TableType[] {
  const isSubclass = (heir: TableType): boolean => certainly(db, () => inherits(db, heir, type));
  return isTableType(type) ? heirsOf(db, type).filter((heir) => !isSubclass(heir)) : [];
}

const directHeirs = listQuery("directHeirs", (db, type: TableType): readonly TableType[] => {
  const heirs = new Set<TableType>();
  for (const use of usesOfTable(db, type)) {
    if (heirs.size >= MAX_HEIRS) break;
    for (const each of tablesBeside(db, use)) if (each !== type && inherits(db, each, type)) heirs.add(each);
  }
  return [...heirs];
});

/** The tables that a use of another may make inherit from it: those of the same call, or the target of a copying loop. */
function tablesBeside(db: Analysis, { file, node }: Located<Expr>): TableType[] {
  const { parent } = node;
  const holder = parent?.kind === "TableField" ? parent.parent : parent?.kind === "Member" ? parent : node;
  const call = holder?.parent;
  if (call?.kind !== "Call" || (parent?.kind === "Member" && !callOf(parent))) return [];
  const model = db.modelOf(file);
  const write = writeOf(call);
  const copies = call.parent?.kind === "GenericFor" ? copiesIn(model, call.parent) : [];
  const types = [
    ...[...passedValuesOf(call), ...copies]
      .filter((each) => each !== node && model.paths.mayHavePath(each))
      .map((each) => db.typeOf(file, each)),
    ...(write ? [db.storedType(file, write)] : call.parent?.kind === "Return" ? [db.typeOf(file, call)] : []),
  ];
  return types.flatMap((each) => receiversOf(db, each)).filter(isTableType);
}
