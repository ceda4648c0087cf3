/** Conditions whose outcome their type decides. */

import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { falsy, truthy } from "../../types/narrow.ts";
import { isGradual, NEVER, SOFT_NIL } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";

/** Undefined if it could go either way, or if anything about it is unknown. */
export function certainTruthOf({ db, file }: FileContext, condition: Expr): boolean | undefined {
  const type = db.expand(typeOf(db, file, condition));
  if (type === NEVER || membersOf(type).some((each) => isGradual(each) || each.isGeneric || each === SOFT_NIL))
    return undefined;
  // An element that is read from a list or a map has no nil in its type, and may still be absent.
  if (unwrap(condition).kind === "Index") return undefined;
  return falsy(db, type) === NEVER ? true : truthy(db, type) === NEVER ? false : undefined;
}
