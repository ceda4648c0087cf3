import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

describe("impossible-comparison", () => {
  test("a name that no classifier gives", () => {
    checkDiagnostics(`
local value = ...
local kind = type(value)
print(type(value) == "str")
--    ^^^^^^^^^^^^^^^^^^^^ impossible-comparison: Did you mean \`"string"\`?
print("int" ~= kind)
--    ^^^^^^^^^^^^^ impossible-comparison: always true
print(math.type(value) == "number")
--    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ impossible-comparison
print(io.type(value) == "closed")
--    ^^^^^^^^^^^^^^^^^^^^^^^^^^ impossible-comparison: closed file
print(type(value) == nil)
--    ^^^^^^^^^^^^^^^^^^ impossible-comparison
print(type(value) ~= table)
--    ^^^^^^^^^^^^^^^^^^^^ impossible-comparison: without quotes
print(type(value == "table"))
--    ^^^^^^^^^^^^^^^^^^^^^^ impossible-comparison: inside the call
print(kind == "cdata", kind == "vector", math.type(value) == nil, type(value) == kind)
`);
  });

  test("a function of one's own that is called `type`, and a local that is given another name", () => {
    checkDiagnostics(`
local value = ...
local kind = type(value)
if kind == "table" then kind = value.kind end
print(kind == "list")
local function type(item) return item.kind end
print(type(value) == "list")
`);
  });

  test("a function that is not called", () => {
    checkDiagnostics(`
local Door = { defaults = { label = function() end } }
function Door:state() return self.current end
print(type == "book")
--    ^^^^^^^^^^^^^^ impossible-comparison: is a function
print(Door.state == "open")
--    ^^^^^^^^^^^^^^^^^^^^ impossible-comparison: is a function
print(Door.state == nil, Door.state == print, Door.defaults.label == "none")
`);
  });

  test("a method that `__index` turns into a property", () => {
    checkDiagnostics(`
local getters = {}
function getters:size() return 1 end
function getters:isEmpty() return self.size == 0 end
return { __index = function(self, key) return getters[key](self) end }
`);
  });

  test("new values, and results of another kind", () => {
    checkDiagnostics(`
local list = ...
local digits = tostring(list):match("%d+")
print(list == {})
--    ^^^^^^^^^^ impossible-comparison: identity
print(digits == 204)
--    ^^^^^^^^^^^^^ impossible-comparison: is a string
print(#list == "0")
--    ^^^^^^^^^^^^ impossible-comparison
if list == 0 then return end
local size = #list
print(list == 0, size)
--    ^^^^^^^^^ impossible-comparison: length
local done = os.remove("a")
print(tonumber(digits) == 204, digits == nil, done == 0 or done == true, os.execute("ls") == 0)
`);
  });

  test("a defensive test, and a setting", () => {
    checkDiagnostics(`
local LEVEL = false
---@param name string
return function(name) return name == nil, name == 0, name == false, LEVEL == 2 end
`);
  });
});

describe("enum-value-mismatch", () => {
  test("a union of literals", () => {
    checkDiagnostics(`
---@param mode "read"|"write"
---@param other "a"|string
return function(mode, other)
  if mode == "read" then return 1 elseif mode == "append" then return 2 end
--                                               ^^^^^^^^ enum-value-mismatch
  local side = other and "left" or "right"
  return other == "b", side == "top", mode == false, mode == 1
end
`);
  });

  test("a library's union counts only for a slip", () => {
    checkDiagnostics(`
local state = coroutine.status(...)
print(state == "daed")
--             ^^^^^^ enum-value-mismatch: Did you mean
print(state == "finished")
`);
  });
});

describe("negated-comparison", () => {
  test("only where the other side is no boolean", () => {
    checkDiagnostics(`
local a, b = ...
print(not a == "x")
--    ^^^^^^^^^^^^ negated-comparison
print(not #a == 0)
--    ^^^^^^^^^^^ negated-comparison
print(not a ~= b)
--    ^^^^^^^^^^ negated-comparison
print(not a == not b, (not a) == b, not a == true, not (a == b), not not a == b)
`);
  });
});

