/** The content of a page: a module's, or a guide's. */
import { escapeMarkdown } from "../../ide/descriptions/markdown.ts";
import type { Entry } from "../entries.ts";
import { entriesIn, inheritedBy } from "../listings.ts";
import { type Embed, type Item, NO_PROSE, type Prose, type Signature, type Slot } from "../model.ts";
import type { Destination, GuidePage, Holder, Location, Outline, Page } from "../outline.ts";
import {
  describedSlots,
  indexTitleOf,
  inheritedByClass,
  labelledTags,
  modifiersOf,
  REFERENCE_LINK,
  returnedTypeOf,
  sectionsOf,
  synopsisOf,
} from "../output.ts";
import { declarationTail, genericsText, qualifiedName, resultsText, slotText } from "../signature-text.ts";
import { coloured, highlightType } from "./highlight.ts";
import { breakable, type Content, type Html, html, joined, linkTo } from "./markup.ts";
import type { ProseRenderer, Surroundings } from "./prose.ts";

/** How many members stand in for the synopsis of something that has no description. */
const MAX_SAMPLED_NAMES = 5;

export function hrefOf(location: Destination): string;
export function hrefOf(location: Destination | undefined): string | undefined;
export function hrefOf(location: Destination | undefined): string | undefined {
  return location && `${location.page.slug}.html${location.anchor && `#${location.anchor}`}`;
}

export function summaryList(outline: Outline, entries: readonly Entry[], page?: Page | GuidePage): Html {
  const rows = entries.map((entry) => {
    const location = outline.locate(entry.item);
    const name = linkTo(
      hrefOf(page ? outline.nearest(location, page) : location),
      breakable(qualifiedName(entry.item)),
    );
    return html`<div><dt>${name}</dt><dd>${synopsisOf(entry) || sampleOf(entry)}</dd></div>`;
  });
  return html`<dl class="summary">${rows}</dl>`;
}

/** Functions say most of what a module is for. They may be those of the class that it returns. */
function sampleOf({ item, children }: Entry): Html {
  const all = children.flatMap((child) =>
    child.item.path === item.type && child.children.length > 0 ? child.children : child,
  );
  const rank = ({ item: { name, kind } }: Entry): number => (name.startsWith("_") ? 2 : kind === "function" ? 0 : 1);
  const sorted = all.toSorted((left, right) => rank(left) - rank(right));
  const names = sorted.slice(0, MAX_SAMPLED_NAMES).map((child) => shortName(child.item, item));
  return html`<code>${names.join(", ")}${all.length > names.length && ", …"}</code>`;
}

/** The name as it reads under its owner's heading. */
export function shortName({ path, name }: Item, owner: Item): string {
  return name === path && path.startsWith(`${owner.path}.`) ? path.slice(owner.path.length + 1) : name;
}

export interface SourceLinker {
  ofItem(item: Item): string | undefined;
  /** For a relative link that stands in the file at `from` and leads to no guide. */
  ofLink(from: string, destination: string): string | undefined;
}

/** Writes one page. */
export class ArticleWriter {
  constructor(
    private readonly outline: Outline,
    private readonly renderer: ProseRenderer,
    private readonly source: SourceLinker,
    private readonly page: Page | GuidePage,
  ) {}

  guide(page: GuidePage): Html {
    const { guide, title } = page;
    const { prose, titleSection } = guide;
    return html`
      <header class="title"><h1${titleSection && html` id="${titleSection.id}"`}>${title}</h1></header>
      <div class="guide">${this.renderer.guide(this.titled(prose), guide, this.surroundings(prose, page, 2))}</div>`;
  }

  article(page: Page, submodules: readonly Page[]): Html {
    const { entry, requireCall } = page;
    const { item, role } = entry;
    const returned = returnedTypeOf(page);
    const indexTitle = indexTitleOf(entry);
    const listing = (title: string | undefined, entries: readonly Entry[]): Content =>
      title !== undefined && entries.length > 0 && html`<h2>${title}</h2>${summaryList(this.outline, entries)}`;
    const entriesOf = (pages: readonly Page[]): Entry[] => pages.map((each) => each.entry);
    const hasHeading = entry.signatures.length > 0 || (role !== "module" && declarationTail(item) !== "");
    const sections = [...sectionsOf(entry)].map(
      ([title, children]) => html`<h2>${title || "Members"}</h2>${children.map((child) => this.entry(child, 3))}`,
    );
    return html`
      <header class="title">
        <p class="kind ${role}">${role}</p>
        <h1>${breakable(item.path)}</h1>
        ${this.sourceLink(item)}
      </header>
      ${this.requireLine(requireCall, returned)}
      ${hasHeading && html`<div class="heading ${role}"><div class="signatures">${this.headingLines(entry)}</div></div>`}
      <div class="lead">${this.body(entry, 2)}</div>
      ${listing(indexTitle, entry.children)}
      ${sections}
      ${listing("Classes", entriesOf(this.outline.partsOf(page)))}
      ${listing("Modules", entriesOf(submodules))}`;
  }

