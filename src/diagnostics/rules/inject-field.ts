/** A new field on a value whose class does not declare it. */
import { keyOf, storedValue } from "../../index/assignments.ts";
import { hasFlag } from "../../index/tags.ts";
import { classTagsOf, fieldKeysOf } from "../../infer/declarations/classes.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { allWritesOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf, hasUnknownAncestor } from "../../infer/tables/objects.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, IndexExpr, MemberExpr, TableExpr } from "../../syntax/ast.ts";
import { requiredKeysOf } from "../../types/assignable.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import type { ClassType } from "../../types/type.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf, isFirst, isMeantToFail } from "../typed/evidence.ts";
import { focusOf, relatedTo, relatedToMember, showKey, showType } from "../typed/explain.ts";
import { hasComputedMembers } from "../typed/openness.ts";
import { requiredTable } from "../typed/requirements.ts";
import { isSlipFor } from "../typed/slips.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

export const injectField = defineRule({
  code: "inject-field",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A field is stored in a value whose class lists its fields and not this one. The class's own table, and `self` " +
      "in its methods, may add fields unless the class is `(exact)`. In a table constructor, a key is reported " +
      "if it is one letter from an optional field that the table lacks.",
    wrong: "---@class Spot\n---@field x number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
    right:
      "---@class Spot\n---@field x number\n---@field z? number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
  },
  on: ["Chunk"],
  check(ctx, chunk) {
    if (ctx.isDefinition) return;
    for (const target of ctx.model.scopes.targets) if (target.kind !== "Name") checkTarget(ctx, target);
    for (const table of chunk.nodesOf("Table")) checkConstructor(ctx, table);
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
  if (!isFirst(ctx, `injection ${owner.name} ${key}`)) return;
  const names = db.keysOf(owner).filter((each) => typeof each === "string");
  const { hint, fixes } = target.kind === "Member" ? correctionOf(target.name, names) : { hint: "", fixes: [] };
  const advice = isExact(ctx, owner) && isLibraryClass(ctx, owner) ? "" : " Declare it with `@field`.";
  const message = `${showType(ctx, owner)} declares no field ${showKey(key)}.${hint || advice}`;
  const related = relatedTo(declaration, "The class is declared here.");
  ctx.report(target.kind === "Member" ? focusOf(target) : target.key, message, { related, fixes: () => fixes });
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

/** The project has no part in declaring it, so nothing that the project stores belongs to its definition. */
function isLibraryClass({ db }: FileContext, { name }: ClassType): boolean {
  return classTagsOf(db, name).every(({ file }) => file.placement.origin !== "main");
}

/** Reports `{ slient = true }`. A table may carry more than its type lists, but not one letter from a field it lacks. */
function checkConstructor(ctx: RuleContext, table: TableExpr): void {
  const { db } = ctx;
  const required = table.fields.some(({ name }) => name) ? requiredTable(ctx, table) : undefined;
  const owners = required ? receiversOf(db, required) : [];
  if (owners.length === 0 || owners.some((owner) => hasUnknownAncestor(db, owner))) return;
  const strays = table.fields.flatMap(({ name }) =>
    name && owners.every((owner) => !fieldOf(db, owner, name.text)) ? name : [],
  );
  if (strays.length === 0) return;
  const given = new Set(table.fields.map(keyOf));
  for (const owner of owners) {
    // A required field that is absent is `missing-fields`, which names the slip.
    const excluded = new Set([...given, ...requiredKeysOf(db, owner)]);
    const absent = db.keysOf(owner).filter((key) => !excluded.has(key));
    for (const name of strays) {
      const meant = absent.find((key) => isSlipFor(name.text, [key]));
      if (meant === undefined || !isFirst(ctx, `stray ${name.start}`)) continue;
      const { hint, fixes } = correctionOf(name, [String(meant)]);
      const message = `${showType(ctx, owner)} declares no field ${showKey(name.text)}.${hint}`;
      ctx.report(name, message, { related: relatedToMember(ctx, owner, meant), fixes: () => fixes });
    }
  }
}

function refuses(ctx: FileContext, owner: ClassType, target: MemberExpr | IndexExpr, key: string): boolean {
  const { db, file, model } = ctx;
  const member = db.memberOf(owner, key);
  if (member ? member.source !== "inferred" : fieldOf(db, owner, key) !== undefined) return false;
  if (isExact(ctx, owner)) {
    const isClosed = isLibraryClass(ctx, owner);
    // What is stored in the class's table as the file loads, its methods above all, is its definition.
    const isDefined = allWritesOf(db, owner, key).some(
      ({ file: writer, node }) =>
        !(isClosed && writer.placement.origin === "main") &&
        (db.modelOf(writer).scopes.bodyOf(node).kind === "Chunk" || node.kind === "TableField"),
    );
    return !isDefined && (!member || member.owner === owner.name) && !hasUnknownAncestor(db, owner);
  }
  if (member || annotatedType(db, file, target) || model.flow.versionAt(target)?.kind === "assigned") return false;
  const listsFields = [owner, ...ancestorsOf(db, owner)].some(
    (each) => each.kind === "class" && fieldKeysOf(db, each.name).length > 0,
  );
  return listsFields && !hasComputedMembers(db, owner);
}
