import { expect, test } from "vitest";
import type { Project } from "../../src/workspace/project.ts";
import { type Files, findingsIn, load } from "./project.ts";

const bundledIn = ({ db }: Project): string[] => [
  ...new Set(db.files().flatMap(({ path }) => /\/std\/libraries\/([^/]+)/.exec(path)?.[1] ?? [])),
];
const named = (...paths: string[]): Files => ({ ".luarc.json": { "workspace.library": paths }, "a.lua": "" });
const LFS = { "a.lua": 'local ok, lfs = pcall(require, "lfs")' };

test.each<[string, Files, string[]]>([
  ["nothing calls for one", { "a.lua": 'require("http"); require("socketeer"); require("resty.nothing")' }, []],
  ["it is required", LFS, ["lfs"]],
  [
    "it is named, in any of its spellings",
    named("${3rd}/OpenResty/library", "${3rd}/luafilesystem"),
    ["lfs", "openresty"],
  ],
  ["the project has that module", { ...LFS, "src/lfs.lua": "" }, []],
  ["only a module of a longer name is there", { ...LFS, "tools/lfs.lua": "" }, ["lfs"]],
  ["an addon is there", { ...named("../x"), "../x/library/love.lua": "---@meta", "main.lua": "love.draw()" }, []],
  ["only a mock is there", { "spec/love.lua": "love = {}", "main.lua": "love.draw()" }, ["love2d"]],
])("bundled libraries, when %s", async (_, files, expected) => {
  const project = await load(files);
  expect(bundledIn(project)).toEqual(expected);
  expect(project.problems).toEqual([]);
});

test("a library comes and goes with the `require` in a buffer", async () => {
  const project = await load({ "a.lua": "" });
  project.setBuffer(`${project.folder}/a.lua`, 'require("lfs").mkdri("a")');
  expect(findingsIn(project)).toEqual(["a.lua warning undefined-field: mkdri"]);
  project.closeBuffer(`${project.folder}/a.lua`);
  expect(bundledIn(project)).toEqual([]);
});

test("cjson does not bring the rest of OpenResty", async () => {
  const project = await load({ "b.lua": 'return require("cjson").encdoe, ndk' });
  expect(findingsIn(project)).toEqual(["b.lua warning undefined-field: encdoe", "b.lua warning undefined-global: ndk"]);
});

test("an application's own module hides a bundled one only from that application", async () => {
  const project = await load({
    "apps/a/lfs.lua": "return { mkdri = print }",
    "apps/a/x.lua": 'require("lfs").mkdri("a")',
    "apps/b/x.lua": 'require("lfs").currentdir(1)',
  });
  expect(findingsIn(project)).toEqual(["apps/b/x.lua hint redundant-parameter: 1"]);
});
