import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { check, format, parse } from "../../src/library/index.ts";
import { normalizePath } from "../../src/system/paths.ts";
import { inFolder } from "../cli/in-process.ts";
import { temporaryFolder } from "../support/client.ts";

describe("format", () => {
  const BLOCK = "do print'a' end\nif x then\ny()\nz()\nend\n";

  test("settings come from the path, and the options beat them key by key", () => {
    const root = temporaryFolder({
      "stylua.toml": 'indent_type = "Spaces"\nindent_width = 3',
      ".styluaignore": "vendor/",
    });
    const path = `${root}/absent/a.lua`;
    expect(format(BLOCK, { path }).text).toContain('\n   print("a")\n');
    expect(format(BLOCK, { path, stylua: { quote_style: "ForceSingle" } }).text).toContain("\n   print('a')\n");
    expect(format(BLOCK, { path, luafmt: { indent: { width: 1 } } }).text).toContain('\n print("a")\n');
    expect(format(BLOCK, { path: `${root}/vendor/a.lua` })).toEqual({ text: BLOCK });
  });

  test("a text keeps its mark and its line endings, in any version's syntax", () => {
    expect(format("\ufefflocal a<const> =7//2\r\n")).toEqual({ text: "\ufefflocal a <const> = 7 // 2\r\n" });
    expect(format("a+=1", { nonstandardSymbols: ["+="] })).toEqual({ text: "a += 1\n" });
    expect(format("")).toEqual({ text: "" });
  });

  test("a syntax error has its line", () => {
    expect(format("a = 1\nb = = 2\n")).toEqual({
      error: { name: "syntax-error", message: expect.any(String), line: 2 },
    });
  });

  test.each([
    [{ rnage: {} }, "Did you mean `range`?"],
    [{ range: [1, 2] }, "`range` must be two offsets"],
    [{ version: "5.1" }, "`version` must be one of Lua 5.1"],
    [{ luafmt: { indent: { width: 0 } } }, "indent.width must be a whole number from 1 to 64, not 0."],
    [{ stylua: { colum_width: 80 } }, "Did you mean `column_width`?"],
    [null, "must be an object"],
  ])("%j is refused", (options, message) => {
    expect(format("a=1", options)).toEqual({
      error: { name: "bad-options", message: expect.stringContaining(message) },
    });
  });

  test("a broken file of settings is not guessed at", () => {
    const root = temporaryFolder({ ".luafmt.toml": "[indent" });
    expect(format("a=1", { path: `${root}/a.lua` }).error?.name).toBe("bad-options");
  });
});

describe("check", () => {
  const PROJECT = {
    ".luarc.json": '{ "diagnostics.globals": ["host"], "runtime.versoin": "Lua 5.1" }',
    "main.lua": 'local unused\nprint(host, guest, require("moon").radius)\n',
    "moon.lua": "return { radius = 1 }\n",
  };
  const codesOf = (reports) => reports.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));

  test("it gives what the command prints", async () => {
    const root = temporaryFolder(PROJECT);
    const reports = await check(root);
    expect(codesOf(reports)).toEqual(["project-problem", "unused-local", "undefined-global"]);
    expect(reports).toStrictEqual(JSON.parse((await inFolder(root, [".", "-f", "json"])).stdout));
  });

  test("a text stands in for its file, and settings add to the project's", async () => {
    const root = temporaryFolder(PROJECT);
    const sources = [`${root}/main.lua`, { path: `${root}/moon.lua`, text: "return { raduis = 1 }\n" }];
    const settings = { diagnostics: { globals: ["guest"], disable: ["unused-local"] } };
    expect(codesOf(await check(sources, { settings }))).toEqual(["project-problem", "undefined-field"]);
    expect(readFileSync(`${root}/moon.lua`, "utf8")).toBe(PROJECT["moon.lua"]);
  });

  test("texts need no folder, and calls that overlap do not meet", async () => {
    const path = normalizePath("/nowhere/at/all/a.lua");
    const [first, second] = await Promise.all([
      check({ path, text: "print(7 // 2)\n" }, { settings: { "runtime.version": "Lua 5.1" } }),
      check({ path, text: "print(7 // 2)\n" }),
    ]);
    expect(first).toMatchObject([{ file: path, diagnostics: [{ severity: 1 }] }]);
    expect(second).toEqual([]);
    expect(await check([])).toEqual([]);
  });

  test("in the home folder texts find each other, and none of its files", async () => {
    const home = temporaryFolder({ ".luarc.json": '{ "diagnostics.enable": false }', "other.lua": "Other = 1\n" });
    for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, home);
    const cwd = vi.spyOn(process, "cwd").mockReturnValue(home);
    onTestFinished(() => {
      cwd.mockRestore();
      vi.unstubAllEnvs();
    });
    const reports = await check([
      { path: "lib/moon.lua", text: "return { radius = 1 }\n" },
      { path: "main.lua", text: 'print(require("lib.moon").raduis, Other)\n' },
    ]);
    expect(codesOf(reports)).toEqual(["undefined-field", "undefined-global"]);
  });

  test("what cannot be checked is rejected", async () => {
    const root = temporaryFolder();
    await expect(check(`${root}/absent.lua`)).rejects.toThrow("does not exist");
    await expect(check(root)).rejects.toThrow("No Lua file was found");
    await expect(check({ path: root, text: "" })).rejects.toThrow("is a folder");
    await expect(check({ text: "" })).rejects.toThrow(TypeError);
    await expect(check(root, { settings: { "runtime.version": 9 } })).rejects.toThrow("runtime.version");
  });
});

describe("parse", () => {
  function tokensOf(root) {
    const tokens = [];
    for (const pending = [root]; pending.length > 0; ) {
      const element = pending.pop();
      if (element.children) pending.push(...element.children.toReversed());
      else tokens.push(element);
    }
    return tokens;
  }

  test.each([
    ["annotated code", readFileSync("std/string.lua", "utf8")],
    ["broken code", "\ufeff#!lua\r\nlocal 🌙 = {1,, f(\n---@class\n'open"],
    ["a long chain", `return ${"a .. ".repeat(30_000)}a`],
  ])("the tokens of %s are its text, each at its offsets", (_, text) => {
    const { root } = parse(text);
    const tokens = tokensOf(root);
    expect(root).toMatchObject({ kind: "Chunk", start: 0, end: text.length });
    expect(tokens.map((token) => token.text).join("")).toBe(text);
    expect(tokens.filter((token) => text.slice(token.start, token.end) !== token.text)).toEqual([]);
  });

  test("errors are those of the version, of the compiler and of annotations", () => {
    const text = "---@type\nlocal a = 1 // 2\nbreak";
    const errorsIn = (version) =>
      parse(text, { version }).errors.map(({ start, isInAnnotation }) => [start, isInAnnotation]);
    expect(errorsIn("Lua 5.4").map(([, isInAnnotation]) => isInAnnotation)).toEqual([true, false]);
    expect(errorsIn("Lua 5.1")).toContainEqual([text.indexOf("//"), false]);
  });

  test("a wrong argument throws", () => {
    expect(() => parse(Buffer.from("a = 1"))).toThrow("The text must be a string.");
    expect(() => parse("", { version: "Lua 6" })).toThrow(TypeError);
  });
});
