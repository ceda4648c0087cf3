import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { siteFiles } from "../../src/docgen/html/site.ts";
import type { Reader } from "../../src/docgen/json/descriptions.ts";
import { emmyluaJson } from "../../src/docgen/json/emmylua.ts";
import { lualsJson } from "../../src/docgen/json/luals.ts";
import { serialize } from "../../src/docgen/json/serialize.ts";
import { markdownFiles } from "../../src/docgen/text/markdown.ts";
import { markdownToRst } from "../../src/docgen/text/markdown-to-rst.ts";
import { rstFiles } from "../../src/docgen/text/rst.ts";
import { checkLinks, documented, outlined, textOf } from "./support.ts";

const SOUND = ["init", "playlist"]
  .map(
    (name) => `--- file: sound/${name}.lua\n${readFileSync(`fixtures/docgen/project/lua/sound/${name}.lua`, "utf8")}`,
  )
  .join("");
const named = (list, name: string) => list.find((each) => each.name === name);

describe("emmylua JSON", () => {
  const json = (reader: Reader) => JSON.parse(serialize(emmyluaJson(documented(SOUND), reader)));

  test("a method has every key", () => {
    expect(named(named(json("any").types, "sound.Mixer").members, "play")).toEqual({
      type: "fn",
      name: "play",
      description: "Starts a track.",
      visibility: null,
      deprecated: false,
      deprecation_reason: null,
      tag_content: [{ tag_name: "see", content: "sound.open" }],
      loc: { file: "/project/sound/init.lua", line: 55 },
      generics: [],
      params: [
        { name: "path", typ: "string", desc: "The file to play." },
        { name: "ending", typ: "sound.Ending?", desc: "What happens when it is over." },
      ],
      returns: [{ name: "channel", typ: "integer", desc: "The channel that plays it." }],
      overloads: ["fun(self, samples: number[], rate: integer): integer"],
      is_meth: true,
      is_async: false,
      is_nodiscard: false,
      nodiscard_message: null,
    });
  });

  test("modules, constants, options, constructors and the runtime", () => {
    const { modules, types, globals, config } = json("any");
    expect(modules).toMatchObject([{ name: "sound", typ: null, using: [] }, { name: "sound.playlist" }]);
    expect(named(modules[0].members, "MAX_CHANNELS")).toMatchObject({ type: "field", typ: "integer", literal: "32" });
    expect(named(types, "sound.Mixer").tag_content).toEqual([{ tag_name: "doc", content: "special-members" }]);
    expect(named(named(types, "sound.Mixer").members, "__call").params).toMatchObject([{ name: "device" }]);
    expect(globals).toMatchObject([{ type: "field", name: "SOUND_DEFAULT_LEVEL", typ: "sound.Level" }]);
    expect(config.runtime.version).toBe("Lua5.4");
  });

  test("only Sphinx gets the additions", () => {
    const beep = (reader: Reader) => named(json(reader).modules[0].members, "beep").description;
    expect(beep("any")).toBe("Rings the bell.");
    expect(beep("sphinx")).toBe("Rings the bell.\n\n**Deprecated.** Use :lua:meth:`sound.Mixer.play` instead.");
    expect(named(json("any").types, "sound.effects")).toBeUndefined();
    expect(named(json("sphinx").types, "sound.effects").members).toMatchObject([{ name: "echo" }]);
  });

  test("Sphinx gets the full name of what `@see` means, and an address as text", () => {
    const source =
      "local M = {}\n---@see M.g\n---@see https://a.b/c why\nfunction M.f() end\nfunction M.g() end\nreturn M";
    expect(JSON.parse(serialize(emmyluaJson(documented(source), "sphinx"))).modules[0].members[0]).toMatchObject({
      tag_content: [{ tag_name: "see", content: "main.g" }],
      description: "See also <https://a.b/c> why",
    });
  });

  test("Sphinx keeps the overloads of a class and of its constructor", () => {
    const source = `---@class A\n---@overload fun(n: integer): A\nlocal A = {}
---@param x integer\n---@overload fun(a: string)\nfunction A:__init(x) end`;
    const [type] = JSON.parse(serialize(emmyluaJson(documented(source), "sphinx"))).types;
    expect(type.description).toBe("Can be called as:\n\n- ``A(n: integer): A``");
    expect(named(type.members, "__init").overloads).toEqual(["fun(a: string)"]);
  });

  test("the text is ASCII", () => {
    expect(serialize("“é🌙")).toBe('"\\u201c\\u00e9\\ud83c\\udf19"\n');
  });
});

test("LuaLS's JSON is sorted, with positions from 0 and options as lines", () => {
  const json = JSON.parse(serialize(lualsJson(documented(SOUND), "any")));
  const names = json.map(({ name }) => name);
  expect(names).toEqual(names.toSorted());
  expect(named(json, "LuaLS")).toMatchObject({ type: "luals.config", DOC: "/project" });
  const mixer = named(json, "sound.Mixer");
  expect(mixer.defines).toMatchObject([{ type: "doc.class", extends: [{ view: "sound.Node" }] }]);
  expect(mixer.defines[0].desc).toMatch(/^!doc special-members$/m);
  expect(named(mixer.fields, "queue")).toMatchObject({ type: "doc.field", view: "string[]", visible: "private" });
  expect(named(mixer.fields, "play")).toMatchObject({
    type: "setmethod",
    file: "sound/init.lua",
    start: [54, 15],
    extends: { type: "function", args: [{ view: "sound.Mixer" }, { view: "string" }, { view: "sound.Ending?" }] },
  });
  expect(named(mixer.fields, "mute").extends.args).toMatchObject([{ name: "self", view: "sound.Node" }]);
});

