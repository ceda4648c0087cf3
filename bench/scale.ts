/**
 * Shows how costs grow, on temporary copies of a project:
 *
 *     npm run build && npm run bench:run -- scale FOLDER [--times 10] [--runs 1] [--only check,editor]
 *
 * It compares the project with one that is so many times its size.
 */
import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Editor } from "./peers/editor.ts";
import { describeMachine, Figures, percentile } from "./peers/figures.ts";
import { probeIn } from "./peers/probe.ts";
import { costOf, perilune } from "./peers/process.ts";

const EDITS = 15;
const PAUSE_MS = 120;
const SWITCHED_FILES = 1000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    times: { type: "string", default: "10" },
    runs: { type: "string", default: "1" },
    only: { type: "string", default: "check,editor" },
  },
});
const original = resolve(positionals[0] ?? ".");
const scratch = mkdtempSync(join(tmpdir(), "perilune-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

const entries = readdirSync(original, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
const names = entries.map(({ parentPath, name }) => relative(original, join(parentPath, name))).sort();
const sources = names.filter((name) => name.endsWith(".lua"));
const probe = await probeIn(original, undefined);

/** Each further copy has a folder of its own, and requires its own modules. */
function multiplied(times: number): string {
  const folder = join(scratch, `times-${times}`);
  const roots = new Set(sources.map((name) => name.split(/[\\/.]/)[0]));
  mkdirSync(folder);
  for (const name of names) if (dirname(name) === ".") copyFileSync(join(original, name), join(folder, name));
  for (const name of sources) {
    const text = readFileSync(join(original, name), "latin1");
    for (let copy = 0; copy < times; copy++) {
      const prefix = copy === 0 ? "" : `copy${copy}`;
      const own = text.replace(/(?<=\brequire[\s(,]*["'])\w+/g, (root) =>
        prefix && roots.has(root) ? `${prefix}.${root}` : root,
      );
      mkdirSync(dirname(join(folder, prefix, name)), { recursive: true });
      writeFileSync(join(folder, prefix, name), own, "latin1");
    }
  }
  return folder;
}

function editorIn(folder: string): Editor {
  return new Editor(perilune(undefined, "--stdio"), folder, {
    ...probe,
    path: join(folder, relative(original, probe.path)),
  });
}

const SUITES: Record<string, (folder: string) => Promise<object>> = {
  async check(folder) {
    const { ms, megabytes } = await costOf(perilune(undefined, "check", "."), folder);
    return { "check, ms": ms, "its peak memory, MB": megabytes };
  },

  async editor(folder) {
    const editor = editorIn(folder);
    const { diagnosticsMs } = await editor.start();
    await editor.server.idle();
    const edits = await editor.editTimes("diagnostics", EDITS, PAUSE_MS);
    const { peakMegabytes } = editor.server;
    const switched = sources.slice(-SWITCHED_FILES).map((name) => join(folder, name));
    for (const path of switched) appendFileSync(path, "\n");
    editor.announce(switched);
    const [afterSwitch] = await editor.editTimes("diagnostics", 1, 0);
    await editor.close();
    return {
      "start to first diagnostics, ms": diagnosticsMs,
      "edit to diagnostics, median, ms": percentile(edits, 0.5),
      "peak memory in the editor, MB": peakMegabytes,
      [`${switched.length} changed files to diagnostics, ms`]: afterSwitch,
    };
  },
};

console.log(`${describeMachine()}. Medians of ${values.runs} runs; in brackets, the ratio to the first column.\n`);
const only = values.only.split(",");
const small = multiplied(1);
const suites = only.flatMap((name) => SUITES[name] ?? []);
if (suites.length > 0) {
  const times = Number(values.times);
  const folders = { [`${sources.length} files`]: small, [`${sources.length * times} files`]: multiplied(times) };
  const figures = new Figures();
  for (let run = 0; run < Number(values.runs); run++) {
    for (const suite of suites) {
      for (const [column, folder] of Object.entries(folders)) {
        for (const [row, sample] of Object.entries(await suite(folder))) figures.add(row, column, sample);
      }
    }
  }
  figures.print((first, other) => other / first);
}
