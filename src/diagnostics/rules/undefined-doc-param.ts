/** `@param` tags that name no parameter. */

import { describedWrite } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { tagsOf } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { FunctionExpr, GenericForStatement } from "../../syntax/ast.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { isProse } from "../facts/prose.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule } from "../rule.ts";

export const undefinedDocParam = defineRule({
  code: "undefined-doc-param",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `@param` names no parameter of its function or of an `@overload`. If the function takes `...` or `_`, a name may stand for " +
      "that.",
    wrong: "---@param nmae string\nlocal function greet(name) print(name) end",
    right: "---@param name string\nlocal function greet(name) print(name) end",
  },
  on: ["DocComment"],
  check(ctx, doc): void {
    const tagged = tagsOf(doc, "ParamTag").map(({ name }) => name);
    // One comment may describe several callbacks of a call, or a loop and a function in its head.
    const owners = tagged.length > 0 ? ctx.model.ledger(ownersByComment).get(doc) : [];
    if (owners.length === 0) return;
    const names = new Set(owners.flatMap(parameterNamesOf));
    const taggedNames = new Set(tagged.map(({ text }) => text));
    const untagged = [...names].filter((name) => !taggedNames.has(name));
    // The comment above a call that wraps a function may describe what the call gives.
    if (
      untagged.includes("...") ||
      untagged.includes("_") ||
      (owners[0]!.parent?.kind === "Call" && describedWrite(doc))
    )
      return;
    for (const { type } of tagsOf(doc, "OverloadTag"))
      if (type.kind === "FunctionType") for (const { name } of type.parameters) names.add(name.text);
    for (const name of tagged) {
      const [root = ""] = name.text.split(/\.(?=\w)/);
      if (root === "" || names.has(root) || names.has(`_${root}`) || isProse(ctx, doc)) continue;
      const { hint, fixes } = correctionOf(name, untagged);
      ctx.report(name, `There is no parameter \`${name.text}\`.${hint}`, { fixes: () => fixes });
    }
  },
});

function ownersByComment(
  _: FileModel,
  unit: Unit,
  ledger: Ledger<DocComment, FunctionExpr | GenericForStatement>,
): void {
  for (const node of [...unit.nodesOf("GenericFor"), ...unit.nodesOf("Function")]) {
    if (node.doc?.tags.length) ledger.add(node.doc, node);
  }
}

function parameterNamesOf(owner: FunctionExpr | GenericForStatement): string[] {
  if (owner.kind === "GenericFor") return owner.bindings.map(({ text }) => text);
  const bindings = [owner.self, ...owner.parameters, owner.vararg?.binding];
  return [...bindings.flatMap((binding) => binding?.text ?? []), ...(owner.vararg ? ["..."] : [])];
}
