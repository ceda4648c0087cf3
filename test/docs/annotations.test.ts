/** The annotation reference is true of the product: its examples run, and it leaves out no tag. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { isAtLeast } from "../../src/diagnostics/diagnostic.ts";
import { TAGS } from "../../src/ide/completion/tags.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { fixture } from "../support/fixture.ts";
import { typeAt } from "../support/types.ts";

const PAGE = readFileSync("docs/annotations.md", "utf8");
const EXAMPLES = [...PAGE.matchAll(/^```lua\n((.*)\n[\s\S]*?)^```/gm)].map(([, code, opening]) => ({ code, opening }));

test.each(EXAMPLES)("the example that starts $opening", ({ code }) => {
  const { db, file } = fixture(code.replace(/ --[>!] .*/g, ""));
  const index = new LineIndex(file.text);
  const lines = file.text.split("\n");
  for (const [number, line] of code.split("\n").entries()) {
    if (!line.includes(" --> ")) continue;
    const name = index.lineStart(number) + line.indexOf("local ") + "local ".length;
    lines[number] += ` --> ${typeAt(db, file, name)}`;
  }
  for (const { start, severity, code } of diagnoseFile(db, file, { isOpen: true })) {
    if (isAtLeast(severity, "warning")) lines[index.lineOf(start)] += ` --! ${code}`;
  }
  expect(lines.join("\n")).toBe(code);
});

test("every tag that completion offers is described", () => {
  expect(Object.keys(TAGS).filter((tag) => !new RegExp(`^\\|[^|]*@${tag}\\b`, "m").test(PAGE))).toEqual([]);
});
