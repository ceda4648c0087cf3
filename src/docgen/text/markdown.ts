/** Markdown pages, which read well as plain text and link to each other on any host that renders them. */

import { inertMarkdown } from "../../ide/descriptions/inert.ts";
import { codeBlock, codeSpan, escapeMarkdown, link } from "../../ide/descriptions/markdown.ts";
import { paragraphs } from "../../ide/descriptions/text.ts";
import type { Entry } from "../entries.ts";
import { entriesIn, inheritedBy } from "../listings.ts";
import type { Embed, Item, Prose, Slot } from "../model.ts";
import type { Location, Outline, Page } from "../outline.ts";
import {
  describedSlots,
  type Files,
  gapBefore,
  indexTitleOf,
  inheritedByClass,
  labelledTags,
  modifiersOf,
  REFERENCE_LINK,
  returnedTypeOf,
  STAMP,
  sectionsOf,
  synopsisOf,
} from "../output.ts";
import { declarationTail, qualifiedName, signatureText, tokensOfType } from "../signature-text.ts";

const EMBED = /^[> ]*```embed:(\d+)\n[> ]*```$/gm;

export function markdownFiles(outline: Outline): Files {
  const writer = new Writer(outline);
  const stamped = (text: string): string => `<!-- ${STAMP} -->\n\n${inertMarkdown(text)}\n`;
  return new Map([
    ["index.md", stamped(writer.index())],
    ...outline.pages.map((page) => [`${page.slug}.md`, stamped(writer.page(page))] as const),
  ]);
}

/** The whole documentation as one page. */
export function markdownBook(outline: Outline): string {
  const writer = new Writer(outline, true);
  return `${inertMarkdown(paragraphs([writer.index(), ...outline.pages.map((page) => writer.page(page))]))}\n`;
}

class Writer {
  constructor(
    private readonly outline: Outline,
    private readonly isOnePage: boolean = false,
  ) {}

  index(): string {
    const { title, pages } = this.outline;
    const entries = pages.flatMap(({ entry, isSplitOff }) => (isSplitOff ? [] : [entry]));
    return paragraphs([`# ${escapeMarkdown(title)}`, this.table("Module", entries)]);
  }

  page(page: Page): string {
    const { entry, requireCall } = page;
    const returned = returnedTypeOf(page);
    const indexTitle = indexTitleOf(entry);
    const parts = this.outline.partsOf(page).map((part) => part.entry);
    return paragraphs([
      this.isOnePage ? anchor(page.slug) : "",
      `# ${entry.role} ${codeSpan(entry.item.path)}`,
      requireCall && codeBlock(requireCall),
      requireCall && returned && `Returns ${this.type(returned)}.`,
      this.body(entry, 1),
      indexTitle && `## ${escapeMarkdown(indexTitle)}\n\n${this.table("Name", entry.children)}`,
      parts.length > 0 ? `## Classes\n\n${this.table("Class", parts)}` : "",
      ...[...sectionsOf(entry)].flatMap(([title, children]) => [
        title && `## ${escapeMarkdown(title)}`,
        ...children.map((child) => this.entry(child, title ? 3 : 2)),
      ]),
    ]);
  }

  private entry(entry: Entry, level: number): string {
    const id = this.outline.anchorOf(entry);
    return paragraphs([
      id && anchor(id),
      `${"#".repeat(Math.min(level, 6))} ${codeSpan(qualifiedName(entry.item))}`,
      this.body(entry, level),
      ...entry.children.map((child) => this.entry(child, level + 1)),
    ]);
  }

  private body(entry: Entry, level: number): string {
    const { item, signatures } = entry;
    const prose = (each: Prose): string => this.prose(each, item);
    const list = (title: string, lines: readonly string[]): string =>
      lines.length > 0 ? `**${title}**\n\n${lines.map(listItem).join("\n")}` : "";
    const slots = (all: readonly Slot[]): string[] => all.map((slot) => this.slot(slot, item));
    const heading = headingLines(entry);
    return paragraphs([
      heading.length > 0 ? codeBlock(heading.join("\n")) : "",
      item.deprecation && `> **Deprecated.** ${prose(item.deprecation)}`.trimEnd().replace(/\n/g, "\n> "),
      item.inheritedFrom && `Inherited from ${this.type(item.inheritedFrom)}.`,
      ...entry.prose.map((each) =>
        prose(each).replace(EMBED, (_, index: string) => this.embed(each.embeds[Number(index)], entry, level)),
      ),
      ...signatures.map((each) => prose(each.prose)),
      item.nodiscard && `**Do not discard the result.** ${escapeMarkdown(item.nodiscard)}`,
      list("Parameters", slots(describedSlots(signatures, "parameters"))),
      list("Returns", slots(describedSlots(signatures, "results"))),
      list("Values", slots(item.cases)),
      this.mentionedTypes(item, heading),
      ...labelledTags(item).map(({ name, content }) => `**${name}:**${gapBefore(content)}${content}`),
      this.inherited(inheritedByClass(entry)),
      list(
        "See also",
        item.see.map((each) => prose(each.prose)),
      ),
    ]);
  }

