/** Habits of games, mods and services that use a host's definitions, each beside the fault that must still be found. */
import { test } from "vitest";
import { definitions } from "../support/bundled-libraries.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { checkLua } from "../support/types.ts";

const LUA_51 = { "runtime.version": "Lua 5.1" };

test("the table of module() is the global of that name, in every file", () => {
  checkLua(
    `
--- file: first.lua
module("Town", package.seeall)
prices = {}
function open() return 1 end
function Town.close() return true end
--- file: second.lua
module("Town", package.seeall)
function count() return open() + #greet() end
--- file: third.lua
function Town.greet() return "hello" end
Town.prices.bread = 1
require("first").prices.milk = 2.5
--- file: main.lua
local a, b, c, d = Town.open(), Town.greet(), Town.count(), Town.close()
--    ^ is integer
--       ^ is string
--          ^ is integer
--             ^ is boolean
local bread, milk = Town.prices.bread, Town.prices.milk
--    ^^^^^ is integer
--           ^^^^ is number
Town.gret(a, b, c, d, bread, milk)
--   ^^^^ undefined-field`,
    LUA_51,
  );
});

test("module() adds to a global that exists, and to one that has submodules", () => {
  checkLua(
    `
--- file: a.lua
Shop = {}
--- file: b.lua
module("Shop")
function buy() return 1 end
--- file: net.lua
module("net")
function open() end
--- file: net/http.lua
module("net.http")
function get() end
--- file: main.lua
local bought = Shop.buy()
--    ^^^^^^ is integer
net.open(net.http.get(bought))`,
    LUA_51,
  );
});

test("an overload that spells out self ranks as the main signature does, unless it names a subclass", () => {
  checkLua(`
---@class Matrix
local Matrix = {}
---@class Square: Matrix
---@param other Matrix
---@return Matrix
---@overload fun(self: Matrix, factor: number): number
function Matrix:mul(other) return other end
---@return nil
---@overload fun(self: Square): number
function Matrix:trace() end
---@param m Matrix
---@param square Square
return function(m, square, anything)
  local open, scaled, trace = m:mul(anything), m:mul(2), square:trace()
  --    ^^^^ is Matrix|number
  --          ^^^^^^ is number
  --                  ^^^^^ is number
  return open, scaled, trace
end`);
});

test("a constructor is not held to one overload where another takes any table", () => {
  checkDiagnostics(`
---@class Vector
---@field x? number
---@param data table
---@overload fun(point: Vector|number[])
local function draw(data) print(data) end
draw({ { 1 } })
---@param data table
---@overload fun(...: number|number[])
local function send(data) print(data) end
send({ { 1 } })
---@param ... number|number[]
---@overload fun(data: table)
local function post(...) print(...) end
post({ { 1 } })
---@param ... number|number[]
local function only(...) print(...) end
only({ { 1 } })
--     ^^^^^ assign-type-mismatch`);
});

test("refilling a list that a library has returned is doubtful", () => {
  checkDiagnostics(`
--- file: lib/host.lua
---@meta
host = {}
---@return string[]
function host.names() end
---@return table<string, string[]>
function host.lists() end
---@return { width: number }
function host.window() end
--- file: main.lua
local names = host.names()
names[1] = 2
--< hint: assign-type-mismatch
table.insert(names, true)
--                  ^^^^ hint: param-type-mismatch
for _, list in pairs(host.lists()) do
list[1] = true
--< hint: assign-type-mismatch
end
---@type string[]
local promised = host.names()
promised[1] = 2
--< warning: assign-type-mismatch
local checked = assert(promised)
checked[2] = 2
--< warning: assign-type-mismatch
local window = host.window()
window.width = "wide"
--     ^^^^^ warning: assign-type-mismatch`);
});

test.each([0, 50])(
  "no finding rests on the first type of a field that a loop converts, with %i other writers",
  (count) => {
    const others = Array.from({ length: count }, (_, index) => `--- file: other${index}.lua\nreturn { color = 1 }\n`);
    checkDiagnostics(`${others.join("")}--- file: data.lua
local COLORS = { red = { 1, 0, 0 } }
MODS = { { color = "red", name = "a", size = "1" }, { color = "red", name = "b", size = "2" } }
for _, mod in ipairs(MODS) do
  mod.color = COLORS[mod.color]
  mod.name = mod.name:upper()
end
for index = 1, #MODS do
  local mod = MODS[index]
  mod.size = { #mod.size }
end
--- file: main.lua
---@param color number[]
local function paint(color) print(color) end
for _, mod in ipairs(MODS) do
  local color = mod.color
  paint(color)
  paint(mod.size)
  paint(mod.name)
  --    ^^^^^^^^ param-type-mismatch
end`);
  },
);

