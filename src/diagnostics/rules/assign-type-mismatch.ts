/** A value that does not fit the declared type of the name or field that it is stored in. */

import { isMultiValued, keyOf, storedValue, type Write } from "../../index/assignments.ts";
import { constantTruth } from "../../index/flow/tests.ts";
import { expectedTable, expectedType } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Expr, IndexExpr, MemberExpr, TableExpr, TableField } from "../../syntax/ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import { literalType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { doubtfulIf } from "../grades.ts";
import { habitAround } from "../misfits/habits.ts";
import { reportMisfit } from "../misfits/report.ts";
import { convertsResult, isReusedResult, reworksResult } from "../misfits/reuse.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { badWriteOf } from "../typed/assignments.ts";
import { isMeantToFail } from "../typed/expected-failures.ts";
import {
  explainMismatch,
  focusOf,
  relatedToMember,
  showCode,
  showKey,
  showType,
  spanOfValue,
  suggestChoice,
} from "../typed/explain.ts";
import { isClassTable, mismatchOfValue, requiredTable } from "../typed/requirements.ts";

const KEYS_UNDECLARED = "Annotations are often loose about the keys of a table.";

export const assignTypeMismatch = defineRule({
  code: "assign-type-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value does not have the declared type of the variable or field that it is stored in. " +
      "A table constructor is checked field by field. Storing `nil` in a field is allowed. " +
      "Refilling a list or a map that a library function has returned, converting a field of its result in place, or changing one in order to hand it back, is a hint.",
    wrong: '---@type { port: integer }\nlocal server = { port = "80" }\nreturn server',
    right: "---@type { port: integer }\nlocal server = { port = 80 }\nreturn server",
  },
  on: ["Local", "Global", "Assign", "Table"],
  check(ctx, node) {
    if (node.kind === "Table") checkFields(ctx, node);
    else if (node.kind !== "Assign") for (const binding of node.doc ? node.bindings : []) checkWrite(ctx, binding);
    else {
      for (const target of node.targets) {
        const isGlobal = target.kind === "Name" && !ctx.model.scopes.variableOf(target);
        if (isGlobal || target.kind === "Member" || target.kind === "Index") checkWrite(ctx, target);
        if (target.kind === "Member" || target.kind === "Index") checkConstantKey(ctx, target);
      }
    }
  },
});

function checkWrite(ctx: RuleContext, write: Write): void {
  const misfit = badWriteOf(ctx, write);
  if (!misfit || isMeantToFail(ctx, write)) return;
  const reason = explainMismatch(ctx, misfit.expected, misfit.found, misfit.mismatch);
  const owner = write.kind === "Member" ? typeOf(ctx.db, ctx.file, write.object) : undefined;
  const place = write.kind === "TableField" ? placeOfField(write) : showCode(ctx, write, "This field");
  const span = write.kind === "TableField" && !write.name ? spanOfValue(storedValue(write)!) : focusOf(write);
  reportMisfit(ctx, span, `${place} ${reason}`, misfit, {
    annotation: place,
    fate: { kind: "stored", write },
    related: owner ? relatedToMember(ctx, owner, keyOf(write)!) : [],
    grade: doubtfulIf(
      ((write.kind === "Member" || write.kind === "Index") && isReusedResult(ctx, write.object)) ||
        convertsResult(ctx, write) ||
        reworksResult(ctx, write),
    ),
  });
}

/** A constant key that a declared map does not take. */
function checkConstantKey(ctx: RuleContext, target: MemberExpr | IndexExpr): void {
  const { db, file } = ctx;
  const key = keyOf(target);
  const map = key === undefined || key === "" ? undefined : db.expand(typeOf(db, file, target.object));
  if (key === undefined || map?.kind !== "map" || storedValue(target)?.kind === "Nil") return;
  if (isAssignable(db, literalType(key), map.key) || isMeantToFail(ctx, target)) return;
  const hint = suggestChoice(ctx, literalType(key), map.key);
  ctx.report(focusOf(target), `${showType(ctx, map)} has no place for the field ${showKey(key)}.${hint}`, {
    doubt: hint === "" ? KEYS_UNDECLARED : undefined,
  });
}

