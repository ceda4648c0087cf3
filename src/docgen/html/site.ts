/**
 * The static site. It works from a folder: every address is relative, the search index is a script, and nothing is
 * fetched. Its content security policy allows only the site's own scripts, as a second guard behind escaping.
 */
import { dialectOf } from "../../config/settings.ts";
import { append } from "../../index/scopes.ts";
import { compareStrings } from "../../query/multimap.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { pathOfLink } from "../markup/guide.ts";
import { type Item, type Module, relativePath } from "../model.ts";
import type { GuidePage, Location, Outline, Page } from "../outline.ts";
import { type Files, STAMP, synopsisOf } from "../output.ts";
import { qualifiedName } from "../signature-text.ts";
import { Slugs } from "../slugs.ts";
import { ArticleWriter, hrefOf, summaryList } from "./article.ts";
import { highlightLua } from "./highlight.ts";
import { breakable, type Content, Html, html, linkTo } from "./markup.ts";
import { Navigation } from "./navigation.ts";
import { ProseRenderer } from "./prose.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

/** Pages of the site's own, links to an address with `{path}` and `{line}` in it, or nothing. */
export type SourceLinks = "pages" | "none" | { readonly template: string };

const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src data:; base-uri 'none'";

interface Frame {
  readonly heading: string | undefined;
  readonly content: Content;
  readonly page?: Page | GuidePage | undefined;
  /** The list of what is on it. */
  readonly contents?: Content;
  /** Leads from the file to the top of the site. */
  readonly base?: string;
  readonly isWide?: boolean;
}

export function siteFiles(outline: Outline, sourceLinks: SourceLinks): Files {
  return new Site(outline, sourceLinks).files();
}

class Site {
  private readonly navigation: Navigation;
  private readonly dialect: Dialect;
  private readonly renderer: ProseRenderer;
  private readonly modulesByFile: ReadonlyMap<string, Module>;
  /** Only the files that some page links to are published. */
  private readonly sourcePages = new Map<Module, string>();
  private readonly sourceSlugs = new Slugs();

  constructor(
    private readonly outline: Outline,
    private readonly sourceLinks: SourceLinks,
  ) {
    const { settings, modules } = outline.documentation;
    this.navigation = new Navigation(outline);
    this.dialect = dialectOf(settings);
    this.renderer = new ProseRenderer(this.dialect);
    this.modulesByFile = new Map(modules.map((module) => [module.places[0]!.path, module]));
  }

  files(): Files {
    const { outline, navigation } = this;
    const files: Files = new Map([
      ["index.html", this.frontPage()],
      ["names.html", this.frame({ heading: "All names", content: this.nameIndex() })],
      ["assets/site.css", `/* ${STAMP} */\n${STYLE}`],
      ["assets/site.js", `// ${STAMP}\n${SCRIPT}`],
      ["assets/search-index.js", `// ${STAMP}\nperiluneSearchIndex(${this.searchIndex()});\n`],
    ]);
    for (const page of outline.pages) {
      const content = this.writerOf(page).article(page, navigation.submodulesOf(page));
      const contents = navigation.contents(page);
      files.set(`${page.slug}.html`, this.frame({ heading: page.entry.item.path, content, page, contents }));
    }
    for (const page of outline.guides.filter(({ guide }) => !guide.isFront)) {
      const [content, contents] = [this.writerOf(page).guide(page), navigation.sections(page, [])];
      files.set(`${page.slug}.html`, this.frame({ heading: page.title, content, page, contents }));
    }
    for (const [module, path] of this.sourcePages) files.set(path, this.sourcePage(module));
    return files;
  }

