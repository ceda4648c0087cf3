import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("a field is trusted in a local function whose every caller has tested it", () => {
  checkDiagnostics(`
---@class Commit
---@field parent? string
---@field tag? string
---@param commit Commit
local function describe(commit) return commit.parent .. commit.tag end
--                                            ^^^^^^ hint: need-check-nil: Each call
--                                                             ^^^ warning: need-check-nil
---@param commit Commit
return function(commit)
  if commit.parent and commit.tag then print(describe(commit)) end
  return commit.parent and describe(commit)
end`);
});

test("a getter is trusted after a test of the same call on the same receiver", () => {
  checkDiagnostics(`
---@class Kennel
---@field dog fun(self: Kennel): { name: string }?
---@param kennel Kennel
---@param other Kennel
function Found(kennel, other)
  if kennel:dog() == nil then return end
  print(kennel:dog().name, other:dog().name)
--             ^^^^^ hint: need-check-nil: just been tested
--                               ^^^^^ warning: need-check-nil
end
---@param kennel Kennel
function Lost(kennel)
  if not kennel:dog() then print(kennel:dog().name) end
--                                      ^^^^^ warning: need-check-nil
end`);
});

test("a tag, a flag or a predicate vouches for the fields of its own table", () => {
  checkDiagnostics(`
---@class Payment
---@field method "cash"|"card"
---@field isForeign boolean
---@field digits? string
---@field rate? number
---@field bank? string
---@param payment Payment
---@param other Payment
return function(payment, other, isWired)
  if payment.isForeign then print(payment.rate * 2) end
--                                        ^^^^ hint: need-check-nil: A test of its table
  if isWired(payment) then print(#payment.bank) end
--                                        ^^^^ hint: need-check-nil
  local method = payment.method
  if method ~= "card" then return end
  print(#payment.digits, #other.digits)
--               ^^^^^^ hint: need-check-nil
--                              ^^^^^^ warning: need-check-nil
end`);
});

test("a constructor vouches for the fields that it fills, unless something clears them", () => {
  checkDiagnostics(`
---@class Options
---@field glue? string
---@field prefix? string
---@field suffix? string
---@class Joiner: Options
local Joiner = {}
---@param options Options
function Joiner.new(options)
  local self = setmetatable({}, { __index = Joiner }) ---@type Joiner
  self.glue, self.prefix, self.suffix = options.glue or ",", options.prefix or "", options.suffix
  return self
end
function Joiner:reset() self.prefix = nil end
function Joiner:join() return self.prefix .. self.glue .. self.suffix end
--                                 ^^^^^^ warning: need-check-nil
--                                                ^^^^ hint: need-check-nil: A constructor
--                                                             ^^^^^^ warning: need-check-nil
return Joiner`);
});

test("defaults count with no annotation and in another file, but one caller's argument does not", () => {
  checkDiagnostics(`
--- file: defaults.lua
return { width = 80, height = 20 }
--- file: main.lua
---@param box { width?: integer, height?: integer, title?: string }
local function draw(box)
  local width = box.width
  return width + #box.title
--       ^^^^^ hint: need-check-nil: table of defaults
--                    ^^^^^ warning: need-check-nil
end
draw({ title = "a", width = 1 })`);
});

test("a type whose fields are mostly optional says little of one of them", () => {
  checkDiagnostics(`
---@param entry { a?: integer, b?: integer, c?: integer, d?: integer, e?: integer }
return function(entry) return entry.a + 1 end
--                                  ^ hint: need-check-nil: Most fields`);
});

test("a stored nil is trusted if the code goes on to take care of the field", () => {
  checkDiagnostics(`
---@param name? string
return function(name)
  ---@type { name: string }
  local kept = { name = name }
--               ^^^^^^^^^^^ hint: assign-type-mismatch: takes care
  kept.name = kept.name or "?"
  ---@type { name: string }
  local lost = { name = name }
--               ^^^^^^^^^^^ warning: assign-type-mismatch
  return kept, lost.name
end`);
});

test("an argument is trusted if the function tests it, unless only to refuse it", () => {
  checkDiagnostics(`
---@param text string
local function lenient(text) if not text then return end print(text) end
---@param text string
local function strict(text) if not text then error("no text") end end
---@param first string?
---@param second string?
return function(first, second)
  lenient(first)
--        ^^^^^ hint: param-type-mismatch: tests that parameter
  strict(second)
--       ^^^^^^ warning: param-type-mismatch
end`);
});

test("a returned nil is graded as well", () => {
  checkDiagnostics(`
---@param flag boolean?
---@param name string?
---@return boolean, string
return function(flag, name) return flag, name end
--                                 ^^^^ hint: return-type-mismatch: as well as
--                                       ^^^^ warning: return-type-mismatch`);
});

test("a failure stays a warning, unless the code has ruled it out or means to raise", () => {
  checkDiagnostics(`
---@return { size: integer }?
local function stat(path) end
---@return string?, string?
local function split(path) end
return function(path, other, exists)
  if exists(path) then print(stat(path).size, stat(other).size) end
--                           ^^^^^^^^^^ hint: need-check-nil: An argument
--                                            ^^^^^^^^^^^ warning: need-check-nil
  local folder, name = split(path)
  print(#name, #folder)
--       ^^^^ hint: need-check-nil: later result
--              ^^^^^^ warning: need-check-nil
  local chunk = load(path)
  return load(other)(), chunk()
--       ^^^^^^^^^^^ hint: need-check-nil: does not load
--                      ^^^^^ warning: need-check-nil
end`);
});

test("a callback that has tested its first parameter is trusted with the second", () => {
  checkDiagnostics(`
---@param callback fun(problem?: string, data?: string)
local function read(callback) callback() end
read(function(problem, data)
  if problem then return end
  print(#data)
--       ^^^^ hint: need-check-nil: comes with it
end)
read(function(_, data) print(#data) end)
--                            ^^^^ warning: need-check-nil`);
});

test("the limits of a loop must not be nil, while an unknown operand may take one", () => {
  checkDiagnostics(`
---@param last integer?
---@param step integer?
return function(last, step, rule)
  for index = 1, last, step do print(index, rule / nil) end
--               ^^^^ warning: need-check-nil: limit
--                     ^^^^ warning: need-check-nil: step
end`);
});

test("a failure is reported where the type of the result hides it", () => {
  checkDiagnostics(`
---@return any, string?
---@return_overload any, nil
---@return_overload nil, string
local function decode(text) return text, nil end
---@param text string
return function(text, open)
  local data, checked = decode(text), decode(text)
  print(data.page, checked and checked.page)
--      ^^^^ warning: need-check-nil: if the call fails
  print(text:find("a") > -1, text:find("a") > 3)
--           ^^^^^^^^^ warning: need-check-nil: nothing matches
  local socket, problem = open()
  socket:send()
--^^^^^^ warning: need-check-nil: never read
  local pipe, _ = open()
  pipe:send()
end`);
});

test("a lookup in a library's map is a warning for a key that the code has found, and not for one that it knows", () => {
  checkDiagnostics(`
--- file: lib/host.lua
---@meta
host = {}
---@type table<string, { solid: boolean }?>
host.kinds = {}
--- file: main.lua
return function(node, find)
  print(host.kinds.stone.solid, host.kinds[node.name].solid)
--                 ^^^^^ hint: need-check-nil: this key
--                              ^^^^^^^^^^^^^^^^^^^^^ hint: need-check-nil: this key
  local above = find({ y = 1 })
  local kind = host.kinds[above.name]
  return kind.solid
--       ^^^^ warning: need-check-nil
end`);
});
