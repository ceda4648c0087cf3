/** The entries that `lua:` directives put among the prose: what they declare, and what `lua:autoobject` includes. */
import type { Catalog } from "./catalog.ts";
import { arrangeAlone, type Contents, type Entry, LISTING_OPTIONS } from "./entries.ts";
import { type Embed, type Item, ownerPathOf } from "./model.ts";
import { DEFAULT_OPTIONS, namesIn, type Options } from "./options.ts";

/** A directive shows no more than it is asked to. */
const BARE: Options = {
  ...DEFAULT_OPTIONS,
  members: false,
  globals: false,
  recursive: false,
  "inherited-members-table": false,
  "annotate-require": "auto",
};

export class Includer {
  private readonly defaults: Options;

  constructor(
    private readonly catalog: Catalog,
    /** By the name of the module. */
    private readonly contents: ReadonlyMap<string, Contents>,
    defaults: Options,
  ) {
    this.defaults = { ...BARE, ...defaults };
  }

  entryOf(embed: Embed, from: Item | undefined): Entry | undefined {
    if (embed.kind === "object") return arrangeAlone(embed.item, BARE, {});
    const item = embed.kind === "include" ? this.catalog.subjectOf(embed.subject, from) : undefined;
    if (embed.kind !== "include" || !item) return undefined;
    // `:undoc-members:` adds to the members, so it asks for them too.
    const listsAll = LISTING_OPTIONS.some((name) => embed.options[name] === true);
    const entry = this.included(item, { ...(listsAll ? { members: true } : {}), ...embed.options });
    return embed.prose.source ? { ...entry, prose: [...entry.prose, embed.prose] } : entry;
  }

  /** The modules below a module are among its members. */
  private included(item: Item, options: Options): Entry {
    const contents = this.contents.get(item.path);
    const entry = arrangeAlone(contents ?? this.withTypes(item), this.defaults, options);
    if (!contents && item.kind !== "module") return entry;
    const { members, recursive } = entry.options;
    const isNamed = (list: "members" | "exclude-members", path: string): boolean =>
      namesIn(entry.options, list).some((name) => path === `${item.path}.${name}`);
    const flags = Object.entries(options).filter(([, value]) => typeof value === "boolean");
    const handedOn = recursive ? Object.fromEntries(flags) : { members: false };
    const submodules = [...this.contents.values()]
      .map(({ module }) => module)
      .filter(({ path, visibility }) => this.isRightBelow(item.path, path) && visibility === "public")
      .filter(({ path }) => (members === true || isNamed("members", path)) && !isNamed("exclude-members", path))
      .filter(({ path }) => !entry.children.some((child) => child.item.path === path))
      .map((module) => this.included(module, handedOn))
      .filter(({ prose, children }) => prose.length + children.length > 0 || entry.options["undoc-members"]);
    return { ...entry, children: [...entry.children, ...submodules] };
  }

  /** A namespace with no file of its own holds the types that are named after it. */
  private withTypes(item: Item): Item {
    if (item.kind !== "module") return item;
    const types = [...this.contents.values()].flatMap((each) => each.types);
    return { ...item, members: types.filter(({ path }) => ownerPathOf(path) === item.path) };
  }

  private isRightBelow(module: string, path: string): boolean {
    let above = ownerPathOf(path);
    while (above !== module && above !== "" && !this.contents.has(above)) above = ownerPathOf(above);
    return above === module;
  }
}
