import { describe, expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { GUESS_REMARK, hoverAt } from "../../src/ide/hover/hover.ts";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { referencesAt } from "../../src/ide/navigation/references.ts";
import { rename } from "../../src/ide/rename/rename.ts";
import { signatureHelpAt } from "../../src/ide/signatures/signature-help.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { SourceFile } from "../../src/index/source-file.ts";
import { coverageOf } from "../../src/infer/coverage.ts";
import { bestResultsOf, bestTypeOfNode, bestTypeOfParameter } from "../../src/infer/guesses/best.ts";
import { display } from "../../src/types/display.ts";
import { fixture, MAIN, ROOT } from "../support/fixture.ts";

const noLinks = () => undefined;

/** Each marker gives the best type of the node above it, with `~` before a guess. */
function checkBest(source: string): void {
  const { db, markers } = fixture(source);
  expect(markers).not.toEqual([]);
  const found = markers.map(({ file, end }) => {
    const { type, isGuess } = bestTypeOfNode(db, file, db.modelOf(file).nodeAt(end - 1));
    return (isGuess ? "~" : "") + display(db, type);
  });
  expect(found).toEqual(markers.map(({ text }) => text));
}

describe("a parameter has what its callers pass", () => {
  test.each([
    [
      "in other files, through a chain of helpers",
      `
--- file: inner.lua
local function last(word) return word end
--                  ^^^^ ~string
return { pass = function(given) last(given) end }
--- file: outer.lua
local inner = require("inner")
function Relay(value) inner.pass(value) end
--- file: main.lua
Relay("hello")`,
    ],
    [
      "as a union, with a nil for one that passes nothing",
      `
local function show(value) end
--                  ^^^^^ ~(integer|string)?
show(1) show("a") show()`,
    ],
    [
      "and not what the callers of a namesake pass",
      `
local left, right = {}, {}
function left.put(item) end
--                ^^^^ ~integer
function right.put(item) end
--                 ^^^^ ~string
left.put(1) right.put("a")`,
    ],
    [
      "when it is a `self` handed to a local function",
      `
local Tap = { flow = 2 }
local function rate(tap) return tap.flow end
--                                  ^^^^ ~integer
function Tap:open() return rate(self) end`,
    ],
    [
      "in a module that returns a function",
      `
--- file: plugin.lua
return function(host) return host.port end
--                                ^^^^ ~integer
--- file: main.lua
local install = require("plugin")
install({ port = 80 })`,
    ],
    [
      "when it is a callback that is kept and called later",
      `
local Bell = { listeners = {} }
function Bell:on(listener) table.insert(self.listeners, listener) end
function Bell:ring(...) for _, listener in ipairs(self.listeners) do listener(...) end end
Bell:on(function(times) end)
--               ^^^^^ ~integer
Bell:ring(3)`,
    ],
    [
      "from a table of handlers, and through pcall",
      `
local handlers = { greet = function(name) end }
--                                  ^^^^ ~string
local function risky(count) end
--                   ^^^^^ ~integer
handlers[...]("you")
pcall(risky, 1)`,
    ],
    [
      "when a base calls what its subclass defines",
      `
local Base = {}
Base.__index = Base
function Base:run() self:step(1.5) end
local Walker = setmetatable({}, Base)
function Walker:step(length) end
--                   ^^^^^^ ~number`,
    ],
    [
      "to a table that is called, though the metamethod is declared to take anything",
      `
--- file: start.lua
local function begin(port) end
--                   ^^^^ ~integer
return setmetatable({}, { __call = function(_, given) begin(given) end })
--- file: main.lua
require("start")(80)`,
    ],
    [
      "from plugins' one caller",
      `
--- file: a.lua
return { mount = function(path) end }
--                        ^^^^ ~string
--- file: b.lua
return { mount = function(path) end }
--- file: main.lua
for _, plugin in ipairs(...) do plugin.mount("/") end`,
    ],
    [
      "from a module that is required under its package's name",
      `
--- file: text.lua
return { pad = function(width) end }
--                      ^^^^^ ~integer
--- file: main.lua
require("project.text").pad(8)`,
    ],
    [
      "but an annotation stands, and with no caller nothing is known",
      `
---@param size number
local function grow(size) end
--                  ^^^^ number
local function idle(time) idle(time) end
--                  ^^^^ unknown
grow("large")`,
    ],
  ])("%s", (_, source) => checkBest(source));
});

const OWN_CLASS = `
local function breed(parent)
  local kind = { above = parent }
  kind.__index = kind
  return setmetatable(kind, {
    __index = parent,
    __call = function(class, ...)
      local made = setmetatable({}, class)
      made:prepare(...)
      return made
    end,
  })
end`;

describe("a helper", () => {
  test.each([
    [
      "gives each caller the result of its own arguments",
      `
local function either(first, second) if first then return first end return second.value end
local count = either(1, { value = 2 })
--    ^^^^^ ~integer
local word = either("a", { value = "b" })
--    ^^^^ ~string`,
    ],
    [
      "writes fields through its parameter, also by way of another",
      `
local function stamp(target) target.stamped = true end
local function prepare(target) stamp(target) end
local letter = {}
prepare(letter)
print(letter.stamped)
--           ^^^^^^^ ~boolean`,
    ],
    [
      "mixes in only the tables of each call",
      `
local function mix(into, ...)
  for _, from in ipairs({ ... }) do for key, value in pairs(from) do into[key] = value end end
  return into
end
local Swims, Flies = { depth = 3 }, { height = "high" }
local duck, trout = mix({}, Swims, Flies), mix({}, Swims)
print(duck.depth, duck.height, trout.height)
--         ^^^^^ ~integer
--                     ^^^^^^ ~string
--                                   ^^^^^^ unknown`,
    ],
    [
      "makes a distinct class at each call, with its parent, constructor and instances",
      `${OWN_CLASS}
local Tool = breed()
function Tool:prepare(weight) self.weight = weight end
--                    ^^^^^^ ~integer
local Saw = breed(Tool)
function Saw:cut() return "plank" end
local Fruit = breed()
function Fruit:prepare(colour) self.colour = colour end
local Plum = breed(Fruit)
function Plum:eat() end
local tool, saw, fruit = Tool(1), Saw(2), Fruit("red")
print(saw.weight, fruit.colour, saw.colour, Saw.above.weight)
--        ^^^^^^ ~integer
--                      ^^^^^^ ~string
--                                  ^^^^^^ unknown
--                                                    ^^^^^^ ~integer`,
    ],
    [
      "extends a class with a constructor of members",
      `
local Base = { id = 1 }
function Base:derive(members)
  local class = {}
  for key, value in pairs(members) do class[key] = value end
  return setmetatable(class, { __index = self })
end
local Button = Base:derive({ label = "ok", press = function(self) return self.id end })
--                                                                            ^^ ~integer
print(Button.label)
--           ^^^^^ ~string`,
    ],
    [
      "takes parents from a field of its argument",
      `
local function copy(into, from) for key, value in pairs(from) do into[key] = value end end
local function define(class)
  local parents = class.with or {}
  if parents.__index then parents = { parents } end
  for _, parent in ipairs(parents) do copy(class, parent) end
  class.__index = class
  return class
end
local Bird, Fish = define({ wings = 2 }), define({ fins = 5 })
local Duck, Penguin = define({ with = Bird }), define({ with = { Bird, Fish } })
print(Duck.wings, Penguin.fins, Duck.fins)
--         ^^^^^ ~integer
--                        ^^^^ ~integer
--                                   ^^^^ unknown`,
    ],
    [
      "keeps the members that it adds to what a host gives it",
      `
local function window(title)
  local made = host.create(title)
  function made:size() return 1 end
  return made
end
local function measure(shown) return shown:size() end
local size = measure(window("a"))
--    ^^^^ ~integer`,
    ],
    [
      "is MoonScript's",
      `
local Cup
do
  local _class_0
  local _base_0 = { sip = function(self) return self.volume end }
--                                                   ^^^^^^ ~integer
  _base_0.__index = _base_0
  _class_0 = setmetatable({ __init = function(self, volume) self.volume = volume end, __base = _base_0 }, {
    __index = _base_0,
    __call = function(cls, ...)
      local _self_0 = setmetatable({}, _base_0)
      cls.__init(_self_0, ...)
      return _self_0
    end,
  })
  Cup = _class_0
end
local left = Cup(2):sip()
--    ^^^^ ~integer`,
    ],
    [
      "of an absent library is taken to derive from the class that it is given",
      `
local class = require("absent")
local Shape = class()
function Shape:sides() return 0 end
local Square = class(Shape)
function Square:grow() end
local sides = Square():sides()
--    ^^^^^ ~integer
class("Circle").extends(Shape)
function Circle:roll() end
local none = Circle():sides()
--    ^^^^ ~integer`,
    ],
  ])("%s", (_, source) => checkBest(source));
});

test.each([
  [
    "the parent that a class helper keeps",
    `
local Object = {}
Object.__index = Object
function Object:new() end
function Object:extend()
  local class = { super = self }
  for key, value in pairs(self) do class[key] = value end
  class.__index = class
  return setmetatable(class, self)
end
local Point = Object:extend()
function Point:new() end
--             ^^^
local Rect = Point:extend()
function Rect:new() Rect.super.$|new(self) end`,
  ],
  [
    "a subclass whose call is annotated to give the root",
    `
---@class Root
---@overload fun(): Root
local Root = {}
Root.__index = Root
---@return Root
function Root:extend() return setmetatable({}, self) end
local Oak = Root:extend()
function Oak:drop() end
--           ^^^^
Oak():$|drop()`,
  ],
  [
    "every definition of a member that a loop copies",
    `
local base, copy = {}, {}
if ... then function base.run() end else function base.run() end end
--                        ^^^
--                                                     ^^^
for key, value in pairs(base) do copy[key] = value end
copy.$|run()`,
  ],
])("definition leads to %s", (_, source) => {
  const { db, file, offset, markers } = fixture(source);
  expect(definitionAt(db, file, offset)?.targets.map(({ nameSpan }) => nameSpan.start)).toEqual(
    markers.map(({ start }) => start),
  );
});

test("definition adds a project's replacement to a standard function, and finds functions made under any name", () => {
  const linesOf = (source: string) => {
    const { db, file, offset } = fixture(source);
    const lineOf = ({ file: other, span }) =>
      other === file ? file.text.slice(0, span.start).split("\n").length : "std";
    return definitionAt(db, file, offset)?.targets.map(lineOf);
  };
  expect(linesOf("if not table.pack then\nfunction table.pack() end\nend\ntable.$|pack()")).toEqual(["std", 2]);
  expect(linesOf("local api = {}\napi[...] = function() end\napi.$|ping()")).toEqual([2]);
  const wrapped = `local raw = { ping = function() end }
local api = setmetatable({}, { __index = function(_, key)
  local found = raw[key]
  return function(...) return found(...) end
end })
api.$|ping()`;
  expect(linesOf(wrapped)).toEqual([1, 4]);
});

const KETTLE = `
--- file: kettle.lua
local Kettle = {}
Kettle.__index = Kettle
---@param minutes integer
function Kettle:boil(minutes) return minutes end
return Kettle
--- file: main.lua
require("tea").brew(setmetatable({}, require("kettle")))
--- file: tea.lua
local tea = {}
function tea.brew(vessel) return vessel:$|boil("long"), vessel.absent end
return tea`;

test("a guess serves every feature, says that it is one, and gives no finding", () => {
  const { db, file, files, offset } = fixture(KETTLE);
  const declaration = files[0].text.indexOf("boil");
  expect(definitionAt(db, file, offset)?.targets.map(({ nameSpan }) => nameSpan.start)).toEqual([declaration]);
  const hover = hoverAt(db, file, offset - 2, noLinks)?.markdown;
  expect(hover).toContain("vessel: Kettle");
  expect(hover).toContain(GUESS_REMARK);
  expect(hoverAt(db, file, file.text.indexOf("brew"), noLinks)?.markdown).toContain("vessel: Kettle");
  expect(hoverAt(db, files[0], declaration, noLinks)?.markdown).not.toContain(GUESS_REMARK);
  const [item] = completeAt(db, file, offset, { hasSnippets: false, readFolder: () => [] }).items;
  expect([item.label, item.describe?.(noLinks)]).toEqual(["boil", expect.stringContaining(GUESS_REMARK)]);
  expect(signatureHelpAt(db, file, offset + 5, noLinks)?.signatures[0].label).toContain("minutes: integer");
  expect(runToEnd(referencesAt(db, files[0], declaration)).map((each) => each.file)).toEqual([files[0], file]);
  expect(runToEnd(rename(db, files[0], declaration, "heat"))).toMatchObject({
    edits: [{ start: declaration }],
    guessed: [{ start: offset, text: "heat" }],
    doubtful: [],
  });
  expect(diagnoseFile(db, file, { isOpen: true })).toEqual([]);
  expect(coverageOf(db, file)).toEqual({ known: 2, guessed: 3, total: 6 });
});

test("the best types of a parameter and of results say whether they are guesses", () => {
  const { db, file } = fixture(
    "local function twice(n) return n * 2 end\nlocal function one() return 1 end\ntwice(one())",
  );
  const [twice, one] = db.modelOf(file).chunk.nodesOf("Function");
  const all = [
    bestTypeOfParameter(db, file, twice.parameters[0]),
    bestResultsOf(db, file, twice),
    bestResultsOf(db, file, one),
  ];
  expect(all.map(({ type, isGuess }) => [display(db, type), isGuess])).toEqual([
    ["integer", true],
    ["integer", true],
    ["integer", false],
  ]);
});

test("findings never ask for a guess", () => {
  const { db, files } = fixture(KETTLE + OWN_CLASS.replace(/^/, "\n--- file: class.lua"));
  const layers = new Set<number>();
  const { fetch } = db;
  db.fetch = (query, owner, key) => layers.add(query.layer) && fetch.call(db, query, owner, key);
  for (const file of files) diagnoseFile(db, file, { isOpen: true });
  expect([...layers]).toEqual([0]);
});

test("a guess follows the edits of a caller, and reads few files of the many that use a popular name", () => {
  const { db, file } = fixture("--- file: pool.lua\nreturn { get = function(key) end }");
  const guess = () => display(db, bestTypeOfNode(db, file, db.modelOf(file).scopes.bindingsNamed("key")[0]).type);
  expect(guess()).toBe("unknown");
  for (let index = 0; index < 200; index++)
    db.setFile(`${ROOT}/m${index}.lua`, "local t = ...\nreturn t.get(true)", MAIN);
  const call = (argument: string) =>
    db.setFile(`${ROOT}/z.lua`, `require("pool").get(${argument})\nreturn { get = 1 }`, MAIN);
  const inferred = new Set<SourceFile>();
  db.onExecute = (_, owner) => owner instanceof SourceFile && owner.placement.origin === "main" && inferred.add(owner);
  call("1");
  expect(guess()).toBe("integer");
  expect(inferred.size).toBeLessThan(16);
  call("'a'");
  expect(guess()).toBe("string");
  db.removeFile(`${ROOT}/z.lua`);
  expect(guess()).not.toBe("string");
});
