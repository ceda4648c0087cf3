/**
 * Shows that an edit costs the same in a long file, and beside a large library:
 *
 *     npm run build && npm run bench:run -- sizes FOLDER [--runs 1] [--only files,table,libraries]
 *
 * The long files are made of FOLDER's, and stand alone in a temporary folder.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Editor } from "./peers/editor.ts";
import { describeMachine, Figures, percentile } from "./peers/figures.ts";
import { engineDefinitions, longFile, longTable } from "./peers/long-file.ts";
import type { Probe } from "./peers/probe.ts";
import { type Command, costOf, peer, perilune } from "./peers/process.ts";

const EDITS = 30;
const PAUSE_MS = 120;
const USERS_OF_LIBRARY = 100;
const LARGE_FILES = '"workspace.preloadFileSize": 100000';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "1" }, only: { type: "string", default: "files,table,libraries" } },
});
const project = resolve(positionals[0] ?? ".");
const scratch = mkdtempSync(join(tmpdir(), "perilune-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
const server = perilune(undefined, "--stdio");

function folderOf(name: string, settings: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, ".luarc.json"), `{ ${settings} }`);
  return folder;
}

async function editTime(command: Command, folder: string, probe: Probe): Promise<number> {
  writeFileSync(probe.path, probe.text);
  const editor = new Editor(command, folder, probe);
  try {
    await editor.start();
    await editor.server.idle();
    return percentile(await editor.editTimes("diagnostics", EDITS, PAUSE_MS), 0.5);
  } finally {
    await editor.close();
  }
}

const SUITES: Record<string, (figures: Figures) => Promise<void>> = {
  async files(figures) {
    for (const lines of [1000, 3000, 20_000]) {
      const folder = folderOf(`lines-${lines}`, `"runtime.version": "LuaJIT", ${LARGE_FILES}`);
      const probe = longFile(project, lines, join(folder, "long.lua"));
      for (const [name, command] of Object.entries({ Perilune: server, emmylua_ls: peer("emmylua_ls") })) {
        if (command)
          figures.add(`edit to diagnostics in ${lines} lines, ms`, name, await editTime(command, folder, probe));
      }
    }
  },

  async table(figures) {
    const folder = folderOf("table", LARGE_FILES);
    const time = await editTime(server, folder, longTable(5, join(folder, "table.lua")));
    figures.add("edit to diagnostics in a table of 5 MB, ms", "Perilune", time);
  },

  async libraries(figures) {
    for (const megabytes of [1, 5, 25]) {
      const { text, classes } = engineDefinitions(megabytes);
      const library = join(scratch, `engine-${megabytes}.lua`);
      writeFileSync(library, text);
      const folder = folderOf(`game-${megabytes}`, `"workspace.library": [${JSON.stringify(library)}], ${LARGE_FILES}`);
      const userOf = (index: number): string => {
        const at = (index * 7919) % classes;
        return `local object = Engine.newObject${at}()\nprint(object:part3("a").label, object.size${at})\n`;
      };
      for (let index = 0; index < USERS_OF_LIBRARY; index++)
        writeFileSync(join(folder, `user${index}.lua`), userOf(index));
      const { ms, megabytes: memory } = await costOf(perilune(undefined, "check", "."), folder);
      const probe = { path: join(folder, "main.lua"), text: userOf(1), line: 1, local: "object", member: "label" };
      const column = `${megabytes} MB`;
      figures.add("check, ms", column, ms);
      figures.add("its peak memory, MB", column, memory);
      figures.add("edit to diagnostics, ms", column, await editTime(server, folder, probe));
    }
  },
};

console.log(`${describeMachine()}. Medians of ${values.runs} runs; in brackets, the first column over that one.\n`);
for (const name of values.only.split(",")) {
  if (!SUITES[name]) throw new Error(`There is no suite ${name}. Choose from ${Object.keys(SUITES).join(", ")}.`);
  const figures = new Figures();
  for (let run = 0; run < Number(values.runs); run++) await SUITES[name](figures);
  figures.print((first, other) => first / other);
}
