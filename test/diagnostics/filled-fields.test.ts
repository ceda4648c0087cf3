import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

const OPTIONS = `
---@class Options
---@field width? integer
`;

test("a merge is known by what the function does, and not by its name", () => {
  checkDiagnostics(`${OPTIONS}
---@return Options
local function fill(target, source)
  for key, value in pairs(source or {}) do target[key] = value end
  return target
end
---@return Options
local function complete(first, second) return fill(first, second) end
---@return Options
local function merge(first, second) return first or second end
---@param base Options
---@param given Options
return function(base, given)
  local direct, wrapped, chosen = fill(base, given), complete(base, given), merge(base, given)
  print(direct.width + 1, wrapped.width + 1)
--             ^^^^^ hint: need-check-nil: merged
--                                ^^^^^ hint: need-check-nil: merged
  print(chosen.width + 1)
  --           ^^^^^ warning: need-check-nil
  local width = direct.width
  while width > 0 do width = width - 1 end
--      ^^^^^ hint: need-check-nil: merged
end`);
});

test("a table fits once its optional field has been given a value", () => {
  checkDiagnostics(`
---@param box { size: number }
local function draw(box) return box end
---@param box { size?: number }
return function(box)
  draw(box)
  --   ^^^ warning: param-type-mismatch
  box.size = box.size or 16
  draw(box)
  --   ^^^ hint: param-type-mismatch
end`);
});

test("a callback's `...` may hold more than its type names", () => {
  checkDiagnostics(`
---@type table<string, fun(first: string, second: string)>
local handlers = {}
---@param handler fun(first: string, second: string, third: string)
return function(handler)
  handlers.open = function(first, ...) handler(first, ...) end
end`);
});

test("a number that is appended to a list of strings is not taken for a position", () => {
  checkDiagnostics(`
---@type string[]
local list = {}
table.insert(list, 3)
--                 ^ param-type-mismatch
table.insert(list, 3, "a")
table.insert(list, 3, nil)
table.insert(list, ...)`);
});

test("converting a field of a library's result in place is only a hint", () => {
  checkDiagnostics(`
local now = os.date("*t")
now.year = tostring(now.year or 0)
--  ^^^^ hint: assign-type-mismatch
now.month = tostring(now.day)
--  ^^^^^ warning: assign-type-mismatch`);
});

test("a test may replace a global with a table that has only what it needs", () => {
  checkDiagnostics(`
--- file: host.lua
---@type { port: integer, name: string }
Host = { port = 80, name = "a" }
function Reset() _G.Host = { port = "80", name = "a" } end
--                           ^^^^^^^^^^^ assign-type-mismatch
--- file: specs/host_spec.lua
_G.Host = { port = "80" }`);
});
