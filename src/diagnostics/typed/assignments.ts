/** Whether a write fits what its place is declared to hold. */

import { docOfWrite, keyOf, sourceOf, type Write } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { namingOf } from "../../index/tags.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType, declaredType, sourceType } from "../../infer/values/writes.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import type { Misfit } from "../misfits/doubts.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "./presence-tests.ts";
import { declaresType, mismatchOfValue } from "./requirements.ts";

/** Undefined if the value fits, or may. */
export function badWriteOf(ctx: FileContext, write: Write): Misfit | undefined {
  const { db, file } = ctx;
  const source = sourceOf(write);
  const expected = source && declaredType(db, file, write);
  if (!expected || declaresType(write) || namingOf(docOfWrite(write)?.tags, "module")) return undefined;
  const stored = sourceType(db, file, write);
  const isOwn = annotatedType(db, file, write) !== undefined;
  // A nil is how a name is declared before it has a value, a field is cleared, and an entry is removed.
  const isCleared = source.expr.kind === "Nil" && (isOwn || write.kind !== "Name");
  // `@type` on a copy of a field says which of its declared types it has here.
  const isRefined =
    isOwn && (source.expr.kind === "Member" || source.expr.kind === "Index") && isAssignable(db, expected, stored);
  if (isRefined || isOutsideDeclarations(ctx, write)) return undefined;
  const allowsNil = write.kind === "Index" || isCleared || isTestedNext(ctx, write);
  const found = allowsNil ? withoutNil(db, stored) : stored;
  const value = source.index === 0 ? source.expr : undefined;
  const mismatch = mismatchOfValue(ctx, value, found, expected);
  if (!mismatch) return undefined;
  // `@type` on a value of a parent class says which subclass it is.
  const isOfClass = receiversOf(db, found).every(({ kind }) => kind === "class");
  const isDowncast =
    isOwn && isOfClass && isAssignable(db, expected, withoutNil(db, found)) && mismatch.source.kind === "class";
  return isDowncast ? undefined : { value, call: value ? undefined : source.expr, found, expected, mismatch };
}

/** A standard global that is replaced, or a key of a class that could be any of its fields. */
function isOutsideDeclarations({ db, file, model }: FileContext, write: Write): boolean {
  if (write.kind === "Index") {
    const isOfClass = receiversOf(db, typeOf(db, file, write.object)).some(({ kind }) => kind === "class");
    return isOfClass && isWildcard(db.expand(typeOf(db, file, write.key)));
  }
  const isGlobal = write.kind !== "TableField" && model.paths.ownerOf(write) === GLOBAL_PATH;
  const name = keyOf(write);
  return isGlobal && db.tables.writersOf(GLOBAL_PATH, String(name)).some(({ placement }) => placement.origin === "std");
}

/** `name = parse(name); if not name then` holds its nil only until that test. */
function isTestedNext(ctx: FileContext, write: Write): boolean {
  const reads = write.kind === "Name" ? ctx.model.scopes.variableOf(write)?.reads : undefined;
  const next = reads?.find(({ start }) => start >= write.parent!.end);
  return next !== undefined && isPresenceTest(ctx, next);
}
