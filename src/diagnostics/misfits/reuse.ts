/** Lists and maps that a library hands over. Their type says what they held then, and the caller may refill them. */
import { sourceOf, storedValue, type Write } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { FileContext } from "../rule.ts";
import { alternativesOf } from "../typed/presence-tests.ts";

/** Locals, members and calls that are followed back to the library. */
const MAX_STEPS = 8;

/** Standard functions whose results are their first argument, or parts of it. */
const PASSING_FUNCTIONS = /^(?:assert|i?pairs|next|setmetatable)$/;

export function isReusedResult(ctx: FileContext, table: Expr): boolean {
  const types = receiversOf(ctx.db, typeOf(ctx.db, ctx.file, table));
  return types.every(({ kind }) => kind === "array" || kind === "map" || kind === "tuple") && isFromLibrary(ctx, table);
}

/** `parts.path = split(parts.path)`, in a table that a library has returned. */
export function convertsResult(ctx: FileContext, write: Write): boolean {
  const value = storedValue(write);
  if (write.kind !== "Member" || value?.kind !== "Call") return false;
  const isOldValue = (expr: Expr): boolean => ctx.model.textOf(expr) === ctx.model.textOf(write);
  return value.args.flatMap(alternativesOf).some(isOldValue) && isFromLibrary(ctx, write.object);
}

/** A record that a library has returned is changed and then handed to a library, whose parameter decides what it may hold. */
export function reworksResult(ctx: FileContext, write: Write): boolean {
  if (write.kind !== "Member" || write.object.kind !== "Name") return false;
  const isHandedBack = ({ start, parent }: Expr): boolean =>
    start > write.end && parent?.kind === "Call" && isLibraryResult(ctx, parent.callee) && !isStandard(ctx, parent);
  return ctx.model.scopes.variableOf(write.object)?.hasRead(isHandedBack) === true && isFromLibrary(ctx, write.object);
}

function isStandard({ db, file }: FileContext, { callee }: CallExpr): boolean {
  const type = typeOf(db, file, callee);
  return type.kind === "closure" && type.file.placement.origin === "std";
}

export function isFromLibrary(ctx: FileContext, table: Expr): boolean {
  let expr: Expr | undefined = unwrap(table);
  for (let step = 0; expr && step < MAX_STEPS; step++) {
    if (expr.kind === "Call" && isLibraryResult(ctx, expr.callee)) return true;
    const earlier = stepBack(ctx, expr);
    expr = earlier && unwrap(earlier);
  }
  return false;
}

export function refillsResult(ctx: FileContext, { callee, args: [list] }: CallExpr): boolean {
  return list !== undefined && ctx.model.builtins.nameOf(callee) === "table.insert" && isReusedResult(ctx, list);
}

function isLibraryResult({ db, file, model }: FileContext, callee: Expr): boolean {
  const name = model.builtins.nameOf(callee) ?? "";
  if (name === "require" || PASSING_FUNCTIONS.test(name)) return false;
  return receiversOf(db, typeOf(db, file, callee))
    .flatMap((each) => (each.kind === "intersection" ? each.members : [each]))
    .some((each) => each.kind === "closure" && each.file.placement.origin !== "main");
}

/** The expression that a value was taken from. An annotation on the way is the user's own promise, and ends it. */
function stepBack({ db, file, model }: FileContext, expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case "Member":
    case "Index":
      return expr.object;
    case "Binary":
      return expr.operator === "and" ? expr.right : expr.left;
    case "Call":
      return PASSING_FUNCTIONS.test(model.builtins.nameOf(expr.callee) ?? "") ? expr.args[0] : undefined;
    case "Name": {
      const variable = model.scopes.variableOf(expr);
      if (!variable || annotatedType(db, file, variable.binding)) return undefined;
      const write = variable.writes.findLast(({ parent }) => parent!.end <= expr.start) ?? variable.binding;
      return write.parent?.kind === "GenericFor" ? write.parent.values[0] : sourceOf(write)?.expr;
    }
    default:
      return undefined;
  }
}
