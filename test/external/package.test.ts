/**
 * The package as a user gets it: installed outside the checkout, from a tarball and from a git URL, and then driven by
 * a real Neovim. Needs `git`, the npm registry, and `nvim` 0.11 or later on the PATH.
 */
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { outcomeOf, start } from "../cli/process.ts";
import { EXAMPLES, linesOf } from "../library/examples.ts";
import { TestClient, temporaryFolder } from "../support/client.ts";

const MAX_TARBALL_BYTES = 3_000_000;

const scratch = mkdtempSync(join(tmpdir(), "perilune-package-"));
const checkout = join(scratch, "checkout");
let tarball: string;

async function run(program: string, args: string[], cwd: string, env = process.env): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
}

const prefixOf = (source: string) => join(scratch, source);
const packageOf = (source: string) => join(prefixOf(source), "node_modules/perilune");
const binOf = (source: string) => join(prefixOf(source), "node_modules/.bin");

// Packing builds `dist/`, which other tests are reading, so it happens in a copy.
beforeAll(async () => {
  const files = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ".");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(checkout, file));
  const git = (...args: string[]) => run("git", ["-c", "user.name=Test", "-c", "user.email=", ...args], checkout);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--message", "Test");
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"), "junction");
  await run("npm", ["pack"], checkout);
  tarball = join(checkout, readdirSync(checkout).find((name) => name.endsWith(".tgz"))!);
  const install = (source: string, ...args: string[]) =>
    run("npm", ["install", "--no-audit", "--prefix", prefixOf(source), ...args], scratch);
  await install("tarball", "--offline", tarball);
  await install("git", "--prefer-offline", `git+${pathToFileURL(checkout)}`);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("the tarball is small, and has the schema and the licences of what is bundled", () => {
  expect(statSync(tarball).size).toBeLessThan(MAX_TARBALL_BYTES);
  const expected = [".luarc.schema.json", "LICENSE", "README.md", "dist", "docs", "editors", "package.json", "std"];
  expect(readdirSync(packageOf("tarball")).sort()).toEqual(expected);
  const licenses = readFileSync(join(packageOf("tarball"), "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const name of ["zod", "wasmoon", "vscode-jsonrpc"]) expect(licenses).toMatch(new RegExp(`^${name} .*MIT`, "m"));
});

test("the library's examples pass `tsc --strict` with nothing but the tarball, and run", async () => {
  const folder = prefixOf("tarball");
  for (const { name, code } of EXAMPLES) writeFileSync(join(folder, `${name}.mts`), code);
  const tsc = (...files: string[]) =>
    run(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "--target", "es2022", ...files], folder);
  await tsc(...EXAMPLES.map(({ name }) => `${name}.mts`));
  for (const { name, printed } of EXAMPLES) {
    expect(linesOf(await run(process.execPath, [`${name}.mjs`], folder))).toEqual(printed);
  }
  writeFileSync(join(folder, "careless.mts"), 'import { format } from "perilune";\nformat("").text.trim();\n');
  await expect(tsc("careless.mts")).rejects.toMatchObject({ stdout: expect.stringContaining("possibly 'undefined'") });
});

describe.each(["tarball", "git"])("installed from %s", (source) => {
  const launch = (args: string[], cwd: string) => start(args, cwd, [join(binOf(source), "perilune")]);

  test("it brings no other package", () => {
    const installed = readdirSync(join(prefixOf(source), "node_modules"));
    expect(installed.filter((name) => !name.startsWith("."))).toEqual(["perilune"]);
  });

  test("it checks, with the standard library and with settings that need the sandbox", async () => {
    const root = temporaryFolder({
      ".luacheckrc": 'globals = {}\nfor _, name in ipairs({ "host" }) do table.insert(globals, name:upper()) end\n',
      "main.lua": "print(HOST, GUEST, string.rep({}, 2))\n",
    });
    const { code, stdout } = await outcomeOf(launch(["check", "-f", "json"], root));
    const codes = JSON.parse(stdout)[0].diagnostics.map((diagnostic) => diagnostic.code);
    expect({ code, codes }).toEqual({ code: 1, codes: ["undefined-global", "param-type-mismatch"] });
  });

  test("it formats and documents", async () => {
    const root = temporaryFolder({ "moon.lua": "local M={}\n--- Pulls the tides.\nfunction M.pull() end\nreturn M\n" });
    expect(await outcomeOf(launch(["format", "--write", "."], root))).toMatchObject({ code: 0 });
    expect(readFileSync(join(root, "moon.lua"), "utf8")).toMatch(/^local M = \{\}\n/);
    expect(await outcomeOf(launch(["doc", ".", "-o", "site"], root))).toMatchObject({ code: 0 });
    const pages = readdirSync(join(root, "site"), { recursive: true, encoding: "utf8" });
    const page = pages.find((name) => name.endsWith("moon.html"))!;
    expect(readFileSync(join(root, "site", page), "utf8")).toContain("Pulls the tides.");
  });

  test("it serves, and a definition leads into its own std/", async () => {
    const root = temporaryFolder();
    const server = launch(["--stdio"], root);
    const client = new TestClient(root, server.stdout, server.stdin);
    await client.initialize();
    client.open("main.lua", "pri$|nt(1)\n");
    const [{ uri }] = await client.requestAt("textDocument/definition");
    expect(uri).toMatch(new RegExp(`/${source}/node_modules/perilune/std/basic.lua$`));
  });
});

test("a global install from git builds itself, or says which flag it needs", async () => {
  const args = ["install", "--global", "--no-audit", "--prefer-offline", `git+${pathToFileURL(checkout)}`];
  const install = (prefix: string, ...more: string[]) => run("npm", [...args, "--prefix", prefix, ...more], scratch);
  await expect(install(prefixOf("linked"))).rejects.toThrow("add --install-links");
  await install(prefixOf("global"), "--install-links");
  expect(await run(join(prefixOf("global"), "bin/perilune"), ["--version"], scratch)).toMatch(/^perilune \d/);
});

test("Neovim, with the configuration in the package, shows every answer in its buffers", async () => {
  const root = temporaryFolder({
    ".luarc.json": '{ "codeLens.enable": true }',
    "main.lua": 'local orbit = require("orbit")\nprint(orbit.period(2))\n',
    "orbit.lua": [
      "local M = {}",
      "-- A note to self.",
      "--- The time of one lap.",
      "function M.period(radius) return radius ^ 1.5 end",
      "return M\n",
    ].join("\n"),
  });
  const home = temporaryFolder();
  const PATH = binOf("tarball") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, XDG_STATE_HOME: home, XDG_CACHE_HOME: home, PERILUNE_HOME: home };
  const script = resolve(import.meta.dirname, "package-session.lua");
  const args = ["--clean", "--headless", "-n", "-l", script, join(packageOf("tarball"), "editors/neovim")];
  const seen = JSON.parse(await run("nvim", args, root, env));

  expect(seen.client).toEqual({ name: "perilune", root });
  expect(seen.diagnostic).toMatchObject({ code: "undefined-global", lnum: 2, col: 0, end_col: 5 });
  expect(seen.completed).toMatch(/^orbit\.period\b/);
  expect(seen.hover).toMatch(/function .*period\(radius.*A note to self\..*The time of one lap\./s);
  expect(seen.strict_hover).toContain("The time of one lap.");
  expect(seen.strict_hover).not.toContain("A note to self.");
  expect(seen.renamed).toEqual(["print(orbit.lap(2))", "function M.lap(radius) return radius ^ 1.5 end"]);
  expect(seen.formatted).toEqual(["print( 1+1 )", "print(2 + 2)", "print(3 + 3)", "print( 4+4 )"]);
  expect(seen.references).toEqual(["print(orbit.lap(2))"]);
});
