import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

describe("operands", () => {
  test("each operator refuses its kinds, and takes those that Lua converts", () => {
    checkDiagnostics(`
local names, isEmpty = { "a" }, os.time() > 0
local function count() return #names end
print("names: " .. names)
--                 ^^^^^ invalid-operand: is a table
print(isEmpty .. "!")
--    ^^^^^^^ invalid-operand: is a boolean
print(count + 1)
--    ^^^^^ invalid-operand: is a function
print(#count())
--     ^^^^^^^ invalid-operand: is a number
print("total: " + 1)
--    ^^^^^^^^^ invalid-operand: holds no number
print(names >= 2)
--    ^^^^^ invalid-operand: compared by size
print(os.date():sub(1, 2) < 12)
--    ^^^^^^^^^^^^^^^^^^^ invalid-operand: cannot compare with a number
print("10" + 1, 1 .. 2, "a" < "b", #"abc", -"2")
`);
  });

  test("a metamethod on either side, or one that may be there, takes anything", () => {
    checkDiagnostics(`
local list = setmetatable({}, { __concat = function() return "" end, __lt = function() return true end })
return function(pattern, other)
  return list .. { 1 }, true .. list, list < 1, pattern / print, pattern * { 1 }, "word" + pattern, other .. { 1 }
end
`);
  });

  test("false in a field may keep the place of a number, also once it is copied", () => {
    checkDiagnostics(`
local hero = { x = false }
return function(move)
  move(hero)
  local x = hero.x
  return hero.x + 1, x + 1
end
`);
  });

  test("an argument is held to what the body always does with it", () => {
    checkDiagnostics(`
--- file: text.lua
local text = {}
function text.quote(word, mark) return (mark or "'") .. word end
function text.show(value) return type(value) == "table" and "list" or "value " .. value end
return text
--- file: main.lua
local text = require("text")
print(text.quote("a"), text.show({}))
print(text.quote({ "a" }))
--               ^^^^^^^ invalid-operand: gets a table for \`word\`
print(text:quote("a"))
--    ^^^^ invalid-operand: call it with \`.\`
`);
  });

  test("fixes", () => {
    checkFix(
      'local on = os.time() > 0\nprint("on " .. $|on)',
      'local on = os.time() > 0\nprint("on " .. tostring(on))',
    );
    checkFix("print($|os.time + 1)", "print(os.time() + 1)");
  });
});

describe("values that are nil", () => {
  test("where a test has just found them so", () => {
    checkDiagnostics(`
return function(a, b, c, d, box)
  if not a then print(a.name) end
  --                  ^ use-of-nil: a test has just found \`a\`
  if not b and #b > 0 then return end
  --            ^ use-of-nil: measured
  if c ~= nil then print(c) else print(string.upper(c)) end
  --                                                ^ use-of-nil: passed to \`string.upper\`
  if box.lid == nil then box.lid.open = true end
  --                         ^^^ use-of-nil
  if d then return end
  return d()
  --     ^ use-of-nil: called
end
`);
  });

  test("but not once something may have filled them", () => {
    checkDiagnostics(`
local shared
local function fill() shared = {} end
return function(box, path, open)
  if not shared then fill() print(shared.size) end
  if not box.lid then print(open(), box.lid.size) end
  local isGiven = path ~= nil
  path = path or open()
  if not isGiven then print(path:upper()) end
end
`);
  });

  test("a guard covers one side of a choice", () => {
    checkDiagnostics(`
return function(style, page)
  print(style and style.fg or style.foreground)
  --                          ^^^^^ use-of-nil: guards only the left side of \`or\`
  print((not page or page.isBlank) and page.number)
  --                                   ^^^^ use-of-nil
  print(style and style.fg or style and style.bg, style and style.fg or page)
  local index = page or 0
  if not index or style then print(index + 1) end
end
`);
    checkFix("return function(a) return a and a.x or $|a.y end", "return function(a) return a and (a.x or a.y) end");
  });

  test("nothing assigns them, or a block's own local takes the value", () => {
    checkDiagnostics(`
local total, previous
local function report() return total + 1 end
--                             ^^^^^ use-of-nil: nothing has given \`total\` a value
for index = 1, 3 do
  if index > 1 then print(previous + 1) end
  previous = index
end
local body
do local body = io.read() print(body) end
--       ^^^^ stray-local
print(report, body:upper())
local unset
if unset then print(unset.name) end
`);
  });

  test("the code above shows a way on which they are nil", () => {
    checkDiagnostics(`
return function(open, list, side, action)
  local pipe = open()
  if pipe then print(pipe:read()) end
  pipe:close()
--^^^^ use-of-nil: tested above
  local fuel = nil
  if list then fuel = open(list) end
  print(fuel.time)
  --    ^^^^ warning: use-of-nil: unless a branch above
  local step
  if side == "up" then step = 1 elseif side == "down" then step = -1 end
  print(step + 1)
  --    ^^^^ hint: use-of-nil
  if action.command or action.edit then print(action.command.title) end
  --                                                 ^^^^^^^ use-of-nil: out of this branch
  local isDone, reason = pcall(action.run)
  if not isDone or reason then print("failed: " .. reason) end
  for key in pairs(action) do
    if not key or action.skips(key) then action[key] = nil end
  end
end
`);
    checkDiagnostics(`
local function fail() error("no") end
return function(open, list, expect)
  local pipe, log, socket = open(), open(), open()
  if not pipe then fail() end
  pipe:close()
  expect(log and log.size)
  log:close()
  local isOpen = socket and socket.isOpen
  if not isOpen then return end
  socket:close()
  local fuel
  if list then fuel = open(list) end
  if list then print(fuel.time) end
end
`);
  });

  test("a function returns no such result, unless it is there to be replaced", () => {
    checkDiagnostics(`
local function show(value) print(value) end
local function size() return 3 end
local Shape = {}
function Shape:area() end
function Shape:name() error("abstract") end
local width, height = size()
print(show(1) .. "!")
--    ^^^^^^^ use-of-nil: returns nothing
print(width * height, Shape:area() + 1, Shape:name() .. "!")
--            ^^^^^^ use-of-nil: no more than 1 value
`);
  });
});

