import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { describe, expect, test, vi } from "vitest";
import { run as emmyluaCheck } from "../../src/cli/launchers/emmylua_check.ts";
import { run as luals } from "../../src/cli/launchers/lua-language-server.ts";
import { pathToUri } from "../../src/system/paths.ts";
import { makeProject } from "../workspace/project.ts";
import { inFolder } from "./in-process.ts";
import { perilune, start } from "./process.ts";

const TYPO = "local count, spare = 1, 2\nprint(count, conut)\n";
const TYPO_RANGE = { start: { line: 1, character: 13 }, end: { line: 1, character: 18 } };

describe("reports", () => {
  test("--pedantic and its setting raise a doubtful finding, but not above a severity given to its code", async () => {
    const absent = { "a.lua": 'return require("elsewhere.entirely")\n' };
    const outcome = async (settings: object, ...flags: string[]) => {
      const folder = makeProject({ ...absent, ".luarc.json": JSON.stringify(settings) });
      const { code, stdout } = await inFolder(folder, ["-f", "json", ...flags]);
      return [code, JSON.parse(stdout)[0].diagnostics[0].severity];
    };
    expect(await outcome({})).toEqual([0, 4]);
    expect(await outcome({}, "--pedantic")).toEqual([1, 2]);
    expect(await outcome({ "diagnostics.pedantic": true })).toEqual([1, 2]);
    expect(await outcome({ "diagnostics.severity": { "unresolved-require": "Hint" } }, "--pedantic")).toEqual([0, 4]);
  });

  test("text, from the real program", async () => {
    const { code, stdout } = await perilune(["check", "--color", "never"], makeProject({ "a.lua": TYPO }));
    expect(code).toBe(1);
    expect(
      stdout,
    ).toBe(`a.lua:2:14: warning: The global \`conut\` is not defined. Did you mean \`count\`? [undefined-global]
    2 | print(count, conut)
      |              ^^^^^

Checked 1 file: 1 warning. Not shown: 1 hint (see --severity).
`);
  });

  test("colour is for terminals, and a file's control characters never reach one", async () => {
    const folder = makeProject({ "a.lua": "\tprint('日本\x1b[2J', conut)" });
    vi.stubEnv("NO_COLOR", "1");
    const { stdout } = await inFolder(folder, ["."]);
    expect(stdout).toContain("1 |     print('日本\ufffd[2J', conut)\n      |                       ^^^^^");
    expect((await inFolder(folder, [".", "--color", "always"])).stdout).toContain("\x1b[1;33mwarning:");
  });

  test("JSON is sorted, has hints, and leaves out clean files", async () => {
    const folder = makeProject({ "b.lua": TYPO, "a.lua": "return (", "clean.lua": "return 1" });
    const [a, b, ...rest] = JSON.parse((await inFolder(folder, [".", "-f", "json"])).stdout);
    expect([a.file, b.file, rest]).toEqual([`${folder}/a.lua`, `${folder}/b.lua`, []]);
    expect(b.diagnostics).toMatchObject([
      { code: "unused-local", severity: 4, tags: [1] },
      { code: "undefined-global", severity: 2, range: TYPO_RANGE },
    ]);
  });

  test("SARIF and GitHub name files from the current folder, outside a repository", async () => {
    const folder = makeProject({ "a b,c.lua": TYPO });
    await inFolder(folder, [".", "-f", "sarif", "-o", "./out/report.sarif"]);
    const log = JSON.parse(readFileSync(join(folder, "out/report.sarif"), "utf8"));
    const validator = new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false });
    const { id: _draft4Id, ...schema } = sarifSchema;
    const validate = addFormats(validator).compile(schema);
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    const [run] = log.runs;
    expect(run.tool.driver.rules[run.results[0].ruleIndex].id).toBe("undefined-global");
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%20b%2Cc.lua", uriBaseId: "%SRCROOT%" },
      region: { startLine: 2, startColumn: 14, endLine: 2, endColumn: 19 },
    });
    expect((await inFolder(folder, [".", "-f", "github"])).stdout).toContain(
      "::warning file=a b%2Cc.lua,line=2,endLine=2,col=14,endColumn=19,title=undefined-global::The global",
    );
  });

  test("--severity decides what is shown and what fails", async () => {
    const folder = makeProject({ "a.lua": TYPO });
    expect((await inFolder(folder, [".", "--severity", "error"])).code).toBe(0);
    expect((await inFolder(folder, [".", "--severity", "hint"])).stdout).toContain("[unused-local]");
  });

  test("--coverage", async () => {
    const folder = makeProject({ "a.lua": "return function(x) print(x) end", "b.lua": "print(math.pi)" });
    const { stdout } = await inFolder(folder, [".", "--coverage"]);
    expect(stdout).toContain("  50.0%  1/2  a.lua\n 100.0%  3/3  b.lua\n  80.0%  4/5  total\n");
  });

  test("--explain", async () => {
    expect((await inFolder(".", ["--explain", "type-not-found"])).stdout).toContain("undefined-doc-name\n\n");
  });
});

