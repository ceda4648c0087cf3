/**
 * A read of a member that a value does not have.
 *
 * A declared type is taken at its word. For a table that is only inferred, two kinds of evidence count: that all of
 * its members are in sight, and that no file writes the name anywhere although the table has one that is nearly it.
 * Where the types tell nothing, `members/stray-names.ts` judges by what the code does with the value.
 */

import { didYouMean } from "../../config/suggest.ts";
import { isAssigned, keyOf } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import { isEnumField } from "../../infer/declarations/typed-writes.ts";
import { isFromC } from "../../infer/ffi/values.ts";
import { addressesOfTable, originOf, type TableType } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { isTableType } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, Identifier } from "../../syntax/ast.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import { isGradual, TABLE, UNKNOWN } from "../../types/primitives.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import { isTestedFeature } from "../facts/feature-tests.ts";
import { isCalled } from "../facts/roles.ts";
import { isMissingFromFresh, isUnindexable } from "../faults/bare-locals.ts";
import { kindOf } from "../faults/kinds.ts";
import { isReplacedByHost } from "../globals/uses.ts";
import { doubtfulIf } from "../grades.ts";
import { groupWith, isSlipForGroup, nestedGroupWith, skipsGroup } from "../members/groups.ts";
import { isMethodOfStranger } from "../members/kin.ts";
import { type Access, isSelf, isWritten } from "../members/names.ts";
import { escapes, hasComputedMembers, isExtendedLibrary, isModule, mayBeAddedByHost } from "../members/openness.ts";
import { isCallIntoData, plainTableLacks } from "../members/plain-tables.ts";
import { isMadeOfWords, isSlipFor, mayBeRelative } from "../members/slips.ts";
import { strayNameOf } from "../members/stray-names.ts";
import { declarationOf, listsFields, mayHaveUnseen } from "../members/undeclared.ts";
import { followsRejection } from "../misfits/origins.ts";
import { correctionOf, renamingTo } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { relatedTo, showCode, showKey, showType } from "../typed/explain.ts";
import { isFallback, isKeptForPresenceTest, isPresenceTest } from "../typed/presence-tests.ts";
import { isRewrittenField, isStored } from "../typed/stores.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

/** What is known of a read, whichever member of a union it is made on. */
interface Reading {
  readonly access: Access;
  readonly name: string;
  readonly isPresenceTest: boolean;
  /** Some file stores a value under this name, in whatever table. */
  readonly isWrittenSomewhere: boolean;
}

export const undefinedField = defineRule({
  code: "undefined-field",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A member is read that its class does not declare, or that an unannotated module or class never gets. A table " +
      "that is handed to other code, takes computed keys or has an unknown metatable may have anything, so there only " +
      "a likely misspelling is reported, as it is on a value of unknown type if nothing else mentions the name and the " +
      "code ties the right one to the value. Testing " +
      "an unannotated table for a member is no fault, unless only its own file can reach it and nothing sets the name. " +
      "A field that the project sets where its class does not show it is a hint, as is one that another version of a " +
      "bundled library may have.",
    wrong: "local M = {}\nfunction M.connect() end\nM.conect()\nreturn M",
    right: "local M = {}\nfunction M.connect() end\nM.connect()\nreturn M",
  },
  on: ["Member", "Index"],
  check(ctx, access) {
    const { db, file } = ctx;
    const name = keyOf(access);
    if (typeof name !== "string" || name === "" || isAssigned(access) || ctx.isDefinition) return;
    const owners = receiversOf(db, typeOf(db, file, access.object));
    let isUnknown = false;
    for (const owner of owners) {
      if (isGradual(owner) || owner === TABLE) isUnknown = true;
      else if (has(ctx, owner, name)) return checkStubbed(ctx, access, name, owner);
    }
    if (!isUnknown && checkBare(ctx, access, name, owners)) return;
    if (isUnknown || !(ctx.model.flow.versionAt(access) || checkAbsent(ctx, access, name)))
      checkStray(ctx, access, name, owners);
  },
});

/** Shipped code calls a function of the project's that exists only while the tests run. */
function checkStubbed(ctx: RuleContext, access: Access, name: string, owner: Type): void {
  if (!isCalled(access) || !isTableType(owner) || isTestFile(ctx.file) || isWritten(ctx, name)) return;
  const [origin, stubs] = [declarationOf(ctx, owner), declarationsOfMember(ctx.db, owner, name)];
  if (origin?.file.placement.origin !== "main" || isTestFile(origin.file) || hasComputedMembers(ctx.db, owner)) return;
  if (stubs.length === 0 || !stubs.every(({ file }) => isTestFile(file)) || isTestedFeature(ctx, `.${name}`)) return;
  const message = `Only a test gives ${showCode(ctx, access.object, "this table")} a field ${showKey(name)}.`;
  ctx.report(writtenName(access, name), message, {
    related: relatedTo(stubs[0], "The test sets it here."),
    cause: message,
    marksRepeats: true,
  });
}

