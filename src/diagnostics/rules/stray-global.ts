/** Assignments that miss the local which they were meant for. */

import type { Variable } from "../../index/scopes.ts";
import type { NameExpr } from "../../syntax/ast.ts";
import { relatedAt } from "../diagnostic.ts";
import { lateLocalAt, lineOf } from "../globals/own-slips.ts";
import { undeclaredDefinitions } from "../globals/uses.ts";
import { isSlipAmongUnseen } from "../members/slips.ts";
import { MAX_CORRECTIONS, renamingTo } from "../misspellings.ts";
import type { FileContext, RuleContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const strayGlobal = defineRule({
  code: "stray-global",
  group: "global",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An assignment makes a global that no file reads, and leaves unchanged the local that it was meant for: one " +
      "in scope whose name differs by a slip, or one of the same name that is declared further down. Or the file reads that global, and never the local.",
    wrong: "local total = 0\nlocal function add(n) totla = total + n end\nreturn add",
    right: "local total = 0\nlocal function add(n) total = total + n end\nreturn add",
  },
  on: ["Chunk"],
  check(ctx): void {
    for (const name of undeclaredDefinitions(ctx).slice(0, MAX_CORRECTIONS)) {
      const readers = ctx.db.tables.globalReaders.get(name.text);
      if (name.parent?.kind !== "Assign" || readers.some((file) => file !== ctx.file)) continue;
      const meant = localMeantBy(ctx, name);
      if (readers.length > 0) {
        if (meant && !meant.isRead && meant.name !== name.text) reportIdleLocal(ctx, meant, name);
        continue;
      }
      if (!meant) continue;
      const isLate = meant.name === name.text;
      const remark = isLate
        ? `The local of that name, on line ${lineOf(ctx, meant)}, is not yet in scope.`
        : `Did you mean \`${meant.name}\`?`;
      ctx.report(name, `This sets the global \`${name.text}\`, which nothing reads. ${remark}`, {
        related: [relatedAt(ctx.file, meant.binding, "This local keeps its value.")],
        fixes: () => (isLate ? [] : renamingTo(meant.name, name)),
        cause: `global ${name.text}`,
      });
    }
  },
});

function reportIdleLocal(ctx: RuleContext, { binding, name }: Variable, global: NameExpr): void {
  ctx.report(binding, `Nothing reads \`${name}\`: the code uses the global \`${global.text}\` in its place.`, {
    related: [relatedAt(ctx.file, global, "The global is set here.")],
  });
}

function localMeantBy(ctx: FileContext, name: NameExpr): Variable | undefined {
  const { scopes } = ctx.model;
  const late = lateLocalAt(ctx, name);
  if (late && late.body !== scopes.bodyOf(name)) return late;
  // `Config = config` publishes a local, for a reader that we cannot see.
  const isPublished = (variable: Variable): boolean =>
    name.parent?.kind === "Assign" &&
    name.parent.values.some((value) => value.kind === "Name" && value.text === variable.name);
  return [...scopes.visibleAt(name.start).values()].findLast(
    (variable) => isSlipAmongUnseen(name.text, variable.name) && !isPublished(variable),
  );
}
