/** Every link between the pages of the manual leads somewhere, and the README lists every page. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const PAGES = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));

function anchorsOf(page: string): string[] {
  const titles = readFileSync(page, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("links lead to files and headings that exist", () => {
  const broken = ["README.md", ...PAGES].flatMap((page) => {
    const prose = readFileSync(page, "utf8").replace(/(`+)[\s\S]*?\1/g, "");
    const links = prose.match(/(?<=\]\()[^):]+(?=\))/g) ?? [];
    return links.flatMap((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  const readme = readFileSync("README.md", "utf8");
  expect(PAGES.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
