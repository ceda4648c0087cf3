import { spawn } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/client.ts";
import { CLI, outcomeOf, perilune } from "./process.ts";

const MODULES = 60;

/** A ring of modules, so that inference has cycles and each thread enters them at another place. */
function projectOf(): string {
  const moduleOf = (index: number) => `
local next = require("m${(index + 1) % MODULES}")
${index % 2 ? `---@class M${index}` : ""}
local M = {}
---@param count integer
function M.step(count) return count > 0 and next.step(count - 1) or ${index % 3 ? index : '"done"'} end
function M.all()
${"  next.step(M.step(1))\n".repeat(120)}  return next.step("many"), next.stpe, Shared${(index + 7) % MODULES}, missing
end
Shared${index} = M
return M`;
  return temporaryFolder(Object.fromEntries(Array.from({ length: MODULES }, (_, at) => [`m${at}.lua`, moduleOf(at)])));
}

function check(folder: string, cache: string, flags: string[], cli = CLI) {
  const env = { ...process.env, PERILUNE_CACHE: cache };
  return outcomeOf(spawn(process.execPath, [cli, "check", "-f", "json", "--coverage", ...flags], { cwd: folder, env }));
}

test("the output is the same with and without workers and cache, and when the workers cannot start", async () => {
  const [folder, cache, broken] = [projectOf(), temporaryFolder(), temporaryFolder()];
  const alone = await check(folder, cache, ["--jobs=1", "--no-cache"]);
  expect(alone).toMatchObject({ code: 1, stderr: "" });
  expect(alone.stdout.match(/param-type-mismatch/g)?.length).toBeGreaterThanOrEqual(MODULES);
  expect(readdirSync(cache)).toEqual([]);

  expect(await check(folder, cache, ["--jobs=3"])).toEqual(alone);
  expect(readdirSync(`${cache}/summaries`)).not.toEqual([]);
  expect(await check(folder, cache, ["--jobs=2"])).toEqual(alone);

  cpSync(dirname(CLI), `${broken}/dist`, { recursive: true });
  for (const name of ["std", "package.json"]) cpSync(name, `${broken}/${name}`, { recursive: true });
  rmSync(`${broken}/dist/check.worker.js`);
  const degraded = await check(folder, "off", ["--jobs=3"], `${broken}/dist/cli.js`);
  expect(degraded).toEqual({ ...alone, stderr: expect.stringMatching(/^warning: A worker thread failed[^\n]*\n$/) });
});

test("formatting gives the same with workers", async () => {
  const folder = projectOf();
  const format = (jobs: string) => perilune(["format", "--check", "--spaces=3", jobs, "."], folder);
  const alone = await format("--jobs=1");
  expect(alone).toMatchObject({
    code: 1,
    stderr: "Using the default settings.\n",
    stdout: expect.stringContaining(`m${MODULES - 1}.lua`),
  });
  expect(await format("--jobs=3")).toEqual(alone);
});

test("a bad count of jobs is refused", async () => {
  expect(await perilune(["check", "--jobs=0"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("from 1 to"),
  });
});
