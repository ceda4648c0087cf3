/** The operations of `perilune addon`, for the command line and for code actions. Each throws `AddonError`. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Settings } from "../../config/settings.ts";
import { AddonError } from "../errors.ts";
import { hasAddonLayout } from "../manifest.ts";
import { addonRoot, addressOf, findPinned, type Pins, readPins, versionOf } from "../pins.ts";
import { DEFAULT_REGISTRY, type RegistryEntry, readRegistry } from "../sources/registry.ts";
import { parseLocation, parseSource, type Source } from "../sources/source.ts";
import { latestLocation } from "./acquire.ts";
import { type InstallOptions, neededNames, type Outcome, transact } from "./installation.ts";
import { Staging } from "./staging.ts";

export interface AddOptions extends InstallOptions {
  /** Where relative paths start, if not at `folder`. */
  readonly cwd?: string;
  /** The name to pin a single source under. */
  readonly name?: string;
  /** The LuaRocks tree of `rock:` sources. */
  readonly tree?: string;
}

export interface ListedAddon {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly hasPlugin: boolean;
  /** `missing`: pinned, but not on this machine. */
  readonly status: "installed" | "missing" | "available";
  readonly source?: string;
  readonly version?: string;
  readonly path?: string;
}

/** The registry that the environment or the settings name, else the default one. */
export function configuredRegistry({ addonManager }: Settings): string {
  if (process.env.PERILUNE_ADDON_REGISTRY) return process.env.PERILUNE_ADDON_REGISTRY;
  const { repositoryPath, repositoryBranch } = addonManager;
  return (repositoryPath || DEFAULT_REGISTRY) + (repositoryBranch ? `#${repositoryBranch}` : "");
}

/** Installs and pins each source. With none, installs exactly what the pin file names. */
export function addAddons(sources: readonly string[], options: AddOptions): Promise<Outcome> {
  return transact(options, async (installation) => {
    if (options.name !== undefined && sources.length !== 1) throw new AddonError("--name needs exactly one source.");
    if (sources.length === 0) for (const name of installation.pins.keys()) await installation.restore(name);
    for (const text of sources) await installation.add(sourceOf(text, options), options.name);
  });
}

function sourceOf(text: string, { cwd, folder, tree }: AddOptions): Source {
  const base = cwd ?? folder;
  const source = parseSource(text, base);
  if (source.kind === "rock" && tree) return { ...source, tree: resolve(base, tree) };
  return source.kind === "registry" && hasAddonLayout(resolve(base, text)) ? parseLocation(text, base) : source;
}

/** Unpins the addons, and the dependencies that nothing else needs. */
export function removeAddons(names: readonly string[], options: InstallOptions): Promise<Outcome> {
  return transact(options, async (installation) => {
    const { pins } = installation;
    const pinned = names.map((name) => requirePinned(pins, name));
    for (const name of pinned) pins.set(name, { ...pins.get(name)!, direct: false });
    const needed = neededNames(pins);
    for (const name of pinned.filter((candidate) => needed.has(candidate))) {
      const dependents = [...needed].filter((other) => pins.get(other)?.dependencies.includes(name));
      installation.warn(`${name} stays as a dependency of ${dependents.join(", ")}.`);
    }
  });
}

/** Moves the addons, or all of them, to what their sources offer now. */
export function updateAddons(names: readonly string[], options: InstallOptions): Promise<Outcome> {
  return transact(options, async (installation) => {
    const { pins } = installation;
    const pinned = names.length > 0 ? names.map((name) => requirePinned(pins, name)) : [...pins.keys()];
    // Following a dependency settles its version, so each is updated before whatever needs it.
    for (const name of dependenciesFirst(pinned, pins)) {
      const { source, registryName } = pins.get(name)!;
      const latest = latestLocation(source, options.folder);
      await installation.replace(name, registryName ? { kind: "registry", name: registryName } : latest);
    }
  });
}

function dependenciesFirst(names: readonly string[], pins: Pins): string[] {
  const waiting = new Set(names);
  const visit = (name: string): string[] =>
    waiting.delete(name) ? [...pins.get(name)!.dependencies.flatMap(visit), name] : [];
  return names.flatMap(visit);
}

/** Downloads the registry's list. */
export async function fetchRegistry(options: InstallOptions): Promise<readonly RegistryEntry[]> {
  const staging = new Staging();
  try {
    return await readRegistry(options.registry, options.folder, await staging.scratch(), options);
  } finally {
    await staging.dispose();
  }
}

/** The addons pinned in `folder`, then the other entries of `registry`. */
export function listAddons(folder: string, registry: readonly RegistryEntry[]): ListedAddon[] {
  const pins = readPins(folder);
  const pinned = [...pins].map(([name, pin]): ListedAddon => {
    const entry = registry.find((candidate) => candidate.name === (pin.registryName ?? name));
    const path = addonRoot(name, pin.source, folder);
    return {
      name,
      title: entry?.title ?? name,
      description: entry?.description ?? "",
      hasPlugin: pin.plugin !== undefined,
      status: existsSync(path) ? "installed" : "missing",
      source: addressOf(pin.source),
      version: versionOf(pin.source),
      path,
    };
  });
  const available = registry
    .filter(({ name }) => !pins.has(name))
    .map(({ locate: _, ...entry }): ListedAddon => ({ ...entry, status: "available" }));
  return [...pinned, ...available];
}

function requirePinned(pins: Pins, name: string): string {
  const pinned = findPinned(pins, name);
  if (pinned) return pinned;
  const others = pins.size > 0 ? `The pinned addons are ${[...pins.keys()].join(", ")}.` : "No addon is.";
  throw new AddonError(`${name} is not pinned here. ${others}`);
}
