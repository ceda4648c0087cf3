import { describe, expect, test } from "vitest";
import { inFolder } from "../cli/in-process.ts";
import { type Json, startServer } from "../support/client.ts";
import { empty, type Files, makeProject, plan } from "./project.ts";

const LOVE = "function love.draw() end";
const JIT = JSON.stringify({ "runtime.version": "LuaJIT", "diagnostics.globals": ["engine"] });

async function check(files: Files, ...paths: string[]): Promise<string[]> {
  const folder = makeProject({ ".git/HEAD": "", ...files });
  const { stdout } = await inFolder(folder, [
    ...(paths.length > 0 ? paths : ["."]),
    "-f",
    "json",
    "--severity",
    "warning",
  ]);
  return JSON.parse(stdout).flatMap(({ file, diagnostics }: Json) =>
    diagnostics.map(({ code }: Json) => `${file.slice(file.lastIndexOf("project/") + 8)} ${code}`),
  );
}

test.each<[string, Files, string[], string[]]>([
  ["settings files", empty("a/.luarc.json", "a/x.lua", "a/b/.emmyrc.json", "a/b/x.lua", "c/.luarc.json"), ["a"], []],
  ["two games", { "a/main.lua": LOVE, "b/main.lua": LOVE }, ["a", "b"], []],
  ["a game beside tools", { "game/main.lua": LOVE, "tools/x.lua": "" }, ["game"], []],
  ["a game in src/", { "src/main.lua": LOVE, "lib/x.lua": "" }, [], ["LÖVE"]],
  ["a game's examples", { "main.lua": LOVE, "examples/a/main.lua": LOVE }, [], ["LÖVE"]],
  ["mods of a game", empty("game.conf", "mods/a/mod.conf", "mods/a/.luarc.json", "mods/a/init.lua"), [], ["Luanti"]],
  ["mods beside tools", empty("m/a/mod.conf", "m/a/init.lua", "m/b/mod.conf", "m/b/init.lua", "x.lua"), ["m"], []],
  ["only resources", empty("a/fxmanifest.lua", "b/fxmanifest.lua"), [], ["FiveM"]],
  ["dotfiles", { "nvim/init.lua": "vim.o.rnu = true", "wm/rc.lua": "awful.spawn()", "x.lua": "" }, ["nvim", "wm"], []],
  ["a folder that only has the name", empty("nvim/init.lua", "x.lua"), [], []],
])("which folders are projects: %s", async (_, files, folders, hosts) => {
  const found = await plan(files, { findsSubprojects: true });
  expect(found.subprojects.map(({ folder }) => folder.slice(found.folder!.length + 1))).toEqual(folders);
  expect(found.detections.map(({ name }) => name).filter((name) => !name.startsWith("Project in"))).toEqual(hosts);
});

