import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

test("arguments bind parameters through arrays, maps, tuples, shapes, unions and aliases", () => {
  checkTypes(`
---@alias Many<T> T|T[]
---@generic K, V
---@param map table<K, V>
---@return V[], K
local function values(map) end
---@generic T
---@param many Many<T>
---@return T
local function one(many) end
---@generic A, B
---@param pair [A, B]
---@return { first: B, second: A }
local function swap(pair) end
---@generic T
---@param value T?
---@param fallback T
---@return T
local function default(value, fallback) end
---@param name string?
return function(name)
  local list, key = values({ a = true })
  --    ^ boolean[]
  --          ^ string
  local a, b = one({ 1 }), one("x")
  --    ^ integer
  --       ^ string
  local swapped = swap({ 1, "x" })
  --    ^ { first: string, second: integer }
  local chosen = default(name, "none")
  --    ^ string
end`);
});

test("const, constraints, defaults and explicit arguments", () => {
  checkTypes(`
---@class Row
---@field id integer
---@field name string

---@generic const T
---@param value T
---@return T
local function exact(value) end
---@generic T, K extends keyof T
---@param row T
---@param key K
---@return T[K]
local function get(row, key) end
---@generic T = boolean
---@return T[]
local function make() end
---@class Cell<T = string>
---@field value T

---@param row Row
---@param cell Cell
return function(row, cell)
  local a, b, c, d, e = exact("x"), get(row, "name"), make(), make--[[@<Row>]](), cell.value
  --    ^ "x"
  --       ^ string
  --          ^ boolean[]
  --             ^ Row[]
  --                ^ string
end`);
});

test("packs pass through parameters, results and classes", () => {
  checkTypes(`
---@generic A..., R...
---@param func fun(...: A...): R...
---@return fun(...: A...): boolean, R...
local function wrap(func) end
---@param n integer
---@return string, number
local function work(n) end
local ok, text, ratio = wrap(work)(1)
--    ^ boolean
--        ^ string
--              ^ number
---@generic T...
---@param ... T...
---@return std.Select<T..., 2>
local function tail(...) end
local second, third = tail(1, "a", true)
--    ^ string
--            ^ boolean
---@class Signal<T...>
---@field connect fun(self: self, handler: fun(...: T...))
---@param signal Signal<string, integer>
return function(signal)
  signal:connect(function(name, count) end)
  --                      ^ string
  --                            ^ integer
end`);
});

test("a generic class infers its arguments from a constructor, and keeps them in its methods", () => {
  checkTypes(`
---@class Box<T>
---@field value T
---@overload fun(value: T): Box<T>
local Box = {}
---@param value T
---@return Box<T>
function Box.of(value) end
function Box:get() return self.value end
--                             ^ T
---@generic U
---@param change fun(value: T): U
---@return Box<U>
function Box:map(change) end
local a, b = Box.of("x"), Box(true)
--    ^ Box<string>
--       ^ Box<boolean>
local inner = a:get()
--    ^ string
local mapped = a:map(function(text) return { #text } end):map(tostring)
--    ^ Box<string>`);
});

test("an expected type flows into nested literals, returns and overriding methods", () => {
  checkTypes(`
---@class Options
---@field hooks? { on_key: fun(key: string, count?: integer) }[]
---@class Base
local Base = {}
---@param amount number
function Base:grow(amount) end
---@class Derived: Base
local Derived = {}
function Derived:grow(amount) end
--                    ^ number
---@return Options
local function options()
  return { hooks = { { on_key = function(key, count) end } } }
  --                                     ^ string
  --                                          ^ integer?
end
---@class Handlers
---@field [string] fun(code: integer)
local handlers = {}
function handlers.exit(code) end
--                     ^ integer
table.sort({ "b", "a" }, function(left, right) end)
--                                      ^ string`);
});

test("overloads are chosen by count, type and literal, and type their callbacks", () => {
  checkTypes(`
---@class Emitter
---@field on fun(self: Emitter, event: "data", handler: fun(chunk: string))
---@field on fun(self: Emitter, event: "exit", handler: fun(code: integer))
local Emitter = {}
---@overload fun(n: integer): "whole"
---@overload fun(list: string[]): "list"
---@overload fun(point: { x: number }): "point"
---@param n number
---@return "real"
function Emitter:kind(n) end
Emitter:on("exit", function(code) end)
--                          ^ integer
local a, b = Emitter:kind(1), Emitter:kind(1.5)
--       ^ "real"
local c, d = Emitter:kind({ "x" }), Emitter:kind({ x = 1 })
--    ^ "list"
--       ^ "point"
local date, text = os.date("*t"), os.date("%c")
--    ^ osdate
--          ^ string`);
});

test("a capture distributes over a union of names and gives up on an unknown one", () => {
  checkTypes(`
---@class ui.TabView
---@class ui.MenuView
---@generic T
---@param name ui.\`T\`View
---@return T
local function view(name) end
---@param name "Tab"|"Menu"
return function(name)
  local a, b = view(name), view("None")
  --    ^ ui.TabView|ui.MenuView
  --       ^ unknown
end`);
});

test("overloads share a union between them, and a method may restate its class's parameter", () => {
  checkTypes(`
---@class Cell<T>
local Cell = {}
---@generic T
---@return T
function Cell:get() end
---@overload fun(text: string): boolean
---@overload fun(count: integer): number
local function convert(...) end
---@param cell Cell<string|integer>
return function(cell)
  local converted = convert(cell:get())
  --    ^ boolean|number
end`);
});

test("an alias that computes a type is applied in a result", () => {
  checkTypes(`
---@generic F
---@param func F
---@return ReturnType<F>
local function call(func) end
local now = call(os.clock)
--    ^ number`);
});

test("a pack may have parameters after it, and a class may carry one to a result", () => {
  checkTypes(`
---@generic T, R
---@param start fun(...: T..., done: fun(...: R...)): any
---@return fun(...: T...): R...
local function awaited(start) end
---@param path string
---@param size integer
---@param done fun(problem: string?, data: boolean)
local function read(path, size, done) end
local waiting = awaited(read)
--    ^ fun(path: string, size: integer): (string?, boolean)
local pause = awaited(function(duration, done) end)
--    ^ fun(duration): unknown...
---@class Job<R>
local Job = {}
---@return R
function Job:result() end
---@generic R
---@param work fun(): R...
---@return Job<R>
local function spawn(work) end
local count, label = spawn(function() return 1, "a" end):result()
--    ^ integer
--           ^ string`);
});
