/** How much of a file inference understands. */
import { isAssigned } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { MemberExpr, NameExpr, Node } from "../syntax/ast.ts";
import { isNil, UNKNOWN } from "../types/primitives.ts";
import type { Type } from "../types/type.ts";
import { membersOf } from "../types/union.ts";
import type { Analysis } from "./analysis.ts";
import { guessing } from "./guesses/layers.ts";
import { typeOf } from "./values/expressions.ts";

export interface Coverage {
  readonly known: number;
  /** The reads that have no known type but a guessed one. */
  readonly guessed: number;
  readonly total: number;
}

/** Counts the reads of names and of fields. */
export function coverageOf(db: Analysis, file: SourceFile): Coverage {
  const uses = db.modelOf(file).chunk.nodes.filter(isUse);
  const unknown = uses.filter((use) => !isKnown(typeOf(db, file, use)));
  const guessed = guessing(db, () => unknown.filter((use) => isKnown(typeOf(db, file, use))));
  return { known: uses.length - unknown.length, guessed: guessed.length, total: uses.length };
}

export function isUse(node: Node): node is NameExpr | MemberExpr {
  return (node.kind === "Name" || node.kind === "Member") && !isAssigned(node);
}

/** `any` is known, since an annotation says so. `string|unknown` is too, but `unknown?` is not. */
function isKnown(type: Type): boolean {
  const members = membersOf(type);
  return members.includes(UNKNOWN)
    ? members.some((member) => member !== UNKNOWN && !isNil(member))
    : members.length > 0;
}
