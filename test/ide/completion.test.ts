/** What is offered at each kind of place, in which order, and what accepting it writes. */
import { describe, expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { type CompletionOptions, Rank } from "../../src/ide/completion/item.ts";
import { withPlaceholders } from "../../src/ide/completion/snippet.ts";
import { fixture } from "../support/fixture.ts";

function complete(source: string, values: FlatSettings = {}, options: Partial<CompletionOptions> = {}) {
  const { db, file, offset } = fixture(source, values);
  return { ...completeAt(db, file, offset, { hasSnippets: true, ...options }), text: file.text };
}

function labels(...args: Parameters<typeof complete>): string[] {
  return complete(...args).items.map(({ label }) => label);
}

function expected(source: string): string[] {
  return complete(source).items.flatMap(({ label, rank }) => (rank === Rank.Expected ? [label] : []));
}

/** The file after accepting an item. */
function accept(label: string, ...args: Parameters<typeof complete>): string {
  const { span, items, text } = complete(...args);
  const { insert = label, edit } = items.find((item) => item.label === label)!;
  const result =
    text.slice(0, span.start) + (typeof insert === "string" ? insert : withPlaceholders(insert)) + text.slice(span.end);
  return edit ? result.slice(0, edit.start) + edit.text + result.slice(edit.end) : result;
}

function lastLine(text: string): string {
  return text.slice(text.lastIndexOf("\n") + 1);
}

const QUEUE = `
---@class Queue
---@field size integer
---@field private items any[]
local Queue = {}
function Queue.new() end
function Queue:pop() end
---@type Queue
local q
`;

describe("members", () => {
  test.each([
    "q.$|",
    "q.si$|",
    "q.$|size",
    "q.$|\nprint(1)",
    "q.$|\nlocal x = 1",
    "q.$|\nx = 1",
    "local x = q.$|\nreturn x",
    "if q.$| then end",
    "if q.$|",
    "q.$|.x = 1",
    "return not q.$|.x",
    "q.$|:upper()",
    "print(1, q.$|)",
    "local t = { a = q.$|, b = 1 }",
    "q -- the queue\n  .$|",
    "for _ in ipairs(q.$|) do end",
    "local function f()\n  q.$|\nend",
  ])("after the dot in %j", (code) => expect(labels(QUEUE + code)).toEqual(["size", "new", "pop"]));

  test.each(["q:$|", "q:$|\nprint(1)", "q:p$|()", "local x = q:$|\nx = 1"])("after the colon in %j", (code) => {
    expect(labels(QUEUE + code)).toEqual(["pop"]);
  });

  test("a private member is offered within its class", () => {
    expect(labels(`${QUEUE}function Queue:push() self.$| end`)).toContain("items");
  });

  test("a string has the functions that take a string", () => {
    const offered = labels("local s = 'a'\ns:$|");
    expect(offered).toContain("upper");
    expect(offered).not.toContain("char");
  });

  test("the name being assigned is not its own suggestion", () => {
    expect(labels("local M = { a = 1 }\nM.ne$| = 2")).toEqual(["a"]);
  });

  test("a key that is no name gets brackets", () => {
    expect(lastLine(accept("a-b", "local t = { ['a-b'] = 1 }\nt.$|"))).toBe('t["a-b"]');
    expect(labels("local t = { ['a-b'] = 1 }\nprint(t['$|'])")).toEqual(["a-b"]);
  });

  test("a position goes by its alias", () => {
    const source = '---@class P\n---@[index_alias("x")]\n---@field [1] number\n\n---@type P\nlocal p\np.$|';
    expect(lastLine(accept("x", source))).toBe("p[1]");
  });

  test("the expected type comes first and the deprecated last", () => {
    const source = "local t = {}\n---@deprecated\nt.old = 'a'\nt.n = 1\nt.s = 'a'\n---@type string\nlocal x = t.$|";
    expect(labels(source)).toEqual(["s", "n", "old"]);
  });

  test("an unknown value has what the file uses on it", () => {
    expect(labels("local function f(job) print(job.id, job:run(), other.x, job.$|) end")).toEqual(["id"]);
  });

  test("a long list leaves values to be inferred on selection", () => {
    const fields = Array.from({ length: 40 }, (_, index) => `M.f${index} = tostring(1)`).join("\n");
    const [item] = complete(`local M = {}\n${fields}\nreturn M.$|`).items;
    expect(item.detail).toBeUndefined();
    expect(item.describe!(() => "")).toContain("(field) M.f0: string");
  });

  test("calls are completed as the settings say", () => {
    const source = "local M = {}\n---@param b? integer\nfunction M.run(a, b) end\nM.$|";
    expect(lastLine(accept("run", source))).toBe("M.run");
    expect(lastLine(accept("run", source, { "completion.callSnippet": "Replace" }))).toBe("M.run(${1:a})");
    expect(lastLine(accept("run", `${source}()`, { "completion.callSnippet": "Replace" }))).toBe("M.run()");
    expect(labels(source, { "completion.callSnippet": "Both" })).toEqual(["run", "run()"]);
    expect(labels(source, { "completion.callSnippet": "Both" }, { hasSnippets: false })).toEqual(["run"]);
    expect(complete(source).items[0].suffix).toBe("(a, b)");
    expect(complete(source, { "completion.showParams": false }).items[0].suffix).toBeUndefined();
  });
});

describe("names and keywords", () => {
  test("locals come nearest first, and only those in scope", () => {
    const offered = labels("local far\ndo local gone end\nlocal near\nprint($|)\nlocal later");
    expect(offered.slice(0, 2)).toEqual(["near", "far"]);
    expect(offered).toEqual(expect.arrayContaining(["print", "nil"]));
    for (const label of ["gone", "later", "while"]) expect(offered).not.toContain(label);
  });

  test("a variable of the expected type comes first", () => {
    expect(labels("local s, n = 'a', 1\n---@type string\nlocal x = $|")[0]).toBe("s");
  });

  test("globals are those of the version and of the settings", () => {
    const offered = labels("pri$| = 1", { "diagnostics.globals": ["host"] });
    expect(offered).toContain("host");
    for (const label of ["setfenv", "pri"]) expect(offered).not.toContain(label);
  });

  test("keywords suit the place", () => {
    expect(labels("while true do\nbr$|\nend")).toContain("break");
    expect(labels("br$|")).not.toContain("break");
    expect(labels("if x th$|")).toContain("then");
    expect(labels("local fu$|")).toEqual(["function"]);
    expect(labels("::top::\ndo ::inner:: end\ngoto $|")).toEqual(["top"]);
  });

  test("a keyword is a statement if the settings and the editor allow", () => {
    expect(accept("while", "wh$|")).toBe("while ${1:condition} do\n\t$0\nend");
    expect(accept("while", "wh$|", { "completion.keywordSnippet": "Disable" })).toBe("while");
    expect(accept("while", "wh$|", {}, { hasSnippets: false })).toBe("while");
  });

  test.each([
    "local a, na$|",
    "for ke$|",
    "local n = 1.$|",
    "local n = 1$|",
    "-- a re$|",
    "print('te$|')",
    "local function na$|",
  ])("nothing is offered in %j", (source) => expect(labels(source)).toEqual([]));

  test("parameters are named after the comment", () => {
    expect(labels("---@param a string\n---@param b string\nlocal function f(a, $|) end")).toEqual(["b"]);
  });

  test("words are the last resort", () => {
    const source = "-- wonderful\nlocal function f(x) return x.won$| end";
    expect(labels(source)).toEqual(["wonderful"]);
    expect(labels(source, { "completion.showWord": "Disable" })).toEqual([]);
    expect(labels("-- wonderful\nwon$|")).not.toContain("wonderful");
    expect(labels("-- wonderful\nwon$|", { "completion.showWord": "Enable" })).toContain("wonderful");
  });

  test("a postfix form wraps its expression, whose text stays text", () => {
    expect(accept("if", "t['$1}']@i$|")).toBe("if t['\\$1\\}'] then\n\t$0\nend");
    expect(accept("return", "f(1).$|", { "completion.postfix": "." })).toBe("return f(1)");
  });

  test("completion can be turned off", () => {
    expect(labels("pri$|", { "completion.enable": false })).toEqual([]);
  });
});

describe("expected values", () => {
  const SET =
    '---@alias Mode "on"|"off"\n---@param mode Mode\nlocal function set(mode) end\n---@type Mode\nlocal mode\n';

  test.each([
    "set($|)",
    "set($|",
    "set(o$|)",
    "mode = $|",
    "mode = $|\nprint()",
    "if mode == $| then end",
    "if mode ~= $|",
  ])("literals in %j", (code) => expect(expected(SET + code)).toEqual(['"on"', '"off"']));

  test.each(["set('$|')", 'set("o$|")', "set('$|", "set '$|'", "if mode == '$|' then end"])(
    "within quotes in %j",
    (code) => {
      expect(labels(SET + code)).toEqual(["on", "off"]);
    },
  );

  test("a literal replaces the whole string, and is escaped", () => {
    expect(lastLine(accept("it's", `---@type "it's"\nlocal s = 'i$|x'`))).toBe("local s = 'it\\'s'");
  });

  test("punctuation opens the list only for them", () => {
    expect(labels(`${SET}set($|)`, {}, { trigger: "(" })).toEqual(['"on"', '"off"']);
    expect(labels("local a = $|", {}, { trigger: " " })).toEqual([]);
  });

  test("every overload that earlier arguments allow counts", () => {
    const on =
      '---@overload fun(event: "key", f: fun(code: integer))\n---@overload fun(event: "tap", f: fun(x, y))\nfunction on(...) end\n';
    expect(labels(`${on}on('$|')`)).toEqual(["key", "tap"]);
    expect(expected(`${on}on('tap', $|)`)).toEqual(["function(x, y)"]);
    expect(accept("function(code)", `${on}on('key', $|)`)).toContain("on('key', function(${1:code})\n\t$0\nend)");
  });

  test("enum members go by the name that the file has for their table", () => {
    const colors =
      "--- file: c.lua\nlocal M = {}\n---@enum Color\nM.Color = { Red = 1 }\nreturn M\n--- file: main.lua\n";
    expect(expected(`${colors}local c = require('c')\n---@type Color\nlocal x = $|`)).toEqual(["c.Color.Red"]);
    expect(expected(`${colors}---@type Color\nlocal x = $|`)).toEqual(["1"]);
  });

  test("a choice has its description", () => {
    const [item] = complete('---@param m string\n---| "r" # Read.\nlocal function f(m) end\nf("$|")').items;
    expect([item.label, item.describe!(() => "")]).toEqual(["r", "Read."]);
  });

  test("the results of `type` are offered", () => {
    expect(labels("if type(...) == '$|' then end")).toContain("table");
  });

  const SETUP = '---@param o { a?: integer, b: { c: "x"|"y" }, ["d-e"]?: 1 }\nlocal function setup(o) end\n';

  test.each([
    ["setup({ $| })", ["b", "a", "d-e"]],
    ["setup { $|", ["b", "a", "d-e"]],
    ["setup({ a = 1, $| })", ["b", "d-e"]],
    ["setup({\n  a$|\n  b = {},\n})", ["a", "d-e"]],
    ["setup({\n  -- first\n  $|\n  b = {},\n})", ["a", "d-e"]],
    ["setup({ $|a = 1 })", ["b", "a", "d-e"]],
    ["setup({ b = {$|} })", ["c"]],
    ["setup({ b = { c = '$|' } })", ["x", "y"]],
  ])("keys in %j", (code, keys) => expect(labels(SETUP + code)).toEqual(keys));

  test("a key is written with its `=`", () => {
    expect(lastLine(accept("d-e", `${SETUP}setup({ $| })`))).toBe('setup({ ["d-e"] =  })');
    expect(expected(`${SETUP}setup({ b = { c = $| } })`)).toEqual(['"x"', '"y"']);
    expect(expected('---@type ("a"|"b")[]\nlocal list = { "a", $| }')).toEqual(['"a"', '"b"']);
  });
});

describe("modules", () => {
  const FILES =
    "--- file: net/http_client.lua\nreturn {}\n--- file: lib/hidden.lua\n---@internal\nreturn {}\n--- file: main.lua\n";

  test("names are offered in `require` and `@module`", () => {
    expect(labels(`${FILES}require("$|")`)).toContain("net.http_client");
    expect(labels(`${FILES}require("$|")`)).not.toContain("hidden");
    expect(accept("net.http_client", `${FILES}require "net.h$|"`)).toBe('require "net.http_client"');
    expect(labels(`${FILES}require("net/$|")`)).toEqual(["net/http_client"]);
    expect(labels(`${FILES}---@module "net.$|"`)).toEqual(["net.http_client"]);
  });

  test("a module is required below the last `require`, or above the code", () => {
    expect(accept("http_client", `${FILES}local a = require("a").b -- why\nhtt$|`)).toBe(
      'local a = require("a").b -- why\nlocal http_client = require("net.http_client")\nhttp_client',
    );
    const values = {
      "completion.autoRequireNamingConvention": "pascal-case",
      "completion.autoRequireFunction": "import",
      "completion.requireSeparator": "/",
    } as const;
    expect(accept("HttpClient", `${FILES}-- Header.\n\n---Doc.\nlocal x = Htt$|`, values)).toBe(
      '-- Header.\n\nlocal HttpClient = import("net/http_client")\n---Doc.\nlocal x = HttpClient',
    );
    expect(labels(`${FILES}htt$|`, { "completion.autoRequire": false })).not.toContain("http_client");
  });

  test("resources are completed a folder at a time", () => {
    const readFolder = (path: string) => (path === "/assets/ui/" ? ["icon.png"] : []);
    expect(accept("icon.png", "load('ui/i$|')", { "resource.paths": ["/assets"] }, { readFolder })).toBe(
      "load('ui/icon.png')",
    );
  });
});

describe("annotations", () => {
  test.each([
    ["---@$|", "param"],
    ["--- @ret$|", "return"],
    ["local a = b --[[@$|]]", "as"],
    ["---@param $|\nlocal function f(first) end", "first"],
    ["---@diagnostic $|", "disable-next-line"],
    ["---@diagnostic disable: syntax-$|", "syntax-error"],
    ["local near\n---@cast $|", "near"],
    ["---@class ($|", "exact"],
    ["---@class A\n---@operator $|", "add"],
    ["---@generic T\n---@param x $|\nlocal function f(x) end", "T"],
    ["local M = { size = 1 }\n---@see M.$|", "M.size"],
    ["---@class A\n---@field size 1\n\n---See {@link A.s$|", "A.size"],
  ])("%j offers %s", (source, label) => expect(labels(source)).toContain(label));

  test.each([
    "@type $|",
    "@type ui.B$|",
    "@param x $|",
    "@param x? string|$|",
    "@field private x $|",
    "@return table<string, $|",
    "@class A: $|",
    "@type fun(a: $|",
    "@alias A $|",
    "@type { a: u$| }",
    "@cast x +$|",
  ])("types in %j", (tag) =>
    expect(labels(`---@class ui.Box\n\n---${tag}`)).toEqual(expect.arrayContaining(["ui.Box", "string"])),
  );

  test.each(["@param x string $|", "@param x string One, $|", "@param x string On$|", "@class Na$|", "Note: $|"])(
    "nothing in %j",
    (tag) => {
      expect(labels(`---${tag}`)).toEqual([]);
    },
  );

  test("a dotted name is replaced whole", () => {
    expect(lastLine(accept("ui.Box", "---@class ui.Box\n---@type ui.B$|"))).toBe("---@type ui.Box");
  });

  test("three dashes above a function become its whole comment", () => {
    expect(accept("@param;@return", "---$|\nlocal function f(a, ...) return 1 end")).toBe(
      "---${1:Description.}\n---@param a ${2:any}\n---@param ... ${3:any}\n---@return ${4:integer}\nlocal function f(a, ...) return 1 end",
    );
  });
});

test("the literal keys of a map follow a dot, and an argument of pcall completes as its function's", () => {
  const labelsAfter = (code: string) =>
    complete(
      `---@alias Side "left"|"right"\n---@type table<Side, integer>\nlocal margins = {}\n---@param side Side\nlocal function pad(side) end\n${code}`,
    ).items.map(({ label }) => label.replaceAll('"', ""));
  expect(labelsAfter("print(margins.$|)")).toEqual(["left", "right"]);
  expect(labelsAfter('pcall(pad, "$|")')).toEqual(["left", "right"]);
});

describe("in unfinished code", () => {
  const BOX = "---@class Box\n---@field size integer\n---@field side 'left'|'right'\n\n---@type Box\n";

  test.each<[string, string[]]>([
    [`${BOX}local box\nif box.side == "$|`, ["left", "right"]],
    [`${BOX}local box\nwhile box.side == "l$|\nprint(1)`, ["left", "right"]],
    [`${BOX}local box = {\n  size = 1\n  s$|\n}`, ["side", "end", "and", "or"]],
    ["local file <$|", ["const", "close"]],
    ["local a <const>, b <cl$|> = 1", ["const", "close"]],
    ["--#$|", ["region", "endregion"]],
    ["--- #$|", []],
    ["---@class A\n---@field private $|", []],
    ["---@type table<'a'|'b', 1>\nlocal t = { ['$|'] = 1 }", ["a", "b"]],
  ])("%j offers just what fits", (source, wanted) => expect(labels(source)).toEqual(wanted));

  test.each([
    ["---@class net.http.Client\n---@type net.http.$|", "net.http.Client"],
    ["---@enum Color\nlocal Color = { Red = 1 }\n---@type Color.$|", "Color.Red"],
    ["---@class Queue\n\n---@class Qu$|", "Queue"],
    ["---@language $|", "sql"],
    ["---@class A\n---@field readonly size $|", "integer"],
    ["---@type {\n---  size: $|\n---}", "integer"],
    ["---@class List<Item>\nlocal List = {}\n---@param item $|\nfunction List:push(item) end", "Item"],
    ["--[=[ Long. ]=]$|", "print"],
    ["local ok = first\n  a$|", "and"],
    [`${BOX}local box = {\n  size = function()\n    go()\n  e$|\n}`, "end"],
    ["setmetatable({}, { $| })", "__index"],
    [`${BOX}local box\nprint(box[$|])`, '"size"'],
  ])("%j offers %s", (source, label) => expect(labels(source)).toContain(label));

  test("a `return` with no value yet expects the function's result", () => {
    expect(expected("---@return 'a'|'b'\nlocal function f() return $| end")).toEqual(['"a"', '"b"']);
  });

  test("the name of a function is a variable, never a keyword", () => {
    const offered = labels("local M = {}\nfunction $|");
    expect([offered[0], offered.includes("if")]).toEqual(["M", false]);
  });

  test("after a finished expression a keyword comes before a local", () => {
    expect(labels("local thing\nif thing th$|")[0]).toBe("then");
  });

  test("`++` and an attribute are written out", () => {
    expect(accept("++", "local t = { n = 1 }\nt.n++$|")).toBe("local t = { n = 1 }\nt.n = t.n + 1");
    expect(accept("const", "local n <c$|")).toBe("local n <const>");
  });
});

test("an added `require` stays below the tags of the file, and apart from the edit at the cursor", () => {
  const UTIL = "--- file: util.lua\nreturn {}\n--- file: main.lua\n";
  expect(accept("util", `${UTIL}---@diagnostic disable: lowercase-global\n---A count.\nn = ut$|`)).toBe(
    '---@diagnostic disable: lowercase-global\nlocal util = require("util")\n---A count.\nn = util',
  );
  const { insert, edit } = complete(`${UTIL}ut$|`).items.find(({ label }) => label === "util")!;
  expect([insert, edit]).toEqual(['local util = require("util")\nutil', undefined]);
});

test("with call snippets, an overriding method is written with the parameters of its parent's", () => {
  const source = "---@class A\nlocal A = {}\nfunction A:move(x, y) end\n---@class B: A\nlocal B = {}\nfunction B:$|";
  expect(accept("move", source, { "completion.callSnippet": "Replace" })).toMatch(
    /function B:move\(x, y\)\n\t\$0\nend$/,
  );
});

test("a table that is declared as a map still offers the keys that it is written with", () => {
  const theme = "---@type table<string, integer>\nlocal colors = { red = 1 }\ncolors.blue = 2\n";
  expect(labels(`${theme}print(colors.$|)`)).toEqual(expect.arrayContaining(["red", "blue"]));
  const modules = `--- file: theme.lua\n${theme}return { colors = colors }\n--- file: main.lua\n`;
  expect(labels(`${modules}local colors = require("theme").colors\nprint(colors.$|)`)).toContain("red");
});

test("a module is offered under the name that other files give it, and the project's own before a library's", () => {
  const source = `
--- file: signs/text_buffer.lua
return { options = {} }
--- file: a.lua
local buffers = require("signs.text_buffer")
local buffer_options = require("signs.text_buffer").options
--- file: main.lua
buf$|`;
  const { items } = complete(source, { "runtime.version": "LuaJIT" });
  expect(items.flatMap(({ kind, label, detail }) => (kind === "module" ? `${label} ${detail}` : []))).toEqual([
    "buffers from signs.text_buffer",
    "buffer_options from signs.text_buffer.options",
    "buffer from string.buffer",
  ]);
});

test("a string with a slash is completed as a path of the project, and prose is not", () => {
  const readFolder = (path: string) => (path.endsWith("/art/") ? ["hero.png"] : ["art/"]);
  expect(labels('load("art/$|")', {}, { readFolder })).toEqual(["hero.png"]);
  expect(labels('print("a$|")', {}, { readFolder })).toEqual([]);
});
