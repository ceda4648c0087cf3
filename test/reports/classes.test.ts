/** Faults in operators, generic classes and computed types that users of other Lua tools have reported, each retold. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("an operator has the result of a metamethod that the class defines", () => {
  checkLua(`
---@class Rule
local Rule = {}
setmetatable(Rule, { __call = function(rule, text) return text end, __newindex = function() error("fixed") end })
---@return Rule
function Rule.new() return setmetatable({}, Rule) end
---@param other Rule
---@return Rule
function Rule:__add(other) return other end
local both = Rule.new() + Rule.new()
--    ^ is Rule`);
});

test("a sum of vectors may be stored back", () => {
  checkLua(`
---@class Vec
---@field x number
local Vec = {}
---@return Vec
function Vec:new() self.__index = self return setmetatable({}, self) end
---@param other Vec
---@return Vec
function Vec:__add(other) return other end
local total = Vec:new()
total = total + Vec:new()
print(total)
--    ^ is Vec`);
});

test("a call operator needs no parameters", () => {
  checkLua(`
---@class Bare
---@operator call: Bare
---@class Empty
---@operator call(): string
---@param bare Bare
---@param empty Empty
return function(bare, empty)
  local a, b = bare(), empty()
--      ^ is Bare
--         ^ is string
end`);
});

test("the first parameter of a class's metamethod is an instance, whatever its name", () => {
  checkLua(`
---@class Store
local Store = {}
Store.__newindex = function(target, key, value) print(target) end
--                                                    ^ is Store`);
});

test("a field passes its class's type argument into a map", () => {
  checkLua(`
---@class Index<T>
---@field byName table<string, T>
---@type Index<number>
local index = ...
local entry = index.byName["a"]
--    ^ is number`);
});

test("functions within functions have the type argument, whatever they are passed", () => {
  checkLua(`
---@generic T
---@param value T
---@return fun(): fun(): T
local function twice(value) error() end
---@class Pool<T>: { active: fun(): (T, fun(): T) }
---@alias Source<T> fun(seed: number): T, (fun(): T)
---@param pool Pool<string>
---@param source Source<boolean>
return function(pool, source)
  local inner = twice(1.5)()
--      ^ is fun(): number
  local _, more = pool.active()
--         ^ is fun(): string
  local _, again = source(3)
--         ^ is fun(): boolean
end`);
});

test("a method that restates its class's parameter on self", () => {
  checkLua(`
---@class List<T>: { [integer]: T }
local List = {}
---@generic T
---@param self List<T>
---@return T
function List:first()
  for _, item in ipairs(self) do return item end
--                                      ^ is T
  error()
end
---@type List<string>
local names = ...
local name = names:first()
--    ^ is string`);
});

test("a result names a generic class with its argument", () => {
  checkLua(`
---@class Cell<T>
---@field data T
local Cell = {}
---@return Cell<number>
function Cell.zero() return { data = 0 } end
local data = Cell.zero().data
--    ^ is number`);
});

test("a generic class may extend a shape", () => {
  checkLua(`
---@class Tagged<B>: { tag: B }
---@type Tagged<string>
local tagged = ...
local tag = tagged.tag
--    ^ is string`);
});

test("a generic class may be kept in a table", () => {
  checkLua(`
local ns = {}
---@class Ref<T>
---@field current T
ns.Ref = {}
---@return T
function ns.Ref:get() return self.current end
---@type Ref<integer>
local ref = ...
local value = ref:get()
--    ^ is integer`);
});

test("a captured type is named inside the function", () => {
  checkLua(`
---@generic T
---@param name \`T\`
local function class(name)
  ---@type T
  local made = setmetatable({}, {})
--      ^ is T
  ---@return T
  local function new() return made end
  return made, new
end`);
});

test("a field stored in a captured class can be read back", () => {
  checkLua(`
---@class Frame
local Frame = {}
---@generic T
---@param name \`T\`
---@return T
local function create(name) error() end
local frame = create("Frame")
frame.depth = 1
print(frame.depth)
--          ^ is integer`);
});

test("a class without parameters that is given an argument keeps its methods", () => {
  checkLua(`
---@class Future
local Future = {}
---@param done fun(value: any)
function Future:next(done) end
---@return Future<string?>
local function fetch() error() end
fetch():next(function(value) print(value) end)
--                                 ^ is any`);
});

test("keyof works inside a conditional, a constraint and an index", () => {
  checkLua(`
---@class Trio
---@field one 1
---@field two 2
---@alias Keys<T> T extends any and keyof T or never
---@alias Only<K extends keyof Trio> K
---@alias TrioKey keyof Trio
---@alias Shared<T, K> K extends keyof T and K or never
---@param keys Keys<Trio>
---@param all Only<keyof Trio>
---@param value Trio[TrioKey]
---@param shared Shared<Trio, "one"|"six">
return function(keys, all, value, shared)
  local key = keys == "one" or keys
--                             ^ is "two"
  ---@type "one"
  local one = shared
  value = "a"
--^^^^^ cast-local-type
end`);
});

test("a map with another kind of key holds a generic value", () => {
  checkLua(`
---@class Slot<T>
---@field value T
---@param slots table<thread, Slot<unknown>?>
---@param owner thread
return function(slots, owner)
  local slot = slots[owner]
--      ^ is Slot<unknown>?
end`);
});

test("a constant table read with any string gives its values", () => {
  checkLua(`
local names = { a = "x", b = "y" }
---@type string
local key = ...
local name = names[key]
--    ^ is string`);
});

test("a mapped type's fields can be read", () => {
  checkLua(`
---@alias Some<T, K extends keyof T> { [P in K]: T[P]; }
---@type Some<{ name: string, age: number, mail: string }, "name"|"age">
local picked = ...
local age = picked.age
--    ^ is number
print(picked.mail)
--           ^^^^ undefined-field`);
});

test("a shape's key may be a union of literals", () => {
  checkLua(`
---@type { ["box"|"line"]: integer }
local counts = ...
local boxes = counts.box
--    ^ is integer`);
});

test("a mapped type removes nil from each field", () => {
  checkLua(`
---@alias Whole<T> { [K in keyof T]: T[K] -?; }
---@type Whole<{ size?: integer }>
local whole = ...
local size = whole.size
--    ^ is integer`);
});

test("a key from a constant table is found again", () => {
  checkLua(`
local Flags = { A = "<a>" }
---@class (constructor) Marked
local marked = { [Flags.A] = true }
local flag = marked[Flags.A]
--    ^ is boolean`);
});

test("a map's key may be a union", () => {
  checkLua(`
---@param map table<string|number, number>
---@param shape { [string|number]: boolean }
return function(map, shape)
  local a, b = map[1], shape["x"]
--      ^ is number
--         ^ is boolean
end`);
});

test("pairs over any gives any", () => {
  checkLua(`
---@type any
local anything = ...
for key in pairs(anything) do print(key) end
--                                  ^ is any`);
});

test("a mapped type over one literal has that field", () => {
  checkLua(`
---@alias Just<T, K extends keyof T> { [P in K]: T[P]; }
---@type Just<{ one: 1, two: 2 }, "one">
local just = ...
local one = just.one
--    ^ is 1`);
});

test("a class is indexed with a union of its keys", () => {
  checkLua(`
---@class Scopes
---@field user string
---@field site string
---@param scopes Scopes
---@param which "user"|"site"
return function(scopes, which)
  local value = scopes[which]
--      ^ is string
end`);
});

test("a function of another signature is refused, and one with a spare optional parameter is not", () => {
  checkLua(`
---@param test fun(size: number): boolean
local function holds(test) end
---@param items table
---@return boolean
local function isEmpty(items) return true end
---@param size number
---@param limit integer?
---@return boolean
local function fits(size, limit) return true end
holds(string.sub)
--    ^^^^^^^^^^ param-type-mismatch
holds(isEmpty)
--    ^^^^^^^ param-type-mismatch
holds(fits)`);
});

test("a function of another signature is refused in a field", () => {
  checkLua(`
---@class Parser
---@field measure fun(text: string): integer
---@param size number
---@return boolean
local function isPositive(size) return size > 0 end
---@type Parser
local parser = { measure = isPositive }
--               ^^^^^^^^^^^^^^^^^^^^ assign-type-mismatch`);
});

test("assert gives all of its arguments", () => {
  checkLua(`
local _, _, third = assert(1, 2, 3)
--          ^ is integer`);
});

test("every variadic argument is checked", () => {
  checkLua(`
---@param ... number
local function sum(...) end
sum(1, "2", "3")
--     ^^^ param-type-mismatch
--          ^^^ param-type-mismatch`);
});

test("a callback sees the local that its own call is stored in", () => {
  checkLua(`
---@param job fun()
---@return fun()
local function schedule(job) return job end
local cancel
cancel = schedule(function() cancel() end)
--                           ^ is (fun())?`);
});

test("a function in a class's constructor must give the field's result", () => {
  checkLua(`
---@class Check
---@field run fun(): boolean
local check = {
  run = function() return 1 end,
--                        ^ return-type-mismatch
}`);
});
