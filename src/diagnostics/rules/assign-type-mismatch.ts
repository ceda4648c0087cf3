/** A value that does not fit the declared type of the name or field that it is stored in. */
import { keyOf, storedValue, type Write } from "../../index/assignments.ts";
import { expectedType } from "../../infer/expected.ts";
import { typeOf } from "../../infer/expressions.ts";
import { annotatedType } from "../../infer/writes.ts";
import type { TableExpr, TableField } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { withoutNil } from "../../types/narrow.ts";
import { defineRule, type RuleContext } from "../rule.ts";
import { explainBadWrite } from "../typed/assignments.ts";
import { isMeantToFail } from "../typed/evidence.ts";
import {
  explainMismatch,
  focusOf,
  relatedToMember,
  showCode,
  showKey,
  showType,
  spanOfValue,
} from "../typed/explain.ts";
import { mismatchOfValue, requiredTable } from "../typed/requirements.ts";

export const assignTypeMismatch = defineRule({
  code: "assign-type-mismatch",
  group: "type-check",
  severity: "warning",
  status: "opened",
  docs: {
    summary:
      "A value does not have the declared type of the variable or field that it is stored in. " +
      "A table constructor is checked field by field. Storing `nil` in a field is allowed.",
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
      }
    }
  },
});

function checkWrite(ctx: RuleContext, write: Write): void {
  const reason = explainBadWrite(ctx, write);
  if (!reason || isMeantToFail(ctx, write)) return;
  const owner = write.kind === "Member" ? typeOf(ctx.db, ctx.file, write.object) : undefined;
  const place = write.kind === "TableField" ? placeOfField(write) : showCode(ctx, write, "This field");
  const span = write.kind === "TableField" && !write.name ? spanOfValue(storedValue(write)!) : focusOf(write);
  ctx.report(span, `${place} ${reason}`, { related: owner ? relatedToMember(ctx, owner, keyOf(write)!) : [] });
}

function checkFields(ctx: RuleContext, table: TableExpr): void {
  const { db, file } = ctx;
  const owner = table.fields.length > 0 ? requiredTable(ctx, table) : undefined;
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
    // A nil only leaves an entry of a list or a map out.
    const found = declaring.length > 0 ? value : withoutNil(db, value);
    const mismatch = mismatchOfValue(ctx, field.value, found, expected);
    if (!mismatch) continue;
    const reason = explainMismatch(ctx, expected, found, mismatch);
    // Entries that are all wrong in the same way have one cause.
    if (declaring.length === 0 && reported.has(reason)) continue;
    reported.add(reason);
    const span = { start: field.start, end: spanOfValue(field.value).end };
    ctx.report(span, `${placeOfField(field)} of ${showType(ctx, declaring[0] ?? owner)} ${reason}`, {
      related: declaring[0] ? relatedToMember(ctx, declaring[0], key!) : [],
    });
  }
}

function placeOfField(field: TableField): string {
  const key = keyOf(field);
  return key === undefined ? "This element" : `Field ${showKey(key)}`;
}
