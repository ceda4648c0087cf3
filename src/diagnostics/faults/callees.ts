/** The one function in the project's code that a call is sure to run. */

import { writeOf } from "../../index/assignments.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Binding, CallExpr, FunctionExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

/** Undefined if the callee is a stub in a definition file, one of several functions, or handed to a wrapper. */
export function bodyCalledBy({ db, file }: FileContext, call: CallExpr): Located<FunctionExpr> | undefined {
  const callee = typeOf(db, file, call.callee);
  const found = callee.kind === "closure" ? functionOf(db, callee) : undefined;
  return found && !db.offerOf(found.file).isDefinition && found.node.parent?.kind !== "Call" ? found : undefined;
}

/** Whether another function may stand under the same name when the call is made: an override, a hook or a patch. */
export function mayBeReplaced({ db }: FileContext, { file, node }: Located<FunctionExpr>): boolean {
  const write = writeOf(node);
  if (!write) return node.parent?.kind !== "Return";
  const model = db.modelOf(file);
  const variable = write.kind === "Binding" || write.kind === "Name" ? model.scopes.variableOf(write) : undefined;
  if (variable) return variable.writes.length > Number(write.kind === "Name");
  if (write.kind === "Name") return false;
  const name = write.kind === "Member" || write.kind === "TableField" ? write.name?.text : undefined;
  return name === undefined || db.tables.nameWriters.get(name).length > 1;
}

/** With the `self` of a method first, as the values of a call are counted. */
export function parametersOf({ self, parameters }: FunctionExpr): readonly Binding[] {
  return self ? [self, ...parameters] : parameters;
}
