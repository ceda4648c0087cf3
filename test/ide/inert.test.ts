import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { inertMarkdown } from "../../src/ide/descriptions/inert.ts";

test.each([
  "A `table<string, integer>`, a table<K, V>, and a < b > c.",
  "Press `<CR>` in `<script src=x>`, or call `t[k](a:b())`.",
  "```html\n<script>[a](javascript:b)</script>\n```\n\nThen `<a href=x>`.",
  "- Map it:\n  ```lua\n  map('<leader>x', '<Cmd>quit<CR>')\n  ```\n\n```html\n<a href=x>\n```",
  "Keys:\n\n    <C-x> leaves",
  "[a](https://example.org/a:b) [b](file:///c%3A/a.lua#L1) [c](page.md#a:b) <https://example.org>",
  '<a id="net.send"></a>\n\n| a<br>b |',
])("%j is left alone", (markdown) => {
  expect(inertMarkdown(markdown)).toBe(markdown);
});

test.each([
  ["<script>alert(1)</script>", "&lt;script>alert(1)&lt;/script>"],
  ["Press <CR>.", "Press &lt;CR>."],
  ["[run](command:quit)", "[run]\\(command:quit)"],
  ["[run]: JavaScript:alert(1)", "[run]\\: JavaScript:alert(1)"],
  ["<command:quit>", "&lt;command:quit>"],
])("%j becomes %j", (markdown, inert) => {
  expect(inertMarkdown(markdown)).toBe(inert);
});

test("whatever the Markdown, a renderer that allows everything finds nothing that acts", () => {
  const parts = [
    ...[
      "\n",
      "\n",
      "\n",
      "\n\n",
      "\r",
      " ",
      "  ",
      "    ",
      "\t",
      "> ",
      "- ",
      "2. ",
      "# ",
      "text",
      "\\",
      "|",
      "\n|-|-|\n",
    ],
    ...[
      "`",
      "`",
      "``",
      "```",
      "\n```\n",
      "\n  ```\n",
      "~~~",
      "[a]",
      "[a](",
      "[a]: ",
      ")",
      "<",
      ">",
      '"',
      "<br>",
      "<div>",
    ],
    ...["<script>", "<img src=x onerror=y>", "<img\nsrc=x>", "<!--", "<https://a", "<command:x>", "[a](command:x)"],
    ...["command:x", "java&#115;cript:x", "javascript\\:x", "`<script>`", "`[a](javascript:x)`"],
  ];
  const renderer = new MarkdownIt({ html: true });
  renderer.validateLink = () => true;
  const random = seededRandom(1);
  const acts = (markdown: string): boolean =>
    /<script|<img|<!--|href="(?:command|javascript):/.test(renderer.render(markdown));
  const samples = Array.from({ length: 5000 }, () =>
    Array.from({ length: 1 + random(14) }, () => parts[random(parts.length)]).join(""),
  );
  expect(samples.filter(acts).length).toBeGreaterThan(1000);
  expect(
    samples
      .filter((markdown) => acts(inertMarkdown(markdown)))
      .sort((a, b) => a.length - b.length)
      .slice(0, 8),
  ).toEqual([]);
});
