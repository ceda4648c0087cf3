import { describe, expect, test } from "vitest";
import type { Tag } from "../../src/syntax/doc-ast.ts";
import { chunkOf, problemsIn, show } from "./support.ts";

function tagOf(text: string): Tag {
  const tag = chunkOf(text).docs[0]?.tags[0];
  if (!tag) throw new Error(`${text} has no tag`);
  return tag;
}

function brief(text: string): string {
  return show(tagOf(text)).replaceAll("NamedType:", "").replaceAll("Type", "");
}

describe("types", () => {
  test.each([
    ["a.b-c*", "a.b-c*"],
    ["A | B & C[]", "Union(A Intersection(B Array(C)))"],
    ["A|B?", "Optional(Union(A B))"],
    ["A?|B?[]", "Union(Optional(A) Array(Optional(B)))"],
    ["(A|B)[]", "Array(Union(A B))"],
    ["table<K, List<V>>", "table(K List(V))"],
    [
      `'"a"' | "b" | [[c]] | -3 | 1.5 | true`,
      "Union(Literal:a Literal:b Literal:c Literal:-3 Literal:1.5 Literal:true)",
    ],
    ["[A, B?, C...]", "Tuple(A Optional(B) Variadic(C))"],
    ["[[A, B], C]", "Tuple(Tuple(A B) C)"],
    ["{ readonly a?: A; [K]: V, }", "Shape(ShapeField:a+optional+readonly(A) ShapeField(K V))"],
    ["async fun<T: A>(a, b?: B, ...: T): R, S", "Function:async(Parameter:T(A) B T R S)"],
    ["fun(): (ok: A, ...: B)", "Function(A Variadic(B))"],
    ["fun(): (A|B)[]", "Function(Array(Union(A B)))"],
    ["fun(): ...", "Function(Variadic(Missing))"],
    ["{ f: fun(): A, g: B }", "Shape(ShapeField:f(Function(A)) ShapeField:g(B))"],
    ["ui.`T`View[]", "Array(Capture:T)"],
    ["keyof T[K]", "Keyof(Binary:index(T K))"],
    ["A + B -?", "Binary:remove(Binary:add(A B) nil)"],
    ["T extends (infer E)[] and E or never", "Conditional(T Array(E) Parameter:E E never)"],
    ["{ readonly [K in keyof T]-?: T[K] }", "Mapped(Parameter:K Keyof(T) Binary:index(T K))"],
    ["{\n--- a: A, -- One.\n--- b: B\n---}", "Shape(ShapeField:a(A) ShapeField:b(B))"],
    ["fun(\n--- a: A\n---): B", "Function(A B)"],
    ["A |\n--- B", "Union(A B)"],
    ["A|B\n--- Why.\n---| C\n--- | D", "Union(A B C D)"],
  ])("%j", (type, shape) => {
    expect(brief(`---@type ${type}`)).toBe(`Tag(${shape})`);
    expect(problemsIn(`---@type ${type}`)).toEqual([]);
  });

  test.each([
    ["string - the name", "the name"],
    ["string # the name", "the name"],
    ["string @the name", "the name"],
    ["string extends the name", "extends the name"],
    ["string [optional] name", "[optional] name"],
    ["string |help-link| first", "|help-link| first"],
    ["string\n--- | a | b |", " | a | b |"],
    ["string ... and more", "... and more"],
  ])("prose is not read as more type: %j", (rest, description) => {
    expect(tagOf(`---@param x ${rest}`)).toMatchObject({
      type: { kind: "NamedType" },
      description: [{ text: description }],
    });
  });
});

