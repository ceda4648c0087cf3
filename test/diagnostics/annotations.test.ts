import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

describe("LDoc is not annotation", () => {
  test.each([
    "--- Adds.\n--- @param x the thing\n--- @param y\n--- @return true if it worked",
    "---@param x the first number\n---@param z a typo, but in prose\n---@return the sum",
    "--- @param x Name of the user\n--- @return Table with (some) fields, or nil",
    "--- @tparam int x\n--- @param other Widget",
    "--- @class table\n--- @name Options\n--- @field size how many",
    "--- @param x - the key\n--- @param y: (optional) value",
  ])("%j", (comment) => checkDiagnostics(`${comment}\nlocal function add(x, y) print(x, y) end`));

  test("an unclear comment follows its file", () => {
    const unclear = "--- @param w Widget\nlocal function draw(w) end\n";
    checkDiagnostics(`--- Opens.\n-- @param path where\nlocal function open(path) end\n${unclear}`);
    checkDiagnostics(
      `--- @type string\nlocal a\n${unclear.replace("\n", "\n--           ^^^^^^ undefined-doc-name\n")}`,
    );
  });

  test("a slip in a type is not prose", () => {
    checkDiagnostics(
      "--- @param name strnig The name.\n--              ^^^^^^ undefined-doc-name\nlocal function f(name) end",
    );
    checkDiagnostics("---@param w Widget The widget.\n--          ^^^^^^ undefined-doc-name\nlocal function f(w) end");
  });
});

test("an unknown type is a warning in the project's namespace, and a hint in a library's", () => {
  checkDiagnostics(`
--- file: other.lua
---@class (private) app.Hidden
---@class (file) app.Local
--- file: main.lua
---@class app.Window
---@field a app.Windwo
--          ^^^^^^^^^^ warning: undefined-doc-name: \`app.Window\`
---@field b cmp.Entry
--          ^^^^^^^^^ hint: undefined-doc-name
---@field d app.Hidden
---@field e app.Local
--          ^^^^^^^^^ warning: undefined-doc-name
`);
});

test("@param may describe a loop variable, a field of a parameter, or what `...` holds", () => {
  checkDiagnostics(`
---@param item string
for _, item in ipairs({}) do print(item) end
---@param options table
---@param options.size integer
local function a(options) end
---@param first string
local function b(...) end
---@param unused string
local function c(_unused) end
`);
  checkFix("---@param $|nmae string\nlocal function f(name) end", "---@param name string\nlocal function f(name) end");
});

test("the annotations of a function that is commented out are left alone", () => {
  checkDiagnostics("---@param x number\n-- function old(x) end\n\nlocal function new() end");
});

test("what may be declared twice", () => {
  checkDiagnostics(`
--- file: lib/types.lua
---@alias Id integer
--- file: main.lua
---@alias Id string
---@class Emitter
---@field on fun(event: "a")
---@field on fun(event: "b")
---@class Emitter
---@alias (partial) Mode "r"
---@alias Mode "w"
`);
});

test("a cast may name a parameter, a global or a field", () => {
  checkDiagnostics(`
Config = {}
return function(value)
  ---@cast value table
  ---@cast value.size integer
  ---@cast Config table
  local copy = value ---@cast copy table
  return copy
end
`);
});

test("a function that is given to a coroutine or to an async parameter may yield", () => {
  checkDiagnostics(
    `
---@async
local function sleep() end
---@param task async fun()
local function spawn(task) end
---@param step sync fun()
local function each(step) end
spawn(function() sleep() end)
coroutine.wrap(function() sleep() end)()
return function()
  pcall(sleep)
--^^^^^ await-in-sync
  each(sleep)
--^^^^ await-in-sync
end
`,
    { "diagnostics.groupFileStatus": { await: "Any" } },
  );
});
