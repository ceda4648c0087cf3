/**
 * Lays the model out in pages, as the options say: what is shown, where, and in which order.
 * HTML, Markdown and reStructuredText all render one outline, so they agree.
 */
import { append } from "../index/scopes.ts";
import { compareStrings } from "../query/multimap.ts";
import { Catalog } from "./catalog.ts";
import { arrange, type Entry } from "./entries.ts";
import type { Documentation, Item, Module, Reference } from "./model.ts";
import { DEFAULT_OPTIONS, type Options, textOf } from "./options.ts";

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

export interface Location {
  readonly page: Page;
  /** Empty for the page's own entry. */
  readonly anchor: string;
  readonly entry: Entry;
}

/** A module with more entries than this gives each of its classes with functions a page of its own. */
const PAGE_CAPACITY = 150;

/** The pages that the formats add, and the names that Windows keeps for devices. */
const RESERVED_SLUG = /^(?:index|names|search|genindex|con|prn|aux|nul|com\d|lpt\d)(?:$|(?<=con|prn|aux|nul|\d)\.)/i;

/** Hands out names that are safe in a path or an address, and distinct even where case is ignored. */
export class Slugs {
  private readonly taken = new Set<string>();

  take(name: string): string {
    const base =
      name
        .replace(/[^\w.-]+/g, "-")
        .replace(/^[.-]+|[.-]+$/g, "")
        .slice(0, 120) || "item";
    let slug = base;
    for (let count = 2; this.taken.has(slug.toLowerCase()); count++) slug = `${base}-${count}`;
    this.taken.add(slug.toLowerCase());
    return slug;
  }
}

export class Outline {
  /** Sorted by path. */
  readonly pages: Page[] = [];
  readonly catalog: Catalog;
  private readonly locations = new Map<Item, Location>();
  private readonly anchors = new Map<Entry, string>();
  private readonly slugs = new Slugs();

  constructor(
    readonly documentation: Documentation,
    readonly title: string,
    given: Options,
  ) {
    this.catalog = new Catalog(documentation);
    const options = { ...DEFAULT_OPTIONS, ...given };
    const types = groupByModule(documentation, documentation.types, true);
    const globals = groupByModule(documentation, documentation.globals, false);
    // Modules choose their file names first, so that `love.font` keeps its own beside `love.Font`.
    const splitOff: [Module, Entry][] = [];
    for (const module of documentation.modules) {
      const entry = arrange({ module, types: types.get(module) ?? [], globals: globals.get(module) ?? [] }, options);
      for (const part of entry ? this.addModule(module, entry) : []) splitOff.push([module, part]);
    }
    for (const [module, entry] of splitOff) this.addPage(module, entry, true);
    this.pages.sort((left, right) => compareStrings(left.entry.item.path, right.entry.item.path));
  }

  locate(item: Item | undefined): Location | undefined {
    return item && this.locations.get(item);
  }

  /** A name in the text of a type. */
  locateType(name: string): Location | undefined {
    const item = this.catalog.named(name);
    const isType = item !== undefined && item.kind !== "function" && item.kind !== "table";
    // `Color.Red` is a type, but a global that happens to be called `T` is not.
    return isType && (item.kind !== "data" || item.name !== item.path) ? this.locate(item) : undefined;
  }

  locateReference(reference: Reference | undefined, from: Item): Location | undefined {
    return reference && this.locate(this.catalog.resolve(reference, from));
  }

  /** Where an inherited member is described. */
  locateOriginal({ inheritedFrom, name }: Item): Location | undefined {
    return this.locate(this.catalog.named(`${inheritedFrom}.${name}`));
  }

  anchorOf(entry: Entry): string {
    return this.anchors.get(entry)!;
  }

  /** Every entry of every page. */
  allLocations(): Location[] {
    return [...new Set(this.locations.values())];
  }

  /** The pages split from this one. */
  partsOf(page: Page): Page[] {
    return page.isSplitOff ? [] : this.pages.filter(({ module, isSplitOff }) => isSplitOff && module === page.module);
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
