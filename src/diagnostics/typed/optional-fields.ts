/**
 * Optional fields that are not nil where they are used, for a reason that no annotation can state.
 *
 * A field is also marked optional so that a constructor may omit it: an option that has a default, or state that
 * the class sets up later. Only a field that nothing fills in is nil whenever its maker left it out.
 */
import { storedValue, type Write } from "../../index/assignments.ts";
import { typeOf } from "../../infer/expressions.ts";
import { allWritesOf } from "../../infer/homes.ts";
import { ancestorsOf, isTableType } from "../../infer/objects.ts";
import type { Located } from "../../infer/type-names.ts";
import type { Expr, MemberExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { FileContext } from "../rule.ts";

/** Links of `a.b.c` that are searched for the table which was merged. */
const MAX_OWNERS = 4;

export function isFilledElsewhere(ctx: FileContext, expr: Expr): boolean {
  if (expr.kind !== "Member") return false;
  if (isSetByClass(ctx, expr)) return true;
  let owner = expr.object;
  for (let count = 0; count < MAX_OWNERS; count++) {
    if (writesOf(ctx, owner).some(storesMerge)) return true;
    if (owner.kind !== "Member") break;
    owner = owner.object;
  }
  return false;
}

/** Another function of the class gives the field its value, and which of the two runs first cannot be seen. */
function isSetByClass(ctx: FileContext, field: MemberExpr): boolean {
  const { db, model } = ctx;
  const version = model.flow.versionAt(field);
  if (version?.kind === "assigned" || (version?.kind === "narrowed" && version.test.kind === "truthy")) return false;
  return writesOf(ctx, field).some(({ file, node }) => {
    const value = storedValue(node);
    const isPassedOn =
      value?.kind === "Nil" ||
      (value?.kind === "Name" && db.modelOf(file).scopes.variableOf(value)?.kind === "parameter");
    return node.kind === "Member" && !isPassedOn && db.modelOf(file).scopes.bodyOf(node) !== model.scopes.bodyOf(field);
  });
}

/** The assignments to a local so far, or those that a class makes to one of its fields. */
function writesOf({ db, file, model }: FileContext, place: Expr): Located<Write>[] {
  if (place.kind === "Member") {
    const owners = receiversOf(db, typeOf(db, file, place.object)).flatMap((each) => [each, ...ancestorsOf(db, each)]);
    return owners.filter(isTableType).flatMap((owner) => allWritesOf(db, owner, place.name.text));
  }
  const variable = place.kind === "Name" ? model.scopes.variableOf(place) : undefined;
  const writes = variable ? [variable.binding, ...variable.writes] : [];
  return writes.filter(({ start }) => start < place.start).map((node) => ({ file, node }));
}

/** `options = merge(defaults, options)`, under any of the usual names. */
function storesMerge({ file, node }: Located<Write>): boolean {
  const stored = storedValue(node);
  const call = stored && unwrap(stored);
  if (call?.kind !== "Call" || call.args.length < 2) return false;
  const names = [call.callee, ...call.args].filter(({ kind }) => kind === "Name" || kind === "Member");
  return names.some(({ start, end }) => /extend|merge|default/i.test(file.text.slice(start, end)));
}
