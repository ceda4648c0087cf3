/**
 * One change to a folder's addons, as a transaction. Everything is fetched and read in staging; only
 * then do addons enter the store, and the pin file is replaced last. So whatever the pin file names
 * is complete, and a failure at any earlier point changes nothing.
 */
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { AddonError, codeOf, reasonOf } from "../errors.ts";
import { type Manifest, readManifest } from "../manifest.ts";
import {
  addonRoot,
  addressOf,
  findPinned,
  formatPins,
  isAddonName,
  PIN_FILE,
  type Pin,
  type PinnedSource,
  type Pins,
  readPins,
} from "../pins.ts";
import { settingsOf } from "../settings/changes.ts";
import { findEntry, type RegistryEntry, readRegistry } from "../sources/registry.ts";
import { defaultName, type Location, type Source } from "../sources/source.ts";
import type { Transfer } from "../sources/transfer.ts";
import { acquire, keep, pinnedLocation } from "./acquire.ts";
import { type Dependency, dependenciesOf } from "./dependencies.ts";
import { Staging } from "./staging.ts";

export interface InstallOptions extends Transfer {
  /** The folder of the pin file. */
  readonly folder: string;
  /** A URL or path, with `#BRANCH` if need be. See `configuredRegistry`. */
  readonly registry: string;
}

export interface AddonChange {
  readonly action: "added" | "updated" | "installed" | "removed";
  readonly name: string;
  readonly pin: Pin;
}

export interface Outcome {
  readonly changes: readonly AddonChange[];
  readonly warnings: readonly string[];
}

/** A server could otherwise invent dependencies for ever. */
const MAX_ADDONS = 200;

/** Runs `change` on the folder's pins and makes the result so, or throws and leaves all as it was. */
export async function transact(
  options: InstallOptions,
  change: (installation: Installation) => Promise<void>,
): Promise<Outcome> {
  const staging = new Staging();
  try {
    const installation = new Installation(options, staging);
    await change(installation);
    return await installation.commit();
  } catch (error) {
    options.signal?.throwIfAborted();
    // A full disk or a missing permission.
    throw codeOf(error) ? new AddonError(`Nothing was changed: ${reasonOf(error)}.`) : error;
  } finally {
    await staging.dispose();
  }
}

class Installation {
  readonly pins: Pins;
  private readonly original: Pins;
  private readonly warnings: string[] = [];
  private readonly restored = new Set<string>();
  /** The name of each location fetched so far. This is what ends a cycle of dependencies. */
  private readonly fetched = new Map<string, string>();
  private registryEntries: Promise<RegistryEntry[]> | undefined;

  constructor(
    private readonly options: InstallOptions,
    private readonly staging: Staging,
  ) {
    this.original = readPins(options.folder);
    this.pins = new Map(this.original);
  }

  private registry(): Promise<RegistryEntry[]> {
    const { registry, folder } = this.options;
    this.registryEntries ??= this.staging
      .scratch()
      .then((scratch) => readRegistry(registry, folder, scratch, this.options));
    return this.registryEntries;
  }

  /** Installs an addon that the user asked for. A name that is pinned already keeps its version. */
  async add(source: Source, chosenName?: string): Promise<void> {
    const name = await this.obtain(source, chosenName, (taken, wanted) => {
      const pin = this.pins.get(taken)!;
      // A release's URL changes with every version; any other new address is another addon.
      const isSame = pin.source.kind === wanted.kind && (wanted.kind === "zip" || sameAddress(pin.source, wanted));
      if (isSame || !pin.direct) return true;
      throw new AddonError(
        `${taken} is already pinned to ${addressOf(pin.source)}. Remove it first, or choose another name with --name.`,
      );
    });
    this.pins.set(name, { ...this.pins.get(name)!, direct: true });
  }

  /** Pins what `source` offers now in place of the version that `name` has. */
  async replace(name: string, source: Source): Promise<void> {
    await this.fetch(source, name, () => true);
  }

  /** Installs the pinned version of `name` and of what it needs, where they are missing. */
  async restore(name: string, seen = new Set<string>()): Promise<void> {
    const pin = this.pins.get(name);
    if (!pin || seen.has(name)) return;
    seen.add(name);
    const { folder } = this.options;
    const isAtHand = this.restored.has(name) || pin.source !== this.original.get(name)?.source;
    if (!isAtHand && !existsSync(addonRoot(name, pin.source, folder))) {
      keep(
        name,
        await acquire(pinnedLocation(pin.source, folder), folder, this.staging, this.options),
        folder,
        this.staging,
      );
      this.restored.add(name);
    }
    for (const dependency of pin.dependencies) await this.restore(dependency, seen);
  }

  warn(message: string): void {
    this.warnings.push(message);
  }

  async commit(): Promise<Outcome> {
    this.options.signal?.throwIfAborted();
    const needed = neededNames(this.pins);
    for (const name of this.pins.keys()) if (!needed.has(name)) this.pins.delete(name);
    const changes = this.changes();
    await this.staging.commit(() => this.writePins());
    return { changes, warnings: this.warnings };
  }

