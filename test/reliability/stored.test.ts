/** Files as the first release stores them. These texts never change: a later release must open them whole. */
import { expect, test } from "vitest";
import { inFolder } from "../cli/in-process.ts";
import { temporaryFolder } from "../support/client.ts";

const PROJECT = {
  "main.lua": "print(accepted, listed, Engine, bit, nobody)\n",
  ".luarc.json": '{ "runtime.version": "LuaJIT" }',
  "engine/library/engine.lua": "---@meta\nEngine = {}\n",
  ".gitignore": "engine\n",
  ".perilune-addons.json": `{
    "formatVersion": 1,
    "addons": {
      "engine": {
        "source": { "kind": "folder", "path": "engine" },
        "direct": true,
        "dependencies": [],
        "library": "library",
        "settings": { "diagnostics.globals": ["listed"] }
      }
    }
  }`,
  "baseline.json": `{
    "version": 1,
    "files": {
      "main.lua": [{ "code": "undefined-global", "text": "print(accepted, listed, Engine, bit, nobody)", "count": 1 }]
    }
  }`,
};

const ARGS = [".", "--baseline", "./baseline.json", "--color", "never"];

test("settings, pins and a baseline of version 1 all apply", async () => {
  const { stdout, stderr } = await inFolder(temporaryFolder(PROJECT), ARGS);
  expect([stdout.match(/`\w+` is not defined/g), stderr]).toEqual([["`nobody` is not defined"], ""]);
});

test.each([
  ["baseline.json", "needs a newer Perilune"],
  [".perilune-addons.json", "needs a newer Perilune"],
] as const)("%s of a later version is not misread", async (name, message) => {
  const folder = temporaryFolder({ ...PROJECT, [name]: PROJECT[name].replace('ersion": 1', 'ersion": 2') });
  const { code, stdout, stderr } = await inFolder(folder, ARGS);
  expect(stdout + stderr).toContain(message);
  expect(code).not.toBe(0);
});
