/** A constructor that lacks fields which its type requires. */
import { isMultiValued, keyOf, type MemberKey, writeOf } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import { hasFlag } from "../../index/tags.ts";
import { classTagsOf } from "../../infer/declarations/classes.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { metatablesOf } from "../../infer/tables/objects.ts";
import { isAccessible } from "../../infer/tables/visibility.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { TableExpr } from "../../syntax/ast.ts";
import { requiredKeysOf } from "../../types/assignable.ts";
import { displayKey } from "../../types/display.ts";
import { receiversOf } from "../../types/indexing.ts";
import { runtimeNameOf } from "../../types/narrow.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { type Fix, insert } from "../diagnostic.ts";
import { demandFor, mayOmit } from "../misfits/omissions.ts";
import { correctionOf } from "../misspellings.ts";
import { defineRule, type FileContext } from "../rule.ts";
import { listed, relatedToMember, showKey, showType } from "../typed/explain.ts";
import { requiredTable } from "../typed/requirements.ts";

/** Nobody forgets so many fields: a table that lacks them is meant to be partial. */
const MIN_DELIBERATE_OMISSIONS = 3;

const BLANK_VALUES: Readonly<Record<string, string>> = {
  string: '""',
  number: "0",
  boolean: "false",
  table: "{}",
  function: "function() end",
};

export const missingFields = defineRule({
  code: "missing-fields",
  group: "unbalanced",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A table constructor lacks a field that its class or shape requires, inherited ones included. " +
      "Fields that the same file assigns to the table afterwards count as present, and one that may not be named " +
      "there is not demanded. It is a warning for a misspelt field, and where the table is given straight to a " +
      "function or a variable that demands the field. [Otherwise](types.md#values-that-do-not-fit) it is a hint.",
    wrong: "---@type { x: number, y: number }\nlocal point = { x = 1 }\nreturn point",
    right: "---@type { x: number, y: number }\nlocal point = { x = 1, y = 2 }\nreturn point",
  },
  on: ["Table"],
  check(ctx, table) {
    const wanted = requiredTable(ctx, table);
    if (!wanted || isCompletedLater(ctx, table)) return;
    const own = typeOf(ctx.db, ctx.file, table);
    const candidates = receiversOf(ctx.db, wanted).map((type) => ({
      type,
      missing: missingKeys(ctx, table, own, type),
    }));
    const { type, missing } = candidates.reduce((best, each) =>
      each.missing.length < best.missing.length ? each : best,
    );
    if (missing.length === 0) return;
    const names = missing.filter((key) => typeof key === "string");
    const slips = table.fields.flatMap(({ name }) =>
      name && !ctx.db.memberOf(type, name.text) ? [correctionOf(name, names)] : [],
    );
    const slip = slips.find(({ hint }) => hint !== "");
    const fields = `${missing.length === 1 ? "field" : "fields"} ${listed(missing.map(showKey))}`;
    ctx.report(table, `This table lacks the ${fields} of ${showType(ctx, type)}.${slip?.hint ?? ""}`, {
      related: relatedToMember(ctx, type, missing[0]!),
      doubt: slip ? undefined : reasonToOmit(ctx, table, type, missing),
      habit: slip ? undefined : `${showType(ctx, type)} lacks ${missing[0]}`,
      fixes: () => [...(slip?.fixes ?? []), addFields(ctx, table, type, missing)],
    });
  },
});

/** A declaration that lacks a `?` is far more common than a forgotten field, unless the field is wanted close by. */
function reasonToOmit(
  ctx: FileContext,
  table: TableExpr,
  type: Type,
  missing: readonly MemberKey[],
): string | undefined {
  const { db, file } = ctx;
  const { fields } = table;
  if (isTestFile(file)) return "A test makes up only what it needs.";
  const isStarted = fields.some((field) => db.memberOf(type, keyOf(field) ?? 1));
  // Values that are listed where names are wanted are a fault whatever the callee allows for.
  if (!isStarted && fields.some(({ name, key }) => !name && !key) && fields.length > 1) return undefined;
  const demand = demandFor(db, { file, node: table }, missing);
  if (demand === "none") return "Nothing in sight reads what it lacks.";
  if (missing.length >= MIN_DELIBERATE_OMISSIONS && (isStarted || demand === "stated"))
    return "It lacks so many that it may be meant to be partial.";
  return mayOmit(ctx, table, type, missing) ? "The code allows for what it lacks." : undefined;
}

/** A metatable or a loop may supply whatever is missing. */
function isCompletedLater({ db, file, model }: FileContext, table: TableExpr): boolean {
  const own = typeOf(db, file, table);
  if (own.kind === "object" && metatablesOf(db, own).length > 0) return true;
  const isNamed = writeOf(table)?.kind !== "TableField";
  const hasComputedKey = table.fields.some((field) => field.key && keyOf(field) === undefined);
  return hasComputedKey || (isNamed && model.tables.dynamicWritesAt(model.paths.of(table)!).length > 0);
}

function missingKeys({ db, file }: FileContext, table: TableExpr, own: Type, type: Type): MemberKey[] {
  const last = table.fields.at(-1);
  const isOpenEnded = last !== undefined && !last.name && !last.key && isMultiValued(last.value);
  const present = new Set(db.keysOf(own));
  // A method that the class's table defines comes with the metatable.
  const isMethod = (key: MemberKey): boolean =>
    declarationsOfMember(db, type, key).some(({ node }) => node.parent?.kind === "FunctionStatement");
  // `@class (partial) Overrides: Options` is how LuaCATS makes the inherited fields optional.
  const isPartial = type.kind === "class" && classTagsOf(db, type.name).some(({ node }) => hasFlag(node, "partial"));
  const isWaived = (key: MemberKey): boolean =>
    (isPartial && db.memberOf(type, key)?.owner !== type.name) || !isAccessible(db, file, table, undefined, type, key);
  return requiredKeysOf(db, type).filter(
    (key) => !present.has(key) && !(isOpenEnded && typeof key === "number") && !isWaived(key) && !isMethod(key),
  );
}

function addFields(ctx: FileContext, table: TableExpr, type: Type, missing: readonly MemberKey[]): Fix {
  const { text, lines, db } = ctx;
  const entries = missing.map((key) => `${displayKey(key)} = ${blankValue(ctx, db.memberOf(type, key)!.type)}`);
  const title = `Add the missing ${missing.length === 1 ? "field" : "fields"}`;
  const last = table.fields.at(-1);
  if (!last) {
    const isBare = table.end - table.start === 2;
    return { title, edits: [insert(table.start + 1, ` ${entries.join(", ")}${isBare ? " " : ""}`)] };
  }
  const line = lines.lineOf(last.start);
  const indent = text.slice(lines.lineStart(line), last.start);
  const lineBreak = text.slice(lines.lineEnd(line - 1), lines.lineStart(line));
  const separator = /^\s*$/.test(indent) ? `,${lineBreak}${indent}` : ", ";
  return { title, edits: [insert(last.end, entries.map((entry) => separator + entry).join(""))] };
}

function blankValue({ db }: FileContext, type: Type): string {
  const [first] = membersOf(db.expand(type));
  if (first?.kind === "literal") return JSON.stringify(first.value);
  return BLANK_VALUES[(first && runtimeNameOf(db, first)) ?? ""] ?? "nil";
}