  private async obtain(source: Source, chosenName: string | undefined, mayReplace: MayReplace): Promise<string> {
    const pinned = source.kind === "registry" ? findPinned(this.pins, chosenName ?? source.name) : undefined;
    if (!pinned) return this.fetch(source, chosenName, mayReplace);
    await this.restore(pinned);
    return pinned;
  }

  /** Fetches and pins an addon and what it needs. Returns the name under which it is pinned. */
  private async fetch(source: Source, chosenName: string | undefined, mayReplace: MayReplace): Promise<string> {
    if (chosenName !== undefined && !isAddonName(chosenName)) {
      throw new AddonError(`${JSON.stringify(chosenName)} cannot name an addon: use letters, digits and . _ + -.`);
    }
    const { location, registryName } = await this.locate(source);
    const key = JSON.stringify(location);
    const known = this.fetched.get(key);
    if (known) return known;
    if (this.fetched.size >= MAX_ADDONS) throw new AddonError(`This would install more than ${MAX_ADDONS} addons.`);

    const { folder } = this.options;
    const acquired = await acquire(location, folder, this.staging, this.options);
    const manifest = await readManifest(acquired.root, addressOf(acquired.source));
    requireContent(manifest, acquired.source);
    const ownName = manifest.name && isAddonName(manifest.name) ? manifest.name : defaultName(source);
    const wantedName = chosenName ?? registryName ?? ownName;
    const taken = findPinned(this.pins, wantedName);
    const name = taken ?? wantedName;
    this.fetched.set(key, name);
    if (taken && !mayReplace(taken, acquired.source)) {
      await this.restore(taken);
      return taken;
    }

    keep(name, acquired, folder, this.staging);
    const dependencies: string[] = [];
    this.pins.set(name, {
      source: acquired.source,
      registryName,
      direct: this.pins.get(name)?.direct ?? false,
      dependencies,
      library: manifest.library,
      plugin: manifest.plugin,
      settings: settingsOf(manifest.changes),
    });
    for (const dependency of dependenciesOf(manifest, location, acquired.root, folder)) {
      const pinned = await this.follow(dependency, name);
      if (pinned && pinned !== name && !dependencies.includes(pinned)) dependencies.push(pinned);
    }
    return name;
  }

  private async locate(source: Source): Promise<{ location: Location; registryName?: string }> {
    if (source.kind !== "registry") return { location: source };
    const entry = findEntry(await this.registry(), source.name);
    return { location: entry.locate(), registryName: entry.name };
  }

  /** A dependency never displaces what is pinned under its name. */
  private async follow({ source, name, isOptional }: Dependency, dependent: string): Promise<string | undefined> {
    try {
      return await this.obtain(source, name, () => false);
    } catch (error) {
      if (!(error instanceof AddonError)) throw error;
      const message = `${dependent} needs ${name ?? defaultName(source)}. ${error.message}`;
      if (!isOptional) throw new AddonError(message);
      this.warn(message);
      return undefined;
    }
  }

  private changes(): AddonChange[] {
    const changes: AddonChange[] = [];
    for (const [name, pin] of this.pins) {
      const before = this.original.get(name);
      if (!before || (pin.direct && !before.direct)) changes.push({ action: "added", name, pin });
      else if (differ(pin, { ...before, direct: pin.direct })) changes.push({ action: "updated", name, pin });
      else if (this.restored.has(name)) changes.push({ action: "installed", name, pin });
    }
    for (const [name, pin] of this.original) if (!this.pins.has(name)) changes.push({ action: "removed", name, pin });
    return changes;
  }

  /** Writes only this change, over the file as it is now: a download gives another one time to finish. */
  private writePins(): void {
    const { folder } = this.options;
    const current = readPins(folder);
    const names = [...this.original.keys(), ...this.pins.keys()];
    const touched = names.filter((name) => differ(this.pins.get(name), this.original.get(name)));
    if (touched.length === 0) return;
    for (const name of touched) {
      const pin = this.pins.get(name);
      if (pin) current.set(name, pin);
      else current.delete(name);
    }
    mkdirSync(folder, { recursive: true });
    if (current.size > 0) writeFileAtomically(join(folder, PIN_FILE), formatPins(current));
    else rmSync(join(folder, PIN_FILE), { force: true });
  }
}

/** Decides what happens when the name of a fetched addon is `taken`. */
type MayReplace = (taken: string, wanted: PinnedSource) => boolean;

/** The addons that the user asked for, and all that those need. */
export function neededNames(pins: Pins): Set<string> {
  const needed = new Set([...pins].filter(([, pin]) => pin.direct).map(([name]) => name));
  // A set's iterator also visits what is added during the loop.
  for (const name of needed) for (const dependency of pins.get(name)?.dependencies ?? []) needed.add(dependency);
  return needed;
}

function requireContent({ library, plugin, changes, dependencies }: Manifest, source: PinnedSource): void {
  if (library || plugin || changes.length > 0 || dependencies.length > 0) return;
  throw new AddonError(`${addressOf(source)} is not an addon: it has no Lua files, settings or dependencies.`);
}

function sameAddress(a: PinnedSource, b: PinnedSource): boolean {
  return addressOf(a) === addressOf(b);
}

function differ(a: Pin | undefined, b: Pin | undefined): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}
