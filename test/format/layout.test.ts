import { describe, expect, test } from "vitest";
import { formatText } from "../../src/format/format.ts";
import { displayWidth } from "../../src/format/width.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { checkFormat, format, optionsWith } from "./helpers.ts";

const NARROW = { maxLineWidth: 30 };
const TIGHT = { spaceAroundMath: false, spaceAroundConcat: false, spaceAroundAssign: false };

describe("wrapping", () => {
  test.each([
    [
      "a positional table is filled",
      "t = {100,200,300,400,500,600,700}",
      "t = {\n    100, 200, 300, 400, 500,\n    600, 700\n}",
    ],
    [
      "a lone table hugs its parentheses",
      "setup({width=640,height=480})",
      "setup({\n    width = 640,\n    height = 480\n})",
    ],
    [
      "two operands break before the operator",
      "ok = first_operand and second_operand",
      "ok = first_operand\n    and second_operand",
    ],
    [
      "operands are packed if that is more even",
      "n = aaaa+bbbb+cccc+dddd+eeee+ffff",
      "n = aaaa + bbbb + cccc + dddd\n    + eeee + ffff",
    ],
    [
      "the first value stays on the line",
      "return first_value, second_value, third",
      "return first_value,\n    second_value, third",
    ],
    ["a multi-line operand stays attached", "x = x or {\na=1, -- one\n}", "x = x or {\n    a = 1 -- one\n}"],
    ["a broken chain stays broken", "a:b()\n:c()", "a:b()\n    :c()"],
    [
      "a one-line if that is too long opens",
      "if not connection then return nil end",
      "if not connection then\n    return nil\nend",
    ],
    [
      "two later callbacks get a line each",
      "f(a, function() b() end, function() c() end)",
      "f(\n    a,\n    function ()\n        b()\n    end,\n    function ()\n        c()\n    end\n)",
    ],
  ])("%s", (_, before, after) => checkFormat(before, after, NARROW));

  test("a table collapses unless it is nested or holds a blank line", () => {
    checkFormat("t = {\n1,\n2,\n}", "t = { 1, 2 }");
    checkFormat("f({\n1, 2,\n3, 4,\n})", "f({\n    1,\n    2,\n    3,\n    4\n})");
    checkFormat("t = {\n1,\n\n\n2,\n}", "t = {\n    1,\n\n    2\n}");
  });

  test("only a declaration directly above expands a table", () => {
    checkFormat("---@enum E\nlocal E = { a = 1 }", "---@enum E\nlocal E = {\n    a = 1\n}");
    checkFormat("---@class C\n\nlocal t = { a = 1 }", "---@class C\n\nlocal t = { a = 1 }");
  });

  test("width counts display columns", () => {
    expect(["abc", "日本語", "e\u0301", "👩‍🔬", "ｶ"].map(displayWidth)).toEqual([3, 6, 1, 2, 1]);
    checkFormat('f("ééééé", 1)', 'f("ééééé", 1)', { maxLineWidth: 13 });
    checkFormat('f("日本語日本", 1)', 'f(\n    "日本語日本",\n    1\n)', { maxLineWidth: 17 });
  });
});

