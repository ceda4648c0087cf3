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
