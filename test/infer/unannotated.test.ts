import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

test("arithmetic tells integers from floats, and does not guess at an unknown operand", () => {
  checkTypes(`
local a, b, c, d, e, f = 1 + 2, 1 / 2, 7 // 2.0, -1, (...) * 2, "a" .. 1
--    ^ integer
--       ^ number
--          ^ number
--             ^ integer
--                ^ unknown
--                   ^ string
for i = 1, 10 do end
--  ^ integer
for x = 0, 1, 0.5 do end
--  ^ number`);
});

test("a table has what is written to it, wherever that is", () => {
  checkTypes(`
--- file: state.lua
local M = { names = {}, by_id = {} }
function M.add(id) table.insert(M.names, "n"); M.by_id[tostring(id)] = true end
Shared = Shared or {}
Shared.first = 1
return M
--- file: extend.lua
require("state").extra = 1.5
Shared = Shared or {}
function Shared.second() return "s" end
function string.shout(text) return #text end
--- file: main.lua
local state = require("state")
print(state.names, state.by_id, state.extra, Shared.first)
--          ^ string[]
--                       ^ table<string, boolean>
--                                    ^ number
--                                                  ^ integer
local text, loud = _G.Shared.second(), ("a"):shout()
--    ^ string
--          ^ integer`);
});

test("a constructor on self makes an instance of whichever class it is called on", () => {
  checkTypes(`
local Shape = {}
function Shape:new(fields)
  fields = fields or {}
  setmetatable(fields, self)
  self.__index = self
  return fields
end
function Shape:named() self.name = "shape" return self end
local Circle = Shape:new()
function Circle:area() return 3.14 end
local circle = Circle:new():named()
local area, name = circle:area(), circle.name
--    ^ number
--          ^ string`);
});

test("fields set in a constructor are seen from methods, and methods from instances", () => {
  checkTypes(`
local M = {}
local mt = { __index = M, __add = function(a, b) return 1.5 end }
function M.new() return setmetatable({ size = 0, head = nil }, mt) end
function M:push() self.head = { value = "v" } return self.size end
--                                                        ^ integer
local list = M.new()
local size, sum, head = list:push(), list + list, list.head
--    ^ integer
--          ^ number
--               ^ { value: string }?`);
});

test("an __index function types what is missing", () => {
  checkTypes(`
local lengths = setmetatable({}, { __index = function(_, key) return #key end })
print(lengths.anything)
--            ^ integer`);
});

test.each([
  ["middleclass", 'local Lamp = class("Lamp")', "initialize", "Lamp:new(40)"],
  ["classic", "local Lamp = Object:extend()", "new", "Lamp(40)"],
  ["Penlight", "local Lamp = class()", "_init", "Lamp(40)"],
])("a class in the style of %s", (_, declaration, initialiser, construction) => {
  checkTypes(`
${declaration}
function Lamp:${initialiser}(watts) self.lit = false end
function Lamp:label() return "lamp" end
local lamp = ${construction}
local lit, label = lamp.lit, lamp:label()
--    ^ boolean
--         ^ string`);
});

test("a subclass made by extend inherits", () => {
  checkTypes(`
local Object = {}
Object.__index = Object
function Object:new() end
function Object:extend()
  local class = {}
  class.__index = class
  setmetatable(class, self)
  return class
end
local Animal = Object:extend()
function Animal:legs() return 4 end
local Dog = Animal:extend()
function Dog:new() self.name = "Rex" end
local legs, name = Dog():legs(), Dog().name
--    ^ integer
--          ^ string`);
});

test("recursive results settle", () => {
  checkTypes(`
local function factorial(n) if n == 0 then return 1 end return 2 * factorial(n - 1) end
local isOdd
local function isEven(n) if n == 0 then return true end return isOdd(n - 1) end
function isOdd(n) if n == 0 then return false end return isEven(n - 1) end
local function node() return { next = node, again = node() } end
local a, b, c = factorial(3), isEven(2), node().again.next().again
--    ^ integer
--       ^ boolean
--          ^ { next: fun(): table, again: table }`);
});

test("iterators, select, pack and unpack", () => {
  checkTypes(`
local function range() local i = 0 return function() i = i + 1 if i < 3 then return i, "x" end end end
for i, label in range() do end
--  ^ integer
--     ^ string
for key, value in next, { a = 1.5 } do end
--  ^ string
--       ^ number
local second, count = select(2, 1, "a"), select("#", ...)
--    ^ string
--            ^ integer
local packed = table.pack(1, "a")
local x, y = table.unpack(packed)
--       ^ string
local last = select(-1, 1, true)
--    ^ boolean`);
});

test("patterns and pack formats type their results", () => {
  checkTypes(`
local key, at = ("s"):match("(%w+)[()]()")
--    ^ string?
--         ^ integer?
local from, to, word = string.find("s", "(%b())")
if from then print(to, word) end
--                 ^ integer
--                     ^ string
for position, text in ("s"):gmatch("()(.)") do end
--  ^ integer
--            ^ string
string.gsub("s", "(a)()", function(letter, after) end)
--                                         ^ integer
local size, ratio, name, next = string.unpack("<I4 x d z", "")
--    ^ integer
--          ^ number
--                 ^ string
--                       ^ integer`);
});

test("protected and aliased requires, and shadowing a global by itself", () => {
  checkTypes(
    `
--- file: json.lua
return { null = 0 }
--- file: main.lua
local tostring, load_module = tostring, require
local ok, json = pcall(require, "json")
local a, b, c = json.null, load_module("json").null, tostring(1)
--    ^ integer
--       ^ integer
--          ^ string
local d = import("json").null
--    ^ integer`,
    { "runtime.special": { import: "require" } },
  );
});

test("_ENV and module() redirect globals", () => {
  checkTypes(`
--- file: own.lua
_ENV = make_module("own")
function size() return 1 end
return _ENV
--- file: main.lua
local size = require("own").size()
--    ^ integer
local _ENV = { limit = 1.5 }
local copy = limit
--    ^ number`);
});

test("a global whose value says nothing has what is written to its path", () => {
  checkTypes(`
--- file: a.lua
host = host or make() --[[@as table]]
--- file: b.lua
function host.version() return 1 end
local version = host.version()
--    ^ integer`);
});

test("type.inferParamType reads the calls in the file", () => {
  const source = (shown) => `local function double(n) end\n--                    ^ ${shown}\ndouble(1)`;
  checkTypes(source("unknown"));
  checkTypes(source("integer"), { "type.inferParamType": true });
});

test("LDoc's parameter types are a hint", () => {
  checkTypes(`
--- Pads a text.
-- @string text the text
-- @tparam[opt] ?int|string width how wide
-- @param fill anything
--- @bool left which side
local function pad(text, width, fill, left) end
--                 ^ string|unknown
--                       ^ integer|string|unknown
--                              ^ unknown
--                                    ^ boolean|unknown`);
});

test("a host's callback takes its parameters from the alias of its name", () => {
  checkTypes(`
---@alias host.update fun(seconds: number)

function host.update(elapsed) end
--                   ^ number`);
});

test("a table that is stored under a computed key is filled through that key", () => {
  checkTypes(`
local grid, groups, jobs = {}, {}, {}
for y = 1, 3 do
  grid[y] = {}
  for x = 1, 3 do grid[y][x] = 0 end
end
for word in io.lines() do
  groups[#word] = groups[#word] or {}
  table.insert(groups[#word], word)
  table.insert(jobs, {})
  jobs[#jobs].done = false
end
local cell, first, done = grid[1][2], groups[3][1], jobs[1].done
--    ^ integer
--          ^ string
--                 ^ boolean`);
});