  private writerOf(page: Page | GuidePage): ArticleWriter {
    const source = {
      ofItem: ({ places: [place] }: Item) => this.sourceHref(place!.path, String(place!.start.line + 1)),
      ofLink: (from: string, destination: string) =>
        this.sourceHref(pathOfLink(from, destination), /#L(\d+)/.exec(destination)?.[1]),
    };
    return new ArticleWriter(this.outline, this.renderer, source, page);
  }

  /** Undefined unless the file is a documented one. */
  private sourceHref(file: string, line: string = "1"): string | undefined {
    const { sourceLinks } = this;
    const module = this.modulesByFile.get(file);
    if (!module || sourceLinks === "none") return undefined;
    const path = relativePath(this.outline.documentation, file);
    if (sourceLinks !== "pages") {
      const encoded = path.split("/").map(encodeURIComponent).join("/");
      return sourceLinks.template.replaceAll("{line}", line).replaceAll("{path}", encoded);
    }
    if (!this.sourcePages.has(module)) this.sourcePages.set(module, `source/${this.sourceSlugs.take(path)}.html`);
    return `${this.sourcePages.get(module)}#L${line}`;
  }

  /** The README, if there is one, and then the lists of modules and guides. */
  private frontPage(): string {
    const { title, pages, guides } = this.outline;
    const page = guides.find(({ guide }) => guide.isFront);
    const rows = guides
      .filter((each) => each !== page)
      .map((each) => html`<li>${linkTo(`${each.slug}.html`, each.title)}</li>`);
    const declared = this.outline.allLocations().filter((each) => "guide" in each.page && each.entry.role === "module");
    const entries = [...pages.filter(({ isSplitOff }) => !isSplitOff), ...declared].map(({ entry }) => entry);
    const plainHeader = html`<header class="title"><p class="kind module">API reference</p><h1>${title}</h1></header>`;
    const content = html`
      ${page ? this.writerOf(page).guide(page) : plainHeader}
      <h2 id="module-index">Modules</h2>
      ${summaryList(this.outline, entries)}
      ${rows.length > 0 && html`<h2 id="guide-index">Guides</h2><ul>${rows}</ul>`}`;
    const lists = [
      ["module-index", "Modules"],
      ["guide-index", "Guides"],
    ] as const;
    const contents = page && this.navigation.sections(page, lists.slice(0, rows.length > 0 ? 2 : 1));
    return this.frame({ heading: undefined, content, page, contents });
  }

  private nameIndex(): Html {
    const ownName = ({ entry }: Location): string => entry.item.path.replace(/^[^[]*\./, "");
    const sortKey = (location: Location): string => ownName(location).replace(/^_+/, "").toUpperCase();
    const byLetter = new Map<string, Location[]>();
    for (const location of this.outline.allLocations().sort((a, b) => compareStrings(sortKey(a), sortKey(b)))) {
      append(byLetter, /^[A-Z]/.exec(sortKey(location))?.[0] ?? "Other", location);
    }
    const row = (location: Location): Html => {
      const owner = location.entry.item.path.slice(0, -ownName(location).length - 1);
      const link = html`<a class="${location.entry.role}" href="${hrefOf(location)}">${ownName(location)}</a>`;
      return html`<li>${link} <span>${breakable(owner)}</span></li>`;
    };
    return html`
      <header class="title"><p class="kind module">Index</p><h1>All names</h1></header>
      <p class="letters">${[...byLetter.keys()].map((letter) => html`<a href="#${letter}">${letter}</a>`)}</p>
      ${[...byLetter].map(([letter, all]) => html`<h2 id="${letter}">${letter}</h2><ul class="names">${all.map(row)}</ul>`)}`;
  }

  private sourcePage(module: Module): string {
    const heading = relativePath(this.outline.documentation, module.places[0]!.path);
    const lines = highlightLua(module.text, this.dialect).map(
      (line, index) =>
        html`<span id="L${index + 1}"><a href="#L${index + 1}" aria-label="Line ${index + 1}"></a>${line}${"\n"}</span>`,
    );
    const content = html`
      <header class="title"><p class="kind module">Source</p><h1>${breakable(heading)}</h1></header>
      <pre class="source"><code>${lines}</code></pre>`;
    return this.frame({ heading, content, page: this.outline.locate(module)?.page, base: "../", isWide: true });
  }

  /** Rows of name, role, address and synopsis. */
  private searchIndex(): string {
    const rows = this.outline.allLocations().map((location) => {
      const { entry } = location;
      return JSON.stringify([qualifiedName(entry.item), entry.role, hrefOf(location), synopsisOf(entry)]);
    });
    const guides = this.outline.guides.flatMap((page) => {
      const sections = page.guide.sections.filter((each) => each.level > 0 && each !== page.guide.titleSection);
      return [
        [page.title, "guide", hrefOf({ page, anchor: "" }), ""],
        ...sections.map(({ id, title }) => [title, "guide", hrefOf({ page, anchor: id }), page.title]),
      ];
    });
    return `[\n${[...rows, ...guides.map((row) => JSON.stringify(row))].join(",\n")}\n]`;
  }

  private frame({ heading, content, page, contents, base = "", isWide = false }: Frame): string {
    const { title, guides } = this.outline;
    const section = (href: string, label: string): Html => html`<a class="section" href="${base}${href}">${label}</a>`;
    const hasReadme = guides.some(({ guide }) => guide.isFront);
    const document = html`
      <html lang="en" data-base="${base}">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${heading && `${heading} · `}${title}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="${base}assets/site.css">
        <script src="${base}assets/site.js"></script>
      </head>
      <body>
        <header class="bar">
          <button id="menu" type="button" aria-label="Modules" aria-controls="pages" aria-expanded="false">${MENU_ICON}</button>
          <a class="home" href="${base}index.html">${title}</a>
          <div class="search" role="search">
            <input id="search" type="search" placeholder="Search" aria-label="Search" role="combobox" 
              aria-controls="results" aria-expanded="false" autocomplete="off" autocapitalize="off" spellcheck="false">
            <div id="results" role="listbox" hidden></div>
          </div>
          <button id="theme" type="button" aria-label="Switch between light and dark">${THEME_ICON}</button>
        </header>
        <nav id="pages" aria-label="Modules">
          ${hasReadme && section("index.html", "Overview")}
          ${section(hasReadme ? "index.html#module-index" : "index.html", "Module index")}
          ${guides.length > Number(hasReadme) && section("index.html#guide-index", "Guides")}
          ${section("names.html", "All names")}
          ${this.navigation.tree(page, base)}
          ${this.navigation.guides(page, base)}
        </nav>
        <main${isWide && html` class="wide"`}>${"\n"}${content}</main>
        ${contents && html`<nav id="contents" aria-label="On this page"><p class="caption">On this page</p>${contents}</nav>`}
      </body>
      </html>`;
    return `<!doctype html>\n<!-- ${STAMP} -->\n${document.text}\n`;
  }
}

const MENU_ICON = new Html('<svg viewBox="0 0 20 20" aria-hidden="true"><path d="M3 5h14M3 10h14M3 15h14"/></svg>');
const THEME_ICON = new Html(
  '<svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7"/><path fill="currentColor" d="M10 3a7 7 0 0 1 0 14z"/></svg>',
);
