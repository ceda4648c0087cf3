/** Attributes with too few arguments. */
import { acceptsNil } from "../../types/assignable.ts";
import { attributeCalls } from "../facts/attributes.ts";
import { defineRule } from "../rule.ts";

export const attributeMissingParameter = defineRule({
  code: "attribute-missing-parameter",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An attribute is given fewer arguments than its class's `@overload` needs.",
    wrong: "---@class Row\n---@[index_alias]\n---@field [1] string",
    right: '---@class Row\n---@[index_alias("name")]\n---@field [1] string',
  },
  on: ["AttributeTag"],
  check(ctx, tag): void {
    for (const { attribute, signatures } of attributeCalls(ctx, tag)) {
      const missing = signatures.map(({ parameters }) =>
        parameters
          .slice(attribute.args.length)
          .find(({ isOptional, type }) => !isOptional && !acceptsNil(ctx.db, type)),
      );
      if (!missing.includes(undefined))
        ctx.report(attribute, `\`${attribute.name.text}\` needs an argument for \`${missing[0]!.name}\`.`);
    }
  },
});
