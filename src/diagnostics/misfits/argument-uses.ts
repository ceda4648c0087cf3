/** What the function that is called does with an argument, which may be more lenient than its annotation. */

import { writeOf } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { CallExpr, Expr, FunctionExpr, NameExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";

/** Functions through which an argument is followed. */
const MAX_DEPTH = 2;
const MAX_READS = 32;

/** The functions in the code that a call may run. */
export function calleesOf(db: Analysis, { file, node }: Located<CallExpr>): Located<FunctionExpr>[] {
  return functionsOf(db, { file, node: node.callee });
}

export function functionsOf(db: Analysis, { file, node }: Located<Expr>): Located<FunctionExpr>[] {
  return receiversOf(db, db.typeOf(file, node))
    .flatMap((callee) => (callee.kind === "intersection" ? callee.members : [callee]))
    .flatMap((callee) => (callee.kind === "closure" && functionOf(db, callee)) || []);
}

/** The expression that an operand of `and`, `or` or parentheses gives its value to. */
export function carrierOf(value: Expr): Expr {
  let expr = value;
  for (let { parent } = expr; parent; expr = parent as Expr, { parent } = expr) {
    const isOperand =
      parent.kind === "Binary" && (parent.operator === "or" || (parent.operator === "and" && parent.right === expr));
    if (!isOperand && parent.kind !== "Paren") break;
  }
  return expr;
}

/** The constructor that a value is written in, at whatever depth, or else the value. */
export function outermostTable(value: Expr): Expr {
  let expr = value;
  for (let write = writeOf(carrierOf(expr)); write?.kind === "TableField"; write = writeOf(carrierOf(expr)))
    expr = write.parent as Expr;
  return expr;
}

/** The call of which a value is an argument. */
export function callTaking(value: Expr): CallExpr | undefined {
  const carrier = carrierOf(value);
  return carrier.parent?.kind === "Call" && carrier.parent.callee !== carrier ? carrier.parent : undefined;
}

/** The reads of the parameter that takes a value, and of those that it is passed on to. */
export function usesOfArgument(db: Analysis, { file, node }: Located<Expr>, depth = MAX_DEPTH): Located<NameExpr>[] {
  const call = depth > 0 ? callTaking(node) : undefined;
  if (!call) return [];
  const position = call.args.indexOf(carrierOf(node)) + Number(isMethodCall(call));
  return calleesOf(db, { file, node: call }).flatMap((callee) => {
    const { self, parameters } = callee.node;
    const binding = self && position === 0 ? self : parameters[position - (self ? 1 : 0)];
    const reads = (binding && db.modelOf(callee.file).scopes.variableOf(binding)?.reads) ?? [];
    const uses = reads.slice(0, MAX_READS).map((read) => ({ file: callee.file, node: read }));
    return [...uses, ...uses.flatMap((use) => usesOfArgument(db, use, depth - 1))];
  });
}
