/**
 * Lays the model out in pages, as the options say: what is shown, where, and in which order.
 * HTML, Markdown and reStructuredText all render one outline, so they agree.
 */
import { append } from "../index/scopes.ts";
import { compareStrings } from "../query/multimap.ts";
import { Catalog } from "./catalog.ts";
import { arrange, type Contents, type Entry } from "./entries.ts";
import { Includer } from "./inclusion.ts";
import { mainModuleOf } from "./main-module.ts";
import type { Documentation, Embed, Guide, Item, Module, Prose, Reference } from "./model.ts";
import { DEFAULT_OPTIONS, type Options, textOf } from "./options.ts";
import { type Bookmark, isPageReference } from "./shelf.ts";
import { FRAME_IDS, Slugs } from "./slugs.ts";

export interface Page {
  /** The name of its file, without the extension. No two differ only in case. */
  readonly slug: string;
  /** A module, or the class or table that the page is about. */
  readonly entry: Entry;
  /** The module that it documents or was split from. */
  readonly module: Module;
  readonly isSplitOff: boolean;
  /** As in `require("a.b")`, if that is to be shown. */
  readonly requireCall: string | undefined;
}

export interface GuidePage {
  readonly slug: string;
  readonly guide: Guide;
  readonly title: string;
}

/** Where a link leads. */
export interface Destination {
  readonly page: Page | GuidePage;
  /** Empty for the top of the page. */
  readonly anchor: string;
}

export interface Location extends Destination {
  readonly entry: Entry;
}

/** Whose prose a directive stands in. One description may be shown in several entries. */
export type Holder = Entry | GuidePage;

/** A module with more entries than this gives each of its classes with functions a page of its own. */
const PAGE_CAPACITY = 150;

/** Items that all include each other would otherwise be shown in every order. */
const MAX_NESTED_INCLUDES = 3;

/** The pages that the formats add, and the names that Windows keeps for devices. */
const RESERVED_SLUG = /^(?:index|names|search|genindex|con|prn|aux|nul|com\d|lpt\d)(?:$|(?<=con|prn|aux|nul|\d)\.)/i;

export class Outline {
  /** The main module and those below it, then the rest, each sorted by path. */
  readonly pages: Page[] = [];
  /** In reading order. */
  readonly guides: readonly GuidePage[];
  readonly catalog: Catalog;
  private readonly locations = new Map<Item, Location>();
  private readonly anchors = new Map<Entry, string>();
  private readonly slugs = new Slugs();
  private readonly includer: Includer;
  private readonly embeds = new Map<Holder, Map<Embed, Entry>>();
  /** The first entry of each path on each page, and the anchors taken there. */
  private readonly onPage = new Map<Page | GuidePage, { locations: Map<string, Location>; anchors: Slugs }>();
  /** Where a directive shows a path, for an item that has no entry of its own. */
  private readonly embeddedByPath = new Map<string, Location>();

  constructor(
    readonly documentation: Documentation,
    readonly title: string,
    given: Options,
  ) {
    this.catalog = new Catalog(documentation);
    const options = { ...DEFAULT_OPTIONS, ...given };
    const types = groupByModule(documentation, documentation.types, true);
    const globals = groupByModule(documentation, documentation.globals, false);
    const contents = documentation.modules.map(
      (module): Contents => ({ module, types: types.get(module) ?? [], globals: globals.get(module) ?? [] }),
    );
    const byName = new Map(contents.map((each) => [each.module.path, each]));
    this.includer = new Includer(this.catalog, byName, documentation.includeOptions);
    // Modules choose their file names first, so that `love.font` keeps its own beside `love.Font`.
    const splitOff: [Module, Entry][] = [];
    for (const each of contents) {
      const { module } = each;
      const entry = arrange(each, options);
      for (const part of entry ? this.addModule(module, entry) : []) splitOff.push([module, part]);
    }
    for (const [module, entry] of splitOff) this.addPage(module, entry, true);
    this.sortPages();
    this.guides = this.catalog.shelf.guides.map((guide) => this.addGuide(guide));
    // Directives come last, so that they take no anchor and no link from a generated page.
    for (const page of this.pages) this.embedBelow(page, page.entry, [], true);
    for (const page of this.guides) this.embed(page, page, [page.guide.prose], [], true);
  }

  locate(item: Item | undefined): Location | undefined {
    return item && (this.locations.get(item) ?? this.embeddedByPath.get(item.path));
  }

