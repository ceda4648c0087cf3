/** A line that tests one field and uses another, beside a line of the same form that uses what it tests. */

import type { Expr, MemberExpr, Node, Span } from "../../syntax/ast.ts";
import { relatedAt } from "../diagnostic.ts";
import { isLogical } from "../facts/conditions.ts";
import { neighbourOf } from "../facts/neighbours.ts";
import { renamingTo } from "../misspellings.ts";
import { defineRule, type FileContext } from "../rule.ts";

/** Copied lines are short. */
const MAX_GUARDED_LENGTH = 160;

export const mismatchedGuard = defineRule({
  code: "mismatched-guard",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A line tests one field of a table and then uses another, while the line beside it has the same form and uses " +
      "the field that it tests. One of the two names was not changed when the line was copied.",
    wrong:
      "local style = ...\nlocal front = style.front and style.front:lower()\n" +
      "local back = style.front and style.back:lower()\nreturn front, back",
    right:
      "local style = ...\nlocal front = style.front and style.front:lower()\n" +
      "local back = style.back and style.back:lower()\nreturn front, back",
  },
  on: ["Local", "Assign", "TableField", "If"],
  check(ctx, item): void {
    const own = guardedIn(item);
    if (!own) return;
    const { model } = ctx;
    const { guard } = own;
    const [tested, code] = [model.textOf(guard), model.textOf(own.code)];
    const owner = `${model.textOf(guard.object)}.`;
    if (!code.includes(owner) || around(code, tested).length > 1) return;
    for (const distance of [-1, 1]) {
      const pattern = guardedIn(neighbourOf(item, distance));
      const used = pattern && fieldInPlaceOfGuard(ctx, pattern, code, owner);
      if (!used) continue;
      ctx.report(guard, `This tests \`${tested}\` and then uses \`${owner}${used}\`, which may be missing.`, {
        related: [relatedAt(ctx.file, pattern.guard, "This line uses what it tests.")],
        fixes: () => renamingTo(used, guard.name),
      });
      return;
    }
  },
});

interface Guarded {
  readonly guard: MemberExpr;
  readonly code: Span;
}

/** `if t.a then code end`, or a stored `t.a and code` with or without a default. */
function guardedIn(item: Node | undefined): Guarded | undefined {
  if (item?.kind === "If") {
    const [first, second] = item.clauses;
    return first && !second ? guarded(first.condition, first.body) : undefined;
  }
  const isStatement = item?.kind === "Local" || item?.kind === "Assign";
  const value = isStatement ? item.values[0] : item?.kind === "TableField" ? item.value : undefined;
  const choice = value && isLogical(value) && value.operator === "or" ? value.left : value;
  return choice && isLogical(choice) && choice.operator === "and" ? guarded(choice.left, choice.right) : undefined;
}

function guarded(guard: Expr | undefined, code: Span): Guarded | undefined {
  return guard?.kind === "Member" && code.end - code.start <= MAX_GUARDED_LENGTH ? { guard, code } : undefined;
}

/** The field of `owner` that `code` has wherever the pattern has its guard, if they differ in nothing else. */
function fieldInPlaceOfGuard(
  { model }: FileContext,
  pattern: Guarded,
  code: string,
  owner: string,
): string | undefined {
  const parts = around(model.textOf(pattern.code), model.textOf(pattern.guard));
  if (parts.length < 2 || model.textOf(pattern.guard) !== owner + pattern.guard.name.text) return undefined;
  // `if t.busy then t.work() end` tests a flag, though beside it `if t.draw then t.draw() end` tests a function.
  if (parts[1]!.startsWith("(")) return undefined;
  const field = /^\w+/.exec(code.slice(parts[0]!.length + owner.length))?.[0];
  return field && parts.join(owner + field) === code ? field : undefined;
}

/** The text before, between and after the mentions of a path. */
function around(code: string, path: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (let at = code.indexOf(path); at >= 0; at = code.indexOf(path, at + path.length)) {
    if (/\w/.test(code.charAt(at - 1) + code.charAt(at + path.length))) continue;
    parts.push(code.slice(from, at));
    from = at + path.length;
  }
  return [...parts, code.slice(from)];
}
