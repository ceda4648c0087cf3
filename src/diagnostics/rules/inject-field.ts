/** A new field on a value whose class does not declare it. */

import { didYouMean } from "../../config/suggest.ts";
import { keyOf, storedValue, type Write } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { hasFlag } from "../../index/tags.ts";
import { classTagsOf, fieldKeysOf } from "../../infer/declarations/classes.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { allWritesOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf, hasUnknownAncestor } from "../../infer/tables/objects.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, Identifier, IndexExpr, MemberExpr, TableExpr } from "../../syntax/ast.ts";
import { isAssignable, requiredKeysOf } from "../../types/assignable.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import { isGradual, literalType, UNKNOWN } from "../../types/primitives.ts";
import type { ClassType, Type } from "../../types/type.ts";
import { doubtfulIf } from "../grades.ts";
import { isKnownOutside, isReadHere, isReadOutside, writersOf } from "../members/names.ts";
import { hasComputedMembers } from "../members/openness.ts";
import { isSlipFor, lettersOf } from "../members/slips.ts";
import { correctionOf, renamingTo } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { focusOf, relatedTo, relatedToMember, showKey, showType } from "../typed/explain.ts";
import { requiredTable } from "../typed/requirements.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

export const injectField = defineRule({
  code: "inject-field",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A field is stored in a value whose class lists its fields and not this one. The class's own table, and `self` " +
      "in its methods, may add fields unless the class is `(exact)`, which takes only methods. In a table " +
      "constructor, a key is reported if the class is exact, or if it is one letter from an optional field that the table lacks. " +
      "An addition that is no misspelling is a hint if the project reads it back, hands the value on and knows the name elsewhere, or makes it in a test or to a library's class.",
    wrong: "---@class Spot\n---@field x number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
    right:
      "---@class Spot\n---@field x number\n---@field z? number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
  },
  on: ["Assign", "FunctionStatement", "Table"],
  check(ctx, node) {
    if (ctx.isDefinition) return;
    if (node.kind === "Table") checkKeys(ctx, node);
    else {
      for (const target of node.kind === "Assign" ? node.targets : [node.target]) {
        if (target.kind === "Member" || target.kind === "Index") checkTarget(ctx, target);
      }
    }
  },
});

function checkTarget(ctx: RuleContext, target: MemberExpr | IndexExpr): void {
  const { db } = ctx;
  const key = keyOf(target);
  if (typeof key !== "string" || key === "" || key.startsWith("__") || storedValue(target)?.kind === "Nil") return;
  const owners = receiversOf(db, certainTypeOf(ctx, target.object));
  const [owner] = owners;
  if (owner?.kind !== "class" || !owners.every((each) => each.kind === "class" && refuses(ctx, each, target, key)))
    return;
  const [declaration] = classTagsOf(db, owner.name);
  if (isMeantToFail(ctx, target) || (isExact(ctx, owner) && allowsForAbsence(ctx, target, declaration))) return;
  const names = db.keysOf(owner).flatMap((each) => (typeof each === "string" && each !== key ? each : []));
  const { hint, fixes } = target.kind === "Member" ? correctionOf(target.name, names) : { hint: "", fixes: [] };
  const advice = isExact(ctx, owner) && isLibraryClass(ctx, owner) ? "" : " Declare it with `@field`.";
  const message = `${showType(ctx, owner)} declares no field ${showKey(key)}.${hint || advice}`;
  const related = relatedTo(declaration, "The class is declared here.");
  const cause = `injection ${owner.name} ${key}`;
  const isSlip = isSlipFor(key, names) && !isReadOutside(ctx, key);
  const grade = doubtfulIf(!isSlip && isExtension(ctx, owner, target, key));
  const place = target.kind === "Member" ? focusOf(target) : target.key;
  const habit = hint === "" && !isExact(ctx, owner) ? `injection ${owner.name}` : undefined;
  ctx.report(place, message, { related, cause, grade, habit, outlastsHabit: true, fixes: () => fixes });
}

