/** Settings of the JavaScript engine. They change how soon an answer comes and how much memory it takes, nothing else. */
import { setFlagsFromString } from "node:v8";

/** V8 complains on standard error of a flag that it lacks, so each lists the major versions that it was tried on. */
type Flag = readonly [name: string, value: number | false, versions: readonly number[]];

const FLAGS: readonly Flag[] = [
  // Our time is spread over thousands of functions. By default the optimiser costs as much as all of them together.
  ["interrupt-budget", 300_000, [11]],
  ["invocation-count-for-turbofan", 12_000, [12, 13]],
  ["max-inlined-bytecode-size-cumulative", 150, [11, 12, 13]],
  // Trees die young if there is room, so the young generation takes its full size at once. In 13 that is too large.
  ["semi-space-growth-factor", 16, [11, 12]],
  // The first few trees are kept, from which V8 would conclude that all of them belong in the old generation.
  ["allocation-site-pretenuring", false, [11, 12, 13]],
  // A function that is compiled again after a collection would also be missing from the stored code.
  ["flush-bytecode", false, [11, 12, 13]],
  // By default the heap may grow to four times what is alive before it is collected.
  ["heap-growing-percent", 30, [11, 12, 13]],
];

/** A process that will soon exit can leave more garbage lying, and so collect it less often. */
const FLAGS_OF_A_SINGLE_RUN: readonly Flag[] = [
  // Each thread compiles the code for itself, and inlining costs more than a short run gets back.
  ["max-inlined-bytecode-size-cumulative", 60, [11]],
  ["heap-growing-percent", 70, [11, 12, 13]],
  // Only a heap that is yet to be made takes this, which means a worker's.
  ["max-semi-space-size", 32, [11, 12]],
];

/** Compiled code fits only the flags that it was made under, so call it before ours is loaded, and after Node's. */
export function tuneEngine(args: readonly string[]): void {
  // The modules behind a standard stream are loaded at its first use.
  void [process.stdout, process.stderr];
  apply(FLAGS);
  if (isSingleCheck(args)) apply(FLAGS_OF_A_SINGLE_RUN);
}

function isSingleCheck(args: readonly string[]): boolean {
  if (args[0] === "as") return args[1] === "emmylua_check" || args.some((arg) => arg.startsWith("--check"));
  return args[0] === "check" && !args.includes("--watch") && !args.includes("-w");
}

function apply(flags: readonly Flag[]): void {
  const version = Number.parseInt(process.versions.v8, 10);
  const given = process.execArgv.map((argument) => argument.replace(/^--(?:no-)?|=.*/g, ""));
  for (const [name, value, versions] of flags) {
    if (!versions.includes(version) || given.includes(name)) continue;
    setFlagsFromString(value === false ? `--no-${name}` : `--${name}=${value}`);
  }
}
