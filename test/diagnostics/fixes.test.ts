/** Fixes that take their text from elsewhere in the project, and the slip of a key in a constructor. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("an undefined name gets the line with which other files import it", () => {
  const others = `
--- file: signs/hunks.lua
return { config = {} }
--- file: a.lua
local Hunks = require("signs.hunks")
local config = require("signs.hunks").config
--- file: main.lua
`;
  checkFix(`${others}return $|Hunks`, 'local Hunks = require("signs.hunks")\nreturn Hunks');
  checkFix(
    `${others}local a = require('a')\nreturn a, $|config`,
    "local a = require('a')\nlocal config = require('signs.hunks').config\nreturn a, config",
  );
});

test("a result that may be nil is asserted or guarded where it is made", () => {
  checkFix('local f = io.open("a")\n$|f:close()', 'local f = assert(io.open("a"))\nf:close()');
  checkFix('return io.$|open("a"):read()', 'return assert(io.open("a")):read()');
  const guard = { title: "if not" };
  checkFix(
    'do\n  local f = io.open("a") -- log\n  $|f:close()\nend',
    'do\n  local f = io.open("a") -- log\n  if not f then return end\n  f:close()\nend',
    guard,
  );
  checkFix(
    'local f, why = io.open("a")\n$|f:close()',
    'local f, why = io.open("a")\nif not f then error(why) end\nf:close()',
    guard,
  );
});

test("a key that is one letter from an optional field is a slip, and other extra keys are not", () => {
  checkDiagnostics(`
---@param options { silent?: boolean, mode?: string }
local function map(options) return options end
map({ slient = true })
--    ^^^^^^ warning: inject-field
map({ silent = true, slient = true })
map({ modes = "n", owner = 1 })
`);
});

test("a field with a setter takes one type and gives another", () => {
  checkDiagnostics(`
---@class Gauge
---@field reset fun(self)

---@class Panel
---@[setter(number)]
---@field speed Gauge

---@param panel Panel
return function(panel)
  panel.speed = 3
  panel.speed:reset()
  panel.speed = "fast"
--      ^^^^^ warning: assign-type-mismatch
end
`);
});
