/** The signature that each call of a file means, found once for all the rules that ask. */
import { type ResolvedCall, resolveCall } from "../../infer/calls/calls.ts";
import type { CallExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";

export function resolvedCall(ctx: FileContext, call: CallExpr): ResolvedCall {
  return ctx.memoOfNode(resolve, call);
}

function resolve({ db, file }: FileContext, call: CallExpr): ResolvedCall {
  return resolveCall(db, file, call);
}
