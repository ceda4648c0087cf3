/** Works out which other addons an addon needs, and where to get each. */
import { dirname, join } from "node:path";
import { isFolder } from "../../system/read-file.ts";
import { sourceOfBundled } from "../installed.ts";
import { hasAddonLayout, type Manifest } from "../manifest.ts";
import { findDependency, treeOf } from "../sources/rocks.ts";
import { isRemote, type Location, parseLocation, parseSource, type Source } from "../sources/source.ts";
import { isHttpUrl } from "../sources/transfer.ts";

export interface Dependency {
  readonly source: Source;
  /** The name to pin it under, if the dependent has a say. */
  readonly name?: string;
  /** It may be no addon at all, or is only inferred from a setting. The dependent is worth having without it. */
  readonly isOptional?: boolean;
}

/** `location` is where the addon came from, `root` where its files are, and `folder` that of the pin file. */
export function dependenciesOf(manifest: Manifest, location: Location, root: string, folder: string): Dependency[] {
  const base = baseOf(location, root);
  const sourceOf = (text: string): Source => {
    const source = parseSource(text, base);
    if (source.kind !== "registry" || location.kind === "rock" || isHttpUrl(base)) return source;
    // A set of local clones installs with no network.
    const sibling = join(base, "..", source.name);
    return hasAddonLayout(sibling) ? parseLocation(sibling, base) : source;
  };
  return [
    ...manifest.dependencies.map(({ source, name }) => ({ source: sourceOf(source), name })),
    ...namedInSettings(manifest).map((name) => ({ source: sourceOf(sourceOfBundled(name)), isOptional: true })),
    ...(location.kind === "rock" ? addonRocks(manifest.rocks, treeOf(root), folder) : []),
  ];
}

/** As with git's submodules, `../other` is the neighbour of a repository. In a zip it starts at the archive's folder. */
function baseOf(location: Location, root: string): string {
  if (location.kind === "git" && isHttpUrl(location.url)) return location.url.replace(/\/?$/, "/");
  if (location.kind === "git" && !isRemote(location.url)) return location.url;
  if (location.kind === "zip") return isHttpUrl(location.url) ? location.url : dirname(location.url);
  return root;
}

/** busted, for one, depends on luassert only by adding `${3rd}/luassert/library` to the libraries. */
function namedInSettings({ changes }: Manifest): string[] {
  const names = changes.flatMap(({ value }) =>
    typeof value === "string" ? (/^\$\{(?:3rd|addons)\}[\\/](\w[\w.+-]*)/.exec(value)?.[1] ?? []) : [],
  );
  return [...new Set(names)];
}

/** A rock may also need ordinary libraries, which are passed over. Trying one that is absent gives the warning. */
function addonRocks(rocks: Manifest["rocks"], tree: string, folder: string): Dependency[] {
  return rocks.flatMap(({ name: rock, constraints }): Dependency[] => {
    const installed = findDependency(rock, constraints, tree, folder) ?? findDependency(rock, "", tree, folder);
    if (!installed) return [{ source: { kind: "rock", rock, tree }, isOptional: true }];
    const { version, path } = installed;
    const isAddon = hasAddonLayout(path) || isFolder(join(path, "types"));
    return isAddon ? [{ source: { kind: "rock", rock, version, tree: treeOf(path) } }] : [];
  });
}
