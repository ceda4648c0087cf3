import { describe, expect, test } from "vitest";
import { applyEdits, minimalEdits } from "../../src/format/edits.ts";
import { differenceBetween } from "../../src/format/guard.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { optionsWith } from "./helpers.ts";

function difference(before: string, after: string): string | undefined {
  return differenceBetween(parse(before, DEFAULT_DIALECT), parse(after, DEFAULT_DIALECT), optionsWith());
}

describe("the guard", () => {
  test.each([
    ["a = - -b", "a = --b"],
    ["a = b; (c)()", "a = b (c)()"],
    ["return (f())", "return f()"],
    ["a = (b + c) * d", "a = b + c * d"],
    ["a = (b .. c) .. d", "a = b .. c .. d"],
    ["f(a, -b)", "f(a - b)"],
    ["a = [[x ]]", "a = [[x]]"],
    ["a = 'x\\\\'", "a = 'x'"],
    ["a = 1", "a = 1.0"],
    ["local a <const> = 1", "local a = 1"],
    ["a() -- why", "a()"],
    ["a() -- why\nb()", "a()\nb() -- why"],
    ["-- -x", "---x"],
    ["--[[ a ]]", "--[[a]]"],
    ["---@param a b c", "---@param ab c"],
    ["a = 1", "a = = 1"],
  ])("stops %j from becoming %j", (before, after) => expect(difference(before, after)).toBeDefined());

  test.each([
    ["a=1;;b=2", "a = 1\nb = 2\n"],
    ["f{1;2,}", "f({ 1, 2 })"],
    ["a = 'it\\'s' .. (b) .. .5", 'a = "it\'s" .. b .. 0.5'],
    ["if (f()) then end", "if f() then\nend"],
    ["s = [[\r\n]] --x ", "s = [[\n]] -- x"],
    ["--- @type A|B", "---@type A | B"],
  ])("lets %j become %j", (before, after) => expect(difference(before, after)).toBeUndefined());
});

describe("edits", () => {
  test("touch only what changes", () => {
    expect(minimalEdits("f'a'  x=1", 'f("a")\nx = 1', 100)).toEqual([
      { start: 101, end: 102, text: '("' },
      { start: 103, end: 106, text: '")\n' },
      { start: 107, end: 107, text: " " },
      { start: 108, end: 108, text: " " },
    ]);
  });

  test("never split a CRLF or a surrogate pair", () => {
    expect(minimalEdits("a\r\nb", "a\nb")).toEqual([{ start: 1, end: 3, text: "\n" }]);
    expect(minimalEdits("😀", "😁")).toEqual([{ start: 0, end: 2, text: "😁" }]);
  });

  test("are right for texts that share nothing", () => {
    const [before, after] = ["a b c ".repeat(200), "x, y ".repeat(300)];
    expect(applyEdits(before, minimalEdits(before, after))).toBe(after);
  });
});
