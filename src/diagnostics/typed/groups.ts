/** Members that are looked for one level too high. */

import type { MemberKey } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { isTableType } from "../../infer/tables/objects.ts";
import { receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { type Access, isCalled, writersOf } from "../facts/member-names.ts";
import type { FileContext } from "../rule.ts";
import { isForAnotherVersion } from "./versions.ts";

/** The member of a table that is itself a table, and has the name. */
export function groupWith({ db }: FileContext, owner: Type, name: string): MemberKey | undefined {
  return db
    .keysOf(owner)
    .slice(0, MAX_GROUPS)
    .find((key) =>
      receiversOf(db, db.memberOf(owner, key)?.type ?? UNKNOWN).some(
        (type) => isTableType(type) && db.memberOf(type, name),
      ),
    );
}

/** Each has to be inferred. */
const MAX_GROUPS = 200;

/** `vim.mkdir(...)`. A library that loads its parts on demand has any name, but hardly a function of one of them. */
export function skipsGroup(ctx: FileContext, owner: Type, access: Access, name: string): boolean {
  const { db, model } = ctx;
  if (!isCalled(access) || model.builtins.nameOf(access.object) === undefined) return false;
  const isLibrary = (file: SourceFile): boolean => file.placement.origin === "library";
  const group = writersOf(ctx, name).some(isLibrary) ? groupWith(ctx, owner, name) : undefined;
  const [declaration] = group === undefined ? [] : declarationsOfMember(db, owner, group);
  return (
    declaration !== undefined &&
    isLibrary(declaration.file) &&
    !isTestedFeature(ctx, `.${name}`) &&
    !isForAnotherVersion(ctx, access, declaration)
  );
}
