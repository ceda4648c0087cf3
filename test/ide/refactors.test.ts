import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/format/edits.ts";
import { refactoringsAt } from "../../src/ide/refactors/refactors.ts";
import { fixture } from "../support/fixture.ts";

/** The text after the refactoring whose title matches, at `$|` or on the selection `«...»`. */
function refactored(title: RegExp, marked: string): string | undefined {
  const { db, file, offset } = fixture(marked.replace("«", "$|").replace("»", ""));
  const end = marked.includes("»") ? marked.indexOf("»") - 1 : offset;
  const found = refactoringsAt(db, file, { start: offset, end }).find((each) => title.test(each.title));
  return found && applyEdits(file.text, found.edits);
}

describe("extract a local", () => {
  test.each([
    ["do\r\n  print(«1 + 2»)\r\nend", "do\r\n  local value = 1 + 2\r\n  print(value)\r\nend"],
    ["---Doc.\nlocal size = 2 *« (t.size + 1) »", "local value = t.size + 1\n---Doc.\nlocal size = 2 * value "],
    ["local size = «t.size» + 1", "local size2 = t.size\nlocal size = size2 + 1"],
    ["if «t:getName()» then end", "local name = t:getName()\nif name then end"],
    ["f «{ 1 }»", "local value = { 1 }\nf(value)"],
    ["«f()»", "local value = f()"],
    ["local function f() return«(a)»end", "local function f() local value = a return value end"],
    ["(f)(«1»)", "local value = 1;\n(f)(value)"],
  ])("%j", (source, expected) => expect(refactored(/^Extract to/, source)).toBe(expected));

  test("says so if it drops values", () => {
    expect(refactored(/first value/, "print(«f()»)")).toBe("local value = f()\nprint(value)");
  });

  test.each([
    "while «f()» do end",
    "repeat until «f()»",
    "if a then elseif «f()» then end",
    "return t and «t.x»",
    "print(f(), «t.x», 1)",
    "«t.x» = 1",
    "«t:m»()",
    "return 1 «+ 2»",
    "goto on\nprint(«1»)\n::on::\nprint()",
  ])("is not offered for %j", (source) => expect(refactored(/^Extract/, source)).toBeUndefined());
});

describe("inline a local", () => {
  test.each([
    [
      "local $|n = 1 + 2\nprint(n * 3, 3 - n, n - 3, -n, n)",
      "print((1 + 2) * 3, 3 - (1 + 2), 1 + 2 - 3, -(1 + 2), 1 + 2)",
    ],
    ["local $|n = -1\nprint(2-n, n ^ 2, n..'')", "print(2-(-1), (-1) ^ 2, (-1)..'')"],
    ["f()\nlocal s = 'a'\n$|s:rep(2)", "f()\n;('a'):rep(2)"],
    ["local $|r = f()\nprint(r)", "print((f()))"],
    ["local $|r = tostring(1)\nprint(r)", "print(tostring(1))"],
    ["local $|s = [[a]]\nreturn t[s]", "return t[([[a]])]"],
    ["local $|pairs = pairs -- faster\nf(pairs)\ng(pairs)", "-- faster\nf(pairs)\ng(pairs)"],
  ])("%j", (source, expected) => expect(refactored(/^Inline/, source)).toBe(expected));

  test.each([
    "local $|n = 1\nn = 2\nprint(n)",
    "local $|t = {}\nf(t, t)",
    "local $|r = f()\ng()\nprint(r)",
    "local $|r = f()\nprint(g(), r)",
    "local $|r = f()\nwhile r do end",
    "local $|r = f()\nreturn function() return r end",
    "local a = 1\nlocal $|b = a\nlocal a = 2\nprint(b)",
    "local a = 1\nlocal $|b = a\na = 2\nprint(b)",
    "local $|f <close> = open()\nprint(f)",
    "---@type number\nlocal $|n = 1\nprint(n)",
    "local $|old = print\nprint = nil\nold()",
  ])("is not offered for %j", (source) => expect(refactored(/^Inline/, source)).toBeUndefined());
});

describe("write annotations", () => {
  test("from calls, defaults and results, below the description", () => {
    const body =
      "(text, width, fill, ...)\n  width = width or 8\n  if not text then return nil, 'empty' end\n  return #text > width\nend\npad('a', 2)";
    expect(refactored(/annotations/, `---Pads.\nlocal function $|pad${body}`)).toBe(
      `---Pads.\n---@param text string\n---@param width? integer\n---@param fill? any\n---@param ... any\n---@return boolean?\n---@return string?\nlocal function pad${body}`,
    );
  });

  test("only those that are missing, parameters before results", () => {
    expect(refactored(/annotations/, "do\n  ---@return 1\n  function M:f($|a) end\nend")).toBe(
      "do\n  ---@param a any\n  ---@return 1\n  function M:f(a) end\nend",
    );
    expect(refactored(/annotations/, "---@param a any\nfunction $|f(a) end")).toBeUndefined();
    expect(refactored(/annotations/, "function f(a)\n  $|return 1\nend")).toBeUndefined();
  });

  test("@type covers all that a variable is given", () => {
    expect(refactored(/@type/, "local $|a, b = 1, { 'x' }\na = 'one'")).toBe(
      "---@type integer|string, string[]\nlocal a, b = 1, { 'x' }\na = 'one'",
    );
    expect(refactored(/@type/, "local $|a = unknown()")).toBeUndefined();
  });
});

describe("fill in branches", () => {
  const HEAD =
    "---@enum Light\nlocal Light = { Red = 1, Amber = 2, Green = 3 }\n---@param l Light\nreturn function(l)\n";

  test("in the style of the chain, before its else", () => {
    expect(refactored(/branches/, `${HEAD}  $|if l == Light.Red then\n    stop()\n  else\n  end\nend`)).toBe(
      `${HEAD}  if l == Light.Red then\n    stop()\n  elseif l == Light.Amber then\n  elseif l == Light.Green then\n  else\n  end\nend`,
    );
  });

  test("not when all are there", () => {
    expect(refactored(/branch/, `${HEAD}  $|if l == 1 or l == 2 then elseif l == 3 then end\nend`)).toBeUndefined();
  });
});

describe("swap", () => {
  test.each([
    ["move(t.$|x + 1, y, z)", "move(y, t.x + 1, z)"],
    ["move(x,\n  $|y)", "move(y,\n  x)"],
    ["function t:move($|x, y, ...) end", "function t:move(y, x, ...) end"],
    ["outer(inner($|a, b), c)", "outer(inner(b, a), c)"],
  ])("%j", (source, expected) => expect(refactored(/^Swap/, source)).toBe(expected));

  test.each([
    "move($|x)",
    "mo$|ve(x, y)",
    "on(1, function() local $|x end)",
    "move($|x --[[@as T]], y)",
    "move($|x, )",
  ])("is not offered for %j", (source) => expect(refactored(/^Swap/, source)).toBeUndefined());
});

describe("convert JSON", () => {
  test.each([
    ['t = «{"a": [1.0, null], "end" : {"b c":"[null]"}}»', 't = {a = {1.0, nil}, ["end"] = {["b c"] = "[null]"}}'],
    [String.raw`t = «["\u00e9\/\u00001", "\\u0000"]»`, String.raw`t = {"é/\0001", "\\u0000"}`],
  ])("%j", (source, expected) => expect(refactored(/JSON/, source)).toBe(expected));

  test.each(["t = «{}»", "t = «{ a = 1 }»", 'print(t«["key"]»)', "t = '«[1]»'"])("is not offered for %j", (source) =>
    expect(refactored(/JSON/, source)).toBeUndefined(),
  );
});
