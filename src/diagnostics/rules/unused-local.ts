/** Locals and parameters that are never read. */

import type { FileModel } from "../../index/file-model.ts";
import type { Variable } from "../../index/scopes.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import type { Binding, Expr } from "../../syntax/ast.ts";
import type { Fix } from "../diagnostic.ts";
import { editFix, insert } from "../diagnostic.ts";
import { functionHeldBy, mayStayUnused } from "../facts/usage.ts";
import { isCommented, removeStatement, separatesStatements } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

const NOUNS: Partial<Record<Variable["kind"], string>> = {
  local: "local",
  function: "local",
  parameter: "parameter",
  loop: "loop variable",
};

export const unusedLocal = defineRule({
  code: "unused-local",
  aliases: ["unused"],
  group: "unused",
  severity: "hint",
  status: "opened",
  docs: {
    summary:
      "A local, a parameter or a loop variable is never read. A name that starts with `_` or matches " +
      "`diagnostics.unusedLocalExclude` is exempt, and so are the parameters of a function with an empty body.",
    wrong: "local width, height = 3, 4\nprint(width)",
    right: "local width, height = 3, 4\nprint(width * height)",
  },
  on: ["Binding"],
  check(ctx, binding): void {
    const variable = ctx.isDefinition ? undefined : ctx.model.scopes.variableOf(binding);
    if (!variable || variable.isRead) return;
    const { kind, name, isReassigned } = variable;
    const noun = NOUNS[kind];
    if (!noun || mayStayUnused(ctx, variable) || functionHeldBy(variable)) return;
    if (binding.parent?.kind === "Function" && (name === "self" || binding.parent.body.statements.length === 0)) return;
    ctx.report(binding, `The ${noun} \`${name}\` is ${isReassigned ? "assigned but never read" : "never used"}.`, {
      tags: ["unnecessary"],
      fixes: () => (isReassigned ? [] : [...removalOf(ctx, binding), renaming(binding)]),
    });
  },
});

function renaming(binding: Binding): Fix {
  const holder = binding.parent!;
  const tag = holder.kind === "Function" ? paramTagOf(holder, binding.text) : undefined;
  const names = [...(tag ? [tag.name] : []), binding].sort((a, b) => a.start - b.start);
  return editFix(`Rename to \`_${binding.text}\``, ...names.map(({ start }) => insert(start, "_")));
}

function removalOf(ctx: FileContext, binding: Binding): Fix[] {
  const statement = binding.parent;
  if (statement?.kind !== "Local" || statement.bindings.length > 1 || statement.values.length > 1) return [];
  if (separatesStatements(ctx, statement)) return [];
  const [value] = statement.values;
  const title = `Remove \`${binding.text}\``;
  if (value?.kind === "Call" && ctx.model.builtins.requiredBy(value) === undefined) {
    return ctx.text[value.start] === "("
      ? []
      : [editFix(`${title}, and keep the call`, { start: statement.start, end: value.start, text: "" })];
  }
  // Its annotations would pass to the next statement.
  const isAnnotated = statement.doc !== undefined && statement.doc.tags.length > 0;
  if (isAnnotated) return [];
  const isSafe = (!value || isConstant(value)) && !isCommented(ctx, statement) && !ctx.memo(inspectsLocals, ctx.model);
  return [{ title, edits: [removeStatement(ctx, statement)], isSafe }];
}

/** Any other value may fail or run code. Even another local's may be an object that only this one keeps alive. */
function isConstant(value: Expr): boolean {
  if (value.kind === "Table") return value.fields.length === 0;
  return value.kind === "Nil" || value.kind === "Boolean" || value.kind === "Number" || value.kind === "String";
}

/** The debug library reaches a local that no code names. */
function inspectsLocals(_ctx: FileContext, { chunk, builtins }: FileModel): boolean {
  return chunk.nodesOf("Call").some(({ callee }) => /^debug\.[gs]etlocal$/.test(builtins.nameOf(callee) ?? ""));
}
