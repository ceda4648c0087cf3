/** Where the nil that a value may hold comes from. */

import { type Source, sourceOf, type Write } from "../../index/assignments.ts";
import type { Flow } from "../../index/flow/version.ts";
import { typeOf, valuesOf } from "../../infer/values/expressions.ts";
import { flowType } from "../../infer/values/flow-types.ts";
import type { Binding, CallExpr, Expr, IndexExpr, MemberExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { hasHardNil } from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import type { FileContext } from "../rule.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";

export type Access = MemberExpr | IndexExpr;

export type Origin =
  | { readonly kind: "field"; readonly node: Access }
  | { readonly kind: "result"; readonly node: CallExpr; readonly index: number }
  | { readonly kind: "parameter"; readonly node: Binding }
  /** A local that is read where flow cannot tell which of its assignments ran last. */
  | { readonly kind: "shared"; readonly node: Binding }
  /** Anything else, such as a variable that is itself declared as optional. */
  | { readonly kind: "other"; readonly node: Expr | Write };

/** Versions and expressions that are followed back from one value. */
const MAX_STEPS = 48;

/** Follows copies back through locals and joins, along the ways that can bring a declared nil. Never empty. */
export function originsOf(ctx: FileContext, value: Source): Origin[] {
  const { db, file, model } = ctx;
  const origins: Origin[] = [];
  const pending = new Set<Expr | Flow>();

  const addSource = ({ expr, index }: Source): void => {
    const call = unwrap(expr);
    if (index === 0) for (const each of alternativesOf(expr)) pending.add(each);
    else origins.push(call.kind === "Call" ? { kind: "result", node: call, index } : { kind: "other", node: expr });
  };
  const addWrite = (write: Write): void => {
    const source = sourceOf(write);
    const isCopy = source && hasHardNil(db, valueAt(valuesOf(db, file, source.expr), source.index));
    if (write.kind === "Binding" && write.parent?.kind === "Function") origins.push({ kind: "parameter", node: write });
    else if (isCopy) addSource(source);
    else if (write.kind === "Member" || write.kind === "Index") origins.push({ kind: "field", node: write });
    else origins.push({ kind: "other", node: write });
  };
  const followExpr = (expr: Expr): void => {
    const version = model.flow.versionAt(expr);
    const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
    if (expr.kind === "Call" && expr.args.length === 1 && echoesNil(ctx, expr, 0))
      addSource({ expr: expr.args[0]!, index: 0 });
    else if (expr.kind === "Call") origins.push({ kind: "result", node: expr, index: 0 });
    else if (version && (variable || version.kind === "assigned")) pending.add(version);
    else if (variable) addWrite(variable.binding);
    else if (expr.kind === "Member" || expr.kind === "Index") origins.push({ kind: "field", node: expr });
    else origins.push({ kind: "other", node: expr });
  };
  const followVersion = (version: Flow): void => {
    if (version.kind === "assigned") addWrite(version.write);
    else if (version.kind === "variable") {
      const { binding } = version;
      const isShared = model.scopes.variableOf(binding)?.isAssignedInClosure;
      if (isShared) origins.push({ kind: "shared", node: binding });
      else addWrite(binding);
    } else for (const each of earlierVersionsOf(version)) pending.add(each);
  };

  addSource(value);
  for (const step of pending) {
    if (pending.size > MAX_STEPS) return [{ kind: "other", node: value.expr }];
    if ("unit" in step) {
      if (hasHardNil(db, flowType(db, file, model.flow.version(step.id)))) followVersion(step);
    } else if (hasHardNil(db, typeOf(db, file, step))) followExpr(step);
  }
  if (origins.length > 0) return origins;
  const { expr: node, index } = value;
  return [node.kind === "Call" ? { kind: "result", node, index } : { kind: "other", node }];
}

/** Whether a result can be nil only because a generic function gives back the type of an argument. */
export function echoesNil(ctx: FileContext, call: CallExpr, index: number): boolean {
  const results = resolvedCall(ctx, call).chosen?.results;
  const declared = results && results.kind !== "computed" ? valueAt(results, index) : undefined;
  if (!declared?.isGeneric || hasHardNil(ctx.db, declared)) return false;
  return call.args.some((argument) => hasHardNil(ctx.db, typeOf(ctx.db, ctx.file, argument)));
}

function earlierVersionsOf(version: Flow): readonly Flow[] {
  if (version.kind === "captured") return [version.previous, version.unnarrowed];
  if (version.kind === "gated") return [version.with];
  return "previous" in version ? [version.previous] : "operands" in version ? version.operands : [];
}
