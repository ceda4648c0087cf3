/** Aliases and enums whose name is taken. */
import { commentOf, hasFlag, tagOf } from "../../index/tags.ts";
import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { relatedAt } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const duplicateDocAlias = defineRule({
  code: "duplicate-doc-alias",
  aliases: ["duplicate-type"],
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An alias or an enum has the name of another type of the project, and none of the declarations is " +
      "`(partial)`. Classes may be declared any number of times.",
    wrong: "---@alias Id string\n---@alias Id integer",
    right: "---@alias Name string\n---@alias Id integer",
  },
  on: ["AliasTag", "EnumTag"],
  check(ctx, tag): void {
    const all = declarationsOfType(ctx.db, ctx.model.types.fullNameOf(tag));
    if (all.length < 2 || all.some(({ node }) => hasFlag(node, "partial") || tagOf(commentOf(node), "VersionTag")))
      return;
    // A project may declare for itself what a library does, and then its own declaration counts.
    const others = all
      .filter(({ file, node }) => node.start !== tag.start || file !== ctx.file)
      .filter(({ file }) => file.placement.project === ctx.file.placement.project);
    if (others.length === 0) return;
    ctx.report(tag.name, `The type \`${tag.name.text}\` is declared more than once.`, {
      related: others.map(({ file, node }) => relatedAt(file, node.name, "It is also declared here.")),
    });
  },
});
