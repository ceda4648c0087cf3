/** Functions that are defined again before anything could have used them. */

import { tagOf } from "../../index/tags.ts";
import type { Expr, MemberExpr, Statement } from "../../syntax/ast.ts";
import { leftmostOf } from "../../syntax/spine.ts";
import { relatedAt } from "../diagnostic.ts";
import { textOf } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const duplicateSetField = defineRule({
  code: "duplicate-set-field",
  group: "duplicate",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A block defines the same function field twice, and nothing in between could have used the first. " +
      "Replacing a function from another file or after a use, as patches and test doubles do, is not reported.",
    wrong: "local M = {}\nfunction M.open() end\nfunction M.open() end",
    right: "local M = {}\nfunction M.open() end\nfunction M.close() end",
  },
  on: ["Block"],
  check(ctx, { statements }): void {
    if (ctx.isDefinition) return;
    const defined = new Map<string, MemberExpr>();
    const owners = new Set<string>();
    for (const statement of statements) {
      const target = definedField(statement);
      if (!target) {
        if (defined.size > 0 && mayUseFields(ctx, statement, owners)) defined.clear();
        continue;
      }
      const path = `${textOf(ctx, target.object)}.${target.name.text}`;
      const first = defined.get(path);
      defined.set(path, target);
      owners.add(textOf(ctx, target.object)).add(textOf(ctx, leftmostOf(target)));
      if (!first || tagOf(statement.doc, "VersionTag")) continue;
      ctx.report(target.name, `\`${path}\` is already defined, and that definition is never used.`, {
        related: [relatedAt(ctx.file, first.name, "It is first defined here.")],
      });
    }
  },
});

function definedField(statement: Statement): MemberExpr | undefined {
  const isFunction = statement.kind === "Assign" && statement.values[0]?.kind === "Function";
  const target =
    statement.kind === "FunctionStatement" ? statement.target : isFunction ? statement.targets[0] : undefined;
  return target?.kind === "Member" && leftmostOf(target).kind === "Name" ? target : undefined;
}

/**
 * Whether a statement may use a field of these tables. A function definition cannot, nor can an assignment that calls
 * nothing and names none of them.
 */
function mayUseFields(ctx: FileContext, statement: Statement, owners: ReadonlySet<string>): boolean {
  if (statement.kind === "LocalFunction" || statement.kind === "FunctionStatement") return false;
  if (statement.kind !== "Local" && statement.kind !== "Assign") return true;
  const written = statement.kind === "Local" ? statement.bindings : statement.targets;
  const isConstant = (value: Expr): boolean =>
    ["Number", "String", "Boolean", "Function"].includes(value.kind) ||
    (value.kind === "Table" && value.fields.length === 0);
  return !statement.values.every(isConstant) || written.some((name) => owners.has(textOf(ctx, name)));
}
