/** The type to show for a node, whether it reads, declares or assigns. */
import { isAssigned, isTarget } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Binding, Expr, TableField } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import type { Type } from "../types/type.ts";
import type { Analysis } from "./analysis.ts";
import { typeOf } from "./values/expressions.ts";
import { declaredType, storedType, variableType } from "./values/writes.ts";

export function typeOfNode(db: Analysis, file: SourceFile, node: Expr | Binding | TableField): Type {
  if (node.kind === "Binding") {
    // `local result` says nothing, so it is shown with what it is given later.
    const initial = storedType(db, file, node);
    return receiversOf(db, initial).length > 0 ? initial : variableType(db, file, node);
  }
  const isWrite = node.kind === "TableField" || (isTarget(node) && isAssigned(node));
  return isWrite ? (declaredType(db, file, node) ?? storedType(db, file, node)) : typeOf(db, file, node);
}