describe("the program stays the same", () => {
  test.each([
    ["a = - -b - -c", "a=- -b - -c"],
    ["a = - --[[x]] b", "a=- --[[x]] b"],
    ["a = 1 .. b .. .5 .. ... .. c", "a=1 .. b .. .5 .. ... .. c"],
    ["local a <const> = 1", "local a <const> = 1"],
    ["a[ [[k]] ] = { [ [[k]] ] = 1 }", "a[ [[k]] ]={ [ [[k]] ]=1 }"],
    ["a = b; (c)(); d()", "a=b;\n(c)()\nd()"],
    ["a = b -- one\n;(c)()", "a=b; -- one\n(c)()"],
    ["s = [[ \n  x  \n]]", "s=[[ \n  x  \n]]"],
  ])("%j", (before, after) => checkFormat(before, after, TIGHT));

  test("quotes change only with their escapes", () => {
    checkFormat(
      String.raw`f('a\'b', 'a"b', 'a\\', t['k']) g'x'`,
      `${String.raw`f("a'b", 'a"b', "a\\", t['k'])`}\ng 'x'`,
      { quoteStyle: "Double" },
    );
  });

  test("parentheses stay where the result is indexed or a comment needs them", () => {
    checkFormat('require("a").b()\nf("a" --[[c]])', 'require("a").b()\nf("a" --[[c]])', { stringCallParens: "Omit" });
  });

  test("the syntax of Lua 5.5 and of LuaJIT's extensions survives", () => {
    const modern = "global<const> *\nlocal <const> a,b=1,2\nfunction f(...rest) end";
    expect(format(modern)).toBe("global <const> *\nlocal <const> a, b = 1, 2\nfunction f(...rest) end\n");
    const extended = { ...DEFAULT_DIALECT, version: "LuaJIT", jitExtensions: true } as const;
    expect(format("n+=a?.b??c f=|x|->x+1 y=a?1:2", {}, extended)).toBe("n += a?.b ?? c\nf = |x|->x+1\ny = a ? 1 : 2\n");
  });

  test("a syntax error is named with its line, and a faulty annotation is not one", () => {
    const refusal = formatText(parse("a=1\nb = = 2\n", DEFAULT_DIALECT), optionsWith());
    expect(refusal).toMatchObject({ refusal: "syntax-error", line: 2 });
    checkFormat("---@param\nlocal a=1", "---@param\nlocal a = 1");
  });
});

describe("the edges of a file", () => {
  test.each([
    ["", ""],
    ["\n\n", ""],
    ["\n\na()\n\n\n", "a()\n"],
    ["#!/bin/lua\n\n\na( )", "#!/bin/lua\n\na()\n"],
    ["#!/bin/lua", "#!/bin/lua\n"],
    ["\uFEFFa( )", "\uFEFFa()\n"],
    ["do\r\ns=[[\r\n]]\r\nend", "do\r\n    s = [[\r\n]]\r\nend\r\n"],
  ])("%j", (before, after) => expect(format(before)).toBe(after));
});

describe("comments", () => {
  test.each([
    [
      "marks that tools read are not spaced",
      "--!strict\n--#region\n----rule\n---[[\n--]]",
      "--!strict\n--#region\n----rule\n---[[\n--]]",
    ],
    ["their own indentation stays", "do\n--   deep\nend", "do\n    --   deep\nend"],
    ["a cast stays before its comma", "t = {\na --[[@as T]],\nb }", "t = {\n    a --[[@as T]],\n    b\n}"],
    ["one before an argument stays with it", "f(--[[a]] 1,--[[b]] 2)", "f(--[[a]] 1, --[[b]] 2)"],
    ["a leading comma passes the comment", "t = { 1 -- a\n, 2 -- b\n}", "t = {\n    1, -- a\n    2  -- b\n}"],
    ["one after an operator goes before it", "x = a or -- why\nb", "x = a -- why\n    or b"],
    [
      "one above else stays at its level",
      "if a then\n  b()\n-- other\nelse\n  c()\n  -- last\nend",
      "if a then\n    b()\n-- other\nelse\n    c()\n    -- last\nend",
    ],
    [
      "a key is part of a field's name",
      "---@field [string] any\n---@field id integer",
      "---@field [string] any\n---@field id       integer",
    ],
    ["a class keeps its flags and parameters", "--- @class (exact) A<T>:B,C", "---@class (exact) A<T>: B, C"],
    [
      "members of an alias align",
      '---@alias M\n---| "r" # a\n---|>"rw" # b',
      '---@alias M\n--- | "r"   # a\n--- |> "rw" # b',
    ],
    [
      "a member that ends in a bar stays a member",
      '---@alias M\n---| "r" # see |x|',
      '---@alias M\n---| "r" # see |x|',
    ],
    [
      "a type on several lines keeps its layout",
      "---@type fun(a: A,\n---          b: B)",
      "---@type fun(a: A,\n---          b: B)",
    ],
    [
      "a sample in a code block is left",
      "--- ```lua\n--- ---@type A|B\n--- @type A|B\n--- ```",
      "--- ```lua\n--- ---@type A|B\n--- @type A|B\n--- ```",
    ],
  ])("%s", (_, before, after) => checkFormat(before, after));
});

