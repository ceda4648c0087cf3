/** Reasons to trust an optional result. Without one, its nil is how the function reports a failure. */

import { constantTruth } from "../../index/flow/tests.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { valueAt } from "../../types/packs.ts";
import type { FileContext } from "../rule.ts";
import { focusOf } from "../typed/explain.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { conditionsBefore, isRepetition } from "./conditions.ts";
import { originalOf } from "./lookups.ts";
import { echoesNil } from "./origins.ts";
import type { Reason } from "./reasons.ts";

const LOADERS = new Set(["load", "loadstring", "loadfile"]);

/** `use` is where result `index` is needed: the call itself, or a later read of a copy. */
export function reasonForResult(ctx: FileContext, call: CallExpr, index: number, use: Expr): Reason | undefined {
  if (index > 0 && isSiblingRead(ctx, call, use)) return "sibling";
  if (index > 0 && resolvedCall(ctx, call).chosen?.results.kind === "pack") return "laterResult";
  if (echoesNil(ctx, call, index) || omitsCallback(ctx, call, index)) return "argumentDecides";
  if (unwrap(use) !== call) return undefined;
  const isLoader = (callee: Expr): boolean => LOADERS.has(ctx.model.builtins.nameOf(callee) ?? "");
  const isCalled = use.parent?.kind === "Call" && use.parent.callee === use;
  if (isCalled && alternativesOf(originalOf(ctx, call.callee)).some(isLoader)) return "loaded";
  return isArgumentTested(ctx, call) ? "argumentTested" : undefined;
}

/** Whoever has tested or used the first result of a call has dealt with the others, even where flow has lost the tie. */
function isSiblingRead(ctx: FileContext, call: CallExpr, use: Expr): boolean {
  const { scopes } = ctx.model;
  const statement = call.parent;
  const names =
    statement?.kind === "Local" ? statement.bindings : statement?.kind === "Assign" ? statement.targets : [];
  const [first] = names;
  const variable = first?.kind === "Binding" || first?.kind === "Name" ? scopes.variableOf(first) : undefined;
  return variable?.hasRead(({ start }) => start >= call.end && start < use.start) === true;
}

/** A function that ends with an optional callback, and has no result for an error, returns nil when it is given one. */
function omitsCallback(ctx: FileContext, call: CallExpr, index: number): boolean {
  const { db } = ctx;
  const { chosen, invocation } = resolvedCall(ctx, call);
  const omitted = chosen?.parameters.slice(invocation.args.count).at(-1);
  if (!omitted || !chosen || chosen.results.kind === "computed") return false;
  const reportsFailure = receiversOf(db, valueAt(chosen.results, index + 1)).length > 0;
  return !reportsFailure && receiversOf(db, omitted.type).some(({ kind }) => kind === "signature");
}

/** `if exists(path) then return stat(path).size end`, or `if text ~= "" then return decode(text).size end`. */
function isArgumentTested(ctx: FileContext, call: CallExpr): boolean {
  const [subject] = call.args;
  if (!subject || call.args.length > 1 || constantTruth(subject) !== undefined) return false;
  const nameOf = ({ callee }: CallExpr): string => ctx.model.textOf(focusOf(callee));
  return conditionsBefore(ctx, call).some(({ expr }) => {
    const test = originalOf(ctx, expr);
    if (test.kind === "Binary") return isRepetition(ctx, test.left, subject);
    if (test.kind !== "Call" || nameOf(test) === nameOf(call)) return false;
    return test.args.some((each) => isRepetition(ctx, each, subject));
  });
}
