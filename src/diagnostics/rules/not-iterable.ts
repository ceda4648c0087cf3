/** A loop over something that cannot drive it. */

import { isAssigned, lastingValue } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { metatablesOf } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { Expr, GenericForStatement, NumericForStatement } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { editFix, insert, replace } from "../diagnostic.ts";
import { kindOfType } from "../facts/origins.ts";
import { hasComputedMembers } from "../members/openness.ts";
import { isInSight } from "../members/plain-tables.ts";
import { defineRule, type FileContext, type RuleContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import { showCode } from "../typed/explain.ts";

export const notIterable = defineRule({
  code: "not-iterable",
  group: "type-check",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A `for` is given a table, a string or a number in place of an iterator, or a table as its limit, and so " +
      "raises an error. Or `ipairs` or `#` is applied to a table whose keys are all strings, and finds nothing in it.",
    wrong: 'local colours = { "red", "green" }\nfor _, colour in colours do print(colour) end',
    right: 'local colours = { "red", "green" }\nfor _, colour in ipairs(colours) do print(colour) end',
  },
  on: ["GenericFor", "NumericFor", "Unary"],
  check(ctx, node): void {
    if (node.kind === "GenericFor") checkIterator(ctx, node);
    else if (node.kind === "NumericFor") checkLimits(ctx, node);
    else if (node.operator === "#" && !isAppending(node) && hasOnlyNames(ctx, node.operand))
      ctx.report(node, `This is always 0: ${keysAreStrings(ctx, node.operand)}, and \`#\` counts from index 1.`, {
        doubt: doubtAboutKeys(ctx, node.operand),
      });
  },
});

/** `list[#list + 1]` makes a list of whatever it is applied to. */
function isAppending({ parent }: Expr): boolean {
  return parent?.kind === "Binary" && parent.parent?.kind === "Index" && isAssigned(parent.parent);
}

function keysAreStrings(ctx: FileContext, table: Expr): string {
  const isDeclared = receiversOf(ctx.db, certainTypeOf(ctx, table)).some(({ kind }) => kind === "map");
  return `the keys of ${showCode(ctx, table, "the table")} are ${isDeclared ? "declared as" : "all"} strings`;
}

/** Code that takes a variable for a list throughout is right, and its annotation is wrong. */
function doubtAboutKeys(ctx: FileContext, table: Expr): string | undefined {
  const variable = table.kind === "Name" ? ctx.model.scopes.variableOf(table) : undefined;
  if (!variable || !receiversOf(ctx.db, certainTypeOf(ctx, table)).some(({ kind }) => kind === "map")) return undefined;
  return ctx.memo(isUsedAsList, variable)
    ? "It is used as a list elsewhere too, so the annotation may be wrong."
    : undefined;
}

function isUsedAsList(ctx: FileContext, variable: Variable): boolean {
  const takesList = ({ parent }: Expr): boolean =>
    (parent?.kind === "Unary" && parent.operator === "#") ||
    (parent?.kind === "Index" && kindOfType(ctx, typeOf(ctx.db, ctx.file, parent.key)) === "number") ||
    (parent?.kind === "Call" && /^(?:ipairs$|table\.)/.test(ctx.model.builtins.nameOf(parent.callee) ?? ""));
  let count = 0;
  return variable.hasRead((read) => takesList(read) && ++count > 1);
}

function checkIterator(ctx: RuleContext, { values }: GenericForStatement): void {
  const [first] = values;
  if (!first) return;
  const { builtins } = ctx.model;
  const called = first.kind === "Call" ? builtins.nameOf(first.callee) : undefined;
  if (first.kind === "Call" && (called === "ipairs" || called === "pairs" || called === "next")) {
    const [table] = first.args;
    const usePairs = () => [editFix("Use `pairs`", replace(first.callee, "pairs"))];
    if (called === "next")
      ctx.report(first, "`next` is called once here, and the loop then tries to call the key that it gave.", {
        fixes: usePairs,
      });
    else if (called === "ipairs" && table && hasOnlyNames(ctx, table))
      ctx.report(first, `This loop never runs: ${keysAreStrings(ctx, table)}, and \`ipairs\` counts from index 1.`, {
        doubt: doubtAboutKeys(ctx, table),
        fixes: usePairs,
      });
    return;
  }
  const shown = showCode(ctx, first, "This value");
  const name = builtins.nameOf(first);
  if (name === "pairs" || name === "ipairs") {
    ctx.report(first, `${shown} makes an iterator and is not one itself. Call it with the table.`);
    return;
  }
  const kind = plainKindOf(ctx, first);
  if (!kind || kind === "function" || isMeantToFail(ctx, first)) return;
  const wrap = (iterator: string) =>
    editFix(`Use \`${iterator}\``, insert(first.start, `${iterator}(`), insert(first.end, ")"));
  ctx.report(first, `${shown} is a ${kind}, not an iterator: the loop will try to call it, and raise an error.`, {
    fixes: () => (kind !== "table" ? [] : isList(ctx, first) ? [wrap("ipairs"), wrap("pairs")] : [wrap("pairs")]),
  });
}