/** Whether a field is added on purpose. One that nothing reads was probably meant to be another. */
function isExtension(ctx: FileContext, owner: ClassType, target: MemberExpr | IndexExpr, key: string): boolean {
  if (isExact(ctx, owner) && isLibraryClass(ctx, owner)) return isTestFile(ctx.file);
  if (storedValue(target)?.kind === "Function") return true;
  if (isExact(ctx, owner)) return isInUse(ctx, key);
  return isLibraryClass(ctx, owner) || isInUse(ctx, key) || isReadHere(ctx, key) || isSentOn(ctx, target, key);
}

/** A local record that gets one more field may be bound for a library, a template or a server, which reads it. */
function isSentOn(ctx: FileContext, { object }: MemberExpr | IndexExpr, key: string): boolean {
  const variable = object.kind === "Name" ? ctx.model.scopes.variableOf(object) : undefined;
  const leaves = (read: Expr): boolean =>
    read.start > object.end && read.parent?.kind !== "Member" && read.parent?.kind !== "Index";
  return variable?.kind === "local" && variable.hasRead(leaves) && isKnownOutside(ctx, key);
}

/** What other files read is part of the class in all but its annotation. A test is free to bend a class. */
function isInUse(ctx: FileContext, key: string): boolean {
  return isTestFile(ctx.file) || isReadOutside(ctx, key);
}

function isExact({ db }: FileContext, { name }: ClassType): boolean {
  return classTagsOf(db, name).some(({ node }) => hasFlag(node, "exact"));
}

/** Another version of a library may have the field, and code that knows it asks for the version or catches the error. */
function allowsForAbsence(ctx: FileContext, target: Expr, declaration: Located | undefined): boolean {
  const { parent } = ctx.model.scopes.bodyOf(target);
  const isCaught = parent?.kind === "Call" && ctx.model.builtins.nameOf(parent.callee) === "pcall";
  return (
    isForAnotherVersion(ctx, target, declaration) || (isCaught && declaration?.file.placement.origin === "library")
  );
}

/** Whether only libraries declare the class, so that a field which the project assigns is no part of its definition. */
function isLibraryClass({ db }: FileContext, { name }: ClassType): boolean {
  return classTagsOf(db, name).every(({ file }) => file.placement.origin !== "main");
}

function checkKeys(ctx: RuleContext, table: TableExpr): void {
  const reported = checkConstructor(ctx, table);
  for (const { name, value } of table.fields) {
    if (!name || value.kind !== "Name" || !isMiscopied(ctx, name.text, value.text) || reported.includes(name)) continue;
    const message = `Nothing reads a field ${showKey(name.text)}.${didYouMean(value.text)}`;
    ctx.report(name, message, { fixes: () => renamingTo(value.text, name) });
  }
}

/** Shorter keys are often abbreviations of what they hold. */
const MIN_MISCOPIED_LENGTH = 8;

/** `{ on_contsruct = on_construct }`: the key is a slip for the variable, whose name is the key that others use. */
function isMiscopied(ctx: FileContext, key: string, variable: string): boolean {
  if (key.length < MIN_MISCOPIED_LENGTH || !isSlipFor(key, [variable])) return false;
  if (lettersOf(key) === lettersOf(variable) || writersOf(ctx, variable).length === 0) return false;
  return writersOf(ctx, key).every((file) => file === ctx.file) && !isReadHere(ctx, key) && !isKnownOutside(ctx, key);
}

/**
 * Reports `{ slient = true }`. A table may carry more than its type lists, unless that is exact, but not one letter
 * from a field that it lacks. It returns the keys that the type does not have and that it has judged.
 */
