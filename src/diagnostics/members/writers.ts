/**
 * Whether the stores of a name, which the index files under other tables or under none, may yet reach a given table.
 * It reads other files, so ask it last.
 */

import { keyOf, type MemberKey, storedValue, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { ancestorsOf, holderOf, isTableType } from "../../infer/tables/objects.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { TableExpr } from "../../syntax/ast.ts";
import { isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { storesByName } from "../typed/stores.ts";
import { accessesOn, isAssignedInText, writersOf } from "./names.ts";

export interface Writer {
  readonly file: SourceFile;
  /** The types of the table that is stored into; none if that is not known. */
  readonly owners: readonly Type[];
  readonly isInConstructor: boolean;
  /** The key under which that constructor is stored. */
  readonly group: MemberKey | undefined;
  readonly definesFunction: boolean;
  /** The other names that its file uses on that table. */
  readonly neighbours: ReadonlySet<string>;
}

/** Each has to be parsed. */
const MAX_WRITING_FILES = 24;

/** The stores in the project's own files; undefined if there are too many to look at. */
export function ownWritersOf(ctx: FileContext, name: string): Writer[] | undefined {
  const files = writersOf(ctx, name).filter(({ placement }) => placement.origin === "main");
  return files.length > MAX_WRITING_FILES ? undefined : files.flatMap((file) => writersIn(ctx.db, file, name));
}

const writersIn = defineQuery({
  name: "writersIn",
  compute(db: Analysis, file: SourceFile, name: string): readonly Writer[] {
    const model = db.modelOf(file);
    const byTable = new Map<string | number, Writer>();
    for (const write of model.ledger(storesByName).get(name)) {
      const table = write.kind === "TableField" ? (write.parent as TableExpr) : undefined;
      const object = write.kind === "TableField" ? table! : write.object;
      const path = model.paths.of(object);
      const definesFunction = storedValue(write)?.kind === "Function";
      const known = byTable.get(path ?? write.id);
      if (known) {
        byTable.set(path ?? write.id, {
          ...known,
          isInConstructor: known.isInConstructor && !!table,
          definesFunction: known.definesFunction && definesFunction,
        });
        continue;
      }
      const type = (table && expectedTable(db, file, table)) ?? typeOf(db, file, object);
      const owners = receiversOf(db, type);
      const holder = table && writeOf(table);
      const keys = [...(table?.fields ?? []), ...(path === undefined ? [] : accessesOn(model, path))].map(keyOf);
      byTable.set(path ?? write.id, {
        file,
        owners: owners.some((owner) => isWildcard(owner) || owner.kind === "table") ? [] : owners,
        isInConstructor: table !== undefined,
        group: holder && holder.kind !== "Binding" ? keyOf(holder) : undefined,
        definesFunction,
        neighbours: new Set(keys.flatMap((key) => (typeof key === "string" && key !== name ? key : []))),
      });
    }
    return [...byTable.values()];
  },
});

/**
 * Whether the project gives the field to what may be a value of a declared type: to a subclass, or to a table that has
 * no class and either shares some other field with the type or holds nothing else.
 */
export function mayBeGivenUndeclared(ctx: FileContext, declared: Type, name: string): boolean {
  const { db } = ctx;
  const isKind = (type: Type): boolean =>
    [type, ...ancestorsOf(db, type)].some((each) => isSameClass(each, declared)) ||
    ancestorsOf(db, declared).some((each) => isSameClass(each, type));
  const mayReach = ({ owners, neighbours }: Writer): boolean =>
    owners.some(isKind) ||
    (!(owners.length > 0 && owners.every(({ kind }) => kind === "class")) &&
      (neighbours.size === 0 || db.keysOf(declared).some((key) => neighbours.has(String(key)))));
  return ownWritersOf(ctx, name)?.some(mayReach) ?? true;
}

function isSameClass(left: Type, right: Type): boolean {
  return left === right || (left.kind === "class" && right.kind === "class" && left.name === right.name);
}

/** A value that is used with so many names, none of which a table has, is another. */
const MIN_FOREIGN_NAMES = 2;

/** Whether some assignment is made to a value that may be this table. A constructor makes another. */
export function mayBeAssigned(ctx: FileContext, table: Type, name: string): boolean {
  const looksForeign = (names: ReadonlySet<string>): boolean =>
    names.size >= MIN_FOREIGN_NAMES && ![...names].some((each) => ctx.db.memberOf(table, each));
  const isOther = (owner: Type): boolean =>
    owner !== table &&
    isTableType(owner) &&
    (owner.kind === "class" ||
      (typeof owner.origin !== "string" && !holderOf(ctx.db, owner) && !ancestorsOf(ctx.db, owner).includes(table)));
  const mayReach = ({ owners, isInConstructor, neighbours }: Writer): boolean =>
    !isInConstructor &&
    (owners.includes(table) || !((owners.length > 0 && owners.every(isOther)) || looksForeign(neighbours)));
  const writers = ownWritersOf(ctx, name);
  if (!writers || writers.some(mayReach)) return true;
  return isAssignedInText(
    ctx,
    name,
    writers.flatMap(({ file, isInConstructor }) => (isInConstructor ? [] : file)),
  );
}