test("comments align across a blank line that is removed", () => {
  checkFormat("t = {\n1, -- a\n\n100, -- b\n}", "t = {\n    1,  -- a\n    100 -- b\n}", { maxBlankLines: 0 });
});

test("a doc comment keeps the blank line that parts it from what follows", () => {
  const kept = "---@alias Name\n\n---| 'a'\n---@class Apart\n\nlocal x\n";
  checkFormat(`${kept}-- A remark.\n\nlocal y`, `${kept}-- A remark.\nlocal y`, { maxBlankLines: 0 });
});

describe("ignore comments", () => {
  test.each([
    ["-- stylua: ignore\na  = 1 --x\nb  = 2", "-- stylua: ignore\na  = 1 --x\nb = 2"],
    ["---@format disable-next\na  = 1\nb  = 2", "---@format disable-next\na  = 1\nb = 2"],
    [
      "--fmt:off\na  = 1; b  = 2\n\n\nc  = 3\n-- fmt: on\nd  = 4",
      "--fmt:off\na  = 1; b  = 2\n\n\nc  = 3\n-- fmt: on\nd = 4",
    ],
    ["do\n  ---@format disable\n  a  = 1\nend\nb  = 2", "do\n  ---@format disable\n  a  = 1\nend\nb = 2"],
    [
      "t = {\n    -- stylua: ignore\n    a  = {1,2},\nb={1,2} }",
      "t = {\n    -- stylua: ignore\n    a  = {1,2},\n    b = { 1, 2 }\n}",
    ],
    ['s="-- fmt: off"\na  = 1', 's = "-- fmt: off"\na = 1'],
  ])("%j", (before, after) => checkFormat(before, after));
});

test.each([
  ["operators", `x = ${Array(3000).fill("a").join(" .. ")}`],
  ["calls", `x${":f(1)".repeat(3000)}`],
  ["branches", `if a then ${"elseif a then ".repeat(3000)}end`],
  ["nested callbacks", `${"x = f(function() ".repeat(100)}${"end) ".repeat(100)}`],
  ["nested parentheses", `x = ${"(a + ".repeat(150)}0${")".repeat(150)}`],
  ["nested calls", `${"f(1, ".repeat(305)}0${")".repeat(305)}`],
])("a long run of %s needs no deep stack and no exponential search", (_, text) => {
  for (const layout of ["luafmt", "stylua"] as const) {
    expect(format(text, { layout }).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  }
});

test.each([
  [
    "ragged rows",
    "t = { {1,22,3}, -- a\n{'月',4},\n\n{55555,6,7,8} }",
    "t = {\n    { 1,     22, 3 }, -- a\n    { '月',  4 },\n\n    { 55555, 6,  7, 8 }\n}",
  ],
  ["a list on one line", "t = {{1,2},{100,3}}", "t = { { 1, 2 }, { 100, 3 } }"],
  [
    "a list too long for its line",
    "t = {{1,2},{100,3},{4,5},{6,7}}",
    "t = {\n    { 1,   2 },\n    { 100, 3 },\n    { 4,   5 },\n    { 6,   7 }\n}",
  ],
  [
    "rows that the padding would make too long",
    "t = {\n{1,'a long second item'},{'a long first item',2}}",
    "t = {\n    { 1, 'a long second item' },\n    { 'a long first item', 2 }\n}",
  ],
])("aligning the rows of a table: %s", (_, before, after) => {
  checkFormat(before, after, { alignTableRows: true, maxLineWidth: 36 });
});

test("a method chain goes one segment a line, the first too if it does not fit beside its receiver", () => {
  const chain = "query:filtered_by(name):limit(rows):run()";
  checkFormat(chain, "query\n    :filtered_by(name)\n    :limit(rows)\n    :run()", { maxLineWidth: 22 });
  checkFormat(chain, "query:filtered_by(name)\n    :limit(rows):run()", { maxLineWidth: 23 });
});
