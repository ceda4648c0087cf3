import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../support/diagnostics.ts";

describe("a table that lacks fields", () => {
  test("need not have one that it may not name", () => {
    checkDiagnostics(`
--- file: jar.lua
---@class Jar
---@field label string
---@field protected seal table
local Jar = {}
---@return Jar
function Jar.new() return { label = "" } end
--                        ^^^^^^^^^^^^^^ warning: missing-fields: \`seal\`
return Jar
--- file: main.lua
---@type Jar
local jar = { label = "jam" }
return jar
`);
  });

  test("is a hint if the callee defaults, fills in or merges them, or if they are flags", () => {
    checkDiagnostics(`
local function merge(...) return ... end
---@param pen { colour: string, width: number }
local function defaults(pen) return pen.colour, pen.width or 1 end
---@param pen { colour: string, tip: number }
local function fills(pen) pen.tip = 1 end
---@param options { pen: { colour: string, depth: number } }
local function merges(options) return merge({}, options) end
---@param pen { colour: string, bold: boolean }
local function flags(pen) return pen end
---@param pen { colour: string, size: number }
local function needs(pen) return pen.size == 2 end
defaults({ colour = "red" })
--       ^^^^^^^^^^^^^^^^^^ hint: missing-fields
defaults({ width = 1 })
--       ^^^^^^^^^^^^^ warning: missing-fields
defaults({ colour = "red", widht = 1 })
--       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning: missing-fields: Did you mean
fills({ colour = "red" })
--    ^^^^^^^^^^^^^^^^^^ hint: missing-fields
merges({ pen = { depth = 1 } })
--             ^^^^^^^^^^^^^ hint: missing-fields
flags({ colour = "red" })
--    ^^^^^^^^^^^^^^^^^^ hint: missing-fields
needs({ colour = "red" })
--    ^^^^^^^^^^^^^^^^^^ warning: missing-fields
`);
  });

  test("is a hint in a test, where a wrong kind or a slip is still a warning", () => {
    checkDiagnostics(`
--- file: specs/box_spec.lua
---@param box { width: number, height: number }
local function area(box) return box.width * box.height end
area({ width = 1 })
--   ^^^^^^^^^^^^^ hint: missing-fields
area({ width = 1, heigth = 2 })
--   ^^^^^^^^^^^^^^^^^^^^^^^^^ warning: missing-fields
area({ width = true, height = 2 })
--     ^^^^^^^^^^^^ warning: assign-type-mismatch
`);
  });
});

describe("one cause", () => {
  test("nothing that follows from a rejected assignment is reported", () => {
    checkDiagnostics(`
---@class Tool
---@field name string
---@class Saw
---@field teeth integer
---@return Tool[]
local function tools() return {} end
---@param saw Saw
local function sharpen(saw) return saw end
---@param saws Saw[]
return function(saws, again)
  if again then saws = tools() end
  --            ^^^^ warning: cast-local-type
  for _, saw in ipairs(saws) do sharpen(saw) end
  saws = tools()
--^^^^ warning: cast-local-type
  local first = saws[1]
  sharpen(first)
  print(first.teeth)
  sharpen("blunt")
  --      ^^^^^^^ warning: param-type-mismatch
end
`);
  });

  test("nor what follows from a rejected argument", () => {
    checkDiagnostics(`
---@generic T: string
---@param name T
---@return T
local function keep(name) return name end
---@param name string
local function greet(name) return name end
local kept = keep(true)
--                ^^^^ warning: generic-constraint-mismatch
greet(kept)
`);
  });

  test("a result that its own function contradicts is blamed there", () => {
    checkDiagnostics(`
---@return string
local function count() return 1 end
--                            ^ warning: return-type-mismatch
---@param n integer
local function pad(n) return n end
pad(count())
--  ^^^^^^^ hint: param-type-mismatch
`);
  });

  test("many uses that contradict an annotation alike are one warning, but each misspelt choice is a warning", () => {
    checkDiagnostics(`
---@param id string
local function find(id) return id end
find(1)
--   ^ warning: param-type-mismatch: 3 places
find(2)
--   ^ hint: param-type-mismatch
find(3)
--   ^ hint: param-type-mismatch
---@param way "up"|"down"
local function go(way) return way end
go("upp")
-- ^^^^^ warning: param-type-mismatch
go("dwn")
-- ^^^^^ warning: param-type-mismatch
go("left")
-- ^^^^^^ warning: param-type-mismatch
`);
  });
});

