/**
 * Measures the formatter, each figure as a ratio of CPU times in one run:
 * `npm run bench:run -- format [FOLDER STYLUA]`
 *
 * With a folder and a StyLua executable it also times the built command (`PERILUNE_CLI`, or `dist/cli.js`) against
 * StyLua. That part needs a POSIX shell.
 */
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions, formatRange, formatText } from "../src/format/format.ts";
import { STYLUA_DEFAULTS } from "../src/format/options/stylua.ts";
import { DEFAULT_DIALECT } from "../src/syntax/dialect.ts";
import { parse } from "../src/syntax/parse.ts";

const ROUNDS = 15;
const FUNCTION = `---@param a integer
local function step(a,b)
  local total=compute(a,b)+1
  if total>LIMIT then
    report("too many",total)
  end
  -- The caller rounds.
  return total
end

`;

/**
 * Tabs, since the indentation of the output itself grows with the square of the depth; and a narrow line, so that
 * shallow levels have to wrap as deep ones do.
 */
const NARROW = { indentKind: "Tab", maxLineWidth: 20 } as const;
const LAYOUTS: Record<string, FormatOptions> = {
  luafmt: { ...DEFAULT_FORMAT_OPTIONS, ...NARROW },
  stylua: { ...DEFAULT_FORMAT_OPTIONS, ...STYLUA_DEFAULTS, ...NARROW },
};

const NESTINGS: Record<string, (depth: number) => string> = {
  tables: (depth) => `t = ${"{ name = 1, child = ".repeat(depth)}0${" }".repeat(depth)}`,
  callbacks: (depth) => `${"run(1, function(a) g(a) ".repeat(depth)}${"end) ".repeat(depth)}`,
  calls: (depth) => `${"wrap(first, ".repeat(depth)}0${")".repeat(depth)}`,
};

/** The least CPU time of a call over some rounds, in microseconds. */
function microseconds(calls: number, run: () => unknown): number {
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    for (let call = 0; call < calls; call++) run();
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / calls);
  }
  return best;
}

function measureNesting(): void {
  for (const [layout, options] of Object.entries(LAYOUTS)) {
    for (const [name, nest] of Object.entries(NESTINGS)) {
      const [deep, shallow] = [100, 50].map((depth) => {
        const tree = parse(nest(depth), { ...DEFAULT_DIALECT, nestingLimit: 400 });
        if (typeof formatText(tree, options) !== "string") throw new Error(`${name} ${depth} deep were not formatted`);
        return microseconds(20, () => formatText(tree, options));
      });
      console.log(`${layout}, ${name}: 100 deep takes ${(deep! / shallow!).toFixed(1)} times as long as 50 deep`);
    }
  }
}

function measureRange(): void {
  const [long, short] = [20_000, 200].map((lines) => {
    const text = FUNCTION.repeat(lines / (FUNCTION.split("\n").length - 1));
    const start = text.indexOf("local total", text.length / 2);
    const tree = parse(text, DEFAULT_DIALECT);
    const span = { start, end: start + "local".length };
    return microseconds(300, () => formatRange(tree, span, DEFAULT_FORMAT_OPTIONS));
  });
  const times = `${long!.toFixed(0)} µs and ${short!.toFixed(0)} µs`;
  console.log(`one statement of 20,000 lines against one of 200: ${(long! / short!).toFixed(1)} (${times})`);
}

/** The CPU seconds of a program, from the shell's `times`. */
function secondsOf(command: string[], cwd: string): number {
  const output = execFileSync("sh", ["-c", '"$@" >/dev/null 2>&1; times', "sh", ...command], { cwd, encoding: "utf8" });
  const children = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(2);
  return children.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

function measureFolder(folder: string, stylua: string): void {
  const cli = resolve(process.env.PERILUNE_CLI ?? "dist/cli.js");
  const ours = secondsOf([process.execPath, cli, "format", "--list-different", "."], folder);
  const theirs = secondsOf([resolve(stylua), "--check", "--output-format", "summary", "."], folder);
  console.log(`${folder}: ${ours.toFixed(1)} s against StyLua's ${theirs.toFixed(1)} s, ${(ours / theirs).toFixed(2)}`);
}

const [folder, stylua] = process.argv.slice(2);
measureNesting();
measureRange();
if (folder && stylua) measureFolder(folder, stylua);
