import { describe, expect, test } from "vitest";
import type { Description } from "../../src/syntax/doc-ast.ts";
import { chunkOf, showCode } from "./support.ts";

const proseOf = (lines: Description) => lines.map(({ text }) => text.trim()).join("/");

/** Each comment as its owner (`~` if it is only inside that node), its prose, and its tags with theirs. */
function commentsIn(text: string): string[] {
  return chunkOf(text).docs.map(({ parent, isAttached, description, tags }) =>
    [
      `${isAttached ? "" : "~"}${parent?.kind}`,
      proseOf(description),
      ...tags.map((tag) => tag.keyword.text + (tag.description.length > 0 ? `(${proseOf(tag.description)})` : "")),
    ]
      .filter(Boolean)
      .join(" "),
  );
}

describe("attachment", () => {
  test.each([
    ["-- a\n--- b\nlocal x", ["Local a/b"]],
    ["-- a\n\nlocal x", ["~Block a"]],
    ["-- a\nlocal x ---@type T\nlocal y", ["Local a @type"]],
    ["local x -- a\n-- b\nlocal y", ["Local a", "Local b"]],
    ["do\nend -- a\nlocal y", ["~Block a"]],
    [
      "local t = { ---@type T\n  a = 1, -- a\n  -- b\n  b = 2,\n  -- c\n}",
      ["Local @type", "TableField a", "TableField b", "~Table c"],
    ],
    ["for k in f do ---@param k T\n  g()\nend", ["GenericFor @param"]],
    ["f(1,\n  ---@param a T\n  function(a) end)", ["Function @param"]],
    ["f(1,\n  function(a) ---@param a T\n  end)", ["Function @param"]],
    ["list\n  ---@param a T\n  :map(1, function(a) end)", ["Function @param"]],
    ["f(\n  ---@param a T\n  g(1),\n  function(a) end)", ["~Call @param"]],
    ["f(--[[a]] 1)", ["~Call a"]],
    ["---@alias A B\nlocal x", ["~Block @alias"]],
    ["---@alias A B\n--- a\nlocal x", ["~Block @alias", "Local a"]],
    ["--- a\n---@class A\n---@field x T\n--- b\n---@class B\nlocal x", ["~Block a @class @field", "Local b @class"]],
    ["---@class A\n---@deprecated\n---@class B\nlocal x", ["~Block @class", "Local @deprecated @class"]],
    ["---@class A\n--- a\n---@param x A\nfunction f(x) end", ["~Block @class", "FunctionStatement a @param"]],
    [
      "---@param x A\n---@alias A B\n---@return A\nfunction f(x) end",
      ["FunctionStatement @param @return", "~Block @alias"],
    ],
    ["---@overload fun()\n\n---@param x A\nfunction f(x) end", ["FunctionStatement @overload @param"]],
  ])("%j", (text, comments) => expect(commentsIn(text)).toEqual(comments));

  test.each([
    ["---@param a T\nlocal f = function(a) end", true],
    ["local f = function(a) ---@param a T\nend", true],
    ["---@param a T\nlocal f = wrap(function(a) end)", true],
    ["---@type T\nlocal f = wrap(function(a) end)", false],
    ["return {\n---@param a T\nf = function(a) end }", true],
  ])("the function in %j is described: %s", (text, isDescribed) => {
    const { nodes, docs } = chunkOf(text);
    expect(nodes.find((node) => node.kind === "Function")?.doc).toBe(isDescribed ? docs[0] : undefined);
  });
});

describe("prose", () => {
  test.each([
    ["---@param x T one\n--- two\n---\n--- three", "~Block three @param(one/two)"],
    ["---@class A\n--- about", "~Block about @class"],
    [
      "---@class A\n--- one\n---@field x T two\n--- three\n---@field y T",
      "~Block @class @field(one/two) @field(three)",
    ],
    ["---@class A\n---@field x T one\n---   two\n---@field y T", "~Block @class @field(one/two) @field"],
    ["--[[\n  one\n  two\n--]]", "~Block one/two"],
  ])("%j", (text, comment) => expect(commentsIn(text)).toEqual([comment]));

  test("only three dashes or `--[[-` are strict, and each line knows its place", () => {
    const text = "-- a\n--- b\n---- c\n--[[- d ]]\n--[[ e ]]";
    const lines = chunkOf(text).docs[0]?.description ?? [];
    expect(lines.map(({ isStrict }) => isStrict)).toEqual([false, true, false, true, false]);
    expect(lines.filter((line) => !text.startsWith(line.text, line.start))).toEqual([]);
  });

  test("markers above a field modify the field, not the class", () => {
    const tags = chunkOf("---@class A\n--- Old.\n---@deprecated\n---@private\n---@field x T").docs[0]?.tags;
    expect(tags).toMatchObject([
      { kind: "ClassTag" },
      {
        visibility: "private",
        description: [{ text: " Old." }],
        modifiers: [{ name: "deprecated" }, { name: "private" }],
      },
    ]);
  });
});

describe("casts", () => {
  test.each([
    ["return a + b --[[@as T]]", /^Return\(Cast\(Binary/],
    ["return f() --[[@cast -?]].id", /^Return\(Member:id\(Cast\(Call/],
    ["f(a, --[[@as T]]\n b)", /Name:f Cast\(Name:a\) /],
    ["f--[[@<A, B>]](x)", /Call\(Name:f NamedType:A NamedType:B Name:x\)/],
    ["---@cast a T\nf()", /^CastStatement; ExprStatement/],
    ["f() ---@cast a T\ng()", /^ExprStatement.*; CastStatement; ExprStatement/],
    ["if a then ---@cast a T\n  f()\nend", /Block\(CastStatement ExprStatement/],
  ])("%j", (text, shape) => expect(showCode(text)).toMatch(shape));
});