describe("what is checked", () => {
  test("one file has its project's settings and modules, and only it is reported", async () => {
    const folder = makeProject({
      ".luarc.json": { "diagnostics.globals": ["host"] },
      "other.lua": "Shared = 1\nprint(missing)",
      "sub/a.lua": "print(host, Shared)",
    });
    expect(await inFolder(folder, ["./sub/a.lua"])).toMatchObject({
      code: 0,
      stdout: "Checked 1 file: no problems.\n",
    });
  });

  test("an ignored file or folder is checked if it is named", async () => {
    const folder = makeProject({ ".luarc.json": { "workspace.ignoreDir": ["gen"] }, "a.lua": "", "gen/b.lua": TYPO });
    const codeOf = async (path: string) => (await inFolder(folder, [path])).code;
    expect([await codeOf("."), await codeOf("./gen"), await codeOf("./gen/b.lua")]).toEqual([0, 1, 1]);
  });

  test("a fault in the settings is a finding", async () => {
    const { code, stdout } = await inFolder(makeProject({ ".luarc.json": { "runtime.version": 6 }, "a.lua": "" }), [
      ".",
    ]);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^\.luarc\.json:1:.*\[project-problem\]/)]);
  });

  test.each([
    [["./absent.lua"], "does not exist"],
    [["./empty"], "No Lua file"],
    [[".", "-f", "xml"], "--format takes"],
    [[".", "--nonsense"], "--nonsense"],
    [[".", "--baseline", "./absent.json"], "--update-baseline"],
    [[".", "--baseline", "./a.lua", "--update-baseline"], "could not be read"],
    [[".", "--fix", "--watch"], "--watch cannot"],
  ])("%j cannot run", async (args, message) => {
    const outcome = await inFolder(makeProject({ "a.lua": TYPO, "empty/notes.txt": "" }), args);
    expect(outcome).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test("a baseline survives moved lines, counts equal findings, and keeps the files that a run leaves out", async () => {
  const folder = makeProject({ ".luarc.json": {}, "a.lua": TYPO, "b.lua": TYPO });
  const run = (path: string, ...more: string[]) => inFolder(folder, [path, "--baseline", "./known.json", ...more]);
  expect((await run(".", "--update-baseline")).code).toBe(0);
  writeFileSync(join(folder, "a.lua"), `-- moved\ndo\n  ${TYPO.replace("\n", "\n  ")}end\n`);
  await run("./b.lua", "--update-baseline");
  expect(await run(".")).toMatchObject({ code: 0, stdout: expect.stringContaining("The baseline holds 2 more.") });
  writeFileSync(join(folder, "b.lua"), `${TYPO}print(count, conut)\n`);
  expect(await run(".")).toMatchObject({ code: 1, stdout: expect.stringMatching(/^b\.lua:3:14[\s\S]*: 1 warning/) });
});

test("a baseline that was saved as UTF-16 is read, and one of a later version is left alone", async () => {
  const files = { "a.lua": [{ code: "undefined-global", text: "print(count, conut)", count: 1 }] };
  const wide = Buffer.from(`\ufeff${JSON.stringify({ version: 1, files })}`, "utf16le");
  const folder = makeProject({ "a.lua": TYPO, "wide.json": wide, "later.json": '{"version":2}' });
  expect((await inFolder(folder, [".", "--baseline", "./wide.json"])).code).toBe(0);
  const refused = await inFolder(folder, [".", "--baseline", "./later.json", "--update-baseline"]);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("needs a newer Perilune") });
  expect(readFileSync(join(folder, "later.json"), "utf8")).toBe('{"version":2}');
});

