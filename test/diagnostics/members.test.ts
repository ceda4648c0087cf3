/** The rules about reading and writing members. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("a closed module has only the members in sight", () => {
  checkDiagnostics(`
--- file: net.lua
local M = {}
function M.connect() end
return M
--- file: other.lua
return { listen = function() end }
--- file: main.lua
local net = require("net")
net.conect()
--  ^^^^^^ undefined-field: Did you mean \`connect\`?
net.listen()
--  ^^^^^^ undefined-field: \`net\` has no field \`listen\`
if net.debug then net.debug() end
print(net.timeout or 1, net.proxy == nil, net.connect or net.open)`);
});

test("in an open table only a likely slip is reported", () => {
  checkDiagnostics(`
local filled = { connect = 1 }
for key in pairs(_G) do filled[key] = true end
print(filled.anything, filled.connects, filled.connetc)
--                                             ^^^^^^^ undefined-field
local lent = { get_name = 1 }
coroutine.yield(lent)
print(lent.anything, lent.set_name, lent.get_nmae)
--                                       ^^^^^^^^ undefined-field
local derived = setmetatable({ size = 1 }, ...)
print(derived.anything)
Host = { version = 1 }
print(Host.main_thread)`);
});

test("an unannotated class may get fields from outside and methods from subclasses", () => {
  checkDiagnostics(`
local Queue = {}
Queue.__index = Queue
function Queue.new() return setmetatable({ items = {} }, Queue) end
function Queue:flush() return self.owner, self:render(), self.itmes end
--                                                            ^^^^^ undefined-field
local Sub = setmetatable({}, Queue)
function Sub:render() end
Queue.new():drain()
--          ^^^^^ undefined-field: has no method`);
});

test("the fix corrects the name", () => {
  checkFix(`print(math.flo$|r(1))`, `print(math.floor(1))`, { title: "Change" });
});

test("a field that is injected is reported where it is stored, and once", () => {
  checkDiagnostics(`
---@class Spot
---@field x number

---@param spot Spot
local function lift(spot) spot.height = 1; spot.height = 2 end
--                             ^^^^^^ inject-field
---@param spot Spot
return function(spot) return spot.height, spot.depth end
--                                             ^^^^^ undefined-field: \`Spot\` has no field \`depth\``);
});

test("a class adds fields to itself, unless it is exact", () => {
  checkDiagnostics(`
---@class Loose
---@field x number
local Loose = {}
function Loose:move() self.y = 1 end
---@class (exact) Tight
---@field x number
local Tight = {}
Tight.__index = Tight
function Tight:move() self.y = 1 end
--                         ^ inject-field`);
});

test("requiring a part of a standard library adds it", () => {
  checkDiagnostics(`
pcall(require, "table.clone")
print(table.clone({}), table.shuffle({}))
--                           ^^^^^^^ undefined-field`);
});

test("a nil is reported at the first use of each value", () => {
  checkDiagnostics(`
---@return { size: integer }?
local function find() end
---@param step integer?
return function(step)
  local found = find()
  print(found.size, found.size)
--      ^^^^^ need-check-nil: may be nil
  found = find()
  print(found.size, find().size, 1 + step)
--      ^^^^^ need-check-nil
--                  ^^^^^^ need-check-nil
--                                   ^^^^ need-check-nil: operand of \`+\`
end`);
});

test("an optional field is trusted if it has a default or its class sets it", () => {
  checkDiagnostics(`
---@class Options
---@field width? integer
---@field title? string
local defaults = { width = 80 }
---@class Window
---@field buffer? integer
---@field parent? Window
local Window = {}
function Window:open() self.buffer = 1 end
function Window:next() return self.buffer + 1, self.parent.buffer end
--                                 ^^^^^^ hint: need-check-nil: Another function
--                                                  ^^^^^^ need-check-nil
---@param options Options
local function draw(options) return options.width + 1, #options.title end
--                                                              ^^^^^ need-check-nil
---@param options Options
return function(options, merge)
  options = merge(defaults, options)
  return #options.title
--                ^^^^^ hint: need-check-nil: merged
end`);
});

test("visibility follows the class, the file or the project", () => {
  checkDiagnostics(`
--- file: lib/tool.lua
local M = {}
---@private
function M.secret() end
return M
--- file: own.lua
local M = {}
---@private
function M.helper() end
---@package
function M.near() end
return M
--- file: main.lua
require("own").helper()
require("own").near()
--             ^^^^ invisible: only the file
require("tool").secret()
--              ^^^^^^ invisible: only the project
print(require("tool").secret ~= nil)`);
});

test("what is read-only is set where it is declared or constructed", () => {
  checkDiagnostics(`
---@class Tag
---@field readonly name string
local Tag = {}
function Tag:init() self.name = "a" end
function Tag:rename() self.name = "b" end
--                         ^^^^ read-only
---@readonly
local limits = { low = 1 }
  limits.low = 2
--^^^^^^ read-only`);
});

test("a test counts when it is made on a copy, or by the function that sets a shared local", () => {
  checkDiagnostics(`
local log
local function write(text) log:write(text) end
--                         ^^^ hint: need-check-nil: tested elsewhere
---@param item { note: string?, title: string? }
return function(item, path)
  log = io.open(path, "w")
  local note = item.note
  if log and note then write(item.note:upper() .. item.title) end
  --                                                   ^^^^^ need-check-nil
end`);
});

test("an index signature allows any name but a slip for a listed one", () => {
  checkDiagnostics(`
---@class Palette: table<string, string>
local Palette = {}
function Palette.blend() end
print(Palette.Blend)
print(Palette.ochre, Palette.blned)
--                           ^^^^^ undefined-field: Did you mean \`blend\`?`);
});
