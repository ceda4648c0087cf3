/** Where a value gets its type from, so that a fault which is reported there is not reported again at each use. */

import { sourceOf, type Write } from "../../index/assignments.ts";
import type { Flow } from "../../index/flow/version.ts";
import { passedValuesOf } from "../../infer/calls/arguments.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";
import { badWriteOf } from "../typed/assignments.ts";
import { faultyCall } from "../typed/calls.ts";
import { alternativesOf } from "../typed/presence-tests.ts";
import { resolvedCall } from "../typed/resolution.ts";

/** Expressions, and versions of each, that are followed back from one value. */
const MAX_STEPS = 24;

export interface Origins {
  /** The earlier assignments that gave the value, or the table that it is part of. */
  readonly writes: readonly Write[];
  readonly calls: readonly CallExpr[];
}

export function originsOf(ctx: FileContext, value: Expr): Origins {
  return ctx.memoOfNode(findOrigins, value);
}

function findOrigins(ctx: FileContext, value: Expr): Origins {
  const { db, file, model } = ctx;
  const writes: Write[] = [];
  const calls: CallExpr[] = [];
  const exprs = new Set(alternativesOf(value));
  const follow = (expr: Expr | undefined): void => {
    for (const each of expr ? alternativesOf(expr) : []) if (exprs.size < MAX_STEPS) exprs.add(each);
  };
  for (const expr of exprs) {
    if (expr.kind === "Member" || expr.kind === "Index") follow(expr.object);
    if (expr.kind === "Call") {
      calls.push(expr);
      if (echoesArguments(ctx, expr)) passedValuesOf(expr).forEach(follow);
    }
    for (const write of writesBehind(model.flow.versionAt(expr))) {
      const holder = write.parent!;
      if (annotatedType(db, file, write)) continue;
      if (holder.kind === "GenericFor") follow(holder.values[0]);
      // In a loop, an assignment must not be taken for its own cause.
      else if (holder.end <= value.start) {
        writes.push(write);
        follow(sourceOf(write)?.expr);
      }
    }
  }
  return { writes, calls };
}

function writesBehind(version: Flow | undefined): Write[] {
  const writes: Write[] = [];
  const versions = new Set(version && [version]);
  for (const each of versions) {
    if (each.kind === "assigned") writes.push(each.write);
    for (const earlier of versionsBefore(each)) if (versions.size < MAX_STEPS) versions.add(earlier);
  }
  return writes;
}

function versionsBefore(version: Flow): readonly Flow[] {
  if (version.kind === "gated") return [version.with];
  if ("operands" in version) return version.operands;
  return "previous" in version && version.kind !== "cast" ? [version.previous] : [];
}

/** Whether the type of a result is made from those of the arguments. */
export function echoesArguments(ctx: FileContext, call: CallExpr): boolean {
  const { chosen } = resolvedCall(ctx, call);
  return chosen !== undefined && chosen.typeParameters.length > 0 && chosen.results.isGeneric;
}

/** Whether a value has its type from an assignment or an argument that is itself reported. */
export function followsRejection(ctx: FileContext, value: Expr): boolean {
  const { writes, calls } = originsOf(ctx, value);
  const restsOnBadArgument = (call: CallExpr): boolean =>
    (echoesArguments(ctx, call) || resolvedCall(ctx, call).signatures.length > 1) &&
    faultyCall(ctx, call)?.problems.some((each) => each.kind === "mismatch" && each.mismatch.source.kind !== "nil") ===
      true;
  const isRejected = (write: Write): boolean => (badWriteOf(ctx, write)?.mismatch.source.kind ?? "nil") !== "nil";
  return writes.some(isRejected) || calls.some(restsOnBadArgument);
}
