/** Calls that pass their arguments on, as `pcall` does to its function. */

import type { SourceFile } from "../../index/source-file.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Analysis } from "../analysis.ts";
import { argumentsAfter, isMethodCall } from "./arguments.ts";
import { type ResolvedCall, resolveCall, resolveInvocation } from "./calls.ts";
import { invocationOf } from "./invocation.ts";

export interface ForwardedCall extends ResolvedCall {
  /** How many written arguments come before those that are passed on. */
  readonly skipped: number;
}

/** The call that `pcall(f, ...)` or `xpcall(f, handler, ...)` makes, if it passes any arguments. */
export function forwardedCall(db: Analysis, file: SourceFile, call: CallExpr): ForwardedCall | undefined {
  const name = db.modelOf(file).builtins.nameOf(call.callee);
  const skipped = name === "pcall" ? 1 : name === "xpcall" ? 2 : undefined;
  if (skipped === undefined || call.args.length <= skipped) return undefined;
  const outer = invocationOf(db, file, call);
  const inner = { ...outer, args: argumentsAfter(outer.args, skipped), owner: () => UNKNOWN };
  return { ...resolveInvocation(db, outer.args.typeAt(0), inner), skipped };
}

/** The call that takes a written argument in the end, and the argument's position in it. */
export function destinationOf(
  db: Analysis,
  file: SourceFile,
  call: CallExpr,
  index: number,
): { resolved: ResolvedCall; position: number } {
  const forwarded = index > 0 ? forwardedCall(db, file, call) : undefined;
  return forwarded && index >= forwarded.skipped
    ? { resolved: forwarded, position: index - forwarded.skipped }
    : { resolved: resolveCall(db, file, call), position: index + (isMethodCall(call) ? 1 : 0) };
}
