/** Parents that nothing declares. */
import { checkTypeName } from "../facts/type-names.ts";
import { defineRule } from "../rule.ts";

export const undefinedDocClass = defineRule({
  code: "undefined-doc-class",
  aliases: ["type-not-found"],
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A class inherits from a name that no file declares.",
    wrong: "---@class Dog: Animal",
    right: "---@class Animal\n---@class Dog: Animal",
  },
  on: ["ClassTag"],
  check(ctx, { parents }): void {
    for (const parent of parents) if (parent.kind === "NamedType") checkTypeName(ctx, parent, "class");
  },
});
