/** Idioms from real projects that inference must get right. */

import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { checkTypes } from "../support/types.ts";

test("in `test and value or other`, the other sees the test fail", () => {
  checkTypes(`
---@param path string|fun(): string
---@param box { size: integer? }?
return function(path, box)
  local a = type(path) == "string" and path:lower() or path
  --                                                   ^ fun(): string
  local b = box and box.size or box
  --                            ^ { size: integer? }?
end`);
});

test("a pattern that is not constant may capture anything", () => {
  checkTypes(`
return function(text, separator)
  for word, position in string.gmatch(text, "(.-)" .. separator .. "()") do end
  --        ^ string|unknown
end`);
});

test("a function added to the string library is called on strings", () => {
  checkTypes(`
function string:trim() return self end
--                            ^ string`);
});

test("an argument of uncertain type does not pick the widest overload", () => {
  checkTypes(
    `
return function(x)
  local mask = bit.bor(bit.lshift(x, 8), 1)
  --    ^ integer|ffi.cdata*
end`,
    { "runtime.version": "LuaJIT" },
  );
});

test("what a loop stores in a record does not decide the type of a name", () => {
  checkTypes(`
local Option = { name = "" }
for _, key in ipairs(KEYS) do Option[key] = function() end end
local count = Option._count
--    ^ (fun())|unknown`);
});

test("the first parameter of `__call` is the table, although the metatable's type says any", () => {
  checkTypes(`
local Stack = { depth = 0 }
setmetatable(Stack, { __call = function(class) return class.depth end })
--                                                          ^ integer`);
});

test("a default for what is never false brings no nil that must be checked", () => {
  checkDiagnostics(`
---@param lines string[]
---@param other string|string[]|nil
return function(lines, other)
  return string.upper(table.concat(lines) or other)
end`);
});
