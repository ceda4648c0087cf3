/** Reasons to think that a member is there although nothing declares it. Each makes a finding doubtful. */

import { writeOf } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { classTagsOf, fieldKeysOf } from "../../infer/declarations/classes.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { originOf, preferring, type TableType } from "../../infer/tables/addresses.ts";
import { factoryOf } from "../../infer/tables/constructors.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import type { Type } from "../../types/type.ts";
import { surroundingsOf } from "../facts/feature-tests.ts";
import { isCalled } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { type Access, accessesNamed, isReadOutside, isReadWidely, isWritten, namesInText } from "./names.ts";
import { isModule } from "./openness.ts";
import { isNeeded } from "./plain-tables.ts";
import { mayBeGivenUndeclared } from "./writers.ts";

/** A project may declare a library's class again in order to add to it. */
export function declarationOf({ db }: FileContext, owner: Type): Located | undefined {
  if (owner.kind !== "class") return owner.kind === "object" ? originOf(db, owner) : undefined;
  return preferring(classTagsOf(db, owner.name), ({ file }) => file.placement.origin !== "main")[0];
}

/** Whether annotations are meant to give all the members: `@field` tags, or a definition file. */
export function listsFields({ db }: FileContext, owner: TableType): boolean {
  if (owner.kind === "object") {
    const origin = originOf(db, owner);
    return origin !== undefined && origin.file.placement.origin === "std" && db.keysOf(owner).length > 0;
  }
  if (db.keysOf(owner).length === 0) return false;
  return [owner, ...ancestorsOf(db, owner)].some(
    (each) =>
      each.kind === "class" &&
      (fieldKeysOf(db, each.name).length > 0 ||
        classTagsOf(db, each.name).some(({ file }) => db.offerOf(file).isDefinition)),
  );
}

export function mayHaveUnseen(ctx: FileContext, owner: Type, access: Access, name: string): boolean {
  // Tests put stubs and doubles in the place of what the types describe.
  if (isTestFile(ctx.file) && (isWritten(ctx, name) || owner.kind === "intersection")) return true;
  // A test library replaces `assert` with a table, also for the helpers and benchmarks that it loads.
  if (ctx.model.builtins.nameOf(access.object) === "assert" || isTestedElsewhere(ctx, access, name)) return true;
  const declarer = declarationOf(ctx, owner)?.file;
  if (declarer?.placement.origin === "std" && isReadWidely(ctx, access, name)) return true;
  if (declarer && mayBeUndescribed(ctx, declarer, access, name)) return true;
  // What several files count on, or what the comments of a module speak of, is given by a host.
  if (owner.kind === "object" && !isCalled(access) && !isWritten(ctx, name))
    return isReadOutside(ctx, name) || (!!declarer && isModule(ctx.db, owner) && namesInText(ctx.db, declarer, name));
  const isDeclaredType =
    owner.kind === "shape" || owner.kind === "intersection" || (owner.kind === "class" && listsFields(ctx, owner));
  if (!isDeclaredType || declarer?.placement.origin === "std") return false;
  return isBeyondAnnotation(ctx, owner, access, name) || mayBeGivenUndeclared(ctx, owner, name);
}

/** Whether the file asks in another place if this value has the member, and so knows that it may not. */
function isTestedElsewhere(ctx: FileContext, access: Access, name: string): boolean {
  const { paths } = ctx.model;
  const path = isNeeded(access) || isPresenceTest(ctx, access) ? undefined : paths.of(access.object);
  const tests = (other: Access): boolean => paths.of(other.object) === path && isPresenceTest(ctx, other);
  return path !== undefined && accessesNamed(ctx, name).some(tests);
}

/** Definitions describe one version of code that is out of sight, and seldom all of it. */
function mayBeUndescribed(ctx: FileContext, declarer: SourceFile, access: Access, name: string): boolean {
  const isHandedOn = ["Member", "TableField"].includes(writeOf(access)?.kind ?? "");
  const { isBundledLibrary, origin, moduleNames } = declarer.placement;
  if (!isBundledLibrary) return isHandedOn && origin === "main" && ctx.db.offerOf(declarer).isDefinition;
  // A module is installed apart from its host, in whatever version or fork.
  const isOfHost = ctx.model.paths.of(access.object)?.startsWith(`${GLOBAL_PATH}.`) === true;
  const isInstalled = !isOfHost && (moduleNames ?? []).some((each) => each.includes("."));
  return isHandedOn || isInstalled || isReadOutside(ctx, name);
}

/** In `if shape:is(Ring) then`, the value is of a class that its type does not show. */
function isUnderClassTest({ db, file, model }: FileContext, access: Access): boolean {
  return surroundingsOf(access).some((outer) => {
    const test = outer.kind === "IfClause" ? outer.condition : undefined;
    if (test?.kind !== "Call" || test.callee.kind !== "Member" || test.end > access.start) return false;
    const isOfValue = model.textOf(test.callee.object) === model.textOf(access.object);
    return isOfValue && test.args.some((each) => each.kind === "Name" && db.typeOf(file, each).kind === "class");
  });
}

/** Whether the value comes from where it may get more than its annotation lists. */
function isBeyondAnnotation(ctx: FileContext, owner: Type, access: Access, name: string): boolean {
  const { db, model } = ctx;
  const { object } = access;
  // No one mistypes a field as a string such as `"core.tools"`. The table is a registry, of which a part is declared.
  if (!/^\w+$/.test(name)) return true;
  const stores = db.tables.nameWriters.get(name).filter(({ placement }) => placement.origin === "main");
  if (stores.length === 0) return false;
  if (isUnderClassTest(ctx, access)) return true;
  // The call that makes a class gives it members of its own.
  if (owner.kind === "class" && model.classAt(model.paths.of(object)) && factoryOf(db, owner)) return true;
  if (object.kind !== "Name" || model.scopes.variableOf(object)?.kind !== "parameter") return false;
  // Callers may pass an option that is left out of the annotation, and `options = withDefaults(options)` adds others.
  const version = model.flow.versionAt(object);
  const isReplaced = version?.kind === "assigned" && version.write.kind !== "Binding";
  return (isReplaced && isWritten(ctx, name)) || (!isNeeded(access) && stores.some(isTestFile));
}
