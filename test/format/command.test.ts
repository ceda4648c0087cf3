/** `perilune format` and the `luafmt` launcher, as built. */
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { renderDiff } from "../../src/cli/format/diff.ts";
import { run as format } from "../../src/cli/format.ts";
import { run as luafmt } from "../../src/cli/launchers/luafmt.ts";
import { minimalEdits } from "../../src/format/edits.ts";
import { inFolder } from "../cli/in-process.ts";
import { outcomeOf, perilune, start } from "../cli/process.ts";
import { folderWith } from "./folder.ts";

function piped(args: string[], input: string, folder = folderWith({})) {
  const child = start(args, folder);
  child.stdin.end(input);
  return outcomeOf(child);
}

test("standard input is formatted as its path says, in any version's syntax", async () => {
  const folder = folderWith({ "src/stylua.toml": "" });
  const outcome = await piped(["format", "--stdin-filepath", "src/a.lua"], "do local a<const> =1//2+3LL end", folder);
  expect(outcome).toEqual({ code: 0, stdout: "do\n\tlocal a <const> = 1 // 2 + 3LL\nend\n", stderr: "" });
});

test("--range formats some lines, and Lua 5.1's `goto` is a name", async () => {
  expect((await piped(["format", "--range", "2"], "a=1\nt.goto=2\nc=3\n")).stdout).toBe("a=1\nt.goto = 2\nc=3\n");
});

test("--write keeps the encoding, line endings, mode and link, and goes on past a syntax error", async () => {
  const latin = (text: string): Buffer => Buffer.from(text, "latin1");
  const utf16 = (text: string): Buffer => Buffer.from(`\uFEFF${text}`, "utf16le");
  const folder = folderWith({
    "a.lua": "a=1\nb = = 2\n",
    "b.lua": latin("s='\xe9'\r\n"),
    "c.lua": utf16("c=1\n"),
    "real/d.txt": "d=1\n",
  });
  chmodSync(`${folder}/b.lua`, 0o750);
  const { mode } = statSync(`${folder}/b.lua`);
  symlinkSync("real/d.txt", `${folder}/link`);
  const { code, stderr } = await perilune(["format", "--write", ".", "link"], folder);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/\na\.lua:2: Not formatted: .*\n$/) });
  expect(readFileSync(`${folder}/a.lua`, "utf8")).toBe("a=1\nb = = 2\n");
  expect(readFileSync(`${folder}/b.lua`)).toEqual(latin("s = '\xe9'\r\n"));
  expect(statSync(`${folder}/b.lua`).mode).toBe(mode);
  expect(readFileSync(`${folder}/c.lua`)).toEqual(utf16("c = 1\n"));
  expect(lstatSync(`${folder}/link`).isSymbolicLink()).toBe(true);
  expect(readFileSync(`${folder}/real/d.txt`, "utf8")).toBe("d = 1\n");
});

test("--list-different skips what is ignored, hidden or formatted", async () => {
  const messy = [
    "a.lua",
    "b/c.lua",
    ".hidden/a.lua",
    "node_modules/a.lua",
    "built/a.lua",
    "gen.lua",
    "b/x_spec.lua",
    "a.txt",
  ];
  const ignores = { ".gitignore": "built/", ".styluaignore": "gen.lua", "tidy.lua": "a = 1\n" };
  const folder = folderWith({ ...Object.fromEntries(messy.map((path) => [path, "a=1"])), ...ignores });
  const outcome = await perilune(["format", "-l", "--exclude", "*_spec.lua", "."], folder);
  expect(outcome).toEqual({ code: 1, stdout: "a.lua\nb/c.lua\n", stderr: "Using the default settings.\n" });
});

test("`.ignore` counts where StyLua formats, and a nearer file takes a folder back", async () => {
  const sources = ["a.lua", "gen/a.lua", "s/a.lua", "s/b.lua", "s/gen/a.lua"].map((path) => [path, "x=1"]);
  const settings = {
    ".gitignore": "gen/",
    ".ignore": "a.lua\n!s/gen/a.lua",
    "s/.gitignore": "!gen/",
    "s/stylua.toml": "",
  };
  const folder = folderWith({ ...Object.fromEntries(sources), ...settings });
  expect(await inFolder(folder, ["-l", "."], format)).toEqual({
    code: 1,
    stdout: "a.lua\ns/b.lua\ns/gen/a.lua\n",
    stderr: "Using the default settings.\nUsing the settings in s/stylua.toml, with StyLua's layout.\n",
  });
});

