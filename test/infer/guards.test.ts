/** Functions that test their arguments, with no annotation to say so. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a predicate narrows its argument both ways, from any file", () => {
  checkLua(`
--- file: is.lua
local is = {}
function is.text(value) return type(value) == "string" end
function is.scalar(value)
  local kind = type(value)
  if kind == "number" then return true end
  return is.text(value)
end
return is
--- file: main.lua
local is = require("is")
---@param value string|integer|string[]|nil
return function(value, other)
  if is.text(value) then print(value) end
--                             ^ is string
  if not is.scalar(value) then print(value) end
--                                   ^ is string[]?
  if is.text(other) then print(other) end
--                             ^ is string
end`);
});

test("a predicate that asks more proves nothing when it fails", () => {
  checkLua(`
local function isLong(text) return type(text) == "string" and #text > 9 end
---@param text string|integer
return function(text)
  if isLong(text) then print(text) end
--                           ^ is string
  if not isLong(text) then print(text) end
--                               ^ is string|integer
end`);
});

test("a predicate that tests nothing, or the other way, leaves the nil", () => {
  checkLua(`
local function logged(value) print("seen") return true end
local function isNothing(value) return value == nil or value == "" end
local function second(_, value) return value ~= nil end
---@param a string?
---@param b string?
---@param c string?
return function(a, b, c)
  if logged(a) then print(a:upper()) end
--                        ^ need-check-nil
  if isNothing(b) then print(b:upper()) end
--                           ^ need-check-nil
  if second(c, 1) then print(c:upper()) end
--                           ^ need-check-nil
end`);
});

test("a predicate that cannot be followed may have tested for nil", () => {
  checkLua(`
local known = {}
local function isKnown(name) return known[name] ~= nil end
local function exists(path) local file = io.open(path) return file ~= nil end
---@param a string?
---@param b string?
---@param c string?
return function(a, b, c, check)
  if isKnown(a) then print(a:upper()) end
  if exists(b) then print(b:upper()) end
  if check(c) then print(c:upper()) end
end`);
});

test("a predicate tells the members of a union by a tag, and speaks of a field", () => {
  checkLua(`
---@class Leaf
---@field kind "leaf"
---@class Branch
---@field kind "branch"

local function isLeaf(node) return node.kind == "leaf" end
---@class Job
---@field pid? integer
local Job = {}
function Job:isRunning() return self.pid ~= nil end
---@param node Leaf|Branch
---@param job Job
return function(node, job)
  if not isLeaf(node) then print(node) end
--                               ^ is Branch
  if job:isRunning() then print(job.pid) end
--                                  ^ is integer
end`);
});

test("predicates that call each other end", () => {
  checkLua(`
local isOdd
local function isEven(n) return n == 0 or isOdd(n) end
function isOdd(n) return n ~= nil and isEven(n) end
---@param n integer?
return function(n) if isEven(n) then print(n) end end
--                                         ^ is integer`);
});

test("a helper that raises proves its condition, from any file and through another", () => {
  checkLua(`
--- file: check.lua
local check = {}
function check.that(holds, why) if not holds then error(why, 2) end end
function check.text(value) check.that(type(value) == "string", "no text") end
function check.named(user) assert(user.name, "no name") end
function check.noted(value) if not value then print("none") end end
return check
--- file: main.lua
local check = require("check")
---@param a string?
---@param b string|integer
---@param c string|integer|nil
---@param d string?
---@param user { name?: string, mail?: string }
return function(a, b, c, d, user)
  check.that(a, "no a")
  check.text(b)
  check.that(c ~= nil and type(c) == "number" and user.mail)
  check.named(user)
  check.noted(d)
  print(a, b, c, d)
--      ^ is string
--         ^ is string
--            ^ is integer
--               ^ is string?
  print(user.name, user.mail)
--           ^ is string
--                      ^ is string
end`);
});

test("a check holds only after it, in its block, and until an assignment", () => {
  checkLua(`
local function insist(holds) if not holds then error("no") end end
---@param a string?
---@param b string?
---@param other string?
return function(a, b, other)
  print(a)
--      ^ is string?
  if other then insist(a) end
  print(a)
--      ^ is string?
  insist(b)
  print(b)
--      ^ is string
  b = other
  print(b)
--      ^ is string?
end`);
});

test("a test of a field still holds once a tag has told what its owner is", () => {
  checkLua(`
---@class ByName
---@field by "name"
---@field key string?
---@class ById
---@field by "id"
---@field key integer?

---@param query ByName|ById
return function(query)
  if not query.key then return end
  if query.by == "name" then return query.key end
--                                        ^ is string
  return query.key
--             ^ is integer
end`);
});
