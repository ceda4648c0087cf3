/** Uses of what is marked `@deprecated`, or belongs to another version of Lua. */

import { docOfWrite, isAssigned } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import { compareFiles, type SourceFile } from "../../index/source-file.ts";
import { attributeOf, commentOf, existsInVersion, markerOf } from "../../index/tags.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declarationsOfType, resolveTypeName } from "../../infer/declarations/type-names.ts";
import { declarationsOfGlobal, holderOfGlobal } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery, haveSameItems } from "../../query/query.ts";
import type { MemberExpr, NameExpr } from "../../syntax/ast.ts";
import type { NamedTypeNode, Tag } from "../../syntax/doc-ast.ts";
import { isGradual } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { contextOf } from "../context.ts";
import { isTestedAlias, isTestedFeature, surroundingsOf } from "../facts/feature-tests.ts";
import { isUnderVersionTest, servesSeveralNeovims } from "../facts/version-tests.ts";
import { hasCustomEnvironment, isDeclaredGlobal, isHostTable } from "../globals/uses.ts";
import { doubtfulIf } from "../grades.ts";
import { textOf } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

export const deprecated = defineRule({
  code: "deprecated",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "Every definition of a name is marked `@deprecated`, or has a `@version` that excludes `runtime.version`. " +
      "Portable code is not reported: a name that the file tests for, as in `table.unpack or unpack`, or one " +
      "used under a test of the version. Only the first use in a file is a warning, and of three or more files only the " +
      "first. The others are hints, as are the uses in tests, in a `scripts` folder and in the file that deprecates the name, " +
      "what Lua 5.1 had in a project that is evidently written for it, and what Neovim deprecates in a project " +
      "that tests its version.",
    wrong: "print(unpack({ 1, 2 }))",
    right: "print(table.unpack({ 1, 2 }))",
  },
  on: ["Name", "Member", "NamedType"],
  check(ctx, node): void {
    const reason = reasonAgainst(ctx, node);
    if (reason === undefined || isExcused(ctx, node, reason)) return;
    const name = node.kind === "Name" ? node : node.name;
    const shown = node.kind === "Member" && node.object.kind === "Name" ? textOf(ctx, node) : name.text;
    ctx.report(name, `\`${shown}\` ${reason}`, {
      tags: ["deprecated"],
      cause: `deprecated ${name.text} ${reason}`,
      marksRepeats: true,
      grade: doubtfulIf(isDeliberate(ctx, node, reason) || isToldElsewhere(ctx, name.text, reason)),
    });
  },
});

/** A name that so many files use is one decision of the project's, and the first of them is enough to say so. */
const MIN_FILES_OF_HABIT = 3;
/** Each has to be parsed, so the first ones by path stand for the rest. */
const MAX_FILES = 16;

function isToldElsewhere({ db, file }: FileContext, name: string, reason: string): boolean {
  if (!reason.startsWith(DEPRECATED)) return false;
  const others = db.mentions.filesWith(name, "word").filter((each) => each !== file && isShipped(each));
  const users: SourceFile[] = [file];
  for (const other of others.slice(0, MAX_FILES)) {
    if (users.length < MIN_FILES_OF_HABIT && reasonsIn(db, other, name).includes(reason)) users.push(other);
  }
  return users.length === MIN_FILES_OF_HABIT && compareFiles(users[1]!, file) < 0;
}

/** Tests and build scripts run on the one version that the maintainer has. */
function isShipped(file: SourceFile): boolean {
  return !isTestFile(file) && !file.placement.isBorrowed && !/\/scripts\/[^/]+$/.test(file.path);
}

/** Why a file is warned of a name, if it is. */
const reasonsIn = defineQuery({
  name: "deprecationsIn",
  readsLayout: true,
  compute(db: Analysis, file: SourceFile, name: string): readonly string[] {
    const ctx = contextOf(db, file);
    const uses = [...ctx.model.scopes.globalsNamed(name), ...ctx.model.ledger(membersByName).get(name)];
    return uses.flatMap((use) => {
      const reason = reasonAgainst(ctx, use);
      return reason === undefined || isExcused(ctx, use, reason) || isDeliberate(ctx, use, reason) ? [] : reason;
    });
  },
  equals: haveSameItems,
});

function membersByName(_: FileModel, unit: Unit, ledger: Ledger<string, MemberExpr>): void {
  for (const member of unit.nodesOf("Member")) ledger.add(member.name.text, member);
}

/** So many files use what only Lua 5.1 has in a project that is written for it. `module` beats even the settings. */
const MIN_OLD_FILES = 3;
const ONLY_IN_LUA_51 = ["setfenv", "getfenv", "loadstring", "unpack"];

function isDeliberate(ctx: FileContext, use: Use, reason: string): boolean {
  const { db, file } = ctx;
  if (!isShipped(file) && reason.startsWith(DEPRECATED)) return true;
  // A table of facts about functions has to name the old ones too.
  if (use.parent?.kind === "TableField" && use.parent.key === use) return true;
  const declaring = declaringFilesOf(ctx, use);
  if (reason.startsWith(DEPRECATED) && declaring.includes(file)) return true;
  if (declaring.some(({ placement }) => placement.origin === "library")) return servesSeveralNeovims(ctx);
  if (!declaring.some(({ placement }) => placement.origin === "std" && !placement.isBundledLibrary)) return false;
  const { globalReaders, globalIndexers } = db.tables;
  if (globalReaders.get("module").length - globalIndexers.get("module").length >= MIN_OLD_FILES) return true;
  const users = new Set(
    file.placement.isVersionAssumed ? ONLY_IN_LUA_51.flatMap((name) => globalReaders.get(name)) : [],
  );
  return users.size >= MIN_OLD_FILES;
}