test("--check prints a coloured diff and writes nothing", async () => {
  const folder = folderWith({ "a.lua": "a=1\n" });
  const { code, stdout } = await perilune(["format", "--check", "--write", "--color", "always", "a.lua"], folder);
  expect(code).toBe(1);
  expect(stdout).toContain("\x1b[31m-a=1\x1b[0m\n\x1b[32m+a = 1\x1b[0m\n");
  expect(readFileSync(`${folder}/a.lua`, "utf8")).toBe("a=1\n");
});

test.each([
  [{ "a.lua": "", "b.lua": "" }, ["."], "several files need"],
  [{}, ["missing.lua"], "missing.lua: It was skipped: it does not exist."],
  [
    { "a.lua": "a=1", "stylua.toml": "indent_type = 1" },
    ["-w", "."],
    "stylua.toml: indent_type must be one of Tabs, Spaces",
  ],
  [
    { "a.lua": "a=1//2", ".luarc.json": '{"runtime.version":"Lua 5.1"}' },
    ["a.lua"],
    "a.lua:1: Not formatted: Lua 5.1 has no `//`",
  ],
])("%j with %j exits with 2", async (files, args, message) => {
  const outcome = await perilune(["format", ...args], folderWith(files));
  expect(outcome).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a project's external tool runs only when it is allowed to", async () => {
  const externalTool = { program: process.execPath, args: ["-p", "'tool()'"] };
  const folder = folderWith({ "a.lua": "a=1", ".emmyrc.json": JSON.stringify({ format: { externalTool } }) });
  expect((await perilune(["format", "a.lua"], folder)).stdout).toBe("a = 1\n");
  expect((await perilune(["format", "--external-tool", "a.lua"], folder)).stdout).toBe("tool()\n");
});

test("luafmt passes a syntax error through, and prints its diff on standard error", async () => {
  expect(await piped(["as", "luafmt", "--stdin"], "a = = 1")).toMatchObject({ code: 0, stdout: "a = = 1" });
  const outcome = await piped(["as", "luafmt", "--check", "--spaces", "2", "--level", "lua-jit"], "do\n\ta()\nend\n");
  expect(outcome).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("-[-\t-]a()\n+{+  +}a()\n") });
});

test("an unknown key of the configuration is told once, and is no failure", async () => {
  const folder = folderWith({ "stylua.toml": "newer_option = true", "a.lua": "a = 1\n", "b.lua": "b = 1\n" });
  const stderr =
    "Using the settings in stylua.toml, with StyLua's layout.\nstylua.toml: There is no option `newer_option`, so it has no effect.\n";
  expect(await inFolder(folder, ["--check", "."], format)).toEqual({ code: 0, stdout: "", stderr });
});

test("luafmt goes by the suffix, even of a file that is named", async () => {
  const folder = folderWith({ "a.lua": "a=1", "b.luau": "b=1", "c.rockspec": "c=1" });
  const args = ["--list-different", ".", "./c.rockspec"];
  expect((await inFolder(folder, args, luafmt)).stdout).toBe("a.lua\nb.luau\n");
  expect((await inFolder(folder, args, format)).stdout).toBe("a.lua\nc.rockspec\n");
});

test("a diff has hunks with context, and says where a line break is missing", () => {
  const middle = "f()\n".repeat(7);
  const [before, after] = [`do a() end\n${middle}b=2`, `do\n  a()\nend\n${middle}b = 2\n`];
  const context = " f()\n".repeat(3);
  expect(renderDiff("a.lua", before, minimalEdits(before, after), { style: "git", hasColor: false })).toBe(
    `--- a/a.lua\n+++ b/a.lua\n@@ -1,4 +1,6 @@\n-do a() end\n+do\n+  a()\n+end\n${context}` +
      `@@ -6,4 +8,4 @@\n${context}-b=2\n\\ No newline at end of file\n+b = 2\n`,
  );
});
