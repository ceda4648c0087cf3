/** What a type stores under keys that are not constant. */
import { isMultiValued } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { DynamicWrite } from "../../index/tables.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, TableExpr } from "../../syntax/ast.ts";
import { withoutNil } from "../../types/narrow.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { INTEGER, NEVER, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Indexer, ObjectType, Type } from "../../types/type.ts";
import { joinOf, unionOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { indexerOfField } from "../declarations/annotations.ts";
import { tagsOfClass } from "../declarations/classes.ts";
import { bindingsOf } from "../declarations/type-names.ts";
import { addressesOfTable, originOf, type TableType } from "./addresses.ts";
import { isExplained, namePlanOf } from "./computed-names.ts";
import { ancestorsOf, isTableType } from "./objects.ts";

/** The elements of a table are much alike, so this many of each kind stand for them all. */
const MAX_SAMPLES = 16;

export function indexersOf(db: Analysis, type: Type): readonly Indexer[] {
  const own = directIndexers(db, type);
  const ancestors = isTableType(type) || type.kind === "intersection" ? ancestorsOf(db, type) : undefined;
  return ancestors?.length ? [...own, ...inheritedIndexers(db, type, ancestors)] : own;
}

function inheritedIndexers(db: Analysis, type: Type, ancestors: readonly Type[]): Indexer[] {
  // A table that is assigned to an annotated class says nothing of the class's other values.
  const telling = ancestors.filter(({ kind }) => type.kind !== "class" || kind !== "object");
  return telling.flatMap((each) => directIndexers(db, db.expand(each)));
}

function directIndexers(db: Analysis, type: Type): readonly Indexer[] {
  switch (type.kind) {
    case "array":
      return [{ key: INTEGER, value: type.element }];
    case "map":
      return [type];
    case "shape":
      return type.indexers;
    case "tuple":
      return [{ key: INTEGER, value: joinOf([...type.elements, restElementOf(type) ?? NEVER]) }];
    case "class":
    case "object":
      return ownIndexers(db, type);
    default:
      return [];
  }
}

const ownIndexers = defineQuery({
  name: "ownIndexers",
  compute(db: Analysis, type: TableType): readonly Indexer[] {
    if (type.kind === "object") return merged(entriesWritten(db, type));
    const bindings = bindingsOf(db, type);
    return tagsOfClass(db, type.name, "FieldTag")
      .flatMap(({ file, node }) => indexerOfField(db, file, node))
      .map(({ key, value }) => ({ key: substitute(key, bindings), value: substitute(value, bindings) }));
  },
  equals: (left, right) =>
    left.length === right.length &&
    left.every(({ key, value }, index) => key === right[index]!.key && value === right[index]!.value),
  cycle: {
    seed: [{ key: UNKNOWN, value: NEVER }],
    widen: (guess, result) => merged([...guess, ...result].filter(({ value }) => value !== NEVER)),
    giveUp: [{ key: UNKNOWN, value: UNKNOWN }],
  },
});

/** One signature for the list part of a table and one for the rest. */
function merged(entries: readonly Indexer[]): Indexer[] {
  const list = entries.filter(({ key }) => key === INTEGER || key === NUMBER);
  return [list, entries.filter((entry) => !list.includes(entry))]
    .filter((part) => part.length > 0)
    .map((part) => ({ key: unionOf(part.map(({ key }) => key)), value: joinOf(part.map(({ value }) => value)) }));
}

function entriesWritten(db: Analysis, type: ObjectType): Indexer[] {
  const origin = originOf(db, type);
  const listed = origin?.node.kind === "Table" ? entriesListed(db, origin.file, origin.node) : [];
  const assigned = addressesOfTable(db, type).flatMap(({ file, path, isLent }) => {
    const writes = file && !isLent ? db.modelOf(file).tables.dynamicWritesAt(path).slice(0, MAX_SAMPLES) : [];
    const plan = writes.length > 0 ? namePlanOf(db, type) : undefined;
    return writes.filter((write) => !isExplained(plan, file!, write)).map((write) => entryOf(db, file!, write));
  });
  return [...listed, ...assigned].flatMap(({ key, value }) => {
    const stored = withoutNil(db, value);
    // Storing nil removes an entry, and so says nothing of the others.
    return stored === NEVER && value !== NEVER ? [] : [{ key, value: stored }];
  });
}

function entriesListed(db: Analysis, file: SourceFile, { fields }: TableExpr): Indexer[] {
  const entries: Indexer[] = [];
  const last = fields.at(-1);
  for (const field of fields) {
    if (entries.length >= MAX_SAMPLES) break;
    if (field.name || field.key?.kind === "String") continue;
    if (field.key || field !== last || !isMultiValued(field.value)) {
      entries.push({ key: field.key ? keyType(db, file, field.key) : INTEGER, value: db.storedType(file, field) });
    } else {
      const values = flatten(db.valuesOf(file, field.value));
      entries.push({ key: INTEGER, value: joinOf([...values.elements, restElementOf(values) ?? NEVER]) });
    }
  }
  return entries;
}

function entryOf(db: Analysis, file: SourceFile, write: DynamicWrite): Indexer {
  if (write.kind === "Index") return { key: keyType(db, file, write.key), value: db.storedType(file, write) };
  const isRawset = db.modelOf(file).builtins.nameOf(write.callee) === "rawset";
  return { key: isRawset ? keyType(db, file, write.args[1]!) : INTEGER, value: db.typeOf(file, write.args.at(-1)!) };
}

function keyType(db: Analysis, file: SourceFile, key: Expr): Type {
  return widen(withoutNil(db, db.typeOf(file, key)));
}