describe("check", () => {
  const files = {
    "game/.luarc.json": JIT,
    "game/a.lua": "Score = 0\nreturn engine, bit, 7 // 2",
    "game/editor/.luarc.json": "{}",
    "game/editor/a.lua": "return engine, 7 // 2",
    "res/fxmanifest.lua": "",
    "res/a.lua": "local n = 0\nn += 1\nreturn n",
    "top.lua": "return Score",
  };

  test("gives each project its own version and globals", async () => {
    const expected = ["game/a.lua unsupport-symbol", "game/editor/a.lua undefined-global", "top.lua undefined-global"];
    expect(await check(files)).toEqual(expected);
    expect(await check(files, "./game")).toEqual(expected.slice(0, 2));
    expect(await check({ ...files, ".luarc.json": "{}" }, "./res/a.lua", "./top.lua")).toEqual(expected.slice(2));
  });

  test("a host's folder keeps the settings and the ignores above it, but for the version", async () => {
    const settings = {
      "runtime.version": "Lua 5.1",
      "workspace.library": ["types"],
      "workspace.ignoreDir": ["/game/old"],
    };
    const outer = { ".luarc.json": settings, "types/t.lua": "Typed = 1", ".gitignore": "gen/", "x.lua": "" };
    const game = { "game/main.lua": `${LOVE}\nreturn Typed, bit, nope`, "game/gen/a.lua": "(", "game/old/a.lua": "(" };
    expect(await check({ ...outer, ...game })).toEqual(["game/main.lua undefined-global"]);
  });

  test("a file of one mod is checked among the game's other mods", async () => {
    const mods = {
      "mods/a/mod.conf": "",
      "mods/a/a.lua": "Ore = 1",
      "mods/b/mod.conf": "",
      "mods/b/b.lua": "return Ore",
    };
    expect(await check({ "game.conf": "", ...mods }, "./mods/b/b.lua")).toEqual([]);
  });

  test("a project gets the modules of those around and inside it, but not another application's", async () => {
    const module = "local M = {}\nfunction M.connect() end\nreturn M";
    const findings = await check({
      ...{ "a/.luarc.json": {}, "b/.luarc.json": {}, "vendor/json/.luarc.json": {} },
      ...{ "common/net.lua": module, "b/config.lua": module, "vendor/json/src/json.lua": module },
      "a/shared.lua": 'require("common.net").conect()',
      "a/foreign.lua": 'require("config").conect()',
      "top.lua": 'require("json").conect()',
    });
    expect(findings).toEqual(["a/shared.lua undefined-field", "top.lua undefined-field"]);
  });

  test("an ambiguous module is the caller's own, with what its application adds to it", async () => {
    const app = (name: string, file: string) => ({
      [`apps/${name}/${file}`]: `local M = {}\nfunction M.${name}() end\nreturn M`,
      [`apps/${name}/a.lua`]: `local s = require("settings")\nfunction s.${name}2() end`,
      [`apps/${name}/tests/b.lua`]: `local s = require("settings")\ns.${name}()\ns.${name}2()`,
    });
    const apps = { ...app("lamp", "src/settings.lua"), ...app("valve", "code/settings/init.lua") };
    expect(await check({ ...apps, "apps/valve/c.lua": 'require("settings").lamp()' })).toEqual([
      "apps/valve/c.lua undefined-field",
    ]);
  });
});

describe("the server", () => {
  test("follows a settings file that comes and goes", async () => {
    const client = await startServer({ "game/a.lua": "return engine$|", "top.lua": "" });
    expect(await client.codes("game/a.lua")).toEqual(["undefined-global"]);
    client.changeOnDisk({ "game/.luarc.json": JIT });
    expect(await client.codes("game/a.lua")).toEqual([]);
    client.changeOnDisk({ "game/.luarc.json": null });
    expect(await client.codes("game/a.lua")).toEqual(["undefined-global"]);
  });

  test("borrows a neighbour's module once it is required and exists, with its unsaved text", async () => {
    const client = await startServer({ "game/.luarc.json": JIT, "game/a.lua": "local m$|\nm.conect()", "top.lua": "" });
    client.changeOnDisk({ "net.lua": "" });
    client.open("net.lua", "local M = {}\nfunction M.connect() end\nreturn M");
    client.edit("game/a.lua", "local m", 'local m = require("net")');
    expect(await client.codes("game/a.lua")).toEqual(["undefined-field"]);
  });

  test("finds and renames the uses in every project", async () => {
    const use = 'require("net").connect()';
    const client = await startServer({
      ...{ "a/.luarc.json": JIT, "b/.luarc.json": JIT, "b/x.lua": use },
      "net.lua": "local M = {}\nfunction M.connect() end\nreturn M",
      "a/x.lua": use.replace("nect", "$|nect"),
    });
    const uris = ["a/x.lua", "b/x.lua", "net.lua"].map((name) => client.uri(name));
    const references = await client.requestAt("textDocument/references", { context: { includeDeclaration: true } });
    expect(references.map(({ uri }: Json) => uri).sort()).toEqual(uris);
    const { changes, documentChanges } = await client.requestAt("textDocument/rename", { newName: "open" });
    const edited = changes ? Object.keys(changes) : documentChanges.map(({ textDocument }: Json) => textDocument.uri);
    expect(edited.sort()).toEqual(uris);
  });
});
