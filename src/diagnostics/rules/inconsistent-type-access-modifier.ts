/** Types that are both public and internal. */

import { hasFlag } from "../../index/tags.ts";
import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { relatedAt } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const inconsistentTypeAccessModifier = defineRule({
  code: "inconsistent-type-access-modifier",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "One declaration of a type is `(internal)` and another in the same project is not.",
    wrong: "---@class (internal) Cache\n---@class (public) Cache",
    right: "---@class (internal) Cache\n---@class (internal) Cache",
  },
  on: ["ClassTag", "AliasTag", "EnumTag"],
  check(ctx, tag): void {
    if (!hasFlag(tag, "internal")) return;
    const other = declarationsOfType(ctx.db, ctx.model.types.fullNameOf(tag)).find(
      ({ file, node }) => file.placement.project === ctx.file.placement.project && !hasFlag(node, "internal"),
    );
    if (!other) return;
    ctx.report(tag.name, `\`${tag.name.text}\` is internal here and public elsewhere.`, {
      related: [relatedAt(other.file, other.node.name, "It is public here.")],
    });
  },
});
