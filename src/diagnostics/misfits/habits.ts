/**
 * A parameter that most of the project's calls contradict with the tables that they write. Then it is the annotation
 * that is wrong. `causes.ts` does the same within a file.
 */

import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import { compareFiles, type SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { expectedTable, expectedType } from "../../infer/values/expected.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { closureOf } from "../../types/make.ts";
import { withoutNil } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";
import { callTaking, carrierOf, outermostTable } from "./argument-uses.ts";

const MIN_FILES = 3;
const MIN_SHARE = 2 / 3;
/** Each has to be parsed, so the first ones by path stand for the rest. */
const MAX_FILES = 24;
const MAX_FIELDS = 8;

/** The reason to trust a part of a constructor, if the other calls of the function that it is given to do the same. */
export function habitAround(ctx: FileContext, part: Expr | undefined): string | undefined {
  const { db, file } = ctx;
  const table = part && outermostTable(part);
  if (table?.kind !== "Table") return undefined;
  const call = callTaking(table);
  const name = call && sharedNameOf(ctx.model, call);
  const callee = call && db.typeOf(file, call.callee);
  if (!call || !name || callee?.kind !== "closure" || callee.file.placement.origin !== "main") return undefined;
  const others = db.mentions.filesWith(name, "word").filter((each) => each !== file);
  const files = [file, ...others].filter((each) => !isTestFile(each)).sort(compareFiles);
  if (files.length < MIN_FILES) return undefined;
  const position = passedValuesOf(call).indexOf(carrierOf(table));
  const uses = files
    .slice(0, MAX_FILES)
    .flatMap((each) => tablesPassedIn(db, each, name))
    .filter((use) => use.callee === closureOf(callee) && use.position === position);
  const misuses = uses.filter(({ fits }) => !fits);
  const offenders = new Set(misuses.map((use) => use.file));
  if (offenders.size < MIN_FILES || misuses.length < uses.length * MIN_SHARE) return undefined;
  return `Most calls of \`${name}\` contradict its annotation like this.`;
}

interface PassedTable {
  readonly file: SourceFile;
  readonly callee: Type;
  readonly position: number;
  readonly fits: boolean;
}

const tablesPassedIn = defineQuery({
  name: "tablesPassedIn",
  compute(db: Analysis, file: SourceFile, name: string): readonly PassedTable[] {
    return db
      .modelOf(file)
      .ledger(callsByName)
      .get(name)
      .flatMap((call) => {
        const callee = db.typeOf(file, call.callee);
        return passedValuesOf(call).flatMap((value, position) =>
          callee.kind === "closure" && value.kind === "Table"
            ? { file, callee: closureOf(callee), position, fits: fitsPlace(db, file, value) }
            : [],
        );
      });
  },
});

function fitsPlace(db: Analysis, file: SourceFile, value: Expr): boolean {
  const expected = expectedType(db, file, value);
  const owner = value.kind === "Table" ? expectedTable(db, file, value) : undefined;
  if (value.kind !== "Table" || !owner)
    return !expected || isAssignable(db, withoutNil(db, db.typeOf(file, value)), expected);
  const isClosed = owner.kind === "array" || owner.kind === "map";
  return value.fields
    .slice(0, MAX_FIELDS)
    .every((field) => (expectedType(db, file, field.value) ? fitsPlace(db, file, field.value) : !isClosed));
}

/** The name by which other files would call the same function. */
function sharedNameOf({ scopes }: FileModel, { callee }: CallExpr): string | undefined {
  if (callee.kind === "Member") return callee.name.text;
  return callee.kind === "Name" && !scopes.variableOf(callee) ? callee.text : undefined;
}

function callsByName(model: FileModel, unit: Unit, ledger: Ledger<string, CallExpr>): void {
  for (const call of unit.nodesOf("Call")) {
    const name = sharedNameOf(model, call);
    if (name) ledger.add(name, call);
  }
}
