/** Whether a write fits what its place is declared to hold. */
import { docOfWrite, sourceOf, type Write } from "../../index/assignments.ts";
import { namingOf } from "../../index/tags.ts";
import { annotatedType, declaredType, sourceType } from "../../infer/writes.ts";
import { isAssignable } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import type { FileContext } from "../rule.ts";
import { explainMismatch } from "./explain.ts";
import { declaresType, mismatchOfValue } from "./requirements.ts";

/** "expects ..., but gets ...", if the value does not fit. */
export function explainBadWrite(ctx: FileContext, write: Write): string | undefined {
  const { db, file } = ctx;
  const source = sourceOf(write);
  const expected = source && declaredType(db, file, write);
  if (!expected || declaresType(write) || namingOf(docOfWrite(write)?.tags, "module")) return undefined;
  const stored = sourceType(db, file, write);
  const isOwn = annotatedType(db, file, write) !== undefined;
  // A nil is how a name is declared before it has a value, a field is cleared, and an entry is removed.
  const allowsNil = write.kind === "Index" || (source.expr.kind === "Nil" && (isOwn || write.kind !== "Name"));
  const found = allowsNil ? withoutNil(db, stored) : stored;
  const mismatch = mismatchOfValue(ctx, source.index === 0 ? source.expr : undefined, found, expected);
  if (!mismatch) return undefined;
  // `@type` on a value of a parent class says which subclass it is.
  const isOfClass = receiversOf(db, found).every(({ kind }) => kind === "class");
  const isDowncast =
    isOwn && isOfClass && isAssignable(db, expected, withoutNil(db, found)) && mismatch.source.kind === "class";
  return isDowncast ? undefined : explainMismatch(ctx, expected, found, mismatch);
}
