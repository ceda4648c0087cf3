import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { harmOf } from "../../src/diagnostics/fix-guard.ts";
import { fixture } from "../support/fixture.ts";
import { type Files, makeProject } from "../workspace/project.ts";
import { inFolder } from "./in-process.ts";

async function fixed(text: string, others: Files = {}): Promise<string> {
  const folder = makeProject({ "a.lua": text, ...others });
  const { stderr } = await inFolder(folder, [".", "--fix"]);
  expect(stderr).toMatch(/^Fixed/);
  return readFileSync(join(folder, "a.lua"), "utf8");
}

test.each([
  'local t = { -- "later"\n}\n',
  "local --[[ why ]] k = 2\n",
  "local k = -- why\n  2\n",
  "local k = 2 -- why\nprint(1)\n",
  "-- why\nlocal k = 2\nprint(1)\n",
  "--[[ why ]] local k = 2\n",
  ":: --[[ why ]] here ::\n",
  "::here:: -- luacheck: ignore\nprint(1)\n",
  "local buffer = ...\nlocal anchor = buffer\nbuffer = nil\ncollectgarbage()\n",
  "local shown = 1\nprint(debug.getlocal(1, 1))\n",
  "local f = print\nlocal a = 1;\n(f)(1)\n",
])("--fix leaves %j", async (text) => {
  expect(await fixed(text)).toBe(text);
});

test.each([
  ['local dashes = "--"\nprint(1)\n', "print(1)\n"],
  ["-- A header.\n\nlocal k = 2\n\nprint(1)\n", "-- A header.\n\n\nprint(1)\n"],
  ["G=print::here::print(G)", "G=print print(G)"],
  ["return function()\n  return -- done\nend\n", "return function()\n  -- done\nend\n"],
])("--fix makes %j into %j", async (before, after) => {
  expect(await fixed(before)).toBe(after);
});

test("--fix works on a file with syntax of another version", async () => {
  const settings = { ".luarc.json": { "runtime.version": "Lua 5.1" } };
  expect(await fixed("local a = 1\nprint(1 // 2)\n", settings)).toBe("print(1 // 2)\n");
});

test("--fix formats, but does not reorder modules", async () => {
  const settings = {
    ".luarc.json": { "diagnostics.enables": ["codestyle-check"] },
    "stylua.toml": "[sort_requires]\nenabled = true\n",
  };
  const unsorted = 'local b = require("b")\nlocal a = require("a")\nprint( a,b )\n';
  expect(await fixed(unsorted, settings)).toBe(unsorted);
  expect(await fixed("local k = 1\nprint( 'a' )\n", settings)).toBe('print("a")\n');
});

describe("the guard", () => {
  const harmOfDeleting = (source: string, part: string): string | undefined => {
    const { db, file } = fixture(source);
    const start = file.text.indexOf(part);
    const edits = [{ start, end: start + part.length, text: "" }];
    return harmOf({ text: file.text, model: db.modelOf(file), dialect: db.dialect }, edits);
  };

  test.each([
    ["local a = 1\nprint(2)", "local a = 1\n"],
    ["F = function() print(1) return end", "return "],
    ["print(1)  \n", "  "],
  ])("lets %j lose %j", (source, part) => {
    expect(harmOfDeleting(source, part)).toBeUndefined();
  });

  test.each([
    ["local --[[ why ]] a = 1\nprint(2)", "local --[[ why ]] a = 1", "the comment"],
    ["local a = 1 -- why\nprint(2)", "local a = 1 -- why", "the comment"],
    ["local a = 1\nprint(a)", "local a = 1", "the code"],
    ["local a = ...\nlocal b = a", "local b = a", "the code"],
    ["local a = f()", "local a = f()", "the code"],
    ["if ... then return end print(1)", "return", "the code"],
    ["goto on; print(1) ::on::", "::on::", "the code"],
    ["a = b local c = 1; (f)()", "local c = 1;", "the code"],
    ["a=b::on::c()", "::on::", "the code"],
    ["print([[a  \n]])", "  ", "the code"],
  ])("does not let %j lose %j", (source, part, harm) => {
    expect(harmOfDeleting(source, part)).toContain(harm);
  });
});
