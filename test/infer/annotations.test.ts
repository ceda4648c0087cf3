import { test } from "vitest";
import { checkTypes } from "../support/types.ts";

/** `shown` is the type of a parameter annotated as `written`. */
function checkAnnotation(written: string, shown: string, prelude = ""): void {
  checkTypes(`${prelude}\n\n---@param x ${written}\nreturn function(x) end\n--              ^ ${shown}`);
}

const ROW = "---@class Row\n---@field id integer\n---@field tag? string";

test.each([
  ["string|nil", "string?"],
  ["(string|integer)?", "(string|integer)?"],
  ["true|false", "boolean"],
  ["void", "nil"],
  ["bool|int", "boolean|integer"],
  ["integer|number", "number"],
  ["any|string", "any"],
  ["'\"a\"'|-3", '"a"|-3'],
  ["(string|Row)[][]", "(string|Row)[][]"],
  ["table<string, Row[]>", "table<string, Row[]>"],
  ["[string, integer...]", "[string, integer...]"],
  ["{ a: 1, b?: Row, [string]: any }", "{ a: 1, b: Row?, [string]: any }"],
  ["async fun<T>(a: T, b?: Row, ...: any): T, string", "async fun<T>(a: T, b?: Row, ...: any): (T, string)"],
  ["keyof Row", '"id"|"tag"'],
  ['Row["id"]', "integer"],
  ['Row["id"|"tag"]', "(integer|string)?"],
  ['Row["none"]', "never"],
  ["(Row + string)", "Row|string"],
  ["((Row|string) - string)", "Row"],
  ["std.NotNull<Row?>", "Row"],
  ["std.Nullable<Row>", "Row?"],
  ['std.RawGet<Row, "tag">', "string?"],
  ["Merge<Row, { id: string }>", "{ id: string, tag: string? }"],
  ['Language<"sql">', 'Language<"sql">'],
  ["Unloaded.Type", "Unloaded.Type"],
  ["the thing to use", "unknown"],
])("%s is %s", (written, shown) => checkAnnotation(written, shown, ROW));

test("utility aliases are evaluated where they are used", () => {
  checkTypes(`
---@class Socket
---@overload fun(host: string, port: integer): Socket

---@class Uses
---@field partial Partial<{ n: integer }>
---@field parameters Parameters<fun(a: Socket, b: string)>
---@field constructor ConstructorParameters<Socket>
---@field result ReturnType<fun(): Socket>
---@field excluded Exclude<1|2|"a", 1>[]
---@field extracted Extract<1|"a", string>[]

---@param uses Uses
return function(uses)
  local n, second, port = uses.partial.n, uses.parameters[2], uses.constructor[2]
  --    ^ integer?
  --       ^ string
  --               ^ integer
  local made = uses.result("h", 1)
  --    ^ Socket
  local kept = uses.excluded[1]
  if kept ~= 2 then return kept end
  --                       ^ "a"
  return uses.extracted[1]:upper(), #uses.extracted[1]
end`);
});

test("conditional and mapped types distribute, infer and keep tuples", () => {
  checkTypes(`
---@generic T
---@param value T
---@return T extends (infer E)[] and E or "plain"
local function element(value) end
---@generic T
---@param value T
---@return { [K in keyof T]: T[K][] }
local function lists(value) end
---@param mixed string[]|integer
---@param pair [string, boolean]
---@param point { x: number }
return function(mixed, pair, point)
  local a, b, c = element(mixed), lists(pair), lists(point)
  --    ^ string|"plain"
  --       ^ [string[], boolean[]]
  --          ^ { x: number[] }
end`);
});

test("an enum is its values, a key enum its keys, and a member is a type", () => {
  checkTypes(`
---@enum Mode
local Mode = { Read = 1, Write = 2 }
---@enum (key) Side
local sides = { left = 1, right = 2 }
---@param mode Mode
---@param side Side
---@param only Mode.Write
return function(mode, side, only)
  --            ^ Mode
  --                        ^ 2
  if mode ~= Mode.Read then print(mode) end
  --                              ^ 2
  if side == "left" then return end
  return side
  --     ^ "right"
end`);
});

