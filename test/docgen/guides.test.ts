import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run as doc } from "../../src/cli/doc.ts";
import { mainModuleOf } from "../../src/docgen/main-module.ts";
import { inFolder } from "../cli/in-process.ts";
import { temporaryFolder } from "../support/client.ts";
import { checkLinks, filesIn, mainOf, siteWith, textOf } from "./support.ts";

const MODULE = "--- A module.\nreturn {}";
const rendered = (name: string, text: string, others = {}) =>
  mainOf(siteWith(MODULE, { [name]: text, ...others }).get("page.html")!);

describe("a guide", () => {
  test.each([
    [
      "Top\n===\n\nPart\n----\n\nBit\n~~~\n\nNext\n----",
      /<h1 id="top">Top.*<h2 id="part">.*<h3 id="bit">.*<h2 id="next">/s,
    ],
    ["See `the\nsite <https://a.b>`_.", /<a href="https:\/\/a.b">the site<\/a>/],
    ["Lua_ is |kind|.\n\n.. _Lua: https://a.b\n.. |kind| replace:: small", /<a href="https:\/\/a.b">Lua<\/a> is small/],
    [":doc:`other`, :ref:`why`", /"other.html">Other<\/a>, <a href="other.html#why">The reason</],
    [".. toctree::\n   :glob:\n\n   o*", /<li><a href="other.html">Other/],
    [".. literalinclude:: a.lua\n   :lines: 2-", /<pre><code>two<\/code>/],
    [".. c:function:: int f(void)\n\n   In C.", /<code>int f\(void\)<\/code>.*In C/s],
    ["term\n   Its meaning.", /<li>\s*<p>term<\/p>\s*<p>Its meaning/],
  ])("in reStructuredText: %j", (text, html) => {
    const others = { "other.rst": "Other\n=====\n\n.. _why:\n\nThe reason\n----------", "a.lua": "one\ntwo" };
    expect(rendered("page.rst", text, others)).toMatch(html);
  });

  test.each([
    ["[a](other.md#-the-reason), [b](LICENSE)", '<a href="other.html#the-reason">a</a>, b'],
    ["@{other.md.The_reason|why}", '<a href="other.html#the-reason">why</a>'],
    [
      "---\ntitle: x\n---\n# Title\n## Search\n[up](#search)",
      '<h2 id="search-2">Search</h2>\n<p><a href="page.html#search-2">',
    ],
    ["[![Build](https://img.shields.io/x)](https://a.b)\n\nText", '<div class="guide">\n<p>Text'],
    ["![Shot](https://a.b/c.png)", '<a href="https://a.b/c.png">View image: Shot</a>'],
    ['<div align="center"><b onclick="x">A</b> <i>&amp; B</div>', "<b>A</b> &amp; B"],
    [
      "<details><summary>More</summary>\n\n*Text*\n\n</details>",
      "<details><summary>More</summary><p><em>Text</em></p>\n</details>",
    ],
    ['<a href="javascript:x">a</a> <CR> <script>x</script>', "a &lt;CR&gt; &lt;script&gt;x&lt;/script&gt;"],
    ["`main` and `nothing`", '<a href="main.html"><code>main</code></a> and <code>nothing</code>'],
  ])("in Markdown: %j", (text, html) => {
    const withoutBreaks = (markup: string) => markup.replaceAll("\n", "");
    const page = rendered("page.md", text, { "other.md": "# Other\n## 🚀 The reason" });
    expect(withoutBreaks(page)).toContain(withoutBreaks(html));
  });

  test("declares nothing in an HTML comment", () => {
    const files = siteWith(MODULE, { "page.md": "<!--\n```{lua:data} old\n```\n-->\n\n```{lua:data} new\n```" });
    expect([textOf(files.get("page.html")!), checkLinks(files).broken]).toEqual(["page new #", []]);
  });

  test("that includes itself ends", () => {
    expect(textOf(rendered("page.rst", "Again.\n\n.. include:: page.rst"))).toContain("Again. Again.");
  });
});

test.each([
  ["lazy.nvim", ["bootstrap", "lazy"], "lazy"],
  ["lua-resty-http", ["resty.a", "resty.http"], "resty.http"],
  ["Penlight", ["a", "pl", "pl.List"], "pl"],
  ["game", ["a", "b"], undefined],
])("the main module of %s", (title, paths, main) => expect(mainModuleOf(title, paths)).toBe(main));

