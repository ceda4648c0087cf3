/** Tests and loops whose outcome is settled before they run. */
import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

test("a value is tested for both its truth and its lack", () => {
  checkDiagnostics(`
local a, b = ...
print(a and not a, a == nil or a ~= nil)
--    ^^^^^^^^^^^ warning: constant-condition
--                 ^^^^^^^^^^^^^^^^^^^^ warning: constant-condition
print(a and not b or b and not a, a and not a.done, a ~= nil and a ~= false, a() and not a())`);
});

test("a range lies within that of an earlier branch", () => {
  checkDiagnostics(`
local score, queue = ...
if score >= 60 then print("D") elseif score >= 90 then print("A") end
--                                    ^^^^^^^^^^^ warning: duplicate-condition
if score < 100 then print("D") elseif score == 5 then print("A") end
--                                    ^^^^^^^^^^ warning: duplicate-condition
if score >= 90 then print("A") elseif score >= 60 then print("D") elseif score == 0 then print("F") end
if queue.size > 5 then print(1) elseif queue:fill() == 1 then print(2) elseif queue.size > 9 then print(3) end`);
});

test("an enclosing test has found another value", () => {
  checkDiagnostics(`
local mode = ...
if mode == "a" then print(mode == "b", mode == "a") end
--                        ^^^^^^^^^^^ warning: impossible-comparison
if mode == "a" or mode == "b" then print(mode == "b") end
if mode == "a" then mode = mode .. ... print(mode == "ab") end`);
});

test("a string function cannot give the text", () => {
  checkDiagnostics(`
local path = ...
print(path:sub(-3) == ".lua", string.sub(path, 1, 4) ~= "http:")
--    ^^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
--                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
print(path:lower() == "Yes", path:upper() == "no", path:byte(1) == "a")
--    ^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
--                           ^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
--                                                 ^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
print(path:sub(-4) == ".lua", path:sub(2) == "long", path:sub(2, -2) == "long", path:sub(1, 9) == "", path:lower() == "é1")`);
});

test("a method of the project's is not the string's", () => {
  checkDiagnostics(`
local Rope, rope = {}, ...
function Rope:sub(from, to) return self, from, to end
return Rope, rope:sub(1, 2) == "long"`);
});

test("NaN, a negative length, and a table for its length", () => {
  checkDiagnostics(`
local value, items = ..., {}
print(value == 0/0, #value == -1, #value == nil, items == 0, #value == 0)
--    ^^^^^^^^^^^^ warning: impossible-comparison
--                  ^^^^^^^^^^^^ warning: impossible-comparison
--                                ^^^^^^^^^^^^^ warning: impossible-comparison
--                                               ^^^^^^^^^^ warning: impossible-comparison`);
});

test("a string, a table or a sum stands as a condition", () => {
  checkDiagnostics(`
local value = ...
local function count() return #value end
assert("unreachable")
--     ^^^^^^^^^^^^^ warning: constant-condition
assert(not "unreachable")
if type(value) then print(1) end
-- ^^^^^^^^^^^ warning: constant-condition
if value .. "x" then print(2) elseif value - 1 then print(3) end
-- ^^^^^^^^^^^^ warning: constant-condition
--                                   ^^^^^^^^^ warning: constant-condition
if count() then print(4) end
-- ^^^^^^^ warning: constant-condition
while "forever" do print(5) end`);
});

test("a function is tested and not called", () => {
  checkDiagnostics(`
local Door = {}
function Door.isOpen() return Door.angle == 90 end
function Door.onOpen() Door.angle = 90 end
local function isLate() return os.time() > 9 end
if isLate then print(1) end
-- ^^^^^^ warning: constant-condition
if Door.isOpen then print(2) end
-- ^^^^^^^^^^^ warning: constant-condition
if isLate then isLate() end
if Door.isOpen and Door.isOpen() or Door.onOpen then print(3) end`);
});

test("a step leads away from the limit", () => {
  checkDiagnostics(`
local list = ...
for i = 1, #list, -1 do print(i) end
--      ^^^^^^^^^^^^ warning: count-down-loop
for i = 1, 9, 0 do print(i) end
--            ^ warning: count-down-loop
for i = 0, -5, -1 do print(i) end`);
  checkFix("for i = $|1, #arg, -1 do print(i) end", "for i = #arg, 1, -1 do print(i) end");
});

test("a declared value or a counter is compared with a constant of another kind", () => {
  checkDiagnostics(`
---@param repo { stars: integer, isLocked: boolean, tags: string[], owner: string }
---@param isWide boolean
return function(repo, isWide)
  print(repo.stars == "3", repo.isLocked == "true")
  --    ^^^^^^^^^^^^^^^^^ warning: impossible-comparison
  --                       ^^^^^^^^^^^^^^^^^^^^^^^ warning: impossible-comparison
  print(repo.tags == 0, isWide == "wide")
  --    ^^^^^^^^^^^^^^ warning: impossible-comparison
  --                    ^^^^^^^^^^^^^^^^ warning: impossible-comparison
  for tag in ipairs(repo.tags) do print(tag == "new") end
  --                                    ^^^^^^^^^^^^ warning: impossible-comparison
  print(repo.isLocked == 1, repo.tags == "none", repo.owner == 0, isWide == "")
end`);
});
