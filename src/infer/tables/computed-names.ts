/** The members that a table gets under names which no line spells out: in a loop over constants, or from `__index`. */
import type { MemberKey, Write } from "../../index/assignments.ts";
import { copiedBy } from "../../index/copies.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { DynamicWrite } from "../../index/tables.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { type Member, plainMember } from "../../types/context.ts";
import { fieldOf } from "../../types/indexing.ts";
import { softenNil } from "../../types/narrow.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { type Making, type NamePlan, planNames } from "../constants/plan.ts";
import type { Located } from "../declarations/type-names.ts";
import { nodeAtAddress } from "../guesses/layers.ts";
import { addressesOfTable, definingWritesOf, type TableType } from "./addresses.ts";

/** The ways of making one name that give it its type. */
const MAX_MAKINGS = 8;

export const namePlanOf = defineQuery({
  name: "namePlanOf",
  compute: (db: Analysis, type: TableType) => planNames(db, addressesOfTable(db, type)),
});

export function computedMember(db: Analysis, type: TableType, key: MemberKey): Member | undefined {
  const plan = typeof key === "string" ? namePlanOf(db, type) : undefined;
  const makings = plan?.makings.get(key as string);
  if (!plan || !makings) return undefined;
  const types = makings.slice(0, MAX_MAKINGS).map((making) => typeMade(db, making));
  // A write whose keys are not known may replace a value, though hardly a function.
  const isSure = makings.length <= MAX_MAKINGS && (plan.isComplete || types.every(({ kind }) => kind === "closure"));
  return plainMember(softenNil(db, widen(joinOf(isSure ? types : [...types, UNKNOWN]))), "inferred");
}

export function computedKeysOf(db: Analysis, type: TableType): string[] {
  return [...(namePlanOf(db, type)?.makings.keys() ?? [])];
}

export function computedWritesOf(db: Analysis, type: TableType, key: MemberKey): Located<Write>[] {
  const makings = (typeof key === "string" && namePlanOf(db, type)?.makings.get(key)) || [];
  const writes = new Map(makings.flatMap((making) => writesOf(db, making, key)).map(({ file, node }) => [node, file]));
  return Array.from(writes, ([node, file]) => ({ file, node }));
}

/** A member that is copied may be defined in several ways where it comes from. */
function writesOf(db: Analysis, { declaration }: Making, key: MemberKey): Located<Write>[] {
  const { file, node } = nodeAtAddress<Write>(db, declaration);
  const source = node.kind === "Index" ? copiedBy(db.modelOf(file), node) : undefined;
  const from = source && db.typeOf(file, source);
  const copied = from?.kind === "object" ? definingWritesOf(db, from, key) : [];
  return copied.length > 0 ? copied : [{ file, node }];
}

/** Whether every key of a write is among the table's members. */
export function isExplained(plan: NamePlan | undefined, file: SourceFile, write: DynamicWrite): boolean {
  return plan?.explained.some((each) => each.file === file && each.id === write.id) === true;
}

function typeMade(db: Analysis, { source, reading, key }: Making): Type {
  const { file } = source;
  switch (reading) {
    case "value":
      return db.typeOf(file, nodeAtAddress<Expr>(db, source).node);
    case "stored":
      return db.storedType(file, nodeAtAddress<Write>(db, source).node);
    case "member":
      return fieldOf(db, db.typeOf(file, nodeAtAddress<Expr>(db, source).node), key) ?? UNKNOWN;
    case "module": {
      const module = resolveModule(db, key, file);
      return module ? db.moduleType(module) : UNKNOWN;
    }
  }
}
