/** Faults in generics and overloads that users of other Lua tools have reported, each retold. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("the results of one call bind the type parameters of another", () => {
  checkLua(`
---@return boolean, string
local function probe() return true, "" end
---@generic A, B
---@param first A
---@param second B
---@return B
local function latter(first, second) return second end
local text = latter(probe())
--    ^ is string`);
});

test("a callback's result binds a type parameter, through a named function too", () => {
  checkLua(`
---@generic A, B
---@param list A[]
---@param change fun(item: A, index: integer): B
---@return B[]
local function map(list, change) return {} end
---@param size number
---@return string
local function label(size) return "" end
local labels = map({ 1.5 }, function(size) return label(size) end)
--    ^ is string[]
--                                                      ^ is number
local direct = map({ 1.5 }, label)
--    ^ is string[]`);
});

test("a type parameter is the key of a result's shape", () => {
  checkLua(`
---@generic V: string
---@param list V[]
---@return { [V]: true }
local function toSet(list)
  local set = {}
  for _, item in pairs(list) do set[item] = true end
  return set
end
---@type string[]
local names = {}
local set = toSet(names)
--    ^ is { [string]: true }`);
});

test("a class with a pack of results gives them by position", () => {
  checkLua(`
---@class Worker<R...>: { [integer]: R... }
---@generic R..., P...
---@param job fun(...: P...): R...
---@return fun(...: P...): Worker<R...>
local function spawner(job) error() end
---@param a number
---@return number
local function twice(a) return a * 2 end
local result = spawner(twice)(1)[1]
--    ^ is number`);
});

test("every value of a variadic result has the type parameter", () => {
  checkLua(`
---@generic T
---@param value T
---@return T ...
local function echo(value) return value, value end
local one, two = echo("")
--         ^ is string`);
});

test("a generic body names its own parameter, and the result is grouped by it", () => {
  checkLua(`
---@class Row
---@field tag string
---@generic V
---@param rows V[]
---@return table<string, V[]>
local function group(rows)
  ---@type table<string, V[]>
  local groups = {}
  for _, row in ipairs(rows) do table.insert(groups.all, row) end
--                                                       ^ is V
  return groups
end
---@type Row[]
local rows = {}
local grouped = group(rows)
--    ^ is table<string, Row[]>`);
});

test("a returned constructor is checked against the declared result", () => {
  checkLua(`
---@class Gauge
---@field level number
---@return Gauge
local function make() return { level = "high" } end
--                             ^^^^^^^^^^^^^^ assign-type-mismatch`);
});

test("a callable generic class that extends an index signature", () => {
  checkLua(`
---@class Seq<T>: { [integer]: T }
---@overload fun(items: T[]): Seq<T>
local Seq = {}
---@param index integer
---@return T
function Seq:at(index) return self[index] end
---@param keep fun(item: T): boolean
---@return Seq<T>
function Seq:where(keep) return self end
local words = Seq({ "a" })
local first, same = words[1], words:where(function(word) return word == "" end):at(1)
--    ^ is string
--           ^ is string`);
});

test("an omitted argument leaves its type parameter the constraint", () => {
  checkLua(`
---@class Widget
---@generic T: Widget
---@param name string
---@param base? T
---@return T
local function define(name, base) error() end
local made = define("a")
--    ^ is Widget`);
});

test("an alias of a union binds its own parameter", () => {
  checkLua(`
---@alias Wrapped<T> T | { inner: T }
---@class Seed
---@generic T
---@param value Wrapped<T>
---@return T[]
local function listed(value) return {} end
---@type Wrapped<Seed>
local seed = ...
local seeds = listed(seed)
--    ^ is Seed[]`);
});

test("a literal argument chooses the callback's type among repeated definitions", () => {
  checkLua(`
--- file: api.lua
---@meta
---@class Opened
---@field path string
---@class Closed
---@field code integer
---@param name "open"
---@param handler fun(event: Opened)
function On(name, handler) end
---@param name "close"
---@param handler fun(event: Closed)
function On(name, handler) end
--- file: main.lua
On("open", function(event) print(event.path, event.code) end)
--                                                 ^^^^ undefined-field`);
});

test("an argument's type chooses between the main signature and an overload", () => {
  checkLua(`
---@param value string
---@return integer
---@overload fun(value: integer): string
local function convert(value) return 0 end
local text, number = convert(0), convert("")
--    ^ is string
--          ^ is integer`);
});

test("the body has the parameters of all its overloads", () => {
  checkLua(`
---@overload fun(id: string): string
---@overload fun(id: number): table
local function find(id) return id end
--                             ^ is string|number`);
});

test("an unknown argument does not stop a literal from choosing", () => {
  checkLua(`
---@class Handle
---@overload fun(raw: Handle, kind: "text"): string
---@overload fun(raw: Handle, kind: "size"): integer
local function read(raw, kind) end
local size = read(..., "size")
--    ^ is integer`);
});

test("a return may fit an overload's results", () => {
  checkLua(`
---@param quiet boolean
---@return number
---@overload fun(): boolean, boolean
local function run(quiet)
  if quiet then return 1 end
  return false, false
end`);
});

test("an overload without the optional parameter beats the main signature", () => {
  checkLua(`
---@param text string
---@param all? boolean
---@return string[]
---@overload fun(text: string): string
local function search(text, all) return all and { text } or text end
local one, many = search("a"), search("a", true)
--    ^ is string
--         ^ is string[]`);
});

test("a literal ties the types of the other arguments", () => {
  checkLua(`
---@overload fun(mode: "count", value: integer)
---@param mode "name"
---@param value string
---@param extra string
local function set(mode, value, extra) end
set("count", 1)
set("name", "a", "b")
set("count", "a")
--           ^^^ param-type-mismatch`);
});

test("a method that code defines twice takes either's arguments", () => {
  checkLua(`
---@class Dial
local Dial = {}
---@param to string
---@return string
function Dial:turn(to) return to end
---@param to number
---@return number
---@diagnostic disable-next-line: duplicate-set-field
function Dial:turn(to) return to end
Dial:turn("a")
Dial:turn(3)`);
});

test("a field line and a body agree on a generic result", () => {
  checkLua(`
---@class Crate<T>
---@field content T
---@class Depot
---@field ship fun(self: Depot, crate: Crate<string>)
---@field fetch fun(self: Depot): Crate<string>
local Depot = {}
function Depot:ship(crate) end
function Depot:fetch() return {} --[[@as Crate<string>]] end
function Depot:cycle() self:ship(self:fetch()) end`);
});

test("pcall passes several arguments on", () => {
  checkLua(`
local ok, line = pcall(string.rep, "-", 10)
if ok then print(line) end
--               ^ is string`);
});

test("the older vararg tag may be generic", () => {
  checkLua(`
---@generic T
---@vararg T
---@return T
local function head(...) return (...) end
local first = head(true, false)
--    ^ is boolean`);
});

test("a callback after an empty pack is still the callback", () => {
  checkLua(`
---@alias Done<U> fun(problem?: string, value?: U)
---@generic T, U
---@param start fun(...: T..., done: Done<U>)
local function await(start) end
await(function(done) print(done) end)
--                         ^ is Done<unknown>
await(function(path, done) print(done) end)
--                               ^ is Done<unknown>`);
});

test("an iterator's state binds its key and value", () => {
  checkLua(`
---@generic T: table, K, V
---@param map T
---@return fun(map: table<K, V>, key?: K): K, V
---@return T
local function sorted(map) error() end
---@type table<string, integer>
local ages = {}
for name, age in sorted(ages) do print(name, age) end
--                                     ^ is string
--                                           ^ is integer`);
});

test("optional results are passed on", () => {
  checkLua(`
---@return table?, integer?
local function inner() end
---@return table?, integer?
local function outer() return inner() end`);
});

test("a pack fills an index signature", () => {
  checkLua(`
---@generic T
---@param ... T...
---@return { n: integer, [integer]: T... }
local function packed(...) return { n = select("#", ...), ... } end
local item = packed("a", "b")[1]
--    ^ is string`);
});

test("a value or a list of them is told apart by its kind", () => {
  checkLua(`
---@alias OneOrMany<T> T|T[]
---@generic T
---@param value OneOrMany<T>?
---@return T[]
local function listed(value)
  if type(value) == "table" then return value end
  return { value }
end`);
});

test("a callback's several returns all bind the pack", () => {
  checkLua(`
---@generic R
---@param job fun(): R...
---@return R...
local function run(job) return job() end
---@param found {}?
---@return {}?
---@return string? problem
local function get(found)
  return run(function()
    if not found then return nil, "none" end
    return found
  end)
end`);
});

test("a tuple as a type argument spreads into parameters", () => {
  checkLua(`
---@alias Test<A: any[]> fun(...: A): boolean
---@type Test<[string, integer]>
local accepts = ...
accepts("a", 1)`);
});

test("a variable that lacks a required field is refused like a constructor", () => {
  checkLua(`
---@class (exact) Port
---@field number integer
---@param port Port
local function open(port) end
local other = { name = "a" }
open(other)
--   ^^^^^ param-type-mismatch`);
});

test("a copy of a field is still present after a comparison with it", () => {
  checkLua(`
---@param count integer
---@return boolean
local function fits(count) return true end
---@class Queue
---@field size? integer
local Queue = {}
function Queue:check()
  local size = self.size
  if not size then return end
  if size ~= self.size or not fits(size) then return end
end`);
});
