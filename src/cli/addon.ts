/** `perilune addon`: arguments, progress and output. The work is done in `addons/manage.ts`. */
import { AddonError, codeOf, reasonOf } from "../addons/errors.ts";
import type { AddonChange, InstallOptions, Outcome } from "../addons/install/installation.ts";
import {
  addAddons,
  configuredRegistry,
  fetchRegistry,
  type ListedAddon,
  listAddons,
  removeAddons,
  updateAddons,
} from "../addons/install/manage.ts";
import { addressOf, versionOf } from "../addons/pins.ts";
import { userFolder } from "../addons/user-folder.ts";
import { mergeLayers } from "../config/layers.ts";
import { settingsWith } from "../config/settings.ts";
import { normalizePath } from "../system/paths.ts";
import { statOf } from "../system/read-file.ts";
import { findProjectRoot } from "../workspace/project-root.ts";
import { loadSettings } from "../workspace/settings/load.ts";
import { ADD, ADDON, type Flags, LIST, REMOVE, UPDATE } from "./addon/flags.ts";
import { helpOf } from "./arguments/help.ts";
import { runCommand } from "./arguments/parse.ts";
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.ts";
import { printableLines } from "./printable.ts";
import { UsageError } from "./usage.ts";

type Action = (names: string[], flags: Flags, options: InstallOptions) => Promise<string[]>;

export async function run(args: string[]): Promise<number> {
  const [command, ...rest] = args;
  const performing = (action: Action) => (flags: Flags, names: string[]) =>
    perform(action, names, flags).then(() => CLEAN, failureOf);
  switch (command) {
    case "list":
      return runCommand(LIST, rest, performing(list));
    case "add":
    case "install":
      return runCommand(ADD, rest, performing(add));
    case "remove":
      return runCommand(REMOVE, rest, performing(remove));
    case "update":
      return runCommand(UPDATE, rest, performing(update));
    case "help":
      return run([...rest, "--help"]);
    case undefined:
      process.stderr.write(helpOf(ADDON));
      return COULD_NOT_RUN;
    default:
      return runCommand(ADDON, [command], () => {
        throw new UsageError(`There is no command \`${command}\`. Choose from list, add, remove, update.`);
      });
  }
}

/** The message goes through `print`, since a part of it may come from a server. */
function failureOf(error: unknown): number {
  if (!(error instanceof AddonError) && !codeOf(error)) throw error;
  print(process.stderr, [`error: ${reasonOf(error)}`]);
  return COULD_NOT_RUN;
}

/** Runs an action with a progress line, and lets an interrupt unwind it so that it cleans up. */
async function perform(action: Action, names: string[], flags: Flags): Promise<void> {
  const project = findProjectRoot(".") ?? normalizePath(".");
  const registry = await registryOf(flags, project);
  const stop = new AbortController();
  const interrupt = (): void => stop.abort(new AddonError("Interrupted; nothing was changed."));
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  const progress = new ProgressLine(process.stderr);
  const folder = flags.global ? userFolder() : project;
  const onProgress = (line: string): void => progress.show(line);
  let lines: string[];
  try {
    lines = await action(names, flags, { folder, registry, signal: stop.signal, onProgress });
  } finally {
    progress.clear();
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  }
  print(process.stdout, lines);
}

/** A registry on disk is named by an absolute path, since `--global` works in another folder. */
async function registryOf({ registry }: Flags, project: string): Promise<string> {
  const { layers } = await loadSettings({ folder: project, readsUserConfig: true }, process.env);
  const address = registry ?? configuredRegistry(settingsWith(mergeLayers(layers).values));
  const path = normalizePath(address, registry ? undefined : project);
  return statOf(path) ? path : address;
}

async function add(sources: string[], { name, tree }: Flags, options: InstallOptions): Promise<string[]> {
  const outcome = await addAddons(sources, { ...options, name, tree, cwd: process.cwd() });
  const isEmpty = listAddons(options.folder, []).length === 0;
  return describe(outcome, isEmpty ? "No addons are pinned here." : "Everything is already installed.");
}

async function remove(names: string[], _: Flags, options: InstallOptions): Promise<string[]> {
  return describe(await removeAddons(names, options), "Nothing was removed.");
}

async function update(names: string[], _: Flags, options: InstallOptions): Promise<string[]> {
  return describe(await updateAddons(names, options), "Everything is up to date.");
}

async function list(words: string[], flags: Flags, options: InstallOptions): Promise<string[]> {
  const registry = flags.installed
    ? []
    : await fetchRegistry(options).catch((error: unknown) => {
        if (!(error instanceof AddonError)) throw error;
        throw new AddonError(`${error.message} \`perilune addon list --installed\` needs no registry.`);
      });
  const addons = listAddons(options.folder, registry).filter(({ name, title, description }) =>
    words.every((word) => `${name} ${title} ${description}`.toLowerCase().includes(word.toLowerCase())),
  );
  if (flags.json) return JSON.stringify(addons, null, 2).split("\n");
  const width = Math.max(...addons.map(({ name }) => name.length));
  return addons.length > 0 ? addons.map((addon) => `${addon.name.padEnd(width)}  ${summary(addon)}`) : ["No addons."];
}

function summary({ status, source, version, description, hasPlugin }: ListedAddon): string {
  const parts = status === "available" ? [description] : [`[${status}]`, source, version];
  return [...parts, hasPlugin && "(has a plugin)"].filter(Boolean).join(" ");
}

function describe({ changes, warnings }: Outcome, ifUnchanged: string): string[] {
  const lines = changes.length > 0 ? changes.flatMap(describeChange) : [ifUnchanged];
  return [...lines, ...warnings.map((warning) => `warning: ${warning}`)];
}

function describeChange({ action, name, pin }: AddonChange): string[] {
  if (action === "removed") return [`removed ${name}`];
  const origin = [addressOf(pin.source), versionOf(pin.source)].filter(Boolean).join(" ");
  return [
    `${action} ${name} (${origin})${pin.direct ? "" : " as a dependency"}`,
    ...Object.entries(pin.settings).map(([key, value]) => `  ${key}: ${abridged(value)}`),
    ...(pin.plugin ? ["  Its plugin runs only with your consent: in the editor, or with --trust-plugins."] : []),
  ];
}

function abridged(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > 80 ? `${json.slice(0, 77)}...` : json;
}

/** Descriptions and messages come from other people's servers, so they must not drive the terminal. */
function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(printableLines(lines.map((line) => line.replace(/\p{Cc}+/gu, " "))));
}

/** One line that a terminal redraws. A log gets a line a second, so a quick download shows nothing. */
class ProgressLine {
  private shownAt = Date.now();

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(line: string): void {
    const { stream } = this;
    if (Date.now() - this.shownAt < (stream.isTTY ? 100 : 1000)) return;
    this.shownAt = Date.now();
    if (stream.isTTY) stream.write(`\r\x1b[K${line.replace(/\p{Cc}/gu, " ").slice(1 - stream.columns)}`);
    else print(stream, [line]);
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write("\r\x1b[K");
  }
}
