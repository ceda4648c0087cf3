import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("the arguments that pcall passes on are checked, but for a nil or a call that is meant to fail", () => {
  checkDiagnostics(`
---@param name string
local function greet(name) print(name) end
---@param maybe string?
return function(maybe)
  pcall(greet, 1)
  --           ^ param-type-mismatch: of \`greet\`
  xpcall(greet, print, true)
  --                   ^^^^ param-type-mismatch
  pcall(greet, maybe)
  assert(not pcall(greet, 1))
end`);
});

test("a pack carries a function's parameters, optional ones included", () => {
  checkDiagnostics(`
---@generic A
---@param f fun(...: A...)
---@return fun(...: A...)
local function wrap(f) return f end
---@generic A
---@param f fun(...: A...)
---@param ... A...
local function spawn(f, ...) f(...) end
---@param name string
---@param times? integer
local function greet(name, times) print(name, times) end
wrap(greet)("a")
wrap(greet)("a", nil)
spawn(greet, "a")
spawn(greet, 1)
--           ^ param-type-mismatch`);
});

test("a plain value does not stand for a type parameter, unless the function asked for the type", () => {
  checkDiagnostics(`
---@generic T
---@param value T
---@return T
local function reset(value) print(value) return 0 end
--                                              ^ return-type-mismatch
---@generic T
---@param value T
---@return T
local function blank(value) if type(value) == "string" then return "" end return value end
return reset, blank`);
});

test("a tuple, a list and a map have no place for other keys", () => {
  checkDiagnostics(`
---@type [integer, integer]
local point = { 1, 2, 3 }
--                    ^ assign-type-mismatch: no place for this element
---@type string[]
local record = { name = "a" }
--               ^^^^ assign-type-mismatch
---@type string[]
local counted = { "a", n = 1 }
---@type table<"left"|"right", integer>
local margins = { left = 1, top = 2 }
--                          ^^^ assign-type-mismatch
margins.rigth = 1
--      ^^^^^ assign-type-mismatch: Did you mean
margins.right = 1
return point, record, counted`);
});

test("the table of a class must agree with its fields, placeholders aside", () => {
  checkDiagnostics(`
---@class Lamp
---@field watts integer
---@field owner string
---@field label fun(): string
local Lamp = {
  watts = "60",
--^^^^^^^^^^^^ assign-type-mismatch
  owner = false,
  label = function() return 1 end,
  --                        ^ return-type-mismatch
}
---@return self[]
function Lamp:alone() return { self } end
return Lamp`);
});

test("a partial class requires only its own fields", () => {
  checkDiagnostics(`
---@class Options
---@field width integer
---@class (partial) Overrides: Options
---@field reason string
---@type Overrides[]
local list = { { reason = "a" }, { width = 1 } }
--                               ^^^^^^^^^^^^^ missing-fields: the field \`reason\`
return list`);
});

test("a chain over every type of a union needs no further return", () => {
  checkDiagnostics(`
---@param value string|integer
---@return integer
local function size(value)
  if type(value) == "string" then return #value elseif type(value) == "number" then return value end
end
---@param value string|integer|boolean
---@return integer
local function partial(value)
  if type(value) == "string" then return #value elseif type(value) == "number" then return value end
end
--< missing-return
return size, partial`);
});

test("a declared union fits where the constant that it was given does, and a boolean has no fields", () => {
  checkDiagnostics(`
---@type string|string[]
local paths = "a"
---@param path string
---@param isOpen boolean
local function open(path, isOpen) print(path, isOpen.value) end
--                                                   ^^^^^ undefined-field
open(paths, true)`);
});

test("a loop up to math.huge has no end but its `break`", () => {
  checkDiagnostics(`
---@return integer
local function first(test) for index = 1, math.huge do if test(index) then return index end end end
---@return integer
local function none(test) for index = 1, math.huge do if test(index) then break end end end
--                                                                                      ^^^ missing-return
return first, none`);
});

test("`rawget` vouches for the field that it finds, and for no other", () => {
  checkDiagnostics(`
---@param user { name: string?, mail: string? }
return function(user)
  if rawget(user, "name") then print(user.name:upper(), user.mail:upper()) end
  --                                                         ^^^^ need-check-nil
end`);
});
