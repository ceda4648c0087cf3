/** Documents an inline workspace, and checks the links of the result. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import type { FlatSettings } from "../../src/config/settings.ts";
import { Catalog } from "../../src/docgen/catalog.ts";
import { collectDocumentation } from "../../src/docgen/collect/collect.ts";
import { siteFiles } from "../../src/docgen/html/site.ts";
import type { Documentation, Item } from "../../src/docgen/model.ts";
import type { Options } from "../../src/docgen/options.ts";
import { Outline } from "../../src/docgen/outline.ts";
import type { Files } from "../../src/docgen/output.ts";
import { fixture, ROOT } from "../support/fixture.ts";

export function documented(source: string, settings: FlatSettings = {}, constructorName?: string): Documentation {
  const { db } = fixture(source, settings);
  const files = db.files().filter(({ placement }) => placement.origin === "main");
  return collectDocumentation(db, { root: ROOT, files, constructorName });
}

/** `texts` has the guides and the files that they include, by name. */
export function withGuides(source: string, texts: Record<string, string>): Documentation {
  const { db } = fixture(source);
  const pages = Object.entries(texts).filter(([name]) => /\.(?:md|rst)$/.test(name));
  const guides = {
    files: pages.map(([name, text]) => ({ path: `${ROOT}/${name}`, name: name.split(".")[0], isFront: false, text })),
    readText: (path: string) => texts[posix.relative(ROOT, path)],
    readImage: () => undefined,
  };
  return collectDocumentation(db, {
    root: ROOT,
    files: db.files().filter(({ placement }) => placement.origin === "main"),
    guides,
  });
}

export function siteWith(source: string, texts: Record<string, string>): Files {
  return siteFiles(new Outline(withGuides(source, texts), "Test", {}), "none");
}

/** A page without its frame. */
export function mainOf(page: string): string {
  return /<main.*<\/main>/s.exec(page)?.[0] ?? page;
}

export function textOf(page: string): string {
  const spaced = mainOf(page).replace(/<\/(?:p|div|d[dt]|h\d|li)>/g, " ");
  return spaced
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function outlined(source: string, options: Options = {}, settings: FlatSettings = {}): Outline {
  return new Outline(documented(source, settings), "Test", options);
}

export function itemAt(documentation: Documentation, path: string): Item {
  const item = new Catalog(documentation).named(path);
  if (!item) throw new Error(`nothing is documented as ${path}`);
  return item;
}

export function filesIn(folder: string): Files {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return new Map(paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path, "utf8")]));
}

/** The internal links of a site or of Markdown pages, those of the search index included, and which lead nowhere. */
export function checkLinks(files: Files): { count: number; broken: string[] } {
  const idsOf = (text: string) => new Set(Array.from(text.matchAll(/ id="([^"]*)"/g), ([, id]) => id));
  const ids = new Map(Array.from(files, ([name, text]) => [name, idsOf(text)]));
  const links = [...files].flatMap(([name, text]): [from: string, href: string][] => {
    if (name === "assets/search-index.js") {
      const rows: string[][] = JSON.parse(text.slice(text.indexOf("(") + 1, text.lastIndexOf(")")));
      return rows.map((row) => ["index.html", row[2]]);
    }
    const pattern = name.endsWith(".md") ? /\]\(([^)]*)\)/g : /<\w+[^<>]* (?:href|src)="([^"]*)"/g;
    return /\.(?:md|html)$/.test(name) ? Array.from(text.matchAll(pattern), ([, href]) => [name, href]) : [];
  });
  const internal = links.filter(([, href]) => !/^(?:https?|mailto|data):/i.test(href));
  const broken = internal.filter(([from, href]) => {
    const [path, anchor] = href.split("#");
    const target = ids.get(path === "" ? from : posix.join(posix.dirname(from), path));
    return !target || (anchor !== undefined && !target.has(anchor));
  });
  return { count: internal.length, broken: broken.map((link) => link.join(" -> ")) };
}
