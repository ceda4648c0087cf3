/** The content of a module's page. */
import type { Entry } from "../entries.ts";
import type { Item, Prose, Signature, Slot } from "../model.ts";
import type { Location, Outline, Page } from "../outline.ts";
import {
  describedSlots,
  indexTitleOf,
  inheritedByClass,
  labelledTags,
  modifiersOf,
  returnedTypeOf,
  sectionsOf,
  synopsisOf,
} from "../output.ts";
import { declarationTail, genericsText, qualifiedName, resultsText, slotText } from "../signature-text.ts";
import { coloured, highlightType } from "./highlight.ts";
import { breakable, type Content, type Html, html, joined, linkTo } from "./markup.ts";
import type { ProseRenderer } from "./prose.ts";

/** How many members stand in for the synopsis of something that has no description. */
const MAX_SAMPLED_NAMES = 5;

export function hrefOf(location: Location): string;
export function hrefOf(location: Location | undefined): string | undefined;
export function hrefOf(location: Location | undefined): string | undefined {
  return location && `${location.page.slug}.html${location.anchor && `#${location.anchor}`}`;
}

export function summaryList(outline: Outline, entries: readonly Entry[]): Html {
  const rows = entries.map((entry) => {
    const name = linkTo(hrefOf(outline.locate(entry.item)), breakable(qualifiedName(entry.item)));
    return html`<div><dt>${name}</dt><dd>${synopsisOf(entry) || sampleOf(entry)}</dd></div>`;
  });
  return html`<dl class="summary">${rows}</dl>`;
}

function sampleOf({ item, children }: Entry): Html {
  const names = children.slice(0, MAX_SAMPLED_NAMES).map((child) => shortName(child.item, item));
  return html`<code>${names.join(", ")}${children.length > names.length && ", …"}</code>`;
}

/** The name as it reads under its owner's heading. */
export function shortName({ path, name }: Item, owner: Item): string {
  return name === path && path.startsWith(`${owner.path}.`) ? path.slice(owner.path.length + 1) : name;
}

export class ArticleWriter {
  constructor(
    private readonly outline: Outline,
    private readonly renderer: ProseRenderer,
    private readonly sourceHref: (item: Item) => string | undefined,
  ) {}

  article(page: Page, submodules: readonly Page[]): Html {
    const { entry, requireCall } = page;
    const { item, role } = entry;
    const returned = returnedTypeOf(page);
    const indexTitle = indexTitleOf(entry);
    const listing = (title: string | undefined, entries: readonly Entry[]): Content =>
      title !== undefined && entries.length > 0 && html`<h2>${title}</h2>${summaryList(this.outline, entries)}`;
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
      ${requireCall && html`<p class="require"><code>${this.type(requireCall, false)}</code>${returned && html`<span>returns <code>${this.type(returned)}</code></span>`}</p>`}
      ${hasHeading && html`<div class="heading ${role}"><div class="signatures">${this.headingLines(entry)}</div></div>`}
      <div class="lead">${this.body(entry)}</div>
      ${listing(
        "Modules",
        submodules.map((each) => each.entry),
      )}
      ${listing(
        "Classes",
        this.outline.partsOf(page).map((each) => each.entry),
      )}
      ${listing(indexTitle, entry.children)}
      ${sections}`;
  }

  private entry(entry: Entry, level: number): Html {
    const { item, role, children } = entry;
    const anchor = this.outline.anchorOf(entry);
    const isCompact = item.kind === "data" && (level > 3 || role === "attribute");
    return html`
      <section class="entry${isCompact && " compact"}${item.deprecation && " deprecated"}" id="${anchor}">
        <div class="heading ${role}">
          <div class="signatures" role="heading" aria-level="${level}">${this.headingLines(entry, isCompact || level > 3)}</div>
          <a class="permalink" href="#${anchor}" aria-label="Link to ${item.name}">#</a>
          ${this.sourceLink(item)}
        </div>
        <div class="body">${this.body(entry)}${children.map((child) => this.entry(child, level + 1))}</div>
      </section>${"\n"}`;
  }

  private sourceLink(item: Item): Content {
    const href = this.sourceHref(item);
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
    const declaration = html`${isPlain ? lead() : lead(role)}${name}${this.type(declarationTail(item))}`;
    const lines = [
      ...(showsDeclaration && (role !== "module" || signatures.length === 0) ? [declaration] : []),
      ...signatures.map((each) => html`${isFunction && lead()}${name}${this.signature(each)}`),
    ];
    return lines.map((line) => html`<code>${line}</code>`);
  }

  /** A line breaks between parameters rather than inside one. */
  private signature({ generics, parameters, results }: Signature): Html {
    const piece = (content: Content): Html => html`<span class="piece">${content}</span>`;
    const returned = resultsText(results).replace(/^: /, "");
    const end = returned ? "):" : ")";
    const list = parameters.map((slot, index) =>
      piece([this.slotHead(slot), index < parameters.length - 1 ? "," : end]),
    );
    const inside = list.length > 0 ? joined(list, " ") : end;
    return html`${this.type(genericsText(generics))}(${inside}${returned && [" ", piece(this.type(returned))]}`;
  }

  private body(entry: Entry): Content {
    const { item, signatures } = entry;
    const prose = (each: Prose): Html => this.prose(each, item);
    const block = (title: string, content: Content): Html =>
      html`<div class="block"><p class="caption">${title}</p>${content}</div>`;
    const slots = (title: string, all: readonly Slot[]): Content =>
      all.length > 0 && block(title, html`<dl class="slots">${all.map((slot) => this.slot(slot, item))}</dl>`);
    return [
      item.deprecation && html`<div class="notice"><strong>Deprecated</strong>${prose(item.deprecation)}</div>`,
      item.inheritedFrom && html`<p class="aside">Inherited from <code>${this.type(item.inheritedFrom)}</code></p>`,
      entry.prose.map(prose),
      signatures.map((each) => prose(each.prose)),
      item.nodiscard && html`<p><strong>Do not discard the result.</strong> ${item.nodiscard}</p>`,
      slots("Parameters", describedSlots(signatures, "parameters")),
      slots("Returns", describedSlots(signatures, "results")),
      slots("Values", item.cases),
      labelledTags(item).map(({ name, content }) => block(name, html`<p>${content}</p>`)),
      [...inheritedByClass(entry)].map(([base, members]) => {
        const names = members.map((each) => linkTo(hrefOf(this.outline.locateOriginal(each)), each.name));
        return html`<p class="aside">Inherited from <code>${this.type(base)}</code>: ${joined(names, ", ")}</p>`;
      }),
      item.see.length > 0 &&
        block(
          "See also",
          item.see.map((each) => prose(each.prose)),
        ),
    ];
  }

  private slot(slot: Slot, from: Item): Html {
    return html`<div><dt><code>${this.slotHead(slot)}</code></dt><dd>${this.prose(slot.prose, from)}</dd></div>`;
  }

  private slotHead(slot: Slot): Content {
    return slot.type ? this.type(slotText(slot)) : slotText(slot);
  }

  private type(text: string, isLinked: boolean = true): Content {
    return highlightType(text, (name) => (isLinked ? hrefOf(this.outline.locateType(name)) : undefined));
  }

  private prose({ markdown, references }: Prose, from: Item): Html {
    return this.renderer.render(markdown, (index) => hrefOf(this.outline.locateReference(references[index], from)));
  }
}
