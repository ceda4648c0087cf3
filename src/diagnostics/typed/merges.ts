/** Calls that make one table of several, as `options = merge(defaults, options)` does. */

import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { CallExpr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { TABLE } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";

/** Functions that only pass the tables on, which are followed to the one that merges. */
const MAX_WRAPPERS = 2;

export function isMerge(db: Analysis, call: Located<CallExpr>, wrappers = MAX_WRAPPERS): boolean {
  const { file, node } = call;
  const mayBeTable = (type: Type): boolean => isWildcard(type) || isAssignable(db, type, TABLE);
  const tables = node.args.filter((argument) => receiversOf(db, db.typeOf(file, argument)).some(mayBeTable));
  if (tables.length < 2) return false;
  return receiversOf(db, db.typeOf(file, node.callee)).some((callee) => {
    // What takes any number of tables, or is unknown, may well merge them.
    if (isWildcard(callee) || db.signaturesOf(callee).some(({ rest }) => rest)) return true;
    const func = callee.kind === "closure" ? functionOf(db, callee) : undefined;
    return func !== undefined && takesAllFields(db, func, wrappers);
  });
}

/** Whether a function walks over the fields of a parameter, inherits them, or has another function do so. */
function takesAllFields(db: Analysis, { file, node }: Located<FunctionExpr>, wrappers: number): boolean {
  const { scopes, builtins } = db.modelOf(file);
  const takesAll = (use: Node): boolean => {
    const { parent } = use;
    if (parent?.kind === "Binary" && parent.operator === "or") return takesAll(parent);
    if (parent?.kind === "TableField") return parent.name?.text === "__index";
    if (parent?.kind !== "Call" || parent.callee === use) return false;
    const name = builtins.nameOf(parent.callee);
    return name === "pairs" || name === "next" || (wrappers > 0 && isMerge(db, { file, node: parent }, wrappers - 1));
  };
  return node.parameters.some((parameter) => scopes.variableOf(parameter)?.reads.some(takesAll));
}
