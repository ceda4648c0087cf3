import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/docgen/catalog.ts";
import { siteFiles } from "../../src/docgen/html/site.ts";
import { emmyluaJson } from "../../src/docgen/json/emmylua.ts";
import { declarationTail, signatureText } from "../../src/docgen/signature-text.ts";
import { markdownFiles } from "../../src/docgen/text/markdown.ts";
import { rstFiles } from "../../src/docgen/text/rst.ts";
import { checkLinks, documented, itemAt, mainOf, outlined, siteWith, textOf, withGuides } from "./support.ts";

const LOG = `
--- file: log/init.lua
--- Writes messages.
local M = {}
--- A sink.
---@class log.Sink
---@field name string Its name.
local Sink = {}
--- Writes one.
function Sink:write(text) end
---@class log.File: log.Sink
---@field path string Where.

--- Opens a sink.
function M.open() end
function M.bare() end
return M
--- file: log/net/udp.lua
--- Sends them.
return {}
`;

const problemsOf = (documentation) =>
  new Catalog(documentation).problems().map(({ place, message }) => `${place.start.line + 1}: ${message}`);
const idsIn = (page: string) => Array.from(mainOf(page).matchAll(/<section[^>]* id="([^"]*)"/g), ([, id]) => id);

describe("a directive declares", () => {
  test.each([
    ["function:: f", "f", "()"],
    [
      "function:: t.put<T: A>(list: T[], n: integer?) -> item: T, string?",
      "t.put",
      "<T: A>(list: T[], n?: integer): (item: T, string?)",
    ],
    ["function:: f(g: fun(a, b) -> c, ...): (ok: boolean)", "f", "(g: fun(a, b) -> c, ...): (ok: boolean)"],
    ["function:: f(a)\n                  f(a, b)", "f", "(a) (a, b)"],
    [
      "function:: f(id)\n\n   :param string id: Its id.\n   :return Sound sound: One.",
      "f",
      "(id: string): (sound: Sound)",
    ],
    ["function:: f(x) -> a\n\n   :type x: T?\n   :returns: It.\n   :rtype: integer", "f", "(x?: T): integer"],
    ["method:: Queue:pop(self: Queue, n)", "Queue.pop", "(n)"],
    ["data:: limit: table<string, integer>", "limit", ": table<string, integer>"],
    ["const:: MAX = 10", "MAX", " = 10"],
    ["data:: Grid.[a.b]: string", "Grid.[a.b]", ": string"],
    ["class:: Log<T>: A, { x: 1, y: 2 }\n               Log(level: L)", "Log", "<T>: A, { x: 1, y: 2 } (level: L)"],
    ['alias:: Mode = "a,b" | "c"', "Mode", ' = "a,b" | "c"'],
    ["enum:: Level", "Level", ""],
  ])("%j", (directive, path, heading) => {
    const documentation = withGuides("", { "api.rst": `.. lua:${directive}` });
    const item = itemAt(documentation, path);
    const parts = [declarationTail(item), ...item.signatures.map((each) => signatureText(each))];
    expect([parts.filter(Boolean).join(" "), problemsOf(documentation)]).toEqual([heading, []]);
  });

  test("within the current module and the object around it, where references and types find it", () => {
    const files = siteWith("--- Like :lua:class:`board.Sound`.\nreturn {}", {
      "api.rst": `
.. lua:module:: board

.. lua:class:: Sound

   .. lua:method:: play(other: Sound)
      :async:

      Unlike :lua:meth:\`~board.Sound.stop\` and \`VOLUME\`.

   .. lua:method:: stop()

.. lua:data:: VOLUME
   :module:

.. lua:data:: hidden
   :no-index:

.. lua:currentmodule:: None

.. lua:function:: top()
`,
    });
    const page = files.get("api.html")!;
    expect(idsIn(page)).toEqual(["board.Sound", "board.Sound.play", "board.Sound.stop", "VOLUME", "top"]);
    expect(textOf(page)).toContain("async board.Sound:play(other: Sound)");
    expect(page).toContain('<a class="type" href="api.html#board.Sound">Sound</a>');
    expect(page).toContain('<a href="api.html#board.Sound.stop"><code>stop</code></a>');
    expect(page).toContain('<a href="api.html#VOLUME">');
    expect(files.get("main.html")).toContain('<a href="api.html#board.Sound">');
    expect(files.get("index.html")).toContain('<dt><a href="api.html#board">');
    expect(page).toMatch(/id="contents".*href="#board.Sound"/s);
    expect(files.get("assets/search-index.js")).toContain('"board.Sound:play"');
    expect(checkLinks(files).broken).toEqual([]);
  });

  test.each([
    ["reStructuredText", ".. lua:data:: Debug\n---\n---    For details.\n---"],
    ["MyST", "```{lua:data} Debug\n--- For details.\n--- ```"],
  ])("a member from a comment in %s, once in every format", (_, directive) => {
    const source = `--- Levels.\n---\n--- ${directive}\n--- And so on.\n--- @alias Level integer\n\n--- {@link Level.Debug}\nX = 1`;
    const outline = outlined(source);
    const page = siteFiles(outline, "none").get("main.html")!;
    expect(textOf(page)).toMatch(/Levels\. Debug # For details\. And so on\./);
    expect(page).toContain('<a href="main.html#Level.Debug"><code>Level.Debug');
    expect(markdownFiles(outline).get("main.md")).toContain('<a id="Level.Debug"></a>');
    expect(
      rstFiles(outline)
        .get("main.rst")!
        .match(/lua:data:: Debug/g),
    ).toHaveLength(1);
    expect(emmyluaJson(outline.documentation, "sphinx")).toMatchObject({ types: [{ members: [] }] });
  });
});

describe("lua:autoobject", () => {
  test.each([
    ["log.Sink", ["log.Sink"]],
    ["log.Sink\n   :members:\n   :exclude-members: name", ["log.Sink", "log.Sink.write"]],
    ["log.File\n   :inherited-members:", ["log.File", "log.File.path", "log.File.name", "log.File.write"]],
    ["log\n   :members: open", ["log.open"]],
    ["log\n   :undoc-members:", ["log.Sink", "log.File", "log.open", "log.bare", "log.net.udp"]],
    ["log.net\n   :members:", ["log.net.udp"]],
  ])("%j shows what it is asked to", (argument, ids) => {
    const files = siteWith(LOG, { "api.rst": `.. lua:autoobject:: ${argument}` });
    expect(idsIn(files.get("api.html")!)).toEqual(ids);
    expect(checkLinks(files).broken).toEqual([]);
  });

  test("in MyST, with its content; the guide links to its own copy and other pages to the module's", () => {
    const files = siteWith(LOG, {
      "api.md": "```{lua:autoobject} log\n:members:\n:recursive:\n\nMore.\n```\n{lua:meth}`log.Sink.write`",
      "other.md": "{lua:meth}`log.Sink.write`",
    });
    expect(textOf(files.get("api.html")!)).toContain("Writes messages. More.");
    expect(files.get("api.html")).toContain('<a href="api.html#log.Sink.write"><code>');
    expect(files.get("other.html")).toContain('<a href="log.html#log.Sink.write"><code>');
  });

  test("an item that includes itself is shown twice", () => {
    const page = siteFiles(outlined("--- .. lua:autoobject:: A\n--- @class A"), "none").get("main.html")!;
    expect(idsIn(page)).toEqual(["A", "A-2"]);
  });
});

test("lua:autoindex and lua:other-inherited-members list what code and directives declare", () => {
  const page = siteWith(LOG, {
    "api.rst": `
.. lua:currentmodule:: log

.. lua:autoindex::

.. lua:class:: Pipe: File
   :synopsis: To a program.

   .. lua:data:: name

   .. lua:other-inherited-members::
`,
  }).get("api.html")!;
  expect(textOf(page)).toContain("log.open Opens a sink. log.Pipe To a program.");
  expect(textOf(page)).toContain("Inherited from log.File: path Inherited from log.Sink: write");
});

test("a wrong role, directive, option or name is reported where it stands", () => {
  const text = `:lua:class:\`log.open\` :lua:func:\`log.open\` :lua:obj:\`log.Sink\` :lua:mod:\`log\`
:lua:func:\`log.Sink.write\` :lua:attr:\`log.Sink.name\` :lua:func:\`string.format\` :lua:obj:\`integer\`
:lua:func:\`log.close\` \`nothing\` \`a + b\`

.. lua:funtion:: f()

.. lua:function:: g(a

.. lua:autoobject:: log.Gone
   :memebers:
`;
  expect(problemsOf(withGuides(LOG, { "api.rst": text }))).toEqual([
    "1: The role `lua:class` does not fit `log.open`, which is a function; write `lua:func` or `lua:obj`.",
    "2: The role `lua:func` does not fit `log.Sink.write`, which is a method; write `lua:meth` or `lua:obj`.",
    "3: The reference `log.close` names nothing.",
    "5: There is no directive `lua:funtion`.",
    "7: `lua:function` needs a name or a signature, with every bracket closed.",
    "9: Unknown documentation option `memebers`.",
    "9: `log.Gone` is not among what is documented.",
  ]);
});

describe("bare backticks in a comment", () => {
  const source = (text: string) =>
    `local M = {}\n--- ${text}\nfunction M.f(size) end\n--- G.\nfunction M.g() end\n--- Size.\nM.size = 1\nreturn M`;
  const linked = (text: string, settings = {}) => {
    const page = siteFiles(outlined(source(text), {}, settings), "none").get("main.html")!;
    return Array.from(page.matchAll(/<a href="main.html#([^"]*)"><code>/g), ([, id]) => id);
  };

  test("link in reStructuredText, but for a parameter", () => {
    expect(linked("`g`, `size` and `nil`.", { "doc.syntax": "rst" })).toEqual(["main.g"]);
    expect(problemsOf(documented(source("`gone`"), { "doc.syntax": "rst" }))).toEqual([]);
  });

  test("link, and warn, where the settings name the role", () => {
    const settings = { "doc.rstDefaultRole": "lua:obj" };
    expect(linked("`g`", settings)).toEqual(["main.g"]);
    expect(problemsOf(documented(source("`gone`"), settings))).toEqual(["2: The reference `gone` names nothing."]);
  });

  test("are a role without its domain where Lua's is the primary one", () => {
    expect(linked(":data:`main.size`", { "doc.rstPrimaryDomain": "lua" })).toEqual(["main.size"]);
    expect(problemsOf(documented(source(":class:`g`"), { "doc.rstPrimaryDomain": "lua" }))).toHaveLength(1);
  });

  test("link in Markdown to a function or a dotted name", () => {
    expect(linked("`g`, `size` and `main.size`")).toEqual(["main.g", "main.size"]);
  });
});
