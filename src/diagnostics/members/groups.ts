/** Members that are looked for one level too high. */

import { type MemberKey, storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { isTableType } from "../../infer/tables/objects.ts";
import { defineQuery } from "../../query/query.ts";
import type { MemberExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isCalled, isDereferenced } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { storesByName } from "../typed/stores.ts";
import { isForAnotherVersion } from "../typed/versions.ts";
import { type Access, isReadWidely, writersOf } from "./names.ts";
import { isModule } from "./openness.ts";
import { isSlipFor } from "./slips.ts";
import { ownWritersOf, type Writer } from "./writers.ts";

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
    // A function that is written in Lua may move up in a later version. What the host provides stays where it is.
    declarationsOfMember(db, db.memberOf(owner, group!)!.type, name).some(
      ({ file }) => db.offerOf(file).isDefinition,
    ) &&
    !isTestedFeature(ctx, `.${name}`) &&
    !isForAnotherVersion(ctx, access, declaration)
  );
}

/** `vim.op.wrap`. Short names are often one letter apart, but a library's global has few, and this one is needed. */
export function isSlipForGroup(ctx: FileContext, owner: Type, access: Access, name: string): boolean {
  const { db, model } = ctx;
  if (!isDereferenced(access) || access.object.kind !== "Name" || model.scopes.variableOf(access.object)) return false;
  const padded = (text: MemberKey): string => `...${text}`;
  const meant = db.keysOf(owner).find((key) => String(key).length > 2 && isSlipFor(padded(name), [padded(key)]));
  const [declaration] = meant === undefined ? [] : declarationsOfMember(db, owner, meant);
  if (declaration?.file.placement.origin !== "library" || isTestedFeature(ctx, `.${name}`)) return false;
  return !isReadWidely(ctx, access, name) && !isForAnotherVersion(ctx, access, declaration);
}

/** The group that has the name, if it is written in the table's own constructor, as those of settings are. */
export function nestedGroupWith(ctx: FileContext, owner: Type, name: string): MemberKey | undefined {
  const group = groupWith(ctx, owner, name);
  const declarations = group === undefined ? [] : declarationsOfMember(ctx.db, owner, group);
  const isNested = declarations.some(
    ({ node }) => node.kind === "TableField" && node.value.kind === "Table" && node.value.fields.length > 0,
  );
  return isNested ? group : undefined;
}

/** A name that more files write is not one setting's. */
const MAX_GROUP_WRITERS = 3;

/** For `config.width`, whatever its type: the `view` of a `config.view.width` in this file, if only a `view` gets one. */
export function groupReadWith(ctx: FileContext, access: Access, name: string): string | undefined {
  const { object } = access;
  if (object.kind !== "Name" || isCalled(access)) return undefined;
  const { scopes } = ctx.model;
  const key = `${object.text} ${name}`;
  const grouped = ctx.model.ledger(groupsByRead).find(key, () => true);
  if (grouped?.object.kind !== "Name" || scopes.variableOf(grouped.object) !== scopes.variableOf(object))
    return undefined;
  const { length } = writersOf(ctx, name);
  if (length === 0 || length > MAX_GROUP_WRITERS) return undefined;
  const group = grouped.name.text;
  if (group === name || writersOf(ctx, name).some(({ placement }) => placement.origin !== "main")) return undefined;
  const writers = ownWritersOf(ctx, name) ?? [];
  const isGrouped = (writer: Writer): boolean => writer.isInConstructor && writer.group === group;
  // A copy that some module keeps is not in the table that has the group.
  const isCopy = ({ owners, isInConstructor }: Writer): boolean =>
    !isInConstructor &&
    owners.length > 0 &&
    owners.every((owner) => owner.kind === "object" && isModule(ctx.db, owner) && !ctx.db.memberOf(owner, group));
  return writers.some(isGrouped) && writers.every((writer) => isGrouped(writer) || isCopy(writer)) ? group : undefined;
}

/** The keys of the constructors that the project stores under a name, if few of its files do. */
export function keysOfGroup(ctx: FileContext, group: string): string[] {
  const files = writersOf(ctx, group).filter(({ placement }) => placement.origin === "main");
  return files.length > MAX_GROUP_WRITERS ? [] : files.flatMap((file) => keysStoredUnder(ctx.db, file, group));
}

const keysStoredUnder = defineQuery({
  name: "keysStoredUnder",
  compute: (db: Analysis, file: SourceFile, group: string): readonly string[] =>
    db
      .modelOf(file)
      .ledger(storesByName)
      .get(group)
      .flatMap((write) => {
        const value = storedValue(write);
        return value?.kind === "Table" ? value.fields.flatMap(({ name }) => name?.text ?? []) : [];
      }),
});

/** The `a.b` of each `a.b.c`, under `a c`. */
function groupsByRead(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const { object, name, isMethod } of unit.nodesOf("Member")) {
    if (object.kind === "Member" && object.object.kind === "Name" && !isMethod)
      ledger.add(`${object.object.text} ${name.text}`, object);
  }
}