test("a project's own global takes the place of a bundled one, and a wrapper does not", () => {
  checkLua(`
--- file: bundled/host.lua
---@meta
---@param angle number
function quat(angle) end
---@param x number
function Vec(x) end
---@param text string
function log(text) end
--- file: vec.lua
return function(name) return name end
--- file: own.lua
function quat(a) return { a = a, size = 1 } end
Vec = require("vec")
local plain = log
function log(text) plain(text) end
--- file: main.lua
local size = quat("x").size
--    ^^^^ is integer
Vec("x")
log(size)
--  ^^^^ param-type-mismatch`);
});

test("results stay tied when each branch assigns them", () => {
  checkDiagnostics(`
---@return_overload table, nil
---@return_overload nil, string
local function rows(...) return ... end
---@type fun(key: any): table?, string?
local plain = rows
local function either(flag)
  local value, problem
  if flag then value, problem = rows(1) elseif flag == nil then value, problem = rows(3) else value, problem = plain(2) end
  if not value then return "failed: " .. problem end
  return value.size
end
local function retried()
  local value, problem = rows(1)
  if not value then value, problem = rows(2) end
  if problem then return problem end
  return value.size
end
---@param other string?
local function untied(flag, other)
  local value, problem
  if flag then value, problem = rows(1) else value, problem = rows(2), other end
  if not value then return "failed: " .. problem end
  --                                     ^^^^^^^ need-check-nil
end
return either, retried, untied`);
});

test("a @return that sums its rows up with a base type leaves them tied", () => {
  checkLua(`
---@return boolean? ok
---@return string? problem
---@return_overload true, nil
---@return_overload nil, string
local function save(...) return ... end
---@return boolean ok
---@return_overload false, string
local function open(...) return ... end
local ok, problem = save()
if not ok then print(problem) end
--                   ^^^^^^^ is string
local opened = open()
--    ^^^^^^ is boolean
return opened`);
});

test("what a later version of a bundled library adds may stand under a test of the version", () => {
  checkDiagnostics(`${definitions("love2d", "bundled")}--- file: main.lua
local major = love.getVersion()
local isNew = major >= 12
if major >= 12 then love.graphics.setStencilMode() end
if isNew then love.graphics.setStencilMode() end
if love._version_major > 11 then love.graphics.setStencilMode() end
local width = love.graphics.getWidth()
if width >= 12 then love.graphics.setStencilMode() end
--                                ^^^^^^^^^^^^^^ undefined-field
function love.load()
  if not love._version then return end
  love.graphics.setStencilMode()
  --            ^^^^^^^^^^^^^^ undefined-field
end
return function()
  if not isNew then return end
  love.graphics.setStencilMode()
end`);
});

test("a function with optional options may be a callback that is handed an event", () => {
  checkDiagnostics(`
---@class Event
---@field buf integer
---@class Options
---@field bufnr? integer
---@class Clashing
---@field buf? string
---@param callback fun(event: Event)
local function on(callback) print(callback) end
---@param options? Options
local function refresh(options) print(options) end
---@param options? Clashing
local function reload(options) print(options) end
on(refresh)
on(reload)
-- ^^^^^^ param-type-mismatch`);
});

test("a possible nil is a hint in a test, and a certain one is not", () => {
  checkDiagnostics(`
--- file: find.lua
---@return string[]?
function Find() end
---@param words string[]
function Show(words) print(words) end
print(Find()[1])
--    ^^^^^^ warning: need-check-nil
--- file: specs/find_spec.lua
print(Find()[1])
--    ^^^^^^ hint: need-check-nil
Show(Find())
--   ^^^^^^ hint: param-type-mismatch
Show(nil)
--   ^^^ warning: param-type-mismatch
local found = Find()
if not found then print(found[1]) end
--                      ^^^^^ warning: need-check-nil`);
});
