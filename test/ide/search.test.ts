import { describe, expect, test } from "vitest";
import { referencesAt } from "../../src/ide/navigation/references.ts";
import { MAX_DOUBTFUL, type Renaming, rename } from "../../src/ide/rename/rename.ts";
import { searchFor } from "../../src/ide/search/candidates.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { symbolAt } from "../../src/ide/symbols.ts";
import { fixture, MAIN, ROOT } from "../support/fixture.ts";
import { describeSpan } from "../support/navigation.ts";

function program(texts: Record<string, string>) {
  const parts = Object.entries(texts).map(([name, text]) => `--- file: ${name}.lua\n${text}\n`);
  return fixture(parts.join(""));
}

/** Asked at any `size`, the sifted search finds what a search of every file does, which includes `user.lua`. */
function checkNothingIsLost(texts: Record<string, string>): void {
  const { db, files } = program(texts);
  const places = files.flatMap((file) => [...file.text.matchAll(/size/g)].map(({ index }) => ({ file, index })));
  const answers = places.map(({ file, index }) => {
    const everywhere = db.files().flatMap((within) => runToEnd(referencesAt(db, file, index, within)));
    expect(runToEnd(referencesAt(db, file, index)).map(describeSpan)).toEqual(everywhere.map(describeSpan));
    return everywhere.map(describeSpan);
  });
  expect(answers[0]).toContainEqual(expect.stringMatching(/^user\.lua/));
}

describe("the sifting of files loses no reference", () => {
  const home = "return { size = 1 }";

  test.each([
    "return require('home').size",
    "return require('home'):size()",
    "return require('home') . \n size",
    "return require('home'). -- why\n  size",
    "return require('home'). --[[ why ]] size",
    "return require('home')[ 'size' ]",
    "return require('home')[ [==[size]==] ]",
    "return rawget(require('home'), 'size')",
    "return dofile('home.lua').size",
    "---@module 'home'\nlocal h\nreturn h.size",
    "---@see home.size\nlocal x",
    "---See {@link home#size}.\nlocal x",
    "local _ENV = require('home')\nreturn size",
  ])("in %j", (user) => checkNothingIsLost({ home, user }));

  test.each<[string, Record<string, string>]>([
    ["another module", { home, relay: "return { box = require('home') }", user: "return require('relay').box.size" }],
    ["a global", { home, relay: "Box = require('home')", user: "return Box.size" }],
    [
      "a class",
      {
        home,
        relay: "---@class Box\nlocal Box = { inner = require('home') }",
        user: "---@type Box\nlocal box\nreturn box.inner.size",
      },
    ],
    [
      "a loop over a global",
      { home: "All.one = { size = 1 }", all: "All = {}", user: "for _, each in pairs(All) do print(each.size) end" },
    ],
    [
      "a loop over a module",
      {
        home: "require('all').one = { size = 1 }",
        all: "local M = {}\nEvery = M\nreturn M",
        user: "for _, each in pairs(Every) do print(each.size) end",
      },
    ],
    [
      "a metamethod",
      {
        home: "function Meta.__call() return { size = 1 } end",
        meta: "Meta = {}\nMake = setmetatable({}, Meta)",
        user: "return Make().size",
      },
    ],
    ["a method of strings", { home: "function string.box() return { size = 1 } end", user: "return ('a'):box().size" }],
    ["a global that exports a local", { home: "local function size() end\n_G.size = size", user: "print(size())" }],
    [
      "a function that is both a member and a global",
      { home: "local function size() end\n_G.size = size\nreturn { size = size }", user: "print(size())" },
    ],
    ["`module`", { home: "require('user').size = 1", user: "module('user')\nprint(size)" }],
    ["a table of unknown type", { home: "host.context.size = 1", user: "print(host.context.size)" }],
    [
      "a parameter's shape",
      { home: "---@param box { size: integer }\nreturn function(box) end", user: "require('home')({ size = 1 })" },
    ],
  ])("through %s", (_, texts) => checkNothingIsLost(texts));
});

test("a file that cannot mean the symbol is not parsed", () => {
  const { db, file, offset } = program({
    home: "return { $|size = 1 }",
    user: "return require('home').size",
    stranger: "return other.size",
    variable: "local size = require('home')\nreturn size + 1",
    longer: "return require('home').sizes",
  });
  const { files } = searchFor(db, file, symbolAt(db, file, offset)!);
  expect(files.map(({ path }) => path)).toEqual([`${ROOT}/home.lua`, `${ROOT}/user.lua`]);
});

test("what is kept of a closed file follows every change that bears on it", () => {
  const { db, file, offset } = program({
    home: "return { $|size = 1 }",
    relay: "return require('home')",
    user: "return require('relay').size",
    late: "return 1",
  });
  const found = () => runToEnd(referencesAt(db, file, offset)).map(describeSpan);
  expect(found()).toEqual(["home.lua:1 size", "user.lua:1 size"]);
  db.setFile(`${ROOT}/late.lua`, "return require('home').size", MAIN);
  db.setFile(`${ROOT}/user.lua`, "\nreturn require('relay').size", MAIN);
  expect(found()).toEqual(["home.lua:1 size", "late.lua:1 size", "user.lua:2 size"]);
  db.setFile(`${ROOT}/relay.lua`, "require('home')\nreturn {}", MAIN);
  db.removeFile(`${ROOT}/late.lua`);
  expect(found()).toEqual(["home.lua:1 size"]);
});

describe("the rename of a member", () => {
  const renamed = (texts: Record<string, string>) => {
    const { db, file, offset } = program(texts);
    const { edits, doubtful } = runToEnd(rename(db, file, offset, "length")) as Renaming;
    return { edits: edits.map(describeSpan), doubtful: doubtful.map(describeSpan) };
  };

  test("follows a tie into files that its own table never reaches", () => {
    const { edits } = renamed({
      home: "return { $|size = 1 }",
      other: "return { size = 2 }",
      both: "print((x and require('home') or require('other')).size)",
      user: "print(require('other').size)",
    });
    expect(edits).toEqual(["both.lua:1 size", "home.lua:1 size", "other.lua:1 size", "user.lua:1 size"]);
  });

  test("doubts members of unknown tables in any file, until it has enough to show", () => {
    const strangers = Array.from({ length: 9 }, (_, index) => [
      `s${index}`,
      "return function(box) return box.size end",
    ]);
    const { edits, doubtful } = renamed({ home: "return { $|size = 1 }", ...Object.fromEntries(strangers) });
    expect(edits).toEqual(["home.lua:1 size"]);
    expect(doubtful).toEqual(strangers.slice(0, MAX_DOUBTFUL + 1).map(([name]) => `${name}.lua:1 size`));
  });
});
