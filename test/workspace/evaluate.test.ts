import { expect, test } from "vitest";
import { evaluateInSandbox } from "../../src/system/lua/evaluate.ts";
import { evaluatePlain } from "../../src/system/lua/plain-data.ts";

test.each([
  'local v = "1.0"; package = "kit"; version = v .. "-1"; source = { tag = v == "dev" and "main" or ("v" .. v) }',
  'list = { "a", [[b]], key = { true, 0x10 }, [5] = "é\\n" }; list.key[3] = 1.5; list[2] = nil',
  'files["a"].std = "min"; files.b = { x = false }; local t = {}; shared = { t, t }; t.late = 1',
  "local x = 1; x = 2; local y; a = x; b = y; return { default = { x ~= 2 } }",
])("plain data is read as Lua reads it: %s", async (text) => {
  expect(evaluatePlain(text, ["files"])).toEqual(await evaluateInSandbox("/file", text, { growingTables: ["files"] }));
});

test.each([
  "a = _VERSION",
  "a = f()",
  "a = 1 .. 2",
  "a, b = 1, 2",
  "if true then a = 1 end",
  "a = {",
  "local a <const> = 1; a = 2",
  "a = {}; a.a = a",
  `a = "x" ${"a = a .. a ".repeat(40)}`,
  `a = {} ${"a = { a, a } ".repeat(40)}`,
])("anything else is left to the sandbox: %#", (text) => {
  expect(evaluatePlain(text, [])).toBeUndefined();
});