/** The file that deprecates a name keeps it working, and so has to use it. */
function declaringFilesOf({ db, file, model }: FileContext, use: Use): SourceFile[] {
  if (use.kind === "Name" && model.scopes.variableOf(use)) return [file];
  const declarations =
    use.kind === "NamedType"
      ? declarationsOfType(db, resolveTypeName(db, file, use.name.text)!.name)
      : use.kind === "Name"
        ? declarationsOfGlobal(db, file, use.text, use)
        : declarationsOfMember(db, typeOf(db, file, use.object), use.name.text);
  return declarations.map((declaration) => declaration.file);
}

type Use = NameExpr | MemberExpr | NamedTypeNode;

const DEPRECATED = "is deprecated.";

function reasonAgainst(ctx: FileContext, use: Use): string | undefined {
  const { db, file, model } = ctx;
  if (use.kind === "NamedType") {
    const type = resolveTypeName(db, file, use.name.text);
    return type && reasonAgainstType(db, type.name);
  }
  if (isAssigned(use)) return undefined;
  if (use.kind === "Member") {
    const owner = typeOf(db, file, use.object);
    return isGradual(owner) ? undefined : reasonAgainstMember(db, owner, use.name.text);
  }
  const variable = model.scopes.variableOf(use);
  if (variable) {
    const doc = variable.kind === "local" || variable.kind === "function" ? docOfWrite(variable.binding) : undefined;
    return doc?.tags.length ? deprecationIn(doc.tags) : undefined;
  }
  const holder = holderOfGlobal(db, file, use.text, use);
  return holder && reasonAgainstMember(db, holder, use.text);
}

// These are queries so that the files which hold the declarations need not be parsed again for each user.
const reasonAgainstMember = defineQuery({
  name: "reasonAgainstMember",
  compute(db: Analysis, owner: Type, key: string): string | undefined {
    if (membersOf(db.expand(owner)).some(isGradual)) return undefined;
    const { version } = db.settings.runtime;
    const reasons = declarationsOfMember(db, owner, key).map(({ node }) => {
      const tags =
        (node.kind === "FieldTag" ? node.modifiers : node.kind === "ShapeField" ? [] : docOfWrite(node)?.tags) ?? [];
      return existsInVersion(tags, version)
        ? deprecationIn(tags)
        : `does not exist in ${version} (\`runtime.version\`).`;
    });
    return reasons.includes(undefined) ? undefined : reasons[0];
  },
});

const reasonAgainstType = defineQuery({
  name: "reasonAgainstType",
  compute(db: Analysis, name: string): string | undefined {
    const reasons = declarationsOfType(db, name).map(({ node }) => deprecationIn(commentOf(node).tags));
    return reasons.includes(undefined) ? undefined : reasons[0];
  },
});

function deprecationIn(tags: readonly Tag[]): string | undefined {
  const marker = markerOf(tags, "deprecated");
  if (marker) return `${DEPRECATED} ${marker.description[0]?.text.trim() ?? ""}`.trimEnd();
  const attribute = attributeOf(tags, "deprecated");
  const advice = attribute?.args[0];
  return attribute && (advice?.kind === "LiteralType" ? `${DEPRECATED} ${advice.value}` : DEPRECATED);
}

function isExcused(ctx: FileContext, use: Use, reason: string): boolean {
  // Deprecated code may use other deprecated code, and a deprecated table may still be given its members.
  const isPartOfDeprecated = surroundingsOf(use).some((outer) => {
    const doc = outer.kind === "DocComment" ? outer : "doc" in outer ? outer.doc : undefined;
    return deprecationIn(doc?.tags ?? []) !== undefined;
  });
  if (isPartOfDeprecated || ctx.isDefinition) return true;
  if (use.kind === "NamedType") return false;
  if ((use.parent?.kind === "Member" || use.parent?.kind === "Index") && isAssigned(use.parent)) return true;
  if (isTestedFeature(ctx, use.kind === "Name" ? use.text : `.${use.name.text}`) || isUnderVersionTest(ctx, use))
    return true;
  if (reason.startsWith(DEPRECATED)) return false;
  // A host often provides functions that its version of Lua has dropped, or does not have yet.
  if (ctx.file.placement.unseenHost) return true;
  const name = ctx.model.builtins.nameOf(use) ?? "";
  // `module:log()` is some host's table, not Lua 5.1's function.
  const isAnother =
    use.kind === "Name" && (use.parent?.kind === "Member" || isHostTable(ctx, name) || hasCustomEnvironment(ctx, use));
  return isAnother || isDeclaredGlobal(ctx, name) || isSupplied(ctx, name) || isTestedAlias(ctx.model, use);
}

/** Whether some code defines what this version of Lua lacks. */
function isSupplied({ db }: FileContext, dottedName: string): boolean {
  const owners = dottedName.split(".");
  const key = owners.pop()!;
  return db.tables.writersOf([GLOBAL_PATH, ...owners].join("."), key).some((file) => !db.offerOf(file).isDefinition);
}
