/** Names that break the project's conventions. */

import { docOfWrite, storedValue } from "../../index/assignments.ts";
import { tagOf } from "../../index/tags.ts";
import type { Binding, Identifier, NodeByKind } from "../../syntax/ast.ts";
import { regexMatches } from "../globals/uses.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

type Style = string | { readonly type: string; readonly param?: string | readonly string[] | undefined };

const CASES: Readonly<Record<string, RegExp>> = {
  snake_case: /^_*[a-z0-9_]*$/,
  upper_snake_case: /^_*[A-Z0-9_]*$/,
  camel_case: /^_*(?:[a-z][A-Za-z0-9]*)?$/,
  pascal_case: /^_*(?:[A-Z][A-Za-z0-9]*)?$/,
};

/** Each kind of name, with its styles where `nameStyle.config` gives none. */
const DEFAULTS = {
  local_name_style: ["snake_case"],
  function_param_name_style: ["snake_case"],
  function_name_style: ["snake_case"],
  local_function_name_style: ["snake_case"],
  table_field_name_style: ["snake_case"],
  global_variable_name_style: ["snake_case", "upper_snake_case"],
  const_variable_name_style: ["snake_case", "upper_snake_case"],
  module_name_style: ["snake_case", "pascal_case"],
  require_module_name_style: ["snake_case", "pascal_case"],
  class_name_style: ["snake_case", "pascal_case"],
} as const;

type NameKind = keyof typeof DEFAULTS;

export const nameStyleCheck = defineRule({
  code: "name-style-check",
  group: "codestyle",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "A name is not in the style that `nameStyle.config` sets for its kind: `local_name_style`, " +
      "`function_param_name_style`, `function_name_style`, `local_function_name_style`, " +
      "`table_field_name_style`, `global_variable_name_style`, `const_variable_name_style`, " +
      "`module_name_style`, `require_module_name_style` or `class_name_style`. A style is `snake_case` (the " +
      'default), `upper_snake_case`, `camel_case`, `pascal_case`, `off`, `{ "type": "pattern", "param": REGEX ' +
      '}`, `{ "type": "ignore", "param": [NAMES] }`, or a list of these.',
    wrong: "local itemCount = 0",
    right: "local item_count = 0",
  },
  on: ["Binding", "FunctionStatement", "Assign", "TableField"],
  check(ctx, node): void {
    for (const [name, kind] of namesDeclaredBy(ctx, node)) {
      const styles: readonly Style[] = [ctx.settings.nameStyle.config[kind] ?? DEFAULTS[kind]].flat();
      if (name.start === name.end || styles.some((style) => fits(name.text, style))) continue;
      const wanted = styles.flatMap((style) =>
        typeof style === "string" ? style : style.type === "ignore" ? [] : (style.param ?? style.type),
      );
      ctx.report(name, `\`${name.text}\` does not fit \`${kind}\`: ${wanted.join(" or ")}.`);
    }
  },
});

function namesDeclaredBy(
  ctx: FileContext,
  node: NodeByKind<"Binding" | "FunctionStatement" | "Assign" | "TableField">,
): [Identifier, NameKind][] {
  if (node.kind === "Binding") return [[node, kindOfBinding(ctx, node)]];
  if (node.kind === "TableField") return node.name ? [[node.name, "table_field_name_style"]] : [];
  const isFunction = node.kind === "FunctionStatement";
  return (isFunction ? [node.target] : node.targets).flatMap((target): [Identifier, NameKind][] => {
    if (target.kind === "Member") return [[target.name, isFunction ? "function_name_style" : "table_field_name_style"]];
    if (target.kind !== "Name" || ctx.model.scopes.variableOf(target)) return [];
    return [[target, isFunction ? "function_name_style" : "global_variable_name_style"]];
  });
}

function kindOfBinding({ model }: FileContext, binding: Binding): NameKind {
  const { kind } = binding.parent!;
  if (kind === "Function") return "function_param_name_style";
  if (kind === "LocalFunction") return "local_function_name_style";
  if (kind === "Global") return "global_variable_name_style";
  if (binding.attribute === "const") return "const_variable_name_style";
  if (tagOf(docOfWrite(binding), "ClassTag")) return "class_name_style";
  const value = storedValue(binding);
  if (value?.kind === "Call" && model.builtins.requiredBy(value) !== undefined) return "require_module_name_style";
  const isReturned = model.scopes
    .variableOf(binding)
    ?.reads.some(({ parent }) => parent?.kind === "Return" && parent.parent === model.chunk.body);
  return isReturned ? "module_name_style" : "local_name_style";
}

function fits(name: string, style: Style): boolean {
  const { type, param = [] } = typeof style === "string" ? { type: style } : style;
  if (type === "ignore") return [param].flat().includes(name);
  if (type === "pattern") return [param].flat().some((pattern) => regexMatches(name, `^(?:${pattern})$`));
  return CASES[type.replaceAll("-", "_")]?.test(name) ?? true;
}
