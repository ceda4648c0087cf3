/** Attributes with too many arguments. */
import { attributeCalls } from "../facts/attributes.ts";
import { plural } from "../layout.ts";
import { defineRule } from "../rule.ts";

export const attributeRedundantParameter = defineRule({
  code: "attribute-redundant-parameter",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary: "An attribute is given more arguments than its class's `@overload` takes.",
    wrong: '---@[deprecated("Use `open`.", 2)]\nlocal function connect() end',
    right: '---@[deprecated("Use `open`.")]\nlocal function connect() end',
  },
  on: ["AttributeTag"],
  check(ctx, tag): void {
    for (const { attribute, signatures } of attributeCalls(ctx, tag)) {
      const most = Math.max(
        ...signatures.map(({ parameters, rest }) => (rest ? attribute.args.length : parameters.length)),
      );
      const extra = attribute.args[most];
      if (extra) ctx.report(extra, `\`${attribute.name.text}\` takes at most ${plural(most, "argument")}.`);
    }
  },
});
