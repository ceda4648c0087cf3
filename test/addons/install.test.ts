/** Adding, restoring, updating and removing addons from git repositories, folders, rocks and registries. */
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { addAddons, fetchRegistry, listAddons, removeAddons, updateAddons } from "../../src/addons/install/manage.ts";
import { addonSettings, installCommand, resolveAddonPath } from "../../src/addons/installed.ts";
import { PIN_FILE, readPins } from "../../src/addons/pins.ts";
import { defaultName, parseSource } from "../../src/addons/sources/source.ts";
import { planProject } from "../../src/workspace/planning.ts";
import { planFolder } from "../workspace/project.ts";
import { commit, git, world, write } from "./support.ts";

const kiln = (version: string) => ({ "library/kiln.lua": version });
const installedText = (folder: string) => readFileSync(resolveAddonPath("kiln/library/kiln.lua", folder)!, "utf8");
const pinned = (folder: string) => [...readPins(folder).keys()];
const actions = ({ changes }) => changes.map(({ action, name }) => `${action} ${name}`);

test("a git addon is pinned, contributes its settings, and is removed without a trace in the project", async () => {
  const { root, folder, options } = world();
  const config = '{ // comment\n "settings": { "Lua.runtime.version": "LuaJIT", "Lua.runtime.plugin": "x" } }';
  const id = commit(`${root}/kiln`, {
    ...kiln("v1"),
    ".gitattributes": "library export-ignore",
    "plugin.lua": "",
    "config.json": config,
    "settings.json": { Lua: { diagnostics: { globals: ["kiln"] } } },
  });
  await addAddons([pathToFileURL(`${root}/kiln`).href], options);

  expect(readPins(folder).get("kiln")?.source).toEqual({ kind: "git", url: "../kiln", commit: id });
  const addon = resolveAddonPath("kiln", folder)!;
  expect(addonSettings(folder).settings).toEqual({
    "runtime.version": "LuaJIT",
    "diagnostics.globals": ["kiln"],
    "workspace.library": [join(addon, "library")],
    "runtime.plugin": [join(addon, "plugin.lua")],
  });
  expect(resolveAddonPath("Kiln/module/library", folder)).toBe(join(addon, "library"));
  expect(installedText(folder)).toBe("v1");

  await removeAddons(["kiln"], options);
  expect(readdirSync(folder)).toEqual([".luarc.json"]);
  expect(readFileSync(`${folder}/.luarc.json`, "utf8")).toBe("{}\n");
  expect(resolveAddonPath("kiln", folder)).toBeUndefined();
});

test("a colleague gets the pinned commit with one command, and only update moves it", async () => {
  const { root, folder, store, options } = world();
  commit(`${root}/kiln`, kiln("v1"));
  await addAddons([`git+${root}/kiln`], options);
  const pinFile = readFileSync(join(folder, PIN_FILE), "utf8");
  commit(`${root}/kiln`, kiln("v2"));
  rmSync(store, { recursive: true });
  expect(addonSettings(folder).problems).toEqual([expect.stringContaining("Run `perilune addon add`")]);
  expect(listAddons(folder, [])).toMatchObject([{ name: "kiln", status: "missing" }]);

  expect(actions(await addAddons([], options))).toEqual(["installed kiln"]);
  expect(installedText(folder)).toBe("v1");
  expect(readFileSync(join(folder, PIN_FILE), "utf8")).toBe(pinFile);
  expect(actions(await updateAddons([], options))).toEqual(["updated kiln"]);
  expect(installedText(folder)).toBe("v2");
  expect(actions(await updateAddons(["kiln"], options))).toEqual([]);
});

test("a tag or a short commit selects the version", async () => {
  const { root, folder, options } = world();
  const first = commit(`${root}/kiln`, kiln("v1"));
  commit(`${root}/kiln`, kiln("v2"));
  git(`${root}/kiln`, "tag", "-a", "two", "-m", "two");
  commit(`${root}/kiln`, kiln("v3"));
  await addAddons([`${root}/kiln#two`], options);
  expect(installedText(folder)).toBe("v2");
  await addAddons([`${root}/kiln#${first.slice(0, 8)}`], options);
  expect(installedText(folder)).toBe("v1");
  await expect(addAddons([`${root}/kiln#abcdef12`], options)).rejects.toThrow("no such commit");
  await expect(addAddons([`${root}/kiln#--upload-pack=x`], options)).rejects.toThrow("not a branch, tag or commit");
});

