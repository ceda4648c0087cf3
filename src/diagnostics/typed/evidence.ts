/** Tells the types that a warning may rest on from those that are only the best guess for a hover. */

import { isAssigned, sourceOf, type Write } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import { typeOf } from "../../infer/expressions.ts";
import type { CallExpr, Expr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isWildcard } from "../../types/assignable.ts";
import { hasHardNil, softenNil } from "../../types/narrow.ts";
import { NIL, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, membersOf, nonLiteralsOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";
import { isFilledElsewhere } from "./optional-fields.ts";

/** The type of an expression, or `unknown` if nothing may be concluded from it. */
export function certainTypeOf(ctx: FileContext, expr: Expr): Type {
  return certainPart(ctx, typeOf(ctx.db, ctx.file, expr), expr);
}

/** `expr` is where the value is written, if it is. */
export function certainPart(ctx: FileContext, type: Type, expr: Expr | undefined): Type {
  const expanded = ctx.db.expand(type);
  if (expanded.kind === "union" && nonLiteralsOf(expanded).some(isWildcard)) return UNKNOWN;
  // Tests do not narrow a type parameter to one member of its constraint.
  if (expanded.kind === "parameter" && ctx.db.constraintOf(expanded)?.kind === "union") return UNKNOWN;
  if (!expr) return type;
  if (isCaughtError(ctx, expr) || isLeftOver(ctx, expr, expanded)) return UNKNOWN;
  if (expanded.kind !== "union") return type;
  const present = hasHardNil(ctx.db, type) && isFilledElsewhere(ctx, expr) ? softenNil(ctx.db, type) : type;
  return isChosenOutOfSight(ctx, expr) ? joinOf(membersOf(ctx.db.expand(present))) : present;
}

/** The nil that remains in the last branch of a chain over all the other values, where the code handles bad input. */
function isLeftOver({ model }: FileContext, expr: Expr, type: Type): boolean {
  const version = type === NIL ? model.flow.versionAt(expr) : undefined;
  return version?.kind === "narrowed" && "other" in version.test && !version.holds;
}

/** Which member of a union a value is may follow from a predicate, or from the arguments that a library was given. */
function isChosenOutOfSight(ctx: FileContext, expr: Expr): boolean {
  const version = ctx.model.flow.versionAt(expr);
  if (version?.kind === "narrowed" && version.test.kind === "guard") return true;
  const call = callBehind(ctx, expr);
  const callee = call && call.args.length > 1 ? typeOf(ctx.db, ctx.file, call.callee) : undefined;
  return callee?.kind === "closure" && callee.file.placement.origin !== "main";
}

/** The call that an expression is, or whose result a name has just been given. */
function callBehind({ model }: FileContext, expr: Expr): CallExpr | undefined {
  const version = model.flow.versionAt(expr);
  const value = unwrap((version?.kind === "assigned" && sourceOf(version.write)?.expr) || expr);
  return value.kind === "Call" ? value : undefined;
}

/** The assignment that a value comes from; for one that flow does not follow, its text within its function. */
export function causeOf({ model, text }: FileContext, value: Expr): string {
  let version = model.flow.versionAt(value);
  while (version && "previous" in version) version = version.previous;
  if (version?.kind === "assigned") return String(version.id);
  return `${model.scopes.bodyOf(value).id} ${text.slice(value.start, value.end)}`;
}

/** False if a rule has already met this cause in this file. */
export function isFirst(ctx: FileContext, cause: string): boolean {
  const met = ctx.memo(noCauses, undefined);
  return met.size < met.add(cause).size;
}

function noCauses(): Set<string> {
  return new Set();
}

/** What `pcall` catches is shown as a string, which it usually is, but any value can be thrown. */
function isCaughtError(ctx: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? ctx.model.scopes.variableOf(expr) : undefined;
  if (!variable || !ctx.memo(catchingVariables, undefined).has(variable)) return false;
  const version = ctx.model.flow.versionAt(expr);
  return !(version?.kind === "correlated" && version.holds);
}

function catchingVariables({ model }: FileContext): Set<Variable> {
  const catches = (write: Write): boolean => {
    const source = sourceOf(write);
    return source?.index === 1 && source.expr.kind === "Call" && model.builtins.nameOf(source.expr.callee) === "pcall";
  };
  return new Set(model.scopes.variables.filter(({ binding, writes }) => catches(binding) || writes.some(catches)));
}

/** Whether a node is in a function that a test runs to see it fail. */
export function isMeantToFail(ctx: FileContext, node: Node): boolean {
  const { scopes } = ctx.model;
  for (let body = scopes.bodyOf(node); body.kind === "Function"; body = scopes.bodyOf(body)) {
    if (body.parent?.kind === "Call" && expectsFailure(ctx, body.parent)) return true;
  }
  return false;
}

function expectsFailure({ model, file, text }: FileContext, { callee, parent }: CallExpr): boolean {
  if (model.builtins.nameOf(callee) === "pcall") {
    return file.placement.environments.length > 0 || (parent?.kind === "Unary" && parent.parent?.kind === "Call");
  }
  const name = text.slice(callee.start, Math.min(callee.end, callee.start + 60));
  return /(?:assert|expect|check|must|should|pcall)[\w.]*(?:err|raise|throw|fail)/i.test(name) && !/no[t_.]/.test(name);
}

/** Whether code reads a value to learn if it is there: `if x`, `x or default`, `x == nil`, `type(x)`. */
export function isProbe({ model }: FileContext, expr: Expr): boolean {
  let node: Node = expr;
  for (let parent = node.parent; parent; node = parent, parent = parent.parent) {
    switch (parent.kind) {
      case "Paren":
        continue;
      case "Cast":
        return true;
      case "Binary":
        if (!["and", "or", "??"].includes(parent.operator)) return parent.operator === "==" || parent.operator === "~=";
        if (parent.left === node) return true;
        continue;
      case "Unary":
        return parent.operator === "not";
      case "IfClause":
      case "While":
      case "Repeat":
      case "Ternary":
        return parent.condition === node;
      case "Member":
      case "Index":
        return parent.isSafe && parent.object === node;
      case "Call": {
        if (parent.callee === node) return parent.isSafe;
        return /^(?:type|assert|assert\..*|pcall)$/.test(model.builtins.nameOf(parent.callee) ?? "");
      }
      default:
        return false;
    }
  }
  return false;
}

/** `new.name or old.name`: portable code reads the second only where the first is missing. */
export function isFallback(expr: Expr): boolean {
  const { parent } = expr;
  if (parent?.kind !== "Binary" || parent.operator !== "or" || parent.right !== expr) return false;
  return alternativesOf(parent.left).every(({ kind }) => kind === "Member" || kind === "Name");
}

/** Whether a value goes straight into a local that is tested before any other use, as in portable code. */
export function isKeptForProbe(ctx: FileContext, expr: Expr): boolean {
  const { parent } = expr;
  const binding = parent?.kind === "Local" ? parent.bindings[parent.values.indexOf(expr)] : undefined;
  const first = binding && ctx.model.scopes.variableOf(binding)?.reads[0];
  return first !== undefined && isProbe(ctx, first);
}

/** Whether an expression gets its value, rather than being only the target of an assignment. */
export function isRead(expr: Expr): boolean {
  return !isAssigned(expr) || (expr.parent?.kind === "Assign" && expr.parent.operator !== undefined);
}

/** The expressions that may give an expression its value, through `and`, `or` and parentheses. */
export function alternativesOf(expr: Expr): Expr[] {
  const found: Expr[] = [];
  const pending = [expr];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = next.kind === "Paren" ? unwrap(next) : next;
    if (value.kind === "Ternary") pending.push(value.whenTrue, value.whenFalse);
    else if (value.kind !== "Binary" || !["and", "or", "??"].includes(value.operator)) found.push(value);
    else pending.push(...(value.operator === "and" ? [value.right] : [value.left, value.right]));
  }
  return found;
}
