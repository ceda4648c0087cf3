import { chmodSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import ignore from "ignore";
import { expect, test } from "vitest";
import { IgnorePatterns } from "../../src/workspace/files/ignore-patterns.ts";
import { at, empty, filesOf, makeProject, messagesOf, plan, planFolder } from "./project.ts";

const isWindows = process.platform === "win32";

test("ignore rules hold alike for the scan and for files that appear later", async () => {
  const kept = ["a b/100%#日本.lua", "main.lua", "src/build/a.lua", "sub/keep.gen.lua", "x.script", "y/z.lua.txt"];
  const ignored = [
    ...["a.gen.lua", "sub/b.gen.lua", "sub/local.lua", "build/a.lua", "mine.lua", "out/a.lua", "deep/tmp/a.lua"],
    ...["win/dir/a.lua", "abs/a.lua", "docs/x/a.lua", "cli/a.lua", ".git/a.lua", "node_modules/a.lua", "notes.txt"],
  ];
  const project = await plan(
    {
      ...empty(...kept, ...ignored),
      ".gitignore": "\uFEFF*.gen.lua\r\n/build\r\n",
      "sub/.gitignore": "!keep.gen.lua\nlocal.lua",
      ".git/info/exclude": "mine.lua",
      ".luarc.json": {
        "workspace.ignoreDir": ["./out", "tmp", "win\\dir", "${workspaceFolder}/abs"],
        "workspace.ignoreGlobs": ["docs/**/*.lua"],
        "runtime.extensions": ["*.script", "y/*.lua.txt"],
      },
    },
    { ignore: ["cli"] },
  );
  expect(filesOf(project)).toEqual(kept);
  expect([...kept, ...ignored].filter((path) => project.includes(at(project, path)))).toEqual(kept);
  expect(project.includes(at(project, "new/file.lua"))).toBe(true);
  expect(project.fileAt(at(project, "build/a.lua"))).toMatchObject({ placement: { origin: "main" }, isChecked: false });
});

test("useGitIgnore turns .gitignore off", async () => {
  const project = await plan({
    "a.lua": "",
    ".gitignore": "a.lua",
    ".luarc.json": { "workspace.useGitIgnore": false },
  });
  expect(filesOf(project)).toEqual(["a.lua"]);
});

test("a submodule is a library", async () => {
  const files = { ...empty("a.lua", "deps/x/x.lua"), ".gitmodules": '[submodule "x"]\n\tpath = deps/x\n' };
  expect(filesOf(await plan(files), "library")).toEqual(["deps/x/x.lua"]);
  const own = await plan({ ...files, ".luarc.json": { "workspace.ignoreSubmodules": false } });
  expect(filesOf(own)).toEqual(["a.lua", "deps/x/x.lua"]);
});

test.skipIf(isWindows)("links are followed, and each file is found once under its own name", async () => {
  const folder = makeProject(empty("src/a.lua", "../shared/b.lua", "../neighbour/c.lua"));
  const links = { alias: "src", "alias.lua": "src/a.lua", "src/up": "..", out: "..", shared: "../shared" };
  const broken = { "self.lua": "self.lua", "gone.lua": "nowhere.lua", "../shared/back": "../project" };
  for (const [path, target] of Object.entries({ ...links, ...broken })) symlinkSync(target, `${folder}/${path}`);
  const project = await planFolder(folder);
  expect(filesOf(project)).toEqual(["shared/b.lua", "src/a.lua"]);
  expect(project.problems).toEqual([]);
});

test.skipIf(isWindows || process.getuid?.() === 0)("an unreadable folder is named, and the rest is found", async () => {
  const folder = makeProject(empty("a.lua", "locked/b.lua"));
  chmodSync(`${folder}/locked`, 0);
  const project = await planFolder(folder);
  chmodSync(`${folder}/locked`, 0o755);
  expect(filesOf(project)).toEqual(["a.lua"]);
  expect(messagesOf(project)).toEqual([`The folder ${folder}/locked was skipped: you may not read it.`]);
});

test("a folder that has vanished is empty", async () => {
  expect(filesOf(await planFolder(`${makeProject({})}/gone`))).toEqual([]);
});

test("the home folder is not searched in depth", async () => {
  const folder = makeProject(empty("a.lua", "work/b.lua"));
  const project = await planFolder(folder, { environment: { HOME: folder, USERPROFILE: folder } });
  expect(filesOf(project)).toEqual(["a.lua"]);
  expect(project.includes(`${folder}/work/b.lua`)).toBe(false);
  expect(messagesOf(project)).toEqual([expect.stringContaining("Open a project's folder")]);
});

test("past the file limit the deepest files are left out, with one message", async () => {
  const project = await plan({ ...empty("a/b/c.lua", "y.lua", "z.lua"), ".luarc.json": { "workspace.maxPreload": 2 } });
  expect(filesOf(project)).toEqual(["y.lua", "z.lua"]);
  expect(project.problems).toMatchObject([
    { file: at(project, ".luarc.json"), message: expect.stringContaining("first 2 Lua files") },
  ]);
});

test("our patterns give the verdicts of the `ignore` package", () => {
  const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
  const pattern = textOf("a", "b", ".", "/", "*", "**", "?", "!", "[ab]", "\\a", " ", "é");
  const path = fc
    .array(textOf("a", "b", ".a", " ", "é"), { minLength: 1, maxLength: 3 })
    .map((names) => names.join("/"));
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 3 }), path, (lines, relative) => {
      const { ignored } = ignore().add(lines).test(relative);
      const patterns = new IgnorePatterns(lines);
      const folders = Array.from(relative.matchAll(/\//g), ({ index }) => relative.slice(0, index + 1));
      return [...folders, relative].some((entry) => patterns.verdictOn(entry)) === ignored;
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("git's rules from above the project count, and a nearer file can bring a folder back", async () => {
  const kept = ["a.lua", "other/x.gen.lua", "sub/build/deep/a.lua"];
  const project = await plan(
    {
      ...empty(...kept, "build/a.lua", "x.gen.lua", "out/a.lua", "mine.lua", "other/.git/HEAD"),
      "../.git/info/exclude": "mine.lua",
      "../.gitignore": "build/\n*.gen.lua\n/project/out\n/a.lua",
      "sub/.gitignore": "!build/",
    },
    { environment: { HOME: "/nobody", USERPROFILE: "/nobody" } },
  );
  expect(filesOf(project)).toEqual(kept);
  expect([...kept, "build/a.lua"].filter((path) => project.includes(at(project, path)))).toEqual(kept);
  expect(project.isAffectedBy(at(project, "../.gitignore"))).toBe(true);
});

test("a project that its repository ignores, or that lies in a repository of the home folder, is loaded", async () => {
  const around = { "../.git/HEAD": "", "a.lua": "" };
  const elsewhere = { environment: { HOME: "/nobody", USERPROFILE: "/nobody" } };
  expect(filesOf(await plan({ ...around, "../.gitignore": "*" }, elsewhere))).toEqual(["a.lua"]);
  expect(filesOf(await plan({ ...around, "../.gitignore": "*.lua" }))).toEqual(["a.lua"]);
});
