/** A function that is saved just before it is replaced, as in `local old = radio.tune; function radio.tune() … end`. */

import { writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { MemberExpr } from "../../syntax/ast.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { functionOf } from "../declarations/signatures.ts";

/** Whether the function that a stored member is taken for is only put there later, so that it holds another now. */
export function isSavedBeforeReplacement(db: Analysis, file: SourceFile, read: MemberExpr, found: Type): boolean {
  if (found.kind !== "closure" || found.file !== file || !writeOf(read)) return false;
  const { scopes } = db.modelOf(file);
  const func = functionOf(db, found)?.node;
  const write = func && func.start > read.start ? writeOf(func) : undefined;
  return write?.kind === "Member" && write.name.text === read.name.text && scopes.bodyOf(write) === scopes.bodyOf(read);
}
