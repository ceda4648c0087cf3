/** Paths that are written out although a local holds them. */

import { lastingValue } from "../../index/assignments.ts";
import type { Path } from "../../index/paths.ts";
import { isShared } from "../../index/paths.ts";
import type { Variable } from "../../index/scopes.ts";
import { append } from "../../index/scopes.ts";
import { editFix, replace } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const preferredLocalAlias = defineRule({
  code: "preferred-local-alias",
  group: "taste",
  severity: "hint",
  status: "none",
  docs: {
    summary: "A path such as `table.insert` is written out although an unchanged local in scope holds it.",
    wrong: "local floor = math.floor\nprint(floor(1.5), math.floor(2.5))",
    right: "local floor = math.floor\nprint(floor(1.5), floor(2.5))",
  },
  on: ["Chunk"],
  check(ctx, chunk): void {
    const { scopes, paths } = ctx.model;
    const aliases = new Map<Path, Variable[]>();
    for (const variable of scopes.variables) {
      const value = lastingValue(variable);
      const path = value?.kind === "Member" ? paths.of(value) : undefined;
      if (path && isShared(path)) append(aliases, path, variable);
    }
    for (const target of scopes.targets) if (target.kind === "Member") aliases.delete(paths.of(target) ?? "");
    for (const node of chunk.nodesOf("Member")) {
      if (node.isMethod) continue;
      const alias = aliases.get(paths.of(node) ?? "")?.find((each) => scopes.lookUp(each.name, node.start) === each);
      if (!alias) continue;
      ctx.report(node, `The local \`${alias.name}\` holds this.`, {
        fixes: () => [editFix(`Use \`${alias.name}\``, replace(node, alias.name))],
      });
    }
  },
});
