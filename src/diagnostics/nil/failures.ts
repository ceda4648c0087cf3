/** Calls that report a failure by nil, though the type of their result does not show it. */

import { positionOf, sourceOf } from "../../index/assignments.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Binding, CallExpr, Expr } from "../../syntax/ast.ts";
import { mayBeNil } from "../../types/narrow.ts";
import { rowsOf, valueInRow } from "../../types/packs.ts";
import { ANY, isGradual, NIL, STRING } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import type { FileContext } from "../rule.ts";
import { resolvedCall } from "../typed/resolution.ts";

/** Says when an untested result is nil, as a clause that follows its name. */
export function hiddenFailureOf(ctx: FileContext, value: Expr, type: Type): string | undefined {
  if (value.kind === "Call" && isSearchComparedWithSentinel(ctx, value)) return "is nil if nothing matches";
  const isReceiver = value.parent?.kind === "Member" && value.parent.isMethod;
  if (type !== ANY && !isReceiver) return undefined;
  const call = value.kind === "Call" ? value : value.kind === "Name" ? untestedCallOf(ctx, value) : undefined;
  if (!call) return undefined;
  if (type === ANY && declaresFailure(ctx, call)) return "is nil if the call fails";
  const ignored =
    isReceiver && (mayBeNil(ctx.db, type) || membersOf(type).some(isGradual)) && ignoredResultOf(ctx, call);
  return ignored ? `may be nil, with the reason in \`${ignored.text}\`, which is never read` : undefined;
}

/** Whoever writes `local socket, problem = open()` knows that the call can fail. A leading `_` declines a value. */
function ignoredResultOf({ model }: FileContext, { parent }: CallExpr): Binding | undefined {
  const second = parent?.kind === "Local" && parent.values.length === 1 ? parent.bindings.at(-1) : undefined;
  if (!second || positionOf(second) !== 1 || second.text.startsWith("_")) return undefined;
  return model.scopes.variableOf(second)?.isRead ? undefined : second;
}

function untestedCallOf({ model }: FileContext, name: Expr): CallExpr | undefined {
  const version = model.flow.versionAt(name);
  const source = version?.kind === "assigned" ? sourceOf(version.write) : undefined;
  return source?.index === 0 && source.expr.kind === "Call" ? source.expr : undefined;
}

/** A decoder returns `any` or nil, and the union of those is `any`. Its rows still tell them apart. */
function declaresFailure(ctx: FileContext, call: CallExpr): boolean {
  const results = resolvedCall(ctx, call).chosen?.results;
  return results?.kind === "union" && rowsOf(results).some((row) => valueInRow(row, 0) === NIL);
}

/** `text:find(word) > 0` expects the 0 or -1 with which other languages say that nothing was found. */
export function isSearchComparedWithSentinel({ db, file, model }: FileContext, { callee, parent }: CallExpr): boolean {
  if (parent?.kind !== "Binary" || !/^[<>]=?$/.test(parent.operator)) return false;
  const { right, operator } = parent;
  const isNegative = right.kind === "Unary" && right.operator === "-" && right.operand.kind === "Number";
  const least = operator === ">=" || operator === "<" ? 1 : 0;
  if (!isNegative && !(right.kind === "Number" && right.value <= least)) return false;
  if (callee.kind !== "Member" || !callee.isMethod) return model.builtins.nameOf(callee) === "string.find";
  return callee.name.text === "find" && typeOf(db, file, callee.object) === STRING;
}
