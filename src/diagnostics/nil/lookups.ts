/** Reasons to trust a lookup in a registry, which declares that a key may be missing. */

import { keyOf, lastingValue } from "../../index/assignments.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { type Condition, conditionsBefore, isRepetition } from "./conditions.ts";
import type { Access } from "./origins.ts";
import type { Reason } from "./reasons.ts";

export function reasonForLookup(ctx: FileContext, lookup: Access): Reason | undefined {
  const { db, file } = ctx;
  const registry = originalOf(ctx, lookup.object);
  if (db.expand(typeOf(db, file, registry)).kind !== "map") return undefined;
  const [declared] =
    registry.kind === "Member" ? declarationsOfMember(db, typeOf(db, file, registry.object), registry.name.text) : [];
  // A project fills its own maps, and so knows their keys, unless it has asked for every lookup to be checked.
  if (!declared || declared.file.placement.origin === "main")
    return keyOf(lookup) === undefined && !ctx.settings.strict.arrayIndex ? "chosenKey" : undefined;
  if (lookup.kind === "Member" || !isFoundKey(ctx, lookup.key)) return "chosenKey";
  const isSameKey = ({ expr, holds }: Condition): boolean =>
    holds === true && expr.kind === "Index" && isRepetition(ctx, expr.key, lookup.key);
  return conditionsBefore(ctx, lookup).some(isSameKey) ? "chosenKey" : undefined;
}

/**
 * Whether a key is a field of something that this function has found for itself, as `find(above).name` is.
 * Code knows the keys that it spells, builds or reads from an entry, and a callback is run for things that exist.
 */
function isFoundKey(ctx: FileContext, written: Expr): boolean {
  const isGiven = (expr: Expr | undefined): boolean =>
    expr?.kind === "Name" && ctx.model.scopes.variableOf(expr)?.kind === "parameter";
  const key = originalOf(ctx, written);
  const owner = key.kind === "Member" ? originalOf(ctx, key.object) : undefined;
  return owner !== undefined && owner.kind !== "Index" && !isGiven(owner.kind === "Call" ? owner.args[0] : owner);
}

/** The value that a local holds for good; any other expression stands for itself. */
export function originalOf({ model }: FileContext, expr: Expr): Expr {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  return unwrap((variable && lastingValue(variable)) ?? expr);
}
