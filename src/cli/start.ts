/**
 * What Node runs, on the main thread and on each worker: it loads the bundle with the code that an earlier run compiled.
 *
 * Node 20 can keep compiled code only for a script, so the program is one script and not a tree of modules.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { DiskCache } from "../system/disk-cache.ts";
import { cacheFolder } from "../system/resources.ts";
import { tuneEngine } from "./engine.ts";

/** The name of the entry point to run, which the bundler puts in. */
declare const ENTRY: string;

type Entries = Record<string, () => Promise<unknown>>;
type Bundle = (require: NodeJS.Require, url: string, filename: string) => Entries;

/** Functions are compiled when first called, so a longer run leaves more. It can also spare the time to store them. */
const LONG_RUN_MS = 2000;
const WORTHWHILE_GROWTH = 1.05;
/** A server is often killed, and by then has done all kinds of work. */
const STORE_AFTER_MS = 60_000;

const args = process.argv.slice(2);
if (isMainThread) tuneEngine(args);

const url = new URL("./program.js", import.meta.url);
const filename = fileURLToPath(url);
const folder = args.includes("--no-cache") ? undefined : cacheFolder(process.env);
const cache = folder === undefined ? undefined : new DiskCache(folder, "code", undefined);
const name = `${cachedDataVersionTag()} ${process.version} ${args[0] === "as" ? args[1] : args[0]}`;
const cachedData = cache?.read(name);
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });

if (cache && isMainThread) {
  let storedBytes = script.cachedDataRejected === false ? cachedData!.length : 0;
  const store = (): void => {
    if (storedBytes > 0 && performance.now() < LONG_RUN_MS) return;
    const code = script.createCachedData();
    if (code.length > storedBytes * WORTHWHILE_GROWTH) cache.write(name, code);
    storedBytes = code.length;
  };
  process.once("exit", store);
  setTimeout(store, STORE_AFTER_MS).unref();
}

await (script.runInThisContext() as Bundle)(createRequire(url), url.href, filename)[ENTRY]!();
