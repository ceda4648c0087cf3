/** Calls of the string library, in the form of a function or of a method. */

import { lastingValue } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr, StringExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import { isGradual } from "../../types/primitives.ts";
import type { FileContext } from "../rule.ts";

export interface StringCall {
  readonly name: string;
  /** With the receiver of a method first. */
  readonly args: readonly Expr[];
}

/** `names` are those of interest, so that no other method call has its receiver inferred. */
export function stringCallOf(ctx: FileContext, call: CallExpr, names: readonly string[]): StringCall | undefined {
  const { db, file, model } = ctx;
  const { callee } = call;
  const isMethod = callee.kind === "Member" && callee.isMethod;
  const name = isMethod ? callee.name.text : stringFunctionNamed(model.builtins.nameOf(callee));
  if (name === undefined || !names.includes(name)) return undefined;
  // A project that replaces the function decides what it accepts.
  if (!ctx.isDefinition && db.tables.writersOf(`${GLOBAL_PATH}.string`, name).includes(file)) return undefined;
  if (!isMethod) return { name, args: call.args };
  return isString(ctx, callee.object) ? { name, args: [callee.object, ...call.args] } : undefined;
}

/** The same, where a value of unknown type counts as a string if the project defines no method of that name. */
export function presumedStringCallOf(
  ctx: FileContext,
  call: CallExpr,
  names: readonly string[],
): StringCall | undefined {
  const { db, file } = ctx;
  const { callee } = call;
  const known = stringCallOf(ctx, call, names);
  if (known || callee.kind !== "Member" || !callee.isMethod || !names.includes(callee.name.text)) return known;
  if (!receiversOf(db, typeOf(db, file, callee.object)).some(isGradual)) return undefined;
  const name = callee.name.text;
  const isOwn = db.tables.nameWriters.get(name).some(({ placement }) => placement.origin === "main");
  return isOwn ? undefined : { name, args: [callee.object, ...call.args] };
}

export function isSubstitution(ctx: FileContext, call: CallExpr): boolean {
  return (presumedStringCallOf(ctx, call, ["gsub"])?.args.length ?? 0) > 2;
}

function stringFunctionNamed(dotted: string | undefined): string | undefined {
  return dotted?.startsWith("string.") ? dotted.slice("string.".length) : undefined;
}

function isString({ db, file }: FileContext, expr: Expr): boolean {
  const receivers = receiversOf(db, typeOf(db, file, expr));
  return receivers.length > 0 && receivers.every((each) => runtimeNameOf(db, each) === "string");
}

/** The literal that an expression is, or that the local which it names always holds. */
export function stringLiteralOf({ model }: FileContext, expr: Expr | undefined): StringExpr | undefined {
  const inner = expr && unwrap(expr);
  const variable = inner?.kind === "Name" ? model.scopes.variableOf(inner) : undefined;
  const value = variable ? lastingValue(variable) : inner;
  return value?.kind === "String" ? value : undefined;
}

/** Whether a call is all that a function literal does, as when a test hands it to `pcall` to see it fail. */
export function isExpectedToFail({ model }: FileContext, call: CallExpr): boolean {
  const body = model.scopes.bodyOf(call);
  return (
    body.kind === "Function" &&
    body.parent?.kind === "Call" &&
    body.parameters.length === 0 &&
    body.body.statements.length === 1 &&
    call.parent?.kind === "ExprStatement" &&
    call.parent.parent === body.body
  );
}
