import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/docgen/catalog.ts";
import type { Documentation, Item } from "../../src/docgen/model.ts";
import { signatureText } from "../../src/docgen/signature-text.ts";
import { documented, itemAt } from "./support.ts";

const names = (items: readonly Item[]) => items.map(({ name }) => name);
const signatures = (item: Item) => item.signatures.map((each) => signatureText(each));
const problems = (documentation: Documentation) =>
  new Catalog(documentation)
    .problems()
    .map(({ place: { start }, message }) => `${start.line + 1}:${start.character + 1} ${message}`);

describe("modules", () => {
  test("each says what `require` returns", () => {
    const { modules } = documented(`
--- file: a/init.lua
return { x = 1 }
--- file: b.lua
---@class Bee
local B = {}
return B
--- file: c.lua
---@param n integer
---@return string
return function(n) end
--- file: d.lua
print(1)
--- file: e.lua
return require("a")
--- file: lib/f.lua
return { y = 1 }
`);
    expect(modules.map(({ path, returns, type, members }) => [path, returns, type, names(members)])).toEqual([
      ["a", "table", undefined, ["x"]],
      ["b", "value", "Bee", []],
      ["c", "value", "fun(n: integer): string", []],
      ["d", "nothing", undefined, []],
      ["e", "value", "a", []],
    ]);
  });

  test("the description is on the returned local, or opens the file", () => {
    const { modules } = documented(`
--- file: a.lua
-- Copyright.

--- On the local.
local M = {}
return setmetatable(M, {})
--- file: b.lua
--- The header.

return {}
`);
    expect(modules.map(({ prose }) => prose.source)).toEqual(["On the local.", "The header."]);
  });

  test("an exported local keeps its comment, and a nested table its members", () => {
    const documentation = documented(`
--- Parses.
local function parse(text) return 1 end
local M = { parse = parse, text = {} }
M.text.loop = M.text
--- Trims.
function M.text.trim() end
return M
`);
    expect(itemAt(documentation, "main.parse").prose.source).toBe("Parses.");
    expect(signatures(itemAt(documentation, "main.parse"))).toEqual(["(text): integer"]);
    expect(itemAt(documentation, "main.text.trim").prose.source).toBe("Trims.");
    expect(itemAt(documentation, "main.text.loop").members).toEqual([]);
  });

  test("globals include what is added to a standard table, and not that table's own", () => {
    const { globals } = documented("LIMIT = -3\nfunction greet() end\nfunction string.trim(s) end");
    expect(globals.map(({ path, kind, literal, members }) => [path, kind, literal, names(members)])).toEqual([
      ["LIMIT", "data", "-3", []],
      ["greet", "function", undefined, []],
      ["string", "table", undefined, ["trim"]],
    ]);
  });
});

describe("functions", () => {
  test("generics, overloads, markers and the position", () => {
    const item = itemAt(
      documented(`
local M = {}
--- Takes one.
---@async
---@nodiscard it is gone otherwise
---@deprecated Use pop.
---@generic T: table
---@param list T[] The queue.
---@param count? integer
---@param ... string Labels.
---@return T item The first.
---@return string? problem
---@overload fun(name: string): found: boolean
function M.take(list, count, ...) end
return M
`),
      "main.take",
    );
    expect(signatures(item)).toEqual([
      "<T: table>(list: T[], count?: integer, ...: string): (item: T, problem: string?)",
      "(name: string): (found: boolean)",
    ]);
    expect(item.signatures[0].parameters.map(({ prose }) => prose.source)).toEqual(["The queue.", "", "Labels."]);
    expect(item.signatures[0].results[0].prose.source).toBe("The first.");
    expect(item).toMatchObject({
      isAsync: true,
      nodiscard: "it is gone otherwise",
      deprecation: { source: "Use pop." },
    });
    expect(item.places[0].start).toEqual({ line: 12, character: 11 });
  });

  test("LDoc's tags give types and prose, with two dashes or three", () => {
    const documentation = documented(`
--- Strings.
-- @module main
local find = string.find
local M = {}
--- Pads a string, unlike @{M.cut}.
-- @string s the text
-- @tparam[opt] int width how far
-- @treturn string the result
-- @usage pad("a", 3)
function M.pad(s, width) end
--- Cuts.
--- @param list the items to cut
--- @return the shorter list
function M.cut(list) end
return M
`);
    const [pad, cut] = ["main.pad", "main.cut"].map((path) => itemAt(documentation, path));
    expect(documentation.modules[0].prose.source).toBe("Strings.");
    expect(signatures(pad)).toEqual(["(s: string, width?: int): string"]);
    expect(pad.prose.markdown).toBe('Pads a string, unlike [`M.cut`](ref:0).\n\n**Usage**\n\n```lua\npad("a", 3)\n```');
    expect(cut.signatures[0].parameters[0].prose.source).toBe("the items to cut");
    expect(cut.signatures[0].results.map(({ prose }) => prose.source)).toEqual(["the shorter list"]);
  });

  test("LDoc declares the members that code makes in a loop, and a link to its guide is no reference", () => {
    const documentation = documented(`
--- file: pl/Date.lua
local Date = {}
--- Makes a date.
-- @function Date

--- Sets the year; see @{dates.md.Years|the guide}.
-- @int y the year
-- @treturn boolean whether it is a leap year
-- @class function
-- @name Date:year

--- The zone.
-- @class field
-- @name zone

--- Another table's.
-- @function table.unpack

for _, name in ipairs({ "year" }) do Date[name] = function() end end
return Date
`);
    const year = itemAt(documentation, "pl.Date.year");
    expect(names(documentation.modules[0].members)).toEqual(["year", "zone"]);
    expect([year.role, signatures(year)]).toEqual(["method", ["(y: integer): boolean"]]);
    expect([year.prose.source, problems(documentation)]).toEqual(["Sets the year; see the guide.", []]);
  });
});

