import { describe, expect, test } from "vitest";
import { linksOf } from "../../src/ide/navigation/links.ts";
import { workspaceSymbols } from "../../src/ide/navigation/workspace-symbols.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { foldsOf } from "../../src/ide/structure/folding.ts";
import { flatten, outlineOf } from "../../src/ide/structure/outline.ts";
import { selectionsAt } from "../../src/ide/structure/selection.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { fixture } from "../support/fixture.ts";

const QUEUE = `---@class Queue
---@field size integer
local Queue = { limit = 8 }
---@enum Mode
local Mode = { Fast = 1 }
function Queue:push(item, ...)
  local slot <const> = 1
  self.last = item
  self.last = nil
  item.seen = true
  send({ noise = 1 })
end
local function pushAll() end
Total = 0
Total = 1
describe("a queue", function()
  it("grows", function() end)
end)
`;

test("the outline nests declarations, and leaves out repeated assignments and data", () => {
  const { db, file } = fixture(QUEUE);
  const lines = Array.from(flatten(outlineOf(db, file)), ([{ kind, name, detail }, { length }]) =>
    `${"  ".repeat(length)}${kind} ${name} ${detail}`.trimEnd(),
  );
  expect(lines).toEqual([
    "class Queue",
    "  field size integer",
    "class Queue",
    "  field limit 8",
    "enum Mode",
    "enum Mode",
    "  enumMember Fast 1",
    "method Queue:push (item, ...)",
    "  constant slot 1",
    "  field self.last",
    "function pushAll ()",
    "variable Total 0",
    'function describe "a queue"',
    '  function it "grows"',
  ]);
});

describe("workspace symbols", () => {
  const names = (query: string) =>
    runToEnd(workspaceSymbols(fixture(QUEUE).db, query))
      .filter(({ file }) => file.placement.origin === "main")
      .map(({ name }) => name);

  test("rank an exact name first, and match scattered letters and owners", () => {
    expect(names("PUSH")).toEqual(["Queue:push", "pushAll"]);
    expect(names("pshl")).toEqual(["pushAll"]);
    expect(names("queue.si")).toEqual(["size"]);
  });

  test("follow an edit", () => {
    const { db, file } = fixture("function Zebra() end");
    const found = () => runToEnd(workspaceSymbols(db, "zeb")).map(({ name }) => name);
    expect(found()).toEqual(["Zebra"]);
    db.setFile(file.path, "local function zebu() end", file.placement);
    expect(found()).toEqual(["zebu"]);
  });

  test("leave out plain locals", () => {
    expect(names("slot")).toEqual([]);
  });
});

test("folds cover blocks, tables, comments, regions and requires", () => {
  const { db, file } = fixture(`local a = require("a")
local b = require("b").b
--#region Setup
---One.
---Two.
local function f(x)
  if x then
    g({
      1,
    })
  else
    return [[
text
]]
  end
end
--#endregion
while unfinished do
  f()
  f()
`);
  const lines = new LineIndex(file.text);
  const folds = foldsOf(db, file).map(({ start, end, kind }) =>
    `${lines.lineOf(start) + 1}-${lines.lineOf(end) + 1} ${kind ?? ""}`.trim(),
  );
  expect(folds).toEqual([
    "1-2 imports",
    "3-17 region",
    "4-5 comment",
    "6-15",
    "7-10",
    "8-9",
    "11-14",
    "12-13",
    "18-20",
  ]);
});

test("a selection grows from a string's content to the file", () => {
  const { db, file, offset } = fixture('do\n  f(1, "a$|b" .. c)\nend\n');
  expect(selectionsAt(db, file, offset).map(({ start, end }) => file.text.slice(start, end))).toEqual([
    "ab",
    '"ab"',
    '"ab" .. c',
    '1, "ab" .. c',
    '(1, "ab" .. c)',
    'f(1, "ab" .. c)',
    'do\n  f(1, "ab" .. c)\nend',
    file.text,
  ]);
});

test("links are modules, likely paths and web addresses", () => {
  const { db, file } = fixture(
    '--- file: m.lua\n\n--- file: main.lua\n-- See https://example.com/a.\nrequire("m") require("gone") f("art/a.png", "hello there")',
  );
  expect(linksOf(db, file).map(({ kind, start, end }) => `${kind} ${file.text.slice(start, end)}`)).toEqual([
    "web https://example.com/a",
    "module m",
    "resource art/a.png",
  ]);
});

test("a call is outlined with all its leading strings", () => {
  const { db, file } = fixture('map("n", "gd", function() end)');
  expect(outlineOf(db, file).map(({ name }) => name)).toEqual(['map "n", "gd"']);
});

test("a list of parameters folds", () => {
  const { db, file } = fixture("function f(\n  a,\n  b\n) end");
  expect(foldsOf(db, file).map(({ start, end }) => file.text.slice(start, end))).toEqual(["\n  a,\n  b"]);
});