test("Markdown shows signatures, and every link leads somewhere", () => {
  const files = markdownFiles(outlined(SOUND, { "index-table": true }));
  const page = files.get("sound.md");
  expect(page).toContain("function sound.Mixer:play(samples: number[], rate: integer): integer");
  expect(page).toContain("> **Deprecated.** Use [`sound.Mixer.play`](sound.md#sound.Mixer.play) instead.");
  expect(page).toContain("- `ending` ([`sound.Ending`](sound.md#sound.Ending), optional): What happens");
  expect(page).toContain("| [`sound.open`](sound.md#sound.open) | Opens an output. |");
  expect(checkLinks(files).broken).toEqual([]);
});

describe("reStructuredText", () => {
  test("objects are directives, and a global leaves its module", () => {
    const files = rstFiles(outlined(SOUND));
    expect(files.get("sound.rst")).toContain(
      ".. lua:class:: Mixer: sound.Node\n               Mixer(device: string): sound.Mixer\n",
    );
    expect(files.get("sound.rst")).toContain(".. lua:function:: beep()\n   :deprecated:\n");
    expect(files.get("sound.playlist.rst")).toContain("SOUND_DEFAULT_LEVEL: sound.Level = 1\n   :module:\n   :global:");
  });

  test.each([
    ["a*b, `x`s and **bold `code`**", "a\\*b, ``x``\\ s and **bold** ``code``"],
    ["[`f`](ref:0), [g](ref:1), [site](https://a.b)", ":lua:obj:`f <m.f>`, ``g``, `site <https://a.b>`__"],
    ["A. Turing wrote name_ |x|", "\\ A. Turing wrote name\\_ \\|x\\|"],
    ["# Title\n- one\n  1. two", ".. rubric:: Title\n\n- one\n\n  #. two"],
    ["```teal\nx\n```", ".. code-block:: text\n   :force:\n\n   x"],
    ["a|b\n-|-\n1|2", ".. list-table::\n   :header-rows: 1\n\n   * - a\n     - b\n   * - 1\n     - 2"],
  ])("Markdown %j is converted", (markdown, rst) => {
    expect(markdownToRst(markdown, (destination) => (destination === "ref:0" ? "m.f" : undefined))).toBe(rst);
  });
});

describe("the site", () => {
  test("links types, references and source, and none is broken", () => {
    const files = siteFiles(outlined(SOUND), "pages");
    const page = files.get("sound.html");
    expect(page).toContain('<a class="type" href="sound.html#sound.Ending">sound.Ending</a>');
    expect(page).toContain('<a href="sound.html#sound.Mixer"><code>sound.Mixer</code></a>');
    expect(page).toContain('href="source/sound-init.lua.html#L55"');
    expect(page).toContain('<span class="keyword">local</span> mixer');
    expect(checkLinks(files).broken).toEqual([]);

    files.delete("sound.playlist.html");
    expect(checkLinks(files).broken).toContain("index.html -> sound.playlist.html");
  });

  test("the source may be elsewhere, or nowhere", () => {
    const remote = siteFiles(outlined(SOUND), { template: "https://example.org/{path}#L{line}" });
    expect(remote.get("sound.html")).toContain('href="https://example.org/sound/init.lua#L55"');
    const none = siteFiles(outlined(SOUND), "none");
    expect(none.get("sound.html")).not.toContain("source-link");
    expect([...remote.keys(), ...none.keys()].filter((name) => name.startsWith("source/"))).toEqual([]);
  });

  test("what LDoc's authors write reads well", () => {
    const source = `local M = {}
--- See <a href="https://a.b">this</a>, <code>x</code> and <b>.
-- @array2d rows the grid
-- @return its size
function M.f(rows) return rows.n end
--- Both.
-- @field a the first
-- @field b the second
M.t = {}
return M`;
    const page = siteFiles(outlined(source), "none").get("main.html")!;
    expect(page).toContain('See <a href="https://a.b">this</a>, <code>x</code> and &lt;b&gt;.');
    expect(textOf(page)).toMatch(/main\.f\(rows: array2d\) #.* Parameters rows: array2d the grid Returns its size/);
    expect(textOf(page)).toContain("Fields a the first b the second");
  });

  test("a link to what is hidden, or to a file of the repository, is plain text", () => {
    const source =
      "local M = {}\nfunction M.g() end\n--- See {@link M.g} and [the guide](guide.md).\nM.f = 1\nreturn M";
    expect(siteFiles(outlined(source), "none").get("main.html")).toContain(
      "<p>See <code>M.g</code> and the guide.</p>",
    );
  });

  test.each(["md", "rst", "myst", "none"])("markup in a %s comment stays text", (syntax) => {
    const source = readFileSync("fixtures/docgen/markup/markup.lua", "utf8");
    const files = siteFiles(outlined(source, {}, { "doc.syntax": syntax }), "pages");
    const tags = [...files].flatMap(([name, text]) => (name.endsWith(".html") ? text.match(/<[a-z][^>]*>/gi)! : []));
    const isActive = (tag: string) =>
      /^<(?:script|img|iframe|style)|(?:href|src)="(?:javascript|data:t)/i.test(tag) ||
      / on\w+=/.test(tag.replace(/"[^"]*"/g, ""));
    expect(tags.filter(isActive).filter((tag) => !tag.endsWith('assets/site.js">'))).toEqual([]);
    expect(files.get("main.html")).toContain("&lt;script&gt;");
    expect(checkLinks(files).broken).toEqual([]);
  });
});
