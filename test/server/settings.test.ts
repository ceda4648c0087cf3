/** Settings change while the server runs: in files, in the editor, and by command. */
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { type Json, startServer, temporaryFolder } from "../support/client.ts";

const MAIN = { "main.lua": "return host$|" };

test("a settings file applies when it is created, changed or deleted", async () => {
  const client = await startServer({ "main.lua": "return 7 // 2$|" });
  expect(await client.codes("main.lua")).toEqual([]);
  client.changeOnDisk({ ".luarc.json": '{ "runtime.version": "Lua 5.1" }' });
  await client.pushed("main.lua");
  client.changeOnDisk({ ".luarc.json": null });
  expect(await client.codes("main.lua")).toEqual([]);
});

test("a mistake is shown where it stands until it is mended, and the rest applies", async () => {
  const config = '{\n  "diagnostics.globals": ["host"],\n  "runtime.verison": "LuaJIT"\n}';
  const client = await startServer({ ...MAIN, ".luarc.json": config });
  expect(await client.pushed(".luarc.json")).toMatchObject([
    { range: { start: { line: 2 } }, message: expect.stringContaining("runtime.version") },
  ]);
  expect(await client.codes("main.lua")).toEqual([]);
  client.changeOnDisk({ ".luarc.json": "{}" });
  await client.pushed(".luarc.json", (diagnostics) => diagnostics.length === 0);
});

test("a code that no rule has is reported in the settings file", async () => {
  const client = await startServer({ ".luarc.json": '{ "diagnostics.disable": ["undefined-globl", "unused"] }' });
  expect(await client.pushed(".luarc.json")).toMatchObject([
    { message: expect.stringContaining("`undefined-global`") },
  ]);
});

test("a new `.gitignore` takes files out of the project", async () => {
  const client = await startServer({ ...MAIN, "built/host.lua": "host = 1" });
  expect(await client.codes("main.lua")).toEqual([]);
  client.changeOnDisk({ ".gitignore": "built/\n" });
  expect(await client.codes("main.lua")).toEqual(["undefined-global"]);
});

test("libraries that lazydev.nvim adds later are loaded", async () => {
  const plugin = temporaryFolder({ "lua/plugin.lua": "return { ready = true }" });
  const Lua = { runtime: { pathStrict: true }, workspace: { ignoreDir: ["/lua"], library: [] as string[] } };
  const answers = {
    "workspace/configuration": ({ items }: Json) =>
      items[0].scopeUri ? items.map(({ section }: Json) => ({ Lua })[section as "Lua"]) : [],
  };
  const text = 'local bo$|th = { require("plugin").ready, require("own") }';
  const client = await startServer({ "lua/own.lua": "return 'mine'", "lua/init.lua": text }, { answers });
  const hover = async () => (await client.requestAt("textDocument/hover")).contents.value;
  expect(await hover()).not.toContain("boolean");
  Lua.workspace.library = [`${plugin}/lua`, `${client.root}/lua`];
  client.notify("workspace/didChangeConfiguration", { settings: { Lua: {} } });
  expect(await hover()).toMatch(/boolean.*string|string.*boolean/s);
  const watched = await client.until(() => client.all("client/registerCapability")[1]);
  expect(JSON.stringify(watched)).toContain(client.uri(`${plugin}/lua`));
});

test("a client that cannot be asked sends its settings, at the start or later", async () => {
  const client = await startServer(MAIN, {
    capabilities: { workspace: { configuration: false } },
    initialize: { initializationOptions: { "Lua.diagnostics.globals": ["host"] } },
  });
  expect(await client.codes("main.lua")).toEqual([]);
  client.notify("workspace/didChangeConfiguration", { settings: { emmylua: { diagnostics: { globals: ["other"] } } } });
  expect(await client.codes("main.lua")).toEqual(["undefined-global"]);
  expect(client.all("workspace/configuration")).toEqual([]);
});

test("a mistake in the editor's settings is shown once", async () => {
  const client = await startServer(MAIN, { settings: { Lua: { runtime: { version: "Lua 9" } } } });
  await client.pushed("main.lua");
  client.edit("main.lua", "host", "1");
  await client.pushed("main.lua", (diagnostics) => diagnostics.length === 0);
  expect(client.all("window/showMessage")).toMatchObject([{ message: expect.stringContaining("runtime.version") }]);
});

test("LuaLS's commands read and change settings; with no folder, for the session", async () => {
  const client = await startServer(MAIN, { initialize: { rootUri: null } });
  const run = (command: string, argument: object) =>
    client.request("workspace/executeCommand", { command, arguments: [argument] });
  await run("lua.setConfig", { action: "add", key: "Lua.diagnostics.globals", value: "host" });
  expect(await run("lua.getConfig", { key: "Lua.diagnostics.globals" })).toEqual(["host"]);
  expect(await client.codes("main.lua")).toEqual([]);
  expect(existsSync(`${client.root}/.luarc.json`)).toBe(false);
  await expect(run("lua.setConfig", { action: "erase" })).rejects.toThrow("needs a `key`");
});

test("VS Code is offered only commands of our own name", async () => {
  const client = await startServer({}, { initialize: { clientInfo: { name: "Visual Studio Code" } } });
  const { commands } = client.initialized.capabilities.executeCommandProvider!;
  expect(commands).toContain("perilune.changeSetting");
  expect(commands).not.toContain("lua.setConfig");
});
