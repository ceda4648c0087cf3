/** What `lua:autoindex` and `lua:other-inherited-members` list. */
import { append } from "../index/scopes.ts";
import type { Entry } from "./entries.ts";
import { type Item, ownerPathOf, type Reference } from "./model.ts";
import type { Outline } from "./outline.ts";

/** All that the pages show in a module or a class, whether code or a directive declares it. */
export function entriesIn(outline: Outline, path: string): Entry[] {
  const nested = outline.locate(outline.catalog.named(path))?.entry.children ?? [];
  const named = outline.allLocations().flatMap(({ entry }) => (ownerPathOf(entry.item.path) === path ? entry : []));
  const own = [...nested, ...named].filter(({ item }) => item.inheritedFrom === undefined);
  return [...new Map(own.map((entry) => [entry.item.path, entry])).values()];
}

/** The members of its ancestors that a class does not have itself, by ancestor, nearest first. */
export function inheritedBy(outline: Outline, { target }: Reference): Map<string, Item[]> {
  const { catalog } = outline;
  const lineage = new Set([catalog.named(target) ?? []].flat());
  const taken = new Set<string>();
  const byClass = new Map<string, Item[]>();
  for (const owner of lineage) {
    for (const base of owner.bases) lineage.add(catalog.lookUp(base.replace(/<.*/, ""), owner.scope ?? "") ?? owner);
    for (const { item } of entriesIn(outline, owner.path)) {
      if (owner.path !== target && !taken.has(item.name)) append(byClass, owner.path, item);
      taken.add(item.name);
    }
  }
  return byClass;
}
