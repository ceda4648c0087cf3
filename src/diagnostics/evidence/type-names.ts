/** Reports a name in an annotation that no file declares. */

import { writtenTypeName } from "../../index/declared-types.ts";
import { BUILTIN_TYPE_NAMES, resolveNamedType } from "../../infer/annotations.ts";
import type { NamedTypeNode } from "../../syntax/doc-ast.ts";
import type { FileContext, RuleContext } from "../rule.ts";
import { correctionOf } from "../spelling.ts";
import { isInProse } from "./prose.ts";

export function checkTypeName(ctx: RuleContext, node: NamedTypeNode, noun: "type" | "class"): void {
  const { db, file } = ctx;
  const { name } = node;
  if (name.text === "" || resolveNamedType(db, file, node) || isInProse(ctx, node)) return;
  const { hint, fixes } = correctionOf(name, ctx.memo(knownTypeNames, undefined));
  ctx.report(name, `The ${noun} \`${name.text}\` is not declared.${hint}`, {
    fixes: () => fixes,
    isDoubtful: hint === "" && isForeign(ctx, name.text),
  });
}

function knownTypeNames({ db }: FileContext): string[] {
  return [...BUILTIN_TYPE_NAMES, ...db.tables.allTypeNames().map(writtenTypeName)];
}

/** A name in a namespace of which nothing is loaded belongs to a library that is not there. */
function isForeign(ctx: FileContext, name: string): boolean {
  const prefix = name.slice(0, name.indexOf(".") + 1);
  return prefix !== "" && !ctx.memo(knownTypeNames, undefined).some((known) => known.startsWith(prefix));
}
