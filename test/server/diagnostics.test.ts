/** Diagnostics reach the editor by push or by pull, for open and closed files, as the settings say. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Json, startServer, type TestClient } from "../support/client.ts";

const BROKEN = "local = 1\n";
const LIBRARY = "---@param n integer\nreturn function(n) return n end\n";
const USER = 'local twice = require("twice")\ntwice(1)\n';
const SHARED_GLOBAL = { "globals.lua": "SHARED = 1$|", "main.lua": "return SHARED", "bad.lua": BROKEN };
const PULLING = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };

const isClean = (diagnostics: unknown[]) => diagnostics.length === 0;
const pushesOf = (client: TestClient, name: string) =>
  client.all("textDocument/publishDiagnostics").filter(({ uri }) => uri === client.uri(name));
const pullWorkspace = async (client: TestClient, previousResultIds: object[] = []) =>
  (await client.request("workspace/diagnostic", { previousResultIds })).items;
const reportOn = (client: TestClient, reports: Json[], name: string) =>
  reports.find(({ uri }) => uri === client.uri(name));

describe("pushed", () => {
  test("a burst of edits is checked once, at its last version", async () => {
    const client = await startServer({ "main.lua": "return 0$|" });
    expect(client.initialized.capabilities.diagnosticProvider).toBeUndefined();
    await client.pushed("main.lua", isClean);
    for (let count = 0; count < 20; count++) client.edit("main.lua", `${count}`, `${count + 1}`);
    client.edit("main.lua", "20", "mispelt");
    expect(await client.pushed("main.lua")).toMatchObject([{ code: "undefined-global", source: "perilune" }]);
    expect(pushesOf(client, "main.lua").map(({ version }) => version)).toEqual([1, 22]);
  });

  test("an edit reaches the other open files, and closing without saving undoes it", async () => {
    const client = await startServer({ "twice.lua": `${LIBRARY}$|`, "main.lua": `${USER}$|` });
    client.edit("twice.lua", "integer", "string");
    expect(await client.pushed("main.lua")).toMatchObject([{ code: "param-type-mismatch" }]);
    client.close("twice.lua");
    await client.pushed("main.lua", isClean);
  });

  test("closed files are checked at the start, on a save and on a change on disk", async () => {
    const client = await startServer(SHARED_GLOBAL);
    await client.pushed("bad.lua");
    client.edit("globals.lua", "SHARED", "OTHER");
    client.notify("textDocument/didSave", { textDocument: { uri: client.uri("globals.lua") } });
    await client.pushed("main.lua");
    client.changeOnDisk({ "bad.lua": null });
    await client.pushed("bad.lua", isClean);
  });

  test("under `OnChange` an edit is enough", async () => {
    const settings = { Lua: { diagnostics: { workspaceEvent: "OnChange", workspaceDelay: 0 } } };
    const client = await startServer(SHARED_GLOBAL, { settings });
    await client.pushed("bad.lua");
    client.edit("globals.lua", "SHARED", "OTHER");
    expect(await client.pushed("main.lua")).toMatchObject([{ code: "undefined-global" }]);
  });

  test("a Neovim that cannot be told to pull again gets pushes", async () => {
    const setup = {
      capabilities: { textDocument: { diagnostic: {} } },
      initialize: { clientInfo: { name: "Neovim" } },
    };
    const client = await startServer({ "main.lua": `${BROKEN}$|` }, setup);
    expect(client.initialized.capabilities.diagnosticProvider).toBeUndefined();
    await client.pushed("main.lua");
  });
});

describe("pulled", () => {
  test("an open file is never pushed, and an equal report is `unchanged`", async () => {
    const client = await startServer({ "main.lua": BROKEN }, { capabilities: PULLING });
    await client.pushed("main.lua");
    client.open("main.lua", BROKEN);
    await client.pushed("main.lua", isClean);
    const { resultId } = await client.requestIn("textDocument/diagnostic", "main.lua");
    const again = () => client.requestIn("textDocument/diagnostic", "main.lua", { previousResultId: resultId });
    expect(await again()).toEqual({ kind: "unchanged", resultId });
    client.edit("main.lua", "local =", "return");
    expect(await again()).toMatchObject({ kind: "full", items: [] });
    expect(pushesOf(client, "main.lua")).toHaveLength(2);
  });

  test("the client is told to pull again when an edit changes another open file", async () => {
    const client = await startServer(
      { "twice.lua": `${LIBRARY}$|`, "main.lua": `${USER}$|` },
      { capabilities: PULLING },
    );
    expect(await client.codes("main.lua")).toEqual([]);
    client.edit("twice.lua", "integer", "string");
    await client.until(() => client.all("workspace/diagnostic/refresh").length > 0);
    expect(await client.codes("main.lua")).toEqual(["param-type-mismatch"]);
  });

  test("pulling the workspace takes closed files over from pushes", async () => {
    const client = await startServer({ "bad.lua": BROKEN, "good.lua": "" }, { capabilities: PULLING });
    await client.pushed("bad.lua");
    const first = await pullWorkspace(client);
    await client.pushed("bad.lua", isClean);
    expect(reportOn(client, first, "bad.lua")).toMatchObject({ kind: "full", version: null, items: [{ severity: 1 }] });
    client.changeOnDisk({ "bad.lua": null });
    const second = await pullWorkspace(
      client,
      first.map(({ uri, resultId }: Json) => ({ uri, value: resultId })),
    );
    expect(reportOn(client, second, "bad.lua")).toMatchObject({ kind: "full", items: [] });
    expect(reportOn(client, second, "good.lua")).toMatchObject({ kind: "unchanged" });
  });

  test.each([{ workspaceEvent: "None" }, { workspaceDelay: -1 }])(
    "%o leaves closed files alone",
    async (diagnostics) => {
      const client = await startServer(
        { "bad.lua": BROKEN },
        { capabilities: PULLING, settings: { Lua: { diagnostics } } },
      );
      expect(await pullWorkspace(client)).toEqual([]);
    },
  );
});

test.each([
  ["Enable", true, true],
  ["Opened", false, true],
  ["Disable", false, false],
])("library and ignored files under %s", async (which, whenClosed, whenOpen) => {
  const config = { "workspace.library": ["lib"], "workspace.ignoreDir": ["out"] };
  const client = await startServer(
    { ".luarc.json": JSON.stringify(config), "lib/a.lua": BROKEN, "out/b.lua": BROKEN },
    { settings: { Lua: { diagnostics: { libraryFiles: which, ignoredFiles: which } } } },
  );
  expect(reportOn(client, await pullWorkspace(client), "lib/a.lua") !== undefined).toBe(whenClosed);
  for (const name of ["lib/a.lua", "out/b.lua"]) {
    client.open(name, BROKEN);
    expect((await client.codes(name)).length > 0, name).toBe(whenOpen);
  }
});

test("only the listed schemes get diagnostics", async () => {
  const client = await startServer();
  for (const uri of ["untitled:Untitled-1", "git:/a.lua?HEAD"]) client.open(uri, BROKEN);
  expect(await client.codes("git:/a.lua?HEAD")).toEqual([]);
  await client.pushed("untitled:Untitled-1");
  client.close("untitled:Untitled-1");
  await client.pushed("untitled:Untitled-1", isClean);
});

test("a quick fix edits the text, or the settings file with its comments kept", async () => {
  const client = await startServer({ ".luarc.json": "{\n  // Mine.\n}\n", "main.lua": "pri$|nnt(1)\n" });
  const range = { start: client.cursor.position, end: client.cursor.position };
  const actions = await client.requestAt("textDocument/codeAction", { range, context: { only: ["quickfix"] } });
  expect(client.textAfter("main.lua", actions[0].edit.changes[client.uri("main.lua")])).toBe("print(1)\n");
  const { command } = actions.find((action: Json) => action.command?.arguments[0].key === "diagnostics.globals");
  await client.request("workspace/executeCommand", command);
  expect(await client.codes("main.lua")).toEqual([]);
  expect(readFileSync(`${client.root}/.luarc.json`, "utf8")).toMatch(/\/\/ Mine\..*"prinnt"/s);
});
