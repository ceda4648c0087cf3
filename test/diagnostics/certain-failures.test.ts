/** Further shapes of the faults of `faults.test.ts`, most of them across functions or files. */
import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("the result of a standard procedure is used", () => {
  checkDiagnostics(`
local list, recent = ...
local sorted = table.sort(list)
--             ^^^^^^^^^^ warning: use-of-nil
list.items = table.insert(list.items, 1)
--           ^^^^^^^^^^^^ warning: use-of-nil
print(sorted[1], "a" .. print(1), table.concat(table.sort(list)))
--                      ^^^^^ warning: use-of-nil
--                                             ^^^^^^^^^^ warning: use-of-nil
local _ = list and table.insert(list, 1)
recent[11] = table.insert(recent, 1, list)
return table.insert(list, 2)`);
});

test("a module's function returns nothing, whatever other tables have under its name", () => {
  checkDiagnostics(`
--- file: journal.lua
local journal = {}
function journal.log(text) print(text) end
return journal
--- file: meter.lua
return { log = function(value) return value end }
--- file: main.lua
local journal = require("journal")
print("a" .. journal.log("x"))
--                   ^^^^^^^^ warning: use-of-nil
for line in journal.log("y") do print(line) end
--                  ^^^^^^^^ warning: use-of-nil`);
});

test("a shared local is only ever computed from itself", () => {
  checkDiagnostics(`
local count, total, sum
local function step() count = count + 1 end
--                            ^^^^^ warning: use-of-nil
local function add() total, sum = (total or 0) + 1, sum + 1 end
local function reset() sum = 0 end
return step, add, reset`);
});

test("a field is used right after it is cleared", () => {
  checkDiagnostics(`
return function(self)
  self.socket = nil
  self.socket:close()
--     ^^^^^^ warning: use-of-nil
  self.draw = nil
  self.draw()
end`);
});

test("a value has just been found to be of a kind without fields", () => {
  checkDiagnostics(`
return function(value, other)
  if type(value) == "function" then return value.name end
--                                               ^^^^ warning: undefined-field
  if type(value) == "string" then return value.len, other.name end
end`);
});

test("a standard function is called with the wrong mark", () => {
  checkDiagnostics(`
local list, name = ..., tostring(...)
print(table:unpack(list), name.sub(1, 2), ("").format("%d", 1), os:clock())
--          ^^^^^^ warning: wrong-call-style
--                             ^^^ warning: wrong-call-style
print(table:insert(list))
--    ^^^^^ warning: param-type-mismatch`);
});

test("a method of another class is called on an instance", () => {
  checkDiagnostics(`
--- file: class.lua
local Object = {}
Object.__index = Object
function Object:extend()
  local class = {}
  for key, value in pairs(self) do class[key] = value end
  class.__index = class
  return setmetatable(class, self)
end
return Object
--- file: timer.lua
local Timer = {}
Timer.__index = Timer
function Timer.new() return setmetatable({}, Timer) end
function Timer:restart() self.time = 0 end
function Timer:expire() self:strike() end
--                           ^^^^^^ warning: undefined-field
return Timer
--- file: main.lua
local Enemy = require("class"):extend()
function Enemy:strike() self:restart() end
--                           ^^^^^^^ warning: undefined-field
require("timer").new():strike()
--                     ^^^^^^ warning: undefined-field
return Enemy`);
});

test("a table inside a module has only names", () => {
  checkDiagnostics(`
--- file: levels.lua
local levels = {}
levels.byName = { debug = 1, info = 2 }
return levels
--- file: main.lua
local levels = require("levels")
print(#levels.byName, levels.byName())
--    ^^^^^^^^^^^^^^ warning: not-iterable
--                           ^^^^^^ warning: call-non-callable`);
});

test("what is filled in elsewhere comes too late for a function that reads it at once", () => {
  checkDiagnostics(`
---@class Span
---@field from integer
---@field to integer
---@param span Span
local function size(span) return span.to - span.from end
---@type Span
local first = { from = 1 }
first.to = 2
return size(first), size({ from = 1 })
--                       ^^^^^^^^^^^^ warning: missing-fields`);
});

test("a parameter is defaulted by its kind", () => {
  checkDiagnostics(`
---@param options table
local function open(options) options = type(options) == "table" and options or {} return options.mode end
---@param options table
local function close(options) if type(options) ~= "table" then options = {} end return options.mode end
print(open(), close())
--    ^^^^^^ hint: missing-parameter
--            ^^^^^^^ hint: missing-parameter`);
});

test("shipped code calls a function that only a test supplies", () => {
  checkDiagnostics(`
--- file: lift.lua
local lift = {}
function lift.go() end
return lift
--- file: specs/lift_spec.lua
local lift = require("lift")
lift.stop, lift.onArrival = function() end, function() end
lift.stop()
--- file: main.lua
local lift = require("lift")
lift.stop()
--   ^^^^ warning: undefined-field: Only a test
if lift.onArrival then lift.onArrival() end`);
});

test("the iterator of a loop may be nil", () => {
  checkDiagnostics(`
---@param words (fun(): string)?
return function(words) for word in words do print(word) end end
--                                 ^^^^^ warning: need-check-nil: the iterator of a loop`);
});

test("a list that is being built has no methods", () => {
  checkDiagnostics(`
return function(word, key)
  local parts, byKey = {}, {}
  table.insert(parts, word)
  parts[#parts + 1], byKey[key] = word, word
  return parts:concat(","), byKey:concat(",")
  --           ^^^^^^ warning: undefined-field
end`);
});

test("a pattern ties a misspelt method to those of a string", () => {
  checkDiagnostics(`
local text, folder, link = ...
print(text:gusb("%s+", ""), text:mattch("^a"))
--         ^^^^ warning: undefined-field: \`gsub\`
--                               ^^^^^^ warning: undefined-field: \`match\`
print(folder:watch("^a"), link:finds("a"))`);
});
