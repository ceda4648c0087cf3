import { chmodSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isTestFile } from "../../src/index/placement.ts";
import type { ProjectPlan } from "../../src/workspace/plan.ts";
import { at, empty, type Files, filesOf, makeProject, messagesOf, plan, planFolder, rootsOf } from "./project.ts";

const namesOf = (project: ProjectPlan): string[] => project.detections.map(({ name }) => name);
const globalsAt = (project: ProjectPlan, path: string): string[] => [...project.place(at(project, path)).globals];
const isTest = (project: ProjectPlan, path: string): boolean =>
  project.place(at(project, path)).environments.includes("busted");

describe(".luacheckrc", () => {
  test("may load files of the project, which then count as settings", async () => {
    const project = await plan({
      ".luacheckrc": `package.path = package.path .. ";ci/?.lua"
        globals = { require("lists.one")[1], require("two")[1], dofile("ci/three.lua")[1] }`,
      "lists/one/init.lua": 'return { "a" }',
      "ci/two.lua": '\ufeffreturn { "b" }',
      "ci/three.lua": '#!/usr/bin/lua\nreturn { "c" }',
    });
    expect([messagesOf(project), globalsAt(project, "a.lua")]).toEqual([[], expect.arrayContaining(["a", "b", "c"])]);
    expect(["ci/two.lua", "two.lua", "a.lua"].map((path) => project.isAffectedBy(at(project, path)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each(['dofile("../outside.lua")', 'dofile("link.lua")', 'require("link")'])("may not %s", async (loading) => {
    const folder = makeProject({ ".luacheckrc": `globals = ${loading}`, "../outside.lua": 'return { "secret" }' });
    symlinkSync(`${folder}/../outside.lua`, `${folder}/link.lua`);
    const project = await planFolder(folder);
    expect(messagesOf(project)).toEqual([expect.stringContaining("did not run to its end")]);
    expect(globalsAt(project, "a.lua")).not.toContain("secret");
  });

  test("`include_files` leaves the other files unchecked", async () => {
    const project = await plan({ ".luacheckrc": 'include_files = { "src/**/*.lua" }', "src/a.lua": "", "b.lua": "" });
    const checked = project.files.filter(({ isChecked }) => isChecked);
    expect(checked.map(({ path }) => path)).toEqual([`${project.folder}/src/a.lua`]);
  });

  test("gives each file its globals", async () => {
    const project = await plan({
      ...empty("a.lua", "b.lua", "vendor/v.lua"),
      ".luacheckrc": `
        stds.engine = { globals = { "world" }, read_globals = { physics = { fields = { "step" } } } }
        std = "min+engine"
        globals = { "app", "config.debug" }
        ignore = { "212", "113/legacy" }
        exclude_files = { "vendor" }
        files["test"] = { std = "+busted", read_globals = { "table.pack" } }
        files["test/bare/*.lua"].std = "none"
        files["**/sandboxed.lua"] = { not_globals = { "app" }, allow_defined_top = true }`,
    });
    expect(globalsAt(project, "a.lua")).toEqual(["app", "config", "physics", "world"]);
    expect(globalsAt(project, "test/a.lua")).toEqual(expect.arrayContaining(["world", "describe", "table.pack"]));
    expect(globalsAt(project, "test/bare/a.lua")).toEqual(["app", "config", "table.pack"]);
    expect(globalsAt(project, "x/sandboxed.lua")).not.toContain("app");
    expect(project.settings.diagnostics.globals).toEqual(["config"]);
    expect(project.place(at(project, "sandboxed.lua")).allowsAnyGlobalDefinition).toBe(true);
    expect(["a.lua", "test/a.lua", "tests.lua"].map((path) => isTest(project, path))).toEqual([false, true, false]);
    expect(project.files.filter(({ isChecked }) => isChecked)).toHaveLength(2);
    expect(new Set(filesOf(project).map((path) => project.place(at(project, path)))).size).toBe(1);
  });

  test.each([
    ['std = "lua51c"', "Lua 5.1"],
    ['return { std = "ngx_lua+busted" }', "LuaJIT"],
    ['std = "lua51+lua53"', "Lua 5.4"],
    ['std = "lua51"; read_globals = { "vim" }', "LuaJIT"],
    ['for _, v in ipairs({ 53 }) do std = ("lua%d"):format(v) end', "Lua 5.3"],
  ])("%s means %s", async (text, version) => {
    expect((await plan({ ".luacheckrc": text })).settings.runtime.version).toBe(version);
  });

  test("with no std, the globals of every version are known until one is configured", async () => {
    expect(globalsAt(await plan({ ".luacheckrc": "" }), "a.lua")).toContain("setfenv");
    const configured = await plan({ ".luacheckrc": "", ".luarc.json": { "runtime.version": "Lua 5.4" } });
    expect(globalsAt(configured, "a.lua")).toEqual([]);
  });

  test("in a subfolder it speaks for that folder", async () => {
    const project = await plan({ "mod/.luacheckrc": 'std = "min"; globals = { "mod" }' });
    expect([globalsAt(project, "mod/a.lua"), globalsAt(project, "a.lua")]).toEqual([["mod"], []]);
  });

  test("what it set before an error applies", async () => {
    const project = await plan({ ".luacheckrc": 'globals = { "kept" }\nlocal lfs = require("lfs")' });
    expect(project.settings.diagnostics.globals).toEqual(["kept"]);
    expect(project.problems).toMatchObject([{ severity: "information", range: { start: { line: 1 } } }]);
  });

  test("a memory hog is stopped and reported", async () => {
    const project = await plan({ "a.lua": "", ".luacheckrc": 'local s = ("x"):rep(2^30)' });
    expect(messagesOf(project)).toEqual([expect.stringContaining("more than 64 MB of memory")]);
    expect(filesOf(project)).toEqual(["a.lua"]);
  });
});

describe("rockspecs", () => {
  test.each([
    ["lua >= 5.1", "Lua 5.4"],
    ["lua ~> 5.1", "Lua 5.1"],
    ["lua 5.2", "Lua 5.2"],
    ["lua>=5.1, <5.4", "Lua 5.3"],
    ["lua >= 5.5", "Lua 5.5"],
    ["luajit", "LuaJIT"],
  ])("%s means %s", async (dependency, version) => {
    const project = await plan({ "a-1.0-1.rockspec": `dependencies = { "${dependency}" }` });
    expect(project.settings.runtime.version).toBe(version);
  });

  test("the current one gives roots and names", async () => {
    const project = await plan({
      ...empty("src/kit/init.lua", "impl/odd.lua"),
      "rockspecs/kit-1.9-1.rockspec": 'dependencies = { "lua == 5.2" }',
      "kit-scm-1.rockspec": `
        package = "kit"
        dependencies = { "lua >= 5.1" }
        build = { modules = { kit = "src/kit/init.lua", [package .. ".even"] = "./impl/odd.lua", c = { "c.c" } } }`,
    });
    expect(project.detections).toMatchObject([{ reason: "kit-scm-1.rockspec needs lua >= 5.1" }]);
    expect(rootsOf(project, "main")).toEqual(["", "src"]);
    expect(project.place(at(project, "impl/odd.lua")).moduleNames).toEqual(["kit.even"]);
    expect(globalsAt(project, "src/kit/init.lua")).toContain("unpack");
  });

  test("a module that is a namesake of a dependency goes by its full name", async () => {
    const project = await plan({
      ...empty("kit/cmd/version.lua"),
      "kit-scm-1.rockspec": `
        dependencies = { "version == 1.0.1" }
        build = { modules = { ["kit.cmd.version"] = "kit/cmd/version.lua" } }`,
    });
    expect(project.place(at(project, "kit/cmd/version.lua")).moduleNames).toEqual(["kit.cmd.version"]);
  });

  test("a project's rocks are a library, for its version, even when git ignores them", async () => {
    const project = await plan({
      ...empty("a.lua", "lua_modules/share/lua/5.1/x.lua", "lua_modules/share/lua/5.4/x.lua", "lua_modules/doc/y.lua"),
      ".gitignore": "/lua_modules/share",
      ".luacheckrc": 'std = "luajit"',
    });
    expect([filesOf(project), filesOf(project, "library")]).toEqual([["a.lua"], ["lua_modules/share/lua/5.1/x.lua"]]);
  });
});

test("busted's files are found by name, by folder and by .busted", async () => {
  const project = await plan({
    ...empty("tests/unit/a_spec.lua", "src/b_spec.lua"),
    ".busted":
      'return { default = { ROOT = { "checks" }, pattern = "^check%-.*", lpath = "./src/?.lua;;", helper = "h.lua" } }',
  });
  const tests = ["tests/helper.lua", "src/b_spec.lua", "spec/x.lua", "checks/check-a.lua", "h.lua"];
  expect([...tests, "src/b.lua", "checks/data.lua"].filter((path) => isTest(project, path))).toEqual(tests);
  expect(project.settings.runtime.path).toContain("src/?.lua");
  expect(project.files.some(({ placement }) => placement.provides === "busted")).toBe(true);
});

test.each<Files>([
  { ".luacheckrc": 'std = "max+busted"' },
  { ".luarc.json": { "workspace.library": [`\${3rd}/busted/library`] } },
])("busted's globals for the whole project make no test of shipped code: %j", async (settings) => {
  const project = await plan({ ...empty("src/a.lua"), ...settings });
  const paths = ["src/a.lua", "src/a_spec.lua", "tests/util.lua"];
  expect(paths.map((path) => isTest(project, path))).toEqual([true, true, true]);
  expect(paths.map((path) => isTestFile({ placement: project.place(at(project, path)) }))).toEqual([false, true, true]);
});

describe("hosts", () => {
  const plain = empty(..."abcdefgh".split("").map((name) => `${name}.lua`));

  test.each<[string, string, Files]>([
    ["Neovim", "vim", { ...plain, "plugin/p.lua": "vim.api.nvim_create_user_command()" }],
    ["Neovim", "vim", { "lua/p/init.lua": "return vim.fn.getcwd()" }],
    ["Neovim", "vim", { "lazy-lock.json": "{}" }],
    ["LÖVE", "love", { ...plain, "conf.lua": "function love.conf(t) end" }],
    ["OpenResty", "ngx", empty("lib/resty/x.lua")],
    ["OpenResty", "ngx", { "app.lua": "ngx.say('hi')" }],
    ["OpenResty", "ngx", { "a-1-1.rockspec": 'dependencies = { "lua == 5.1", "lua-resty-http" }' }],
    ["Luanti", "minetest", { "mod.conf": "" }],
  ])("%s (%#)", async (name, global, files) => {
    const project = await plan(files);
    expect(namesOf(project)).toContain(name);
    expect(project.settings.runtime.version).toBe("LuaJIT");
    expect(project.settings.diagnostics.globals).toContain(global);
  });

  test.each<[string, Files]>([
    ["in comments and strings", { "main.lua": '-- love.draw\n--[[\nvim.api ]] print("ngx.say", my.vim.api)' }],
    ["as one optional integration", { ...plain, "log.lua": "if ngx then ngx.log() end" }],
    ["with detection off", { "main.lua": "love.draw()", ".luarc.json": { "workspace.detectEnvironment": false } }],
  ])("none is seen %s", async (_, files) => {
    expect(namesOf(await plan(files))).toEqual([]);
  });

  const NEOVIM = { "init.lua": "vim.opt.number = true", "lua/a.lua": "" };
  const RUNTIME = "../nvim/share/nvim/runtime";

  test("Neovim's runtime is taken from $VIMRUNTIME, or from beside the program, or is said to be missing", async () => {
    const folder = makeProject({
      ...NEOVIM,
      ...empty(`${RUNTIME}/lua/vim/fs.lua`, "../nvim/bin/nvim", "../nvim/bin/nvim.exe"),
    });
    for (const environment of [{ VIMRUNTIME: `${folder}/${RUNTIME}` }, { PATH: `${folder}/../nvim/bin` }]) {
      const project = await planFolder(folder, { environment });
      expect(filesOf(project, "library")).toEqual([`${RUNTIME}/lua/vim/fs.lua`]);
      expect([rootsOf(project, "main"), rootsOf(project, "library")]).toEqual([["", "lua"], [`${RUNTIME}/lua`]]);
    }
    expect((await planFolder(folder)).detections[1]!.reason).toMatch(/^not found/);
  });

  test.skipIf(process.platform === "win32")("a wrapper is asked where it is", async () => {
    const wrapper = '#!/bin/sh\nprintf %s "${0%/*}/../hidden"';
    const folder = makeProject({ ...NEOVIM, "../home/bin/nvim": wrapper, "../home/hidden/lua/vim/fs.lua": "" });
    chmodSync(`${folder}/../home/bin/nvim`, 0o755);
    const project = await planFolder(folder, { environment: { PATH: `${folder}/../home/bin` } });
    expect(filesOf(project, "library")).toEqual(["../home/hidden/lua/vim/fs.lua"]);
  });

  test("a runtime among the libraries is not joined by a second", async () => {
    const folder = makeProject({
      ...NEOVIM,
      ...empty(`${RUNTIME}/lua/vim/_meta/api.lua`, "../other/lua/vim/_meta/api.lua"),
      ".luarc.json": { "workspace.library": ["../other"] },
    });
    const project = await planFolder(folder, { environment: { VIMRUNTIME: `${folder}/${RUNTIME}` } });
    expect(filesOf(project, "library")).toEqual(["../other/lua/vim/_meta/api.lua"]);
  });
});
