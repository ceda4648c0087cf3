/** The built library, as a program that depends on the package meets it. */
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { outcomeOf, start } from "../cli/process.ts";
import { temporaryFolder } from "../support/client.ts";
import { EXAMPLES, linesOf } from "./examples.ts";

function runBesidePackage(name: string, files: Record<string, string>, args: string[] = []) {
  const root = temporaryFolder(files);
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/perilune"), "junction");
  return outcomeOf(start([name, ...args], root, [process.execPath]));
}

test("the page has an example of each function", () => {
  expect(EXAMPLES.map(({ code }) => /import \{ (\w+)/.exec(code)?.[1])).toEqual(["format", "check", "parse"]);
});

test.each(EXAMPLES)("$name of the page prints what it says", async ({ code, printed }) => {
  const program = transformSync(code, { loader: "ts" }).code;
  const { stdout, ...rest } = await runBesidePackage("example.mjs", { "example.mjs": program });
  expect({ ...rest, lines: linesOf(stdout) }).toEqual({ code: 0, stderr: "", lines: printed });
});

test("it leaves the process as it was, prints nothing and writes no cache", async () => {
  const cache = temporaryFolder();
  const program = `
    const v8 = require("node:v8");
    process.env.PERILUNE_CACHE = process.argv[2];
    const state = () => JSON.stringify([v8.cachedDataVersionTag(), process.eventNames().map(String), process.exitCode]);
    const before = state();
    const library = require("perilune");
    const notes = [];
    library.check(".", { onNote: (line) => notes.push(line) }).then(([{ diagnostics }]) => {
      const reached = ["dist/cli.js", "dist/cli", "package.json", ".luarc.schema.json", "std/basic.lua"];
      for (const path of reached) require.resolve("perilune/" + path);
      const codes = diagnostics.map(({ code }) => code);
      console.log(JSON.stringify({ names: Object.keys(library), codes, notes, isAsBefore: state() === before }));
    });`;
  const files = {
    "program.cjs": program,
    // These settings need the sandbox, and so its WebAssembly.
    ".luacheckrc": 'globals = {}\nfor _, name in ipairs({ "host" }) do table.insert(globals, name:upper()) end\n',
    "main.lua": "print(HOST, GUEST)\n",
    "compiled.lua": "\x1bLuaT\0",
  };
  const { stdout, ...rest } = await runBesidePackage("program.cjs", files, [cache]);
  expect(rest).toEqual({ code: 0, stderr: "" });
  expect(JSON.parse(stdout)).toEqual({
    names: ["check", "format", "parse"],
    codes: ["undefined-global"],
    notes: [expect.stringMatching(/^compiled.lua:1:1: note: The file was skipped/)],
    isAsBefore: true,
  });
  expect(readdirSync(cache)).toEqual([]);
});
