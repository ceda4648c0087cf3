/** The type to show for a node, whether it reads, declares or assigns. */
import { isAssigned, isTarget } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Binding, Expr, TableField } from "../syntax/ast.ts";
import { receiversOf } from "../types/indexing.ts";
import type { Type } from "../types/type.ts";
import type { Analysis } from "./analysis.ts";
import { typeOf } from "./values/expressions.ts";
import { assignedType } from "./values/flow-types.ts";
import { declaredType, storedType, variableType } from "./values/writes.ts";

export function typeOfNode(db: Analysis, file: SourceFile, node: Expr | Binding | TableField): Type {
  if (node.kind === "Binding") {
    // `local result` says nothing, so it is shown with what it is given later.
    const initial = storedType(db, file, node);
    return receiversOf(db, initial).length > 0 ? initial : variableType(db, file, node);
  }
  const isWrite = node.kind === "TableField" || (isTarget(node) && isAssigned(node));
  if (!isWrite) return typeOf(db, file, node);
  const declared = declaredType(db, file, node);
  // A variable shows what it gets, as it does from there on. A field shows what it may hold.
  const given = declared && node.kind === "Name" ? assignedType(db, file, node) : undefined;
  return given && receiversOf(db, given).length > 0 ? given : (declared ?? storedType(db, file, node));
}