describe("constant-condition", () => {
  test("an alternative that stands alone", () => {
    checkDiagnostics(`
local unit, other = ...
local Mode = { fast = 1, slow = 2 }
if unit == "hour" or unit == "day" or "week" then print(1) end
--                                    ^^^^^^ constant-condition: stands alone
if other and (unit == Mode.fast or Mode.slow) then print(1) end
--                                 ^^^^^^^^^ constant-condition
if unit == ("a" or "b") then print(1) end
--          ^^^^^^^^^^ constant-condition
print(unit == "day" or "week")
--                     ^^^^^^ constant-condition
if "a" == unit or ("b") then print(1) end
--                 ^^^ constant-condition: with \`unit\`
if unit == 1 or true then print(unit == 1 and "a" or "b", unit == (other or "b")) end
while 1 do print(unit == 1 or "must be 1") end
`);
  });

  test("tests that exclude each other", () => {
    checkDiagnostics(`
local a, b = ...
print(a ~= "x" or a ~= "y")
--    ^^^^^^^^^^^^^^^^^^^^ constant-condition: always true
print(a.n == 1 and b and 2 == a.n)
--    ^^^^^^^^^^^^^^^^^^^^^^^^^^^ constant-condition: always false
print(a < 1 and a > 9)
--    ^^^^^^^^^^^^^^^ constant-condition: always false
print(1 < a or a < 9)
--    ^^^^^^^^^^^^^^ constant-condition: always true
print(#a >= 0)
--    ^^^^^^^ constant-condition: never negative
print(a > 1 and a < 9, a < 1 or 9 < a, a >= 1 and a <= 1, a == 3 and a > 1, a < 0 or a >= 0)
print(a ~= "x" and a ~= "y", a == 1 and b == 2, a.n == 1 and b() and a.n == 2)
`);
  });

  test("a number", () => {
    checkDiagnostics(`
local list, index = ...
if not #list then return end
--     ^^^^^ constant-condition: even 0
print(index % 2 and "odd" or "even")
--    ^^^^^^^^^ constant-condition
if os.time() then print(1) end
-- ^^^^^^^^^ constant-condition
assert(#list)
--     ^^^^^ constant-condition
local now = os.time()
if now and tonumber(index) then print(now + 1, list and #list or 0) end
`);
  });
});

describe("broken-and-or", () => {
  test("a choice that does not choose", () => {
    checkDiagnostics(`
local a, b = ...
print(a and nil or b)
--    ^^^^^^^^^^^^^^ broken-and-or: passes over \`nil\`
print(a and false or true)
--    ^^^^^^^^^^^^^^^^^^^ broken-and-or
local name = a ~= "?" or ""
--           ^^^^^^^^^^^^^^ broken-and-or: gives \`true\`
if a and false or b then print(name, a and b or nil, a and "red" or "red") end
return a ~= "" or "must not be empty"
`);
  });
});

describe("duplicate-condition", () => {
  test("operands", () => {
    checkDiagnostics(`
local a, b = ...
if a.x and a.x then print(1) end
--         ^^^ duplicate-condition: twice
print(a == 'x' or b or a == "x")
--                     ^^^^^^^^ duplicate-condition
print(a.x - a.x)
--    ^^^^^^^^^ duplicate-condition: always 0
print(b.id == b.id)
--    ^^^^^^^^^^^^ duplicate-condition: always true
print(a ~= a, a == a, a.x ~= a.x, a and a or b, a() or a(), a.x and b() and a.x, a and a.ok and a)
`);
  });

  test("branches", () => {
    checkDiagnostics(`
local a, b = ...
if a == 1 or a == 2 then print(1)
elseif a == 2 then print(2)
--     ^^^^^^ duplicate-condition: earlier branch
elseif b and a == 1 then print(3)
--     ^^^^^^^^^^^^ duplicate-condition
elseif b and a == 3 then print(4)
elseif a == 3 or b() then print(5)
elseif b() or b("left") then print(6)
elseif b("left") then print(7) end
--     ^^^^^^^^^ duplicate-condition
`);
  });
});

