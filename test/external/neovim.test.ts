/**
 * The server in a real headless Neovim, 0.11 or later, which must be on the PATH.
 * Set `PERILUNE_KONG` to a checkout of Kong to run the same session there. No file of it is changed.
 */
import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { CLI } from "../cli/process.ts";
import { temporaryFolder } from "../support/client.ts";

interface Scenario {
  root: string;
  file: string;
  /** Where to type, from 0. There `module` is a local that holds another file's table, which has `member`. */
  line: number;
  module: string;
  member: string;
  definedIn: string;
}

async function expectSession(scenario: Scenario) {
  const script = resolve(import.meta.dirname, "neovim-session.lua");
  const argument = JSON.stringify({ ...scenario, command: [process.execPath, CLI, "--stdio"] });
  const home = temporaryFolder();
  const env = { ...process.env, XDG_STATE_HOME: home, XDG_CACHE_HOME: home, PERILUNE_HOME: home };
  const { stdout } = await promisify(execFile)("nvim", ["--clean", "--headless", "-n", "-l", script, argument], {
    env,
  });
  const seen = JSON.parse(stdout);
  expect(seen.hover).toMatch(new RegExp(`function .*${scenario.member}\\(`));
  expect(seen.definition).toBe(`${scenario.root}/${scenario.definedIn}`);
  expect(seen.completions).toContainEqual(expect.stringMatching(`^${scenario.member}`));
  expect(seen.diagnostic).toMatchObject({ col: 0, end_col: 8, message: expect.stringContaining("tostirng") });
  expect(seen.formatted).toBe("print(1 + 2)");
}

test("hover, definition, completion, a typed mistake and a formatted selection", async () => {
  const root = temporaryFolder({
    "main.lua": 'local shapes = require("shapes")\n\nreturn shapes\n',
    "shapes.lua": "local M = {}\n---@param side number\nfunction M.area(side) return side * side end\nreturn M\n",
  });
  await expectSession({ root, file: "main.lua", line: 1, module: "shapes", member: "area", definedIn: "shapes.lua" });
});

test.runIf(process.env.PERILUNE_KONG)("the same in Kong's request handler", async () => {
  const root = realpathSync(process.env.PERILUNE_KONG!);
  const place = { root, file: "kong/runloop/handler.lua", line: 18 };
  await expectSession({
    ...place,
    module: "concurrency",
    member: "with_worker_mutex",
    definedIn: "kong/concurrency.lua",
  });
});
