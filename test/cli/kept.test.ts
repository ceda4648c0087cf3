import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFolder, damageCache, differenceFromUncached } from "../../bench/fuzz/kept.ts";
import { seededRandom } from "../../bench/random.ts";
import { module, source } from "../index/programs.ts";
import { temporaryFolder } from "../support/client.ts";

function change(folder: string, name: string, text: string | null): void {
  mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
  if (text === null) rmSync(`${folder}/${name}`, { force: true });
  else writeFileSync(`${folder}/${name}`, text);
}

const FILES = {
  ".luarc.json": "{}",
  "shapes.lua": "local M = {}\n---@param side number\nfunction M.area(side) return side * side end\nreturn M\n",
  "main.lua": 'local shapes = require("shapes")\nprint(shapes.area("wide"))\n',
  "late.lua": 'Shared = Shared or {}\nprint(require("absent").size, Shared.later("x"))\n',
  "apart.lua": "local count = 1\n",
};

test.each([
  ["nothing", "apart.lua", FILES["apart.lua"], []],
  ["a file that nobody uses", "apart.lua", "local unused = 1\n", ["apart.lua"]],
  ["a module", "shapes.lua", FILES["shapes.lua"].replace("number", "string"), ["main.lua", "shapes.lua"]],
  ["the place of a declaration", "shapes.lua", `\n\n${FILES["shapes.lua"]}`, ["main.lua", "shapes.lua"]],
  ["a module that is deleted", "shapes.lua", null, ["late.lua", "main.lua"]],
  [
    "a member that was absent",
    "more.lua",
    "---@param n number\nfunction Shared.later(n) end\n",
    ["late.lua", "more.lua"],
  ],
  ["a module that was absent", "absent.lua", "return 1\n", ["absent.lua", "late.lua"]],
  ["settings", ".luarc.json", '{ "runtime.version": "Lua 5.1" }', ["apart.lua", "late.lua", "main.lua", "shapes.lua"]],
  ["luacheck's settings", ".luacheckrc", 'globals = { "x" }', ["apart.lua", "late.lua", "main.lua", "shapes.lua"]],
])("after a change of %s, a check redoes what that can reach", async (_, name, text, redone) => {
  const [folder, cache] = [temporaryFolder(FILES), temporaryFolder()];
  await checkFolder(folder, cache);
  change(folder, name, text);
  const { findings, analysed } = await checkFolder(folder, cache);
  expect(findings).toEqual((await checkFolder(folder, undefined)).findings);
  expect([...analysed].sort()).toEqual(redone);
});

test("a check of one file drops the results of others that its change has reached", async () => {
  const [folder, cache] = [temporaryFolder(FILES), temporaryFolder()];
  await checkFolder(folder, cache);
  change(folder, "shapes.lua", FILES["shapes.lua"].replace("number", "string"));
  await checkFolder(folder, cache, [`${folder}/apart.lua`]);
  expect(await differenceFromUncached(folder, cache)).toBeUndefined();
});

test("a finding that nothing mentions a name is dropped when some file does, and comes back", async () => {
  const files = { ".luarc.json": "{}", "main.lua": "return function(o) o.margin = o.margn end", "other.lua": "" };
  const [folder, cache] = [temporaryFolder(files), temporaryFolder()];
  const before = await checkFolder(folder, cache);
  change(folder, "other.lua", 'return "margn"');
  expect((await checkFolder(folder, cache)).findings).not.toEqual(before.findings);
  change(folder, "other.lua", "");
  expect((await checkFolder(folder, cache)).findings).toEqual(before.findings);
});

test("a result that rests on the formatter's settings is not kept", async () => {
  const luarc = '{ "diagnostics.neededFileStatus": { "codestyle-check": "Any" } }';
  const [folder, cache] = [
    temporaryFolder({ ".luarc.json": luarc, "a.lua": "do\n  print(1)\nend\n" }),
    temporaryFolder(),
  ];
  const before = await checkFolder(folder, cache);
  change(folder, ".luafmt.toml", '[indent]\nkind = "Space"\nwidth = 2\n');
  expect((await checkFolder(folder, cache)).findings).not.toEqual(before.findings);
});

test("after any edits, deletions, changes of settings or damage to the cache, a check gives what no cache gives", async () => {
  const settings = fc.constantFrom("{}", '{ "runtime.version": "LuaJIT" }', '{ "workspace.library": ["sub"] }');
  const name = fc.tuple(fc.constantFrom("", "", "", "sub/"), module).map((parts) => `${parts.join("")}.lua`);
  const step = fc.oneof(
    { weight: 10, arbitrary: fc.tuple(name, fc.option(source, { freq: 6 })) },
    { weight: 1, arbitrary: fc.tuple(fc.constant(".luarc.json"), settings) },
    { weight: 1, arbitrary: fc.nat() },
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 14 }), async (steps) => {
    const [folder, cache] = [
      temporaryFolder({ ".luarc.json": "{}", "main.lua": "print(G.x)", "sub/x.lua": "" }),
      temporaryFolder(),
    ];
    for (const each of steps) {
      if (typeof each === "number") damageCache(cache, seededRandom(each));
      else change(folder, ...each);
      expect(await differenceFromUncached(folder, cache)).toBeUndefined();
    }
  });
  await fc.assert(property, { seed: 20261220, numRuns: Number(process.env.RUNS ?? 6) });
});
