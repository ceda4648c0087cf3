import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { openProject } from "../../src/workspace/project.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { makeProject } from "../workspace/project.ts";

async function severitiesOf(code: string, files: Record<string, string>): Promise<string[]> {
  const project = await openProject({ folder: makeProject(files) });
  const found = project.checkedFiles().flatMap((file) => diagnoseFile(project.db, file, { isOpen: true }));
  return [...new Set(found.filter((each) => each.code === code).map(({ severity }) => severity))];
}

test("a host may add to the names that `type` gives, but a near miss is a slip", () => {
  checkDiagnostics(`
local value = ...
print(type(value) == "widget")
--    ^^^^^^^^^^^^^^^^^^^^^^^ hint: impossible-comparison
print(type(value) == "tabel")
--    ^^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
`);
});

test("what only Lua 5.1 has is a hint where many files use it, unless another version is set", async () => {
  const files = { "a.lua": "setfenv(1, {})", "b.lua": "return unpack({})", "c.lua": 'return loadstring("")' };
  expect(await severitiesOf("deprecated", files)).toEqual(["hint"]);
  expect(await severitiesOf("deprecated", { "b.lua": files["b.lua"] })).toEqual(["warning"]);
  const chosen = { ...files, ".luarc.json": '{ "runtime.version": "Lua 5.4" }' };
  expect(await severitiesOf("deprecated", chosen)).toEqual(["warning"]);
});

test("a function that many files call is the host's", async () => {
  const calling = (count: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}.lua`, "return function() gadget() end"]));
  expect(await severitiesOf("undefined-global", calling(6))).toEqual(["hint"]);
  expect(await severitiesOf("undefined-global", calling(2))).toEqual(["warning"]);
});

test("a table of another plugin that is tried under `pcall` may be absent", () => {
  checkDiagnostics(`
print(pcall(function() return Glyphs.get("a") end))
--                            ^^^^^^ hint: undefined-global
`);
});

test("`__newindex` may store a function as something that has operators", () => {
  checkDiagnostics(`
local moves = setmetatable({}, { __newindex = function(table, key, value) rawset(table, key, { value }) end })
function moves.left() end
return 1 + moves.left
`);
});

test("an optional field may come from another file, and a predicate vouches for a getter", () => {
  checkDiagnostics(`
--- file: maker.lua
return { width = 3 }
--- file: main.lua
---@class Box
---@field width? number
---@field depth? number
---@field isNamed fun(self: Box): boolean
---@field name fun(self: Box): string?

---@param box Box
return function(box)
  print(box.width + 1, box.depth + 1)
  --        ^^^^^ hint: need-check-nil: Another file
  --                       ^^^^^ warning: need-check-nil
  if box:isNamed() then return box:name() .. "!" end
  --                               ^^^^^^ hint: need-check-nil
end
`);
});

test("a host's own way to raise may guard a result", () => {
  checkDiagnostics(`
local host = ...
local first, second = io.open("a"), io.open("b")
if not first then host.fail("no file") end
first:close()
--< hint: need-check-nil: may raise
if not second then print("no file") end
second:close()
--< warning: need-check-nil
`);
});

test("a function that only an example defines is missing from shipped code", () => {
  checkDiagnostics(`
--- file: examples/setup.lua
function Setup() _G.peek = print end
--- file: examples/tour.lua
peek(1)
--- file: lua/app.lua
return function(value) peek(value) end
--                     ^^^^ warning: undefined-global: only in the example
`);
});
