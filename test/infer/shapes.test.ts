/** Declared shapes, assignments and loops. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("only the last expression of a list gives further values", () => {
  checkLua(`
---@return_overload integer, nil
---@return_overload nil, string
local function claim() return 1, nil end
local slot, margin = claim(), 2
if not slot then print(margin) end
--                     ^ is integer`);
});

test("a declared place holds the subclass that it is given, until the next assignment", () => {
  checkLua(`
---@class Letter
---@field text string
---@class Sealed: Letter
---@field seal string
---@param letter Letter?
---@param sealed Sealed
---@param plain Letter
---@param tray { top: Letter }
return function(letter, sealed, plain, tray)
  letter = sealed
--^ is Sealed
  tray.top = sealed
  print(letter.seal, tray.top.seal)
  letter = plain
  print(letter.seal)
--             ^^^^ undefined-field
end`);
});

test("an exact class takes methods, and no other new field", () => {
  checkLua(`
---@class (exact) Size
---@field width number
---@field height? number
local Size = { unit = "px" }
Size.__index = Size
Size.area = function() end
Size.depth = 3
--   ^^^^^ inject-field
function Size.new() return setmetatable({ width = 1, colour = "red" }, Size) end
--                                                   ^^^^^^ inject-field
---@param size Size
local function draw(size) end
draw({ width = 1, unit = "em", weight = 2 })
--                             ^^^^^^ inject-field
---@type Size[]
local sizes = { { width = 1, heigth = 2 } }
--                           ^^^^^^ inject-field: Did you mean \`height\``);
});

test("keyof refuses other names, also through an alias", () => {
  checkLua(`
---@alias Column keyof { id: integer, name: string }
---@param column Column
---@param also? keyof { id: integer }
local function sort(column, also) end
sort("id", "id")
sort("age")
--   ^^^^^ param-type-mismatch
sort("id", "name")
--         ^^^^^^ param-type-mismatch`);
});

test("pairs over a class gives the types of its fields, and not its methods", () => {
  checkLua(`
---@class Stats
---@field hits integer
---@field label? string
local Stats = {}
function Stats:reset() end
---@param stats Stats
return function(stats)
  for key, value in pairs(stats) do print(key, value) end
--                                        ^ is string
--                                             ^ is integer|string
end`);
});

test("one type above a loop is the element's, unless it can only be the key's", () => {
  checkLua(`
---@type table<string, integer>
local ages = {}
---@type "a"|"b"
for name, age in pairs(ages) do print(name, age) end
--                                    ^ is "a"|"b"
--                                          ^ is integer
---@type boolean
for key, flag in pairs(...) do print(key, flag) end
--                                   ^ is unknown
--                                        ^ is boolean
for index, word in ipairs(...) do ---@type string
  print(index, word)
--      ^ is integer
--             ^ is string
end
---@type string, number
for key, size in pairs(...) do print(key, size) end
--                                   ^ is string
--                                        ^ is number`);
});

test("a table that overrides a field of its fallback has chosen among the field's types", () => {
  checkLua(`
---@class Raw
---@field depth? integer
---@field name string|fun(): string
---@class Settled
---@field depth integer
---@field name string
---@param raw Raw
---@return Settled
return function(raw)
  local settled = setmetatable({}, { __index = raw })
  settled.depth = raw.depth or 1
  settled.name = "a"
  return settled
end`);
});

test("equal values are of one kind, and share their literals", () => {
  checkLua(`
---@param id string|integer|nil
---@param name string
---@param mode "r"|"w"|"a"
---@param allowed "r"|"a"|"x"
return function(id, name, mode, allowed)
  if id == name then print(id) end
--                         ^ is string
  if id ~= name then print(id) end
--                         ^ is (string|integer)?
  if mode == allowed then print(mode) end
--                              ^ is "r"|"a"
end`);
});

test("a name that stands for a standard function is that function", () => {
  checkLua(
    `
local ok = try(print)
--    ^ is boolean
local held = try
--    ^ is fun(f: any, ...: any): (boolean, any...)`,
    { "runtime.special": { try: "pcall" } },
  );
});

test("past the writers that are read, a member may be anything, whatever the files are called", () => {
  const writers = Array.from({ length: 20 }, (_, index) => `--- file: m${index}.lua\nBoard.mark = 1\n`).join("");
  for (const name of ["a", "z"]) {
    checkLua(`--- file: board.lua\nBoard = {}\n${writers}--- file: ${name}.lua\nBoard.mark = "x"
--- file: use.lua
---@param text string
local function say(text) end
say(Board.mark)`);
  }
});