test("names resolve through the namespace, then each using, then plainly; a file type stays in its file", () => {
  checkTypes(`
--- file: a.lua
---@namespace net
---@class Port
---@class (file) Secret
---@field local_only integer

--- file: b.lua
---@class Secret
---@field shared string

--- file: main.lua
---@using net
---@param port Port
---@param secret Secret
---@param space namespace<"net">
return function(port, secret, space)
  --            ^ net.Port
  return secret.shared, secret.local_only, space.Port
  --            ^ string
  --                           ^ unknown
  --                                             ^ net.Port
end`);
});

test("casts set, add and remove, on locals, paths and expressions", () => {
  checkTypes(`
---@param value string|integer|nil
---@param box { item: string? }
---@param find fun(): { id: integer }?
return function(value, box, find)
  ---@cast value -?, -integer
  print(value)
  --    ^ string
  ---@cast value +boolean
  print(value)
  --    ^ string|boolean
  ---@cast box.item string
  print(box.item)
  --        ^ string
  local forced = value --[[@as table]]
  --    ^ table
  local found = find() --[[@cast -?]]
  --    ^ { id: integer }
end`);
});

test("@type lists, @module, loop variables and returned types", () => {
  checkTypes(`
--- file: util.lua
---@type { version: string }
return make()
--- file: main.lua
---@type string, integer
local a, b = ...
--    ^ string
--       ^ integer
---@module "util"
local util = lazy("util")
--    ^ { version: string }
---@param item boolean
for _, item in each() do end
--     ^ boolean`);
});

test("operators are chosen by operand, and call and pairs are operators too", () => {
  checkTypes(`
---@class Vec
---@operator mul(number): Vec
---@operator mul(Vec): number
---@operator unm: Vec
---@operator len: number
---@operator concat(string): Vec
---@operator call(integer): boolean
---@operator pairs: fun(): string, number
---@param v Vec
return function(v)
  local a, b, c, d, e, f, g = v * 2, v * v, -v, #v, v .. "", v(1), 2 * v
  --    ^ Vec
  --       ^ number
  --          ^ Vec
  --             ^ number
  --                ^ Vec
  --                   ^ boolean
  --                      ^ Vec
  for key, value in pairs(v) do end
  --       ^ number
end`);
});

test("a definition for another version yields to the one for this", () => {
  const source = (shown) => `
---@meta
---@version 5.1
---@return string
function probe() end
---@version >5.2
---@return integer
function probe() end
local found = probe()
--    ^ ${shown}`;
  checkTypes(source("integer"));
  checkTypes(source("string"), { "runtime.version": "LuaJIT" });
});

test("the constructor attribute says how a factory's classes are called", () => {
  checkTypes(`
---@class Root
---@field id integer

---@generic T
---@[constructor("setup", "Root")]
---@param name \`T\`
---@return T
local function class(name) end
---@class Door
local Door = class("Door")
function Door:setup(width) self.open = false end
local door = Door(3)
--    ^ Door
print(door.id, door.open)
--         ^ integer
--                  ^ boolean`);
});

test("recursive aliases end, and a pure cycle is any", () => {
  checkTypes(`
---@alias Json string|Json[]|table<string, Json>
---@alias Left Right
---@alias Right Left
---@alias Grow<T> { next: Grow<T[]>, value: T }
---@param json Json
---@param left Left
---@param grow Grow<integer>
return function(json, left, grow)
  local inner, field, deep = json[1][1], left.x, grow.next.next.value
  --           ^ any
  --                  ^ integer[][]
end`);
});

test("strict.arrayIndex adds nil to an element", () => {
  const source = (shown) => `---@type string[]\nlocal list = {}\nlocal first = list[1]\n--    ^ ${shown}`;
  checkTypes(source("string"));
  checkTypes(source("string?"), { "strict.arrayIndex": true });
});

test("a no-break space and an ideographic one are spaces", () => {
  checkTypes(`
---@param\u00a0name\u3000string\u00a0who
return function(name) end
--              ^ string`);
});

test("the name of an enum over a table or a module means the enum's table", () => {
  checkTypes(`
--- file: signal.lua
---@enum Signal
return { Hangup = 1, Kill = 9 }
--- file: main.lua
---@type Signal
local Signal = require("signal")
local kill = Signal.Kill
--    ^ 9
---@type Signal
local sent = Signal.Kill
--    ^ Signal`);
});
