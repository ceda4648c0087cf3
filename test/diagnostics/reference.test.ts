import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diagnoseFile, INTERNAL_ERROR } from "../../src/diagnostics/diagnose.ts";
import { fixesOf } from "../../src/diagnostics/fixes.ts";
import { generateReference } from "../../src/diagnostics/reference.ts";
import type { Rule } from "../../src/diagnostics/rule.ts";
import { RULES } from "../../src/diagnostics/rules/index.ts";
import { applyEdits } from "../../src/format/edits.ts";
import { parse } from "../../src/syntax/parse.ts";
import { fixture } from "../support/fixture.ts";

function examine(rule: Rule, source: string) {
  const { db, files } = fixture(source, { ...rule.docs.settings, "diagnostics.enables": [rule.code] });
  const found = files.flatMap((file) => diagnoseFile(db, file, { isOpen: true }).map((each) => ({ file, ...each })));
  expect(found.filter(({ code }) => code === INTERNAL_ERROR).map(({ message }) => message)).toEqual([]);
  return { db, found: found.filter((each) => each.rule === rule.code) };
}

test("docs/diagnostics.md is up to date (npm run generate:diagnostics)", async () => {
  await expect(generateReference(RULES)).toMatchFileSnapshot("../../docs/diagnostics.md");
});

test("every file of a rule is named after it and is listed", () => {
  const files = readdirSync("src/diagnostics/rules").filter((name) => name !== "index.ts" && name !== "typed.ts");
  expect(RULES.map(({ code }) => `${code}.ts`).sort()).toEqual(files.sort());
});

describe.each(RULES.map((rule) => [rule.code, rule] as const))("%s", (_, rule) => {
  test("reports its wrong example, with fixes that parse", () => {
    const { db, found } = examine(rule, rule.docs.wrong);
    expect(found.map(({ severity }) => severity)).toContain(rule.severity);
    for (const diagnostic of rule.code.endsWith("syntax-error") ? [] : found) {
      for (const { edits } of fixesOf(db, diagnostic.file, diagnostic)) {
        expect(parse(applyEdits(diagnostic.file.text, edits), db.dialect).errors).toEqual([]);
      }
    }
  });

  test("accepts its right example", () => {
    expect(examine(rule, rule.docs.right).found.map(({ message }) => message)).toEqual([]);
  });
});
