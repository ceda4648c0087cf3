/** Generic types that are given too few arguments. */
import { declarationOfParameter, resolveTypeName, typeParametersOf } from "../../infer/declarations/type-names.ts";
import { defineRule } from "../rule.ts";

export const missingTypeArgument = defineRule({
  code: "missing-type-argument",
  group: "luadoc",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A generic type is given some arguments but not all that have no default. With none at all, each is taken " +
      "to be unknown.",
    wrong: "---@class Pair<A, B>\n---@alias Entry Pair<string>",
    right: "---@class Pair<A, B>\n---@alias Entry Pair<string, integer>",
  },
  on: ["NamedType"],
  check(ctx, node): void {
    const { db, file } = ctx;
    const type = node.args.length > 0 ? resolveTypeName(db, file, node.name.text) : undefined;
    if (!type || node.name.text === "table" || node.args.at(-1)!.kind === "VariadicType") return;
    const missing = typeParametersOf(db, type.name)
      .slice(node.args.length)
      .find((parameter) => {
        const declared = declarationOfParameter(db, parameter)?.node;
        return declared && !declared.fallback && !declared.isPack;
      });
    if (!missing) return;
    const message = `\`${node.name.text}\` needs an argument for \`${missing.name}\`.`;
    ctx.report(node, message, { habit: message });
  },
});
