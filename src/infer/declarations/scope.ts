/** Keeps a type parameter from showing where its name means nothing. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Node } from "../../syntax/ast.ts";
import { erase, freeParametersOf } from "../../types/generics.ts";
import type { Type } from "../../types/type.ts";
import { mapUnion } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { ownClassType } from "./classes.ts";
import { parameterInScope } from "./type-names.ts";

/** A type as code at a node sees it: with the type parameters of other functions and classes erased. */
export function withinScope(db: Analysis, file: SourceFile, at: Node, type: Type): Type {
  if (!type.isGeneric) return type;
  return erase(
    db,
    type,
    freeParametersOf(type).filter((each) => parameterInScope(db, file, at, each.name) !== each),
  );
}

/** The same for what a name or a field holds. The table of a generic class keeps its parameters for calls to infer. */
export function heldWithinScope(db: Analysis, file: SourceFile, at: Node, type: Type): Type {
  if (!type.isGeneric) return type;
  return mapUnion(type, (member) =>
    member.kind === "class" && member === ownClassType(db, member.name) ? member : withinScope(db, file, at, member),
  );
}
