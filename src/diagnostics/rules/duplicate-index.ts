/** Keys that a constructor gives twice. */

import type { Write } from "../../index/assignments.ts";
import type { Span } from "../../syntax/ast.ts";
import { displayKey } from "../../types/display.ts";
import { relatedAt } from "../diagnostic.ts";
import { defineRule } from "../rule.ts";

export const duplicateIndex = defineRule({
  code: "duplicate-index",
  group: "duplicate",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A table constructor gives one key twice, so one of the values is lost.",
    wrong: "return { width = 1, width = 2 }",
    right: "return { width = 1, height = 2 }",
  },
  on: ["Table"],
  check(ctx, table): void {
    if (table.fields.length < 2 || table.fields.every((field) => !field.name && !field.key)) return;
    // A quick way out for distinct names. `fieldsOf` would keep an index for each constructor, and a generated file has
    // a million.
    const names = new Set(table.fields.map(({ name }) => name?.text));
    if (names.size === table.fields.length && !names.has(undefined)) return;
    const keySpan = (write: Write): Span => (write.kind === "TableField" && (write.name ?? write.key)) || write;
    for (const [key, [first, ...others]] of ctx.model.tables.fieldsOf(table)) {
      for (const field of others) {
        ctx.report(keySpan(field), `The key \`${displayKey(key)}\` is already in this table.`, {
          related: [relatedAt(ctx.file, keySpan(first!), "It is first given here.")],
        });
      }
    }
  },
});