  /** A guide that shows an item itself need not send its reader to the item's own page. */
  nearest(location: Location | undefined, page: Page | GuidePage): Location | undefined {
    if (!location || !("guide" in page)) return location;
    return this.onPage.get(page)!.locations.get(location.entry.item.path) ?? location;
  }

  locateBookmark(bookmark: Bookmark | undefined): (Destination & { title: string }) | undefined {
    const page = this.guides.find(({ guide }) => guide === bookmark?.guide);
    return page && { page, anchor: bookmark!.section?.id ?? "", title: bookmark!.section?.title ?? page.title };
  }

  locatePage(reference: Reference | undefined): (Destination & { title: string }) | undefined {
    return reference && isPageReference(reference)
      ? this.locateBookmark(this.catalog.shelf.resolve(reference))
      : undefined;
  }

  /** Undefined for a directive that shows no entry. */
  embedded(holder: Holder, embed: Embed): Entry | undefined {
    return this.embeds.get(holder)?.get(embed);
  }

  /** A name in the text of a type. */
  locateType(name: string, from?: Item): Location | undefined {
    const item = this.catalog.lookUp(name, from?.scope ?? "");
    const isType = item !== undefined && item.kind !== "function" && item.kind !== "table";
    // `Color.Red` is a type, but a global that happens to be called `T` is not.
    return isType && (item.kind !== "data" || item.name !== item.path) ? this.locate(item) : undefined;
  }

  locateReference(reference: Reference | undefined, from: Item | undefined): Location | undefined {
    return reference && this.locate(this.catalog.resolve(reference, from));
  }

  /** Where an inherited member is described. */
  locateOriginal(item: Item): Location | undefined {
    return this.locate(item.inheritedFrom ? this.catalog.named(`${item.inheritedFrom}.${item.name}`) : item);
  }

  /** Empty for an entry that a directive keeps out of the index. */
  anchorOf(entry: Entry): string {
    return this.anchors.get(entry)!;
  }

  /** Every entry of every page. */
  allLocations(): Location[] {
    const all = new Set(this.locations.values());
    const paths = new Set(Array.from(all, ({ entry }) => entry.item.path));
    return [...all, ...[...this.embeddedByPath.values()].filter(({ entry }) => !paths.has(entry.item.path))];
  }

  /** The pages split from this one. */
  partsOf(page: Page): Page[] {
    return page.isSplitOff ? [] : this.pages.filter(({ module, isSplitOff }) => isSplitOff && module === page.module);
  }

  /** The entries that the directives of a guide show, in order. */
  entriesOf(page: GuidePage): Entry[] {
    return [...(this.embeds.get(page)?.values() ?? [])];
  }

  /** As in `require("a.b")`, if an included module is to show that. */
  requireCallIn({ item, options }: Entry): string | undefined {
    const module = this.documentation.modules.find(({ path }) => path === item.path);
    return module && item.scope === undefined ? this.requireCallOf(module, options) : undefined;
  }

  private sortPages(): void {
    const pathOf = (page: Page): string => page.entry.item.path;
    this.pages.sort((left, right) => compareStrings(pathOf(left), pathOf(right)));
    const main = mainModuleOf(this.title, this.pages.filter(({ isSplitOff }) => !isSplitOff).map(pathOf));
    const rank = (page: Page): number => Number(!`${pathOf(page)}.`.startsWith(`${main}.`));
    if (main !== undefined) this.pages.sort((left, right) => rank(left) - rank(right));
  }

  private addGuide(guide: Guide): GuidePage {
    const { name, isFront, titleSection, sections } = guide;
    const slug = isFront ? "index" : this.slugs.take(RESERVED_SLUG.test(name) ? `_${name}` : name);
    const page = { slug, guide, title: titleSection?.title || (isFront ? this.title : name) };
    this.onPage.set(page, {
      locations: new Map(),
      anchors: new Slugs([...FRAME_IDS, ...sections.map(({ id }) => id)]),
    });
    return page;
  }

