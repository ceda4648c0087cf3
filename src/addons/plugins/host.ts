/**
 * The plugin host: runs `OnSetText` and `ResolveRequire`, each plugin in a sandbox of its own.
 *
 * A plugin can fail in any way without the caller noticing more than one message: the text then stays
 * as it is, and a module is looked up as usual.
 */

import { asStrings, isRecord } from "../../config/json-values.ts";
import type { Settings } from "../../config/settings.ts";
import { createSandbox, type Sandbox, SandboxError } from "../../system/lua/sandbox.ts";
import type { LuaValue } from "../../system/lua/value.ts";
import { baseName, normalizePath, pathToUri, uriToPath } from "../../system/paths.ts";
import { type AskConsent, hasConsent } from "../consent.ts";
import { AddonError } from "../errors.ts";
import { splicesOfDiffs } from "./diffs.ts";
import { readPluginSources } from "./sources.ts";
import { applySplices, chain, splicesBetween, type Transformed } from "./text-map.ts";

export interface PluginOptions {
  /** The workspace folder. */
  readonly folder: string;
  /** `runtime.plugin`, with its variables expanded. Relative paths start at `folder`. */
  readonly paths: readonly string[];
  /** `runtime.pluginArgs`. */
  readonly args?: Settings["runtime"]["pluginArgs"];
  /** `--trust-plugins`: run them without asking, and remember nothing. */
  readonly trustAll?: boolean;
  /** Without it, only the plugins that have consent already will run. */
  readonly ask?: AskConsent;
  /** Receives a sentence for the user, now or during a later hook. Each hook of a plugin reports once. */
  readonly onProblem: (message: string) => void;
  /** Receives what plugins `print`. */
  readonly onLog?: (line: string) => void;
  /** For each call of a hook. */
  readonly timeLimitMs?: number;
}

export interface PluginHost {
  /** The plugins that were started. */
  readonly loaded: readonly string[];
  /** Those that were not, for lack of consent. */
  readonly withheld: readonly string[];
  /** The text to analyse in place of `text`, or undefined if no plugin changes it. */
  transform(path: string, text: string): Transformed | undefined;
  /** The paths that a module name stands for, an empty list for "no such module", or undefined for normal lookup. */
  resolveRequire(name: string, fromPath: string): string[] | undefined;
}

/** Real plugins scan each file with several patterns, at as little as a megabyte a second. */
const TIME_LIMIT_MS = 5000;
/** Room for a few copies of a very large source file. */
const MEMORY_LIMIT_BYTES = 256 * 1024 * 1024;

/** Starts a plugin as LuaLS does: its `...` is the chunk itself, the workspace's URI and its arguments. */
const LAUNCHER = `
local source, name, root, args = ...
local chunk, problem = load(source, "=" .. name)
if not chunk then error(problem, 0) end
chunk(chunk, root, args)
`;

/** LuaRocks lists this before its addons' plugins. It defines no hook, and only reaches into LuaLS. */
const LUAROCKS_LOADER = "lls-addon-loader.lua";

export async function loadPlugins(options: PluginOptions): Promise<PluginHost> {
  const plugins: Plugin[] = [];
  const withheld: string[] = [];
  const paths = new Set(options.paths.filter(Boolean).map((path) => normalizePath(path, options.folder)));
  for (const path of [...paths].filter((candidate) => baseName(candidate) !== LUAROCKS_LOADER)) {
    try {
      const plugin = await startPlugin(path, options);
      if (plugin) plugins.push(plugin);
      else withheld.push(path);
    } catch (error) {
      if (!isPluginFault(error)) throw error;
      options.onProblem(`The plugin ${path} was not loaded: ${error.message}.`);
    }
  }
  return {
    loaded: plugins.map(({ path }) => path),
    withheld,
    transform(path, text) {
      let result: Transformed | undefined;
      for (const plugin of plugins) result = chain(result, plugin.transform(path, result?.text ?? text));
      return result;
    },
    resolveRequire(name, fromPath) {
      for (const plugin of plugins) {
        const found = plugin.resolveRequire(name, fromPath);
        if (found) return found;
      }
      return undefined;
    },
  };
}

/** Undefined if it has no consent. */
async function startPlugin(path: string, options: PluginOptions): Promise<Plugin | undefined> {
  const { main, modules } = readPluginSources(path);
  const content = JSON.stringify([main, ...modules]);
  if (!options.trustAll && !(await hasConsent({ kind: "plugin", path, content }, options.ask))) return undefined;
  const sandbox = await createSandbox({
    timeLimitMs: options.timeLimitMs ?? TIME_LIMIT_MS,
    memoryLimitBytes: MEMORY_LIMIT_BYTES,
    print: options.onLog,
    readModule: (name) => modules.get(name),
  });
  // Plugins add their hooks on types to this table, which LuaLS provides.
  sandbox.run("VM = {}", "host");
  sandbox.run(LAUNCHER, "host", [main, baseName(path), pathToUri(options.folder), argumentsOf(path, options.args)]);
  const [usesInternals] = sandbox.run("return OnTransformAst ~= nil or next(VM or {}) ~= nil", "host");
  if (usesInternals) {
    options.onProblem(`The plugin ${path} has hooks on LuaLS's own syntax tree or types, which are not called.`);
  }
  return new Plugin(path, sandbox, options);
}

/** A list is for every plugin; a map gives each the entry whose key is part of its path. */
function argumentsOf(path: string, args: unknown): LuaValue {
  const own = isRecord(args) ? Object.entries(args).find(([part]) => path.includes(part))?.[1] : args;
  return (own ?? []) as LuaValue;
}

function isPluginFault(error: unknown): error is Error {
  return error instanceof SandboxError || error instanceof AddonError;
}

class Plugin {
  private readonly reported = new Set<string>();

  constructor(
    readonly path: string,
    private readonly sandbox: Sandbox,
    private readonly options: PluginOptions,
  ) {}

  transform(path: string, text: string): Transformed | undefined {
    return this.hook("OnSetText", path, [pathToUri(path), text], (result) => {
      if (typeof result === "string") return applySplices(text, splicesBetween(text, result));
      if (!Array.isArray(result)) throw new AddonError("it must return nil, a string or a list of diffs");
      return applySplices(text, splicesOfDiffs(text, result));
    });
  }

  resolveRequire(name: string, fromPath: string): string[] | undefined {
    const { folder } = this.options;
    return this.hook("ResolveRequire", fromPath, [pathToUri(folder), name, pathToUri(fromPath)], (result) => {
      if (!Array.isArray(result)) throw new AddonError("it must return nil or a list of URIs");
      return asStrings(result).map((uri) => uriToPath(uri) ?? normalizePath(uri, folder));
    });
  }

  private hook<Result>(
    name: string,
    file: string,
    args: readonly LuaValue[],
    read: (result: LuaValue) => Result | undefined,
  ): Result | undefined {
    const { sandbox } = this;
    if (sandbox.isSpent || !sandbox.hasFunction(name)) return undefined;
    try {
      const [result] = sandbox.call(name, args);
      return result === undefined || result === false ? undefined : read(result);
    } catch (error) {
      if (!isPluginFault(error)) throw error;
      const failure = `${name} of the plugin ${this.path} failed on ${file}: ${error.message}.`;
      if (sandbox.isSpent) this.options.onProblem(`${failure} The plugin is now off.`);
      else if (!this.reported.has(name)) this.options.onProblem(failure);
      this.reported.add(name);
      return undefined;
    }
  }
}
