/** The rules about assignments, table constructors and results. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("a declared place takes only its type, and an undeclared local takes anything", () => {
  checkDiagnostics(`
---@type integer
local count = "none"
--    ^^^^^ assign-type-mismatch: \`count\` expects \`integer\`, but gets \`string\`
---@type string
local later = nil
  later = 1
--^^^^^ cast-local-type
local free = 1
free = "one"
---@param point { x: number }
---@param ages table<string, integer>
---@param age integer?
return function(point, ages, age)
  point.x = "left"
--      ^ assign-type-mismatch
  point.x = nil
  ages["oak"] = age
end`);
});

test("a type tag may refine a field or a parent class, and a nil may be tested at once", () => {
  checkDiagnostics(`
---@class Shape
---@class Disc: Shape
---@field radius number

---@param shape Shape
---@param row { value: string|integer }
---@param path string
return function(shape, row, path)
  local disc = shape ---@type Disc
  local text = row.value ---@type string
  path = os.getenv(path)
  if not path then return disc, text end
end`);
});

test("a constructor is checked field by field, and alike elements once", () => {
  checkDiagnostics(`
---@type { name: string, tags: string[] }[]
local rows = { { name = 1, tags = { "a", 2, 3 } } }
--               ^^^^^^^^ assign-type-mismatch: Field \`name\`
--                                       ^ assign-type-mismatch: This element
---@type table|{ name: string }
local anything = { name = 1 }
local cast = { name = 1 } --[[@as { name: string }]]`);
});

test("missing fields count inherited ones, and not those that come later or with a metatable", () => {
  checkDiagnostics(`
---@class Named
---@field name string
---@class Pet: Named
---@field age integer
---@field toy? string

---@param pet Pet
local function adopt(pet) pet = pet or {} end
adopt({})
--    ^^ missing-fields: \`age\` and \`name\` of \`Pet\`
adopt({ nmae = "Rex", age = 1 })
--    ^^^^^^^^^^^^^^^^^^^^^^^^^ missing-fields: Did you mean \`name\`?
---@type Pet
local built = { name = "Rex" }
built.age = 1
---@type Pet
local derived = {}
setmetatable(derived, { __index = built })
---@type Pet|{ id: integer }
local either = { id = 1 }`);
});

test("missing fields are added in the layout of the table", () => {
  checkFix(
    `---@type { a: string, b: "on"|"off" }\nlocal t = $|{}`,
    `---@type { a: string, b: "on"|"off" }\nlocal t = { a = "", b = "on" }`,
    { title: "Add" },
  );
  checkFix(
    `---@type { a: string, b: integer[] }\r\nlocal t = $|{\r\n  a = "",\r\n}`,
    `---@type { a: string, b: integer[] }\r\nlocal t = {\r\n  a = "",\r\n  b = {},\r\n}`,
    { title: "Add" },
  );
});

test("a cast needs something in common with the type before it", () => {
  checkDiagnostics(`
---@param id string|integer
---@param other string
return function(id, other)
  ---@cast id integer
  ---@cast other boolean
--               ^^^^^^^ cast-type-mismatch
  ---@cast id +boolean
end`);
});

test("a return is held against the closest declared row", () => {
  checkDiagnostics(`
---@return_overload integer, nil
---@return_overload nil, string
local function parse(text)
  if text == "" then return nil, "empty" end
  if text == "?" then return true end
--                           ^^^^ return-type-mismatch: Result 1 expects \`integer\`
  if text == "!" then return end
--                    ^^^^^^ missing-return-value
  if text == "+" then return 1, nil, "more" end
--                                   ^^^^^^ redundant-return-value: declares 2 results
  return parse(text:sub(2))
end`);
});

test("a callback must give what its place declares, and may give more", () => {
  checkDiagnostics(`
---@param test fun(): boolean
local function wait(test) end
wait(function() return "yes" end)
--                     ^^^^^ return-type-mismatch
wait(function() return true, 1 end)
wait(function() print() end)
--                      ^^^ missing-return`);
});

test("the end is not reached after an error, an endless loop or a complete chain", () => {
  checkDiagnostics(`
---@return integer
local function fails() error("no") end
---@return integer
local function spins() while true do print() end end
---@param side "left"|"right"
---@return integer
local function sign(side)
  if side == "left" then return -1 elseif side == "right" then return 1 end
end
---@param side "left"|"right"
---@return integer
local function half(side)
  if side == "left" then return -1 end end
--                                     ^^^ missing-return`);
});

test("an enum is compared with its members, and a chain may be asked to name them all", () => {
  checkDiagnostics(
    `
---@enum Color
local Color = { Red = 1, Green = 2, Blue = 3 }
---@param color Color
return function(color)
  if color == Color.Red then print(1)
--   ^^^^^ missing-enum-member: no branch for \`Color.Blue\`
  elseif color == 2 or color == 7 then print(2) end
--                              ^ enum-value-mismatch: \`7\` is not a value of \`Color\`
  if color == Color.Red then print(1) elseif color == Color.Green then print(2) else print(3) end
end`,
    { "diagnostics.enables": ["missing-enum-member"] },
  );
});

test("a variable to be closed needs a value that can be", () => {
  checkDiagnostics(`
local nothing <close>
--    ^^^^^^^ close-non-object: has no value
local count <close> = 1
--    ^^^^^ close-non-object: \`integer\`
local off <close> = false
local guard <close> = setmetatable({}, { __close = print })`);
});

test("a wrong field of a list's elements is named with its own type", () => {
  checkDiagnostics(`
---@param entries { valid: boolean }[]
local function show(entries) return entries end
local found = {}
found[#found + 1] = { valid = 1 }
show(found)
--   ^^^^^ param-type-mismatch: Its field \`[1].valid\` is \`integer\` rather than \`boolean\``);
});
