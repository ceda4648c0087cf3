/** Mistakes that Lua invites, each beside the code that looks like it and is right. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("the result of a protected call is used before its status", () => {
  checkDiagnostics(`
local _, icons = pcall(require, ...)
print(icons.get("a"))
--    ^^^^^ warning: unchecked-pcall
local loaded, theme = pcall(require, ...)
if loaded then theme.apply() end
local _, problem = pcall(error, "no")
print(problem:upper(), problem.code)
local _, android = pcall(require, ...)
return function() return android.version() end`);
});

test("an element is removed while the loop goes on upwards", () => {
  checkDiagnostics(`
local shots, wanted = ...
for i = 1, #shots do
  if shots[i].y < 0 then table.remove(shots, i) end
--                       ^^^^^^^^^^^^^^^^^^^^^^ warning: removal-in-loop: past the end
end
for i, shot in ipairs(shots) do
  if shot == wanted then table.remove(shots, i) end
--                       ^^^^^^^^^^^^^^^^^^^^^^ hint: removal-in-loop
end
for i, shot in ipairs(shots) do
  if shot.y < 0 then table.remove(shots, i) break end
end
for i = #shots, 1, -1 do table.remove(shots, i) end
for i in ipairs(shots) do table.remove(wanted, i) end
for i, shot in ipairs(shots) do
  if shot.isFirst then table.insert(shots, 1, table.remove(shots, i)) end
end`);
});

test("the count of `gsub` becomes an argument", () => {
  checkDiagnostics(`
local names, name = ...
local function pad(text, width) return text, width end
local function trim(text) return text end
print(tonumber(name:gsub(",", "")), pad(string.gsub(name, "_", " ")))
--                  ^^^^^^^^^^^^^ warning: spilled-result: \`base\`
--                                             ^^^^^^^^^^^^^^^^^^^^ warning: spilled-result: \`width\`
print(trim(name:gsub("_", " ")), tonumber((name:gsub(",", ""))), name:gsub("a", "b"))
table.insert(names, 1, name:gsub("_", " "))
print(string.match("a b", name:gsub("_", " ")))
--                             ^^^^^^^^^^^^^^ hint: spilled-result: \`init\``);
  checkFix(
    'local names, name = ...\ntable.insert(names, name:$|gsub("_", " "))',
    'local names, name = ...\ntable.insert(names, (name:gsub("_", " ")))',
  );
});

test("a `gsub` that the project defines is not Lua's", () => {
  checkDiagnostics(`
local Rope, rope = {}, ...
function Rope:gsub(from, to) self.from, self.to = from, to end
rope:gsub("a", "b")
return Rope, tonumber(rope:gsub("a", "b"))`);
});

test("the result of `gsub` is dropped", () => {
  checkDiagnostics(`
local line, words = ...
  line:gsub("%s+$", "")
--^^^^^^^^^^^^^^^^^^^^^ warning: discard-returns
line:gsub("%w+", function(word) words[word] = true end)`);
});

test("a comparator holds for equal elements", () => {
  checkDiagnostics(`
local list = ...
local function byAge(a, b) return a.age >= b.age end
table.sort(list, byAge)
--               ^^^^^ warning: invalid-order
table.sort(list, function(a, b) return a.age > b.age end)
print(list, byAge)`);
  checkFix("table.sort(..., function(a, b) return a $|<= b end)", "table.sort(..., function(a, b) return a < b end)");
});

test("a swap in two statements, and a value that is assigned to itself", () => {
  checkDiagnostics(`
local range = ...
range.low = range.high
  range.high = range.low
--^^^^^^^^^^^^^^^^^^^^^^ warning: idle-assignment
  range.step = range.step
--^^^^^^^^^^^^^^^^^^^^^^^ hint: idle-assignment
range.low, range.high = range.high, range.low`);
  checkFix("local a, b = ...\na = b\nb = $|a\nreturn a, b", "local a, b = ...\na, b = b, a\nreturn a, b");
});

test("a value that was just found missing is passed for a required parameter", () => {
  checkDiagnostics(`
---@param text string
---@param title? string
local function show(text, title) print(text, title) end
return function(file)
  local head = file:read()
  if not head then show(head) end
--                      ^^^^ warning: use-of-nil
  if not head then show("none", head) end
end`);
});

test("a function is given a field, and a plain table is called", () => {
  checkDiagnostics(`
--- file: shapes.lua
local M = {}
function M.circle() end
  M.circle.sides = 0
--  ^^^^^^ warning: invalid-operand
return M
--- file: callable.lua
return setmetatable({ sides = 4 }, { __call = print })
--- file: main.lua
local shapes, callable = require("shapes"), require("callable")
print(shapes(), callable())
--    ^^^^^^ warning: call-non-callable`);
});

test("on an unknown value, a name that is always a method or always a string", () => {
  checkDiagnostics(`
--- file: stack.lua
local Stack = {}
function Stack:peek() return self[1] end
function Stack:depth() return #self end
return Stack
--- file: words.lua
local L = ...
L.done = "%s is done"
L.ready = "%s is ready"
--- file: main.lua
local stack, words, tools = ...
print(stack:peek(), stack.depth(), tools.depth())
--                        ^^^^^ warning: wrong-call-style
print(words.done:format("tea"), words.ready("tea"), tools.ready("tea"))
--                                    ^^^^^ warning: call-non-callable`);
});

test("a global has lost its table, or stands in for a local that nothing reads", () => {
  checkDiagnostics(`
local firstwave = nil
--    ^^^^^^^^^ warning: stray-global
return function(conf)
  firstWave = not firstWave
  if address and conf.address:match("%d") then firstwave = true end
--   ^^^^^^^ warning: undefined-global: \`conf.address\`
  return conf.verbose or verbose
--                       ^^^^^^^ hint: undefined-global
end`);
});

test("a short member of a library's global is misspelt", () => {
  checkDiagnostics(`
--- file: lib/host.lua
host = setmetatable({ opt = {}, api = {} }, { __index = function(_, name) return require(name) end })
--- file: main.lua
return host.op.wrap, host.opt.wrap, host.lazy.wrap
--          ^^ warning: undefined-field`);
});

test("a search is compared with -1, however the project treats its other searches", () => {
  checkDiagnostics(`
local M = {}
---@param text string
function M.first(text) if text:find("a") then return 1 end end
---@param text string
function M.second(text) if text:find("b") then return 2 end end
---@param text string
function M.third(text) return text:find("c") > -1 end
--                                 ^^^^^^^^^ warning: need-check-nil
return M`);
});
