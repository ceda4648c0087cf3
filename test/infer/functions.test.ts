/** Generic functions as values, function types, and overloads. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a function type takes the generic lines above its type, field, alias or table entry", () => {
  checkLua(`
---@generic T
---@alias Lift fun(value: T): T[]
---@class Kit
---@generic T: string
---@field keep fun(value: T): T
---@generic T
---@field pair fun(value: T): [T, T]
---@param kit Kit
---@param lift Lift
return function(kit, lift)
  local tools = {
    ---@generic K
    ---@type fun(key: K): table<K, true>
    mark = function(key) return { [key] = true } end,
--                                 ^ is K
  }
  local list, both, marks = lift(1), kit.pair(true), tools.mark("a")
--      ^ is integer[]
--            ^ is [boolean, boolean]
--                  ^ is table<string, true>
end`);
});

test("a returned function stays generic in what only it takes, however deep", () => {
  checkLua(`
---@generic A, B, C
---@param a A
---@return fun(b: B): fun(c: C): [A, B, C]
local function curried(a) error() end
---@generic T
---@return fun(value: T): T
local function identity() error() end
local second = curried(1)
local all, same = second("b")(true), identity()("x")
--    ^ is [integer, string, boolean]
--         ^ is string`);
});

test("a generic function stays generic through a wrapper and a composition", () => {
  checkLua(`
---@generic A, R
---@param job fun(...: A...): R...
---@return fun(...: A...): R...
local function wrap(job) return job end
---@generic A, B, C
---@param first fun(a: A): B
---@param second fun(b: B): C
---@return fun(a: A): C
local function compose(first, second) error() end
---@generic T
---@param item T
---@return T[]
local function listed(item) return { item } end
local wrapped = wrap(wrap(listed))
--    ^ is fun<T>(item: T): T[]
local words, nested = wrapped("a"), compose(listed, listed)(1)
--    ^ is string[]
--           ^ is integer[][]`);
});

test("a generic callback is read after the values that it is given", () => {
  checkLua(`
---@generic T, U
---@param change fun(item: T): U
---@param list T[]
---@return U[]
local function map(change, list) return {} end
---@generic T
---@param item T
---@return { value: T }
local function boxed(item) return { value = item } end
local boxes = map(boxed, { "a" })
--    ^ is { value: string }[]`);
});

test("a partial application keeps the names of the parameters that are left", () => {
  checkLua(`
---@generic A, P, R
---@param job fun(first: A, ...: P...): R
---@param first A
---@return fun(...: P...): R
local function bind(job, first) error() end
---@param host string
---@param port integer
---@param secure? boolean
---@return string
local function dial(host, port, secure) return host end
local bound = bind(dial, "a")
--    ^ is fun(port: integer, secure: boolean?): string`);
});

test("the bounds of a method's type parameter see the class's arguments", () => {
  checkLua(`
---@class Record<T>
local Record = {}
---@generic K: keyof T
---@param key K
---@return T[K]
function Record:get(key) error() end
---@generic A, B = A[]
---@param value A
---@return B
local function spread(value) error() end
---@param record Record<{ age: integer }>
return function(record)
  local age, list = record:get("age"), spread("a")
--      ^ is integer
--           ^ is string[]
  record:get("size")
--           ^^^^^^ generic-constraint-mismatch
end`);
});

test("a mapped type over a pack gives a pack", () => {
  checkLua(`
---@class Cell<T>
---@alias Cells<T> { [K in keyof T]: Cell<T[K]> }
---@generic T
---@param ... T...
---@return Cells<T>...
local function cells(...) error() end
---@generic T
---@param ... T...
---@return { [K in keyof T]: T[K][] }
local function lists(...) error() end
local first, second = cells(1, "a")
--    ^ is Cell<integer>
--           ^ is Cell<string>
local row = lists(1, "a")[2]
--    ^ is string[]`);
});

test("a type parameter is not shown outside its function or class", () => {
  checkLua(`
---@class Stack<T>
---@field top T
local Stack = {}
---@return Stack<T>
function Stack.new() error() end
---@return T
function Stack:peek()
  local top = self.top
--      ^ is T
  return top
end
local M = {}
---@generic K: string
---@param key K
function M.remember(key) M.last = key end
local made, top, peeked, last = Stack.new(), Stack.top, Stack:peek(), M.last
--    ^ is Stack<unknown>
--          ^ is unknown
--               ^ is unknown
--                       ^ is string`);
});

test("a function must take all that it is given and give only what is wanted", () => {
  checkLua(`
---@class Animal
---@class Dog: Animal
---@field breed string
---@param dog Dog
local function walk(dog) end
---@param animal Animal
local function feed(animal) end
---@param text string
---@param width integer
local function pad(text, width) end
---@return string?
local function read() end
---@type fun(animal: Animal)
local a = walk
--    ^ assign-type-mismatch: Its parameter \`dog\` does not take \`Animal\`
---@type fun(dog: Dog, extra: integer)
local b = feed
---@type fun(text: string?, width: integer)
local c = pad
--    ^ assign-type-mismatch: does not take \`nil\`
---@type fun(text: string)
local d = pad
--    ^ assign-type-mismatch: \`width\` will be given nothing
---@type fun(): string
local e = read
--    ^ assign-type-mismatch
---@param visit fun(animal: Animal)
local function each(visit) end
each(walk)
--   ^^^^ param-type-mismatch
---@param dog Dog
each(function(dog) end)
---@param name string
each(function(name) end)
--   ^^^^^^^^^^^^^^ param-type-mismatch`);
});

test("a callback is held to the type argument, and not to its constraint", () => {
  checkLua(`
---@class Event
---@class Click: Event
---@field x integer
---@generic E: Event
---@param events E[]
---@param handler fun(event: E)
local function replay(events, handler) end
---@param click Click
local function clicked(click) end
---@param clicks Click[]
---@param events Event[]
return function(clicks, events)
  replay(clicks, clicked)
  replay({}, clicked)
  replay(events, clicked)
--               ^^^^^^^ param-type-mismatch
end`);
});

test("a definition has the parameters of what it replaces", () => {
  checkLua(`
--- file: lib/host.lua
---@meta
host = {}
---@param seconds number
function host.tick(seconds) end
---@param key string
function OnKey(key) end
--- file: main.lua
function host.tick(dt) print(dt) end
--                           ^ is number
function OnKey(name) print(name) end
--                         ^ is string
---@class Stage
local Stage = {}
---@param width integer
function Stage:resize(width) end
---@type Stage
local title = { resize = function(self, size) print(size) end }
--                                                  ^ is integer
local Menu = setmetatable({}, { __index = Stage })
function Menu:resize(columns) print(columns) end
--                                  ^ is integer`);
});

test("a local function that is only handed over has the parameters of its uses", () => {
  checkLua(`
---@param handler fun(code: integer)
local function onExit(handler) end
local function exited(code) print(code) end
--                                ^ is integer
local function shared(value) print(value) end
--                                 ^ is unknown
local stored = function(line) print(line) end
--                                  ^ is string
onExit(exited)
onExit(shared)
shared("text")
---@type { read: fun(line: string) }
local reader = { read = stored }`);
});

test("the most specific overload wins, and an unknown argument leaves the choice open", () => {
  checkLua(`
---@class Options
---@field verb? string
---@overload fun(data: table): "data"
---@overload fun(options: Options): "options"
---@overload fun(value: number|string): "either"
---@overload fun(value: string): "text"
local function send(value) end
local a, b, c = send({ verb = "a" }), send({ name = "a" }), send("a")
--    ^ is "options"
--       ^ is "data"
--          ^ is "text"
local open = send((...))
--    ^ is "data"|"options"|"either"|"text"
send(true)
--   ^^^^ param-type-mismatch
send()
--< missing-parameter`);
});

test("a wide argument gives the results of all the literal overloads", () => {
  checkLua(`
---@overload fun(kind: "int"): integer
---@overload fun(kind: "text"): string
---@overload fun(kind: "flag"): boolean
local function read(kind) end
---@param any string
---@param some "int"|"flag"
return function(any, some)
  local wide, part = read(any), read(some)
--      ^ is integer|string|boolean
--            ^ is integer|boolean
end`);
});

test("overloads that leave a parameter out do not hide the function's own signature", () => {
  checkLua(`
---@overload fun(name: string): string
local function greet(name, greeting) return greeting end
greet("a", "b")`);
});

test("self as a parameter's type is the receiver's class, or one above it", () => {
  checkLua(`
---@class Coin
local Coin = {}
---@param others self[]
---@param other? self
function Coin:among(others, other) end
---@class Token: Coin
---@field value integer
---@param token Token
---@param coin Coin
return function(token, coin)
  token:among({ token }, coin)
  token:among({}, "a")
--                ^^^ param-type-mismatch
end`);
});
