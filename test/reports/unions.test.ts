/** Faults in unions, casts and captures that users of other Lua tools have reported, each retold. */
import { test } from "vitest";
import { checkLua } from "../support/types.ts";

test("a callback uses the object that its own call makes", () => {
  checkLua(`
---@class Alarm
---@field ring fun(self: Alarm)
---@return Alarm
local function create(callback) error() end
local alarm
alarm = create(function() alarm:ring() end)`);
});

test("a method's callback parameter takes no self", () => {
  checkLua(`
---@class Sheet
---@field rows { x: integer }[]
local Sheet = {}
---@param visit fun(row: { x: integer }): void
function Sheet:each(visit) for index = 1, #self.rows do visit(self.rows[index]) end end`);
});

test("self in a callback of an inherited field is the subclass", () => {
  checkLua(`
---@class Observable
---@field define fun(self: self, key: string, get: fun(self: self): any)
---@class Profile: Observable
---@field name string
local profile = {}
profile:define("label", function(self) return self.name end)
--                                            ^ is Profile`);
});

test("pcall of one among many functions has their result", () => {
  checkLua(`
local checks = { { run = function() return 1 > 0 end }, { run = function() return 2 > 0 end } }
for _, check in pairs(checks) do
  local ok, result = pcall(check.run)
  if ok then print(result) end
--                 ^ is boolean
end`);
});

test("a cast opens a function in a constructor", () => {
  checkLua(`
return { [8] = function(size)
  ---@cast size number
  print(size)
--      ^ is number
end }`);
});

test("the function of xpcall may return anything", () => {
  checkLua(`
---@return integer?
local function find(text) end
xpcall(function() return find("") end, debug.traceback)`);
});

test("shapes under aliases are told apart by a tag in the older quoting", () => {
  checkLua(`
---@alias Chat { kind: '"chat"', to: string }
---@alias Notice { kind: '"notice"', color: number }
---@param action Chat|Notice
return function(action)
  if action.kind == "chat" then print(action) end
--                                    ^ is Chat
end`);
});

test("a comparison with a literal narrows both ways", () => {
  checkLua(`
---@param kind "item"|"fluid"|1
return function(kind)
  if kind ~= "item" then print(kind) else print(kind) end
--                                              ^ is "item"
  if kind == "item" then return end
  print(kind)
--      ^ is "fluid"|1
end`);
});

test("a tag with several values, under an alias, still tells its class", () => {
  checkLua(`
---@class Single
---@field kind "one"|"gone"
---@field node integer
---@class Several
---@field kind "many"
---@field node integer[]
---@alias Line Single|Several

---@param line Line
return function(line)
  if line.kind == "one" then print(line.node) end
--                                      ^ is integer
end`);
});

test("a true field rules out a string", () => {
  checkLua(`
---@param value string|{ on: boolean, label: string }
return function(value)
  if value.on then print(value.label) end
--                             ^ is string
end`);
});

test("a test for a string keeps an alias of literals", () => {
  checkLua(`
---@alias Kind "a"|"b"
---@param kind Kind?
return function(kind)
  if type(kind) == "string" then print(kind) end
--                                     ^ is Kind
end`);
});

test("optional fields are narrowed by a comparison with nil", () => {
  checkLua(`
---@class Person
---@field age? number
---@field greet? fun(times: number)

---@param person Person
return function(person)
  if person.age ~= nil then print(person.age) end
--                                       ^ is number
  if person.greet ~= nil then print(person.greet) end
--                                         ^ is fun(times: number)
end`);
});

test("the alternative of a conditional expression lacks what was tested", () => {
  checkLua(`
---@param scope "a"|"b"|"auto"
---@param fallback "a"
return function(scope, fallback)
  local chosen = scope == "auto" and fallback or scope
--      ^ is "a"|"b"
end`);
});

test("an empty table fits a shape of optional fields", () => {
  checkLua(`
---@type { depth?: integer }
local options = {}`);
});

test("a packed list has both its count and its values", () => {
  checkLua(`
local row = table.pack(1, "a")
if row.n then print(row[2]:upper()) end`);
});

test("a map with any key fits a list", () => {
  checkLua(`
---@param map table<any, string>
---@return string[]
return function(map) return map end`);
});

test("an enum that has only field lines takes their values", () => {
  checkLua(`
---@enum Presence
---@field ABSENT "absent"

---@param state Presence
local function load(state) if state == "absent" then return state end end
load("absent")`);
});

test("a map of partial values can be walked", () => {
  checkLua(`
---@class Style
---@field color? string

---@type table<string, Partial<Style>>
local styles = { plain = { color = "a" } }
for _, style in pairs(styles) do print(style.color) end
--                                           ^ is string?`);
});

test("an optional list is reported once, and its element keeps its fields", () => {
  checkLua(`
---@param rows { head: string }[]?
return function(rows) return rows[1].head == "a" end
--                           ^^^^ need-check-nil`);
});

test("an intersection of classes has the required fields of both", () => {
  checkLua(`
---@class WithId
---@field id integer
---@class WithName
---@field name string

---@type WithId & WithName
local row = { id = 1 }
--          ^^^^^^^^^^ missing-fields`);
});

test("a result may be written with backticks", () => {
  checkLua(`
---@class Crate
---@generic T
---@param kind \`T\`
---@return \`T\`
local function make(kind) error() end
local crate = make("Crate")
--    ^ is Crate`);
});

test("a capture may be optional, in a union or in a list", () => {
  checkLua(`
---@class Car
---@class Car2
---@generic T
---@param kind \`T\`2?
---@return T
local function second(kind) error() end
---@generic T
---@param kind \`T\`|integer
---@return T
local function either(kind) error() end
---@generic T
---@param kinds \`T\`[]
---@return T
local function among(kinds) error() end
local a, b, c = second("Car"), either("Car"), among({ "Car" })
--    ^ is Car2
--       ^ is Car
--          ^ is Car`);
});

test("a mixed list binds the value of any key", () => {
  checkLua(`
---@generic V
---@param from { [any]: V }
---@return V
local function pick(from) error() end
local picked = pick({ 1, "a", false })
--    ^ is integer|string|boolean`);
});

test("a parameter may be the element or a test of it", () => {
  checkLua(`
---@generic T
---@param list T[]
---@param wanted? T|(fun(item: T): boolean)
---@return T?
local function find(list, wanted) return list[1] end
local a, b = find({ "a" }, "b"), find({ "a" }, function(item) return item == "" end)
--    ^ is string?
--       ^ is string?
--                                                                   ^ is string`);
});
