import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("the further results of a last call are checked where a parameter needs them", () => {
  checkDiagnostics(`
---@return string, string
local function names() return "a", "b" end
---@param name string
---@param age integer
local function needs(name, age) print(name, age) end
---@param name string
---@param age? integer
local function allows(name, age) print(name, age) end
needs(names())
--    ^^^^^^^ warning: param-type-mismatch
allows(names())`);
});

test("what is inserted into a declared list must fit it", () => {
  checkDiagnostics(`
---@type integer[]
local declared = {}
local free = { 1 }
table.insert(declared, "x")
--                     ^^^ warning: param-type-mismatch
table.insert(declared, 1, 2)
table.insert(free, "x")`);
});

test("an attribute leaves a table's fields unchecked", () => {
  checkDiagnostics(`
---@[lsp_optimization("skip_table_fields_check")]
---@type { n: integer }[]
local skipped = { { n = "x" }, {} }
---@type { n: integer }[]
local checked = { {} }
--                ^^ hint: missing-fields`);
});
