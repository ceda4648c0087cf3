import { describe, expect, test, vi } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { fixture } from "../support/fixture.ts";

describe("a slip on a value of unknown type", () => {
  const PRINTER =
    "--- file: printer.lua\nreturn { flushQueue = print, column = 1, filepath = 1 }\n--- file: main.lua\n";

  test("is no finding if only another file has the name", () => {
    const { db, files } = fixture(`${PRINTER}return function(printer) printer:flushQeue() end`);
    expect(diagnoseFile(db, files.at(-1)!, { isOpen: true })).toEqual([]);
  });

  test("is looked for in other files only behind a would-be finding", () => {
    const searchesFor = (code: string): number => {
      const { db, files } = fixture(`${PRINTER}return function(o) ${code} end`);
      const search = vi.spyOn(db.mentions, "someWith");
      diagnoseFile(db, files.at(-1)!, { isOpen: true });
      return search.mock.calls.length;
    };
    expect(searchesFor("o:unheardOf(o.column, o.neverWritten)")).toBe(0);
    expect(searchesFor("o:unheardOf(o.column, o.colunm)")).toBeGreaterThan(0);
  });

  test("is a warning where the code ties the right name to the value, and else a hint", () => {
    checkDiagnostics(`${PRINTER}
local Job, f = {}, print
function Job:run() f(self.flushQeue) end
--                        ^^^^^^^^^ warning: undefined-field: \`flushQueue\`
return Job, function(report, a, b, other)
  print(report.from.column, report.to.culumn)
--                                    ^^^^^^ warning: undefined-field: \`column\`
  print(a.x, a.y, a.column, b.x, b.y, b.colunm)
--                                      ^^^^^^ warning: undefined-field: \`column\`
  print(a.filepath, b.file_path)
  print(other.collumn)
--            ^^^^^^^ hint: undefined-field: only on other values
  if other.filepath then return 1 elseif other.filePath then return 2 end
--                                             ^^^^^^^^ hint: undefined-field: tests for both
end`);
  });

  test("is tied by a constructor that lists the other names which are read", () => {
    checkDiagnostics(`
local L = require("absent").register({ start_trigger = "a", stop_trigger = "b", start_message = "c" })
return L.start_trigger, L.stop_trigger, L.strat_message
--                                        ^^^^^^^^^^^^^ warning: undefined-field: \`start_message\``);
  });

  test("is found where the wrong name is another object's method", () => {
    checkDiagnostics(`
local Boss = {}
function Boss:Target() end
function Boss.hit(event) print(event.id, event.target, event.target, event.target) end
function Boss.miss(event, frame) print(event.id, event.Target, frame:Target()) end
--                                                     ^^^^^^ warning: undefined-field: Did you mean \`target\`?
return Boss`);
  });

  test("is found in a setting that is only copied, beside a default that nothing reads", () => {
    checkDiagnostics(`
--- file: defaults.lua
return { view = { use_system_font = true, max_line_count = 1 } }
--- file: main.lua
local M = {}
function M.setup(options)
  M.use_sys_font = options.view.use_sys_font
--                              ^^^^^^^^^^^^ warning: undefined-field: Did you mean \`use_system_font\`?
  M.max_line_co = options.view.max_line_co or options.view.max_line_count
end
return M`);
  });
});

describe("a local whose value is in sight", () => {
  test("has no member if it is a number, whatever tables have", () => {
    checkDiagnostics(`
local n = 5
for item in ipairs({ { x = 1 } }) do print(item.x) end
--                                              ^ warning: undefined-field: is a number
return n.x
--       ^ warning: undefined-field: is a number`);
  });

  test("lacks what nothing has given to its new table", () => {
    checkDiagnostics(`
return function(fill, list)
  local bare, filled, looped, tested = {}, {}, {}, {}
  bare.y = { x = 1 }
  fill(filled)
  for _ in ipairs(list) do
    if fill() then print(looped.x.y) end
    fill(looped)
  end
  print(filled.x.y, tested.x and tested.x.y, bare.x.y)
--                                                ^ warning: undefined-field: nothing has given
  fill(bare)
end`);
  });
});

test("a record of data has no function of another table, even if it is handed on", () => {
  checkDiagnostics(`
local tree = { entries = {}, loaded = false, depth = 0 }
local view = { window = 1 }
return function(draw)
  draw(tree, view)
  return tree.window(), tree.on_change(), tree.window
--            ^^^^^^ warning: undefined-field
end`);
});

test("a module that a loop fills under another name may have any member", () => {
  checkDiagnostics(`
local log = { level = 1 }
function log.new(levels, isShared)
  local target = isShared and log or {}
  for _, level in ipairs(levels) do target[level] = print end
end
log.fatal("stop")
return log`);
});

test("a store into a value that is used quite otherwise gives a named table nothing", () => {
  checkDiagnostics(`
--- file: manual.lua
return { ["file:close"] = "Closes it." }
--- file: main.lua
local app = { tracer = { start = print, stop = print } }
return function(socket, other)
  socket.close, other.flush = socket.send or socket.receive, print
  app.tracer.close(app.tracer.flush())
--           ^^^^^ warning: undefined-field
end`);
});

describe("a missing member is a hint", () => {
  test("if the file tests for it elsewhere, or the module's comments speak of it", () => {
    checkDiagnostics(`
local M = { size = 1 }
-- The host sets line_state before each call.
function M.fold() return M.line_state[1] end
--                         ^^^^^^^^^^ hint: undefined-field
local reset = M.restart
--              ^^^^^^^ hint: undefined-field
if not M.restart then reset = print end
reset()
return M`);
  });

  test("if it is an option that tests pass, or a key of a registry", () => {
    checkDiagnostics(`
--- file: specs/menu_spec.lua
---@class Probe
---@field separator string
---@type Probe
return { separator = "-" }
--- file: main.lua
---@class MenuOptions
---@field width integer
---@param options MenuOptions
return function(options)
  print(options.separator, options["core.tools"], options.height)
--              ^^^^^^^^^ hint: undefined-field
--                                  ^^^^^^^^^^ hint: undefined-field
--                                                        ^^^^^^ warning: undefined-field
end`);
  });

  test("if the code has just asked for the class of the value", () => {
    checkDiagnostics(`
---@class Ring
local Ring = {}
function Ring:radius() end
---@class Shape
---@field is fun(self: Shape, class: table): boolean
---@param shape Shape
return function(shape)
  if shape:is(Ring) then shape:radius() end
--                             ^^^^^^ hint: undefined-field
end`);
  });

  test("if a record is handed on with a field that other code knows", () => {
    checkDiagnostics(`
--- file: templates.lua
return "{branch}"
--- file: main.lua
---@class Remote
---@field host string
---@param parse fun(): Remote
return function(parse, format)
  local values = parse()
  values.branch, values.unheard = "main", 1
--       ^^^^^^ hint: inject-field
--                      ^^^^^^^ warning: inject-field
  return format(values)
end`);
  });
});
