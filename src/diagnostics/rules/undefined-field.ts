/**
 * A read of a member that a value does not have.
 *
 * A declared type is taken at its word. For a table that is only inferred, two kinds of evidence count: that all of
 * its members are in sight, and that no file writes the name anywhere although the table has one that is nearly it.
 */

import { isAssigned, keyOf } from "../../index/assignments.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { classTagsOf, fieldKeysOf } from "../../infer/declarations/classes.ts";
import { isEnumField } from "../../infer/declarations/typed-writes.ts";
import { isFromC } from "../../infer/ffi/values.ts";
import { addressesOfTable, originOf, type TableType } from "../../infer/tables/addresses.ts";
import { ancestorsOf, isTableType } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, Identifier, IndexExpr, MemberExpr } from "../../syntax/ast.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { relatedTo, showCode, showKey, showType } from "../typed/explain.ts";
import { escapes, hasComputedMembers, isExtendedLibrary, isModule, mayBeAddedByHost } from "../typed/openness.ts";
import { followsRejection } from "../typed/origins.ts";
import { isFallback, isKeptForPresenceTest, isPresenceTest } from "../typed/presence-tests.ts";
import { isMadeOfWords, isSlipFor } from "../typed/slips.ts";
import { isRewrittenField, isStored } from "../typed/stores.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

type Access = MemberExpr | IndexExpr;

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
      "a likely misspelling is reported. Testing an unannotated table for a member is no fault.",
    wrong: "local M = {}\nfunction M.connect() end\nM.conect()\nreturn M",
    right: "local M = {}\nfunction M.connect() end\nM.connect()\nreturn M",
  },
  on: ["Member", "Index"],
  check(ctx, access) {
    const { db, file } = ctx;
    const name = keyOf(access);
    if (typeof name !== "string" || name === "" || isAssigned(access) || ctx.isDefinition) return;
    for (const owner of receiversOf(db, typeOf(db, file, access.object))) if (has(ctx, owner, name)) return;
    checkAbsent(ctx, access, name);
  },
});

function checkAbsent(ctx: RuleContext, access: Access, name: string): void {
  const { db, model } = ctx;
  const type = certainTypeOf(ctx, access.object);
  const owners = receiversOf(db, type);
  if (owners.length === 0 || type === UNKNOWN || owners.some(isFromC)) return;
  if (model.flow.versionAt(access) || isExempt(ctx, access, name)) return;
  const reading = {
    access,
    name,
    isPresenceTest: isPresenceTest(ctx, access) || isFallback(access) || isKeptForPresenceTest(ctx, access),
    isWrittenSomewhere: db.tables.nameWriters.get(name).length > 0,
  };
  if (!owners.every((owner) => lacks(ctx, owner, reading)) || isRewrittenField(ctx, access.object)) return;
  if (followsRejection(ctx, access.object)) return;
  const first = owners[0]!;
  const origin =
    first.kind === "object" ? originOf(db, first) : first.kind === "class" ? classTagsOf(db, first.name)[0] : undefined;
  if (isForAnotherVersion(ctx, access, origin) || mayBeAddedByHost(ctx, first, name)) return;

  const written = access.kind === "Member" ? access.name : stringContent(access, name);
  const { hint, fixes } = correctionOf(
    written,
    owners.flatMap((owner) => namesIn(ctx, owner)),
  );
  const subject = first.kind === "object" ? showCode(ctx, access.object, "This table") : showType(ctx, type);
  const related = relatedTo(origin, first.kind === "class" ? "The class is declared here." : "The table is made here.");
  const kind = access.kind === "Member" && access.isMethod ? "method" : "field";
  ctx.report(written, `${subject} has no ${kind} ${showKey(name)}.${hint}`, { related, fixes: () => fixes });
}

/** An index signature, or a loop that fills a table, leaves room for any name. That makes it open but proves no member. */
function has({ db }: FileContext, owner: Type, name: string): boolean {
  return (isTableType(owner) ? db.memberOf(owner, name) : fieldOf(db, owner, name)) !== undefined;
}

function stringContent({ key }: IndexExpr, text: string): Identifier {
  const { start, end } = key.kind === "String" ? { start: key.contentStart, end: key.contentEnd } : key;
  return { start, end, text };
}

function namesIn({ db }: FileContext, owner: Type): string[] {
  return db.keysOf(owner).filter((key) => typeof key === "string");
}

/**
 * Reads that are never reported, such as a field that the settings declare, or one in code that a test expects to fail.
 */
function isExempt(ctx: FileContext, access: Access, name: string): boolean {
  const { globals } = ctx.file.placement;
  const owner = ctx.model.builtins.nameOf(access.object);
  // Requiring `table.clone` is what adds that function to `table`.
  const dotted = `${owner}.${name}`;
  if (owner !== undefined && (globals.has(dotted) || ctx.db.tables.requirers.get(dotted).length > 0)) return true;
  // `_G.name` is how code reads a global that may be missing.
  return owner === "_G" || owner === "_ENV" || isExtendedLibrary(ctx, access.object) || isMeantToFail(ctx, access);
}

function lacks(ctx: FileContext, owner: Type, reading: Reading): boolean {
  const { db, file } = ctx;
  const { name, isPresenceTest, isWrittenSomewhere } = reading;
  const isSlip = (): boolean => !isWrittenSomewhere && isSlipFor(name, db.keysOf(owner));
  switch (owner.kind) {
    case "class":
    case "object":
    case "intersection":
      if (owner.kind === "class" && fieldOf(db, owner, name)) return isSlip() && !isMadeOfWords(name, db.keysOf(owner));
      if (hasComputedMembers(db, owner) || fieldOf(db, owner, name)) return isSlip();
      if (owner.kind === "object" && isEnumTable(ctx, owner))
        return !isPresenceTest || isCompared(reading.access) || isSlip();
      if (isTableType(owner) && !listsFields(ctx, owner))
        return isSlip() || (!isPresenceTest && isClosedTo(ctx, owner, reading));
      // A field that some code assigns exists. If the class does not allow it, the assignment is reported and not the
      // reads.
      return isPresenceTest ? isSlip() : !isStored(ctx, owner, name);
    case "shape":
      return owner.fields.length > 0 && (!isPresenceTest || isSlip());
    case "closure":
    case "signature":
    case "function":
      // Spies and stubs are tables that stand in for functions.
      return !isPresenceTest && file.placement.environments.length === 0 && !isWrittenSomewhere;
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

/** Whether annotations are meant to give all the members: `@field` tags, or a definition file. */
function listsFields({ db }: FileContext, owner: TableType): boolean {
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

function isClosedTo(ctx: FileContext, owner: TableType, { access, isWrittenSomewhere }: Reading): boolean {
  const { db } = ctx;
  if (namesIn(ctx, owner).length === 0 || escapes(ctx, owner)) return false;
  const isCalled = access.parent?.kind === "Call" && access.parent.callee === access;
  // An instance gets fields from whoever holds it, and methods from its subclasses.
  const isSelf = access.object.kind === "Name" && access.object.text === "self";
  if (isSelf || db.memberOf(owner, "__index")) return isCalled && !isWrittenSomewhere;
  // A global may be added to by a host, or by a script that is no `.lua` file.
  if (!isCalled && addressesOfTable(db, owner).some(({ path }) => path.startsWith(`${GLOBAL_PATH}.`))) return false;
  return !isWrittenSomewhere || (isCalled && isModule(db, owner));
}

/** Whether the type of a name comes from its own annotation. */
function isDeclared({ db, file, model }: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  return variable !== undefined && annotatedType(db, file, variable.binding) !== undefined;
}
