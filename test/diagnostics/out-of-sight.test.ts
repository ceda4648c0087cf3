/** Code that rests on something which the files do not show, and whose findings are therefore hints or none. */
import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("a hook in a constructor may get another object for `self`", () => {
  checkDiagnostics(`
---@class Adapter
---@field name string
---@param self Adapter
local function setup(self) return self.name end
---@class Hooks
---@field setup function
---@type Hooks
return { setup = function(self) return setup(self) end }
--                                           ^^^^ hint: param-type-mismatch`);
});

test("the words of a builder are provided under `setfenv`", () => {
  checkDiagnostics(
    `
--- file: render.lua
return function(view, tags) return setfenv(view, tags)() end
--- file: page.lua
return function()
  html(head(meta()), article())
--^^^^ hint: undefined-global
--     ^^^^ hint: undefined-global
--          ^^^^ hint: undefined-global
--                   ^^^^^^^ hint: undefined-global
end
--- file: other.lua
return function() return launch() end
--                       ^^^^^^ warning: undefined-global`,
    { "runtime.version": "LuaJIT" },
  );
});

test("a function that several files call may be set by a module that is not in sight", () => {
  const user = (name) => `
--- file: ${name}.lua
local async = require("async")
return async(function() await(1) end)
--                      ^^^^^ hint: undefined-global`;
  checkDiagnostics(["one", "two", "three"].map(user).join(""));
});

test("what several files read from a standard library has been added to it", () => {
  const user = (name) => `
--- file: ${name}.lua
return os.uptime()
--        ^^^^^^ hint: undefined-field`;
  checkDiagnostics(`${["one", "two", "three"].map(user).join("")}
--- file: four.lua
return os.reboot()
--        ^^^^^^ warning: undefined-field`);
});

test("a project's own `assert` may format its message", () => {
  checkDiagnostics(`
--- file: prelude.lua
function _G.assert(value, message, ...) return value or error(message:format(...)) end
--- file: main.lua
local path = ...
assert(path ~= "", "cannot open %s", path)`);
});

test("names that differ by a first letter may be relatives", () => {
  checkDiagnostics(`
--- file: files.lua
return { chmod = print }
--- file: main.lua
local files, usage = require("files"), ...
local totals = { utime = usage.utime + usage.stime }
--                                           ^^^^^ hint: undefined-field
if files.lchmod then return totals end`);
});

test("a test for NaN, a class with `__concat`, two versions of a call, and `assert` as a way to raise", () => {
  checkDiagnostics(`
local stats, client, isNew, found = ...
if stats.mean and stats.mean == stats.mean then print(stats.mean) end
local Day = {}
Day.__index = Day
function Day.__concat(a, b) return tostring(a) .. tostring(b) end
function Day:describe() return "day " .. self end
if isNew then client:request("a") else client.request("a") end
if not found then
  local message = string.format("no %s", isNew)
  assert(found, message)
end
return Day`);
});

test("an alias that is followed by prose is text for a documentation generator", () => {
  checkDiagnostics(`
---@alias shared_options - <path> \`(string)\` - where to look.
return {}`);
});

test("many undeclared fields of one class in a file are one warning", () => {
  checkDiagnostics(`
---@class Saved
---@field version integer
---@param saved Saved
return function(saved)
  saved.realm = 1
--      ^^^^^ warning: inject-field
  saved.zone = 2
--      ^^^^ hint: inject-field
  saved.guild = 3
--      ^^^^^ hint: inject-field
end`);
});

test("a library takes more than its generated annotations say", () => {
  checkDiagnostics(`
--- file: lib/vim.lua
---@meta
vim = { fn = {}, api = {} }
---@return integer[]
function vim.fn.column() end
---@return integer[]
function vim.api.windows() end
---@param last integer
---@param all? boolean
function vim.fn.lines(last, all) end
---@param inCharacters? 0|1
function vim.fn.part(inCharacters) end
---@return { bold?: true }
function vim.api.style() end
---@param style table
function vim.api.restyle(style) end
--- file: main.lua
print(vim.fn.column() > 1, vim.fn.column() == 1)
--    ^^^^^^^^^^^^^^^ hint: invalid-operand
--                         ^^^^^^^^^^^^^^^^^^^^ hint: impossible-comparison
print(vim.api.windows() == 1)
--    ^^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
vim.fn.lines("$")
--           ^^^ hint: param-type-mismatch
vim.fn.lines(1, ... and 1 or 0)
--              ^^^^^^^^^^^^^^ hint: param-type-mismatch
vim.fn.part(true)
--          ^^^^ hint: param-type-mismatch
vim.fn.lines(true)
--           ^^^^ warning: param-type-mismatch
local style = vim.api.style()
style.bold = false
--    ^^^^ hint: assign-type-mismatch
vim.api.restyle(style)`);
});

test("a switch that turns a feature off, a raw read, a translated choice, and a module that takes both calls", () => {
  checkDiagnostics(`
local Path = require("absent.path")
---@class Part
---@field weight integer
---@param part Part
---@param level "info"|"error"
return function(part, level)
  if class_commons ~= false and rawget(part, "weight") then print(Path:new("a"), Path.new("b")) end
--   ^^^^^^^^^^^^^ hint: undefined-global
--                                                                                    ^^^ hint: wrong-call-style
  if level == "inform" then level = "info" end
--            ^^^^^^^^ hint: enum-value-mismatch
  return level
end`);
});

test("a function that asks for one parameter first may do without the next", () => {
  checkDiagnostics(`
local function help(text, line)
  if not text then return end
  print(text, line - 1)
end
help()`);
});

test("a library's result whose kind follows from its options is hardly nil", () => {
  checkDiagnostics(`
--- file: lib/diff.lua
---@return string|integer[]|nil
function diff(a, b, options) end
--- file: main.lua
return #diff("a", "b")
--      ^^^^^^^^^^^^^^ hint: need-check-nil`);
});

test("a plugin's manifest is not its package manager", () => {
  checkDiagnostics(`
--- file: lazy.lua
return { name = "plugin", opts = {} }
--- file: lua/plugin.lua
require("lazy").sync()`);
});