/** Whether it reported a read that must fail, of a local whose value is in sight. */
function checkBare(ctx: RuleContext, access: Access, name: string, owners: readonly Type[]): boolean {
  const [owner] = owners;
  if (!owner) return false;
  const isFresh = owner.kind === "object" && isMissingFromFresh(ctx, access, name);
  if (!(isFresh || (!isTableType(owner) && isUnindexable(ctx, access))) || isMeantToFail(ctx, access)) return false;
  const subject = showCode(ctx, access.object, "this value");
  const message = isFresh
    ? `This raises an error: nothing has given ${subject} a field ${showKey(name)}.`
    : `This raises an error: ${subject} is a ${kindOf(ctx, owner)}, which has no field ${showKey(name)}.`;
  const written = writtenName(access, name);
  const { hint, fixes } = correctionOf(written, namesIn(ctx, owner));
  ctx.report(written, message + hint, { grade: "certain", cause: message, marksRepeats: true, fixes: () => fixes });
  return true;
}

/** Whether the types show that the member is missing, so that no other sign is needed. */
function checkAbsent(ctx: RuleContext, access: Access, name: string): boolean {
  const { db } = ctx;
  const type = certainTypeOf(ctx, access.object);
  const owners = receiversOf(db, type);
  if (owners.length === 0 || type === UNKNOWN) return false;
  if (owners.some(isFromC) || isExempt(ctx, access, name)) return true;
  const reading = {
    access,
    name,
    isPresenceTest: isPresenceTest(ctx, access) || isFallback(access) || isKeptForPresenceTest(ctx, access),
    isWrittenSomewhere: isWritten(ctx, name),
  };
  if (!owners.every((owner) => lacks(ctx, owner, reading)) || isRewrittenField(ctx, access.object)) return false;
  if (isMeantToFail(ctx, access) || followsRejection(ctx, access.object)) return true;
  const first = owners[0]!;
  const origin = declarationOf(ctx, first);
  const isStandIn = origin !== undefined && isTestFile(origin.file) && !isTestFile(ctx.file);
  if (isStandIn || isForAnotherVersion(ctx, access, origin) || mayBeAddedByHost(ctx, first, name)) return true;

  const written = writtenName(access, name);
  const { hint, fixes } = correctionOf(
    written,
    owners.flatMap((owner) => namesIn(ctx, owner)),
  );
  const subject = first.kind === "object" ? showCode(ctx, access.object, "This table") : showType(ctx, type);
  const kind = access.kind === "Member" && access.isMethod ? "method" : "field";
  const message = `${subject} has no ${kind} ${showKey(name)}.`;
  const findGroup = first.kind === "object" ? groupWith : nestedGroupWith;
  const group = !hint && reading.isWrittenSomewhere ? findGroup(ctx, first, name) : undefined;
  ctx.report(written, message + (group === undefined ? hint : ` There is one in its ${showKey(group)}.`), {
    related: relatedTo(origin, first.kind === "class" ? "The class is declared here." : "The table is made here."),
    grade: doubtfulIf(
      (group === undefined || isTestFile(ctx.file)) &&
        owners.some((owner) => !isMisspelt(ctx, owner, reading) && mayHaveUnseen(ctx, owner, access, name)),
    ),
    cause: message,
    marksRepeats: true,
    fixes: () => fixes,
  });
  return true;
}

function checkStray(ctx: RuleContext, access: Access, name: string, owners: readonly Type[]): void {
  const stray = strayNameOf(ctx, access, name, owners);
  if (!stray || ctx.model.flow.versionAt(access) || owners.some(isFromC) || isExempt(ctx, access, name)) return;
  if (owners.some((owner) => owner.kind === "class" && fieldOf(ctx.db, owner, name)) || isMeantToFail(ctx, access))
    return;
  ctx.report(writtenName(access, name), stray.reason + didYouMean(stray.meant), {
    doubt: stray.doubt,
    cause: stray.reason,
    marksRepeats: true,
    fixes: () => renamingTo(stray.meant, writtenName(access, name)),
  });
}

/** An index signature, or a loop that fills a table, leaves room for any name. That makes it open but proves no member. */
function has({ db }: FileContext, owner: Type, name: string): boolean {
  return (isTableType(owner) ? db.memberOf(owner, name) : fieldOf(db, owner, name)) !== undefined;
}

function writtenName(access: Access, text: string): Identifier {
  if (access.kind === "Member") return access.name;
  const { key } = access;
  const { start, end } = key.kind === "String" ? { start: key.contentStart, end: key.contentEnd } : key;
  return { start, end, text };
}

function namesIn({ db }: FileContext, owner: Type): string[] {
  return db.keysOf(owner).filter((key) => typeof key === "string");
}