describe("misplaced-test", () => {
  test("a copied check", () => {
    checkDiagnostics(`
local open = ...
local first, err = open(1)
if err then error(err) end
assert(first)
local second = open(2)
if not first then return end
--     ^^^^^ misplaced-test: Did you mean \`second\`?
second = open(3)
if err then return end
-- ^^^ misplaced-test: does not assign it
return second
`);
  });

  test("a loop that tests the wrong failure", () => {
    checkDiagnostics(`
local pages = ...
local failure = nil
for page, problem in pages() do
  if failure then
--   ^^^^^^^ misplaced-test: Did you mean \`problem\`?
    failure = problem
    break
  end
  print(page)
end
`);
  });

  test("a value that may have changed", () => {
    checkDiagnostics(`
local run = ...
local failed, last
run(function() failed = true end)
local result = run()
if failed then return end
for item in run do
  if last then print(last, result) end
  last = item
end
if not result then
  local again = run()
  if result == nil then return again end
end
`);
  });
});

describe("mismatched-guard", () => {
  test("beside a line that uses what it tests", () => {
    checkDiagnostics(`
local style, paint = ...
if style.front then paint(style.front) end
if style.back then paint(style.front) end
-- ^^^^^^^^^^ mismatched-guard: uses \`style.front\`
local edge = style.edge and paint(style.edge, 1)
local fill = style.filled and paint(style.fill, 2)
if style.draw then style.draw(edge) end
if style.busy then style.work(edge) end
return fill
`);
  });
});

describe("not-iterable", () => {
  test("what is no iterator", () => {
    checkDiagnostics(`
local list = { 1, 2 }
for item in list do print(item) end
--          ^^^^ not-iterable: is a table
for char in "abc" do print(char) end
--          ^^^^^ not-iterable: is a string
for key in pairs, list do print(key) end
--         ^^^^^ not-iterable
for key in next(list) do print(key) end
--         ^^^^^^^^^^ not-iterable
for index = 1, list do print(index) end
--             ^^^^ not-iterable: limits
for key in next, list do print(key) end
for item in setmetatable({}, { __call = function() end }) do print(item) end
`);
  });

  test("a table of names", () => {
    checkDiagnostics(`
local ages = { ann = 1, bob = 2 }
for _, age in ipairs(ages) do print(age) end
--            ^^^^^^^^^^^^ not-iterable: never runs
print(#ages)
--    ^^^^^ not-iterable: always 0
local queue, filled, later = { size = 0 }, { size = 0 }, nil
table.insert(queue, 1)
local fill = ...
fill(filled)
later = { size = 0 }
table.insert(later, 1)
print(#queue, #filled, #later)
`);
  });
});

describe("dropped-message", () => {
  test("a value after a message that leads up to it", () => {
    checkDiagnostics(`
local value, level = ...
assert(value, "bad value %s", value)
--                            ^^^^^ dropped-message: ignores
assert(value, "bad value", level)
assert(value, "bad level: ", level)
--                           ^^^^^ dropped-message
`);
  });
});

test.each([
  ['if type($|v) == "str" then print(1) end', 'if type(v) == "string" then print(1) end'],
  ["if $|v == {} then print(1) end", "if next(v) == nil then print(1) end"],
  ['if $|type(v == "nil") then print(1) end', 'if type(v) == "nil" then print(1) end'],
  ["if $|not v == 1 then print(1) end", "if v ~= 1 then print(1) end"],
  ["if v == 1 or $|2 then print(1) end", "if v == 1 or v == 2 then print(1) end"],
  ["if not $|#v then print(1) end", "if #v == 0 then print(1) end"],
  ["return $|v > 1 and nil or 2", "return not (v > 1) and 2 or nil"],
  ['assert(v, "bad: ", $|v)', 'assert(v, "bad: " .. tostring(v))'],
  ['assert(v, "%s %s", $|v, v)', 'assert(v, ("%s %s"):format(v, v))'],
  ["for _ in $|{ v } do print(1) end", "for _ in ipairs({ v }) do print(1) end"],
])("the fix of %s", (before, after) => {
  checkFix(`local v = ...\n${before}`, `local v = ...\n${after}`);
});
