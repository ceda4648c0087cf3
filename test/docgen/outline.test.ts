import { expect, test } from "vitest";
import type { Entry } from "../../src/docgen/entries.ts";
import type { Options } from "../../src/docgen/options.ts";
import { outlined } from "./support.ts";

const spell = ({ item, children }: Entry): string =>
  item.name + (children.length > 0 ? `(${children.map(spell).join(" ")})` : "");
const shown = (source: string, options: Options = {}) =>
  outlined(source, options).pages.map(({ entry }) => spell(entry));

const KINDS = `
--- file: lib/base.lua
---@class Base
---@field old integer
--- file: m.lua
local M = {}
--- Z.
function M.z() end
function M.bare() end
---@class m.C: Base
---@field open integer
---@field private secret integer
---@field protected shared integer
---@field package near integer
---@field __len fun(): integer
--- A.
M.a = 1
--- G.
G = 1
return M
`;

test.each<[Options, string[]]>([
  [{}, ["m(z m.C(open) a G)"]],
  [{ "undoc-members": true }, ["m(z bare m.C(open) a G)"]],
  [{ "private-members": true }, ["m(z m.C(open secret) a G)"]],
  [{ "protected-members": true }, ["m(z m.C(open shared) a G)"]],
  [{ "package-members": true }, ["m(z m.C(open near) a G)"]],
  [{ "special-members": true }, ["m(z m.C(open __len) a G)"]],
  [{ "inherited-members": true }, ["m(z m.C(open old) a G)"]],
  [{ "private-members": "near" }, ["m(z m.C(open near) a G)"]],
  [{ "exclude-members": "z, m.C.open" }, ["m(m.C a G)"]],
  [{ "exclude-members": "m" }, []],
  [{ members: "bare, C" }, ["m(bare m.C(open) G)"]],
  [{ members: false }, ["m(G)"]],
  [{ globals: false }, ["m(z m.C(open) a)"]],
  [{ recursive: false }, ["m(z m.C a G)"]],
  [{ "member-order": "alphabetical" }, ["m(G a m.C(open) z)"]],
  [{ "module-member-order": "groupwise" }, ["m(G a z m.C(open))"]],
])("the options %j show %j", (options, expected) => {
  expect(shown(KINDS, options)).toEqual(expected);
});

test("a flag in a comment reaches the members of members, and a list does not", () => {
  const source = (option: string) => `
--- Module.
--- @doc ${option}
local M = { x = 1, inner = { x = 1, y = 2 } }
return M
`;
  expect(shown(source("undoc-members"))).toEqual(["main(x inner(x y))"]);
  expect(shown(source("undoc-members x, inner"))).toEqual(["main(x inner)"]);
  expect(shown(source("no-undoc-members"), { "undoc-members": true })).toEqual(["main"]);
});

test("a type goes to the module of its namespace, or else to its file", () => {
  expect(
    shown(`
--- file: app.lua
return {}
--- file: types.lua
---@class app.Options
---@alias Loose string
--- file: widget.lua
---@class widget
local W = {}
--- Draws.
function W:draw() end
return W
`),
  ).toEqual(["app(app.Options)", "types(Loose)", "widget(draw)"]);
});

test("a large module gives its classes pages, and no two files differ only in case", () => {
  const methods = Array.from({ length: 160 }, (_, index) => `--- M.\nfunction F:m${index}() end`).join("\n");
  const { pages } = outlined(`
--- file: love/init.lua
---@class love.Font
local F = {}
${methods}
--- file: love/font.lua
--- Fonts.
return {}
--- file: index.lua
--- Not the index.
return {}
`);
  expect(pages.map(({ slug, isSplitOff }) => [slug, isSplitOff])).toEqual([
    ["love", false],
    ["love.Font-2", true],
    ["love.font", false],
    ["_index", false],
  ]);
});

const CONSTRUCTED = `
--- A lamp.
---@class Lamp
local Lamp = class()
--- Makes one.
function Lamp:init() end
`;

test.each<[Options, string[], string[], boolean, number]>([
  [{}, ["A lamp.", "Makes one."], [], true, 1],
  [{ "class-doc-from": "class", "class-signature": "bases" }, ["A lamp."], [], true, 0],
  [{ "class-doc-from": "ctor", "class-signature": "ctor" }, ["Makes one."], [], false, 1],
  [{ "class-doc-from": "separate" }, ["A lamp."], ["init"], true, 0],
  [{ "class-signature": "minimal" }, ["A lamp.", "Makes one."], [], false, 1],
])("a class under %j", (options, prose, children, showsDeclaration, constructors) => {
  const [lamp] = outlined(CONSTRUCTED, options).pages[0].entry.children;
  expect(lamp.prose.map(({ source }) => source)).toEqual(prose);
  expect(lamp.children.map(spell)).toEqual(children);
  expect([lamp.showsDeclaration, lamp.signatures.length]).toEqual([showsDeclaration, constructors]);
});

test("the `require` line", () => {
  const source =
    "--- file: a/t.lua\n--- T.\nreturn {}\n--- file: n.lua\n---@class N\n--- file: v.lua\n--- V.\nreturn 1";
  const lines = (options: Options) => outlined(source, options).pages.map(({ requireCall }) => requireCall);
  expect(lines({})).toEqual(['require("a.t")', undefined, 'require("v")']);
  expect(lines({ "annotate-require": "auto" })).toEqual([undefined, undefined, 'require("v")']);
  expect(lines({ "annotate-require": "never" })).toEqual([undefined, undefined, undefined]);
  expect(lines({ "annotate-require": "force", "require-function-name": "use", "require-separator": "/" })).toEqual([
    'use("a/t")',
    'use("n")',
    'use("v")',
  ]);
});
