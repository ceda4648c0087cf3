/** Faults in narrowing, enums and classes that users of other Lua tools have reported, each retold. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a check of every literal leaves them all", () => {
  checkLua(`
---@param side "left"|"right"
---@return "left"|"right"
local function checked(side)
  if side ~= "left" and side ~= "right" then error("side") end
  return side
end`);
});

test("a host's module that has the name of the requiring file", () => {
  checkLua(`
--- file: term.lua
---@class Term
---@field build fun(): TermConfig
---@class TermConfig
---@field font string
local term = require("term") ---@type Term
local config = term.build() ---@type TermConfig
return config`);
});

test("an optional function field is narrowed in three ways", () => {
  checkLua(`
---@type { draw?: fun(): string }
local props = ...
if props.draw then props.draw() end
if type(props.draw) == "function" then props.draw() end
local drawn = props.draw and props.draw() or nil`);
});

test("a stored chain of `and` proves its first link", () => {
  checkLua(`
---@type table?
local item = ...
local depth = item and item.depth
if not depth then return else print(item.name) end`);
});

test("a predicate for emptiness proves presence when it fails", () => {
  checkLua(`
---@param text string?
---@return boolean
local function isBlank(text) return text == nil or text == "" end
---@param text string?
local function lowered(text)
  if isBlank(text) then return end
  return text:lower()
--       ^ is string
end`);
});

test("a failed compound test leaves its operand whole", () => {
  checkLua(`
---@param key integer
---@param cache table<integer, integer>
local function get(key, cache)
  if cache and cache[key] then return cache[key] end
  if cache then cache[key] = 1 end
--              ^ is table<integer, integer>
end`);
});

test("errors in a chain of branches prove each value", () => {
  checkLua(`
---@param list table?
---@param visit function?
local function each(list, visit)
  if list == nil then error("list") elseif visit == nil then error("visit") end
  return visit(list[1])
end`);
});

test("an optional list in a class's own table must be tested", () => {
  checkLua(`
---@class Palette
---@field colors { tone: integer }[]|nil
local palette = {}
palette.colors[1].tone = 1
--      ^^^^^^ need-check-nil`);
});

test("a nil test leads a conditional expression and a loop", () => {
  checkLua(`
---@param owner table|nil
local function name(owner)
  local shown = owner ~= nil and owner.name or "nobody"
  while owner ~= nil do print(owner.name, shown) end
end`);
});

test("a default after a test of the kind", () => {
  checkLua(`
---@param options? table
local function setup(options)
  options = type(options) == "table" and options or {}
  options.keys = options.keys or {}
end`);
});

test("a tested field is assigned to a declared local", () => {
  checkLua(`
---@class Spot
---@field x integer
---@class Plan
local plan = {
  goal = nil, ---@type Spot|nil
}
---@param spot Spot
local function walk(spot) end
local goal ---@type Spot
if plan.goal ~= nil then goal = plan.goal else goal = { x = 1 } end
walk(goal)`);
});

test("one member of an enum is a type", () => {
  checkLua(`
---@enum Gear
local Gear = { Low = 0, High = 1 }
---@type Gear.Low
local low = Gear.Low
---@type Gear.High
local high = Gear.Low
--    ^^^^ assign-type-mismatch
---@type Gear
local any = low`);
});

test("a member that a global enum lacks is reported wherever it goes", () => {
  checkLua(`
---@enum State
State = { Idle = "idle", Busy = "busy" }
---@class Task
---@field state State
local task = {}
task.state = State.Busy2
--                 ^^^^^ undefined-field`);
});

test("a member that an enum lacks is reported in a comparison", () => {
  checkLua(`
---@enum Count
Count = { ONE = "one", TWO = "two" }
if ... == Count.TOO then print("two") end
--              ^^^ undefined-field`);
});

test("a literal outside an enum is refused", () => {
  checkLua(`
---@enum Level
local Level = { LOW = "low" }
---@param level Level
local function set(level) end
set("low")
set("high")
--  ^^^^^^ param-type-mismatch`);
});

test("names in backticks take the variables of those names", () => {
  checkLua(`
local NORTH, SOUTH = "n", "s"
---@alias Pole \`NORTH\`|\`SOUTH\`
---@param pole Pole
local function go(pole) end
go(NORTH)`);
});

test("the key of a store is checked against a map", () => {
  checkLua(`
---@type table<integer, string>
local byId = {}
---@type table<string, integer>
local byName = {}
byId["a"] = "b"
--< assign-type-mismatch
byName[5] = 6
--< assign-type-mismatch`);
});

test("a parameter may be one member of a global enum", () => {
  checkLua(`
---@enum Rank
Rank = { FIRST = 1, SECOND = 2 }
---@param rank Rank.FIRST
local function crown(rank) end
crown(Rank.FIRST)
crown(1)
crown(Rank.SECOND)
--    ^^^^^^^^^^^ param-type-mismatch`);
});

test("a map over literals refuses another key in a constructor", () => {
  checkLua(`
---@type table<"x"|"y", number>
local point = { z = 1 }
--              ^ assign-type-mismatch`);
});

test("an override has the parameters of a typed placeholder or an optional field", () => {
  checkLua(`
---@class Effect
---@field blocks (fun(self: Effect, other: Effect): boolean)?
local Effect = {}
---@type (fun(self: Effect, target: Effect): boolean)?
Effect.covers = nil
---@class Aura: Effect
local Aura = {}
function Aura:covers(target) return target == self end
--                                  ^ is Effect
function Aura:blocks(other) return other == self end
--                                 ^ is Effect`);
});

test("an assignment in a subclass keeps the inherited field's type", () => {
  checkLua(`
---@class Parent
---@field limit number|nil
---@class Child: Parent
local Child = {}
function Child:reset() self.limit = 2 end
local limit = Child.limit
--    ^ is number?`);
});

test("an instance's callback has the parameters of the class's, and is no duplicate", () => {
  checkLua(`
---@class Timer
local Timer = {}
---@return Timer
function Timer.new() return setmetatable({}, Timer) end
---@param elapsed number
function Timer:fired(elapsed) end
local timer = Timer.new()
function timer:fired(elapsed) print(elapsed) end
--                                  ^ is number`);
});

test("a field that both classes assign from itself keeps its type", () => {
  checkLua(`
---@class Flags
---@field bits integer
local Flags = { bits = 0 }
function Flags:raise() self.bits = math.max(self.bits, 1) end
---@class MoreFlags: Flags
local MoreFlags = {}
function MoreFlags:raise() self.bits = math.max(self.bits, 2) end
local bits = MoreFlags.bits
--    ^ is integer`);
});

test("a store into an inherited field is checked, and changes nothing", () => {
  checkLua(`
---@class Pair
---@field x number
---@field y number
---@class Holder
---@field pair Pair
---@class Keeper: Holder
local Keeper = {}
function Keeper:fill() self.pair = { y = 1, w = 1 } end
--                                 ^^^^^^^^^^^^^^^^ missing-fields
local pair = Keeper.pair
--    ^ is Pair`);
});

test("a constructor must have inherited fields", () => {
  checkLua(`
---@class Named
---@field name string
---@class Aged: Named
---@field age integer
---@type Aged
local person = { age = 2 }
--             ^^^^^^^^^^^ missing-fields`);
});

test("an inherited function that returns self gives the subclass", () => {
  checkLua(`
---@class Shape
local Shape = {}
---@return self
function Shape.new() error() end
---@class Disc: Shape
local Disc = {}
local disc = Disc.new()
--    ^ is Disc`);
});

test("a callback in a class's constructor is inherited by an instance's", () => {
  checkLua(`
---@class Hook
local Hook = {
  ---@return Hook
  new = function() error() end,
  ---@param code number
  ---@param text string
  done = function(self, code, text) end,
}
local hook = Hook.new()
function hook:done(code, text) print(code, text) end
--                                         ^ is string`);
});

test("an assertion in a branch proves a value for what follows", () => {
  checkLua(`
---@return table?, string?
local function context() end
---@param given table?
local function attach(given)
  if not given then
    local problem
    given, problem = context()
    if problem then return end
    assert(given)
  end
  return given.file
end`);
});

test("a repeated nil test does not bring the nil back", () => {
  checkLua(`
---@class Link
---@field next? Link
---@param link Link
---@param skip boolean
local function follow(link, skip)
  if link.next == nil then return end
  if link.next ~= nil and skip then return end
  local following = link.next
--      ^ is Link
end`);
});

test("a branch that replaces a string leaves the number", () => {
  checkLua(`
---@param group string|10?
local function paint(group)
  if not group then return elseif type(group) == "string" then group = 10 end
  local id = group
--      ^ is 10
end`);
});
