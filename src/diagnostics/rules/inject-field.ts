/** A new field on a value whose class does not declare it. */
import { keyOf, storedValue } from "../../index/assignments.ts";
import { hasFlag } from "../../index/tags.ts";
import { classTagsOf, fieldKeysOf } from "../../infer/declarations/classes.ts";
import { allWritesOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf, hasUnknownAncestor } from "../../infer/tables/objects.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { IndexExpr, MemberExpr } from "../../syntax/ast.ts";
import { fieldOf, receiversOf } from "../../types/indexing.ts";
import type { ClassType } from "../../types/type.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf, isFirst, isMeantToFail } from "../typed/evidence.ts";
import { focusOf, relatedTo, showKey, showType } from "../typed/explain.ts";
import { hasComputedMembers } from "../typed/openness.ts";

export const injectField = defineRule({
  code: "inject-field",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A field is stored in a value whose class lists its fields and not this one. The class's own table, and `self` " +
      "in its methods, may add fields unless the class is `(exact)`.",
    wrong: "---@class Spot\n---@field x number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
    right:
      "---@class Spot\n---@field x number\n---@field z? number\n\n---@param spot Spot\nreturn function(spot) spot.z = 3 end",
  },
  on: ["Chunk"],
  check(ctx) {
    if (ctx.isDefinition) return;
    for (const target of ctx.model.scopes.targets) if (target.kind !== "Name") checkTarget(ctx, target);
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
  if (isMeantToFail(ctx, target) || !isFirst(ctx, `injection ${owner.name} ${key}`)) return;
  const names = db.keysOf(owner).filter((each) => typeof each === "string");
  const { hint, fixes } = target.kind === "Member" ? correctionOf(target.name, names) : { hint: "", fixes: [] };
  const message = `${showType(ctx, owner)} declares no field ${showKey(key)}.${hint || " Declare it with `@field`."}`;
  const related = relatedTo(classTagsOf(db, owner.name)[0], "The class is declared here.");
  ctx.report(target.kind === "Member" ? focusOf(target) : target.key, message, { related, fixes: () => fixes });
}

function refuses(ctx: FileContext, owner: ClassType, target: MemberExpr | IndexExpr, key: string): boolean {
  const { db, file, model } = ctx;
  const member = db.memberOf(owner, key);
  if (member ? member.source !== "inferred" : fieldOf(db, owner, key) !== undefined) return false;
  if (classTagsOf(db, owner.name).some(({ node }) => hasFlag(node, "exact"))) {
    // What is stored in the class's table as the file loads, its methods above all, is its definition.
    const isDefined = allWritesOf(db, owner, key).some(
      (write) => db.modelOf(write.file).scopes.bodyOf(write.node).kind === "Chunk" || write.node.kind === "TableField",
    );
    return !isDefined && (!member || member.owner === owner.name) && !hasUnknownAncestor(db, owner);
  }
  if (member || annotatedType(db, file, target) || model.flow.versionAt(target)?.kind === "assigned") return false;
  const listsFields = [owner, ...ancestorsOf(db, owner)].some(
    (each) => each.kind === "class" && fieldKeysOf(db, each.name).length > 0,
  );
  return listsFields && !hasComputedMembers(db, owner);
}
