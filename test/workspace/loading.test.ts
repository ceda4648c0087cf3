/** A project that has followed any series of changes holds what a fresh load would. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parentOf } from "../../src/system/paths.ts";
import { openProject, type Project } from "../../src/workspace/project.ts";
import { temporaryFolder } from "../support/client.ts";

const SOURCES = ["a.lua", "lib/b.lua", "lib/deep/c.lua", "spec/d_spec.lua"];
const CONTENTS = ["return 1", "G = 2", "\x1bLua", "return '\xe9'"];
const CONFIGS = [
  [".luarc.json", '{ "workspace.library": ["lib"] }'],
  [".luarc.json", '{ "runtime.version": "LuaJIT", "runtime.fileEncoding": "latin1" }'],
  [".gitignore", "deep/"],
  [".luacheckrc", 'globals = { "host" }'],
];

const source = fc.constantFrom(...SOURCES);
const step = fc.oneof(
  fc.tuple(fc.constant("write"), source, fc.constantFrom(...CONTENTS)),
  fc.constantFrom(...CONFIGS.map((config) => ["write", ...config])),
  fc.tuple(fc.constant("delete"), fc.constantFrom(...SOURCES, "lib/deep", ".luarc.json", ".gitignore")),
  fc.tuple(fc.constant("open"), source, fc.constantFrom(...CONTENTS)),
  fc.tuple(fc.constant("close"), source),
);

function stateOf(project: Project) {
  const own = project.db.files().filter(({ placement }) => placement.origin !== "std");
  const files = own.map(({ path, text, placement, isOpen }) => ({ path, text, placement, isOpen }));
  return { files, settings: project.db.settings, problems: project.problems };
}

test("after writes, deletions, buffers and changes of settings", async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
    const folder = temporaryFolder({ "lib/keep.lua": "" });
    const project = await openProject({ folder });
    const buffers = new Map<string, string>();
    for (const [action, name, content] of steps) {
      const path = `${folder}/${name}`;
      if (action === "open") {
        buffers.set(path, content);
        project.setBuffer(path, content);
      } else if (action === "close") {
        buffers.delete(path);
        project.closeBuffer(path);
      } else {
        if (action === "delete") rmSync(path, { recursive: true, force: true });
        else mkdirSync(parentOf(path), { recursive: true });
        if (action === "write") writeFileSync(path, content, "latin1");
        await project.applyChanges([path]);
      }
    }
    const fresh = await openProject({ folder });
    for (const [path, text] of buffers) fresh.setBuffer(path, text);
    expect(stateOf(project)).toEqual(stateOf(fresh));
  });
  await fc.assert(property, { seed: 2, numRuns: 40 });
});

test("a batch command applies an accepted environment in memory, and writes nothing", async () => {
  const addons = temporaryFolder({ "engine/config.json": '{ "words": ["engine"] }', "engine/library/engine.lua": "" });
  const config = JSON.stringify({ workspace: { userThirdParty: [addons], checkThirdParty: "Apply" } });
  const folder = temporaryFolder({ ".luarc.json": config, "main.lua": "engine.run()" });
  expect((await openProject({ folder })).db.file(`${addons}/engine/library/engine.lua`)).toBeDefined();
  expect(readFileSync(`${folder}/.luarc.json`, "utf8")).toBe(config);
});

test("a file that vanishes between the scan and its reading is left out without a word", async () => {
  const settings = '{ "runtime.plugin": "plugin.lua" }';
  const folder = temporaryFolder({ ".luarc.json": settings, "plugin.lua": "", "gone.lua": "", "kept.lua": "" });
  // Consent is asked for at just that moment.
  const project = await openProject({ folder, askConsent: async () => void rmSync(`${folder}/gone.lua`) });
  expect(project.plan.files.map(({ path }) => path)).toContain(`${folder}/gone.lua`);
  expect(project.checkedFiles().map(({ path }) => path)).toEqual([`${folder}/kept.lua`, `${folder}/plugin.lua`]);
  expect(project.problems).toMatchObject([{ message: expect.stringContaining("without your consent") }]);
});
