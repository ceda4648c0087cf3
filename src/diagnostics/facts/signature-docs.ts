/** What the annotations of a function leave out. */

import { tagOf, tagsOf } from "../../index/tags.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import type { FunctionExpr, Identifier } from "../../syntax/ast.ts";
import type { RuleContext } from "../rule.ts";

/** Reports each parameter without a `@param`, and the first value that is returned without a `@return`. */
export function checkSignatureDoc(ctx: RuleContext, func: FunctionExpr): void {
  for (const parameter of func.parameters) {
    if (parameter.text === "self" || parameter.text.startsWith("_") || paramTagOf(func, parameter.text)) continue;
    ctx.report(parameter, `The parameter \`${parameter.text}\` has no \`@param\`.`);
  }
  if (tagOf(func.doc, "ReturnOverloadTag")) return;
  const results = tagsOf(func.doc, "ReturnTag").flatMap((tag) => tag.results);
  if (results.at(-1)?.type.kind === "VariadicType") return;
  const value = ctx.model.scopes.returnsOf(func).flatMap(({ values }) => values[results.length] ?? [])[0];
  if (value) ctx.report(value, `Result ${results.length + 1} has no \`@return\`.`);
}

/** For a function that others use, which needs a comment even if it takes and gives nothing. */
export function checkPublicDoc(ctx: RuleContext, name: Identifier, func: FunctionExpr): void {
  if (func.doc) checkSignatureDoc(ctx, func);
  else ctx.report(name, `The function \`${name.text}\` has no comment.`);
}
