/** Commands that write, stopped at the worst moment: each file is left old or new, never in between. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pathToUri } from "../../src/system/paths.ts";
import { temporaryFolder } from "../support/client.ts";
import { CLI, outcomeOf, start } from "./process.ts";

const FILES = {
  "main.lua": "print( 1 )   \n",
  ".perilune-addons.json": '{ "formatVersion": 1, "addons": {} }\n',
  "engine/config.json": "{}",
  "engine/library/engine.lua": "---@meta\n",
};

/** Makes the process kill itself halfway through its first write to a file. */
const DYING = `
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
const { writeFileSync } = fs;
fs.writeFileSync = (target, content) => {
  writeFileSync(target, content.slice(0, content.length >> 1));
  process.kill(process.pid, "SIGKILL");
};
syncBuiltinESMExports();
`;

describe.skipIf(process.platform === "win32").each([
  ["main.lua", ["format", "--write", "main.lua"]],
  ["main.lua", ["check", "--fix", "--severity", "hint"]],
  [".perilune-addons.json", ["addon", "add", "./engine"]],
] as const)("%s under %j", (name, args) => {
  async function runIn(folder: string, ...program: string[]) {
    const outcome = await outcomeOf(
      start([...args], folder, ["env", `PERILUNE_HOME=${temporaryFolder()}`, ...program, CLI]),
    );
    expect(readFileSync(`${folder}/${name}`, "utf8")).toBe(FILES[name]);
    return outcome;
  }

  test("survives a kill", async () => {
    const preload = pathToUri(`${temporaryFolder({ "dying.mjs": DYING })}/dying.mjs`);
    expect(await runIn(temporaryFolder(FILES), process.execPath, "--import", preload)).toMatchObject({ code: null });
  });

  test("survives a disk that takes no more, with a message and nothing left behind", async () => {
    const folder = temporaryFolder(FILES);
    const before = readdirSync(folder);
    const { code, stderr } = await runIn(folder, "sh", "-c", 'ulimit -f 0; exec "$@"', "sh", process.execPath);
    expect(stderr).toContain("EFBIG");
    expect(stderr).not.toContain("Please report");
    expect([code, readdirSync(folder)]).toEqual([2, before]);
  });
});
