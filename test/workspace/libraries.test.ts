import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { at, empty, filesOf, makeProject, messagesOf, plan, planFolder, rootsOf } from "./project.ts";

test("folders, files, packages and roots", async () => {
  const project = await plan({
    ...empty("main.lua", "types/t.lua", "../lib/a.lua", "../one/one.lua", "../one/two.lua"),
    ...empty("../deps/json/util.lua", "../deps/other/x.lua", "src/s.lua", "../common/c.lua"),
    ".gitignore": "types",
    ".emmyrc.json": {
      workspace: {
        library: ["types", "..\\lib\\", "../one/one.lua"],
        packages: ["../deps/json"],
        workspaceRoots: ["src", "../common"],
      },
    },
  });
  expect(filesOf(project)).toEqual(["../common/c.lua", "main.lua", "src/s.lua"]);
  expect(filesOf(project, "library")).toEqual([
    "../deps/json/util.lua",
    "../lib/a.lua",
    "../one/one.lua",
    "types/t.lua",
  ]);
  expect(rootsOf(project, "main")).toEqual(["", "src", "../common"]);
  expect(rootsOf(project, "library")).toEqual(["types", "../lib", "../one", "../deps"]);
  expect(project.place(at(project, "../lib/new.lua"))).toMatchObject({
    origin: "library",
    project: at(project, "../lib"),
  });
  expect(project.problems).toEqual([]);
});

test("the variables of both dialects, and globs", async () => {
  const names = ["a", "b", "c", "d", "e", "home/f", "named/g", "rocks/h/lua", "rocks/i/lua"];
  const folder = makeProject(empty(...names.map((name) => `../${name}/x.lua`)));
  const library = [
    ...["$BASE/a", "${env:BASE}/b", "{env:BASE}/c", "${workspaceFolder}/../d", "{workspaceFolder}/../e"],
    ...["~/f", "${workspaceFolder:other}/g", "../rocks/*/lua"],
  ];
  const project = await planFolder(folder, {
    editorSettings: { Lua: { workspace: { library } } },
    environment: { BASE: `${folder}/..` },
    namedFolders: { other: `${folder}/../named` },
  });
  expect(filesOf(project, "library")).toEqual(names.map((name) => `../${name}/x.lua`));
});

test("the libraries that lead nowhere are one note, at the first entry, with each fix", async () => {
  const library = ["missing", "$UNSET/lib", "${3rd}/Jass/library", "${addons}/Cocos4.0/module/library"];
  const text = JSON.stringify({ "workspace.library": library }, undefined, 1);
  const project = await plan(
    { ".luarc.json": text },
    { editorSettings: { Lua: { "workspace.library": ["missing"] } } },
  );
  expect(project.problems).toMatchObject([{ severity: "information", range: { start: { line: 2 } }, addon: "Jass" }]);
  const parts = [
    /^4 libraries are missing\. `missing` \(.*\) does not exist\. Correct the path/,
    "`$UNSET` has no value: set that environment variable.",
    "`perilune addon add https://github.com/LuaCATS/jass.git`",
    "`perilune addon add cocos4.0`",
  ];
  for (const part of parts) expect(messagesOf(project)[0]).toMatch(part);
});

test("${addons} may be a folder of the user's", async () => {
  const project = await plan({
    "../addons/kiln/module/library/kiln.lua": "",
    ".luarc.json": { addonRepositoryPath: "../addons", "workspace.library": ["${addons}/kiln/module/library"] },
  });
  expect(filesOf(project, "library")).toEqual(["../addons/kiln/module/library/kiln.lua"]);
});

test("our definitions of busted stand in for the addon, and give way to it", async () => {
  const bundled = await plan({ "a.lua": "", ".luarc.json": { "workspace.library": ["${3rd}/busted/library"] } });
  expect(bundled.place(at(bundled, "a.lua")).environments).toEqual(["busted"]);
  expect(bundled.problems).toEqual([]);
  expect(filesOf(bundled, "std")).toContainEqual(expect.stringMatching(/busted\.lua$/));
  const installed = await plan({
    ...empty("a_spec.lua", "../busted/library/busted.lua"),
    ".luarc.json": { "workspace.library": ["../busted/library"] },
  });
  expect(filesOf(installed, "std")).not.toContainEqual(expect.stringMatching(/busted\.lua$/));
});

test("a library has the project's ignores and its own", async () => {
  const project = await plan({
    ...empty("lib/a.lua", "lib/tmp/a.lua", "lib/test/a.lua", "lib/a.spec.lua", "test/b.lua"),
    ".emmyrc.json": {
      workspace: {
        ignoreDir: ["tmp"],
        library: [{ path: "lib", ignoreDir: ["./test"], ignoreGlobs: ["**/*.spec.lua"] }],
      },
    },
  });
  expect([filesOf(project), filesOf(project, "library")]).toEqual([["test/b.lua"], ["lib/a.lua"]]);
  expect(project.includes(at(project, "lib/test/a.lua"))).toBe(false);
});

test("under lazydev.nvim the project's own modules stay its own", async () => {
  const folder = makeProject(empty("init.lua", "lua/own.lua", "../plugin/lua/theirs.lua"));
  const workspace = { ignoreDir: ["/lua"], library: [`${folder}/lua`, `${folder}/../plugin/lua`] };
  const project = await planFolder(folder, { editorSettings: { Lua: { workspace } } });
  expect(filesOf(project)).toEqual(["init.lua", "lua/own.lua"]);
  expect([rootsOf(project, "main"), rootsOf(project, "library")]).toEqual([["", "lua"], ["../plugin/lua"]]);
  expect(project.fileAt(`${folder}/lua/new.lua`).isChecked).toBe(true);
});

test.skipIf(process.platform === "win32")("the project among its own libraries is loaded once", async () => {
  const folder = makeProject({
    ...empty("a.lua", "../b.lua"),
    ".luarc.json": { "workspace.library": [".", "..", "../link"] },
  });
  symlinkSync("project", `${folder}/../link`);
  const project = await planFolder(folder);
  expect([filesOf(project), filesOf(project, "library")]).toEqual([["a.lua"], ["../b.lua"]]);
});
