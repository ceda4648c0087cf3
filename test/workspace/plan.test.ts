import { describe, expect, test } from "vitest";
import { PIN_FILE } from "../../src/addons/pins.ts";
import { DEFAULT_SETTINGS } from "../../src/config/settings.ts";
import { planProject } from "../../src/workspace/planning.ts";
import { findProjectRoot, guessProjectRoot } from "../../src/workspace/project-root.ts";
import { at, empty, makeProject, messagesOf, plan, planFolder } from "./project.ts";

describe("settings", () => {
  test("a bare folder has the defaults and the standard library of Lua 5.4", async () => {
    const project = await plan(empty("main.lua"));
    expect(project.settings).toEqual(DEFAULT_SETTINGS);
    expect([project.problems, project.detections]).toEqual([[], []]);
    const std = project.files.filter(({ placement }) => placement.origin === "std").map(({ path }) => path);
    expect(std).toContainEqual(expect.stringMatching(/\/utf8\.lua$/));
    expect(std).not.toContainEqual(expect.stringMatching(/ffi|busted/));
    expect(project.place(std[0]!).origin).toBe("std");
  });

  test("every source takes its turn", async () => {
    const settings = (version: string, name: string) => ({ runtime: { version }, diagnostics: { globals: [name] } });
    const folder = makeProject({
      "main.lua": "function love.draw() end",
      ".luacheckrc": 'std = "lua52"; globals = { "luacheck" }',
      "../home/.emmyrc.json": settings("Lua 5.1", "user"),
      ".luarc.json": settings("Lua 5.1", "luarc"),
      ".luarc.jsonc": settings("Lua 5.1", "shadowed"),
      ".emmyrc.json": settings("Lua 5.1", "emmyrc"),
      ".emmyrc.lua": 'return { diagnostics = { globals = { ("script"):upper(), os.getenv("EXTRA") } } }',
      "../ci.json": settings("Lua 5.3", "named"),
    });
    const options = { editorSettings: { Lua: settings("Lua 5.5", "editor") }, configPaths: [`${folder}/../ci.json`] };
    const project = await planFolder(folder, { ...options, readsUserConfig: true, environment: { EXTRA: "env" } });
    expect(project.settings.diagnostics.globals.join(" ")).toBe(
      "love luacheck user editor luarc emmyrc SCRIPT env named",
    );
    expect(project.settings.runtime.version).toBe("Lua 5.3");
    expect(project.provenance.get("runtime.version")).toMatchObject([{ file: at(project, "../ci.json") }]);
    const alone = await planFolder(folder, { ...options, skipsProjectConfig: true });
    expect(alone.settings.diagnostics.globals.join(" ")).toBe("love luacheck editor named");
  });

  test.each([
    ["a byte-order mark", (text: string) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("with %s", async (_, save) => {
    const project = await plan({
      ".luarc.json": save('{ "diagnostics.globals": ["é"] }'),
      ".luacheckrc": save('std = "lua51"'),
    });
    expect(project.settings).toMatchObject({ diagnostics: { globals: ["é"] }, runtime: { version: "Lua 5.1" } });
    expect(project.problems).toEqual([]);
  });

  test("a legacy code page is reported where it matters, and the rest applies", async () => {
    const text = '{ // é\n"hint.enable": true, "diagnostics.globals": ["é"] }';
    const project = await plan({ ".luarc.json": Buffer.from(text, "latin1") });
    expect(project.settings.hint.enable).toBe(true);
    expect(project.problems).toMatchObject([
      { range: { start: { line: 1 } }, message: expect.stringContaining("UTF-8") },
    ]);
  });

  test("a pinned addon's settings lie below the project's", async () => {
    const settings = { "Lua.runtime.version": "LuaJIT", "Lua.runtime.nonstandardSymbol": ["+="] };
    const folder = makeProject({
      "../kiln/library/kiln.lua": "",
      [PIN_FILE]: {
        formatVersion: 1,
        addons: { kiln: { source: { kind: "folder", path: "../kiln" }, direct: true, library: "library", settings } },
      },
      ".luarc.json": { runtime: { version: "Lua 5.3", nonstandardSymbol: ["!="] } },
    });
    const project = await planFolder(folder);
    expect(project.problems).toEqual([]);
    expect(project.settings).toMatchObject({
      runtime: { version: "Lua 5.3", nonstandardSymbol: ["!=", "+="] },
      workspace: { library: [at(project, "../kiln/library")] },
    });
    expect(project.isAffectedBy(at(project, PIN_FILE))).toBe(true);
  });

  test("a script that fails is reported at its line, and the other files apply", async () => {
    const project = await plan({ ".luarc.json": { "hint.enable": true }, ".emmyrc.lua": "\nio.open('x')\nreturn {}" });
    expect(project.settings.hint.enable).toBe(true);
    expect(project.problems).toMatchObject([
      { file: at(project, ".emmyrc.lua"), range: { start: { line: 1 } }, message: expect.stringContaining("sandbox") },
    ]);
  });

  test("a wrong key in a script is found in its text", async () => {
    const project = await plan({ ".emmyrc.lua": "return {\n  hint = {\n    enabel = true,\n  },\n}" });
    expect(project.problems).toMatchObject([{ range: { start: { line: 2, character: 4 } } }]);
  });

  test("values that cannot be followed are dropped with a message", async () => {
    const moduleMap = [
      { pattern: "(", replace: "" },
      { pattern: "^lib(.*)", replace: "$1" },
    ];
    const project = await plan(
      { ".emmyrc.json": { workspace: { encoding: "klingon", moduleMap } } },
      { configPaths: ["/no/such.json"] },
    );
    expect(project.settings).toMatchObject({
      runtime: { fileEncoding: "utf8" },
      workspace: { moduleMap: [moduleMap[1]] },
    });
    expect(project.problems.map(({ severity }) => severity)).toEqual(["error", "warning", "warning"]);
    expect(messagesOf(project).join("\n")).toMatch(
      /such.json was not read.*\n.*`klingon`.*\nInvalid regular expression/,
    );
  });

  test("a group or a standard library that does not exist is reported, and LuaLS's own are not", async () => {
    const groups = "ambiguity await codestyle conventions duplicate global luadoc redefined strict strong type-check";
    const groupSeverity = Object.fromEntries(
      `${groups} unbalanced unused typecheck`.split(" ").map((group) => [group, "Hint"]),
    );
    const builtin = { "string.buffer": "enable", pakage: "disable" };
    expect(messagesOf(await plan({ ".luarc.json": { diagnostics: { groupSeverity }, runtime: { builtin } } }))).toEqual(
      [
        "There is no group of diagnostics `typecheck`. Did you mean `type-check`?",
        "There is no standard library `pakage`. Did you mean `package`?",
      ],
    );
  });

  test("the patterns of runtime.path come out relative", async () => {
    const path = ["./?.lua", "src\\?.lua;${workspaceFolder}/lib/?.lua", "../shared/?/init.lua"];
    const project = await plan({ ".luarc.json": { runtime: { path, extensions: [".luau"] } } });
    expect(project.settings.runtime.path.join(";")).toBe("?.lua;src/?.lua;lib/?.lua;?/init.lua;?.luau;?/init.luau");
    expect(project.roots).toContainEqual({ path: at(project, "../shared"), origin: "library" });
  });
});

test("a plan says when it is out of date", async () => {
  const project = await plan(empty("main.lua"));
  const affecting = [
    ".luarc.json",
    ".emmyrc.lua",
    "sub/.gitignore",
    ".luacheckrc",
    "a-1.0-1.rockspec",
    "a_spec.lua",
    "sub/.luarc.json",
  ];
  const paths = [...affecting, "main.lua", "new.lua", "../.luacheckrc"];
  expect(paths.filter((path) => project.isAffectedBy(at(project, path)))).toEqual(affecting);
});

test("with no folder, a lone file is placed and its host recognised", async () => {
  const folder = makeProject({ "init.lua": "vim.opt.number = true", "other.lua": "" });
  const project = await planProject({ folder: undefined, loneFiles: [`${folder}/init.lua`], environment: {} });
  expect(project.settings).toMatchObject({ runtime: { version: "LuaJIT" }, diagnostics: { globals: ["vim"] } });
  expect(project.files.every(({ placement }) => placement.origin === "std")).toBe(true);
  expect(project.place(`${folder}/init.lua`)).toMatchObject({ origin: "main", environments: [] });
  expect(project.place(`${folder}/a_spec.lua`).environments).toEqual(["busted"]);
});

test("the root of a file's project", () => {
  const top = makeProject(empty(".git/HEAD", "a/.luarc.json", "a/b/.luacheckrc", "c/.luacheckrc", "../.luarc.json"));
  expect(findProjectRoot(`${top}/a/b/x.lua`)).toBe(`${top}/a`);
  expect(findProjectRoot(`${top}/c/d/x.lua`)).toBe(`${top}/c`);
  expect(findProjectRoot(`${top}/x.lua`)).toBe(top);
  expect(findProjectRoot(`${top}/a`)).toBe(`${top}/a`);
  expect(findProjectRoot(`${top}/x.lua`, { HOME: top, USERPROFILE: top })).toBeUndefined();
});

test("a stray file's project is the folder that is laid out as one, else its own", () => {
  const top = makeProject(
    empty(
      "game/main.lua",
      "game/a/b.lua",
      "nvim/lua/a/b.lua",
      "tool/plugin/a.lua",
      "tool/lua/a/b.lua",
      "code/lua/a/b.lua",
    ),
  );
  const rootOf = (file: string) => guessProjectRoot(`${top}/${file}`)?.slice(top.length + 1);
  expect(["game/a/b.lua", "nvim/lua/a/b.lua", "tool/lua/a/b.lua", "code/lua/a/b.lua"].map(rootOf)).toEqual([
    "game",
    "nvim",
    "tool",
    "code/lua/a",
  ]);
  expect(guessProjectRoot(`${top}/a.lua`, { HOME: top, USERPROFILE: top })).toBeUndefined();
});
