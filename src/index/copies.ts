/** Loops that copy one table's members into another. */
import type { Binding, Expr, GenericForStatement } from "../syntax/ast.ts";
import { storedValue } from "./assignments.ts";
import type { FileModel } from "./file-model.ts";
import type { DynamicWrite } from "./tables.ts";

/** The table of `pairs(table)`, `ipairs(table)` or `next, table` in the loop that declares a variable. */
export function iteratedBy({ builtins }: FileModel, { parent: loop }: Binding): Expr | undefined {
  const [first, second] = loop?.kind === "GenericFor" ? loop.values : [];
  if (first?.kind !== "Call") return first && builtins.nameOf(first) === "next" ? second : undefined;
  const name = builtins.nameOf(first.callee);
  return name === "pairs" || name === "ipairs" ? first.args[0] : undefined;
}

/** The table whose keys a write stores under, as `from` in `for key, value in pairs(from) do into[key] = value end`. */
export function copiedBy(model: FileModel, write: DynamicWrite): Expr | undefined {
  const [key, value] = write.kind === "Index" ? [write.key, storedValue(write)] : write.args.slice(1);
  const binding = key?.kind === "Name" ? model.scopes.variableOf(key)?.binding : undefined;
  const loop = binding?.parent;
  if (loop?.kind !== "GenericFor" || loop.bindings[0] !== binding || !value) return undefined;
  const isElement = (expr: Expr): boolean =>
    expr.kind === "Name"
      ? model.scopes.variableOf(expr)?.binding === loop.bindings[1]
      : expr.kind === "Index" && expr.key.kind === "Name" && expr.key.text === binding!.text;
  // `into[key] = into[key] or value` and `into[key] = copy(value)` count too.
  const parts = value.kind === "Binary" ? [value.left, value.right] : value.kind === "Call" ? value.args : [value];
  return parts.some(isElement) ? iteratedBy(model, binding!) : undefined;
}

/** The tables that a loop copies into. */
export function copiesIn(model: FileModel, { bindings: [key] }: GenericForStatement): Expr[] {
  return (key ? (model.scopes.variableOf(key)?.reads ?? []) : []).flatMap(({ parent }) =>
    parent?.kind === "Index" && copiedBy(model, parent) ? [parent.object] : [],
  );
}
