/** The expression that a value was copied from, through locals and fields that are written once. */

import { lastingValue, storedValue } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";

const MAX_COPIES = 6;

export function sourceBehind(db: Analysis, value: Located<Expr>): Located<Expr> {
  let current = { file: value.file, node: unwrap(value.node) };
  for (let count = 0; count < MAX_COPIES; count++) {
    const earlier = copiedFrom(db, current);
    if (!earlier) break;
    current = { file: earlier.file, node: unwrap(earlier.node) };
  }
  return current;
}

function copiedFrom(db: Analysis, { file, node }: Located<Expr>): Located<Expr> | undefined {
  if (node.kind === "Name") {
    const variable = db.modelOf(file).scopes.variableOf(node);
    const value = variable && lastingValue(variable);
    return value && { file, node: value };
  }
  const [only, other] =
    node.kind === "Member" ? declarationsOfMember(db, db.typeOf(file, node.object), node.name.text) : [];
  const value = !other && (only?.node.kind === "Member" || only?.node.kind === "TableField") && storedValue(only.node);
  return value ? { file: only!.file, node: value } : undefined;
}

/** Whether a function is what a wrapper made of another, and so may supply arguments, or wait for more of them. */
export function isWrapped(db: Analysis, callee: Located<Expr>): boolean {
  const { file, node } = sourceBehind(db, callee);
  const isFunction = (argument: Expr): boolean =>
    argument.kind === "Function" || db.signaturesOf(db.typeOf(file, argument)).length > 0;
  return node.kind === "Call" && node.args.some(isFunction);
}
