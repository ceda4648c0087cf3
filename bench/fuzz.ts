/**
 * Fuzzes the parser, the checker, the editor features, the documentation generator and the formatter:
 * `npm run bench:run -- fuzz [--minutes N] [--seed N] [--check NAME] [--out FOLDER] [FOLDER...]`
 *
 * The folders hold real Lua files to mutate. Each new kind of failure is shrunk and saved, and
 * `--replay FILE` runs a saved one again. `--extremes SIZE` tries the programs of `fuzz/extremes.ts` instead.
 * The exit code is 1 if anything was found.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Case, caseOf } from "./fuzz/cases.ts";
import { CHECKS, type CheckName } from "./fuzz/checks.ts";
import { corpusOf } from "./fuzz/corpus.ts";
import { DEEP, extremeCase, LONG } from "./fuzz/extremes.ts";
import { shrink } from "./fuzz/shrink.ts";
import { type Failure, failureOf, HANG } from "./fuzz/watchdog.ts";

/** While a hang is shrunk, each try that still hangs costs this much. */
const SHRINKING_LIMIT_MS = 300;
const EXTREME_LIMIT_MS = 30_000;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: "string", default: "1" },
    seed: { type: "string", default: "1" },
    check: { type: "string", multiple: true, default: Object.keys(CHECKS) },
    out: { type: "string", default: join(tmpdir(), "perilune-fuzz") },
    "shrink-seconds": { type: "string", default: "30" },
    replay: { type: "string" },
    extremes: { type: "string" },
  },
});

function report(found: Case, failure: Failure): void {
  const { check, signature } = failure;
  const limit = signature === HANG ? SHRINKING_LIMIT_MS : undefined;
  const deadline = Date.now() + Number(flags["shrink-seconds"]) * 1000;
  const test = shrink(found, (smaller) => failureOf(check, smaller, limit)?.signature === signature, deadline);
  const path = join(flags.out, `${check}-${test.seed}.json`);
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(path, JSON.stringify({ check, test }));
  const { detail } = failureOf(check, test, limit) ?? failure;
  const { "diagnostics.enables": _, ...settings } = test.settings;
  console.log(`FOUND ${path} (${test.layout}) ${JSON.stringify(settings)}\n${detail}`);
  for (const { name, text } of test.steps) console.log(`--- file: ${name}\n${text.replaceAll("\r", "␍")}`);
}

function replay(path: string): boolean {
  const { check, test } = JSON.parse(readFileSync(path, "utf8")) as { check: CheckName; test: Case };
  const failure = failureOf(check, test);
  if (failure) report(test, failure);
  else console.log(`${path} passes.`);
  return !failure;
}

function fuzz(): boolean {
  const corpus = corpusOf(folders.length > 0 ? folders : ["std", "fixtures"]);
  const deadline = Date.now() + Number(flags.minutes) * 60_000;
  const counts = new Map<string, number>();
  const first = Number(flags.seed);
  let seed = first;
  for (; Date.now() < deadline; seed++) {
    const test = caseOf(seed, corpus);
    for (const failure of flags.check.flatMap((check) => failureOf(check as CheckName, test) ?? [])) {
      const kind = `${failure.check}: ${failure.signature}`;
      if (counts.has(kind)) console.log(`AGAIN seed ${seed}, ${kind}`);
      else report(test, failure);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
  }
  for (const [kind, count] of counts) console.log(`${count} × ${kind}`);
  const seconds = Math.round(process.cpuUsage().user / 1e6);
  console.log(`Seeds ${first} to ${seed - 1}, ${corpus.length} files, ${seconds} s of processor: ${counts.size} finds`);
  return counts.size === 0;
}

function tryExtremes(size: number): boolean {
  let isClean = true;
  for (const [name, shape] of Object.entries({ ...DEEP, ...LONG })) {
    const test = extremeCase(shape(size));
    const times = flags.check.map((check) => {
      const before = process.cpuUsage();
      const failure = failureOf(check as CheckName, test, EXTREME_LIMIT_MS);
      if (failure) console.log(`FOUND in ${check} of ${name}\n${failure.detail}`);
      isClean &&= !failure;
      return `${check} ${Math.round(process.cpuUsage(before).user / 1000)}`;
    });
    console.log(`${name.padEnd(24)} ${times.join(", ")} ms`);
  }
  return isClean;
}

const isClean = flags.replay ? replay(flags.replay) : flags.extremes ? tryExtremes(Number(flags.extremes)) : fuzz();
process.exitCode = isClean ? 0 : 1;
