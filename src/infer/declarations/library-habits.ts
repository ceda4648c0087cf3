/**
 * Where third-party definition files are read leniently. They were written for checkers that enforce less, so some
 * annotations are stricter than their authors meant.
 */
import type { SourceFile } from "../../index/source-file.ts";
import type { Node } from "../../syntax/ast.ts";
import type { ShapeTypeNode } from "../../syntax/doc-ast.ts";
import type { Analysis } from "../analysis.ts";

export function isLibraryDefinition(db: Analysis, file: SourceFile): boolean {
  return file.placement.origin === "library" && db.offerOf(file).isDefinition;
}

/** A parameter's inline `{ a: T, b: U }` that marks no field as optional lists options, and demands none of them. */
export function listsOptions(db: Analysis, file: SourceFile, shape: ShapeTypeNode): boolean {
  const marksNone = shape.fields.every(({ key, isOptional }) => !key && !isOptional);
  return marksNone && isLibraryDefinition(db, file) && isOfParameter(shape);
}

/**
 * Whether a type is that of a declared function's parameter. A callback's parameter does not count: it is passed every
 * field.
 */
function isOfParameter(type: Node): boolean {
  const { parent } = type;
  switch (parent?.kind) {
    case "ParamTag":
      return true;
    case "FunctionType":
      return parent.parent?.kind === "OverloadTag" && parent.parameters.some((each) => each.type === type);
    case "UnionType":
    case "OptionalType":
    case "ShapeField":
    case "ShapeType":
      return isOfParameter(parent);
    default:
      return false;
  }
}
