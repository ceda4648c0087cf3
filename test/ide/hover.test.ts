/** Labels and prose of hovers. */
import { describe, expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { hoverAt } from "../../src/ide/hover/hover.ts";
import { fixture } from "../support/fixture.ts";

function hover(source: string, values: FlatSettings = {}): string | undefined {
  const { db, file, offset } = fixture(source, values);
  return hoverAt(db, file, offset, (target, at) => `file://${target.path}${at === undefined ? "" : `#${at}`}`)
    ?.markdown;
}

function labels(source: string, values: FlatSettings = {}): string[] {
  return Array.from(hover(source, values)!.matchAll(/```lua\n(.*?)\n```/gs), (match) => match[1]);
}

function prose(source: string, values: FlatSettings = {}): string | undefined {
  return hover(source, values)!.split("\n\n---\n\n")[1];
}

describe("labels", () => {
  test.each([
    ["local n$| = 1", "local n: integer = 1"],
    ["local n$| = 2.0", "local n: number = 2.0"],
    ['Name$| = "a"', '(global) Name: string = "a"'],
    ["local n = 1\nreturn function() return n$| end", "(upvalue) n: integer = 1"],
    ["---@param x? string\nlocal function f(x$|) end", "(parameter) x: string?"],
    ["---@param x$| string\nlocal function f(x) end", "(parameter) x: string"],
    ["---@param x? string\nlocal function f(x) if x then return x$| end end", "(parameter) x: string"],
    ["---@param ... string\nlocal function f(...) return .$|.. end", "(parameter) ...: string"],
    ["local t = { size = 1 }\nprint(t.size$|)", "(field) t.size: integer = 1"],
    ["local t$| = { 1, 2 }", "local t: integer[]"],
    [
      "local t$| = { _z = true, b = 'x', a = print }",
      'local t: {\n    b: string = "x",\n    a: fun(...: any),\n    _z: boolean = true,\n}',
    ],
    ["---@class A\n---@field x number\n\n---@type A?\nlocal a$|", "local a: A? {\n    x: number,\n}"],
    ["---@class A\n---@field x$| number", "(field) A.x: number"],
    ["---@class A\n---@field x? number\n\n---@type A\nlocal a = { x$| = 1 }", "(field) A.x: number?"],
    ["---@class A\nlocal A = {}\nfunction A:f() return self$| end", "(self) self: A {\n    f: fun(self): self,\n}"],
    ["---@type fun(x: integer)\nlocal f$|", "local f: fun(x: integer)"],
    ["local function f$|(a, ...) return 1, a end", "function f(a, ...)\n  -> integer\n  2. unknown"],
    ["---@async\n---@return integer count\nfunction f$|() end", "(async) function f()\n  -> count: integer"],
    ["---@class Q\nlocal M = {}\n---@param n? integer\nfunction M:pop$|(n) end", "(method) Q:pop(n?: integer)"],
    ["local s = ('a'):upper$|()", "(method) string:upper()\n  -> string"],
    ["---@generic T: table\n---@param x T\n---@return T\nfunction f$|(x) end", "function f<T: table>(x: T)\n  -> T"],
    ["---@class B\n---@class A$|<T>: B\n---@field x T", "(class) A<T>: B {\n    x: T,\n}"],
    ["---@alias Id string|integer\n---@type Id$|\nlocal a", "(alias) Id = string|integer"],
    ['---@alias M$|\n---|>"r" # Read.\n---| "w"', '(alias) M\n   -> "r" -- Read.\n    | "w"'],
    ["---@enum C$|\nlocal C = {\nRed = 1, --- Warm.\n}", "(enum) C\n    | Red = 1 -- Warm."],
    ["pcall(func$|tion(a) return 1 end)", "function (a)\n  -> integer"],
    ["::top::\ngoto top$|", "(label) top"],
    ["local n = 0xF$|F", "255"],
    ["local n = 0xFFFFFFFFFFFFFFF$|F", "-1"],
  ])("%j", (source, label) => expect(labels(source)[0]).toBe(label));

  const STACK = `local Stack = {}
Stack.__index = Stack
function Stack:push(item) self.top = item end
function Stack.new() return setmetatable({ size = 0 }, Stack) end
`;

  test("an unannotated class has the name of its variable, and its data comes before its methods", () => {
    const members =
      "size: integer = 0,\n    top,\n    push: fun(self, item),\n    new: fun(): Stack,\n    __index: Stack,";
    expect(labels(`${STACK}local s$| = Stack.new()`)).toEqual([`local s: Stack {\n    ${members}\n}`]);
    expect(labels(`${STACK}local all$| = { Stack.new() }`)).toEqual(["local all: Stack[]"]);
    expect(labels(`${STACK}local s = Stack.new()\ns:push$|(1)`)).toEqual(["(method) Stack:push(item)"]);
  });

  test("a class that is called M has the name of its file", () => {
    const source = `--- file: ui/stack/init.lua\n${STACK.replaceAll("Stack", "M")}return M\n--- file: a.lua\n`;
    expect(labels(`${source}require("ui.stack").new$|()`)[0]).toMatch(/-> stack$/);
  });

  test("a table that may be nil, or is reset, still has its members listed", () => {
    const source = "local t\nlocal function reset() t = {} end\nlocal function fill() t = { a = 1 } end\n";
    expect(labels(`${source}return function() return t$| end`)).toEqual(["(upvalue) t: {\n    a: integer = 1,\n}?"]);
  });

  test("a table of defaults is no class", () => {
    const source = "local defaults = { a = 1 }\nlocal t$| = setmetatable({}, { __index = defaults })";
    expect(labels(source)).toEqual(["local t: {\n    a: integer = 1,\n}"]);
  });

  test("unknown is not shown beside what is known", () => {
    expect(labels("local function f(a) local b$| = a or 'text' return b end")).toEqual(["local b: string"]);
  });

  test("several results keep their parentheses", () => {
    const source = "---@param each fun(item: any): (string, boolean)\nlocal function f$|(each, n) end";
    expect(labels(source)).toEqual(["function f(each: fun(item: any): (string, boolean), n)"]);
  });

  test("tags for Neovim's generator of help are left out", () => {
    expect(prose("---Text.\n---@nodoc\n---@inlinedoc\nlocal a$| = 1")).toBe("Text.");
  });

  test("the chosen overload comes first", () => {
    const source = "---@param a string\n---@overload fun(a: integer): boolean\nlocal function f(a) end\nf$|(1)";
    expect(labels(source)).toEqual(["function f(a: integer)\n  -> boolean", "function f(a: string)"]);
  });

  test("type arguments are filled in where the call gives them", () => {
    const first = "---@generic T\n---@param list T[]\n---@return T\nlocal function first(list) end\n";
    expect(labels(`${first}first$|({ 'a' })`)).toEqual(["function first(list: string[])\n  -> string"]);
    expect(labels(`${first}first$|(...)`)).toEqual(["function first<T>(list: T[])\n  -> T"]);
  });

  test("a table that is called shows itself and the call", () => {
    const source = "---@class V\n---@overload fun(x: number): V\nlocal V\nV$|(1)";
    expect(labels(source)).toEqual(["local V: V", "function V(x: number)\n  -> V"]);
  });
});

describe("prose", () => {
  test("a function has its description, parameters, results, choices and notes in order", () => {
    const source = `
local function close() end
---Opens a file.
---@deprecated Use streams.
---@param path string Where it is.
---@param mode string
---| "r" # Read.
---@return boolean ok Whether it worked.
---@see close
---@since 2.0
local function open$|(path, mode) end`;
    expect(prose(source)!.split("\n\n")).toEqual([
      "**Deprecated** — Use streams.",
      "Opens a file.",
      "@*param* `path` — Where it is.",
      "@*return* `ok` — Whether it worked.",
      '```lua\nmode:\n    | string\n    | "r" -- Read.\n```',
      "See: [close](file:///project/main.lua#15)",
      "@*since* 2.0",
    ]);
  });

  test("an override inherits what it does not say", () => {
    const source = `
---@class A
local A = {}
---Draws it.
---@param x number Across.
---@param y number Down.
function A:draw(x, y) end
---@class B: A
local B = {}
---@param y number Up.
function B:draw$|(x, y) end`;
    expect(prose(source)).toBe("Draws it.\n\n@*param* `x` — Across.\n\n@*param* `y` — Up.");
  });

  test("a local copy has the description of the original", () => {
    expect(prose("local M = {}\n---Runs.\nfunction M.run() end\nlocal go$| = M.run")).toBe("Runs.");
    expect(prose("local M = {}\n---The limit.\nM.max = 1\nlocal max$| = M.max")).toBe("The limit.");
  });

  test("a required module has its file's header, and its members go by the name in use", () => {
    const source =
      "--- file: a.lua\n---About a.\n\nlocal _M = {}\nfunction _M.f() end\nreturn _M\n--- file: main.lua\n";
    expect(prose(`${source}local a$| = require("a")`)).toBe("About a.");
    expect(labels(`${source}local a = require("a")\na.f$|()`)).toEqual(["function a.f()"]);
  });

  test("a parameter does not have its function's description", () => {
    expect(prose("---Runs.\n---@deprecated\nlocal function f(x$|) end")).toBeUndefined();
  });

  test("the attribute deprecates as the tag does", () => {
    expect(prose('---@[deprecated("Use g.")]\nlocal function f$|() end')).toBe("**Deprecated** — Use g.");
  });

  test("LDoc's sentences stay whole", () => {
    expect(prose("---@return the number of lines\nlocal function f$|() end")).toBe("@*return* — the number of lines");
  });

  test("references are links, and have hovers of their own", () => {
    const net = "--- file: net.lua\nlocal M = {}\nfunction M.send() end\nreturn M\n--- file: main.lua\n";
    expect(prose(`${net}---{@link net.send}, [notes](./notes.md)\nlocal a$|`)).toBe(
      "[`net.send`](file:///project/net.lua#24), [notes](file:///project/notes.md)",
    );
    expect(labels(`${net}---:lua:func:\`net.se$|nd\`\nlocal a`, { "doc.syntax": "rst" })).toEqual([
      "function M.send()",
    ]);
  });

  test("a module shows its file, those that it shadows, and its header", () => {
    const source =
      "--- file: lib/a.lua\nreturn 1\n--- file: a.lua\n---About a.\n\nreturn 2\n--- file: main.lua\nrequire('a$|')";
    expect(hover(source)).toBe(
      "[`a.lua`](file:///project/a.lua)\n\nShadows:\n- [`/project/lib/a.lua`](file:///project/lib/a.lua)\n\nAbout a.",
    );
  });

  test("a string has its size, or the description of the choice that it is", () => {
    expect(hover('local s = "h$|é"')).toBe("3 bytes, 2 characters");
    expect(hover('local s = "\\xFF$|"')).toMatch(/^1 byte\n/);
    expect(prose('---@alias M\n---| "r" # Read.\n\n---@type M\nlocal m = "r$|"')).toBe("Read.");
  });
});

test("settings shape the hover", () => {
  expect(hover("local n$| = 1", { "hover.enable": false })).toBeUndefined();
  expect(hover("local n = 0x$|10", { "hover.viewNumber": false })).toBeUndefined();
  expect(hover("local s = 'a$|'", { "hover.viewString": false })).toBeUndefined();
  expect(hover("local s = 'abc$|\\n'", { "hover.viewStringMax": 2 })).toContain("\nab...\n");
  expect(labels("local t$| = { a = 1, b = 2 }", { "hover.previewFields": 1 })).toEqual([
    "local t: {\n    a: integer = 1,\n    ...(+1)\n}",
  ]);
  const aliased = "---@alias N 1|2|3\n---@type N\nlocal n$|";
  expect(labels(aliased, { "hover.enumsLimit": 2 })).toEqual(["local n: 1|2|...(+1)"]);
  expect(labels(aliased, { "hover.expandAlias": false })).toEqual(["local n: N"]);
});

describe("what has no name of its own is described", () => {
  test.each([
    "---@param ... string The parts.\nlocal function f(...) return .$|.. end",
    "---@param ... string The parts.\nlocal function f(.$|..) end",
    "---@param .$|.. string The parts.\nlocal function f(...) end",
  ])("the varargs of %j", (source) => {
    expect([labels(source), prose(source)]).toEqual([["(parameter) ...: string"], "The parts."]);
  });

  test("a numbered field", () => {
    const source = "---@class Point\n---@field [1] number Across.\nlocal point\nprint(point[1$|])";
    expect([labels(source), prose(source)]).toEqual([["(field) Point[1]: number"], "Across."]);
  });

  test("a key that only an indexer covers", () => {
    const map = "---@class Counts\n---@field [string] integer By word.\nlocal counts\n";
    expect(prose(`${map}print(counts.the$|)`)).toBe("By word.");
    expect(labels(`${map}print(counts$|)`)).toEqual(["local counts: Counts {\n    [string]: integer,\n}"]);
  });

  test("a tag, and a diagnostic's code", () => {
    expect(hover("---@nodis$|card\nlocal function f() end")).toBe("The results of this function must be used.");
    expect(hover("---@diagnostic disable: undefined-global, unused-lo$|cal")).toMatch(/is never read/);
    expect(hover("---@constru$|ctor")).toBeUndefined();
  });
});

test.each([
  [
    "a parameter from that of the overridden method",
    "---@class A\nlocal A = {}\n---@param n integer Borrowed.\nfunction A:f(n) end\n---@class B: A\nlocal B = {}\nfunction B:f(n$|) end",
  ],
  [
    "a required module from its table",
    "--- file: m.lua\n---Borrowed.\nlocal M = {}\nreturn M\n--- file: main.lua\nlocal m$| = require('m')",
  ],
])("a description is borrowed by %s", (_, source) => expect(prose(source)).toBe("Borrowed."));

test("aliases keep their names where their expansion would fill the hover", () => {
  const fields = Array.from({ length: 9 }, (_, index) => `a_rather_long_field_name_${index}: integer`);
  const source = `---@alias Wide { ${fields.join(", ")} }\n---@type table<string, Wide>\nlocal all$|`;
  expect(labels(source)).toEqual(["local all: table<string, Wide>"]);
});

describe("descriptions that stand elsewhere", () => {
  test("each overload keeps the lines above it", () => {
    const declaration = `
--- Gets a page.
---@overload fun(url: string): string

--- Posts a body.
---@overload fun(url: string, body: string): boolean

--- Makes any request.
---@param url string
---@param options table
local function request(url, options) end
`;
    expect(prose(`${declaration}request$|("a", "b")`)).toBe("Posts a body.\n\nMakes any request.");
    expect(prose(`${declaration}request$|("a", {})`)).toBe("Makes any request.");
  });

  test("a parameter without a description has that of its alias", () => {
    const source = "--- Counted from zero.\n---@alias Row integer\n\n---@param row? Row\nlocal function go$|(row) end";
    expect(prose(source)).toBe("@*param* `row` — Counted from zero.");
  });

  test("a built-in type is described, unless the project declares the name", () => {
    expect(prose("---@type thread$|\nlocal a")).toContain("coroutine");
    expect(prose("---@type std.NotNull$|<string?>\nlocal a")).toContain("without nil");
    expect(prose("--- Ours.\n---@class int\n\n---@type int$|\nlocal a")).toBe("Ours.");
  });
});
