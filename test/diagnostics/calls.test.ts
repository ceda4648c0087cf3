/** The rules about the arguments of calls. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("a wrong argument is explained by what is expected, what is found, and where they differ", () => {
  checkDiagnostics(`
---@param mode "read"|"write"
---@param size? integer
---@param owner? { user: { id: integer } }
local function open(mode, size, owner) end
open("read", 1.5)
--           ^^^ param-type-mismatch: \`size\` of \`open\` expects \`integer?\`, but gets \`1.5\`
open("wirte")
--   ^^^^^^^ param-type-mismatch: Did you mean \`"write"\`?
local owner = { user = { id = "1" } }
open("read", 1, owner)
--              ^^^^^ param-type-mismatch: Its field \`user.id\` is \`string\` rather than \`integer\`
open("read", 1, { user = { id = "1" } })
--                         ^^^^^^^^ assign-type-mismatch: Field \`id\``);
});

test("each overload says why it fails", () => {
  checkDiagnostics(`
---@param key string
---@overload fun(key: integer, default: string)
local function get(key) end
get(true)
--  ^^^^ param-type-mismatch: - \`fun(key: integer, default: string)\`: \`key\` expects \`integer\`
get(1, "none")`);
});

test("a wrong count is the one fault of its call", () => {
  checkDiagnostics(`
---@param width integer
---@param label? string
---@param height integer
local function size(width, label, height) end
  size("wide")
--^^^^^^^^^^^^ missing-parameter: no argument for \`height\`
size("wide", "", 1, 2, 3)
--                  ^^^^ redundant-parameter: takes 3 arguments, but gets 5
size(1, table.unpack({}))
size(1, "", 1, ...)`);
});

test("a dot for a colon, and a colon for a dot, are named", () => {
  checkDiagnostics(`
local Door = {}
function Door:open() return self end
function Door:describe() return "door" end
function Door.make(name) return name end
Door.open()
--   ^^^^^^ missing-parameter: call it with \`:\`
Door.describe()
Door:make("front")
--        ^^^^^^^ redundant-parameter: call it with \`.\`
local function new(self) return self end
new()`);
});

test("the fix turns the dot into a colon", () => {
  checkFix(
    `local A = {}\nfunction A:f() return self end\nA.$|f()`,
    `local A = {}\nfunction A:f() return self end\nA:f()`,
    { title: "Call it" },
  );
});

test("stubs, callbacks and overridable methods may ignore arguments", () => {
  checkDiagnostics(`
local function noop() end
local hooks = { before = function(event) return event end }
local Base = {}
function Base:draw(canvas) return canvas end
function Base:render() return self:draw(1, 2) end
function Base.on_load(name) end
noop(1)
hooks.before(1, 2)
Base.on_load(1, 2)
local function twice(n) return n * 2 end
twice(1, 2)
--       ^ redundant-parameter
twice(3, 4)
--       ^ hint: redundant-parameter`);
});

test("a callback may not use a parameter that it is never given", () => {
  checkDiagnostics(`
---@param visit fun(index: integer)
local function times(visit) end
times(function(index, total) print(index, total) end)
--                    ^^^^^ redundant-parameter: never gets a value
times(function(index, _) print(index) end)`);
});

test("what is only suspected never warns", () => {
  checkDiagnostics(`
---@param text string
local function show(text) end
local value = 1
if math.random() > 0.5 then value = "one" end
show(value)
show(("a=b"):match("(%w+)="))
print(("-"):rep(math.tointeger(math.random())))
local ok, problem = pcall(show, "x")
if not ok then print(problem.code, math.abs(problem)) end
---@param handler string|function
return function(handler, is_text)
  if is_text(handler) then show(handler) end
end`);
});

test("a class with a shape added fits the class, and a list stands for variadic arguments", () => {
  checkDiagnostics(`
---@class Window
---@field id integer

---@param ... Window[]
local function close(...) end
---@param window Window
local function focus(window) end
---@param window Window|{ pinned: boolean }
return function(window)
  focus(window)
  close(window, window)
  close(1)
--      ^ param-type-mismatch
end`);
});

test("a test may pass wrong arguments to see them refused", () => {
  checkDiagnostics(`
---@param count integer
local function take(count) end
assert(not pcall(function() take("many") end))
return function()
  local expect = require("mini.test").expect
  expect.error(function() take("many") end)
  expect.no_error(function() take("many") end)
--                                ^^^^^^ param-type-mismatch
end`);
});

test("one possibly nil argument is reported once", () => {
  checkDiagnostics(`
---@param name string?
return function(name)
  print(string.upper(name), string.lower(name))
--                   ^^^^ param-type-mismatch: may be nil
end`);
});

test("only what cannot be called is reported", () => {
  checkDiagnostics(`
local settings = { on_exit = false }
---@return string|function
local function find() end
---@param action string|function
---@param names string[]
return function(action, names)
  action()
--^^^^^^ call-non-callable: may be \`string\`
  names()
--^^^^^ call-non-callable: is \`string[]\`
  settings.on_exit()
  find()()
end`);
});

test("constraints hold for arguments, applications, defaults and captures", () => {
  checkDiagnostics(`
---@class Animal
---@field legs integer
---@class Stone
---@class Cage<T: Animal>
---@class Pen<T: Animal = string>
--                        ^^^^^^ generic-constraint-mismatch

---@alias Bad Cage<integer>
--                 ^^^^^^^ generic-constraint-mismatch: \`T\` expects \`Animal\`, but gets \`integer\`
---@alias Good Cage<Animal>

---@generic T: Animal
---@param kind \`T\`
local function breed(kind) end
breed("Animal")
breed("Stone")
--    ^^^^^^^ generic-constraint-mismatch
---@generic T, K: keyof T
---@param record T
---@param key K
local function get(record, key) end
get({ id = 1 }, "id")
get({ id = 1 }, "name")
--              ^^^^^^ generic-constraint-mismatch
print(math.max({}))
--             ^^ generic-constraint-mismatch`);
});
