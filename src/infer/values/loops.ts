/** The variables of `for` loops. */

import { positionOf, type Write } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Binding, GenericForStatement, NumericForStatement } from "../../syntax/ast.ts";
import type { TypeNode } from "../../syntax/doc-ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { packOf } from "../../types/make.ts";
import { withoutNil } from "../../types/narrow.ts";
import { flatten, mapRows, valueAt, valueInRow } from "../../types/packs.ts";
import { INTEGER, isNil, NEVER, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { applyTo } from "../calls/invocation.ts";
import { listedTypesOf, typeNodeOf } from "../declarations/typed-writes.ts";
import { nodeQuery, VALUES_CYCLE } from "../queries.ts";
import { listValues } from "./lists.ts";

export function loopVariableType(
  db: Analysis,
  file: SourceFile,
  loop: NumericForStatement | GenericForStatement,
  binding: Binding,
): Type {
  if (loop.kind === "NumericFor") {
    const bounds = loop.step ? [loop.from, loop.step] : [loop.from];
    return bounds.every((bound) => isAssignable(db, db.typeOf(file, bound), INTEGER, "strict")) ? INTEGER : NUMBER;
  }
  const values = iterationValues(db, file, loop);
  const position = loop.bindings.indexOf(binding);
  const type = valueAt(values, position);
  if (isNil(type)) return UNKNOWN;
  // The loop ends on nil, and an iterator's other results are optional only for that last call.
  return withoutNil(db, type);
}

/**
 * The type that `@type` gives a variable of a loop. One type for two variables is the element's, unless the first
 * variable is used and the iterator gives that type to it alone.
 */
export function loopTypeNodeOf(
  db: Analysis,
  file: SourceFile,
  loop: GenericForStatement,
  variable: Write,
): TypeNode | undefined {
  const [only, ...others] = listedTypesOf(variable, loop.doc);
  if (!only || others.length > 0 || loop.bindings.length < 2) return typeNodeOf(variable, loop.doc);
  const values = iterationValues(db, file, loop);
  const written = db.annotationType(file, only);
  const [fitsFirst, fitsSecond] = [0, 1].map((index) => isAssignable(db, written, valueAt(values, index), "strict"));
  const [iterator] = loop.values;
  const name = iterator?.kind === "Call" ? db.modelOf(file).builtins.nameOf(iterator.callee) : undefined;
  const isForKey =
    fitsFirst && loop.bindings[0]!.text !== "_" && name !== "ipairs" && (name !== "pairs" || !fitsSecond);
  return positionOf(variable) === (isForKey ? 0 : 1) ? typeNodeOf(variable, loop.doc, 0) : undefined;
}

/** What the iterator gives in the rounds in which the loop goes on. */
const iterationValues = nodeQuery("iterationValues", VALUES_CYCLE, (db, file, loop: GenericForStatement): Type => {
  const given = flatten(listValues(db, file, loop.values));
  const results = applyTo(db, valueInRow(given, 0), packOf([valueInRow(given, 1), valueInRow(given, 2)]));
  const continuing = mapRows(results, (row) => (isNil(valueInRow(row, 0)) ? NEVER : row));
  return continuing === NEVER ? results : continuing;
});
