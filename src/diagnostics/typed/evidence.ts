/** Tells the types that a warning may rest on from those that are only the best guess for a hover. */

import { sourceOf, storedValue, type Write } from "../../index/assignments.ts";
import { constantTruth } from "../../index/flow/tests.ts";
import type { Variable } from "../../index/scopes.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { sourceType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isWildcard } from "../../types/assignable.ts";
import { isGradual, NIL, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, membersOf, nonLiteralsOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";

/** The type of an expression, or `unknown` if nothing may be concluded from it. */
export function certainTypeOf(ctx: FileContext, expr: Expr): Type {
  return certainPart(ctx, typeOf(ctx.db, ctx.file, expr), expr);
}

/** `expr` is where the value is written, if it is. */
export function certainPart(ctx: FileContext, type: Type, expr: Expr | undefined): Type {
  const expanded = ctx.db.expand(type);
  if (expanded.kind === "union" && (nonLiteralsOf(expanded).some(isWildcard) || isAnyData(expanded))) return UNKNOWN;
  // Tests do not narrow a type parameter to one member of its constraint.
  if (expanded.kind === "parameter" && ctx.db.constraintOf(expanded)?.kind === "union") return UNKNOWN;
  if (!expr) return type;
  if (isCaughtError(ctx, expr) || isProperty(ctx, expr) || isLeftOver(ctx, expr, expanded)) return UNKNOWN;
  if (expanded.kind !== "union") return type;
  return isChosenOutOfSight(ctx, expr) ? joinOf(membersOf(expanded)) : type;
}

/** Whether a union lists every kind of JSON value, which is how types generated from a schema say `any`. */
function isAnyData(union: Type): boolean {
  const kinds = nonLiteralsOf(union).map(({ kind }) => kind);
  return (["string", "number", "boolean", "array", "map"] as const).every((kind) => kinds.includes(kind));
}

/** What is assigned to a field of an unknown value may go to a setter, and come back as something else. */
function isProperty({ db, file, model }: FileContext, expr: Expr): boolean {
  return (
    expr.kind === "Member" &&
    model.flow.versionAt(expr)?.kind === "assigned" &&
    membersOf(typeOf(db, file, expr.object)).some(isGradual)
  );
}

/** The nil that remains in the last branch of a chain over all the other values, where the code handles bad input. */
function isLeftOver({ model }: FileContext, expr: Expr, type: Type): boolean {
  const version = type === NIL ? model.flow.versionAt(expr) : undefined;
  return version?.kind === "narrowed" && "other" in version.test && !version.holds;
}

/** Which member of a union a value is may follow from a predicate, an unknown value, or the arguments of a library. */
function isChosenOutOfSight(ctx: FileContext, expr: Expr): boolean {
  const version = ctx.model.flow.versionAt(expr);
  if (version?.kind === "narrowed" && version.test.kind === "guard") return true;
  // A declared local shows its whole type, but holds the constant that it was given.
  const first = version?.kind === "assigned" && version.write.kind === "Binding" && storedValue(version.write);
  if (first && constantTruth(first) !== undefined) return true;
  if (version?.kind === "assigned" && version.write.kind !== "Binding") {
    const given = ctx.db.expand(sourceType(ctx.db, ctx.file, version.write));
    if (membersOf(given).some(isWildcard) || (given.kind === "union" && given.isLoose)) return true;
  }
  const call = callBehind(ctx, expr);
  const isSteered = call !== undefined && (call.args.length > 1 || call.args[0]?.kind === "String");
  const callees = isSteered ? membersOf(typeOf(ctx.db, ctx.file, call.callee)) : [];
  return callees
    .flatMap((callee) => (callee.kind === "intersection" ? callee.members : [callee]))
    .some((callee) => callee.kind === "closure" && callee.file.placement.origin !== "main");
}

/** The call that an expression is, or whose result a name has just been given. */
function callBehind({ model }: FileContext, expr: Expr): CallExpr | undefined {
  const version = model.flow.versionAt(expr);
  const value = unwrap((version?.kind === "assigned" && sourceOf(version.write)?.expr) || expr);
  return value.kind === "Call" ? value : undefined;
}

/** The assignment that a value comes from; for one that flow does not follow, its text within its function. */
export function causeOf({ model }: FileContext, value: Expr): string {
  let version = model.flow.versionAt(value);
  while (version && "previous" in version) version = version.previous;
  if (version?.kind === "assigned") return String(version.id);
  return `${model.scopes.bodyOf(value).id} ${model.textOf(value)}`;
}

/** What `pcall` catches is shown as a string, which it usually is, but any value can be thrown. */
function isCaughtError(ctx: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? ctx.model.scopes.variableOf(expr) : undefined;
  if (!variable || !ctx.memo(catchesErrors, variable)) return false;
  const version = ctx.model.flow.versionAt(expr);
  return !(version?.kind === "correlated" && version.holds);
}

function catchesErrors({ model }: FileContext, { binding, writes }: Variable): boolean {
  const catches = (write: Write): boolean => {
    const source = sourceOf(write);
    return source?.index === 1 && source.expr.kind === "Call" && model.builtins.nameOf(source.expr.callee) === "pcall";
  };
  return catches(binding) || writes.some(catches);
}