  private requireLine(call: string | undefined, returned: string | undefined): Content {
    const result = returned && html`<span>returns <code>${this.type(returned)}</code></span>`;
    return call && html`<p class="require"><code>${highlightType(call, () => undefined)}</code>${result}</p>`;
  }

  private entry(entry: Entry, level: number): Html {
    const { item, role, children } = entry;
    const anchor = this.outline.anchorOf(entry);
    const isCompact = item.kind === "data" && (level > 3 || role === "attribute");
    return html`
      <section class="entry${isCompact && " compact"}${(item.deprecation || entry.options.deprecated) && " deprecated"}"${anchor && html` id="${anchor}"`}>
        <div class="heading ${role}">
          <div class="signatures" role="heading" aria-level="${level}">${this.headingLines(entry, isCompact || level > 3)}</div>
          ${anchor && html`<a class="permalink" href="#${anchor}" aria-label="Link to ${item.name}">#</a>`}
          ${this.sourceLink(item)}
        </div>
        <div class="body">${this.body(entry, level)}${children.map((child) => this.entry(child, level + 1))}</div>
      </section>${"\n"}`;
  }

  private sourceLink(item: Item): Content {
    const href = this.source.ofItem(item);
    return href && html`<a class="source-link" href="${href}">source</a>`;
  }

  /** Under its owner, data goes by its own name. A function keeps its owner's, which shows how it is called. */
  private headingLines(entry: Entry, isNested: boolean = false): Html[] {
    const { item, role, signatures, showsDeclaration } = entry;
    const isFunction = item.kind === "function";
    const full = qualifiedName(item);
    const own = item.name === item.path ? item.path.slice(item.path.lastIndexOf(".") + 1) : item.name;
    const prefix = isNested && !isFunction ? "" : full.slice(0, -own.length);
    const name = html`${prefix && html`<span class="prefix">${breakable(prefix)}</span><wbr>`}<b>${own}</b>`;
    const lead = (...words: string[]): Content =>
      [...modifiersOf(entry), ...words].map((word) => html`${coloured("keyword", word)} `);
    const isPlain = role === "data" || role === "attribute" || (role === "const" && isNested);
    const declaration = html`${isPlain ? lead() : lead(role)}${name}${this.type(declarationTail(item), item)}`;
    const lines = [
      ...(showsDeclaration && (role !== "module" || signatures.length === 0) ? [declaration] : []),
      ...signatures.map((each) => html`${isFunction && lead()}${name}${this.signature(each, item)}`),
    ];
    return lines.map((line) => html`<code>${line}</code>`);
  }

  /** A line breaks between parameters rather than inside one. */
  private signature({ generics, parameters, results }: Signature, from: Item): Html {
    const piece = (content: Content): Html => html`<span class="piece">${content}</span>`;
    const returned = resultsText(results.every(isUntyped) ? [] : results).replace(/^: /, "");
    const end = returned ? "):" : ")";
    const list = parameters.map((slot, index) =>
      piece([this.slotHead(slot, from), index < parameters.length - 1 ? "," : end]),
    );
    const inside = list.length > 0 ? joined(list, " ") : end;
    return html`${this.type(genericsText(generics), from)}(${inside}${returned && [" ", piece(this.type(returned, from))]}`;
  }

  private body(entry: Entry, level: number): Content {
    const { item, signatures } = entry;
    const prose = (each: Prose): Html => this.prose(each, entry, level);
    const block = (title: string, content: Content): Html =>
      html`<div class="block"><p class="caption">${title}</p>${content}</div>`;
    const slots = (title: string, all: readonly Slot[]): Content =>
      all.length > 0 && block(title, html`<dl class="slots">${all.map((slot) => this.slot(slot, entry))}</dl>`);
    return [
      item.deprecation && html`<div class="notice"><strong>Deprecated</strong>${prose(item.deprecation)}</div>`,
      item.inheritedFrom && html`<p class="aside">Inherited from <code>${this.type(item.inheritedFrom)}</code></p>`,
      entry.prose.map(prose),
      signatures.map((each) => prose(each.prose)),
      item.nodiscard && html`<p><strong>Do not discard the result.</strong> ${item.nodiscard}</p>`,
      slots("Parameters", describedSlots(signatures, "parameters")),
      slots("Returns", describedSlots(signatures, "results")),
      slots("Values", item.cases),
      labelledTags(item).map(({ name, content }) => block(name, prose({ ...NO_PROSE, markdown: content }))),
      this.inherited(inheritedByClass(entry)),
      item.see.length > 0 &&
        block(
          "See also",
          item.see.map((each) => prose(each.prose)),
        ),
    ];
  }

  private inherited(byClass: ReadonlyMap<string, readonly Item[]>): Content {
    return [...byClass].map(([base, members]) => {
      const names = members.map((each) => linkTo(this.href(this.outline.locateOriginal(each)), each.name));
      return html`<p class="aside">Inherited from <code>${this.type(base)}</code>: ${joined(names, ", ")}</p>`;
    });
  }

  private slot(slot: Slot, holder: Entry): Html {
    const head = !isUntyped(slot) && html`<dt><code>${this.slotHead(slot, holder.item)}</code></dt>`;
    return html`<div>${head}<dd>${this.prose(slot.prose, holder, 0)}</dd></div>`;
  }

  private slotHead(slot: Slot, from: Item): Content {
    return slot.type ? this.type(slotText(slot), from) : slotText(slot);
  }

  private type(text: string, from?: Item): Content {
    return highlightType(text, (name) => this.href(this.outline.locateType(name, from)));
  }

  private href(location: Location | undefined): string | undefined {
    return hrefOf(this.outline.nearest(location, this.page));
  }

  private prose(prose: Prose, holder: Entry, level: number): Html {
    return this.renderer.comment(this.titled(prose), this.surroundings(prose, holder, level));
  }

  /** With the titles of the pages and sections that its references name. */
  private titled({ markdown, references }: Prose): string {
    return markdown.replace(REFERENCE_LINK, (whole, _, index: string) => {
      const reference = references[Number(index)];
      const title = reference?.takesTitle && this.outline.locatePage(reference)?.title;
      return title ? `[${escapeMarkdown(title)}](ref:${index})` : whole;
    });
  }

  private surroundings({ references, embeds }: Prose, holder: Holder, level: number): Surroundings {
    const { outline } = this;
    const from = "item" in holder ? holder.item : undefined;
    const file = "guide" in holder ? holder.guide.path : holder.item.places[0]!.path;
    return {
      hrefOf: (destination) => {
        const index = /^ref:(\d+)$/.exec(destination)?.[1];
        const reference = index === undefined ? undefined : references[Number(index)];
        if (reference)
          return hrefOf(outline.locatePage(reference)) ?? this.href(outline.locateReference(reference, from));
        const bookmark = outline.catalog.shelf.follow(file, destination);
        return hrefOf(outline.locateBookmark(bookmark)) ?? this.source.ofLink(file, destination);
      },
      hrefOfCode: (code) => {
        const item = outline.catalog.mentioned(code, from);
        return item?.path === from?.path ? undefined : this.href(outline.locate(item));
      },
      embed: (index) => embeds[index] && this.embed(embeds[index], holder, level),
    };
  }

  private embed(embed: Embed, holder: Holder, level: number): Content {
    const { outline } = this;
    if (embed.kind === "index") return summaryList(outline, entriesIn(outline, embed.subject.target), this.page);
    if (embed.kind === "inherited") return this.inherited(inheritedBy(outline, embed.subject));
    const entry = outline.embedded(holder, embed);
    if (entry?.role !== "module") return entry && this.entry(entry, level + 1);
    // As in Sphinx, the text around a module is its heading.
    const anchor = outline.anchorOf(entry);
    return html`
      ${anchor && html`<span id="${anchor}"></span>`}
      ${embed.kind === "include" && this.requireLine(outline.requireCallIn(entry), entry.item.type)}
      ${this.body(entry, level)}
      ${indexTitleOf(entry) && [html`<h3>${indexTitleOf(entry)}</h3>`, summaryList(outline, entry.children, this.page)]}
      ${[...sectionsOf(entry)].map(([title, all]) => [title && html`<h3>${title}</h3>`, all.map((each) => this.entry(each, level + 1))])}`;
  }
}

/** A result that is only described, as LDoc's `@return` does it. */
function isUntyped({ name, type }: Slot): boolean {
  return name === undefined && type === "unknown";
}
