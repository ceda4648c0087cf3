/** A use of a member from outside the code that may see it. */

import { isAssigned, keyOf, type MemberKey } from "../../index/assignments.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import { isModulePath } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { isAccessible, visibilityOf } from "../../infer/tables/visibility.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Visibility } from "../../syntax/doc-ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { isCalled } from "../facts/roles.ts";
import { doubtfulIf } from "../grades.ts";
import { type Access, accessesNamed, isReadOutside, isSelf } from "../members/names.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { relatedToMember, showKey } from "../typed/explain.ts";
import { isFallback, isPresenceTest } from "../typed/presence-tests.ts";
import { isForAnotherVersion } from "../typed/versions.ts";

export const invisible = defineRule({
  code: "invisible",
  aliases: ["access-invisible"],
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A member is used outside its reach: a `private` one outside its class, a `protected` one outside the class and " +
      "its subclasses, a `package` one outside its file, an `internal` one outside its project. It is a " +
      "hint in a test, for a library's member, and where the project makes a habit of the use.",
    wrong:
      "---@class Vault\n---@field private code string\n\n---@param vault Vault\nreturn function(vault) return vault.code end",
    right:
      "---@class Vault\n---@field private code string\nlocal Vault = {}\nfunction Vault:peek() return self.code end\nreturn Vault",
  },
  on: ["Member", "Index"],
  check(ctx, access) {
    const { db, file } = ctx;
    const key = keyOf(access);
    if (key === undefined || ctx.isDefinition) return;
    for (const owner of receiversOf(db, typeOf(db, file, access.object))) {
      if (visibilityOf(db, owner, key) !== "public") return checkRestricted(ctx, access, key);
    }
  },
});

function checkRestricted(ctx: RuleContext, access: Access, key: MemberKey): void {
  const { db, file } = ctx;
  const owners = receiversOf(db, typeOf(db, file, access.object)).filter((each) => db.memberOf(each, key));
  const [owner] = owners;
  if (!owner || owners.some((each) => isAccessible(db, file, access, access.object, each, key))) return;
  if (isAssigned(access) && declarationsOfMember(db, owner, key)[0]?.node === access) return;
  // Asking whether a member exists is how code finds out which version of a library it has.
  if (
    isFallback(access) ||
    (isPresenceTest(ctx, access) && declarationsOfMember(db, owner, key)[0]?.file.placement.origin !== "main")
  )
    return;
  if (isForAnotherVersion(ctx, access, declarationsOfMember(db, owner, key)[0])) return;
  const visibility = visibilityOf(db, owner, key);
  const message = `${showKey(key)} is ${visibility}, so only ${reachOf(visibility, db.memberOf(owner, key)!.owner)} may use it.`;
  ctx.report(access.kind === "Member" ? access.name : access.key, message, {
    related: relatedToMember(ctx, owner, key),
    cause: `invisible ${message}`,
    marksRepeats: true,
    grade: doubtfulIf(isTestFile(file) || (visibility !== "internal" && isDeliberate(ctx, access, owner, key))),
  });
}

/**
 * Projects mark what their users are not to touch, and go on using it themselves. And whoever reaches into a library
 * has found no other way.
 */
function isDeliberate(ctx: FileContext, access: Access, owner: Type, key: MemberKey): boolean {
  const declarers = declarationsOfMember(ctx.db, owner, key).map(({ file }) => file);
  if (declarers.some(({ placement }) => placement.origin !== "main")) return true;
  // On a function of a module, the tag keeps it out of the manual.
  const isOfModule =
    isCalled(access) &&
    access.kind === "Member" &&
    !access.isMethod &&
    isModulePath(ctx.model.paths.of(access.object) ?? "");
  return isOfModule || ctx.memo(isRepeated, String(key)) || isReadOutside(ctx, String(key), declarers);
}

function isRepeated(ctx: FileContext, name: string): boolean {
  return accessesNamed(ctx, name).filter(({ object }) => !isSelf(object)).length > 1;
}

function reachOf(visibility: Visibility, className: string | undefined): string {
  if (visibility === "package") return "the file that declares it";
  if (visibility === "internal" || className === undefined) return "the project that declares it";
  return `\`${writtenTypeName(className)}\`${visibility === "protected" ? " and its subclasses" : ""}`;
}
