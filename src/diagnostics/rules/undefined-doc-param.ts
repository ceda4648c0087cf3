/** `@param` tags that name no parameter. */

import { describedWrite } from "../../index/assignments.ts";
import { append } from "../../index/scopes.ts";
import { tagsOf } from "../../index/tags.ts";
import type { FunctionExpr, GenericForStatement } from "../../syntax/ast.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { isProse } from "../evidence/prose.ts";
import { defineRule } from "../rule.ts";
import { correctionOf } from "../spelling.ts";

export const undefinedDocParam = defineRule({
  code: "undefined-doc-param",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `@param` names no parameter of its function. If the function takes `...` or `_`, a name may stand for " +
      "that.",
    wrong: "---@param nmae string\nlocal function greet(name) print(name) end",
    right: "---@param name string\nlocal function greet(name) print(name) end",
  },
  on: ["Chunk"],
  check(ctx, { nodes }): void {
    // One comment may describe several callbacks of a call, or a loop and a function in its head.
    const described = new Map<DocComment, (FunctionExpr | GenericForStatement)[]>();
    for (const node of nodes) {
      if ((node.kind === "Function" || node.kind === "GenericFor") && node.doc) append(described, node.doc, node);
    }
    for (const [doc, owners] of described) {
      const names = owners.flatMap(parameterNamesOf);
      const tagged = tagsOf(doc, "ParamTag").map(({ name }) => name);
      const untagged = names.filter((name) => !tagged.some(({ text }) => text === name));
      // The comment above a call that wraps a function may describe what the call gives.
      if (
        untagged.includes("...") ||
        untagged.includes("_") ||
        (owners[0]!.parent?.kind === "Call" && describedWrite(doc))
      )
        continue;
      for (const name of tagged) {
        const [root = ""] = name.text.split(/\.(?=\w)/);
        if (root === "" || names.includes(root) || names.includes(`_${root}`) || isProse(ctx, doc)) continue;
        const { hint, fixes } = correctionOf(name, untagged);
        ctx.report(name, `There is no parameter \`${name.text}\`.${hint}`, { fixes: () => fixes });
      }
    }
  },
});

function parameterNamesOf(owner: FunctionExpr | GenericForStatement): string[] {
  if (owner.kind === "GenericFor") return owner.bindings.map(({ text }) => text);
  const bindings = [owner.self, ...owner.parameters, owner.vararg?.binding];
  return [...bindings.flatMap((binding) => binding?.text ?? []), ...(owner.vararg ? ["..."] : [])];
}