  private embed(embed: Embed | undefined, holder: Entry, level: number): string {
    if (embed?.kind === "index") return this.table("Name", entriesIn(this.outline, embed.subject.target));
    if (embed?.kind === "inherited") return this.inherited(inheritedBy(this.outline, embed.subject));
    const entry = embed && this.outline.embedded(holder, embed);
    return entry ? this.entry(entry, level + 1) : "";
  }

  private inherited(byClass: ReadonlyMap<string, readonly Item[]>): string {
    const name = (item: Item): string => link(codeSpan(item.name), this.href(this.outline.locateOriginal(item)));
    return paragraphs(
      [...byClass].map(([base, all]) => `Inherited from ${this.type(base)}: ${all.map(name).join(", ")}.`),
    );
  }

  /** A code block cannot hold links, so the types in it are linked below. */
  private mentionedTypes(item: Item, heading: readonly string[]): string {
    const tails = [declarationTail(item), ...item.signatures.map((each) => signatureText(each))];
    const names = tails.flatMap(tokensOfType).flatMap(({ kind, text }) => (kind === "name" ? [text] : []));
    const linked = [...new Set(names)].filter((name) => name !== item.path && this.outline.locateType(name));
    return heading.length > 0 && linked.length > 0
      ? `**Types:** ${linked.map((name) => this.type(name)).join(", ")}`
      : "";
  }

  private slot({ name, type, isOptional, prose }: Slot, from: Item): string {
    const facts = [type && this.type(type), isOptional && "optional"].filter(Boolean).join(", ");
    const head = name ? codeSpan(name) + (facts && ` (${facts})`) : facts;
    return prose.source ? `${head}: ${this.prose(prose, from)}` : head;
  }

  /** The whole type leads to the first documented type in it. */
  private type(text: string): string {
    const locations = tokensOfType(text).map(({ kind, text }) => kind === "name" && this.outline.locateType(text));
    return link(codeSpan(text), this.href(locations.find(Boolean) || undefined));
  }

  private prose({ markdown, references }: Prose, from: Item): string {
    return markdown.replace(REFERENCE_LINK, (_, label: string, index: string) =>
      link(label, this.href(this.outline.locateReference(references[Number(index)], from))),
    );
  }

  private table(heading: string, entries: readonly Entry[]): string {
    const rows = entries.map((entry) => {
      const name = link(codeSpan(qualifiedName(entry.item)), this.href(this.outline.locate(entry.item)));
      return `| ${name.replaceAll("|", "\\|")} | ${escapeMarkdown(synopsisOf(entry))} |`;
    });
    return [`| ${heading} | Summary |`, "| --- | --- |", ...rows].join("\n");
  }

  private href(location: Location | undefined): string | undefined {
    if (!location) return undefined;
    const { page, anchor } = location;
    return this.isOnePage ? `#${anchor || page.slug}` : `${page.slug}.md${anchor && `#${anchor}`}`;
  }
}

function headingLines(entry: Entry): string[] {
  const { item, role, signatures, showsDeclaration } = entry;
  const name = qualifiedName(item);
  const lead = (keyword: string): string => [...modifiersOf(entry), keyword, name].filter(Boolean).join(" ");
  const keyword = role === "data" || role === "attribute" ? "" : role;
  return [
    ...(showsDeclaration && role !== "module" ? [lead(keyword) + declarationTail(item)] : []),
    ...signatures.map((each) => (item.kind === "function" ? lead("function") : name) + signatureText(each)),
  ];
}

function anchor(id: string): string {
  return `<a id="${id}"></a>`;
}

function listItem(text: string): string {
  return `- ${text.replace(/\n(?=.)/g, "\n  ")}`;
}