test("--fix makes only safe changes, in the file's encoding, and leaves broken files alone", async () => {
  const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, "utf16le");
  const kept = 'local loaded = require("effects")\r\nprint("é", prnit)';
  const broken = "local a = 1  \nif a then";
  const folder = makeProject({ "a.lua": utf16(`local a = 1\r\nlocal b = {}\r\n${kept}  \r\n`), "b.lua": broken });
  const { code, stderr } = await inFolder(folder, [".", "--fix"]);
  expect([code, stderr]).toEqual([1, "Fixed 3 problems in 1 file.\n"]);
  expect(readFileSync(join(folder, "a.lua"))).toEqual(utf16(`${kept}\r\n`));
  expect(readFileSync(join(folder, "b.lua"), "utf8")).toBe(broken);
});

test("--watch reports again after a change in another file", async () => {
  const folder = makeProject({ "a.lua": "print(Shared)" });
  let stdout = "";
  start(["check", "--watch"], folder).stdout.on("data", (chunk) => (stdout += chunk));
  await vi.waitFor(() => expect(stdout).toContain("1 file: 1 warning"), 20_000);
  writeFileSync(join(folder, "b.lua"), "Shared = 1");
  await vi.waitFor(() => expect(stdout).toContain("2 files: no problems"), 20_000);
}, 40_000);

describe("launchers", () => {
  test("emmylua_check fails on errors only, and its JSON has clean files too", async () => {
    const folder = makeProject({ "a.lua": TYPO, "../more/b.lua": "return 1" });
    const text = await inFolder(folder, ["."], emmyluaCheck);
    expect(text).toMatchObject({ code: 0, stderr: "Check finished\n" });
    expect(text.stdout).toMatch(
      /^--- a\.lua \[1 warning, 1 hint\]\n[\s\S]* {2}--> a\.lua:2:14\n[\s\S]*with warnings\n$/,
    );
    const json = await inFolder(folder, [".", "./../more", "-f", "json", "--warnings-as-errors"], emmyluaCheck);
    expect([json.code, JSON.parse(json.stdout).length]).toEqual([1, 2]);
    expect((await inFolder(folder, [], emmyluaCheck)).code).toBe(1);
  });

  test("emmylua_check starts the paths of its one settings file at that file", async () => {
    const settings = { workspace: { library: ["./deps"] } };
    const folder = makeProject({ ".emmyrc.json": settings, "deps/d.lua": "Dep = 1", "lua/a.lua": "print(Dep)" });
    const outcome = await inFolder(folder, ["./lua", "--config", "./.emmyrc.json"], emmyluaCheck);
    expect(outcome).toEqual({ code: 0, stdout: "No issues found\n", stderr: "Check finished\n" });
  });

  test("emmylua_check writes GitHub's workflow commands", async () => {
    const outcome = await inFolder(makeProject({ "a.lua": "print(nobody)" }), [".", "-f", "github"], emmyluaCheck);
    expect(outcome).toMatchObject({ code: 0, stdout: expect.stringMatching(/^::warning file=a\.lua,line=1,.*\n$/) });
  });

  test("a stale setting is told, and neither reported nor a failure", async () => {
    const folder = makeProject({ ".luarc.json": { "workspace.library": ["absent"] }, "a.lua": "return 1" });
    const told = { code: 0, stderr: expect.stringMatching(/^\.luarc\.json:.*`absent`.* does not exist/) };
    const ofLuals = await inFolder(folder, ["--check", "."], luals);
    expect(ofLuals).toEqual({ ...told, stdout: "Diagnosis completed, no problems found\n" });
    const ofEmmylua = await inFolder(folder, [".", "-f", "json", "--warnings-as-errors"], emmyluaCheck);
    expect(ofEmmylua).toMatchObject(told);
    expect(JSON.parse(ofEmmylua.stdout)).toEqual([{ file: `${folder}/a.lua`, diagnostics: [] }]);
  });

  test("lua-language-server addon answers", async () => {
    const folder = makeProject({ ".luarc.json": {}, "../kiln/library/kiln.lua": "" });
    expect((await inFolder(folder, ["addon", "enable", "../kiln", "--plugin"], luals)).stdout).toContain("added kiln");
    expect((await inFolder(folder, ["addon", "disable", "kiln"], luals)).stdout).toBe("removed kiln\n");
    expect((await inFolder(folder, ["addon"], luals)).code).toBe(2);
  });

  test("lua-language-server --check", async () => {
    const folder = makeProject({ "a.lua": TYPO });
    const pretty = await inFolder(folder, ["--check", "."], luals);
    expect(pretty.code).toBe(1);
    expect(pretty.stdout).toMatch(
      /^a\.lua:2:14 \[Warning\] .* \(undefined-global\)\n {4}print.*\n {17}\^{5}\nDiagnosis complete, 1 /,
    );
    expect(existsSync(join(folder, "check.json"))).toBe(false);

    const args = ["--check", ".", "--check_format=json", "--logpath", "."];
    await inFolder(folder, args, luals);
    const written = () => readFileSync(join(folder, "check.json"), "utf8");
    expect(JSON.parse(written())).toMatchObject({ [pathToUri(`${folder}/a.lua`)]: [{ range: TYPO_RANGE }] });
    expect((await inFolder(folder, [...args, "--checklevel=Error"], luals)).code).toBe(0);
    expect(written()).toBe("[]");
  });
});

