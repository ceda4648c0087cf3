import { describe, expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";
import { fixture } from "../support/fixture.ts";

describe("a table that the project makes and names", () => {
  test("has no key of another group, however deep", () => {
    checkDiagnostics(`
--- file: codes.lua
return { fatal = { no_disk = "E1" }, mild = { slow_disk = "W1" } }
--- file: main.lua
local codes = require("codes")
print(codes.fatal.no_disk, codes.mild.no_disk, codes.slow_disk)
--                                    ^^^^^^^ warning: undefined-field
--                                                   ^^^^^^^^^ warning: undefined-field: There is one in its \`mild\``);
  });

  test("may have what is assigned to a value of unknown type, in a template, or by a file that opens it", () => {
    checkDiagnostics(`
--- file: state.lua
return { view = { width = 1 }, paths = { root = "/" } }
--- file: lazy.lua
return { load = print }
--- file: others.lua
local template = "state.paths.home = '%s'"
setmetatable(require("lazy"), { __index = require })
return function(view) view.height = 2 return template, { home = "", tests = "" } end
--- file: main.lua
local state = require("state")
print(state.view.height + 1, state.paths.home:len(), require("lazy").tests.run)`);
  });

  test("is tested in vain for a name that has no source, unless users can reach it", () => {
    checkDiagnostics(`
local system = { is_unix = true }
Settings = { verbose = false }
if system.is_linux or Settings.on_start then print(1) end
--        ^^^^^^^^ warning: undefined-field`);
  });
});

describe("a value whose members are not all known", () => {
  test("has no slip for a name of the project that is used on it", () => {
    checkDiagnostics(`
--- file: printer.lua
return { flushQueue = print }
--- file: main.lua
return function(options, printer)
  options.prompt = options.promt
--                         ^^^^^ warning: undefined-field: Did you mean \`prompt\`?
  printer:flushQueue(printer:flushQeue(), printer:FlushQueue(), printer:unheardOf())
--                           ^^^^^^^^^ warning: undefined-field: Did you mean \`flushQueue\`?
end`);
    checkFix("return function(o) o.margin = o.mar$|gn end", "return function(o) o.margin = o.margin end", {
      title: "Change",
    });
  });

  test("may have a name that a string, a comment or another file knows", () => {
    checkDiagnostics(`
--- file: other.lua
-- Callers may pass colours.
return function(host) host:declare("filer") return host.sorted end
--- file: main.lua
return function(o) o.colors, o.filter, o.sorter = o.colours, o.filer, o.sorted end`);
  });

  test("has no long name that is nearly one of its own", () => {
    checkDiagnostics(`
local Door = {}
Door.__index = Door
function Door.new(fields) return setmetatable(fields, Door) end
function Door:lock() self.is_locked_shut = true end
function Door:isLocked() return self.is_locked_shutted, self.colour end
--                                   ^^^^^^^^^^^^^^^^^ warning: undefined-field: \`is_locked_shut\`
return Door`);
  });

  test("has no undefined method if the project defines all the others", () => {
    checkDiagnostics(`
--- file: boss.lua
return { warn = print, sound = print, bar = print, flash = print, say = print }
--- file: main.lua
return function(boss, frame)
  boss:warn() boss:sound() boss:bar() boss:flash() boss:say() boss:personal()
--                                                                 ^^^^^^^^ warning: undefined-field
  frame:flash() frame:resize() frame:reparent()
end`);
  });

  test("lacks the one field that the file which fills it reads and never sets", () => {
    checkDiagnostics(`
local L = require("absent").locale()
L.one, L.two, L.three, L.four, L.five = "1", "2", "3", "4", "5"
return { other = 1 }, L.one, L.two, L.three, L.four, L.five, L.other:upper()
--                                                             ^^^^^ warning: undefined-field: never \`other\``);
  });

  test("lacks a setting that is only ever written inside one of its groups", () => {
    checkDiagnostics(`
local defaults = { view = { width = 30, side = "left" }, side = "top" }
return defaults, function(config)
  return config.view.width, config.view.side, config.side, config.width
--                                                                ^^^^^ warning: undefined-field: \`view.width\`
end`);
  });

  test("is given no key that is a slip for the variable beside it", () => {
    checkDiagnostics(`
return function(register, on_construct, file_name)
  register({ on_construct = on_construct, file_name = 1 })
  register({ on_contsruct = on_construct, filename = file_name })
--           ^^^^^^^^^^^^ warning: inject-field: Did you mean \`on_construct\`?
end`);
  });

  test("is judged again when another file comes to know the name, or forgets it", () => {
    const { db, files } = fixture(`
--- file: other.lua
return 1
--- file: main.lua
return function(o) o.margin = o.margn end`);
    const [other, main] = ["other", "main"].map((name) => files.find(({ path }) => path.endsWith(`/${name}.lua`))!);
    db.setOpen(main!, true);
    const counts = ["return 1", 'return "margn"', "return 2"].map((text) => {
      db.setFile(other!.path, text, other!.placement);
      return diagnoseFile(db, main!, { isOpen: true }).filter(({ code }) => code === "undefined-field").length;
    });
    expect(counts).toEqual([1, 0, 1]);
  });
});

test("a method of another object is not on `self`, but one of a subclass or a mixin may be", () => {
  checkDiagnostics(`
--- file: widget.lua
local Widget = {}
function Widget:extend(child) self.__index = self return setmetatable(child, self) end
function Widget:new(fields) return self:extend(fields or {}) end
return Widget
--- file: main.lua
local Radio, Glow = {}, {}
function Radio:station() end
function Glow:shine() end
local Panel = require("widget"):extend({})
local Dial = Panel:extend({})
function Dial:turn() end
function Panel:refresh()
  self:turn(self:shine(), self:station())
--                             ^^^^^^^ warning: undefined-field
end
require("absent").mix(Glow)
return Radio, Panel`);
});

test("`self` in a table of handlers is not that table", () => {
  checkDiagnostics(`
local handlers = { valve = function(self) return self.valve:shut() end }
function handlers.pump(self) return self.pump:prime(), self:report() end
return function(plant, kind) return handlers[kind](plant) end`);
});

test("a class of settings lacks the key of one of its groups, although tables like it have one", () => {
  checkDiagnostics(`
---@class Settings
---@field enabled? boolean
local defaults = { scope = { enabled = true, priority = 200 } }
---@param settings Settings
return function(settings) return defaults, settings.priority + 1 end
--                                                  ^^^^^^^^ warning: undefined-field: in its \`scope\``);
});

describe("a hint is enough", () => {
  test("for a field that the project gives to a subclass or in a table with no class, and for a repeat", () => {
    checkDiagnostics(`
---@class Shape
---@field area number
---@class Ring: Shape
local Ring = {}
function Ring:radius() end
---@class Clock
local Clock = {}
function Clock:tick() end
---@param shape Shape
return function(shape)
  print(shape:radius(), shape.label, { area = 1, label = "" })
--            ^^^^^^ hint: undefined-field
--                            ^^^^^ hint: undefined-field
  print(shape:tick(), shape:tick())
--            ^^^^ warning: undefined-field
--                          ^^^^ hint: undefined-field
end`);
  });

  test("for an added function or a field that is read back, but not for a slip or a dead store", () => {
    checkDiagnostics(`
---@class Robot
---@field speed integer
---@param robot Robot
return function(robot)
  robot.dance = function() end
--      ^^^^^ hint: inject-field
  robot.tries, robot.sped, robot.mood = 0, 1, 2
--      ^^^^^ hint: inject-field
--                   ^^^^ warning: inject-field
--                               ^^^^ warning: inject-field
  return robot.tries, robot.sped
end`);
  });

  test("for a private member that the project makes a habit of using", () => {
    checkDiagnostics(`
---@class Tree
---@field private nodes table
---@field private depth integer
---@param a Tree
---@param b Tree
return function(a, b)
  return a.nodes, b.nodes, a.depth
--         ^^^^^ hint: invisible
--                  ^^^^^ hint: invisible
--                           ^^^^^ warning: invisible
end`);
  });
});

test("what tests put in the place of a function or a library leaves shipped code alone", () => {
  checkDiagnostics(`
--- file: lift.lua
local lift = {}
---@param way "up"|"down"
function lift.go(way) return way end
return lift
--- file: specs/lift_spec.lua
require("lift").go = function(way) return way end
--- file: specs/fakes/lua/weather/feed.lua
return { today = print }
--- file: main.lua
require("weather.feed").tomorrow()
require("lift").go("upp")
--                 ^^^^^ warning: param-type-mismatch`);
});