test.skipIf(process.platform === "win32")("a link in a repository is not unpacked", async () => {
  const { root, folder, options } = world();
  symlinkSync(root, `${write(`${root}/kiln`, {})}/outside`);
  commit(`${root}/kiln`, kiln("v1"));
  await addAddons([`git+${root}/kiln`], options);
  expect(readdirSync(resolveAddonPath("kiln", folder)!)).toEqual(["library"]);
});

test("a registry of submodules is listed, and installs the commit that it points at", async () => {
  const { root, folder, options } = world();
  const first = commit(`${root}/kiln.git`, kiln("v1"));
  commit(`${root}/kiln.git`, kiln("v2"));
  const registry = `${root}/registry`;
  commit(registry, {
    ".gitmodules": '[submodule "k"]\n\tpath = addons/kiln/module\n\turl = ../kiln.git\n',
    "addons/kiln/info.json": { name: "Kiln Engine", description: "Fires pots", hasPlugin: true },
    "addons/broken/info.json": "{ not json",
  });
  git(registry, "update-index", "--add", "--cacheinfo", `160000,${first},addons/kiln/module`);
  git(registry, "commit", "--quiet", "-m", "pin");

  expect(listAddons(folder, await fetchRegistry({ folder, registry }))).toEqual([
    { name: "broken", title: "broken", description: "", hasPlugin: false, status: "available" },
    { name: "kiln", title: "Kiln Engine", description: "Fires pots", hasPlugin: true, status: "available" },
  ]);
  await expect(addAddons(["kilm"], { folder, registry })).rejects.toThrow("Did you mean `kiln`?");
  await expect(addAddons(["broken"], { folder, registry })).rejects.toThrow("does not say where broken is");
  await addAddons(["KILN"], { folder, registry });
  expect(installedText(folder)).toBe("v1");
  // Once pinned, the name needs no registry.
  expect(actions(await addAddons(["kiln"], options))).toEqual([]);
});

test("a cycle of dependencies installs each addon once, and goes with its last user", async () => {
  const { root, folder, options } = world();
  commit(`${root}/a`, { ...kiln("a"), "addon.json": { dependencies: ["b"] } });
  commit(`${root}/b`, { ...kiln("b"), "addon.json": { dependencies: { a: "^1.0", c: "../c" } } });
  write(`${root}/c`, kiln("c"));
  write(root, { "registry.json": { a: "git+a", b: { url: "git+b" } } });
  expect(actions(await addAddons(["a"], options))).toEqual(["added a", "added b", "added c"]);
  expect(readPins(folder).get("b")).toMatchObject({ direct: false, dependencies: ["a", "c"] });

  expect((await removeAddons(["c"], options)).warnings).toEqual(["c stays as a dependency of b."]);
  await addAddons(["../c"], options);
  await removeAddons(["a"], options);
  expect(pinned(folder)).toEqual(["c"]);
  expect(existsSync(`${root}/a/library/kiln.lua`)).toBe(true);
});

test("updating everything also updates dependencies; updating one addon leaves them", async () => {
  const { root, folder, options } = world();
  commit(`${root}/kiln`, kiln("v1"));
  write(`${root}/app`, { "addon.json": { dependencies: ["git+../kiln"] } });
  await addAddons(["../app"], options);
  commit(`${root}/kiln`, kiln("v2"));
  await updateAddons(["app"], options);
  expect(installedText(folder)).toBe("v1");
  await updateAddons([], options);
  expect(installedText(folder)).toBe("v2");
});