describe("a value with a reason to be trusted", () => {
  test("is one case of a field, or of a value that was examined", () => {
    checkDiagnostics(`
---@class Part
---@field kind string
---@field name string|string[]
---@class Wheel: Part
---@field spokes integer
---@param name string
local function show(name) return name end
---@param wheel Wheel
local function spin(wheel) return wheel.spokes end
---@param part Part
---@param other Part
---@param name string|string[]
return function(part, other, name)
  show(part.name)
  --   ^^^^^^^^^ hint: param-type-mismatch
  show(name)
  --   ^^^^ warning: param-type-mismatch
  if part.kind == "wheel" then spin(part) end
  --                                ^^^^ hint: param-type-mismatch
  spin(other)
  --   ^^^^^ warning: param-type-mismatch
end
`);
  });

  test("is of a kind that the callee asks for, serves as a truth, or is a number among text", () => {
    checkDiagnostics(`
---@param options table
local function split(options) return type(options) == "boolean" and options or options.plain end
split(true)
--    ^^^^ hint: param-type-mismatch
split("x")
--    ^^^ warning: param-type-mismatch
---@param name string
---@return boolean
local function isHidden(name) return (name:match("^%.")) end
--                                   ^^^^^^^^^^^^^^^^^^^ hint: return-type-mismatch
---@type string[]
local args = { "--width", #arg }
--                        ^^^^ hint: assign-type-mismatch
return isHidden, args
`);
  });

  test("is a callback for a subclass, unless a list shows what it is given", () => {
    checkDiagnostics(`
---@class Event
---@class Click: Event
---@field x number
---@param click Click
local function onClick(click) return click.x end
---@param name string
---@param handler fun(event: Event)
local function on(name, handler) return name, handler end
---@generic T
---@param items T[]
---@param visit fun(item: T)
local function each(items, visit) return items, visit end
on("click", onClick)
--          ^^^^^^^ hint: param-type-mismatch
---@param events Event[]
return function(events) each(events, onClick) end
--                                   ^^^^^^^ warning: param-type-mismatch
`);
  });

  test("is cast to a class with which it shares a field", () => {
    checkDiagnostics(`
---@class Raw
---@field on 0|1
---@class Cooked
---@field on boolean
---@class Other
---@field size integer
---@param a Raw
---@param b Raw
return function(a, b)
  ---@cast a Cooked
  --         ^^^^^^ hint: cast-type-mismatch
  ---@cast b Other
  --         ^^^^^ warning: cast-type-mismatch
  return a, b
end
`);
  });
});

test("an inherited constructor makes the class that is called", () => {
  checkDiagnostics(`
---@class Base
---@overload fun(): Base
local Base = {}
---@class Leaf: Base
---@field veins integer
local Leaf = {}
---@param leaf Leaf
local function press(leaf) return leaf.veins end
press(Leaf())
press(Base())
--    ^^^^^^ warning: param-type-mismatch
`);
});

test("a function in the table of a class takes the type of its index signature", () => {
  checkDiagnostics(`
---@class Actions: { [string]: fun(view: { close: fun() }) }
local actions = {
  close = function(view) view.clsoe() end,
  --                          ^^^^^ warning: undefined-field
}
return actions
`);
});

test("a slip for a declared key is reported though the class takes any other", () => {
  checkDiagnostics(`
---@class Block
---@field [string] any
---@field on_place? function
---@param block Block
local function register(block) return block end
register({ onn_place = print, _mine = 1, hardness = 2 })
--         ^^^^^^^^^ warning: inject-field: Did you mean \`on_place\`
`);
});

test("a function that is given for its own result is offered a call", () => {
  const source = (argument: string): string => `local function width() return 80 end\nprint(("-"):rep(${argument}))`;
  checkFix(source("$|width"), source("width()"), { title: "Call it" });
});

test("text from outside that a standard function converts to a number is a hint", () => {
  checkDiagnostics(`
local count = os.getenv("COUNT") or "1"
print(math.floor(count))
--               ^^^^^ hint: param-type-mismatch
print(math.floor(("x"):upper()))
--               ^^^^^^^^^^^^^ warning: param-type-mismatch
`);
});

test("a parameter that most files contradict is a hint in each", () => {
  const caller = (name: string): string => `
--- file: ${name}.lua
require("motion").ease({ x = 1 })
--                       ^^^^^ hint: assign-type-mismatch: Most calls`;
  checkDiagnostics(`
--- file: motion.lua
local motion = {}
---@param goals { x: string }
function motion.ease(goals) return goals end
return motion${caller("a")}${caller("b")}${caller("c")}
`);
});

test("the rest of a message is no level for error", () => {
  checkDiagnostics(`
return function(mode, level)
  if mode then error("no such mode: ", mode) end
  --                                   ^^^^ warning: dropped-message: stack level
  if level then error("no mode", level) end
  error("no mode: ", 2)
end
`);
  checkFix('local mode = ...\nerror("bad: ", $|mode)', 'local mode = ...\nerror("bad: " .. tostring(mode))');
});

test("what a library gives may go back to it as a class with much the same fields", () => {
  checkDiagnostics(`
--- file: lib/paint.lua
---@meta
---@class StyleOut
---@field size integer
---@field bold integer
---@class StyleIn
---@field size integer
---@field bold boolean
---@class Brush
---@field width number
---@field hairs integer
paint = {}
---@return StyleOut
function paint.get() end
---@return Brush
function paint.brush() end
---@param style StyleIn
function paint.set(style) end
--- file: main.lua
paint.set(paint.get())
--        ^^^^^^^^^^^ hint: param-type-mismatch
paint.set(paint.brush())
--        ^^^^^^^^^^^^^ warning: param-type-mismatch
`);
});
