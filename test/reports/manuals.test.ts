/** The examples of the public manuals of both dialects, each with a variation. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a capture takes the name of its argument's type, and passes on what has none", () => {
  checkLua(`
---@class ecs.Speed
---@class ecs.SpeedData
---@field value number
---@class ecs.Mass
---@class ecs.MassData
---@generic T
---@param component \`T\`Data
---@return T|nil
local function get(component) end
---@param speed ecs.Speed
---@param either ecs.Speed|ecs.Mass
---@param maybe ecs.Speed?
---@param anything any
return function(speed, either, maybe, anything, untyped)
  local a, b, c = get(speed), get("ecs.Mass"), get(either)
--      ^ is ecs.SpeedData?
--         ^ is ecs.MassData?
--            ^ is (ecs.SpeedData|ecs.MassData)?
  local d, e, f = get(maybe), get(anything), get(untyped)
--      ^ is ecs.SpeedData?
--         ^ is any
--            ^ is unknown?
end`);
});

test("the built-in types are related as described", () => {
  checkLua(`
---@param value number
local function real(value) end
---@param value integer
local function whole(value) end
---@param value userdata
local function block(value) end
---@param value lightuserdata
local function pointer(value) end
---@param light lightuserdata
---@param full userdata
---@param nothing void
---@param vague unknown
return function(light, full, nothing, vague)
  real(1)
  whole(1.5)
--      ^^^ param-type-mismatch
  block(light)
  pointer(full)
--        ^^^^ param-type-mismatch
  whole(vague)
  print(nothing)
--      ^ is nil
end`);
});

test("self follows the receiver through two levels and a list", () => {
  checkLua(`
---@class Base
local Base = {}
---@return self
function Base:new() return setmetatable({}, { __index = self }) end
---@return self[]
function Base:twins() return { self, self } end
---@class Middle: Base
local Middle = setmetatable({}, { __index = Base })
---@class Last: Middle
local Last = setmetatable({}, { __index = Middle })
local twins = Last:new():twins()
--    ^ is Last[]`);
});

test("the standard type functions", () => {
  checkLua(`
---@class Sample
---@field size integer
---@generic T
---@param list T
---@return std.Unpack<T>
local function spread(list) error() end
---@generic T
---@param list T
---@return std.Unpack<T, 2, 3>
local function middle(list) error() end
---@generic T
---@param value std.ConstTpl<T>
---@return T
local function exact(value) return value end
---@generic T
---@param value T
---@return T
local function plain(value) return value end
---@generic T
---@param value T
---@return std.NotNull<T>
local function sure(value) return value end
---@generic T, K
---@param from T
---@param key std.ConstTpl<K>
---@return std.RawGet<T, K>
local function raw(from, key) error() end
---@param word "on"
---@param maybe string?
---@param sample Sample
return function(word, maybe, sample)
  local _, _, third = spread({ 1, 2, 3 })
--            ^ is integer
  local second, last = middle({ 1, "a", true, 2 })
--      ^ is string
--              ^ is boolean
  local kept, decayed, present = exact(word), plain(word), sure(maybe)
--      ^ is "on"
--            ^ is string
--                     ^ is string
  local size, absent = raw(sample, "size"), raw(sample, "mass")
--      ^ is integer
--            ^ is nil
end`);
});

test("a subclass's constructor builds on its parent's, and several parents add up", () => {
  checkLua(`
---@class Plant
---@field name string
local Plant = {}
---@param name string
function Plant.new(name) return setmetatable({ name = name }, { __index = Plant }) end
function Plant:grow() print(self.name) end
---@class Edible
---@field calories number
---@class Fruit: Plant, Edible
---@field ripe boolean
local Fruit = setmetatable({}, { __index = Plant })
---@return Fruit
function Fruit.new()
  local self = Plant.new("a")
  self.ripe = false
  return setmetatable(self, { __index = Fruit })
end
local calories = Fruit.new().calories
--    ^ is number
Fruit.new():grow()`);
});

test("an exact class refuses a field on a value, and a partial class adds one", () => {
  checkLua(`
--- file: spot.lua
---@class (exact) Spot
---@field x number
--- file: main.lua
---@class (partial) Spot
---@field label? string

---@type Spot
local spot = { x = 1 }
spot.label = "a"
spot.z = 3
--   ^ inject-field`);
});

test("a generic container checks what is added", () => {
  checkLua(`
---@class Bag<T>
---@field private items T[]
---@field room number
local Bag = {}
---@generic T
---@param room number
---@return Bag<T>
function Bag.new(room) return { items = {}, room = room } end
---@param item T
function Bag:add(item) if #self.items < self.room then table.insert(self.items, item) end end
---@type Bag<boolean>
local flags = Bag.new(2)
flags:add(true)
flags:add(42)
--        ^^ param-type-mismatch
print(flags.items)
--          ^^^^^ invisible`);
});

test("protected is for subclasses, and private is not", () => {
  checkLua(`
---@class Vault
---@field protected code string
---@field private key string
---@field private static instance Vault?
local Vault = {}
Vault.instance = nil
---@return Vault
function Vault.shared()
  if not Vault.instance then Vault.instance = setmetatable({}, { __index = Vault }) end
  return Vault.instance
end
---@class Safe: Vault
local Safe = {}
function Safe:open() return self.code, self.key end
--                                          ^^^ invisible`);
});

test("each count and each type of argument has its overload", () => {
  checkLua(`
---@overload fun(x: number): "one"
---@overload fun(x: number, y: number): "two"
---@overload fun(x: number, y: number, z: number): "three"
---@param x number
---@param y? number
---@param z? number
---@return string
local function add(x, y, z) return "" end
---@overload fun(value: string): "text"
---@overload fun(value: boolean): "flag"
---@param value any
---@return "other"
local function kind(value) return "other" end
local a, b, c = add(1), add(1, 2), add(1, 2, 3)
--    ^ is "one"
--       ^ is "two"
--          ^ is "three"
local d, e, f = kind("a"), kind(true), kind({})
--    ^ is "text"
--       ^ is "flag"
--          ^ is "other"`);
});

test("a table chooses between overloads by its keys", () => {
  checkLua(`
---@overload fun(url: string): 1
---@overload fun(url: string, options: { method?: string }): 2
---@overload fun(url: string, data: table): 3
---@overload fun(url: string, data: table, options: { method?: string }): 4
---@param url string
---@param first? table
---@param second? table
---@return integer
local function call(url, first, second) return 0 end
local a, b = call("/"), call("/", { method = "PUT" })
--    ^ is 1
--       ^ is 2
local c, d = call("/", { name = "a" }), call("/", { name = "a" }, { method = "PUT" })
--    ^ is 3
--       ^ is 4`);
});

test("generic overloads keep the element's type, also for the callback", () => {
  checkLua(`
---@overload fun<T>(items: T[]): T[]
---@overload fun<T>(items: T[], keep: fun(item: T): boolean): T[]
---@generic T
---@param items T[]
---@param keep? fun(item: T): boolean
---@return T[]
local function filter(items, keep)
  local kept = {}
  for _, item in ipairs(items) do if not keep or keep(item) then table.insert(kept, item) end end
  return kept
end
local copy = filter({ "a" })
--    ^ is string[]
local short = filter({ "a" }, function(word) return #word < 2 end)
--    ^ is string[]
--                                                   ^ is string`);
});

test("a body that sorts its overloads out has no fault", () => {
  checkLua(`
---@class Link
---@overload fun(config: { host: string, port: number }): Link
---@overload fun(host: string, port: number, timeout?: number): Link
local function connect(first, port, timeout)
  local config
  if type(first) == "table" then config = first else config = { host = first, port = port, timeout = timeout } end
  return config --[[@as Link]]
end
connect({ host = "a", port = 1 })
connect("a", 1, 2)
connect({ host = "a" })
--      ^^^^^^^^^^^^^^ missing-fields`);
});

test("an intersection joins fields, and Merge lets the right side win", () => {
  checkLua(`
---@param both { x: number, y: number|string } & { y: string, z: boolean }
---@param clash { y: number } & { y: string }
---@param merged Merge<{ x: number, y: number }, { y: string }>
return function(both, clash, merged)
  print(both.x, both.y, both.z)
--           ^ is number
--                   ^ is string
--                           ^ is boolean
  print(merged.x, merged.y)
--             ^ is number
--                       ^ is string
  print(clash.y)
--            ^ is never
end`);
});

test("lists, maps, tuples and nested shapes are checked entry by entry", () => {
  checkLua(`
---@type (string|number)[]
local mixed = { "a", 1, true }
--                      ^^^^ assign-type-mismatch
---@type table<number, string>
local byId = { [7] = "a", [8] = 1 }
--                        ^^^^^^^ assign-type-mismatch
---@type [string, number]
local pair = { "a", "b" }
--                  ^^^ assign-type-mismatch
---@class Shelf<T>
---@field items T[]
---@type table<string, Shelf<{ id: integer }>>
local shelves = { top = { items = { { id = "a" } } } }
--                                    ^^^^^^^^ assign-type-mismatch
---@alias Light 'red' | 'green'
---@type Light
local light = "blue"
--    ^^^^^ assign-type-mismatch`);
});

test("function types give parameters and hold results, in a map too", () => {
  checkLua(`
---@type fun(name: string): { name: string }
local make = function(name) return { name = #name } end
--                                   ^^^^^^^^^^^^ assign-type-mismatch
---@type table<string, fun(...)>
local handlers = { click = function(x, y) print(x, y) end }
---@class Later<T>
---@field then fun(self: Later<T>, done: fun(value: T), failed?: fun(problem: any))
---@type Later<string>
local later = ...
later["then"](later, function(value) print(value) end)
--                                         ^ is string`);
});

test("a read-only field of a shape cannot be assigned", () => {
  checkLua(`
---@type { readonly id: number, name: string }
local user = { id = 1, name = "a" }
user.name = "b"
user.id = 2
--   ^^ read-only`);
});