describe("tags", () => {
  test.each([
    [
      "@class (exact) A<const T extends B = C, U...>: P, Q<T>",
      "ClassTag:A(Parameter:T+const(B C) Parameter:U+pack P Q(T))",
    ],
    ["@interface A:P", "ClassTag:A(P)"],
    ["@alias A\n--- fun(): B", "AliasTag:A(Function(B))"],
    ["@enum (key) E: string\n---| A\n---| B", "EnumTag:E(string Union(A B))"],
    ["@field private static readonly a? A", "FieldTag:a:private+optional+readonly(A)"],
    ["@field (internal) [1] A", "FieldTag:internal(Literal:1 A)"],
    ["@field private string", "FieldTag:private(string)"],
    ["@field package string The name of it.", "FieldTag:package(string)"],
    ["@field private string string", "FieldTag:string:private(string)"],
    ["@param a? A", "ParamTag:a+optional(A)"],
    ["@vararg A", "ParamTag:...(A)"],
    ["@return A a, B? b, C ...", "ReturnTag(A Optional(B) Variadic(C))"],
    ["@return ... any", "ReturnTag(Variadic(any))"],
    ["@return A found, or nil if none", "ReturnTag(A)"],
    ["@return boolean: true if found", "ReturnTag(boolean)"],
    ["@return\n---| A\n---| B", "ReturnTag(Union(A B))"],
    ["@return_overload true, A", "ReturnOverloadTag(Literal:true A)"],
    ["@return_cast p A else -A", "ReturnCastTag:p(A A)"],
    ["@generic T: A, U", "GenericTag(Parameter:T(A) Parameter:U)"],
    ["@overload fun(a: A): B", "OverloadTag(Function(A B))"],
    ["@operator add(A): B", "OperatorTag:add(A B)"],
    ["@[a, b(1, 'x')]", "AttributeTag(Literal:1 Literal:x)"],
    ["@module 'a.b'", "NamingTag:module:a.b"],
    ["@meta", "NamingTag:meta"],
    ["@see a#b more", "NamingTag:see:a#b"],
    ["@nodiscard why", "MarkerTag:nodiscard"],
    [" @usage f(1)", "UnknownTag"],
    [" @module ldoc.style", "UnknownTag"],
    [" @param[opt] x the thing", "UnknownTag"],
    [" @version 1.0", "UnknownTag"],
  ])("%j", (tag, shape) => {
    expect(brief(`---${tag}`)).toBe(shape);
    expect(problemsIn(`---${tag}`)).toEqual([]);
  });

  test("the parts that are not nodes", () => {
    expect(tagOf("---@cast a.b +A, -?")).toMatchObject({
      path: [
        { text: "a", start: 9 },
        { text: "b", start: 11 },
      ],
      operations: [{ mode: "add" }, { mode: "remove", type: undefined }],
    });
    expect(tagOf("---@version >5.1, JIT")).toMatchObject({
      ranges: [
        { comparison: ">=", version: "5.1" },
        { comparison: "=", version: "JIT" },
      ],
    });
    expect(tagOf("--[==[ @diagnostic disable-line: a-b, c ]==]")).toMatchObject({
      action: { text: "disable-line" },
      codes: [{ text: "a-b" }, { text: "c" }],
    });
    expect(tagOf("---@return A name The text.")).toMatchObject({
      results: [{ name: { text: "name" } }],
      description: [{ text: "The text." }],
    });
    expect(tagOf('---@alias A # All.\n--- Above.\n---|> "#" # Beside.')).toMatchObject({
      description: [{ text: "All." }],
      type: {
        members: [{ value: "#" }],
        lines: [{ marker: "default", description: [{ text: "Above." }, { text: "Beside." }] }],
      },
    });
  });

  test.each([
    ["---@param", "luadoc-miss-param-name @param"],
    ["---@param x", "luadoc-miss-param-extends x"],
    ["--- @field", "luadoc-miss-field-name @field"],
    ["---@class A:", "luadoc-miss-class-extends-name :"],
    ["---@type table<A, { b: fun(\n---@type B", "luadoc-miss-arg-name ("],
    ["---@type (A", "luadoc-miss-symbol A"],
    ["---@overload A", "luadoc-miss-fun-after-overload @overload"],
    ["---@diagnostic off", "luadoc-error-diag-mode off"],
  ])("%j is one problem", (text, problem) => expect(problemsIn(text)).toEqual([problem]));

  test.each(["-- @param x", "--@param x", "----@param x", "--- see @param"])("%j holds no tag", (text) => {
    expect(chunkOf(text).docs[0]?.tags).toEqual([]);
  });
});
