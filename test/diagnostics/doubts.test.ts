/** Correct code that looks like a fault, each beside the fault that it must not hide. */
import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("a table that implements an interface keeps state of its own", () => {
  checkDiagnostics(`
---@class Plugin
---@field options? table
---@field start fun(self: Plugin)
---@type Plugin
local timed = { options = {}, runs = 0, start = function(self) self.last = self.runs + #self.options end }
---@type Plugin
local plain = { start = function(self) print(self.delay + 1) end }
--                                                ^^^^^ undefined-field
return timed.runs, plain`);
});

test("an optional field is present where a constructor in sight, or another function, sets it", () => {
  checkDiagnostics(`
---@class View
---@field window? integer
---@field title? string
---@field frame? { width?: integer, height?: integer }
---@type View
local defaults = { frame = { width = 80 } }
print(defaults.frame.width + defaults.frame.height)
--             ^^^^^ hint: need-check-nil: table of defaults
--                   ^^^^^ hint: need-check-nil: table of defaults
--                                          ^^^^^^ need-check-nil
---@param view View
local function open(view, title) view.window, view.title = 1, title end
---@param view View
return function(view)
  print(open, view.window + 1, view.title:upper())
--                 ^^^^^^ hint: need-check-nil: Another function
  --                                ^^^^^ need-check-nil
end`);
});

test("a library's options are trusted, and so is code for its other versions", () => {
  checkDiagnostics(`
--- file: lib/host.lua
---@meta
---@class host.Result
---@field output? string
---@field problem string?
---@class host
---@field run fun(): host.Result
---@field has fun(feature: string): boolean
host = {}
---@param kind string
---@return string|string[]
function host.folder(kind) end
--- file: main.lua
print(host.run().output:upper(), host.run().problem:upper())
--               ^^^^^^ hint: need-check-nil: A library
--                                          ^^^^^^^ hint: need-check-nil: A library
os.remove(host.folder("cache"))
if host.has("2.0") then host.launch() end
host.launch()
--   ^^^^^^ undefined-field`);
});

test("strict.arrayIndex trusts a list that was measured, a spelt key, and a class's index signature", () => {
  const source = `
---@class Buffers
---@field [integer] { name: string }
---@param lines string[]
---@param sizes table<string, integer>
---@param buffers Buffers
return function(lines, sizes, buffers, key)
  print(lines[key] .. "", sizes.header + 1, buffers[1].name)
  --    ^^^^^^^^^^ need-check-nil
  for index = 1, #lines do print(lines[index] .. "") end
end`;
  checkDiagnostics(source, { "strict.arrayIndex": true });
});

test("a library that is handed to a function may have been added to, and a table may hold methods for strings", () => {
  checkDiagnostics(`
local extend = ...
extend(table, {})
print(table.flatten({}), math.flatten({}))
--                            ^^^^^^^ undefined-field
local text = setmetatable({}, { __index = string })
function text:first() return self:sub(1, 1) end`);
});

test("a predicate counts when its answer is spelt out", () => {
  checkDiagnostics(`
---@param value string|string[]
---@return TypeGuard<string>
local function isText(value) return type(value) == "string" end
---@param value string|string[]
return function(value)
  if isText(value) == false then return table.concat(value) end
  return table.concat(value)
  --                  ^^^^^ param-type-mismatch
end`);
});

test("what only the running program knows is left alone", () => {
  const source = `
coroutine.resume(coroutine.running())
---@class Launch
---@field name string
---@param launch Launch
return function(launch, screen)
  if getmetatable(launch).__call then launch() end
  screen.padding = 4
  for side in pairs(screen.padding) do print(side) end
  ---@diagnostic disable-next-line: param-type-not-match
  print(math.floor("x"))
  ---@type Launch[string]
  local lines = io.lines()
  return lines, math.floor("x")
  --                       ^^^ param-type-mismatch
end`;
  checkDiagnostics(source, { "runtime.version": "LuaJIT" });
});

test("a value that may be any data is taken for what the code says", () => {
  checkDiagnostics(`
---@alias Data string|number|boolean|Data[]|table<string, Data>|nil
---@param data Data
---@param either string|boolean
---@return fun(): (removed: boolean)?
return function(data, either)
  os.remove(data.path)
  os.remove(either)
  --        ^^^^^^ param-type-mismatch
end`);
});

test("a class keeps its type when it is given a parent, and its methods their visibility", () => {
  checkDiagnostics(`
---@class Emitter
---@field count integer
local Emitter = {}
---@class Stream
---@field open boolean
local Stream = {}
setmetatable(Stream, { __index = Emitter })
---@return string
function Stream:read() return "" end
function Stream.new()
  local stream = setmetatable({}, Stream)
  ---@private
  function stream.read() return "" end
  return stream
end
---@param stream Stream
return function(stream) return stream:read(), stream:raed() end
--                                                   ^^^^ undefined-field`);
});

test("a capture may be constrained as a name, and a map may have methods", () => {
  checkDiagnostics(`
---@class Timer
---@field left integer
---@generic T: string
---@param name \`T\`
---@return T
local function class(name) return name end
local methods = { clear = function() end }
---@param timers table<string, Timer>
return function(timers)
  print(class("Timer"), methods, timers:clear(), timers.first())
  --                                                    ^^^^^ call-non-callable
end`);
});

test("a file in another style is one finding", () => {
  const source = `print( 1)\n--    ^ codestyle-check: 21 lines\n${"print( 1)\n".repeat(20)}`;
  checkDiagnostics(source, { "diagnostics.enables": ["codestyle-check"] });
});

test("a nil that is written out may go to a parameter that the function tests", () => {
  checkDiagnostics(`
---@param done function
---@param name string
local function finish(done, name)
  if not name then error("no name") end
  if done then done() end
end
finish(nil, nil)
--     ^^^ hint: param-type-mismatch
--          ^^^ warning: param-type-mismatch`);
});

test("a library's definitions are read as their authors meant", () => {
  checkDiagnostics(`
--- file: lib/engine.lua
---@meta
---@class Flag
---@operator call({ count: integer }): Flag
engine = {}
---@overload fun(size: integer, flags: { resizable: boolean, vsync: boolean })
---@param flags { resizable: boolean, limits: { low: integer, high: integer } }
function engine.open(flags) end
---@param request { url: string, method?: string }
---@param done fun(response: { body: string })
function engine.fetch(request, done) end
--- file: main.lua
local flags = { resizable = true }
engine.open(flags)
engine.open({ limits = { low = 1 } })
engine.open(1, { vsync = true })
engine.open({ resizable = 1 })
--            ^^^^^^^^^^^^^ assign-type-mismatch
engine.fetch({}, function(response) print(response.body:upper(), engine("-q")) end)
--           ^^ missing-fields
---@param point { x: number, y: number }
local function own(point) return point end
own({ x = 1 })
--  ^^^^^^^^^ missing-fields`);
});