describe("types", () => {
  test("a class has bases, operators, index signatures, and what it inherits with its arguments filled in", () => {
    const documentation = documented(`
--- file: lib/box.lua
---@class Box<T>
---@field value T
---@field size integer
--- file: main.lua
---@namespace geo
---@class Point: Box<number>
---@field size 2
---@field protected cache table
---@field [string] boolean
---@operator unm: Point
---@operator mul(number): Point
---@overload fun(x: number): Point
local Point = {}
function Point.origin() end
function Point:length() end
`);
    const point = itemAt(documentation, "geo.Point");
    expect(names(documentation.types)).toEqual(["geo.Point"]);
    expect(point.bases).toEqual(["Box<number>"]);
    expect(signatures(point)).toEqual(["(x: number): geo.Point"]);
    expect(point.members.map(({ name, role, visibility }) => `${visibility} ${role} ${name}`)).toEqual([
      "public attribute size",
      "protected attribute cache",
      "public staticmethod origin",
      "public method length",
      "public attribute [string]",
      "public method __unm",
      "public method __mul",
    ]);
    expect(point.members.slice(-2).flatMap(signatures)).toEqual(["(): geo.Point", "(other: number): geo.Point"]);
    expect(point.inherited).toMatchObject([{ name: "value", type: "number", inheritedFrom: "Box" }]);
  });

  test("the constructor is a library's initialiser, or the method that is named", () => {
    const source = `
---@class Lamp
local Lamp = class()
---@param watts number How bright.
function Lamp:init(watts) end
---@class Plug
local Plug = {}
---@param pins integer
function Plug.new(pins) end
`;
    const lamp = itemAt(documented(source), "Lamp");
    expect([lamp.initialiser, ...signatures(lamp)]).toEqual(["init", "(watts: number): Lamp"]);
    expect(lamp.signatures[0].parameters[0].prose.source).toBe("How bright.");
    expect(itemAt(documented(source), "Plug").signatures).toEqual([]);
    expect(signatures(itemAt(documented(source, {}, "new"), "Plug"))).toEqual(["(pins: integer)"]);
  });

  test("an enum has members and an alias has cases", () => {
    const documentation = documented(`
---@enum Level
local Level = {
  --- Soft.
  Low = 1,
  ["very high"] = 0x10,
}
---@alias Mode
---| "r" # Read.
---| "w"
`);
    expect(itemAt(documentation, "Level").members).toMatchObject([
      { name: "Low", type: "integer", literal: "1", prose: { source: "Soft." } },
      { name: '["very high"]', literal: "0x10" },
    ]);
    expect(itemAt(documentation, "Mode")).toMatchObject({
      type: '"r"|"w"',
      cases: [{ type: '"r"', prose: { source: "Read." } }, { type: '"w"' }],
    });
  });
});

describe("comments", () => {
  test("`doc.strictTripleDash` and `doc.privateName` hold", () => {
    const source = "---@class C\nlocal C = {}\n-- Plain.\n--- Triple.\nfunction C._f() end";
    expect(itemAt(documented(source), "C._f")).toMatchObject({
      prose: { source: "Plain.\nTriple." },
      visibility: "public",
    });
    const strict = documented(source, { "doc.strictTripleDash": true, "doc.privateName": ["_*"] });
    expect(itemAt(strict, "C._f")).toMatchObject({ prose: { source: "Triple." }, visibility: "private" });
  });

  test("options leave the prose, and a `!doc` line beats a tag", () => {
    const documentation = documented(`
--- Text.
--- !doc member-order: groupwise
--- !doctype table
--- @doc member-order alphabetical
--- @doc exclude-members a, b
--- @doc no-recursive
--- @class C
`);
    const { prose, role, options } = itemAt(documentation, "C");
    expect([prose.source, role]).toEqual(["Text.", "table"]);
    expect(options).toEqual({ "member-order": "groupwise", "exclude-members": "a, b", recursive: false });
    expect(problems(documentation)).toEqual([]);
  });

  test("a bad option and an unresolved reference are reported where they stand", () => {
    const documentation = documented(`
local M = {}
--- Not gone but {@link gone}; see {@link M.g}, {@link print} and \`{@link code}\`.
--- @doc memberz
--- @doc member-order random
--- @doctype class
--- @see M.lost
--- @see https://example.org/manual
--- @param x integer Like {@link nowhere}.
function M.f(x) end
--- Uses :lua:func:\`f\` and :lua:obj:\`~main.absent\`.
function M.g() end
return M
`);
    expect(problems(documentation)).toEqual([
      "2:25 The reference `gone` names nothing.",
      "3:10 Unknown documentation option `memberz`.",
      "4:10 The option `member-order` takes one of: bysource, alphabetical, groupwise.",
      "5:14 The doctype `class` does not fit a function; it takes one of: function, method, classmethod, staticmethod.",
      "6:10 The reference `M.lost` names nothing.",
      "8:34 The reference `nowhere` names nothing.",
      "10:39 The reference `main.absent` names nothing.",
    ]);
  });
});