test("a missing dependency fails the whole installation, unless it was only implied", async () => {
  const { root, folder, options, stored } = world();
  write(root, { "registry.json": {} });
  commit(`${root}/a`, { ...kiln("a"), "addon.json": { dependencies: ["gone"] } });
  await expect(addAddons([`git+${root}/a`], options)).rejects.toThrow("a needs gone. The registry has no addon");
  expect([stored(), pinned(folder)]).toEqual([[], []]);

  const library = ["${3rd}/near/library", "${addons}/gone/module/library"];
  write(`${root}/b`, { "config.json": { settings: { "Lua.workspace.library": library } } });
  write(`${root}/near`, kiln("near"));
  expect((await addAddons(["../b"], options)).warnings).toEqual([expect.stringContaining("b needs gone")]);
  expect(pinned(folder)).toEqual(["b", "near"]);
});

test("a rock brings the settings of its rockspec and the addons that it depends on", async () => {
  const { folder, options } = world();
  const rockspec = `dependencies = { "lua >= 5.1", "luacats-glaze ~> 1" }
    build = { type = "lls-addon", settings = { runtime = { version = "Lua 5.1" } } }`;
  const rocks = `${folder}/lua_modules/lib/luarocks/rocks-5.4`;
  write(`${rocks}/luacats-kiln/1.9-1`, kiln("old"));
  write(`${rocks}/luacats-kiln/1.10-1`, { ...kiln("new"), rock_manifest: "", "k.rockspec": rockspec });
  write(`${rocks}/luacats-glaze/1.0-1`, kiln("glaze"));
  await addAddons(["rock:luacats-kiln"], options);
  expect(pinned(folder)).toEqual(["glaze", "kiln"]);
  expect(installedText(folder)).toBe("new");
  expect(addonSettings(folder).settings["runtime.version"]).toBe("Lua 5.1");
  await addAddons(["rock:luacats-kiln@1.9"], options);
  expect(installedText(folder)).toBe("old");
  await expect(addAddons(["rock:absent"], options)).rejects.toThrow("luarocks install --tree lua_modules absent");
});

test("another addon cannot take a pinned name, and what is no addon is refused", async () => {
  const { root, folder, options } = world();
  write(root, { "x/kiln/defs.lua": "", "y/kiln/library/a.lua": "", "empty/README.md": "", "bad/config.json": "{\n[" });
  await addAddons(["../x/kiln"], options);
  expect(addonSettings(folder).settings).toEqual({ "workspace.library": [join(root, "x/kiln")] });
  await expect(addAddons(["../y/kiln"], options)).rejects.toThrow("already pinned to ../x/kiln");
  await addAddons(["../y/kiln"], { ...options, name: "other" });
  await expect(addAddons(["../y/kiln"], { ...options, name: "../up" })).rejects.toThrow("cannot name an addon");
  await expect(addAddons(["../empty"], options)).rejects.toThrow("is not an addon");
  await expect(addAddons(["../bad"], options)).rejects.toThrow("config.json of ../bad, line 2");
  await expect(removeAddons(["nope"], options)).rejects.toThrow("The pinned addons are kiln, other.");
});

test.each([
  ["a newer format", { formatVersion: 2, addons: {} }, "needs a newer Perilune"],
  ["a name that is a path", { formatVersion: 1, addons: { "../x": {} } }, "not a valid addon name"],
  [
    "a commit that is a path",
    { formatVersion: 1, addons: { x: { source: { kind: "git", url: "u", commit: "../.." } } } },
    "incomplete or malformed",
  ],
])("a pin file with %s is reported and never overwritten", async (_, content, message) => {
  const { root, folder, options } = world();
  write(folder, { [PIN_FILE]: content });
  expect(addonSettings(folder)).toMatchObject({ settings: {}, problems: [expect.stringContaining(message)] });
  await expect(addAddons([write(`${root}/kiln`, kiln("v1"))], options)).rejects.toThrow(message);
  expect(JSON.parse(readFileSync(join(folder, PIN_FILE), "utf8"))).toEqual(content);
});

test.each(["--upload-pack=x", "ext::sh -c x", "ftp://example.org/a", "rock:../x", "a\nb", ""])(
  "%j is no source",
  (text) => expect(() => parseSource(text, "/")).toThrow("is not an addon's name"),
);

