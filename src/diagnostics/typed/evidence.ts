/** Tells the types that a warning may rest on from those that are only the best guess for a hover. */
import { isAssigned, sourceOf, type Write } from "../../index/assignments.ts";
import { typeOf } from "../../infer/expressions.ts";
import type { CallExpr, Expr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { isWildcard } from "../../types/assignable.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";

/** The type of an expression, or `unknown` if nothing may be concluded from it. */
export function certainTypeOf(ctx: FileContext, expr: Expr): Type {
  return certainPart(ctx, typeOf(ctx.db, ctx.file, expr), expr);
}

/** `expr` is where the value is written, if it is. */
export function certainPart(ctx: FileContext, type: Type, expr: Expr | undefined): Type {
  const expanded = ctx.db.expand(type);
  const isPartlyUnknown = expanded.kind === "union" && membersOf(expanded).some(isWildcard);
  return isPartlyUnknown || (expr && isCaughtError(ctx, expr)) ? UNKNOWN : type;
}

/** What `pcall` catches is shown as a string, which it usually is, but any value can be thrown. */
function isCaughtError({ model }: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  const isCaught = (write: Write): boolean => {
    const source = sourceOf(write);
    return source?.index === 1 && source.expr.kind === "Call" && model.builtins.nameOf(source.expr.callee) === "pcall";
  };
  if (!variable || !(isCaught(variable.binding) || variable.writes.some(isCaught))) return false;
  const version = model.flow.versionAt(expr);
  return !(version?.kind === "correlated" && version.holds);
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