describe("arguments that are left out", () => {
  test("the body needs them, itself or in what it calls", () => {
    checkDiagnostics(`
local function area(width, height) return width * height end
local function double(height) return area(2, height) end
local function shout(text) return string.upper(text) end
local function pick(kind, extra) if kind == "long" then return extra .. "!" end end
local function pad(text, width) width = width or 1 return text:rep(width) end
print(area(3))
--    ^^^^^^^ missing-parameter: no argument for \`height\`
print(double())
--    ^^^^^^^^ missing-parameter: arithmetic
print(shout())
--    ^^^^^^^ missing-parameter: passed to a function that needs it
print(pick("short"), pad("a"), area(...), area(math.modf(1.5)))
`);
  });

  test("an annotation that the body belies gives hints, and one cause gives one warning", () => {
    checkDiagnostics(`
---@param style table
local function banner(style) style = style or {} return style end
---@param style table
local function relay(style) return banner(style) end
---@param style table
local function plaque(style) assert(style) end
banner()
--< hint: missing-parameter: may lack a \`?\`
relay()
--< hint: missing-parameter
plaque()
--< warning: missing-parameter
plaque()
--< hint: missing-parameter
`);
  });

  test("a method that is saved is not the one that replaces it", () => {
    checkDiagnostics(`
return function(radio)
  local tune = radio.tune
  radio.rawTune = radio.tune
  function radio.tune(band, step) return band + step, tune(), radio.rawTune(radio, band, step) end
end
`);
  });

  test("a wrapper may wait for the rest", () => {
    checkDiagnostics(`
---@generic T
---@param func T
---@return T
local function curried(func) return func end
---@type fun(mark: string, text: string): string
local join = curried(function(mark, text) return mark .. text end)
local exclaim = join("!")
--              ^^^^^^^^^ hint: missing-parameter
return exclaim("a")
`);
  });
});

test("other shapes of the same faults", () => {
  checkDiagnostics(`
local text, options = {}, { isLoud = true }
function text.shout(word, mark) return word:upper(), mark end
local function each(list, visit) for _, item in ipairs(list) do visit(item) end end
print(text:shout("a"), "loud: " .. options.isLoud, "at " .. os.date("*t"))
--         ^^^^^ wrong-call-style: is no method
--                                 ^^^^^^^^^^^^^^ invalid-operand
--                                                          ^^^^^^^^^^^^^ invalid-operand
print(each({ 1 }, nil))
--    ^^^^^^^^^^^^^^^^ missing-parameter: gets nil for \`visit\`
return function(list, node, isOn)
  local sum
  for _, item in ipairs(list) do sum = sum + item end
  --                                   ^^^ use-of-nil
  print(isOn and node and node.left or node.right)
  --                                   ^^^^ use-of-nil
  if not list.first or isOn then print(list.first.name) end
  --                                        ^^^^^ use-of-nil
end
`);
});

test("calls that a changed signature has left behind give one warning, however many they are", () => {
  checkDiagnostics(`
---@param options { times: integer }
local function beep(options) return options.times end
beep(1)
--   ^ warning: param-type-mismatch: 3 places
beep(2)
--   ^ hint: param-type-mismatch
beep(3)
--   ^ hint: param-type-mismatch
`);
});

test("a string is no list of characters, unless the project makes it one", () => {
  checkDiagnostics(`
local kind = type(...)
print(kind[1], kind["upper"])
--    ^^^^^^^ warning: string-index
`);
  checkDiagnostics('getmetatable("").__index = print\nprint(("abc")[1])');
  checkFix('local word = "lua"\nprint($|word[2])', 'local word = "lua"\nprint(word:sub(2, 2))');
});

describe("a dot for a colon", () => {
  test("on a known method that uses self", () => {
    checkDiagnostics(`
local Purse = {}
Purse.__index = Purse
function Purse:add(amount) self.coins = (self.coins or 0) + (amount or 1) end
function Purse:describe(prefix) return prefix end
function Purse:refill(amount)
  self.add(amount)
  --   ^^^ wrong-call-style: \`amount\` is taken for \`self\`
  Purse.add(self)
  self.add(self)
  Purse.describe(1)
end
Purse.add(10)
--    ^^^ wrong-call-style
`);
  });

  test("on a method that is only declared", () => {
    checkDiagnostics(`
--- file: host.lua
---@meta
---@class Dice
Dice = {}
---@param low? integer
---@param high? integer
function Dice:roll(low, high) end
--- file: main.lua
---@param dice Dice
return function(dice) return dice.roll(1, 6), dice.roll(dice, 6) end
--                                ^^^^ wrong-call-style
`);
  });

  test("on an unknown value that is called both ways", () => {
    checkDiagnostics(`
return function(random, session)
  print(random.next(0, 9), random:next(1, 6), random.next(random, 1, 6))
  --           ^^^^ wrong-call-style: called with \`:\` elsewhere
  session.send("a")
  session:close()
end
`);
    checkFix("return function(a) a.$|close() a:close() end", "return function(a) a:close() a:close() end");
  });
});
