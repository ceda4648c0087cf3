/** What a file's own use of a value says about its members, where no type does. */

import { isAssigned, keyOf, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Path } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import type { TableExpr, TableField } from "../../syntax/ast.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { isCalled } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { storesByName } from "../typed/stores.ts";
import { type Access, accessesIn, accessesNamed, accessesOn, isOwnName } from "./names.ts";
import { isSlipFor } from "./slips.ts";

/** What one file does with the table at a path. */
interface Usage {
  readonly read: ReadonlySet<string>;
  readonly written: ReadonlySet<string>;
  /** The functions that it calls there and does not itself put there. */
  readonly foreignCalls: readonly string[];
  readonly getsOnlyData: boolean;
}

export function usageAt({ db, file }: FileContext, path: Path): Usage {
  return usageInFile(db, file, path);
}

/** A query, so that an edit which uses no new member leaves the findings of the other users alone. */
const usageInFile = defineQuery({
  name: "usageInFile",
  compute: (db: Analysis, file: SourceFile, path: Path): Usage => usageIn(db.modelOf(file), path),
  equals: (left, right) =>
    left.getsOnlyData === right.getsOnlyData &&
    haveSameItems(left.foreignCalls, right.foreignCalls) &&
    haveSameItems([...left.read], [...right.read]) &&
    haveSameItems([...left.written], [...right.written]),
});

function usageIn(model: FileModel, path: Path): Usage {
  const [read, written, called] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let getsOnlyData = true;
  for (const access of accessesOn(model, path)) {
    const key = keyOf(access);
    if (isAssigned(access)) getsOnlyData &&= key !== undefined && storedValue(access)?.kind !== "Function";
    if (typeof key !== "string") continue;
    (isAssigned(access) ? written : read).add(key);
    if (isCalled(access)) called.add(key);
  }
  return { read, written, foreignCalls: [...called].filter((key) => !written.has(key)), getsOnlyData };
}

/** Uses of a name that are compared with one access. */
const MAX_USES = 64;

/**
 * How the file ties a name to the value of an access. `same`: it uses the name on that value. `alike`: on another part
 * of the same variable, or on a value or in a constructor with which it also uses
 * `minShared` other members of this one.
 */
export function tieOf(
  ctx: FileContext,
  { object }: Access,
  name: string,
  minShared: number,
): "same" | "alike" | undefined {
  const { paths, scopes, tables } = ctx.model;
  const path = paths.of(object);
  const usage = path === undefined ? undefined : ctx.memo(usageAt, path);
  if (usage?.read.has(name) || usage?.written.has(name)) return "same";
  const root = leftmostOf(object);
  const variable = root.kind === "Name" && root !== object ? scopes.variableOf(root) : undefined;
  const isAlike = (use: Access): boolean => {
    const start = leftmostOf(use.object);
    if (variable && start.kind === "Name" && start !== use.object && scopes.variableOf(start) === variable) return true;
    const other = paths.of(use.object);
    if (!usage || other === undefined) return false;
    const { read, written } = ctx.memo(usageAt, other);
    return [...usage.read].filter((each) => read.has(each) || written.has(each)).length >= minShared;
  };
  const listsAlike = (store: Access | TableField): boolean => {
    const fields = store.kind === "TableField" ? tables.fieldsOf(store.parent as TableExpr) : undefined;
    return !!fields && !!usage && [...usage.read].filter((each) => fields.has(each)).length >= minShared;
  };
  const [uses, stores] = [accessesNamed(ctx, name), ctx.model.ledger(storesByName).get(name)];
  return uses.slice(0, MAX_USES).some(isAlike) || stores.slice(0, MAX_USES).some(listsAlike) ? "alike" : undefined;
}

/** The names of the project's that this file uses, and that a name is a slip for. */
export function namesOneEditFrom(ctx: FileContext, name: string): readonly string[] {
  const names = new Set(endsOf(name).flatMap((end) => namesWithEnd(ctx.db, ctx.file, end)));
  return [...names].filter((each) => isSlipFor(name, [each]) && isOwnName(ctx, each)).sort();
}

const namesWithEnd = defineQuery({
  name: "namesWithEnd",
  compute: (db: Analysis, file: SourceFile, end: string): readonly string[] =>
    db
      .modelOf(file)
      .ledger(usesByEnd)
      .names(end, (use) => String(keyOf(use)))
      .sort(),
  equals: haveSameItems,
});

/** One edit leaves the start or the end of a name as it was. */
function endsOf(name: string): string[] {
  return [`${name.slice(0, 2)}…`, `…${name.slice(-2)}`];
}

/** The first use of each name in a unit, under both of its ends. */
function usesByEnd(_: FileModel, unit: Unit, ledger: Ledger<string, Access | TableField>): void {
  const seen = new Set<string>();
  for (const use of [...accessesIn(unit), ...unit.nodesOf("TableField")]) {
    const key = keyOf(use);
    if (typeof key !== "string" || seen.has(key)) continue;
    seen.add(key);
    for (const end of endsOf(key)) ledger.add(end, use);
  }
}
