import { describe, expect, test } from "vitest";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { SyntaxKind } from "../../src/syntax/kind.ts";
import { LineIndex } from "../../src/syntax/line-index.ts";
import { parse } from "../../src/syntax/parse.ts";
import { RedNode } from "../../src/syntax/red.ts";
import { triviaTokens } from "../../src/syntax/trivia.ts";
import { ancestors, enclosing, nodeAt, unwrap } from "../../src/syntax/walk.ts";
import { chunkOf, show } from "./support.ts";

function nodeAtCaret(marked: string) {
  return nodeAt(chunkOf(marked.replace("$", "")), marked.indexOf("$"));
}

describe("the typed view", () => {
  test.each([
    ["f(ab$c)", "Name:abc"],
    ["f$(x)", "Name:f"],
    ["f${}", "Name:f"],
    ["a.b$", "Member:b(Name:a)"],
    ["a.$", "Member(Name:a)"],
    ["local x$ = 1", "Binding:x"],
    ["function a:$b() end", "Member:b+method(Name:a)"],
    ["function f$(x) end", "Name:f"],
    ["do\n$\nend", "Block"],
    ["---@param x Li$st<A>\nfunction f(x) end", "NamedType:List(NamedType:A)"],
    ["-- a\nlocal x ---@type A$", "NamedType:A"],
    ["---@class A\n---@depre$cated\n---@field x T", "MarkerTag:deprecated"],
    ["f(x --[[@as A$]])", "NamedType:A"],
    ["f(--[[a]]$x)", "Name:x"],
    ["f--[[@<A$>]]()", "NamedType:A"],
    ["-- some$ text", "DocComment"],
  ])("the node at %j", (marked, shape) => expect(show(nodeAtCaret(marked))).toBe(shape));

  test("ancestors, enclosing and unwrap", () => {
    const name = nodeAtCaret("return ((a$ --[[@as T]]))");
    expect([...ancestors(name)].map(({ kind }) => kind)).toEqual([
      "Cast",
      "Paren",
      "Paren",
      "Return",
      "Block",
      "Chunk",
    ]);
    expect(enclosing(name, "Return")?.values.map(unwrap)[0]).toBe(name);
    expect(enclosing(name, "Function")).toBeUndefined();
  });
});

describe("the lossless tree", () => {
  const text = "---@type {\n--- a: A }\n-- more\nlocal x = f(x, 12)";
  const root = new RedNode(parse(text, DEFAULT_DIALECT).green);

  test("descent finds tokens and nodes", () => {
    const number = root.tokenAt(text.indexOf("2"));
    expect([number?.text, number?.start, number?.parent?.kind]).toEqual([
      "12",
      text.indexOf("12"),
      SyntaxKind.LiteralExpr,
    ]);
    const list = root.covering(text.indexOf("x,"), text.indexOf("2"));
    expect(list.children().map((child) => child.text)).toEqual(["(", "x", ",", " ", "12", ")"]);
    expect(root.tokenAt(text.indexOf("A"))?.parent?.kind).toBe(SyntaxKind.NamedType);
    expect(root.tokenAt(text.length)).toBeUndefined();
  });

  test("equal tokens are shared", () => {
    expect(root.tokenAt(text.indexOf("x,"))?.green).toBe(root.tokenAt(text.indexOf("x ="))?.green);
  });

  test("annotations can be read as plain comments", () => {
    const run = root.covering(0, text.indexOf("more"));
    expect(triviaTokens(run.green).map((token) => token.text)).toEqual([
      "---@type {",
      "\n",
      "--- a: A }",
      "\n",
      "-- more",
    ]);
  });
});

describe("the line index", () => {
  const lines = new LineIndex("a\r\né😀x\rb\n");

  test.each([
    [0, 0, 0, 0],
    [3, 1, 0, 0],
    [6, 1, 3, 6],
    [8, 2, 0, 0],
    [10, 3, 0, 0],
  ])("offset %i is line %i, column %i in UTF-16 and %i in UTF-8", (offset, line, utf16, utf8) => {
    expect(lines.positionAt(offset)).toEqual({ line, character: utf16 });
    expect(lines.positionAt(offset, "utf-8")).toEqual({ line, character: utf8 });
    expect(lines.offsetAt({ line, character: utf16 })).toBe(offset);
    expect(lines.offsetAt({ line, character: utf8 }, "utf-8")).toBe(offset);
  });

  test("what is out of range is clamped", () => {
    expect(lines.offsetAt({ line: 0, character: 9 })).toBe(1);
    expect(lines.offsetAt({ line: 9, character: 0 })).toBe(10);
    expect(lines.offsetAt({ line: -1, character: 1 })).toBe(0);
    expect(lines.offsetAt({ line: 1, character: 4 }, "utf-8")).toBe(4);
    expect(lines.positionAt(2)).toEqual({ line: 0, character: 1 });
    expect(lines.positionAt(99)).toEqual({ line: 3, character: 0 });
  });
});
