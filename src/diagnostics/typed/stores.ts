/**
 * Where a project stores a field into values that are known only by their type, as a parameter is.
 * The index files writes by path and so misses these. Finding them takes inference, which only a warning is worth.
 */

import type { MemberKey } from "../../index/assignments.ts";
import { keyOf, lastingValue, storedValue, type Write } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, IndexExpr, MemberExpr, TableExpr, TableField } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { unionOf, widen } from "../../types/union.ts";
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
  return likelyWriters(db, here, name).some((file) =>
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

/**
 * Whether a value is read from an unannotated field into which such a store puts another type, as
 * `for _, item in ipairs(items) do item.color = COLORS[item.color] end` does. The inferred type is then only the first.
 * It reads other files, so ask it last, of a value that would otherwise be reported.
 */
export function isRewrittenField({ db, file, model }: FileContext, value: Expr): boolean {
  const variable = value.kind === "Name" ? model.scopes.variableOf(value) : undefined;
  const read = variable ? lastingValue(variable) : value;
  if (read?.kind !== "Member" || model.flow.versionAt(read)?.kind === "assigned") return false;
  const name = read.name.text;
  const owners = receiversOf(db, typeOf(db, file, read.object)).filter(
    (owner) => owner.kind === "object" && db.memberOf(owner, name)?.source === "inferred",
  );
  if (owners.length === 0) return false;
  const known = widen(unionOf(owners.map((owner) => db.memberOf(owner, name)!.type)));
  const isOther = (type: Type): boolean =>
    receiversOf(db, type).some((each) => isWildcard(each) || !isAssignable(db, each, known));
  const makers = owners.flatMap((owner) =>
    owner.kind === "object" && typeof owner.origin !== "string" ? owner.origin.file : [],
  );
  return [...new Set([...makers, ...likelyWriters(db, file, name)])].some((writer) =>
    rewritesInFile(db, writer, name).some(
      (store) => store.owners.some((owner) => owners.includes(owner)) && isOther(store.value),
    ),
  );
}

const rewritesInFile = defineQuery({
  name: "rewritesInFile",
  compute(db: Analysis, file: SourceFile, name: string): readonly { owners: readonly Type[]; value: Type }[] {
    const writes = db.modelOf(file).ledger(storesByName).get(name);
    return writes.flatMap((write) => {
      if (write.kind === "TableField") return [];
      const owners = receiversOf(db, typeOf(db, file, write.object)).filter(({ kind }) => kind === "object");
      return owners.length > 0 ? [{ owners, value: db.storedType(file, write) }] : [];
    });
  },
});

export function likelyWriters(db: Analysis, reader: SourceFile, name: string): readonly SourceFile[] {
  const writers = db.tables.nameWriters.get(name);
  return writers.length > MAX_WRITING_FILES ? [reader] : writers;
}

export function storesByName(
  { scopes }: FileModel,
  unit: Unit,
  ledger: Ledger<MemberKey, MemberExpr | IndexExpr | TableField>,
): void {
  for (const store of [...scopes.targetsIn(unit), ...unit.nodesOf("TableField")]) {
    const key = keyOf(store);
    if (key !== undefined && store.kind !== "Name") ledger.add(key, store);
  }
}
