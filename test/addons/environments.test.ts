/** Environments are recognised by their patterns and applied as `checkThirdParty` says. */
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { matchEnvironments } from "../../src/addons/environments/match.ts";
import { offerEnvironments } from "../../src/addons/environments/offer.ts";
import { addAddons } from "../../src/addons/install/manage.ts";
import { settingsOf } from "../../src/addons/settings/changes.ts";
import { settingsWith } from "../../src/config/settings.ts";
import { type Files, world, write } from "./support.ts";

const KILN = {
  "envs/kiln/library/kiln.lua": "",
  "envs/kiln/config.json": { name: "Kiln", words: ["kiln%.%a+"], settings: { "Lua.runtime.version": "LuaJIT" } },
};
const APPLIED = { "runtime.version": "LuaJIT", "workspace.library": ["envs/kiln/library"] };

function project(files: Files, values = {}) {
  const { root, folder, options } = world();
  write(folder, files);
  const problems: string[] = [];
  const offered = new Set<string>();
  const offer = (overrides = {}) =>
    offerEnvironments({
      folder,
      settings: settingsWith({ "workspace.userThirdParty": ["envs"], ...values }),
      files: () => [{ path: "main.lua", text: "kiln.fire()" }],
      offered,
      onProblem: (message) => problems.push(message),
      ...overrides,
    });
  return {
    root,
    folder,
    options,
    offer,
    problems,
    saved: () => JSON.parse(readFileSync(`${folder}/.luarc.json`, "utf8")),
  };
}

test("a pattern matches whole words, in text or in paths", async () => {
  const patterns = ["kiln%.%a+", "glaze%.%a+", "fire", "%b()", "^local", "^x"];
  const environments = patterns.map((word) => ({ name: word, root: word, words: [word], files: [], changes: [] }));
  environments.push({ name: "path", root: "path", words: [], files: ["pots/.*%.lua"], changes: [] });
  const files = [
    { path: "a.lua", text: "local x = mykiln.a, glaze.mix_up, fired" },
    { path: "pots/b.lua", text: "mykiln.a = kiln.b + (1)" },
  ];
  const matches = await matchEnvironments(environments, files, expect.unreachable);
  expect(matches.map(({ pattern, file }) => `${pattern} ${file}`)).toEqual([
    "kiln%.%a+ pots/b.lua",
    "%b() pots/b.lua",
    "^local a.lua",
    "pots/.*%.lua pots/b.lua",
  ]);
});

test.each([
  ["Apply", APPLIED, {}],
  ["ApplyInMemory", {}, APPLIED],
  ["Disable", { "workspace.checkThirdParty": "Disable" }, {}],
  [undefined, {}, {}],
])("the answer %s, to a question asked once", async (answer, inFile, inMemory) => {
  const { offer, saved } = project(KILN);
  const ask = vi.fn(async () => answer);
  expect(settingsOf((await offer({ ask })).inMemory)).toEqual(inMemory);
  expect(saved()).toEqual(inFile);
  await offer({ ask });
  expect(ask.mock.calls).toEqual([[expect.stringMatching(/main\.lua .* Kiln/)]]);
});

test.each([
  ["Apply", {}, APPLIED, {}],
  ["Apply", { readOnly: true }, {}, APPLIED],
  ["ApplyInMemory", {}, {}, APPLIED],
  ["Disable", {}, {}, {}],
])("the mode %s with %j asks nothing", async (mode, overrides, inFile, inMemory) => {
  const { offer, saved } = project(KILN, { "workspace.checkThirdParty": mode });
  expect(settingsOf((await offer({ ask: expect.unreachable, ...overrides })).inMemory)).toEqual(inMemory);
  expect(saved()).toEqual(inFile);
});

test("an environment that is in use is not offered", async () => {
  const { offer } = project(KILN, { "workspace.library": ["./envs/kiln/library/"] });
  const ask = vi.fn();
  await offer({ ask });
  expect(ask).not.toHaveBeenCalled();
});

test("config.lua gives set, add and prop; a broken neighbour costs only itself", async () => {
  const config = `words = { "kiln" }
    configs = {
      { key = "Lua.runtime.version", action = "set", value = "LuaJIT" },
      { key = "Lua.runtime.builtin", action = "prop", prop = "io", value = "disable" },
    }
    for _, name in ipairs { "a", "b" } do
      table.insert(configs, { key = "Lua.diagnostics.globals", action = "add", value = name })
    end`;
  const { offer, saved, problems } = project(
    {
      "envs/kiln/config.lua": config,
      "envs/kiln/plugin.lua": "",
      "envs/files/config.lua": 'io.open("x", "w")',
      "envs/hog/config.lua": 'local s = "x" while true do s = s .. s end',
      "envs/bad/config.json": { words: ["["] },
    },
    { "workspace.checkThirdParty": "Apply" },
  );
  await offer();
  expect(saved()).toEqual({
    "runtime.version": "LuaJIT",
    "runtime.builtin": { io: "disable" },
    "diagnostics.globals": ["a", "b"],
    "runtime.plugin": ["envs/kiln/plugin.lua"],
  });
  expect(problems).toEqual(
    [/global 'io'/, /MB of memory/, /malformed pattern/].map((text) => expect.stringMatching(text)),
  );
});

test("the user's own addons are offered too, under a path that is the same on every machine", async () => {
  const { root, folder, options, offer, saved } = project(KILN, { "workspace.userThirdParty": [] });
  await addAddons([`${folder}/envs/kiln`], { ...options, folder: `${root}/home` });
  await offer({ ask: async () => "Apply" });
  expect(saved()["workspace.library"]).toEqual(["${addons}/kiln/module/library"]);
});

test.skipIf(process.platform === "win32")("settings are never saved through a link", async () => {
  const { root, folder, offer, saved, problems } = project(KILN, { "workspace.checkThirdParty": "Apply" });
  rmSync(`${folder}/.luarc.json`);
  symlinkSync(`${write(root, { "other.json": "{}" })}/other.json`, `${folder}/.luarc.json`);
  expect(settingsOf((await offer()).inMemory)).toEqual(APPLIED);
  expect([saved(), problems]).toEqual([{}, [expect.stringContaining("symbolic link")]]);
});