/**
 * Reads that are never reported, such as that of a field which the settings declare.
 */
function isExempt(ctx: FileContext, access: Access, name: string): boolean {
  const { globals } = ctx.file.placement;
  const owner = ctx.model.builtins.nameOf(access.object);
  // Requiring `table.clone` is what adds that function to `table`.
  const dotted = `${owner}.${name}`;
  if (owner !== undefined && (globals.has(dotted) || ctx.db.tables.requirers.get(dotted).length > 0)) return true;
  // `_G.name` is how code reads a global that may be missing.
  return owner === "_G" || owner === "_ENV" || isExtendedLibrary(ctx, access.object);
}

function lacks(ctx: FileContext, owner: Type, reading: Reading): boolean {
  const { isPresenceTest, isWrittenSomewhere } = reading;
  switch (owner.kind) {
    case "class":
    case "object":
    case "intersection":
      return tableLacks(ctx, owner, reading);
    case "shape":
      return owner.fields.length > 0 && (!isPresenceTest || isMisspelt(ctx, owner, reading));
    case "closure":
    case "signature":
    case "function":
      // Spies and stubs are tables that stand in for functions.
      return (
        !isPresenceTest && !isTestFile(ctx.file) && !isWrittenSomewhere && !isReplacedByHost(ctx, reading.access.object)
      );
    case "string":
    case "literal":
    case "boolean":
    case "number":
    case "integer":
      return !isPresenceTest && (!isWrittenSomewhere || isDeclared(ctx, reading.access.object));
    default:
      return false;
  }
}

function tableLacks(ctx: FileContext, owner: Type, reading: Reading): boolean {
  const { db } = ctx;
  const { access, name, isPresenceTest } = reading;
  const isSlip = isMisspelt(ctx, owner, reading);
  if (owner.kind === "class" && fieldOf(db, owner, name)) return isSlip && !isMadeOfWords(name, db.keysOf(owner));
  if (isSlip) return true;
  const isOwnCall =
    isCalled(access) && !isPresenceTest && (isSelf(access.object) || (access.kind === "Member" && access.isMethod));
  if (isOwnCall && owner.kind === "object" && isMethodOfStranger(ctx, owner, name)) return true;
  if (hasComputedMembers(db, owner) || fieldOf(db, owner, name))
    return !isPresenceTest && (skipsGroup(ctx, owner, access, name) || isSlipForGroup(ctx, owner, access, name));
  if (owner.kind === "object" && isCallIntoData(ctx, owner, access, name)) return true;
  if (owner.kind === "object" && isEnumTable(ctx, owner)) return !isPresenceTest || isCompared(access);
  if (isTableType(owner) && !listsFields(ctx, owner)) {
    if (!isPresenceTest && isClosedTo(ctx, owner, reading)) return true;
    return owner.kind === "object" && plainTableLacks(ctx, owner, access, name, isPresenceTest);
  }
  // A field that some code assigns exists. If the class does not allow it, the assignment is reported and not the reads.
  return !isPresenceTest && !isStored(ctx, owner, name);
}

function isMisspelt({ db }: FileContext, owner: Type, { name, isWrittenSomewhere, isPresenceTest }: Reading): boolean {
  if (isWrittenSomewhere) return false;
  const keys = db.keysOf(owner);
  return isSlipFor(name, isPresenceTest ? keys.filter((key) => !mayBeRelative(name, String(key))) : keys);
}

function isEnumTable({ db }: FileContext, table: ObjectType): boolean {
  const node = originOf(db, table)?.node;
  return node?.kind === "Table" && node.fields[0] !== undefined && isEnumField(node.fields[0]);
}

/** `state == State.Busy` asks about `state`, and takes the member for granted. */
function isCompared({ parent }: Access): boolean {
  return (
    parent?.kind === "Binary" &&
    /^[=~]=$/.test(parent.operator) &&
    parent.left.kind !== "Nil" &&
    parent.right.kind !== "Nil"
  );
}

function isClosedTo(ctx: FileContext, owner: TableType, { access, isWrittenSomewhere }: Reading): boolean {
  const { db } = ctx;
  if (namesIn(ctx, owner).length === 0 || escapes(ctx, owner)) return false;
  // An instance gets fields from whoever holds it, and methods from its subclasses.
  if (isSelf(access.object) || db.memberOf(owner, "__index")) return isCalled(access) && !isWrittenSomewhere;
  // A global may be added to by a host, or by a script that is no `.lua` file.
  if (!isCalled(access) && addressesOfTable(db, owner).some(({ path }) => path.startsWith(`${GLOBAL_PATH}.`)))
    return false;
  return !isWrittenSomewhere || (isCalled(access) && isModule(db, owner));
}

/** Whether the type of a name comes from its own annotation. */
function isDeclared({ db, file, model }: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  return variable !== undefined && annotatedType(db, file, variable.binding) !== undefined;
}