function checkLimits(ctx: RuleContext, { from, to }: NumericForStatement): void {
  for (const limit of [from, to]) {
    const kind = limit.kind === "Number" || limit.kind === "Unary" ? undefined : plainKindOf(ctx, limit);
    if ((kind !== "table" && kind !== "function" && kind !== "boolean") || isMeantToFail(ctx, limit)) continue;
    const shown = showCode(ctx, limit, "This value");
    ctx.report(limit, `${shown} is a ${kind}, and the loop will raise an error: its limits must be numbers.`, {
      fixes: () => (kind === "table" ? [editFix("Take its length", insert(limit.start, "#"))] : []),
    });
  }
}

/** What `type` says of a value that has no metatable to make it act as something else. */
function plainKindOf(ctx: FileContext, expr: Expr): string | undefined {
  const type = certainTypeOf(ctx, expr);
  const choices = receiversOf(ctx.db, type);
  if (choices.length > 0 && choices.every((each) => isPlainTable(ctx, each))) return "table";
  const kind = kindOfType(ctx, type);
  return kind === "string" || kind === "number" || kind === "function" || expr.kind === "Boolean" ? kind : undefined;
}

function isPlainTable({ db }: FileContext, type: Type): boolean {
  if (type.kind !== "object") return ["array", "map", "tuple", "shape"].includes(type.kind);
  return !type.prototype && originOf(db, type)?.node.kind === "Table" && metatablesOf(db, type).length === 0;
}

function isList(ctx: FileContext, expr: Expr): boolean {
  const { db } = ctx;
  return receiversOf(db, certainTypeOf(ctx, expr)).every(
    (each) =>
      each.kind === "array" ||
      each.kind === "tuple" ||
      (db.keysOf(each).every((key) => typeof key === "number") && each.kind === "object"),
  );
}

/** Whether a table is declared with string keys, or is made with names alone and never given anything else. */
function hasOnlyNames(ctx: FileContext, expr: Expr): boolean {
  const choices = receiversOf(ctx.db, certainTypeOf(ctx, expr));
  if (choices.length === 0 || !choices.every((each) => isKeyedByNames(ctx, each))) return false;
  // After a test such as `is_list(value)`, the code knows more than the type.
  const version = ctx.model.flow.versionAt(expr);
  if (version?.kind === "narrowed" && version.test.kind === "guard") return false;
  return choices.every(({ kind }) => kind === "map") || isFollowed(ctx, expr);
}

/** Whether inference sees what is stored through an expression. It does not for a local that holds tables in turn. */
function isFollowed({ model }: FileContext, expr: Expr): boolean {
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  const value = variable ? lastingValue(variable) : expr;
  return value !== undefined && model.paths.of(value) !== undefined && value.kind !== "Index";
}

function isKeyedByNames(ctx: FileContext, type: Type): boolean {
  const { db } = ctx;
  if (type.kind === "map") return kindOfType(ctx, type.key) === "string";
  if (type.kind !== "object" || !isPlainTable(ctx, type)) return false;
  const made = originOf(db, type)!.node;
  if (made.kind !== "Table" || made.fields.length === 0) return false;
  if (!made.fields.every(({ name, key }) => name || key?.kind === "String")) return false;
  const hasOtherKeys = db.indexersOf(type).length > 0 || db.keysOf(type).some((key) => typeof key === "number");
  return !hasOtherKeys && !hasComputedMembers(db, type) && isInSight(ctx, type);
}
