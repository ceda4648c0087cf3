/** What is wrong with a `return` statement. Three rules share the answer. */

import { isMultiValued } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { tagOf, tagsOf } from "../../index/tags.ts";
import { closureType, declaredResults } from "../../infer/declarations/signatures.ts";
import { listValues } from "../../infer/values/lists.ts";
import type { FunctionExpr, ReturnStatement } from "../../syntax/ast.ts";
import { acceptsNil, type Mismatch } from "../../types/assignable.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import { flatten, restElementOf, rowsOf } from "../../types/packs.ts";
import { isNil, NEVER } from "../../types/primitives.ts";
import type { PackType, Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { RelatedLocation } from "../diagnostic.ts";
import { isProse } from "../facts/prose.ts";
import type { FileContext, ReportDetails } from "../rule.ts";
import { relatedTo } from "./explain.ts";
import { mismatchOfValue, requiredResults } from "./requirements.ts";

export type ReturnProblem = { readonly position: number } & (
  | { readonly kind: "missing"; readonly expected: Type }
  | { readonly kind: "extra" }
  | { readonly kind: "mismatch"; readonly expected: Type; readonly found: Type; readonly mismatch: Mismatch }
);

/** The ways in which a function may return: its declared rows and those of its overloads. Empty if any will do. */
export function allowedRows(ctx: FileContext, func: FunctionExpr): readonly PackType[] {
  return ctx.memoOfNode(findAllowedRows, func);
}

function findAllowedRows(ctx: FileContext, func: FunctionExpr): readonly PackType[] {
  const { db, file } = ctx;
  const required = requiredResults(ctx, func);
  if (!required || required === NEVER || (func.doc && isProse(ctx, func.doc))) return [];
  const overloads = tagOf(func.doc, "OverloadTag")
    ? db.signaturesOf(closureType(db, file, func)).map(({ results }) => results)
    : [];
  return [required, ...overloads].flatMap((results) => rowsOf(db.expand(results)));
}

/** How many values a row needs: up to the last that may not be nil. */
export function requiredCountOf({ db }: FileContext, row: PackType): number {
  return row.elements.findLastIndex((type) => !acceptsNil(db, type)) + 1;
}

/** The problems with the row that comes closest; none if one fits. */
export function returnProblems(ctx: FileContext, statement: ReturnStatement): readonly ReturnProblem[] {
  return ctx.memoOfNode(examine, statement);
}

function examine(ctx: FileContext, statement: ReturnStatement): readonly ReturnProblem[] {
  const func = ctx.model.scopes.bodyOf(statement);
  const rows = func.kind === "Function" && !tagOf(statement.doc, "TypeTag") ? allowedRows(ctx, func) : [];
  if (func.kind !== "Function" || rows.length === 0) return [];
  const values = listValues(ctx.db, ctx.file, statement.values);
  if (values === NEVER) return [];
  // Whoever takes a callback may ignore what it returns.
  const isOwn = declaredResults(ctx.db, ctx.file, func) !== undefined;
  const against = (given: PackType): ReturnProblem[] =>
    rows
      .map((row) => problemsWithRow(ctx, statement, given, row).filter(({ kind }) => isOwn || kind !== "extra"))
      .reduce((best, problems) => (problems.length < best.length ? problems : best));
  const problems = against(flatten(values));
  // A call with rows of its own is passed on row by row.
  const each = problems.length > 0 && values.kind === "union" ? rowsOf(values).map(against) : [problems];
  const isLoose = values.kind === "union" && values.isLoose;
  return (isLoose ? each.some((found) => found.length === 0) : each.every((found) => found.length === 0))
    ? []
    : problems;
}

function problemsWithRow(
  ctx: FileContext,
  { values }: ReturnStatement,
  given: PackType,
  row: PackType,
): ReturnProblem[] {
  const problems: ReturnProblem[] = [];
  for (const [position, found] of given.elements.entries()) {
    const expected = row.elements[position] ?? restElementOf(row);
    if (expected) {
      const mismatch = mismatchOfValue(ctx, values[position], found, expected);
      if (mismatch) problems.push({ kind: "mismatch", position, expected, found, mismatch });
    } else if (position < values.length && !isNil(found) && values[position]!.kind !== "Vararg") {
      return [...problems, { kind: "extra", position }];
    }
  }
  // Annotations often list fewer results than a function has.
  const isOpenEnded = values.length > 0 && isMultiValued(values.at(-1)!);
  const position = values.length;
  if (isOpenEnded || problems.length > 0 || position >= requiredCountOf(ctx, row)) return problems;
  return [{ kind: "missing", position, expected: row.elements[position]! }];
}

export function relatedToResult(
  { file, model }: FileContext,
  at: ReturnStatement | FunctionExpr,
  position: number,
): RelatedLocation[] {
  const func = at.kind === "Function" ? at : model.scopes.bodyOf(at);
  const results = func.kind === "Function" ? tagsOf(func.doc, "ReturnTag").flatMap((tag) => tag.results) : [];
  const node = (results[position] ?? results.at(-1))?.type;
  return relatedTo(node && { file, node }, "The result is declared here.");
}

/** However many of its ends contradict a function's results in number, one annotation is to be mended. */
export function miscountIn({ model }: FileContext, at: ReturnStatement | FunctionExpr): ReportDetails {
  return { cause: `results ${(at.kind === "Function" ? at : model.scopes.bodyOf(at)).id}`, marksRepeats: true };
}

/**
 * Whether no caller is misled if a function gives nothing for a result: a truth value is only tested, and an iterator
 * ends so. In a test it is a stand-in.
 */
export function mayGiveNothing({ db, file }: FileContext, func: FunctionExpr, expected: Type): boolean {
  const isTruth = membersOf(db.expand(expected)).some((each) => runtimeNameOf(db, each) === "boolean");
  return isTruth || isTestFile(file) || func.parent?.kind === "Return";
}
