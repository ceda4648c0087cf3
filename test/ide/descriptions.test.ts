/** Which comments are documentation, and how their markup becomes Markdown. */
import { describe, expect, test } from "vitest";
import { type FlatSettings, settingsWith } from "../../src/config/settings.ts";
import { codeBlock, toPlainText } from "../../src/ide/descriptions/markdown.ts";
import { toMarkdown } from "../../src/ide/descriptions/markup.ts";
import { descriptionOf } from "../../src/ide/descriptions/text.ts";
import { fixture } from "../support/fixture.ts";

function described(source: string, values: FlatSettings = {}): string {
  const { db, file } = fixture(source, values);
  return descriptionOf(db.settings.doc, db.modelOf(file).scopes.variables[0].binding);
}

function converted(text: string, values: FlatSettings = {}): string {
  return toMarkdown(settingsWith(values).doc, text, (target) => (target === "net.send" ? "URL" : undefined));
}

describe("doc.strictTripleDash", () => {
  test.each([
    ["---Three.\nlocal a", "Three.", "Three."],
    ["-- Two.\nlocal a", "Two.", ""],
    ["---- Four.\nlocal a", "Four.", ""],
    ["--[[\n  Block.\n]]\nlocal a", "Block.", ""],
    ["--[[-\n  Block.\n]]\nlocal a", "Block.", "Block."],
    ["--- One.\n-- Two.\n--- Three.\nlocal a", "One.\nTwo.\nThree.", "One.\nThree."],
    ["local a -- Trailing.", "Trailing.", ""],
    ["local a --- Trailing.", "Trailing.", "Trailing."],
    ["--- - item\nlocal a", "- item", "- item"],
    ["---@type string On the tag.\nlocal a", "On the tag.", "On the tag."],
    ["---Real.\n-- luacheck: ignore\nlocal a", "Real.", "Real."],
  ])("%j", (source, lenient, strict) => {
    expect(described(source)).toBe(lenient);
    expect(described(source, { "doc.strictTripleDash": true })).toBe(strict);
  });
});

test("only the common indentation goes", () => {
  expect(described("--- List:\n---\n---     code\nlocal a")).toBe("List:\n\n    code");
});

describe("Markdown", () => {
  test.each([
    ["See {@link net.send}.", "See [`net.send`](URL)."],
    ["{@link net.send the sender}", "[the sender](URL)"],
    ["{@link nothing}", "`nothing`"],
    ["[send](lua://net.send)", "[send](URL)"],
    ["`{@link net.send}`", "`{@link net.send}`"],
    ["```lua\n{@link net.send}", "```lua\n{@link net.send}\n```"],
    ["Sends.\n@param x the data", "Sends.\n\n@*param* x the data"],
    ["Example: >lua\n  send()\n<\nDone.", "Example:\n```lua\nsend()\n```\nDone."],
  ])("%j", (text, markdown) => expect(converted(text)).toBe(markdown));
});

describe("MyST", () => {
  test.each([
    ["{lua:func}`net.send`", "[`net.send`](URL)"],
    ["{lua:obj}`~net.send` and `code`", "[`send`](URL) and `code`"],
    ["```{note}\nUse {lua:func}`it <net.send>`.\n```", "> **Note**\n>\n> Use [it](URL)."],
    [":::{warning} Slow.\n:::", "> **Warning**\n>\n> Slow."],
    ["```{code-block} c\n:linenos:\nint x;\n```", "```c\nint x;\n```"],
  ])("%j", (text, markdown) => expect(converted(text, { "doc.syntax": "myst" })).toBe(markdown));
});

describe("reStructuredText", () => {
  test.each([
    ["Use :lua:func:`net.send` with ``a``.", "Use [`net.send`](URL) with ``a``."],
    [":lua:func:`!net.send`", "`net.send`"],
    [":func:`net.send`", "`net.send`"],
    ["`Lua <https://www.lua.org>`_", "[Lua](https://www.lua.org)"],
    ["Example::\n\n  send()\n\nDone.", "Example:\n\n```lua\nsend()\n```\n\nDone."],
    [".. code-block:: c\n   :linenos:\n\n   int x;", "```c\nint x;\n```"],
    [".. versionadded:: 2.0\n   Streams.", "> **Added in version 2.0**\n>\n> Streams."],
    [".. a comment\n   of two lines\nText.", "Text."],
    ["Usage\n~~~~~\n#. First", "### Usage\n1. First"],
    [".. lua:data:: Debug: integer\n\n   For details.", "- `Debug: integer`\n\n  For details."],
    [":since: 1.0", "- **since:** 1.0"],
  ])("%j", (text, markdown) => expect(converted(text, { "doc.syntax": "rst" })).toBe(markdown));

  test("the primary domain and the default role make references of shorter forms", () => {
    const values = { "doc.syntax": "rst", "doc.rstPrimaryDomain": "lua", "doc.rstDefaultRole": "lua:obj" } as const;
    expect(converted(":func:`net.send`, `net.send`", values)).toBe("[`net.send`](URL), [`net.send`](URL)");
  });
});

test("with no syntax, text stays text", () => {
  const markdown = converted("*a* <b> {@link c}", { "doc.syntax": "none" });
  expect(markdown).toBe("\\*a\\* \\<b\\> {@link c}");
  expect(toPlainText(markdown)).toBe("*a* <b> {@link c}");
});

test("code cannot close its own fence", () => {
  expect(codeBlock("a\n```\nb")).toBe("````lua\na\n```\nb\n````");
  expect(toPlainText(codeBlock("a\n```\n**b**"))).toBe("a\n```\n**b**");
});

describe("a table of reStructuredText", () => {
  const TABLE = "| Key | Meaning |\n| --- | --- |\n| ``a\\|b`` | One, and more |\n| c | Two |";

  test.each([
    [
      "simple",
      "=======  =======\nKey      Meaning\n=======  =======\n``a|b``  One,\n         and more\nc        Two\n=======  =======",
    ],
    [
      "grid",
      "+---------+----------+\n| Key     | Meaning  |\n+=========+==========+\n| ``a|b`` | One,     |\n|         | and more |\n+---------+----------+\n| c       | Two      |\n+---------+----------+",
    ],
    [
      "list",
      ".. list-table::\n   :header-rows: 1\n\n   * - Key\n     - Meaning\n   * - ``a|b``\n     - One,\n       and more\n   * - c\n     - Two",
    ],
  ])("in the %s form becomes Markdown's", (_, text) => {
    expect(converted(`Before.\n\n${text}\n\nAfter.`, { "doc.syntax": "rst" })).toBe(`Before.\n\n${TABLE}\n\nAfter.`);
  });

  test("may have a caption, no header, and a cell that spans two columns", () => {
    const text = ".. table:: Keys\n\n   +---+---+\n   | a | b |\n   +---+---+\n   | both  |\n   +-------+";
    expect(converted(text, { "doc.syntax": "rst" })).toBe("**Keys**\n\n|  |  |\n| --- | --- |\n| a | b |\n| both |  |");
  });

  test("that is not closed keeps its text", () => {
    expect(converted("===  ===\na    b", { "doc.syntax": "rst" })).toBe("===  ===\na    b");
  });
});

test("a session at the prompt is code in reStructuredText", () => {
  expect(converted(">>> f(1)\n2\n\nDone.", { "doc.syntax": "rst" })).toBe("```lua\n>>> f(1)\n2\n```\n\nDone.");
});
