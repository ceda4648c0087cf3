/** The tree of pages in the sidebar, and the list of what is on one page. */
import { append } from "../../index/scopes.ts";
import type { Entry } from "../entries.ts";
import type { GuidePage, Outline, Page } from "../outline.ts";
import { shortName } from "./article.ts";
import { breakable, type Content, type Html, html } from "./markup.ts";
import { rankOf } from "./prose.ts";

/** With more pages than this, a sidebar opens only the branch that leads to its page, or the site would grow squarely. */
const MAX_FULL_TREE = 80;
/** With more entries than this, the list of a page keeps to the top level. */
const MAX_FULL_CONTENTS = 60;

export class Navigation {
  private readonly parents = new Map<Page, Page | undefined>();
  private readonly children = new Map<Page | undefined, Page[]>();

  constructor(private readonly outline: Outline) {
    const modules = outline.pages.filter(({ isSplitOff }) => !isSplitOff);
    const byPath = new Map(modules.map((page) => [page.entry.item.path, page]));
    const byModule = new Map(modules.map((page) => [page.module, page]));
    for (const page of [...modules, ...outline.pages.filter(({ isSplitOff }) => isSplitOff)]) {
      const parts = page.entry.item.path.split(".");
      const prefixes = parts.map((_, cut) => parts.slice(0, -cut - 1).join("."));
      const parent = page.isSplitOff
        ? byModule.get(page.module)
        : prefixes.map((each) => byPath.get(each)).find(Boolean);
      this.parents.set(page, parent);
      append(this.children, parent, page);
    }
  }

  submodulesOf(page: Page): Page[] {
    return (this.children.get(page) ?? []).filter(({ isSplitOff }) => !isSplitOff);
  }

  /** `base` leads from the current file to the top of the site. */
  tree(current: Page | GuidePage | undefined, base: string): Content {
    const open = new Set<Page>();
    // Away from the modules, the main one is open.
    const start = current && "entry" in current ? current : this.outline.pages[0];
    for (let page = start; page; page = this.parents.get(page)) open.add(page);
    const isSmall = this.outline.pages.length <= MAX_FULL_TREE;
    const branch = (parent: Page | undefined): Content => {
      const pages = this.children.get(parent) ?? [];
      const rows = pages.map((page) => {
        const { item, role } = page.entry;
        const label = breakable(parent ? shortName(item, parent.entry.item) : item.path);
        const marker = page === current && html` aria-current="page"`;
        const below = (isSmall || pages.length === 1 || open.has(page)) && branch(page);
        return html`<li><a class="${role}" href="${base}${page.slug}.html"${marker}>${label}</a>${below}</li>`;
      });
      return rows.length > 0 && html`<ul>${rows}</ul>`;
    };
    return branch(undefined);
  }

  /** The front page has a link of its own. */
  guides(current: Page | GuidePage | undefined, base: string): Content {
    const isAmongThem = current !== undefined && "guide" in current;
    if (this.outline.guides.length > MAX_FULL_TREE && !isAmongThem) return undefined;
    const rows = this.outline.guides
      .filter(({ guide }) => !guide.isFront)
      .map(
        (page) =>
          html`<li><a href="${base}${page.slug}.html"${page === current && html` aria-current="page"`}>${page.title}</a></li>`,
      );
    return rows.length > 0 && html`<p class="caption">Guides</p><ul>${rows}</ul>`;
  }

  /** Its headings of the two highest ranks with `more` after them, and the objects that it shows. */
  sections(page: GuidePage, more: readonly (readonly [id: string, title: string])[]): Content {
    const { guide } = page;
    const rows = guide.sections.flatMap((section) => {
      const rank = section.level > 0 && section !== guide.titleSection ? rankOf(guide, section.level) : 0;
      return rank === 2 || rank === 3
        ? html`<li${rank === 3 && html` class="minor"`}><a href="#${section.id}">${section.title}</a></li>`
        : [];
    });
    const all = [...rows, ...more.map(([id, title]) => html`<li><a href="#${id}">${title}</a></li>`)];
    const objects = this.outline
      .entriesOf(page)
      .flatMap((entry) => (entry.role === "module" ? entry.children : entry))
      .flatMap((entry) => {
        const anchor = this.outline.anchorOf(entry);
        return anchor ? html`<li><a class="${entry.role}" href="#${anchor}">${entry.item.name}</a></li>` : [];
      });
    return all.length + objects.length > 0 && html`<ul class="sections">${all}</ul><ul>${objects}</ul>`;
  }

  contents({ entry }: Page): Content {
    const isFull = entry.children.flatMap(({ children }) => children).length <= MAX_FULL_CONTENTS;
    const list = (owner: Entry, entries: readonly Entry[]): Content =>
      entries.length > 0 && html`<ul>${entries.map((child) => row(owner, child))}</ul>`;
    const row = (owner: Entry, child: Entry): Html => {
      const functions = isFull ? child.children.filter(({ item }) => item.kind === "function") : [];
      const label = shortName(child.item, owner.item);
      const href = `#${this.outline.anchorOf(child)}`;
      return html`<li><a class="${child.role}" href="${href}">${label}</a>${list(child, functions)}</li>`;
    };
    return list(entry, entry.children);
  }
}
