/** What only Windows can show. `../windows.test.ts` runs these under Wine. */
import { execFile } from "node:child_process";
import fs, { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { writeFileAtomically } from "../../../src/system/atomic-write.ts";
import { normalizePath } from "../../../src/system/paths.ts";
import { launchOf } from "../../../src/system/programs.ts";
import { findLuaRocksModules } from "../../../src/system/tools.ts";
import { CLI, outcomeOf, perilune, start } from "../../cli/process.ts";
import { type Files, type Json, startServer, TestClient, temporaryFolder } from "../../support/client.ts";

const PROJECT = {
  "lib/util.lua": "local M = {}\r\nfunction M.greet() end\r\nreturn M\r\n",
  "main.lua": 'local util = require("lib.util")\r\nutil.greet()\r\nutil.gret()\r\n',
};

const native = (path: string) => path.replaceAll("/", "\\");
const batch = (...lines: string[]) => ["@echo off", ...lines, ""].join("\r\n");

function putOnPath(folder: string): void {
  vi.stubEnv("PATH", `"${native(folder)}";${process.env.PATH}`);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test("this is Windows", () => {
  expect([process.platform, temporaryFolder().slice(0, 3)]).toEqual(["win32", "c:/"]);
});

test.each([
  ["c:\\A\\..\\b", "c:/b"],
  ["\\\\?\\C:\\a\\b", "c:/a/b"],
  ["\\\\Server\\share\\a\\", "//server/share/a"],
  ["\\\\?\\UNC\\server\\share\\a", "//server/share/a"],
  ["..\\c", "d:/a/c"],
])("the path %s is %s", (path, expected) => {
  expect(normalizePath(path, "D:\\a\\b")).toBe(expected);
});

test("`check` takes backslashes, either case of the drive, and a library named so", async () => {
  const library = temporaryFolder({ "host.lua": "Host = {}" });
  const settings = JSON.stringify({ "workspace.library": [native(library)], "workspace.ignoreDir": ["old\\stuff"] });
  const root = temporaryFolder({
    ...PROJECT,
    "a.lua": "return Host",
    "old/stuff/b.lua": "oops()",
    ".luarc.json": settings,
  });
  const { code, stdout } = await perilune(["check", `C${native(root).slice(1)}\\`], root);
  expect({ code, places: stdout.match(/^\S+:\d+:\d+/gm) }).toEqual({ code: 1, places: ["main.lua:3:6"] });
});

test("`format --write` keeps the line endings and leaves no other file", async () => {
  const root = temporaryFolder({ "src/a.lua": "local  a=1\r\nreturn a\r\n" });
  expect(await perilune(["format", "--write", ".\\src"], root)).toMatchObject({ code: 0 });
  expect(readFileSync(`${root}/src/a.lua`, "utf8")).toBe("local a = 1\r\nreturn a\r\n");
  expect(readdirSync(`${root}/src`)).toEqual(["a.lua"]);
});

test.each([
  ["file:///c%3A", "file:///C:"],
  ["file:///C:", "file:///c%3A"],
  ["file:/C:", "file:///C%3a"],
])("with the folder at %s and a document at %s, a file is loaded once", async (folderDrive, documentDrive) => {
  const root = temporaryFolder(PROJECT);
  const server = start(["--stdio"], dirname(root));
  const client = new TestClient(root, server.stdout, server.stdin, {
    initialize: { rootUri: `${folderDrive}${root.slice(2)}/` },
  });
  await client.initialize();
  const [main, util] = ["main.lua", "lib/util.lua"].map((name) => `${documentDrive}${root.slice(2)}/${name}`);
  client.open(util, PROJECT["lib/util.lua"].replace("greet", "gret"));
  client.open(main, PROJECT["main.lua"].replace("gret", "gr$|et"));
  expect(await client.requestAt("textDocument/definition")).toMatchObject([{ uri: util }]);
  expect(await client.pushed(main)).toMatchObject([{ range: { start: { line: 1 } } }]);
});

test("a document whose path differs in case from the disk's is that file", async () => {
  const client = await startServer(PROJECT);
  client.open("LIB/Util.lua", PROJECT["lib/util.lua"].replace("greet", "gret"));
  client.open("main.lua", PROJECT["main.lua"]);
  expect(await client.diagnostics("main.lua")).toMatchObject([{ range: { start: { line: 1 } } }]);
});

describe("an atomic write", () => {
  test("waits for another program to let go of the file", () => {
    const path = `${temporaryFolder({ "a.lua": "old" })}/a.lua`;
    const rename = vi.spyOn(fs, "renameSync").mockImplementationOnce(() => {
      throw Object.assign(new Error("in use"), { code: "EPERM" });
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      rename.mockRestore();
      syncBuiltinESMExports();
    });
    writeFileAtomically(path, "new");
    expect(readFileSync(path, "utf8")).toBe("new");
  });

  test("leaves the old file alone if that stays open, or is read-only", () => {
    const root = temporaryFolder({ "open.lua": "old", "locked.lua": "old" });
    const descriptor = fs.openSync(`${root}/open.lua`, "r");
    chmodSync(`${root}/locked.lua`, 0o444);
    for (const name of ["open.lua", "locked.lua"])
      expect(() => writeFileAtomically(`${root}/${name}`, "new")).toThrow();
    fs.closeSync(descriptor);
    expect(readdirSync(root).map((name) => readFileSync(join(root, name), "utf8"))).toEqual(["old", "old"]);
  });
});

describe("a formatter that is a batch file", () => {
  /** As npm installs a program: a batch file that hands its arguments to Node. This one prints them as a comment. */
  const TOOL = {
    "my tools/tidy": "#!/bin/sh",
    "my tools/tidy.cmd": batch(`"${process.execPath}" "%~dp0tidy.js" %*`),
    "my tools/tidy.js": `process.stdout.write("-- " + JSON.stringify(process.argv.slice(2)) + "\\n"); process.stdin.pipe(process.stdout);`,
  };

  async function formatWith(program: string, args: string[], files: Files) {
    const externalTool = { program, args, timeout: 100_000 };
    const client = await startServer(
      { ...files, "main.lua": "return 1$|\n" },
      {
        settings: { Lua: { format: { externalTool } } },
        answers: { "window/showMessageRequest": ({ actions }: Json) => actions[0] },
      },
    );
    const edits = await client.requestIn("textDocument/formatting", "main.lua", { options: {} });
    return { text: client.textAfter("main.lua", edits), messages: client.all("window/showMessage") };
  }

  beforeEach(() => {
    vi.stubEnv("PERILUNE_HOME", temporaryFolder());
    return () => void vi.unstubAllEnvs();
  });

  test("is found on the PATH, not in the project, and gets each argument as it is", async () => {
    putOnPath(`${temporaryFolder(TOOL)}/my tools`);
    const args = ["-", "--width=80", "a b", "a&b", "(é)", "c:\\a b\\"];
    const outcome = await formatWith("tidy", args, { "tidy.cmd": batch("echo return 2") });
    expect(outcome).toEqual({ text: `-- ${JSON.stringify(args)}\nreturn 1\n`, messages: [] });
  });

  test("is found by a path from the project", async () => {
    expect((await formatWith("my tools\\tidy", [], TOOL)).text).toBe("-- []\nreturn 1\n");
  });

  test("changes nothing if it fails, or if an argument cannot be passed", async () => {
    const files = { "bad.bat": batch("echo no licence 1>&2", "exit /b 3") };
    for (const [args, reason] of [
      [[], "failed (no licence)"],
      [['a"b'], "quotation mark"],
    ] as const) {
      const messages = [{ message: expect.stringContaining(reason) }];
      expect(await formatWith("./bad.bat", [...args], files)).toMatchObject({ text: "return 1\n", messages });
    }
  });
});

test("luarocks.bat is asked where its modules are", async () => {
  const script = batch('if "%1 %2"=="config deploy_lua_dir" echo C:\\rocks\\share\\lua\\5.4');
  const bin = `${temporaryFolder({ "Lua (x86)/luarocks.bat": script })}/Lua (x86)`;
  expect(await findLuaRocksModules({ Path: native(bin) })).toBe("C:\\rocks\\share\\lua\\5.4");
});

test("a shim passes on arguments and the exit code, from a home folder whose name is not ASCII", async () => {
  const home = `${temporaryFolder()}/José 日本`;
  const installed = `${home}/npm/perilune`;
  cpSync(dirname(CLI), `${installed}/dist`, { recursive: true });
  cpSync("std", `${installed}/std`, { recursive: true });
  writeFileSync(`${installed}/package.json`, '{ "type": "module" }');
  vi.stubEnv("USERPROFILE", native(home));
  onTestFinished(() => void vi.unstubAllEnvs());
  const bin = `${temporaryFolder()}/my bin`;
  const shim = start(["shim", bin], undefined, [process.execPath, `${installed}/dist/cli.js`]);
  expect(await outcomeOf(shim)).toMatchObject({ code: 0 });
  const project = `${temporaryFolder({ "my game/a.lua": "return oops" })}/my game`;
  const { file, args, options } = launchOf(`${bin}/lua-language-server.cmd`, ["--check", native(project)], process.env);
  await expect(promisify(execFile)(file, args, options)).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining("undefined-global"),
  });
});
