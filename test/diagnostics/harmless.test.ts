/** What contradicts an annotation and harms nobody is a hint, and one cause is one warning. */
import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("`|?` makes a type optional, and results in parentheses may be followed by more", () => {
  checkDiagnostics(`
---@class Panel
---@field public public table Every panel has one.
---@field preview fun(id: string): (string, string) | nil
---@field hooks { run: fun(...): (string?, string?), pick: fun(): (table<string, integer>)[], }
---@param name string|? The name.
---@return string|?, boolean, integer|?
local function find(name) return name, true, nil end
find()
find({})
--   ^^ warning: param-type-mismatch`);
});

test("a slip that a file repeats in its annotations is one warning", () => {
  checkDiagnostics(`
---@param a Widgit
--          ^^^^^^ warning: undefined-doc-name
---@param b Widgit
--          ^^^^^^ hint: undefined-doc-name
return function(a, b) return a, b end`);
});

test("a type that is named after an absent module, wrapped, or used in several files is a library's", () => {
  checkDiagnostics(`
--- file: main.lua
local job = require("tools.job")
---@alias app.Session Session
--                    ^^^^^^^ hint: undefined-doc-name
---@param task Job
--             ^^^ hint: undefined-doc-name
---@param clock timer_t
--              ^^^^^^^ hint: undefined-doc-name
return function(task, clock) return job, task, clock end
--- file: other.lua
---@type timer_t
--       ^^^^^^^ hint: undefined-doc-name
Clock = ...`);
});

test("a deprecated name that many files use is a warning in the first", () => {
  checkDiagnostics(`
--- file: old.lua
---@deprecated
function Old() end
--- file: a.lua
  Old()
--^^^ warning: deprecated
--- file: b.lua
  Old()
--^^^ hint: deprecated
--- file: c.lua
  Old()
--^^^ hint: deprecated`);
});

test("a flag that a test of the version sets guards a fallback", () => {
  checkDiagnostics(`
--- file: old.lua
---@deprecated
function Old() end
--- file: main.lua
local isNew = false
if _VERSION == "Lua 5.4" then isNew = true end
if not isNew then Old() end`);
});

test("a declared field may be a setter if an __index function stands beside it", () => {
  checkDiagnostics(`
--- file: part.lua
---@class Part
---@field tag string
---@return Part
return function(setters) return setmetatable({}, { __index = function(_, key) return setters[key] end }) end
--- file: main.lua
require("part")({}).tag("row")
--                  ^^^ hint: call-non-callable`);
});

test("a missing result is a hint where callers cannot be misled, and one warning elsewhere", () => {
  checkDiagnostics(`
---@return boolean
local function handles(key)
  if not key then return end
--                ^^^^^^ hint: missing-return-value
  return true
end
---@return string
local function first(list)
  for _, each in ipairs(list) do if each.name then return each.name end end
  end
--^^^ hint: missing-return
---@return string
local function label(a, b)
  if a then return end
--          ^^^^^^ warning: missing-return-value
  if b then return end
--          ^^^^^^ hint: missing-return-value
  return "x"
end
return handles, first, label`);
});

test("a surplus argument to a callback is a hint, and one omitted parameter is one warning", () => {
  checkDiagnostics(`
local function area(width, height) return width * height end
---@param done fun()
return function(done)
  done(1)
--     ^ hint: redundant-parameter
  area(1)
--^^^^^^^ warning: missing-parameter
  area(2)
--^^^^^^^ hint: missing-parameter
end`);
});

test("a string that the project has elsewhere may be missing from a list of choices", () => {
  checkDiagnostics(`
---@param button "left"|"right"
return function(button, send)
  send("middle")
  return button == "middle", button == "wheel"
--                 ^^^^^^^^ hint: enum-value-mismatch
--                                     ^^^^^^^ warning: enum-value-mismatch
end`);
});

test("a map that is used as a list throughout has a wrong annotation", () => {
  checkDiagnostics(`
---@param tabs table<string, integer>
return function(tabs)
  print(#tabs, tabs[1])
--      ^^^^^ hint: not-iterable
end`);
});

test("a global that is only tested is a lost local if the project has such a variable, whatever its case", () => {
  checkDiagnostics(`
--- file: other.lua
local Found = ...
return Found
--- file: main.lua
if verbose then print(1) end
-- ^^^^^^^ hint: undefined-global
if Found then print(2) end
-- ^^^^^ warning: undefined-global
print(spot.x, spot.y)
--    ^^^^ warning: undefined-global
--            ^^^^ hint: undefined-global`);
});

test("a guard that is written from habit is no reason to expect nil", () => {
  checkDiagnostics(`
return function(row)
  local cells = row and row.cells
  return cells, row.commit
--              ^^^ hint: use-of-nil
end`);
});

test("a constructor is known by what it does", () => {
  checkDiagnostics(`
---@class Shape
---@field readonly name string
local Shape = {}
---@param name string
function Shape:build(name) self.name = name end
---@param factor number
function Shape:scale(factor) print(factor) end
---@class Disc: Shape
local Disc = {}
function Disc:build(radius) self.radius = radius end
function Disc:scale(by) print(by) end
Disc:build(2)
Disc:scale({})
--         ^^ warning: param-type-mismatch`);
});

test("a parameter that is validated and then defaulted may be left out", () => {
  checkDiagnostics(`
local validate = ...
---@param opts table
local function open(opts)
  validate({ opts, "table", true })
  return opts or {}
end
  open()
--^^^^^^ hint: missing-parameter`);
});

test("a module that is filled through a choice of tables may have any member", () => {
  checkDiagnostics(`
--- file: log.lua
local log = {}
function log.new(levels, isShared)
  local target = isShared and log or {}
  for _, level in ipairs(levels) do target[level] = print end
end
return log
--- file: main.lua
require("log").warn("late")`);
});

test("a callback that leaves out the self of its type is not sure to get one", () => {
  checkDiagnostics(`
---@param handler fun(self: string[], reason: string)
local function onFailure(handler) return handler end
onFailure(function(reason) print("failed: " .. reason) end)
--                                             ^^^^^^ hint: invalid-operand`);
});

test("pcall is no predicate on its arguments", () => {
  checkDiagnostics(`
local command = { "make" }
local ok = pcall(..., command)
if not ok then print("failed: " .. command) end
--                                 ^^^^^^^ warning: invalid-operand`);
});
