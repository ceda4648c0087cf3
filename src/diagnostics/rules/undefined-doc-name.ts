/** Type names that nothing declares. */
import { checkTypeName } from "../facts/type-names.ts";
import { defineRule } from "../rule.ts";

export const undefinedDocName = defineRule({
  code: "undefined-doc-name",
  aliases: ["type-not-found"],
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "An annotation names a type that no file declares. One that seems to belong to a library, such as `cmp.Entry` " +
      "or one that several files use, gets only a hint. Comments written for LDoc are left alone.",
    wrong: "---@type strnig\nlocal name",
    right: "---@type string\nlocal name",
  },
  on: ["NamedType"],
  check(ctx, node): void {
    if (node.parent?.kind !== "ClassTag") checkTypeName(ctx, node, "type");
  },
});
