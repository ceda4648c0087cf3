import { test } from "vitest";
import { checkDiagnostics } from "../support/diagnostics.ts";

const NOTES = `
--- file: notes.lua
---@class Note
---@field title? string
---@field author? string
---@field body? string
local notes = {}
---@return Note?
function notes.current() end
---@return Note?, string?
function notes.read(path) end
return notes`;

test("a field that another file takes for granted or tests is a hint, and one that only a test uses is not", () => {
  checkDiagnostics(`${NOTES}
--- file: list.lua
---@param note Note
return function(note) return #note.title, note.author or "?" end
--                                 ^^^^^ hint: need-check-nil: for granted too
--- file: specs/list_spec.lua
---@param note Note
return function(note) return note.body or "" end
--- file: show.lua
---@param note Note
---@param other { title?: string }
return function(note, other) return #note.title, #note.author, #note.body, #other.title end
--                                        ^^^^^ hint: need-check-nil: for granted too
--                                                     ^^^^^^ hint: need-check-nil: tests it in other places
--                                                                   ^^^^ warning: need-check-nil
--                                                                                ^^^^^ warning: need-check-nil`);
});

test("a failure and a kept result want their test, however often the project has one", () => {
  checkDiagnostics(`${NOTES}
--- file: careful.lua
local notes = require("notes")
return notes.current() or notes.read("a") or {}
--- file: main.lua
local notes = require("notes")
local note = notes.current()
print(note.title, notes.read("b").title, notes.current().title)
--    ^^^^ warning: need-check-nil
--                      ^^^^^^^^^ warning: need-check-nil
--                                             ^^^^^^^^^ hint: need-check-nil: other places`);
});

test("even a failure is a hint where taking it for granted is the habit", () => {
  checkDiagnostics(`${NOTES}
--- file: main.lua
local notes = require("notes")
function First() return notes.read("a").title end
--                            ^^^^^^^^^ hint: need-check-nil: for granted too
function Other() return notes.read("b").title end
--                            ^^^^^^^^^ hint: need-check-nil
function Final() return notes.read("c").title end
--                            ^^^^^^^^^ hint: need-check-nil`);
});

test("a parameter is trusted in the form of a call that another parameter chooses", () => {
  checkDiagnostics(`
---@param step integer?
---@param count integer?
function Move(step, count) return step or count + 1 end
--                                        ^^^^^ hint: need-check-nil: another parameter
---@param mode string
---@param count integer?
function Say(mode, count) return mode == "many" and count + 1 end
--                                                  ^^^^^ hint: need-check-nil
---@param step integer?
---@param count integer?
function Add(step, count) return step and count + step end
--                                        ^^^^^ warning: need-check-nil`);
});

const DISK = `
--- file: lib/disk.lua
---@meta
disk = {}
---@return string[]
function disk.list(folder) end
---@return { size: integer }?
function disk.stat(path) end
---@return string
function disk.current() end
---@return { label?: string }
function disk.describe(drive) end
---@param changed? table
---@return { quota: integer }?
function disk.options(changed) end
--- file: main.lua`;

test("a name that a listing has just given is trusted to exist", () => {
  checkDiagnostics(`${DISK}
for _, name in ipairs(disk.list(".")) do
  local path = "./" .. name
  local info, other = disk.stat(path), disk.stat("index")
  print(info.size, other.size)
--      ^^^^ hint: need-check-nil: from a list
--                 ^^^^^ warning: need-check-nil
end`);
});

test("a library's getter is trusted, but not an optional part of what the host has chosen", () => {
  checkDiagnostics(`${DISK}
local drive = disk.current()
print(disk.options().quota, #disk.describe("c").label, #disk.describe(drive).label)
--         ^^^^^^^^^ hint: need-check-nil: arguments of the call
--                                              ^^^^^ hint: need-check-nil: A library declares it
--                                                                           ^^^^^ warning: need-check-nil`);
});

test("an entry of the project's own map is trusted under a computed key", () => {
  checkDiagnostics(`
---@param sizes table<string, integer?>
return function(sizes, key) return sizes[key] + sizes.large end
--                                 ^^^^^^^^^^ hint: need-check-nil: this key
--                                                    ^^^^^ warning: need-check-nil`);
});

test("one value is one finding, whether it is used, passed or cannot be called at all", () => {
  checkDiagnostics(`
---@param name string?
---@param row { id?: string }
return function(name, row) return #name, string.upper(name), row.id() end
--                                 ^^^^ warning: need-check-nil
--                                                               ^^ warning: call-non-callable`);
});
