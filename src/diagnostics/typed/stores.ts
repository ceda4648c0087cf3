/**
 * Where a project stores a field into values that are known only by their type, as a parameter is.
 * The index files writes by path and so misses these. Finding them takes inference, which only a warning is worth.
 */

import type { MemberKey } from "../../index/assignments.ts";
import { keyOf, storedValue, type Write } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { IndexExpr, MemberExpr, TableExpr, TableField } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";

/** Each has to be parsed. A name that more files write is looked for only in the file that reads it. */
const MAX_WRITING_FILES = 48;

/** An assignment to a field, or its entry in a constructor that is written as some type. */
export interface Store {
  readonly file: SourceFile;
  /** The id of the function that it is in. */
  readonly body: number;
  /** It assigns a value of its own, where others pass on what they were given, or nil. */
  readonly fills: boolean;
}

export function storeOf(model: FileModel, file: SourceFile, write: Write): Store {
  const value = storedValue(write);
  const isPassedOn =
    value?.kind === "Nil" || (value?.kind === "Name" && model.scopes.variableOf(value)?.kind === "parameter");
  return { file, body: model.scopes.bodyOf(write).id, fills: write.kind === "Member" && !isPassedOn };
}

export function isStored(
  { db, file: here }: FileContext,
  owner: Type,
  name: string,
  counts: (store: Store) => boolean = () => true,
): boolean {
  const writers = db.tables.nameWriters.get(name);
  return (writers.length > MAX_WRITING_FILES ? [here] : writers).some((file) =>
    storesInFile(db, file, name).some((store) => store.owners.includes(owner) && counts(store)),
  );
}

/** A query, so that the other files need not be parsed again after each edit. */
const storesInFile = defineQuery({
  name: "storesInFile",
  compute(db: Analysis, file: SourceFile, name: string): readonly (Store & { readonly owners: readonly Type[] })[] {
    const model = db.modelOf(file);
    return model
      .ledger(storesByName)
      .get(name)
      .flatMap((write) => {
        const owner =
          write.kind === "TableField"
            ? expectedTable(db, file, write.parent as TableExpr)
            : typeOf(db, file, write.object);
        return owner ? [{ ...storeOf(model, file, write), owners: receiversOf(db, owner) }] : [];
      });
  },
});

function storesByName(
  { scopes }: FileModel,
  unit: Unit,
  ledger: Ledger<MemberKey, MemberExpr | IndexExpr | TableField>,
): void {
  for (const store of [...scopes.targetsIn(unit), ...unit.nodesOf("TableField")]) {
    const key = keyOf(store);
    if (key !== undefined && store.kind !== "Name") ledger.add(key, store);
  }
}
