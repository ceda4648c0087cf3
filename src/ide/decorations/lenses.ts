/** The definitions that get a count of their references. Counting waits until a lens is on the screen. */
import { isAssigned } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";
import { functionAt } from "../locations.ts";
import { nameSpanOf } from "../names.ts";

export function lensesOf(db: Analysis, file: SourceFile): Span[] {
  const { chunk, types } = db.modelOf(file);
  const functions = chunk.nodes.filter((node) => {
    const isNamed = node.kind === "Binding" || (node.kind !== "Index" && isAssigned(node));
    return (isNamed || (node.kind === "TableField" && node.name)) && functionAt(node);
  });
  return [...functions, ...types.declarations.keys().flatMap((name) => types.declarations.get(name))]
    .map(nameSpanOf)
    .filter(({ start, end }) => start < end)
    .sort((left, right) => left.start - right.start);
}