describe("luacheck's options", () => {
  const linesOf = async (luacheckrc: string, lines: string[], settings = {}): Promise<number[]> => {
    const folder = makeProject({ ".luacheckrc": luacheckrc, ".luarc.json": settings, "a.lua": lines.join("\n") });
    const { stdout } = await inFolder(folder, ["."]);
    return Array.from(stdout.matchAll(/^a\.lua:(\d+)/gm), ([, line]) => Number(line));
  };

  test("open a standard table, and the methods of strings with it", async () => {
    const config = 'globals = { "string" }; read_globals = { math = { other_fields = true } }';
    expect(await linesOf(config, ['print(string.split, ("a"):trim(), math.round)', "print(table.flatten)"])).toEqual([
      2,
    ]);
  });

  test("are patterns, which a comment can enable again", async () => {
    const lines = ["print(one)", "Two.x = 1", "print(three) -- luacheck: enable 113"];
    expect(await linesOf('ignore = { "11[23]" }', lines)).toEqual([3]);
    expect(await linesOf('ignore = { "113" }', lines)).toEqual([2, 3]);
    expect(await linesOf('ignore = { "1../[A-Z].*" }', lines)).toEqual([1, 3]);
    expect(await linesOf('ignore = { "1.." }', lines, { "diagnostics.enables": ["undefined-global"] })).toEqual([
      1, 2, 3,
    ]);
  });

  test("leave alone what luacheck cannot see", async () => {
    const lines = ["local M = { open = 1 }", "print(M.opne)", "---@deprecated", "function Old() end", "Old()"];
    expect(await linesOf('ignore = { "1" }', lines, { "diagnostics.pedantic": true })).toEqual([2, 5]);
  });

  test("give a comment the project's own sets of globals", async () => {
    const lines = ["print(world)", "-- luacheck: std +game", "print(world, table.shuffle)"];
    const config = 'stds.game = { globals = { "world", table = { fields = { "shuffle" } } } }';
    expect(await linesOf(config, lines)).toEqual([1]);
  });
});