function checkFields(ctx: RuleContext, table: TableExpr): void {
  const { db, file } = ctx;
  if (table.fields.length === 0) return;
  const required = requiredTable(ctx, table);
  const owner = required ?? (isClassTable(table) ? expectedTable(db, file, table) : undefined);
  if (required) checkKeys(ctx, table, required);
  const reported = new Set<string>();
  for (const field of table.fields) {
    if (field.doc && annotatedType(db, file, field)) {
      checkWrite(ctx, field);
      continue;
    }
    const expected = owner && expectedType(db, file, field.value);
    if (!expected) continue;
    const key = keyOf(field);
    const declaring = key === undefined ? [] : receiversOf(db, owner).filter((each) => db.memberOf(each, key));
    const value = typeOf(db, file, field.value);
    if (!required && (declaring.length === 0 || isPlaceholder(field.value))) continue;
    // A nil only leaves out an entry of a list or a map, or a field that a class fills in later.
    const found = required && declaring.length > 0 ? value : withoutNil(db, value);
    const mismatch = mismatchOfValue(ctx, field.value, found, expected);
    if (!mismatch) continue;
    const reason = explainMismatch(ctx, expected, found, mismatch);
    // Entries that are all wrong in the same way have one cause.
    if (declaring.length === 0 && reported.has(reason)) continue;
    reported.add(reason);
    const span = { start: field.start, end: spanOfValue(field.value).end };
    const holder = showType(ctx, declaring[0] ?? owner);
    const misfit = { value: field.value, found, expected, mismatch };
    reportMisfit(ctx, span, `${placeOfField(field)} of ${holder} ${reason}`, misfit, {
      annotation: declaring[0] ? `${holder} ${key}` : holder,
      fate: { kind: "stored", write: field },
      related: declaring[0] ? relatedToMember(ctx, declaring[0], key!) : [],
    });
  }
}

/** How the table of a class lists a field that each instance fills in. */
function isPlaceholder(value: Expr): boolean {
  return constantTruth(value) === false || value.kind === "Table";
}

/** Reports the first entry for which a tuple, a list or a map has no place. */
function checkKeys(ctx: RuleContext, table: TableExpr, owner: Type): void {
  const { db, file } = ctx;
  const isListed = ({ name, key }: TableField): boolean => !name && !key;
  // A list often carries a few named fields beside its elements.
  const isClosed =
    owner.kind === "map" ||
    (owner.kind === "array" ? table.fields.every(({ name }) => name) : owner.kind === "tuple" && !owner.rest);
  if (!isClosed) return;
  const stray =
    owner.kind === "tuple"
      ? table.fields.filter(isListed)[owner.elements.length]
      : table.fields.find(
          (field) => (!field.key || keyOf(field) !== undefined) && !expectedType(db, file, field.value),
        );
  if (!stray || isMultiValued(stray.value)) return;
  const entry = isListed(stray) ? "this element" : `the field ${showKey(keyOf(stray)!)}`;
  const hint =
    owner.kind === "map" && !isListed(stray) ? suggestChoice(ctx, literalType(keyOf(stray)!), owner.key) : "";
  const message = `${showType(ctx, owner)} has no place for ${entry}.${hint}`;
  ctx.report(stray.name ?? stray.key ?? spanOfValue(stray.value), message, {
    doubt: owner.kind === "tuple" ? habitAround(ctx, table) : hint === "" ? KEYS_UNDECLARED : undefined,
    habit: owner.kind === "tuple" ? `length of ${showType(ctx, owner)}` : undefined,
  });
}

function placeOfField(field: TableField): string {
  const key = keyOf(field);
  return key === undefined ? "This element" : `Field ${showKey(key)}`;
}
