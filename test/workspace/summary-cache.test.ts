import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { EMPTY_SUMMARY } from "../../src/index/summary.ts";
import { Project } from "../../src/workspace/project.ts";
import { SummaryCache } from "../../src/workspace/summaries/cache.ts";
import { temporaryFolder } from "../support/client.ts";

const FILES = { "a.lua": "---@class A\nFirst = 1", "b.lua": "---@class B\nlocal b = import('lib')" };

/** Annotated files cannot be skimmed, so those that have a model are those that were not found in the cache. */
async function load(folder: string, cacheFolder: string) {
  const problems: string[] = [];
  const resources = { cacheFolder, threads: 1, onProblem: (message: string) => void problems.push(message) };
  const project = await Project.load({ folder, resources, environment: {} });
  project.db.digest();
  await nextTurn();
  const files = project.db.files();
  const parsed = files.filter(({ model }) => model).map(({ path }) => path.slice(path.lastIndexOf("/") + 1));
  return { summaries: files.map(({ summary }) => summary), parsed, problems, project };
}

function packsIn(cache: string): string[] {
  return readdirSync(`${cache}/summaries`).map((name) => `${cache}/summaries/${name}`);
}

test("a second load parses only what has changed, and another project shares the standard definitions", async () => {
  const [folder, cache] = [temporaryFolder(FILES), temporaryFolder()];
  const cold = await load(folder, cache);
  const warm = await load(folder, cache);
  expect(cold.parsed).toEqual(expect.arrayContaining(["a.lua", "b.lua", "string.lua"]));
  expect(warm).toMatchObject({ parsed: [], summaries: cold.summaries, problems: [] });

  writeFileSync(`${folder}/a.lua`, "---@class A\nOther = 1");
  const changed = await load(folder, cache);
  expect(changed.parsed).toEqual(["a.lua"]);
  expect(changed.project.db.tables.namesAt("G")).toContain("Other");
  expect((await load(folder, cache)).parsed).toEqual([]);
  expect((await load(temporaryFolder(FILES), cache)).parsed).toEqual(["a.lua", "b.lua"]);
});

test("a setting that changes how files are read is not answered from the cache", async () => {
  const [folder, cache] = [temporaryFolder(FILES), temporaryFolder()];
  await load(folder, cache);
  writeFileSync(`${folder}/.luarc.json`, '{ "runtime.special": { "import": "require" } }');
  expect((await load(folder, cache)).project.db.tables.requirers.get("lib")).toHaveLength(1);
});

test("an edit made before the first question is neither hidden by the cache nor stored in it", async () => {
  const [folder, cacheFolder] = [temporaryFolder(FILES), temporaryFolder()];
  for (const _ of ["cold", "warm"]) {
    const project = await Project.load({ folder, resources: { cacheFolder, threads: 1, onProblem: () => {} } });
    project.setBuffer(`${folder}/a.lua`, "Unsaved = 1");
    expect(project.db.tables.namesAt("G")).toContain("Unsaved");
    await nextTurn();
    expect((await load(folder, cacheFolder)).project.db.tables.namesAt("G")).not.toContain("Unsaved");
  }
});

test.each([
  ["cut short", (text: string) => text.slice(0, -20)],
  ["empty", () => ""],
  ["altered but well formed", (text: string) => text.replace("First", "Fifth").replace("print", "paint")],
  ["of another build", (text: string) => "0".repeat(40) + text.slice(40)],
])("a pack that is %s is rebuilt", async (_, spoil) => {
  const [folder, cache] = [temporaryFolder(FILES), temporaryFolder()];
  const cold = await load(folder, cache);
  for (const pack of packsIn(cache)) writeFileSync(pack, spoil(readFileSync(pack, "utf8")));
  expect(await load(folder, cache)).toMatchObject({ parsed: cold.parsed, summaries: cold.summaries, problems: [] });
  expect((await load(folder, cache)).parsed).toEqual([]);
});

test("a cache that cannot be written costs one message", async () => {
  const folder = temporaryFolder(FILES);
  const { problems, project } = await load(folder, `${folder}/a.lua/cache`);
  expect(problems).toEqual([expect.stringContaining("The cache could not be written")]);
  expect(project.db.tables.types.get("A")).toHaveLength(1);
});

test("past its limit the cache loses the packs used longest ago, and no other file", () => {
  const folder = temporaryFolder({ "summaries/notes.txt": "x".repeat(5000) });
  const pack = new Map([["/a.lua", ["0", EMPTY_SUMMARY] as const]]);
  const unlimited = new SummaryCache(folder, () => {});
  for (const name of ["used", "unused"]) unlimited.write(name, pack);
  for (const path of packsIn(folder)) utimesSync(path, 1000, 1000);
  const { size } = statSync(packsIn(folder).find((path) => path.endsWith(".pack"))!);

  const cache = new SummaryCache(folder, () => {}, size * 2);
  cache.read("used");
  cache.write("new", pack);
  expect(["used", "unused", "new"].map((name) => cache.read(name).size)).toEqual([1, 0, 1]);
  expect(packsIn(folder)).toContain(`${folder}/summaries/notes.txt`);
});
