/** The dispatcher, `perilune config` and `perilune shim`, as processes. */
import { readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { batchScript } from "../../src/cli/shim.ts";
import { temporaryFolder } from "../support/client.ts";
import { outcomeOf, perilune, start } from "./process.ts";

test("help and the version exit 0", async () => {
  const [help, version] = await Promise.all([perilune(["--help"]), perilune(["--version"])]);
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining("shim DIR") });
  expect(version).toEqual({ code: 0, stdout: `perilune ${manifest.version}\n`, stderr: "" });
});

test.each([
  [["chekc"], "no command `chekc`"],
  [["--frobnicate"], "--frobnicate"],
  [["--listen", "many"], "not a port number"],
  [["config", "absent.lua"], "does not exist"],
  [["as", "emmylua_ls", "--editor", "ed"], "vscode, intellij, neovim"],
])("%j is a usage error", async (args, part) => {
  expect(await perilune(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(part) });
});

test("a closed output pipe ends quietly", async () => {
  const child = start(["config", "--all"], temporaryFolder());
  child.stdout.destroy();
  expect(await outcomeOf(child)).toMatchObject({ code: 0, stderr: "" });
});

describe("config", () => {
  const FILES = {
    ".luacheckrc": 'std = "ngx_lua"\nfiles["src/a.lua"] = { globals = { "only_here" } }',
    ".luarc.json": '{ "diagnostics.globals": ["mine"], "hint.enabel": true }',
    "src/a.lua": "",
  };

  test("tells what was detected, where each setting came from, and what is wrong", async () => {
    const { code, stdout } = await perilune(["config", "a.lua"], `${temporaryFolder(FILES)}/src`);
    expect(stdout).toContain('OpenResty: .luacheckrc has std = "ngx_lua"');
    expect(stdout).toMatch(/diagnostics\.globals = \["ngx",.*"mine"\] +\(detected: OpenResty \+ .*\.luarc\.json\)/);
    expect(stdout).toMatch(/File src\/a\.lua\n +checked\n +globals: .*only_here/);
    expect(stdout).toMatch(/\.luarc\.json:1:36: warning: .*hint\.enable/);
    expect(stdout).not.toContain("hover.enable");
    expect(code).toBe(1);
  });

  test("prints JSON, with the defaults if asked", async () => {
    const { settings } = JSON.parse((await perilune(["config", "--json", "--all"], temporaryFolder(FILES))).stdout);
    expect(settings["hover.enable"]).toEqual({ value: true, from: [] });
    expect(settings["runtime.version"].value).toBe("LuaJIT");
  });
});

describe("shim", () => {
  const onPosix = test.skipIf(process.platform === "win32");

  onPosix("each launcher runs, and its version names Perilune", async () => {
    const folder = `${temporaryFolder()}/it's a $bin`;
    expect(await perilune(["shim", folder])).toMatchObject({ code: 0 });
    const names = ["lua-language-server", "emmylua_ls", "emmylua_check", "emmylua_doc_cli", "luafmt"];
    const outcomes = await Promise.all(
      names.map((name) => outcomeOf(start(["--version"], undefined, [`${folder}/${name}`]))),
    );
    for (const { stdout } of outcomes) expect(stdout).toContain("Perilune");
    expect(outcomes[0].stdout).toMatch(/^3\.\d+\.\d+\+/);
    expect(await perilune(["shim", folder])).toMatchObject({ code: 0 });
  });

  onPosix("another program is replaced only by force, and never through its link", async () => {
    const folder = temporaryFolder({ original: "precious" });
    symlinkSync(`${folder}/original`, `${folder}/luafmt`);
    expect(await perilune(["shim", folder])).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
    expect(await perilune(["shim", folder, "--force"])).toMatchObject({ code: 0 });
    expect(readFileSync(`${folder}/luafmt`, "utf8")).toContain("as luafmt");
    expect(readFileSync(`${folder}/original`, "utf8")).toBe("precious");
  });

  test("a batch script survives a percent sign in its path", () => {
    expect(batchScript("C:\\node.exe", "C:\\100% lua\\cli.js", "luafmt")).toContain(
      '"C:\\100%% lua\\cli.js" as luafmt %*\r\n',
    );
  });

  test("`lua-language-server` takes its modes in any letter case", async () => {
    const folder = temporaryFolder({ "a.lua": "return oops" });
    const outcome = await perilune(["as", "lua-language-server", "-E", "main.lua", `--CHECK=${folder}`]);
    expect(outcome).toMatchObject({ code: 1, stdout: expect.stringContaining("undefined-global") });
  });
});

test.each(["check", "format", "annotate", "doc", "addon", "config", "shim", "serve", "as"])(
  "`%s --help` exits 0",
  async (command) => {
    const stdout = expect.stringMatching(/^Usage: perilune/);
    expect(await perilune([command, "--help"])).toEqual({ code: 0, stdout, stderr: "" });
  },
);
