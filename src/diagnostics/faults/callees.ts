/** The one function in the project's code that a call is sure to run. */

import { writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Binding, CallExpr, FunctionExpr, MemberExpr } from "../../syntax/ast.ts";
import { definesIndexFunction } from "../members/index-functions.ts";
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
  if (name === undefined) return true;
  const writers = db.tables.nameWriters
    .get(name)
    .filter((each) => each.placement.origin === "main" && !isTestFile(each));
  if (writers.every((each) => each === file)) return false;
  // A method may be overridden in a table that is not known to be its heir. A module's function has no heirs.
  if (write.kind !== "Member" || parametersOf(node)[0]?.text === "self") return true;
  const declarations = declarationsOfMember(db, typeOf(db, file, write.object), name);
  return declarations.filter((each) => each.file === file || !isTestFile(each.file)).length !== 1;
}

/** With the `self` of a method first, as the values of a call are counted. */
export function parametersOf({ self, parameters }: FunctionExpr): readonly Binding[] {
  return self ? [self, ...parameters] : parameters;
}

/** A function in a table of defaults does not count: a user may put anything in its place. */
export function isDefinedFunction(ctx: FileContext, member: MemberExpr): boolean {
  const { db, file, model } = ctx;
  if (typeOf(db, file, member).kind !== "closure") return false;
  const writes = declarationsOfMember(db, typeOf(db, file, member.object), member.name.text);
  if (writes.length === 0 || writes.some(({ node }) => node.parent?.kind !== "FunctionStatement")) return false;
  // An `__index` function may call the method and give its result, as a property.
  return !definesIndexFunction(model);
}
