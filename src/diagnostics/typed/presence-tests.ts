/** Reads that ask whether a value is there, and so expect that it may not be. */
import type { Expr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";

/** Whether code reads a value to learn if it is there: `if x`, `x or default`, `x == nil`, `type(x)`. */
export function isPresenceTest({ model }: Pick<FileContext, "model">, expr: Expr): boolean {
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
export function isKeptForPresenceTest(ctx: FileContext, expr: Expr): boolean {
  const { parent } = expr;
  const binding = parent?.kind === "Local" ? parent.bindings[parent.values.indexOf(expr)] : undefined;
  const first = binding && ctx.model.scopes.variableOf(binding)?.reads[0];
  return first !== undefined && isPresenceTest(ctx, first);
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
