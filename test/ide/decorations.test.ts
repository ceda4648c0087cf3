import { describe, expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { insert } from "../../src/diagnostics/diagnostic.ts";
import { applyEdits } from "../../src/format/edits.ts";
import { colorsOf, spellColor } from "../../src/ide/decorations/colors.ts";
import { inlayHintsIn } from "../../src/ide/decorations/inlay-hints.ts";
import { inlineValuesIn } from "../../src/ide/decorations/inline-values.ts";
import { semanticTokensIn } from "../../src/ide/tokens/semantic-tokens.ts";
import { fixture } from "../support/fixture.ts";
import { describeSpan } from "../support/navigation.ts";

const ALL = { start: 0, end: Number.MAX_SAFE_INTEGER };

describe("semantic tokens", () => {
  const tokens = (source: string, settings: FlatSettings = {}) => {
    const { db, file } = fixture(source, settings);
    return semanticTokensIn(db, file, ALL).map(({ start, end, type, modifiers }) =>
      [file.text.slice(start, end), type, ...modifiers].join(" "),
    );
  };

  test("say what each name is", () => {
    expect(tokens("local n <const> = 1\nlocal t = { x = n }\nfunction t:go(a) t.x = a end\nprint(Other)")).toEqual([
      "n variable declaration readonly",
      "t variable declaration",
      "x property declaration",
      "n variable readonly",
      "t variable",
      "go method declaration",
      "a parameter declaration",
      "t variable",
      "x property modification",
      "a parameter",
      "print function defaultLibrary global",
      "Other variable global",
    ]);
  });

  test.each<[string, string, string[]]>([
    [
      "under `@language`",
      "---@language sql\nrun([[select count(id) -- all\nFROM t]])",
      [
        "[[ string",
        "select keyword",
        "count function",
        "id variable",
        "-- all comment",
        "FROM keyword",
        "t variable",
        "]] string",
      ],
    ],
    [
      "that is wanted in a language",
      `---@param code Language<"lua">\nlocal function run(code) end\nrun("return 'a' .. 1")`,
      ['" string', "return keyword", "'a' string", ".. operator", "1 number", '" string'],
    ],
    ["in an unknown language", "---@language cobol\nrun('STOP RUN')", ["'STOP RUN' string"]],
  ])("colour a string %s", (_, source, wanted) => {
    const all = tokens(source, { "semantic.keyword": true });
    expect(all.slice(all.findLastIndex((token) => token.startsWith("run ")) + 1)).toEqual(wanted);
  });

  test("colour the code blocks of a description, line by line", () => {
    const code = ["return keyword", "[[a string", "b]] string"].map((token) => `${token} documentation`);
    expect(tokens("---```lua\n---return [[a\n---b]]\n---```").slice(1, -1)).toEqual(code);
    const directive = tokens("---.. code:: json\n---\n---   true\n---\n---false", { "doc.syntax": "rst" });
    expect(directive.slice(1)).toEqual(["true keyword documentation"]);
  });

  test("colour a key by its value, its tag, or the field that it fills", () => {
    const source =
      "---@class O\n---@deprecated\n---@field old 1\n\n---@type O\nlocal o = { old = 1 }\nreturn {\nf = print,\n---@type fun()\ng = nil,\nn = 1 }";
    expect(tokens(source, { "semantic.annotation": false }).filter((token) => /^(?:old|f|g|n) /.test(token))).toEqual([
      "old property declaration deprecated",
      "f function declaration",
      "g function declaration",
      "n property declaration",
    ]);
  });

  test("cover annotations and prose", () => {
    expect(
      tokens(
        '---A **bold** `code` {@link Box}.\n---@class (exact) Box<T>\n---@field private get fun(k: "a"|T): integer',
      ),
    ).toEqual([
      "**bold** comment documentation strong",
      "`code` string documentation",
      "Box class",
      "@class keyword documentation",
      "exact modifier",
      "Box class declaration",
      "< operator",
      "T typeParameter declaration",
      "> operator",
      "@field keyword documentation",
      "private keyword documentation",
      "get function declaration",
      "fun keyword documentation",
      "k parameter",
      '"a" string',
      "| operator",
      "T typeParameter",
      "integer type defaultLibrary",
    ]);
  });

  test("carry a declaration's marks to its uses", () => {
    expect(tokens("---@deprecated\n---@async\nlocal function f() end\nf()").at(-1)).toBe("f function deprecated async");
  });

  test("follow the settings", () => {
    const off = {
      "semantic.variable": false,
      "semantic.annotation": false,
      "semantic.renderDocumentationMarkup": false,
    };
    const source = "---*A*\n---@type integer\nlocal n = 1";
    expect(tokens(source, off)).toEqual([]);
    expect(tokens(source, { ...off, "semantic.keyword": true })).toEqual(["local keyword", "= operator", "1 number"]);
  });
});

describe("inlay hints", () => {
  /** Hints stand in the source as `«label»`. */
  const check = (marked: string, settings: FlatSettings = {}) => {
    const { db, file } = fixture(marked.replace(/«.*?»/g, ""), settings);
    const hints = inlayHintsIn(db, file, ALL).map(({ offset, label }) => insert(offset, `«${label}»`));
    expect(applyEdits(file.text, hints)).toBe(marked.split(/^--- file: .*\n/m).at(-1));
  };
  const MOVE = "local T = {}\nfunction T:move(left, top, ...) end\n";
  const CLASSES =
    "---@class A\nlocal A = {}\nfunction A:go() end\n---@class B: A\n---@overload fun(): B\nlocal B = {}\n";

  test.each<[string, string, FlatSettings?]>([
    [
      "parameter names, unless the argument says them",
      `${MOVE}T:move(«left:»1, top, 3)\nT:move(boxLeft, «top:»bottom)`,
    ],
    ["no names of one letter", "local function at(x, y) end\nat(1, 2)"],
    ["no name that the function's has", "local function set_width(width) end\nset_width(1)"],
    ["no name for what a standard function takes first", "ipairs(a)\ntable.concat(a, «sep:»'b')"],
    ["no type that a tag states", "---@param n integer\n---@param m string\nlocal function f(n, m) end"],
    [
      "no type that the call names",
      "local Stack = {}\nStack.__index = Stack\nfunction Stack.new() return setmetatable({}, «metatable:»Stack) end\nlocal a = Stack.new()\nlocal b«: Stack» = a",
      { "hint.setType": true },
    ],
    ["parameter names for literals only", `${MOVE}T:move(a, «top:»-1)`, { "hint.paramName": "Literal" }],
    ["no parameter names", `${MOVE}T:move(1, 2)`, { "hint.paramName": "Disable" }],
    ["a callback's parameter types", "---@type fun(n: integer)\nlocal f = function(n«: integer», extra) end"],
    ["no parameter types", "---@type fun(n: integer)\nlocal f = function(n) end", { "hint.paramType": false }],
    [
      "types of variables that are not evident",
      "local a = 1\nlocal b«: string», c = a .. '', f()",
      { "hint.setType": true },
    ],
    ["positions in long or mixed lists", "return { 1, 2, 3 }, { «[1]»1, x = 2, «[2…]»... }"],
    ["positions in every list", "return { «[1]»1 }", { "hint.arrayIndex": "Enable" }],
    ["await", "---@async\nlocal function f() end\n«await»f()"],
    ["semicolons between statements on a line", "f()«;» g(); h()"],
    ["semicolons everywhere", "f()«;»\ng();", { "hint.semicolon": "All" }],
    ["overrides and __call", `${CLASSES}function B:go()«override» end\nB«:__call»()`],
    [
      "no override on a host's callback",
      "--- file: lib/host.lua\n---@meta\n---@class host\nhost = {}\n---@type function\nhost.load = ...\n--- file: main.lua\nfunction host.load() end",
    ],
    [
      "no type that only repeats the name",
      "---@class rain\n---@type fun(): rain\nlocal make\nlocal rain, drop«: rain» = make(), make()",
      { "hint.setType": true },
    ],
    ["neither", `${CLASSES}function B:go() end\nB()`, { "hint.overrideHint": false, "hint.metaCallHint": false }],
    [
      "enum members",
      "---@enum E\nlocal E = { On = 1 }\n---@type fun(e: E)\nlocal f\nf(1«E.On»)",
      { "hint.enumParamHint": true },
    ],
    [
      "a numbered field's alias",
      '---@class P\n---@[index_alias("x")]\n---@field [1] number\nlocal P\nreturn P[1«: x»]',
    ],
  ])("show %s", (...[, marked, settings]) => check(marked, settings));
});

test("colours are found in strings, and written back in their own style", () => {
  const { db, file } = fixture(
    'return "#FF0000", "<b color=#00ff0080>", "#00f", "800000ff", "20240101", "issue #123", "decade"',
  );
  const found = colorsOf(db, file).map(({ start, end, color }) => [file.text.slice(start, end), color] as const);
  expect(found.map(([, color]) => Object.values(color).map((value) => Math.round(value * 255)))).toEqual([
    [255, 0, 0, 255],
    [0, 255, 0, 128],
    [0, 0, 255, 255],
    [0, 0, 255, 128],
  ]);
  expect(found.map(([written, color]) => spellColor(color, written))).toEqual([
    "#FF0000",
    "#00ff0080",
    "#0000ff",
    "800000ff",
  ]);
});

test("inline values are the variables that the stopped frame can see", () => {
  const { db, file, offset } = fixture(
    "local up = 1\nlocal function f(a)\n  do local gone end\n  local b = a + up\n  $|f(b)\n  local later\nend",
  );
  const names = inlineValuesIn(db, file, ALL, { start: offset, end: offset + 4 });
  expect(names.map((name) => describeSpan({ file, ...name }))).toEqual(["2 a", "4 b", "4 a", "4 up", "5 b"]);
});
