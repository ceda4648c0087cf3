/** Reasons to trust an optional result. Without one, its nil is how the function reports a failure. */

import { constantTruth } from "../../index/flow/tests.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf, withoutNil } from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import { BOOLEAN, STRING } from "../../types/primitives.ts";
import type { FileContext } from "../rule.ts";
import { focusOf } from "../typed/explain.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";
import { conditionsBefore, isRepetition } from "./conditions.ts";
import { originalOf } from "./lookups.ts";
import { echoesNil } from "./origins.ts";
import type { Reason } from "./reasons.ts";

const LOADERS = new Set(["load", "loadstring", "loadfile"]);
/** Pieces of a joined argument that are looked at. */
const MAX_PARTS = 16;

/** `use` is where result `index` is needed: the call itself, or a later read of a copy. */
export function reasonForResult(ctx: FileContext, call: CallExpr, index: number, use: Expr): Reason | undefined {
  if (index > 0 && isSiblingRead(ctx, call, use)) return "sibling";
  if (index > 0 && resolvedCall(ctx, call).chosen?.results.kind === "pack") return "laterResult";
  if (echoesNil(ctx, call, index) || omitsArgument(ctx, call, index) || hasModes(ctx, call)) return "argumentDecides";
  if (isListed(ctx, call)) return "listed";
  if (followsPredicate(ctx, call, use)) return "tag";
  if (unwrap(use) !== call) return undefined;
  const isLoader = (callee: Expr): boolean => LOADERS.has(ctx.model.builtins.nameOf(callee) ?? "");
  const isCalled = use.parent?.kind === "Call" && use.parent.callee === use;
  if (isCalled && alternativesOf(originalOf(ctx, call.callee)).some(isLoader)) return "loaded";
  return isArgumentTested(ctx, call) ? "argumentTested" : undefined;
}

/** `if link:isFile() then return link:path() .. "#" end` */
function followsPredicate(ctx: FileContext, { callee, args }: CallExpr, use: Expr): boolean {
  if (callee.kind !== "Member" || !callee.isMethod || args.length > 0) return false;
  const asksReceiver = (test: Expr): boolean =>
    test.kind === "Call" && test.callee.kind === "Member" && isRepetition(ctx, test.callee.object, callee.object);
  return conditionsBefore(ctx, use).some(
    ({ expr }) => asksReceiver(expr) && withoutNil(ctx.db, typeOf(ctx.db, ctx.file, expr)) === BOOLEAN,
  );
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

/**
 * Whether a function has a second result for the reason of its nil, which therefore reports a failure.
 * Two results of one type are rather two parts of an answer, unless rows show that they take turns.
 */
export function givesReason(ctx: FileContext, call: CallExpr): boolean {
  const results = resolvedCall(ctx, call).chosen?.results;
  if (!results || results.kind === "computed") return false;
  const [first, second] = [0, 1].map((index) => withoutNil(ctx.db, valueAt(results, index)));
  return second === STRING && (first !== STRING || results.kind === "union");
}

/**
 * A function that cannot fail may return nil only for an argument that this call leaves out: a callback that takes the
 * result instead, or the new value that makes a library's getter a setter.
 */
function omitsArgument(ctx: FileContext, call: CallExpr, index: number): boolean {
  const { chosen, invocation, callee } = resolvedCall(ctx, call);
  const omitted = chosen?.parameters.slice(invocation.args.count).at(-1);
  if (!omitted || !chosen || chosen.results.kind === "computed") return false;
  if (receiversOf(ctx.db, valueAt(chosen.results, index + 1)).length > 0) return false;
  if (invocation.args.count === 0 && callee.kind === "closure" && callee.file.placement.origin !== "main") return true;
  return receiversOf(ctx.db, omitted.type).some(({ kind }) => kind === "signature");
}

/** A library's function that gives a text, a list or nothing, and no reason for that, does as its options say. */
function hasModes(ctx: FileContext, call: CallExpr): boolean {
  const { db } = ctx;
  const { chosen, callee } = resolvedCall(ctx, call);
  if (callee.kind !== "closure" || callee.file.placement.origin !== "library" || chosen?.results.kind !== "pack")
    return false;
  const kinds = new Set(receiversOf(db, valueAt(chosen.results, 0)).map((each) => runtimeNameOf(db, each)));
  return kinds.has("string") && kinds.has("table") && chosen.results.elements.length === 1;
}

/** `for _, name in ipairs(disk.list(folder)) do print(disk.stat(folder .. name).size) end` */
function isListed(ctx: FileContext, { callee, args }: CallExpr): boolean {
  if (callee.kind !== "Member") return false;
  const isListing = (written: Expr): boolean => {
    const list = originalOf(ctx, written);
    return (
      list.kind === "Call" && list.callee.kind === "Member" && isRepetition(ctx, list.callee.object, callee.object)
    );
  };
  const parts = args.slice(0, 1);
  for (let index = 0; index < Math.min(parts.length, MAX_PARTS); index++) {
    const part = originalOf(ctx, parts[index]!);
    if (part.kind === "Binary" && part.operator === "..") parts.push(part.left, part.right);
    const loop = part.kind === "Name" ? ctx.model.scopes.variableOf(part)?.binding.parent : undefined;
    if (loop?.kind !== "GenericFor") continue;
    if (loop.values.some((value) => isListing(value) || (value.kind === "Call" && value.args.some(isListing))))
      return true;
  }
  return false;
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
