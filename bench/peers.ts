/**
 * Runs Perilune and each peer on the PATH in turn, several times, and prints medians and ratios:
 *
 *     npm run bench -- FOLDER [--runs 3] [--only check,recheck,editor,format] [--file FILE] [--without PROGRAM,...]
 *
 * The editor rows type in FILE, which is relative to FOLDER. Nothing in FOLDER is changed.
 */
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Editor } from "./peers/editor.ts";
import { describeMachine, Figures, percentile } from "./peers/figures.ts";
import { type Probe, probeIn } from "./peers/probe.ts";
import { type Command, costOf, peer, perilune } from "./peers/process.ts";

type Entrants = Record<string, Command | undefined>;

const EDITS = 20;
const CHANGED_FILES = 21;
const CHANGES_PER_PEER_RUN = 4;
/** About the time between two keys of a fast typist. */
const PAUSE_MS = 120;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    only: { type: "string", default: "check,recheck,editor,format" },
    without: { type: "string", default: "" },
    file: { type: "string" },
  },
});
if (positionals.length !== 1 || !(Number(values.runs) >= 1)) {
  console.error(
    "Usage: npm run bench -- FOLDER [--runs 3] [--only check,recheck,editor,format] [--file FILE] [--without NAMES]",
  );
  process.exit(2);
}
const folder = resolve(positionals[0]!);
const scratch = mkdtempSync(join(tmpdir(), "perilune-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The programs take turns within each run, so that a change in the machine's load falls on all alike. */
async function compare(entrants: Entrants, measure: (command: Command) => Promise<object>): Promise<void> {
  const figures = new Figures();
  for (let run = 0; run < Number(values.runs); run++) {
    for (const [name, command] of Object.entries(entrants)) {
      if (!command || values.without.split(",").includes(name)) continue;
      for (const [row, sample] of Object.entries(await measure(command))) figures.add(row, name, sample);
    }
  }
  figures.print((ours, theirs) => ours / theirs);
}

async function commandRows(work: string, command: Command): Promise<object> {
  const { ms, cpuMs, megabytes } = await costOf(command, folder);
  return { [`${work}, ms`]: ms, "CPU time, ms": cpuMs, "peak memory, MB": megabytes };
}

async function editorRows(command: Command, probe: Probe): Promise<object> {
  const editor = new Editor(command, folder, probe);
  try {
    const { completionMs, diagnosticsMs } = await editor.start();
    const startCpuMs = editor.server.cpuMs;
    const early = await editor.editTimes("completion", EDITS, PAUSE_MS);
    await editor.server.idle();
    const completions = await editor.editTimes("completion", EDITS, PAUSE_MS);
    const diagnostics = await editor.editTimes("diagnostics", EDITS, PAUSE_MS);
    return {
      "start to first completion, ms": completionMs,
      "start to first diagnostics, ms": diagnosticsMs,
      "CPU time until both, ms": startCpuMs,
      "edit to diagnostics, median, ms": percentile(diagnostics, 0.5),
      "edit to diagnostics, p95, ms": percentile(diagnostics, 0.95),
      "edit to completion, p95, ms": percentile(completions, 0.95),
      "the same while the workspace is checked, ms": percentile(early, 0.95),
      "peak memory, MB": editor.server.peakMegabytes,
    };
  } finally {
    await editor.close();
  }
}

const SUITES: Record<string, () => Promise<void>> = {
  check: () =>
    compare(
      {
        Perilune: perilune(undefined, "check", "."),
        emmylua_check: peer("emmylua_check", "."),
        luacheck: peer("luacheck", "--no-cache", "."),
        LuaLS: peer("lua-language-server", `--check=${folder}`, `--logpath=${scratch}`),
      },
      (command) => commandRows("check", command),
    ),

  /** Each of a spread of files gets one more statement in turn, in a copy of the project. */
  async recheck() {
    const copy = join(scratch, "copy");
    cpSync(folder, copy, { recursive: true });
    const names = readdirSync(copy, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".lua"));
    const ours = perilune(join(scratch, "findings"), "check", ".");
    const theirs = peer("emmylua_check", ".");
    await costOf(ours, copy);
    const times: number[] = [];
    const peerTimes: number[] = [];
    for (let index = 0; index < CHANGED_FILES; index++) {
      const path = join(copy, names.sort()[Math.floor(((index + 0.5) * names.length) / CHANGED_FILES)]!);
      writeFileSync(path, readFileSync(path, "latin1").replace(/^(?=local )/m, "print(1)\n"), "latin1");
      times.push((await costOf(ours, copy)).ms);
      if (theirs && index % CHANGES_PER_PEER_RUN === 1) peerTimes.push((await costOf(theirs, copy)).ms);
    }
    const figures = new Figures();
    for (const [name, share] of Object.entries({ median: 0.5, p90: 0.9 })) {
      const row = `check after one file changed, ${name}, ms`;
      figures.add(row, "Perilune", percentile(times, share));
      for (const time of peerTimes) figures.add(row, "emmylua_check", time);
    }
    figures.print((first, other) => first / other);
  },

  async editor() {
    const probe = await probeIn(folder, values.file).catch((error: Error) =>
      console.log(`No editor rows. ${error.message}\n`),
    );
    if (!probe) return;
    console.log(`Typing \`${probe.local}.${probe.member}\` in ${relative(folder, probe.path)}:${probe.line + 1}.\n`);
    const warm = perilune(join(scratch, "cache"), "--stdio");
    const filler = new Editor(warm, folder, probe);
    await filler.start();
    await filler.server.idle();
    await filler.close();
    await compare(
      {
        Perilune: perilune(undefined, "--stdio"),
        "Perilune, warm cache": warm,
        emmylua_ls: peer("emmylua_ls"),
        LuaLS: peer("lua-language-server", `--logpath=${scratch}`),
      },
      (command) => editorRows(command, probe),
    );
  },

  format: () =>
    compare(
      {
        Perilune: perilune(undefined, "format", "--check", "."),
        luafmt: peer("luafmt", "--check", "."),
        StyLua: peer("stylua", "--check", "."),
      },
      (command) => commandRows("format --check", command),
    ),
};

console.log(`${describeMachine()}. Medians of ${values.runs} runs; in brackets, Perilune's figure over that one.\n`);
for (const name of values.only.split(",")) {
  if (!SUITES[name]) throw new Error(`There is no suite ${name}. Choose from ${Object.keys(SUITES).join(", ")}.`);
  await SUITES[name]();
}
