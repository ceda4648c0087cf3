/** Works out which other addons an addon needs, and where to get each. */
import { dirname, join } from "node:path";
import { sourceOfBundled } from "../installed.ts";
import { hasAddonLayout, type Manifest } from "../manifest.ts";
import { installedRock, treeOf } from "../sources/rocks.ts";
import { isRemote, type Location, parseLocation, parseSource, type Source } from "../sources/source.ts";
import { isHttpUrl } from "../sources/transfer.ts";

export interface Dependency {
  readonly source: Source;
  /** The name to pin it under, if the dependent has a say. */
  readonly name?: string;
  /** Not declared, only inferred from a setting; the dependent is worth having without it. */
  readonly isImplied?: boolean;
}

/** `location` is where the addon came from, and `root` where its files are. */
export function dependenciesOf(manifest: Manifest, location: Location, root: string): Dependency[] {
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
    ...namedInSettings(manifest).map((name) => ({ source: sourceOf(sourceOfBundled(name)), isImplied: true })),
    ...(location.kind === "rock" ? addonRocks(manifest.rocks, treeOf(root)) : []),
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

function addonRocks(rocks: readonly string[], tree: string): Dependency[] {
  return rocks.flatMap((rock) => {
    const installed = installedRock(tree, rock);
    return installed && hasAddonLayout(installed.path) ? [{ source: { kind: "rock" as const, rock, tree } }] : [];
  });
}
