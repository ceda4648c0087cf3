/** Members that code makes under names which cannot be worked out. They lead to the place that makes them all. */
import { storedValue } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { addressesOfTable, type TableType } from "../../infer/tables/addresses.ts";
import { ancestorsOf, isTableType, metamethodOf } from "../../infer/tables/objects.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";

const MAX_MAKERS = 2;

/** `module[name] = function`, and a function that an `__index` function returns. */
export function makersOfFunctions(db: Analysis, owner: Type): Located[] {
  const tables = receiversOf(db, owner).filter(isTableType);
  const stored = tables
    .flatMap((each) => [each, ...ancestorsOf(db, each)])
    .filter(isTableType)
    .flatMap((each) => storedUnderAnyName(db, each));
  const makers = stored.length > 0 ? stored : tables.flatMap((each) => madeOnLookup(db, each));
  return makers.filter(({ file }) => !db.offerOf(file).isDefinition).slice(0, MAX_MAKERS);
}

function storedUnderAnyName(db: Analysis, table: TableType): Located[] {
  return addressesOfTable(db, table).flatMap(({ file, path }) =>
    (file ? db.modelOf(file).tables.dynamicWritesAt(path) : []).flatMap((write) => {
      const node = storedValue(write);
      return node?.kind === "Function" ? [{ file: file!, node }] : [];
    }),
  );
}

function madeOnLookup(db: Analysis, table: TableType): Located[] {
  const index = metamethodOf(db, table, "__index");
  const func = index?.kind === "closure" ? functionOf(db, index) : undefined;
  if (!func) return [];
  const returns = db.modelOf(func.file).scopes.returnsOf(func.node);
  return returns.flatMap(({ values: [node] }) => (node?.kind === "Function" ? [{ file: func.file, node }] : []));
}
