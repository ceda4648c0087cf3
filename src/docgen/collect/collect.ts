/** Builds the documentation model of some files from their analysis. */
import { GLOBAL_PATH } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { GLOBAL_TABLE } from "../../infer/tables/globals.ts";
import { compareStrings } from "../../query/multimap.ts";
import { objectOf } from "../../types/make.ts";
import type { GuideFiles } from "../markup/guide.ts";
import { type Documentation, type Item, makeItem, NO_REMARKS, relativePath } from "../model.ts";
import { Collector, type SphinxSettings } from "./collector.ts";
import { readGuides } from "./guides.ts";
import { readMembers } from "./members.ts";
import { readModule, requiredNameOf, returnedTableOf } from "./modules.ts";
import { readNamedType } from "./types.ts";

export interface Scope {
  readonly root: string;
  /** In order of path. */
  readonly files: readonly SourceFile[];
  /** A method that constructs any class that has it. */
  readonly constructorName?: string | undefined;
  readonly guides?: GuideFiles | undefined;
  readonly sphinx?: SphinxSettings | undefined;
}

export function collectDocumentation(db: Analysis, scope: Scope): Documentation {
  const { root, files, constructorName, guides, sphinx = {} } = scope;
  const collector = new Collector(db, new Set(files), constructorName, sphinx);
  const names = new Map(files.map((file) => [file, requiredNameOf(db, file) ?? nameByPath(root, file)]));
  for (const [file, name] of names) {
    const table = collector.attempt(file, () => returnedTableOf(db, file));
    if (table?.kind !== "object") continue;
    // A file that passes another's table on does not own it.
    if (!collector.moduleNames.has(table) || originOf(db, table)?.file === file) collector.moduleNames.set(table, name);
  }
  const modules = [...names].flatMap(
    ([file, name]) => collector.attempt(file, () => readModule(collector, file, name)) ?? [],
  );
  const typeNames = new Map(files.flatMap((file) => file.summary.types.map((name) => [name, file] as const)));
  const types = [...typeNames].flatMap(
    ([name, file]) => collector.attempt(file, () => readNamedType(collector, name)) ?? [],
  );
  const globals = readMembers(collector, { type: GLOBAL_TABLE, path: "" });
  const defined = new Set([...globals, ...types].map(({ path }) => path));
  return {
    root,
    settings: db.settings,
    modules: modules.sort(byPath),
    types: types.sort(byPath),
    globals: [...globals, ...extendedGlobals(collector, defined)].sort(byPath),
    guides: guides ? readGuides(collector, guides) : [],
    includeOptions: sphinx.defaultOptions ?? {},
    problems: collector.problems,
  };
}

function byPath(left: Item, right: Item): number {
  return compareStrings(left.path, right.path);
}

/** For a file that `require` cannot reach. */
function nameByPath(root: string, { path }: SourceFile): string {
  return relativePath({ root }, path)
    .replace(/^\/|\.\w+$/g, "")
    .replaceAll("/", ".");
}

/** Tables that others define and these files add to, as `function string.trim()` does. */
function extendedGlobals(collector: Collector, defined: ReadonlySet<string>): Item[] {
  const owners = new Set([...collector.files].flatMap(({ summary }) => summary.members.map(([owner]) => owner)));
  return [...owners].flatMap((owner) => {
    const [root, name, ...deeper] = owner.split(".");
    if (root !== GLOBAL_PATH || name === undefined || deeper.length > 0 || defined.has(name)) return [];
    const members = readMembers(collector, { type: objectOf(owner), path: name });
    const places = members[0]?.places.slice(0, 1);
    const isDocumented = members.some((each) => each.isDocumented);
    if (!places) return [];
    return makeItem({ ...NO_REMARKS, kind: "table", role: "table", name, path: name, places, members, isDocumented });
  });
}
