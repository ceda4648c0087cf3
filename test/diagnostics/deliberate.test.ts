import { describe, expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { fixture } from "../support/fixture.ts";

const DICE = `--- file: dice.lua
---@param sides integer
return function(sides) return sides end`;

describe("code that is meant to fail", () => {
  test("a helper expects an error if it insists on one, also through other helpers", () => {
    checkDiagnostics(`
${DICE}
--- file: helpers.lua
local helpers = {}
function helpers.one(body) assert(not pcall(body)) end
function helpers:two(label, body)
  local ok = xpcall(body, print)
  if ok then error(label) end
end
function helpers.three(body)
  local ok, problem = pcall(function() body(1) end)
  if not ok then return problem end
  error("it worked")
end
function helpers.four(body) return helpers.one(body) end
function helpers.attempt(body) return pcall(body) end
return helpers
--- file: main.lua
local roll, helpers = require("dice"), require("helpers")
helpers.one(function() roll("a") end)
helpers:two("b", function() roll("b") end)
helpers.three(function() roll("c") end)
helpers.four(function() roll("d") end)
assert(not helpers.attempt(function() roll("e") end))
helpers.attempt(function() roll("f") end)
--                              ^^^ param-type-mismatch
`);
  });

  test("in a test, so does a library's assertion or a helper that hands the error back, but not the runner", () => {
    checkDiagnostics(`
${DICE}
--- file: specs/dice_spec.lua
local roll, unit = require("dice"), require("luaunit")
local function messageOf(body) local _, message = pcall(body) return message end
local function case(body)
  local ok, problem = pcall(body)
  if not ok then print(problem) end
end
assert.has.errors(function() roll("a") end)
unit.assertErrorMsgContains("b", function() roll("b") end)
print(messageOf(function() roll("c") end))
assert.has_no.errors(function() roll("d") end)
--                                   ^^^ param-type-mismatch
case(function() roll("e") end)
--                   ^^^ param-type-mismatch
`);
  });
});

test("a test of the version is followed through fields and functions", () => {
  checkDiagnostics(`
--- file: compat.lua
return { old = _VERSION == "Lua 5.1", fast = function() return jit ~= nil end, jitter = 1 }
--- file: main.lua
local compat = require("compat")
if compat.old then setfenv(1, {}) end
--- file: other.lua
local compat = require("compat")
if compat.fast() then print(loadstring("")) end
if compat.jitter then print(unpack({})) end
--                          ^^^^^^ warning: deprecated
`);
});

test("what the user's functions and variables are called changes no finding", () => {
  const program = (names: readonly string[]): string =>
    `
---@class Shape
---@field $0? string
---@param $1 integer
local function $2($1) return $1 end
local function $3($4) return $4() end
local function $5($4) assert(not pcall($4)) end
---@return Shape
local function $6($1, $4) return { $0 = $1 or $4 } end
local $7, $8 = ...
$3(function() return $2("x") end)
$5(function() return $2("x") end)
$8.$3(function() return $2("x") end)
print($6(1, 2).$0:upper())
if $7 then print(unpack({})) end
if $8.$7 > 1 then print(loadstring("")) end
if $8.$3("x") then print(bit.band(1, 2)) end
return $7 and getfenv()
`.replace(/\$(\d)/g, (_, index) => names[Number(index)]!);
  const findingsWith = (names: string): string[] => {
    const source = program(names.split(" "));
    const { db, files } = fixture(source);
    const file = files.find(({ placement }) => placement.origin === "main")!;
    return diagnoseFile(db, file, { isOpen: true }).map(
      ({ start, code, severity }) => `${file.text.slice(0, start).split("\n").length} ${severity} ${code}`,
    );
  };
  const plain = findingsWith("colour apple bake carry dough eat fetch grape house");
  expect(plain.filter((finding) => finding.includes("warning")).length).toBeGreaterThanOrEqual(7);
  for (const names of [
    "error count checkTerrain expectError body runSafely merge jitter should",
    "default opts validate has callback noError extend_defaults version assertions",
    "optional self_ new assert_fails fn pcall_ok init is_lua51 compat",
  ])
    expect(findingsWith(names)).toEqual(plain);
});

test("a deprecated name is one warning in a file, and none in the file that deprecates it", () => {
  checkDiagnostics(`
--- file: clock.lua
local clock = {}
---@deprecated
function clock.tick() end
function clock.run() clock.tick() end
--                         ^^^^ hint: deprecated
return clock
--- file: main.lua
local clock = require("clock")
clock.tick()
--    ^^^^ warning: deprecated
require("clock").tick()
--               ^^^^ hint: deprecated
`);
});

test("the types of an absent library are hints, also where the project adds to its namespace", () => {
  checkDiagnostics(`
local courier, tree = require("courier"), require("forest.tree")
---@class courier.Express: courier.Route
--                         ^^^^^^^^^^^^^ hint: undefined-doc-class
---@field shade ForestTree
--              ^^^^^^^^^^ hint: undefined-doc-name
---@field driver Driver
--               ^^^^^^ warning: undefined-doc-name
---@class app.courier.Van: courier.Van
--                         ^^^^^^^^^^^ hint: undefined-doc-class
return courier, tree
`);
});

test("a file that forwards to its folder's init loads nothing twice", () => {
  checkDiagnostics(`
--- file: lib/paint.lua
return require("paint.init")
--- file: lib/paint/init.lua
return {}
--- file: lib/studio.lua
return require("paint"), require("paint.init")
--- file: lib/shop.lua
return require("paint")
`);
});

test("a `@param` may describe an overload, and an assignment may move a value", () => {
  checkDiagnostics(`
---@overload fun(marker: string)
---@param x number
---@param marker string
---@param speed number
--        ^^^^^ warning: undefined-doc-param
return function(x, state)
  state.new, state.old = state.old
  --         ^^^^^^^^^ hint: unbalanced-assignments
  state.x, state.y = x
  --       ^^^^^^^ warning: unbalanced-assignments
end
`);
});

test("many symbols of another Lua are one error", () => {
  const { db, file } = fixture(`local a = ...\n${"a = a & 1\n".repeat(11)}`, { "runtime.version": "LuaJIT" });
  const severities = diagnoseFile(db, file, { isOpen: true }).flatMap(({ code, severity }) =>
    code === "unsupport-symbol" ? severity : [],
  );
  expect(severities).toEqual(["error", ...Array(10).fill("hint")]);
});

test("the layout is a hint in a project that the formatter would mostly change", () => {
  const severitiesWith = (untidy: number): string[] => {
    const sources = Array.from({ length: 12 }, (_, at) => `--- file: f${at}.lua\nprint(${at < untidy ? " " : ""}1)\n`);
    const { db, files } = fixture(sources.join(""), { "diagnostics.enables": ["codestyle-check"] });
    const first = files.find(({ path }) => path.endsWith("/f0.lua"))!;
    return diagnoseFile(db, first, { isOpen: true }).map(({ severity }) => severity);
  };
  expect([severitiesWith(1), severitiesWith(10)]).toEqual([["warning"], ["hint"]]);
});
