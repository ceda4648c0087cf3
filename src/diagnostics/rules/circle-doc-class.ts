/** Classes that inherit from themselves. */

import { resolveTypeName } from "../../infer/declarations/type-names.ts";
import { lineageOf } from "../../types/context.ts";
import { defineRule } from "../rule.ts";

export const circleDocClass = defineRule({
  code: "circle-doc-class",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A class is among its own ancestors.",
    wrong: "---@class Egg: Hen\n---@class Hen: Egg",
    right: "---@class Egg\n---@class Hen: Egg",
  },
  on: ["ClassTag"],
  check(ctx, tag): void {
    const { db, file } = ctx;
    const own = ctx.model.types.fullNameOf(tag);
    for (const parent of tag.parents) {
      const type = parent.kind === "NamedType" ? resolveTypeName(db, file, parent.name.text) : undefined;
      if (!type || !lineageOf(db, type).some((each) => each.kind === "class" && each.name === own)) continue;
      ctx.report(parent, `Through this parent, \`${tag.name.text}\` inherits from itself.`);
    }
  },
});
