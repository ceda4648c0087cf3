/** What reading a member or an element of a type gives. */

import { elementOf, fieldOf, receiversOf } from "../../types/indexing.ts";
import { computed, packOf } from "../../types/make.ts";
import { valueAt } from "../../types/packs.ts";
import { literalType, UNKNOWN } from "../../types/primitives.ts";
import { bindSelf } from "../../types/substitute.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { applyTo } from "../calls/invocation.ts";
import { ancestorsOf, metamethodOf } from "../tables/objects.ts";

export function memberType(db: Analysis, owner: Type, key: string | number): Type {
  if (owner.kind === "computed" && owner.operator === "namespace" && owner.args[0]?.kind === "literal") {
    const name = `${owner.args[0].value}.${key}`;
    return db.typeNamed(name) ?? computed("namespace", [literalType(name)]);
  }
  const type = fieldOf(db, owner, key);
  return type ? bindSelf(type, owner) : computedIndex(db, owner, literalType(key));
}

export function indexedType(db: Analysis, owner: Type, key: Type): Type {
  const type = elementOf(db, owner, key) ?? computedEntry(db, owner, key);
  return type ? bindSelf(type, owner) : computedIndex(db, owner, key);
}

/** What the table of a class keeps under computed keys. No annotation lists it, so it says nothing of named fields. */
function computedEntry(db: Analysis, owner: Type, key: Type): Type | undefined {
  const table =
    owner.kind === "class" && key.kind !== "literal"
      ? ancestorsOf(db, owner).find(({ kind }) => kind === "object")
      : undefined;
  return table && db.indexersOf(table).length > 0 ? elementOf(db, table, key) : undefined;
}

/** What an `__index` function gives. */
function computedIndex(db: Analysis, owner: Type, key: Type): Type {
  const receivers = receiversOf(db, owner);
  const index = receivers.length === 1 ? metamethodOf(db, receivers[0]!, "__index") : undefined;
  if (index?.kind !== "closure") return UNKNOWN;
  const value = valueAt(applyTo(db, index, packOf([owner, key]), owner), 0);
  return receiversOf(db, value).length > 0 ? value : UNKNOWN;
}
