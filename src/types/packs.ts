/** Multiple values: a pack, a union of packs, or `never` for a call that does not return. */
import { packOf } from "./make.ts";
import { NEVER, SOFT_NIL, UNKNOWN } from "./primitives.ts";
import type { PackType, Sequence, Type } from "./type.ts";
import { joinOf, mapUnion, membersOf, unionOf } from "./union.ts";

/** With more rows than this, the ties between results are dropped and each position is joined by itself. */
const MAX_ROWS = 12;

export function rowsOf(values: Type): readonly PackType[] {
  return membersOf(values).map((row) => (row.kind === "pack" ? row : packOf([], UNKNOWN)));
}

/** The type of each further value of a sequence. */
export function restElementOf({ rest }: Sequence): Type | undefined {
  return rest?.kind === "spread" ? UNKNOWN : rest;
}

/** A value past the end is nil, but softly: annotations often list fewer results than there are. */
export function valueInRow(row: Sequence, index: number): Type {
  return row.elements[index] ?? restElementOf(row) ?? SOFT_NIL;
}

export function valueAt(values: Type, index: number): Type {
  if (values.kind === "pack") return valueInRow(values, index);
  const types = rowsOf(values).map((row) => valueInRow(row, index));
  return values.kind === "union" && values.isLoose ? joinOf(types) : unionOf(types);
}

/** All the rows as one, position by position. */
export function flatten(values: Type): PackType {
  if (values.kind === "pack") return values;
  const rows = rowsOf(values);
  if (rows.length === 0) return packOf([], NEVER);
  const length = rows.reduce((longest, row) => Math.max(longest, row.elements.length), 0);
  const rests = rows.map(restElementOf).filter((rest) => rest !== undefined);
  const elements = Array.from({ length }, (_, index) => valueAt(values, index));
  return packOf(elements, rests.length > 0 ? joinOf(rests) : undefined);
}

/** The rows that inference met at different `return` statements. */
export function joinRows(rows: readonly Type[]): Type {
  const distinct = [...new Set(rows.flatMap(rowsOf))];
  if (distinct.length <= MAX_ROWS) return joinOf(rows);
  let merged: Type = distinct[0]!;
  for (const row of distinct) merged = flatten(joinOf([merged, row]));
  return merged;
}

export function mapRows(values: Type, transform: (row: PackType) => Type): Type {
  return mapUnion(values, (row) => transform(rowsOf(row)[0]!));
}

export function mapValues(values: Type, transform: (value: Type) => Type): Type {
  return mapRows(values, ({ elements, rest }) =>
    packOf(elements.map(transform), rest && rest.kind !== "spread" ? transform(rest) : rest),
  );
}

export function prepend(first: readonly Type[], values: Type): Type {
  return first.length === 0 ? values : mapRows(values, (row) => packOf([...first, ...row.elements], row.rest));
}

export function dropFirst(row: Sequence, count: number): PackType {
  return packOf(row.elements.slice(count), row.rest);
}
