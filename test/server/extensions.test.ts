/** Plugins, environments and addons, as the editor meets them. */
import { existsSync, readFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { type Json, startServer, type TestClient, temporaryFolder } from "../support/client.ts";

beforeEach(() => void vi.stubEnv("PERILUNE_HOME", temporaryFolder()));
afterEach(() => void vi.unstubAllEnvs());

const choosing = (title: string | undefined) => ({
  answers: { "window/showMessageRequest": () => title && { title } },
});
const isClean = (diagnostics: unknown[]) => diagnostics.length === 0;

describe("a plugin", () => {
  const FILES = {
    ".luarc.json": '{ "runtime.plugin": "tools/plugin.lua", "workspace.ignoreDir": ["tools"] }',
    "tools/plugin.lua": `function OnSetText(_, text)
      return { { start = 1, finish = 0, text = "---@type integer\\nlocal injected = hidden\\n" } }
    end`,
    "main.lua": "print(inj$|ected,oops)\n",
  };

  test("runs after consent, and positions stay the user's", async () => {
    const client = await startServer(FILES, choosing("Allow"));
    const diagnostics = await client.pushed("main.lua", (found) => found.length === 1);
    expect(diagnostics[0].range).toEqual({ start: { line: 0, character: 15 }, end: { line: 0, character: 19 } });
    expect((await client.requestAt("textDocument/hover")).contents.value).toContain("injected: integer");
    const edits = await client.requestIn("textDocument/formatting", "main.lua", { options: {} });
    expect(client.textAfter("main.lua", edits)).toBe("print(injected, oops)\n");

    client.changeOnDisk({ "tools/plugin.lua": "-- Other content needs its own consent." });
    await client.until(() => client.all("window/showMessageRequest").length === 2);
  });

  test.each(["Refuse", undefined])("does not run after the answer %s, and is asked about once", async (title) => {
    const client = await startServer(FILES, choosing(title));
    expect(await client.pushed(".luarc.json")).toMatchObject([{ message: expect.stringContaining("consent") }]);
    client.changeOnDisk({ ".gitignore": "" });
    expect(await client.codes("main.lua")).toEqual(["undefined-global", "undefined-global"]);
    expect(client.all("window/showMessageRequest")).toHaveLength(1);
  });

  test("does not hold up the server while the user thinks", async () => {
    const client = await startServer(FILES, { answers: { "window/showMessageRequest": () => new Promise(() => {}) } });
    expect(await client.codes("main.lua")).toHaveLength(2);
  });
});

const ENGINE = {
  "engine/config.json": '{ "name": "Engine", "words": ["engine%.%w+"] }',
  "engine/library/engine.lua": "---@meta\nengine = {}\nfunction engine.run() end\n",
};

test.each([
  ["Apply and save", true],
  ["Apply for this session", false],
])("a matching environment is offered: %s", async (title, isSaved) => {
  const settings = { Lua: { workspace: { userThirdParty: [temporaryFolder(ENGINE)] } } };
  const client = await startServer({ "main.lua": "engine.run()$|" }, { ...choosing(title), settings });
  await client.pushed("main.lua");
  await client.pushed("main.lua", isClean);
  expect(client.all("window/showMessageRequest")).toMatchObject([{ message: expect.stringContaining("Engine") }]);
  expect(existsSync(`${client.root}/.luarc.json`)).toBe(isSaved);
});

describe("installing an addon", () => {
  const actionsAt = async (client: TestClient) => {
    const range = { start: client.cursor.position, end: client.cursor.position };
    const actions = await client.requestAt("textDocument/codeAction", { range, context: { diagnostics: [] } });
    return actions.filter((action: Json) => action.command?.command === "perilune.installAddon");
  };
  const withRegistry = (addons: object[]) => {
    const folder = temporaryFolder({
      "love2d/config.json": "{}",
      "love2d/library/love.lua": "---@meta\n---The framework.\nlove = {}\n",
      "index.json": JSON.stringify({ addons }),
    });
    return { settings: { Lua: { addonManager: { repositoryPath: `${folder}/index.json` } } } };
  };

  test("is offered on the host's global, pins the addon and loads it", async () => {
    const client = await startServer(
      { "main.lua": "return lo$|ve" },
      withRegistry([{ name: "love2d", url: "./love2d" }]),
    );
    const [action] = await actionsAt(client);
    expect(action.title).toBe("Install the addon love2d");
    await client.request("workspace/executeCommand", action.command);
    expect(readFileSync(`${client.root}/.perilune-addons.json`, "utf8")).toContain("love2d");
    expect((await client.requestAt("textDocument/hover")).contents.value).toContain("The framework.");
    expect(await actionsAt(client)).toEqual([]);
  });

  test("can be listed and undone, and a folder is named from the project", async () => {
    const files = { "main.lua": "return lo$|ve", "own/config.json": "{}", "own/library/own.lua": "---@meta" };
    const client = await startServer(files, withRegistry([{ name: "love2d", url: "./love2d" }]));
    const run = (name: string, argument: object) =>
      client.request("workspace/executeCommand", { command: `perilune.${name}`, arguments: [argument] });
    expect(await run("listAddons", {})).toMatchObject([{ name: "love2d", status: "available" }]);
    await run("installAddon", { source: "love2d" });
    await run("installAddon", { source: "./own" });
    await run("uninstallAddon", { name: "love2d" });
    expect(await run("listAddons", { installed: true })).toMatchObject([{ name: "own", status: "installed" }]);
    expect(JSON.stringify(await client.requestAt("textDocument/hover"))).not.toContain("The framework.");
    await expect(run("uninstallAddon", { name: "love2d" })).rejects.toThrow("love2d was not removed");
    await expect(run("uninstallAddon", {})).rejects.toThrow("needs a `name`");
  });

  test("is offered for a library that the settings name, and a failure says why", async () => {
    const files = { "main.lua": "$|", ".luarc.json": '{ "workspace.library": ["${3rd}/Cocos4.0/library"] }' };
    const client = await startServer(files, withRegistry([]));
    const [action] = await actionsAt(client);
    await expect(client.request("workspace/executeCommand", action.command)).rejects.toThrow(
      "cocos4.0 was not installed",
    );
    expect(existsSync(`${client.root}/.perilune-addons.json`)).toBe(false);
  });

  test("is offered once for a recognised host, and one click installs it", async () => {
    const files = { "fxmanifest.lua": "", "main.lua": "return lo$|ve" };
    const client = await startServer(files, {
      ...withRegistry([{ name: "fivem", url: "./love2d" }]),
      ...choosing("Install"),
    });
    await client.pushed("main.lua");
    await client.pushed("main.lua", isClean);
    expect(client.all("window/showMessageRequest")).toMatchObject([{ message: expect.stringContaining("FiveM") }]);
    expect(readFileSync(`${client.root}/.perilune-addons.json`, "utf8")).toContain("fivem");
  });

  test("is not offered on a local, or with `addonManager.enable` off", async () => {
    expect(await actionsAt(await startServer({ "main.lua": "local love; return lo$|ve" }))).toEqual([]);
    const settings = { Lua: { addonManager: { enable: false } } };
    expect(await actionsAt(await startServer({ "main.lua": "return lo$|ve" }, { settings }))).toEqual([]);
  });
});
