import { describe, expect, test } from "vitest";
import { definitionAt, parseSource, typeDefinitionAt } from "../../src/ide/navigation/definition.ts";
import { implementationsAt } from "../../src/ide/navigation/references.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { fixture } from "../support/fixture.ts";
import { describePlace } from "../support/navigation.ts";

function targets(find: typeof definitionAt, source: string) {
  const { db, file, offset } = fixture(source);
  return find(db, file, offset)?.targets.map(describePlace);
}

const implementations: typeof definitionAt = (...place) => runToEnd(implementationsAt(...place));
const SHAPES = `---@class Shape
---@field area fun(self): number
---@class Disc: Shape
local Disc = {}
function Disc:area() return 3 end
---@class Ring: Disc
local Ring = {}
function Ring:area() return 2 end
---@type Shape
local dot = { area = function() return 0 end }
local other = { area = function() end }
`;

describe("definition", () => {
  test.each<[string, string, string[] | undefined]>([
    ["the local in scope", "local a\nlocal a = 1\na = 2\nprint($|a)", ["2 a"]],
    [
      "another file's write to a table of unknown type",
      "--- file: a.lua\nhost.context.id = 1\n--- file: main.lua\nprint(host.context.$|id)",
      ["a.lua:1 id"],
    ],
    ["a cursor at the end of a name", "local a\nprint(a$|)", ["1 a"]],
    ["the first real write of a field", "local t = {}\nt.x = nil\nt.x = 1\nt.x = 2\nprint(t.$|x)", ["3 x"]],
    ["a function over other writes", "local t = { f = false }\nfunction t.f() end\nt.$|f()", ["2 f"]],
    ["a field's tag over its writes", "---@class A\n---@field x integer\nlocal A = { x = 1 }\nprint(A.$|x)", ["2 x"]],
    [
      "each member of a union",
      "---@class A\n---@field x 1\n---@class B\n---@field x 2\n\n---@type A|B\nlocal v\nprint(v.$|x)",
      ["2 x", "4 x"],
    ],
    ["a string key", "local t = { ['a-b'] = 1 }\nprint(t['a$|-b'])", ["1 a-b"]],
    ["a key of rawget", "local t = { x = 1 }\nprint(rawget(t, '$|x'))", ["1 x"]],
    [
      "a key of an expected table",
      "---@param o { size: integer }\nlocal function f(o) end\nf({ $|size = 1 })",
      ["1 size"],
    ],
    [
      "a global in this file first",
      "--- file: a.lua\nCount = 1\n--- file: main.lua\nCount = 2\nprint($|Count)",
      ["1 Count"],
    ],
    ["a global through _G", "Count = 1\nprint(_G.$|Count)", ["1 Count"]],
    [
      "an exported local function",
      "--- file: m.lua\nlocal function go() end\nreturn { go = go }\n--- file: main.lua\nrequire('m').$|go()",
      ["m.lua:1 go"],
    ],
    [
      "what an import names",
      "--- file: m.lua\nreturn {\ngo = 1 }\n--- file: main.lua\nlocal $|go = require('m').go",
      ["m.lua:2 go"],
    ],
    ["a module", "--- file: m.lua\nreturn 1\n--- file: main.lua\nlocal m = require('$|m')", ["m.lua:1"]],
    ["a module in a tag", "--- file: m.lua\nreturn 1\n--- file: main.lua\n---@module '$|m'\nlocal m", ["m.lua:1"]],
    ["a parameter from its tag", "---@param $|n integer\nlocal f = wrap(function(n) end)", ["2 n"]],
    ["a member in a cast", "local t = { x = 1 }\n---@cast t.$|x string\nprint(t)", ["1 x"]],
    [
      "a type in a namespace",
      "--- file: a.lua\n---@namespace net\n---@class Socket\n--- file: main.lua\n---@using net\n\n---@type $|Socket\nlocal s",
      ["a.lua:2 Socket"],
    ],
    ["a type parameter", "---@generic T\n---@param x $|T\nlocal function f(x) end", ["1 T"]],
    [
      "a captured class name",
      "---@class Tab\n\n---@generic T\n---@param name `T`\n---@return T\nlocal function new(name) end\nnew('$|Tab')",
      ["1 Tab"],
    ],
    [
      "an enum's member as a type",
      "---@enum Color\nlocal Color = { Red = 1 }\n---@type Color.$|Red\nlocal c",
      ["2 Red"],
    ],
    ["the target of @see", "local M = {}\nfunction M.go() end\n---@see M.$|go()\nlocal x", ["2 go"]],
    ["the target of a link", "local M = {}\nfunction M.go() end\n---Like {@link M.$|go}.\nlocal x", ["2 go"]],
    [
      "a field's accessors",
      "---@class A\n---@[field_accessor]\n---@field size integer\nlocal A = {}\nfunction A:getSize() end\nprint(A.$|size)",
      ["3 size", "5 getSize"],
    ],
    ["a name in a half-typed call", "local t = { x = 1 }\nif t.$|x then print(t.", ["1 x"]],
    ["nothing for an undefined name", "print($|nobody)", []],
    ["nothing for a keyword", "$|do end", undefined],
  ])("finds %s", (_, source, expected) => {
    expect(targets(definitionAt, source)).toEqual(expected);
  });

  test("@source redirects, in either dialect's spelling", () => {
    const { db, file, offset } = fixture("---@source ../src/net.c:12:4\nfunction send() end\n$|send()");
    expect(definitionAt(db, file, offset)?.targets[0].source).toEqual({ address: "../src/net.c", line: 11, column: 4 });
    expect(parseSource("file:///c:/a.cs#L3:1")).toEqual({ address: "file:///c:/a.cs", line: 3, column: 1 });
    expect(parseSource("C:/a.c")).toEqual({ address: "C:/a.c", line: 0, column: 0 });
  });
});

describe("type definition", () => {
  test.each<[string, string, string[]]>([
    [
      "the contents of containers",
      "---@class A\n---@alias B string\n\n---@type table<B, A[]>?\nlocal $|v",
      ["2 B", "1 A"],
    ],
    [
      "the class of an unannotated instance",
      "local Q = {}\nQ.__index = Q\nfunction Q.new() return setmetatable({}, Q) end\nlocal $|q = Q.new()",
      ["1 Q"],
    ],
    ["nothing for a primitive", "local $|n = 1", []],
  ])("finds %s", (_, source, expected) => {
    expect(targets(typeDefinitionAt, source)).toEqual(expected);
  });
});

describe("implementation", () => {
  test("of a field is each function given to it, in subclasses and typed tables", () => {
    expect(targets(implementations, SHAPES.replace("area", "$|area"))).toEqual(["5 area", "8 area", "10 area"]);
  });

  test("of a class is its descendants", () => {
    expect(targets(implementations, SHAPES.replace("Shape", "$|Shape"))).toEqual(["3 Disc", "6 Ring"]);
  });
});
