/** A comparison of an enum with a constant that is none of its values. */

import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { flowType } from "../../infer/values/flow-types.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { isNil } from "../../types/primitives.ts";
import type { LiteralType, Type } from "../../types/type.ts";
import { filterUnion, nonLiteralsOf } from "../../types/union.ts";
import { meanTheSame } from "../facts/conditions.ts";
import { callsLibrary, classifierBehind, makerOf } from "../facts/origins.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { comparisonOf } from "../typed/enums.ts";
import { relatedTo, showType, suggestChoice } from "../typed/explain.ts";

/** Tests that are looked past, so that a very long chain stays linear. */
const MAX_TESTS = 64;

export const enumValueMismatch = defineRule({
  code: "enum-value-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value of an `@enum`, or of a declared union of literals, is compared with a constant that is not one of its " +
      "members, so the outcome is always the same. Against a library's union, only a near miss is reported. " +
      "A string that is no near miss, and that the project has elsewhere too, gets a hint.",
    wrong:
      "---@enum Level\nLevel = { low = 1, high = 2 }\n---@param level Level\nreturn function(level) return level == 3 end",
    right:
      "---@enum Level\nLevel = { low = 1, high = 2 }\n---@param level Level\nreturn function(level) return level == Level.high end",
  },
  on: ["Binary"],
  check(ctx, node) {
    const { db, file } = ctx;
    const comparison = node.operator === "==" || node.operator === "~=" ? comparisonOf(db, file, node) : undefined;
    if (!comparison) return;
    const { subject, constant, value } = comparison;
    const type = filterUnion(typeBeforeTests(ctx, subject), (each) => !isNil(each));
    if ((type.kind !== "enum" && !isChoiceLike(ctx, type, value)) || isAssignable(db, value, type)) return;
    if (type.kind !== "enum" && !isListTrusted(ctx, subject, type, value)) return;
    const message = `${showType(ctx, value, true)} is not a value of ${showType(ctx, type)}.${suggestChoice(ctx, value, type)}`;
    ctx.report(constant, message, {
      related:
        "name" in type ? relatedTo(declarationsOfType(db, type.name)[0], `The ${type.kind} is declared here.`) : [],
      doubt:
        isTranslated(ctx, node, subject) ||
        ((value.value === "" || suggestChoice(ctx, value, type) === "") && mayBeUnlisted(ctx, value))
          ? "The annotation may be short of this value."
          : undefined,
    });
  },
});

/** `if level == "inform" then level = "info" end` accepts an older name. */
function isTranslated(ctx: FileContext, { parent }: Expr, subject: Expr): boolean {
  const first = parent?.kind === "IfClause" ? parent.body.statements[0] : undefined;
  return first?.kind === "Assign" && meanTheSame(ctx, first.targets[0]!, subject);
}

/** Whether a string is one that the project has elsewhere too. */
function mayBeUnlisted({ db, file }: FileContext, { value }: LiteralType): boolean {
  // The empty string stands for none of the choices.
  if (value === "") return true;
  if (typeof value !== "string" || !/^\w+$/.test(value)) return false;
  return db.mentions.someWith(value, (each) => timesQuoted(db, each, value) > Number(each === file));
}

const timesQuoted = defineQuery({
  name: "timesQuoted",
  compute: (db: Analysis, file: SourceFile, word: string): number =>
    db.read(file.textInput).match(new RegExp(`["']${word}["']`, "g"))?.length ?? 0,
});

/** Whether an annotation lists the values, and they are of the constant's kind. */
function isChoiceLike({ db }: FileContext, type: Type, value: LiteralType): boolean {
  const choices = db.expand(type);
  if (choices.kind !== "union" || choices.isLoose || typeof value.value === "boolean") return false;
  if (nonLiteralsOf(choices).some((each) => !isNil(each))) return false;
  return choices.members.every((each) => each.kind !== "literal" || (!each.isFresh && each.base === value.base));
}

/** A library's list is often short of a value that users rely on, so only a slip of a listed value counts there. */
function isListTrusted(ctx: FileContext, subject: Expr, type: Type, value: LiteralType): boolean {
  const { db, file, model } = ctx;
  // `impossible-comparison` knows what `type` and its like can give.
  if (classifierBehind(ctx, subject)) return false;
  if (value.value !== "" && suggestChoice(ctx, value, type) !== "") return true;
  const isOurs = (place: Located | undefined): boolean => place?.file.placement.origin === "main";
  if (type.kind === "alias") return isOurs(declarationsOfType(db, type.name)[0]);
  const { expr } = makerOf(ctx, subject);
  if (expr.kind === "Member") return isOurs(declarationsOfMember(db, typeOf(db, file, expr.object), expr.name.text)[0]);
  if (expr.kind === "Call") return !callsLibrary(ctx, expr);
  const binding = expr.kind === "Name" ? model.scopes.variableOf(expr)?.binding : undefined;
  return binding !== undefined && annotatedType(db, file, binding) !== undefined;
}

/** Earlier branches of a chain leave only some members, and those no longer carry the enum's name. */
function typeBeforeTests({ db, file, model }: FileContext, expr: Expr): Type {
  let version = model.flow.versionAt(expr);
  for (let count = 0; version && "test" in version && count < MAX_TESTS; count++) version = version.previous;
  return version ? flowType(db, file, version) : typeOf(db, file, expr);
}
