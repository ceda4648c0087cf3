/** What a run may use of the machine to go faster. None of it changes an answer. */
import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";
import type { Environment } from "./tools.ts";

export interface Resources {
  /** Undefined if nothing is to be read from a cache or written to one. */
  readonly cacheFolder: string | undefined;
  /** How many threads may work at once, the main one included. Undefined leaves it to the machine and the work. */
  readonly threads: number | undefined;
  /** Told when a cache or a worker fails, and the run goes on without it. */
  readonly onProblem: (message: string) => void;
}

export const NO_RESOURCES: Resources = { cacheFolder: undefined, threads: 1, onProblem: () => {} };

/** Each thread repeats some of the work of the others, and has a heap of its own. */
const MAX_THREADS = 8;
/** The most that a user may ask for. */
export const MAX_JOBS = 64;

export function machineResources({
  usesCache = true,
  threads,
}: {
  usesCache?: boolean;
  threads?: number;
} = {}): Resources {
  return {
    cacheFolder: usesCache ? cacheFolder(process.env) : undefined,
    threads,
    onProblem: (message) => process.stderr.write(`warning: ${message}\n`),
  };
}

/** `shares` is how many threads the work could keep busy for longer than they take to start. */
export function workerCount({ threads }: Resources, shares: number, spareCores = 0): number {
  return Math.max(0, (threads ?? Math.min(Math.floor(shares), availableParallelism() - spareCores, MAX_THREADS)) - 1);
}

export function cacheFolder({ PERILUNE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA }: Environment): string | undefined {
  if (PERILUNE_CACHE) return PERILUNE_CACHE === "off" ? undefined : resolve(PERILUNE_CACHE);
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "perilune");
  if (process.platform === "win32")
    return join(LOCALAPPDATA ?? join(homedir(), "AppData", "Local"), "perilune", "cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "perilune");
}
