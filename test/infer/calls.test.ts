import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

test("a parameter that no argument mentions follows from an iterator's state or from a constraint", () => {
  checkTypes(`
---@generic T: table, K, V
---@param map T
---@return fun(map: table<K, V>, last?: K): K, V
---@return T
local function sorted(map) end
---@generic V, L: V[]
---@param list L
---@return V
local function head(list) end
---@param ages table<string, integer>
---@param flags boolean[]
return function(ages, flags)
  for name, age in sorted(ages) do end
  --  ^ string
  --        ^ integer
  local flag = head(flags)
  --    ^ boolean
end`);
});

test("a callback in a table of options is typed by the fields beside it", () => {
  checkTypes(`
---@generic T
---@param menu { items: T[], label: fun(item: T): string }
local function show(menu) end
show({ label = function(item) return "" end, items = { 1.5 } })
--                      ^ number`);
});

test("a declared type outranks an empty table, and a capture names built-in types", () => {
  checkTypes(`
---@class Theme
---@field width integer
---@generic T: table
---@param ... T
---@return T
local function merge(...) end
---@generic T
---@param name \`T\`
---@return T[]
local function listOf(name) end
---@type Theme
local theme
local merged = merge({}, theme)
--    ^ Theme
local counts = listOf("integer")
--    ^ integer[]`);
});

test("a tuple spreads into parameters, and @generic above a class restates its parameter", () => {
  checkTypes(`
---@alias Listener<A> fun(...: A...)
---@type Listener<[string, integer]>
local listen = function(name, count) end
--                            ^ integer
---@generic T
---@class Pile<T>
---@field top T
---@type Pile<string>
local pile
local top = pile.top
--    ^ string`);
});

test("of the overloads that fit, the nearest to the argument's type wins", () => {
  checkTypes(`
---@class Tool
---@class Saw: Tool
---@class Jigsaw: Saw
---@overload fun(value: Tool): "tool"
---@overload fun(value: Saw): "saw"
---@overload fun(value: number): "float"
---@overload fun(value: integer): "whole"
local function sort(...) end
---@type Jigsaw
local jigsaw
local a, b, c = sort(jigsaw), sort(1), sort(1.5)
--    ^ "saw"
--       ^ "whole"
--          ^ "float"`);
});

test("overloads type the parameters of a function that has no other annotation", () => {
  checkTypes(`
---@overload fun(key: string): string
---@overload fun(key: integer, fallback: boolean): boolean
local function read(key, fallback) end
--                  ^ string|integer
--                       ^ boolean?`);
});

test("a helper gives back its argument, or the module that it names", () => {
  checkTypes(`
--- file: app/clock.lua
return { ticks = 0 }
--- file: main.lua
local function load(name) return require("app." .. name) end
local function same(value) return value end
local function stamp(value) value.at = 1 return value end
local ticks = load("clock").ticks
--    ^ integer
local word = same("hello")
--    ^ string
local stamped = stamp({})
--    ^ unknown`);
});

test("a callback that pcall passes on is typed by the function that it calls", () => {
  checkTypes(`
---@param visit fun(line: string)
local function each(visit) end
pcall(each, function(line) end)
--                   ^ string`);
});

test("the table given to `setmetatable` is written for its place, or else for its class", () => {
  checkTypes(`
---@class Button
---@field on_press? fun(count: integer)
local Button = {}
---@type Button
local placed = setmetatable({ on_press = function(count) end }, {})
--                                                ^ integer
local made = setmetatable({ on_press = function(count) end }, Button)
--                                              ^ integer`);
});

test("a function takes its parameters from an inherited `@field`, but not from another plain function", () => {
  checkTypes(`
---@class Source
---@field fetch fun(query: string)
local Source = {}
---@param size integer
function Source.create(size) end
---@class Files: Source
local Files = {}
function Files.fetch(query) end
--                   ^ string
function Files.create(path) end
--                    ^ unknown`);
});

test("an overload that names its parameters is preferred to one that takes them as `...`", () => {
  checkTypes(`
---@param x? number
---@param y? number
---@param z? number
---@param size? number
---@return "named"
---@overload fun(...: number|table): "mixed"
local function place(x, y, z, size) end
local plain, mixed = place(1), place(1, {})
--    ^^^^^ "named"
--           ^^^^^ "mixed"
`);
});