  /** `trail` has the directives that are being expanded, since an item may include itself. */
  private embed(
    page: Page | GuidePage,
    holder: Holder,
    prose: readonly Prose[],
    trail: readonly Embed[],
    isIndexed: boolean,
  ): void {
    const entries = new Map<Embed, Entry>();
    const isTooDeep = trail.filter(({ kind }) => kind === "include").length >= MAX_NESTED_INCLUDES;
    for (const embed of prose.flatMap(({ embeds }) => embeds)) {
      if (trail.includes(embed) || (isTooDeep && embed.kind === "include")) continue;
      const entry = this.includer.entryOf(embed, "item" in holder ? holder.item : undefined);
      if (!entry) continue;
      entries.set(embed, entry);
      const isListed = isIndexed && !entry.options["no-index"];
      this.place(page, entry, isListed);
      this.embedBelow(page, entry, [...trail, embed], isListed);
    }
    if (entries.size > 0) this.embeds.set(holder, entries);
  }

  private embedBelow(page: Page | GuidePage, entry: Entry, trail: readonly Embed[], isIndexed: boolean): void {
    this.embed(page, entry, entry.prose, trail, isIndexed);
    for (const child of entry.children) this.embedBelow(page, child, trail, isIndexed);
  }

  private place(page: Page | GuidePage, entry: Entry, isIndexed: boolean): void {
    const { locations, anchors } = this.onPage.get(page)!;
    const { path } = entry.item;
    const location = { page, anchor: isIndexed ? anchors.take(path) : "", entry };
    this.anchors.set(entry, location.anchor);
    if (isIndexed && !locations.has(path)) locations.set(path, location);
    if (isIndexed && !this.embeddedByPath.has(path)) this.embeddedByPath.set(path, location);
    for (const child of entry.children) this.place(page, child, isIndexed);
  }

  /** Returns the entries that are to have pages of their own. */
  private addModule(module: Module, entry: Entry): Entry[] {
    const isLarge = sizeOf(entry) > PAGE_CAPACITY;
    const leaves = ({ item, children }: Entry): boolean =>
      isLarge &&
      item.kind === "class" &&
      item.path !== module.type &&
      children.some(({ item }) => item.kind === "function");
    const staying = { ...entry, children: entry.children.filter((child) => !leaves(child)) };
    const page = this.addPage(module, staying, false);
    if (entry.item !== module) this.locations.set(module, this.locate(page.entry.item)!);
    return entry.children.filter(leaves);
  }

  private addPage(module: Module, entry: Entry, isSplitOff: boolean): Page {
    const { path } = entry.item;
    const slug = this.slugs.take(RESERVED_SLUG.test(path) ? `_${path}` : path);
    const requireCall = isSplitOff ? undefined : this.requireCallOf(module, entry.options);
    const page = { slug, entry, module, isSplitOff, requireCall };
    this.pages.push(page);
    const anchors = new Slugs();
    this.onPage.set(page, { locations: new Map(), anchors });
    const visit = (each: Entry): void => {
      const anchor = each === entry ? "" : anchors.take(each.item.path);
      const location = { page, anchor, entry: each };
      this.anchors.set(each, anchor);
      this.locations.set(each.item, location);
      if (each.initialiser && !this.locations.has(each.initialiser)) this.locations.set(each.initialiser, location);
      each.children.forEach(visit);
    };
    visit(entry);
    return page;
  }

  private requireCallOf({ path, returns }: Module, options: Options): string | undefined {
    const mode = options["annotate-require"];
    const isShown =
      mode === "force" || (mode === "always" ? returns !== "nothing" : mode === "auto" && returns === "value");
    if (!isShown) return undefined;
    const { autoRequireFunction, requireSeparator } = this.documentation.settings.completion;
    const name = path.split(".").join(textOf(options, "require-separator") ?? requireSeparator);
    return `${textOf(options, "require-function-name") ?? autoRequireFunction}(${JSON.stringify(name)})`;
  }
}

function sizeOf({ children }: Entry): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

/** Each item goes to the module whose namespace it is in, if that counts, or else to that of its file. */
function groupByModule({ modules }: Documentation, items: readonly Item[], byNamespace: boolean): Map<Module, Item[]> {
  const byName = new Map(modules.map((module) => [module.path, module]));
  const byFile = new Map(modules.map((module) => [module.places[0]!.path, module]));
  const itemsByModule = new Map<Module, Item[]>();
  for (const item of items) {
    const ofFile = byFile.get(item.places[0]!.path)!;
    const parts = item.path.split(".");
    const prefixes =
      byNamespace && ofFile.type !== item.path ? parts.map((_, cut) => parts.slice(0, parts.length - cut)) : [parts];
    append(itemsByModule, prefixes.map((prefix) => byName.get(prefix.join("."))).find(Boolean) ?? ofFile, item);
  }
  return itemsByModule;
}
