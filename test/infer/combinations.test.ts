/** Features of inference that meet in one piece of code. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a callback is checked in a generic call, a sort, a field and a result", () => {
  checkLua(`
---@param s string
local function need(s) end
---@generic T
---@param fn fun(v: T)
---@param v T
local function call(fn, v) end
call(need, 1)
--   ^^^^ param-type-mismatch
---@type (string|integer)[]
local xs = {}
---@param a string
---@param b string
local function lt(a, b) return a < b end
table.sort(xs, lt)
--             ^^ param-type-mismatch
---@class H
---@field cb fun(x: string|integer)
---@type H
local h = ...
h.cb = need
--^^ assign-type-mismatch
---@return fun(x: string|integer)
local function r() return need end
--                        ^^^^ return-type-mismatch`);
});

test("a call of an override is held to the parameters that it inherits", () => {
  checkLua(`
---@class Scene
local Scene = {}
---@param dt number
---@return boolean
function Scene:update(dt) return true end
---@class Sub: Scene
local Sub = {}
function Sub:update(dt) return dt > 0 end
Sub:update("x")
--         ^^^ param-type-mismatch`);
});

test("a module's function that its file only hands over has the parameters of that use", () => {
  checkLua(`
---@class Click
---@field x integer
---@param handler fun(click: Click)
local function onClick(handler) end
local M = {}
function M.clicked(click) return click.x end
--                               ^ is Click
onClick(M.clicked)`);
});

test("an iterator over a table of unknown contents shows no type parameter", () => {
  checkLua(`
---@generic K, V
---@param t table<K, V>
---@return fun(): K, V
local function each(t) error() end
---@param t table
---@param u any
return function(t, u, w)
  for k, v in each(t) do print(k, v) end
--                             ^ is unknown
--                                ^ is unknown
  for k, v in each(w) do print(k, v) end
--                             ^ is unknown
  for k, v in each({}) do print(k, v) end
--                              ^ is unknown
end`);
});

test("a generic class without arguments shows no type parameter", () => {
  checkLua(`
---@class Map<K, V>
local Map = {}
---@generic U
---@param f fun(k: K, v: V): U
---@return Map<K, U>
function Map:map(f) error() end
---@class Names: Map
---@type Names
local n = ...
local m = n:map(function(k, v) return 1 end)
--    ^ is Map<unknown, integer>
--                       ^ is unknown
local z = Map:map(function(k, v) return 1 end)
--    ^ is Map<unknown, integer>
--                         ^ is unknown`);
});

test("checks are followed through locals, results and a helper that never returns", () => {
  checkLua(`
---@param x string?
---@param y string?
local function f(x, y)
  local both = x ~= nil and y ~= nil
  if both then print(x:upper(), y:upper()) end
  if x and not y then return end
  if x then print(y:upper()) end
end
local function is_str(v) return type(v) == "string" end
local function must(v, msg) if v == nil then error(msg) end return v end
local function fail(msg) error(msg) end
local function need(v) if not v then fail("x") end end
---@param a string?
---@param b string?
---@param c string?
---@param d string?
return function(a, b, c, d, loud)
  local z = must(a, "m")
  print(z:upper())
  print(a:upper())
  need(b)
  print(b:upper())
  assert(is_str(c))
  print(c:upper())
  if loud and not d then fail("no") end
  if loud then print(d:upper()) end
end`);
});

test("self in a function without a receiver is the table that it is taken from", () => {
  checkLua(`
---@class P
---@field id integer
local P = {}
---@param a self
---@param b self
function P.compare(a, b) end
P.compare(P, 1)
--           ^ param-type-mismatch`);
});

test("an enum is closed as a member and with keys", () => {
  checkLua(`
local M = {}
---@enum K
M.K = { A = 1 }
print(M.K.B)
--        ^ undefined-field
---@enum (key) KK
KK = { a = 1 }
print(KK.zed)
--       ^^^ undefined-field`);
});

test("a generic function is applied, passed through and wrapped", () => {
  checkLua(`
---@generic T
---@type fun(x: T): T
local id = function(x) return x end
---@generic A, B
---@type fun(f: fun(a: A): B, a: A): B
local ap = ...
local s = ap(id, "x")
--    ^ is string
---@generic F: function
---@param f F
---@return F
local function memo(f) return f end
local t = memo(id)(1)
--    ^ is integer
---@generic T
---@param f fun(x: T): T
---@return fun(x: T): T
local function twice(f) return f end
local u = twice(id)(true)
--    ^ is boolean`);
});

test("a callback is ready for every overload that a wide argument may mean", () => {
  checkLua(`
---@overload fun(e: "a", cb: fun(x: integer))
---@overload fun(e: "b", cb: fun(x: string))
local function on(e, cb) end
---@type string
local ev = ...
on(ev, function(x) print(x) end)
--                       ^ is integer|string
on("c", function() end)
-- ^^^ param-type-mismatch`);
});

test("a subclass is kept with its nil", () => {
  checkLua(`
---@class Animal
---@field name string
---@class Dog: Animal
---@field breed string
---@return Dog?
local function find() end
---@param a Animal?
---@param b Animal
---@param d Dog
return function(a, b, d)
  a = find()
  if a then print(a.breed) end
  b = find() or d
  print(b.breed)
end`);
});

test("a flag and a stored test each prove a value", () => {
  checkLua(`
---@param n integer?
---@param done boolean
return function(n, done, t)
  local has = false
  if n then has = true end
  if has then print(n + 1) end
  local ok = n ~= nil
  if not ok then return end
  print(n + 1)
end`);
});

test("a tie outlasts a call and a loop, whichever way round the comparison is", () => {
  checkLua(`
---@class Q
---@field a? string
---@field ready boolean
local Q = {}
function Q:f()
  if self.ready then self.a = "x" end
  self:g()
  if self.ready then print(self.a:upper()) end
end
function Q:g() end
---@param x string?
---@param n integer
function Q.h(x, n)
  if n > 0 then assert(x) end
  for i = 1, 3 do if 0 < n then print(x:upper()) end end
end`);
});
