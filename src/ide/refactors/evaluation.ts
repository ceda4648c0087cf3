/** When and how often an expression is evaluated: what extracting and inlining must not change. */
import { isMultiValued } from "../../index/assignments.ts";
import type { Scopes } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { valuesOf } from "../../infer/values/expressions.ts";
import type { Chunk, Expr, Node, Span, Statement } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { rowsOf } from "../../types/packs.ts";
import { contains } from "../locations.ts";

/** The statement that evaluates an expression exactly once as it starts; undefined if it may skip or repeat that. */
export function evaluatingStatement(expr: Expr): Statement | undefined {
  let child: Node = expr;
  for (const parent of ancestors(expr)) {
    // The `return` of a lambda is not written, so nothing can go before it.
    if (parent.kind === "Block")
      return child.kind === "Return" && child.start === child.values[0]?.start ? undefined : (child as Statement);
    if (!alwaysEvaluates(parent, child)) return undefined;
    child = parent;
  }
  return undefined;
}

function alwaysEvaluates(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "Binary":
      return child === parent.left || !["and", "or", "??"].includes(parent.operator);
    case "Ternary":
      return child === parent.condition;
    case "If":
      return child === parent.clauses[0];
    case "Call":
      return child === parent.callee || !(parent.isSafe || (parent.callee.kind === "Member" && parent.callee.isSafe));
    case "Index":
      return child === parent.object || !parent.isSafe;
    default:
      return parent.kind !== "While" && parent.kind !== "Repeat";
  }
}

export function nodesWithin(chunk: Chunk, span: Span): Node[] {
  return chunk.nodes.filter((node) => contains(span, node));
}

/** Whether the statement makes a call before it gets to the expression. */
export function isAfterCall(scopes: Scopes, statement: Statement, expr: Expr): boolean {
  const body = scopes.bodyOf(statement);
  const earlier = nodesWithin(scopes.chunk, { start: statement.start, end: expr.start });
  return earlier.some((node) => node.kind === "Call" && scopes.bodyOf(node) === body);
}

/** Whether all the values of a call would be used in the place of this expression, rather than the first. */
export function takesAllValues(place: Expr): boolean {
  const { parent } = place;
  switch (parent?.kind) {
    case "Call":
      return parent.args.at(-1) === place;
    case "Return":
    case "GenericFor":
      return parent.values.at(-1) === place;
    case "Local":
    case "Global":
      return parent.values.at(-1) === place && parent.values.length < parent.bindings.length;
    case "Assign":
      return parent.values.at(-1) === place && parent.values.length < parent.targets.length;
    case "TableField":
      return !parent.name && !parent.key && parent.parent?.kind === "Table" && parent.parent.fields.at(-1) === parent;
    default:
      return parent?.kind === "Cast" && takesAllValues(parent);
  }
}

export function mayGiveSeveral(db: Analysis, file: SourceFile, expr: Expr): boolean {
  if (!isMultiValued(expr)) return false;
  const isRequire = expr.kind === "Call" && db.modelOf(file).builtins.requiredBy(expr) !== undefined;
  // From Lua 5.4 on, `require` also gives the path that it loaded, whatever its type says.
  return isRequire || rowsOf(valuesOf(db, file, expr)).some(({ elements, rest }) => elements.length !== 1 || rest);
}
