/** Globals that a project defines for itself, although a bundled library has one of the same name. */

import { storedValue, type Write } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../analysis.ts";
import type { Located } from "../declarations/type-names.ts";

/** Each has to be parsed. */
const MAX_FILES = 4;

/** The project's definitions that take the place of the library's. Empty if there is no such clash. */
export function replacementsOfGlobal(db: Analysis, name: string): Located<Write>[] {
  const writers = db.tables.writersOf(GLOBAL_PATH, name);
  if (writers.length < 2 || !writers.some(({ placement }) => placement.isBundledLibrary)) return [];
  // What a test defines is a stand-in for the library's.
  const own = writers.filter(({ placement }) => placement.origin === "main" && !isTestFile({ placement }));
  return own.slice(0, MAX_FILES).flatMap((file) => {
    const writes = db.modelOf(file).tables.writesAt(GLOBAL_PATH, name);
    return writes.filter((node) => isNewThing(db, file, node, name)).map((node) => ({ file, node }));
  });
}

/** A wrapper, or a fallback for a host that lacks the name, reads it first or stands under a condition. */
function isNewThing(db: Analysis, file: SourceFile, write: Write, name: string): boolean {
  const { scopes, builtins, chunk } = db.modelOf(file);
  const value = storedValue(write);
  if (write.parent?.parent !== chunk.body || (value?.kind !== "Function" && value?.kind !== "Call")) return false;
  const required = value.kind === "Call" ? builtins.requiredBy(value) : undefined;
  if (required !== undefined && resolveModule(db, required, file)?.placement.origin !== "main") return false;
  return !scopes
    .globalsNamed(name)
    .some((use) => use !== write && use.start < value.end && scopes.bodyOf(use) === chunk);
}