describe("the site of a project", () => {
  const PROJECT = {
    ".luarc.json": "{}",
    "README.md": "# Zoo\nRead [the guide](docs/start.rst). ![Logo](logo.svg)",
    "LICENSE.md": "Terms.",
    "logo.svg": "<svg/>",
    "docs/conf.py": 'primary_domain = "lua"\nlua_ls_default_options = {\n  "members": "",\n}',
    "docs/index.rst": "Manual\n======\n\n.. toctree::\n\n   start\n   api",
    "docs/start.rst": "Start\r\n=====\r\n\r\n:func:`zoo.feed`",
    "docs/api.rst": "\ufeffAPI\n===\n\n.. autoobject:: zoo",
    "lua/aardvark.lua": MODULE,
    "lua/zoo/init.lua": "local M = {}\n--- Feeds.\nfunction M.feed() end\nreturn M",
    "lua/zoo/cage.lua": MODULE,
    "lua/zoo/build.lua": "--- Builds.\nlocal M = {}\nprint(1)\nreturn M",
    "bootstrap.lua": MODULE,
    "examples/one.lua": MODULE,
    "scripts/release.lua": MODULE,
  };
  const site = async (root: string, ...args: string[]) => {
    const result = await inFolder(root, [...args, "--no-source", "--strict", "-o", "./out"], doc);
    expect(result).toMatchObject({ code: 0, stderr: "" });
    return filesIn(join(root, "out"));
  };
  const sidebar = (page: string) =>
    Array.from(
      /<nav id="pages".*?<\/nav>/s.exec(page)![0].matchAll(/<li><a[^>]*href="(.*?)\.html"/g),
      ([, name]) => name,
    );

  test.each([".", "./lua"])("leads with the README and the main module, from %s", async (folder) => {
    const files = await site(temporaryFolder(PROJECT), folder);
    const front = files.get("index.html")!;
    expect(sidebar(front)).toEqual(["zoo", "zoo.cage", "aardvark", "_index", "start", "api"]);
    expect(front).toContain('<a href="start.html">the guide</a>. <img src="data:image/svg+xml;base64,');
    expect(textOf(files.get("zoo.html")!)).toMatch(/Feeds\. Modules zoo\.cage/);
    expect(files.get("start.html")).toContain('href="zoo.html#zoo.feed"');
    expect(textOf(files.get("api.html")!)).toMatch(/^API .*Feeds\./);
    expect(checkLinks(files).broken).toEqual([]);
  });

  test("has the pages and the files that the flags choose", async () => {
    const root = temporaryFolder(PROJECT);
    const pages = async (...args: string[]) => sidebar((await site(root, ".", ...args)).get("index.html")!);
    expect(await pages("--no-pages", "--include", "examples")).toEqual(["examples.one"]);
    expect(await pages("--pages", "./LICENSE.md")).toEqual(["zoo", "zoo.cage", "aardvark", "LICENSE"]);
    const { code, stderr } = await inFolder(root, [".", "--pages", "./nowhere"], doc);
    expect([code, stderr]).toEqual([2, expect.stringContaining("is neither a folder nor a .md or .rst file")]);
  });

  test("keeps scripts in the JSON, and where they are most of the project", async () => {
    const json = (await site(temporaryFolder(PROJECT), ".", "-f", "json")).get("doc.json");
    expect(json).toContain('"name": "examples.one"');
    const game = temporaryFolder({ "main.lua": MODULE, "scripts/a.lua": MODULE, "scripts/b.lua": MODULE });
    expect(sidebar((await site(game, ".")).get("index.html")!)).toEqual(["a", "b", "main"]);
  });

  test.skipIf(process.platform === "win32")("publishes no file from outside the project", async () => {
    const folder = temporaryFolder({
      "private.md": "Secret.",
      "p/a.lua": MODULE,
      "p/a.rst": ".. include:: ../private.md",
    });
    symlinkSync(join(folder, "private.md"), join(folder, "p/linked.md"));
    const { stderr } = await inFolder(folder, ["./p", "-o", "./out"], doc);
    expect(stderr).toContain("`../private.md` cannot be included");
    expect(readFileSync(join(folder, "out/a-2.html"), "utf8")).not.toContain("Secret");
    expect(existsSync(join(folder, "out/linked.html"))).toBe(false);
  });
});
