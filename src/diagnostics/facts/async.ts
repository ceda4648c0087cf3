/** Which functions may yield. */

import { resolveCall } from "../../infer/calls/calls.ts";
import { parameterTypeAt } from "../../infer/calls/problems.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";

export function isAsync({ db }: FileContext, type: Type): boolean {
  const signatures = receiversOf(db, type).flatMap((each) => db.signaturesOf(each));
  return signatures.length > 0 && signatures.every(({ mode }) => mode === "async");
}

export interface AsyncArgument {
  readonly argument: Expr;
  /** What the parameter that takes it is declared to be. */
  readonly wanted: readonly SignatureType[];
}

export function asyncArgumentsOf(ctx: FileContext, call: CallExpr): AsyncArgument[] {
  const { db, file } = ctx;
  const offset = call.callee.kind === "Member" && call.callee.isMethod ? 1 : 0;
  return call.args.flatMap((argument, index) => {
    if (!isAsync(ctx, typeOf(db, file, argument))) return [];
    const { chosen } = resolveCall(db, file, call);
    const parameter = chosen && parameterTypeAt(chosen, index + offset);
    return parameter ? [{ argument, wanted: receiversOf(db, parameter).flatMap((each) => db.signaturesOf(each)) }] : [];
  });
}