function checkConstructor(ctx: RuleContext, table: TableExpr): readonly Identifier[] {
  const { db } = ctx;
  const wanted = table.fields.some(({ name }) => name)
    ? (requiredTable(ctx, table) ?? instanceType(ctx, table))
    : undefined;
  const owners = wanted ? receiversOf(db, wanted) : [];
  if (owners.length === 0 || owners.some((owner) => hasUnknownAncestor(db, owner))) return [];
  const areExact = owners.every((owner) => owner.kind === "class" && isExact(ctx, owner));
  const lacks = (owner: Type, key: string): boolean =>
    areExact && owner.kind === "class"
      ? !key.startsWith("__") && isClosedTo(ctx, owner, key)
      : !db.memberOf(owner, key) && isGradual(fieldOf(db, owner, key) ?? UNKNOWN);
  const strays = table.fields.flatMap(({ name }) =>
    name && owners.every((owner) => lacks(owner, name.text)) ? name : [],
  );
  if (strays.length === 0) return [];
  const given = new Set(table.fields.map(keyOf));
  const absent = owners.flatMap((owner) => db.keysOf(owner).flatMap((key) => (given.has(key) ? [] : { owner, key })));
  for (const name of strays) {
    const meant = absent.find(({ key }) => isSlipFor(name.text, [key]));
    // A required field that is absent is `missing-fields`, which names the slip.
    const isMissing = meant && requiredTable(ctx, table) && requiredKeysOf(db, meant.owner).includes(meant.key);
    if (isMissing || (!meant && !areExact)) continue;
    const { hint, fixes } = correctionOf(name, meant ? [String(meant.key)] : []);
    const message = `${showType(ctx, meant?.owner ?? owners[0]!)} declares no field ${showKey(name.text)}.${hint}`;
    ctx.report(name, message, {
      related: meant ? relatedToMember(ctx, meant.owner, meant.key) : [],
      cause: `injection ${message}`,
      marksRepeats: true,
      grade: doubtfulIf(!meant && isInUse(ctx, name.text)),
      fixes: () => fixes,
    });
  }
  return strays;
}

/** The exact class of which `setmetatable` makes a constructor an instance. */
function instanceType(ctx: FileContext, table: TableExpr): Type | undefined {
  const call = table.parent?.kind === "Call" ? table.parent : undefined;
  const isInstance = call?.args[0] === table && ctx.model.builtins.nameOf(call.callee) === "setmetatable";
  const isClassItself = ctx.model.classAt(ctx.model.paths.of(table)) !== undefined;
  const type = isInstance && !isClassItself ? expectedTable(ctx.db, ctx.file, table) : undefined;
  return type?.kind === "class" && isExact(ctx, type) && ctx.model.scopes.bodyOf(table).kind === "Function"
    ? type
    : undefined;
}

/** An exact class has what it declares, what the constructor of its own table lists, and its methods. */
function isClosedTo(ctx: FileContext, owner: ClassType, key: string): boolean {
  const { db } = ctx;
  const member = db.memberOf(owner, key);
  if (member ? member.source !== "inferred" || member.owner !== owner.name : fieldOf(db, owner, key)) return false;
  // The store itself makes a member, which hides an index signature that covers it.
  if (db.indexersOf(owner).some((indexer) => isAssignable(db, literalType(key), indexer.key))) return false;
  const mayBeMethod = (type: Type): boolean => (runtimeNameOf(db, type) ?? "function") === "function";
  const defines = ({ file, node }: Located<Write>): boolean => {
    const model = db.modelOf(file);
    if (file.placement.origin === "main" && isLibraryClass(ctx, owner)) return false;
    if (node.kind === "TableField") return model.classAt(model.paths.of(node.parent as TableExpr)) !== undefined;
    if (model.scopes.bodyOf(node).kind !== "Chunk") return false;
    // A library or a definition file declares a field by assigning it.
    const declares = file.placement.origin !== "main" || db.offerOf(file).isDefinition;
    return declares || receiversOf(db, db.storedType(file, node)).some(mayBeMethod);
  };
  return !allWritesOf(db, owner, key).some(defines) && !hasUnknownAncestor(db, owner);
}

function refuses(ctx: FileContext, owner: ClassType, target: MemberExpr | IndexExpr, key: string): boolean {
  const { db, file, model } = ctx;
  const member = db.memberOf(owner, key);
  if (member ? member.source !== "inferred" : fieldOf(db, owner, key) !== undefined) return false;
  if (isExact(ctx, owner)) return isClosedTo(ctx, owner, key);
  if (member || annotatedType(db, file, target) || model.flow.versionAt(target)?.kind === "assigned") return false;
  // A subclass's constructor fills in what its parent's has made, and only then sets the metatable.
  const path = model.paths.of(target.object);
  const retypings = path === undefined ? [] : model.tables.metatableCallsAt(path);
  if (retypings.some((call) => fieldOf(db, db.typeOf(file, call), key))) return false;
  const listsFields = [owner, ...ancestorsOf(db, owner)].some(
    (each) => each.kind === "class" && fieldKeysOf(db, each.name).length > 0,
  );
  return listsFields && !hasComputedMembers(db, owner);
}