test.each([
  ["https://example.org/owner/kiln.git#v1", "git"],
  ["git@example.org:owner/kiln.git", "git"],
  ["https://example.org/owner/kiln/archive/refs/tags/v1.2.zip", "zip"],
  ["https://example.org/owner/kiln/releases/download/v1/addon.zip", "zip"],
  ["https://example.org/releases/kiln-1.2.0.zip?download=1", "zip"],
])("%s is the addon kiln, by %s", (text, kind) => {
  const source = parseSource(text, "/");
  expect([source.kind, defaultName(source)]).toEqual([kind, "kiln"]);
});

test("a bundled name resolves to the user's own addon under its registry name", async () => {
  const { root, folder, options } = world();
  expect(installCommand("lfs")).toBe("perilune addon add luafilesystem");
  await addAddons([write(`${root}/luafilesystem`, kiln(""))], { ...options, folder: `${root}/home` });
  expect(resolveAddonPath("lfs/library", folder)).toBe(join(root, "luafilesystem/library"));
  expect(addonSettings(folder).settings).toEqual({});
});

test("a project's plan has its addons' libraries, and their settings below its own", async () => {
  const { root, folder, options } = world();
  const settings = { "Lua.runtime.version": "LuaJIT", "Lua.workspace.ignoreDir": ["web"] };
  write(`${root}/glaze`, {
    "config.json": { settings: { ...settings, "Lua.workspace.library": ["${3rd}/kiln/library"] } },
  });
  write(`${root}/kiln`, kiln("v1"));
  write(folder, { ".luarc.json": { "runtime.version": "Lua 5.1", "workspace.ignoreDir": ["out"] } });
  await addAddons(["../glaze"], options);
  const plan = await planProject({ folder });
  expect(plan.problems).toEqual([]);
  expect(plan.settings).toMatchObject({
    runtime: { version: "Lua 5.1" },
    workspace: { library: [`${root}/kiln/library`], ignoreDir: ["out", "web"] },
  });
});

test("a rock's dependencies are found by their constraints, in any usual tree, and an absent one is told", async () => {
  const { root, folder, options } = world();
  const rocks = "lib/luarocks/rocks-5.1";
  write(`${folder}/lua_modules/${rocks}`, {
    "kiln/1.0-1/types/kiln.lua": "",
    "kiln/1.0-1/kiln-1.0-1.rockspec":
      'dependencies = { "lua >= 5.1", "someone/glaze ~> 0.8", "Clay", "penlight", "gone" }',
    "glaze/0.8.6-1/types/glaze.lua": "",
    "glaze/0.9.0-1/types/glaze.lua": "",
    "penlight/1.0-1/doc/example.lua": "",
  });
  write(`${root}/.luarocks/${rocks}`, { "clay/1.0-1/library/clay.lua": "" });
  const { changes, warnings } = await addAddons(["rock:kiln"], options);
  expect(pinned(folder)).toEqual(["clay", "glaze", "kiln"]);
  expect(changes.find(({ name }) => name === "glaze")?.pin.source).toMatchObject({ version: "0.8.6-1" });
  expect(warnings).toEqual([expect.stringContaining("kiln needs gone")]);
});

test("a git source takes its latest release, and an update the next", async () => {
  const { root, folder, options } = world();
  const repository = `${root}/kiln`;
  const release = (tag: string): void => {
    commit(repository, kiln(tag));
    git(repository, "tag", "--annotate", "--message", tag, tag);
  };
  for (const tag of ["v1.10.0", "v1.9.0", "v2.0.0-rc1", "nightly"]) release(tag);
  await addAddons([`git+${repository}`], options);
  expect(installedText(folder)).toBe("v1.10.0");
  for (const tag of ["2.0", "later"]) release(tag);
  await updateAddons([], options);
  expect(installedText(folder)).toBe("2.0");
  await addAddons([`git+${repository}#HEAD`], options);
  expect(installedText(folder)).toBe("later");
});

test("a path that an addon suggests and the project lacks is no problem", async () => {
  const { root, folder, options } = world();
  const settings = {
    "workspace.library": ["engine/api", "${workspaceFolder}/mods"],
    "workspace.userThirdParty": ["more"],
  };
  write(`${root}/kiln`, { ...kiln("a"), "config.json": { settings } });
  await addAddons(["../kiln"], options);
  expect((await planFolder(folder)).problems).toEqual([]);
});
