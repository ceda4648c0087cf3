import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

test("a table for another is a warning where the project states both types, or they have nothing in common", () => {
  checkDiagnostics(`
---@class Draft
---@field text string
---@field cursor integer
---@class Post
---@field text string
---@field id integer
---@class Clock
---@field hour integer
---@param post Post
local function publish(post) return post end
---@param posts Post[]
local function publishAll(posts) return posts end
---@param draft Draft
---@param drafts Draft[]
---@param byName table<string, Post>
---@param one Post
---@param desk { draft: Draft, clock: Clock }
return function(draft, drafts, byName, one, desk)
  publish(draft)
--        ^^^^^ warning: param-type-mismatch
  publish(desk.draft)
--        ^^^^^^^^^^ hint: param-type-mismatch
  publish(desk.clock)
--        ^^^^^^^^^^ warning: param-type-mismatch
  publishAll(drafts)
--           ^^^^^^ hint: param-type-mismatch
  publishAll(byName)
--           ^^^^^^ hint: param-type-mismatch
  publishAll(one)
--           ^^^ warning: param-type-mismatch
end
`);
});

test("a function for another is a warning if it takes another kind of value", () => {
  checkDiagnostics(`
---@param listener fun(event: { code: integer })
local function listen(listener) return listener end
---@param event { code: string }
local function onRecord(event) return event end
---@param event string
local function onText(event) return event end
listen(onRecord)
--     ^^^^^^^^ hint: param-type-mismatch
listen(onText)
--     ^^^^^^ warning: param-type-mismatch
`);
});

test("a field that a constructor lacks is a warning where it is wanted close by", () => {
  checkDiagnostics(`
---@alias Job { name: string, owner: string }
---@param job Job
local function sign(job) return job.owner:upper() end
---@param job Job
local function label(job) return job.name end
---@param job Job
local function audit(job)
  if job.name == "root" then return job.owner:upper() end
end
sign({ name = "a" })
--   ^^^^^^^^^^^^^^ warning: missing-fields
label({ name = "b" })
--    ^^^^^^^^^^^^^^ hint: missing-fields
audit({ name = "c" })
--    ^^^^^^^^^^^^^^ hint: missing-fields
---@type Job[]
local jobs = {}
table.insert(jobs, { name = "d" })
--                 ^^^^^^^^^^^^^^ hint: missing-fields
`);
});

test("a key that a list or a map does not declare is a warning only if it is a slip", () => {
  checkDiagnostics(`
---@type string[]
local names = { first = "a" }
--              ^^^^^ hint: assign-type-mismatch
---@type table<"width"|"height", integer>
local size = { widht = 1 }
--             ^^^^^ warning: assign-type-mismatch
size.colour = 2
--   ^^^^^^ hint: assign-type-mismatch
return names, size
`);
});

test("a number serves as text, and a captured numeral as a number, unless it goes to the project's own function", () => {
  checkDiagnostics(`
---@param text string
local function show(text) return text end
---@param count integer
local function pad(count) return count end
---@param line string
---@param width integer
return function(line, width)
  show(#line)
--     ^^^^^ hint: param-type-mismatch
  show(width)
--     ^^^^^ warning: param-type-mismatch
  ---@type string, integer
  local key, digits = line:match("(%a+)(%d+)")
--           ^^^^^^ hint: assign-type-mismatch
  pad(line:match("%d+"))
--    ^^^^^^^^^^^^^^^^^ warning: param-type-mismatch
  return key, digits
end
`);
});

test("a library may take more than it declares", () => {
  checkDiagnostics(`
--- file: lib/list.lua
---@meta
list = {}
---@param options { at?: integer, order?: "rising"|"falling" }
function list.set(options) end
---@param index integer
function list.drop(index) end
--- file: main.lua
list.set({ at = "$" })
--         ^^^^^^^^ hint: assign-type-mismatch
list.set({ at = "last" })
--         ^^^^^^^^^^^ warning: assign-type-mismatch
list.set({ order = "r" })
--         ^^^^^^^^^^^ hint: assign-type-mismatch
list.set({ order = "risign" })
--         ^^^^^^^^^^^^^^^^ warning: assign-type-mismatch
list.drop(true)
--        ^^^^ warning: param-type-mismatch
pcall(list.drop, true)
--               ^^^^ hint: param-type-mismatch
if _VERSION == "Lua 5.1" then list.set({ at = true }) end
--                                       ^^^^^^^^^ hint: assign-type-mismatch
`);
});

test("a field that is listed as nil, a row among plain elements and a spare result are hints", () => {
  checkDiagnostics(`
---@type { port: integer, mode: "tcp"|"udp" }
local server = {
  port = nil,
--^^^^^^^^^^ hint: assign-type-mismatch
  mode = "",
--^^^^^^^^^ hint: assign-type-mismatch
}
---@type string[]
local title = { "a", { "b", "Bold" } }
--                   ^^^^^^^^^^^^^^^ hint: assign-type-mismatch
table.insert(title, { "c", "Bold" })
--                  ^^^^^^^^^^^^^^^ hint: param-type-mismatch
table.insert(title, true)
--                  ^^^^ warning: param-type-mismatch
---@return nil
local function stop() return true end
--                           ^^^^ hint: return-type-mismatch
return server, stop
`);
});

test("a union that a call returns may be the member that fits", () => {
  checkDiagnostics(`
---@return string|string[]
local function argument() return "" end
---@param path string
local function open(path) return path end
---@param given string|string[]
return function(given)
  open(argument())
--     ^^^^^^^^^^ hint: param-type-mismatch
  open(given)
--     ^^^^^ warning: param-type-mismatch
end
`);
});

test("one method that is misused alike on several receivers has a wrong annotation", () => {
  checkDiagnostics(`
---@class Tab
---@field draw fun(index: integer)
---@param a Tab
---@param b Tab
---@param c Tab
return function(a, b, c)
  a.draw("x")
--       ^^^ warning: param-type-mismatch
  b.draw("x")
--       ^^^ hint: param-type-mismatch
  c.draw("x")
--       ^^^ hint: param-type-mismatch
end
`);
});
