/** Buffers, positions, folders and files as people save them. */
import { chmodSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { startServer, type TestClient, temporaryFolder } from "../support/client.ts";

const typeAt = async (client: TestClient) =>
  /: (.*)/.exec((await client.requestAt("textDocument/hover")).contents.value)?.[1];
const USER = 'local val$|ue = require("data")\nreturn value\n';

describe("positions", () => {
  const LINE = 'print("😀漢é", oops)';
  test.each([
    ["utf-16", { general: { positionEncodings: ["utf-32", "utf-16", "utf-8"] } }, 14],
    ["utf-8", { general: { positionEncodings: ["utf-8", "utf-16"] } }, 19],
    ["utf-8", { offsetEncoding: ["utf-8"] }, 19],
  ])("in %s, both ways", async (encoding, capabilities, column) => {
    const client = await startServer({ "main.lua": `${LINE}$|` }, { capabilities });
    expect(client.initialized.capabilities.positionEncoding).toBe(encoding);
    const range = { start: { line: 0, character: column }, end: { line: 0, character: column + 4 } };
    expect(await client.diagnostics("main.lua")).toMatchObject([{ range }]);
    const textDocument = { uri: client.uri("main.lua"), version: 2 };
    client.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text: "_VERSION" }] });
    expect(await client.diagnostics("main.lua")).toEqual([]);
  });

  test.each(["\n", "\r\n", "\r"])("with the line end %j, a shebang and a byte-order mark", async (end) => {
    const client = await startServer({
      "main.lua": `\uFEFF#!/usr/bin/env lua${end}print(1)\nprint(2)${end}print(3)$|`,
    });
    client.edit("main.lua", "3", "oops");
    expect(await client.diagnostics("main.lua")).toMatchObject([{ range: { start: { line: 3, character: 6 } } }]);
  });

  test("an edit past the end appends, and one without a range replaces all", async () => {
    const client = await startServer({ "main.lua": "print($|" });
    const change = (...contentChanges: object[]) =>
      client.notify("textDocument/didChange", {
        textDocument: { uri: client.uri("main.lua"), version: 2 },
        contentChanges,
      });
    const beyond = (line: number) => ({ start: { line, character: 50 }, end: { line: line + 1, character: 50 } });
    change({ range: beyond(7), text: "1)\n" }, { range: beyond(1), text: "print(oops)" });
    expect(await client.diagnostics("main.lua")).toMatchObject([{ range: { start: { line: 1, character: 6 } } }]);
    change({ text: "" });
    expect(await client.diagnostics("main.lua")).toEqual([]);
  });
});

describe("files on disk", () => {
  const TEXT = 'return "é"';
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`), {}],
    ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le"), {}],
    ["Latin-1", Buffer.from(TEXT, "latin1"), { "runtime.fileEncoding": "latin1" }],
  ])("%s reads as a clean file does", async (_, bytes, config) => {
    const client = await startServer({ ".luarc.json": JSON.stringify(config), "data.lua": bytes, "main.lua": USER });
    expect(await typeAt(client)).toBe('string = "é"');
    expect(await client.diagnostics("data.lua")).toEqual([]);
  });

  test("bytecode, raw bytes and a file past the limit each get one note that names the cause", async () => {
    const files = {
      ".luarc.json": '{ "workspace.preloadFileSize": 64 }',
      "compiled.lua": Buffer.from("\x1bLuaT\0\x19\x93", "latin1"),
      "raw.lua": Buffer.from('return "\xff"', "latin1"),
      "large.lua": "--".repeat(40_000),
    };
    const client = await startServer(files);
    const note = (part: string) => [expect.objectContaining({ message: expect.stringContaining(part) })];
    expect(await client.pushed("compiled.lua")).toEqual(note("compiled Lua"));
    expect(await client.pushed("raw.lua")).toEqual(note("runtime.fileEncoding"));
    expect(await client.pushed("large.lua")).toEqual(note("workspace.preloadFileSize"));
    client.open("compiled.lua", files["compiled.lua"].toString("latin1"));
    client.open("large.lua", files["large.lua"]);
    expect(await client.diagnostics("compiled.lua")).toEqual(note("compiled Lua"));
    expect(await client.diagnostics("large.lua")).toEqual(note("workspace.preloadFileSize"));
  });

  test.skipIf(process.platform === "win32" || process.getuid?.() === 0)(
    "an unreadable file costs only itself",
    async () => {
      const client = await startServer({ "secret.lua": "", "data.lua": "return true" }, { initialize: null });
      chmodSync(`${client.root}/secret.lua`, 0);
      await client.initialize();
      client.open("main.lua", USER);
      expect(await client.pushed("secret.lua")).toMatchObject([{ message: expect.stringContaining("may not read") }]);
      expect(await typeAt(client)).toMatch(/^boolean/);
    },
  );

  test("files and whole folders appear, change and vanish", async () => {
    const client = await startServer({ "main.lua": USER });
    await client.codes("main.lua");
    client.changeOnDisk({ "data/init.lua": "return true" });
    expect(await typeAt(client)).toMatch(/^boolean/);
    client.changeOnDisk({ "data/init.lua": "return 1" });
    expect(await typeAt(client)).toMatch(/^integer/);
    client.changeOnDisk({ data: null });
    expect(await typeAt(client)).toBe("unknown");
  });

  test("a buffer beats its file until it is closed", async () => {
    const client = await startServer({ "data.lua": "return true", "main.lua": USER });
    client.open("data.lua", "return 1");
    client.changeOnDisk({ "data.lua": "return 'saved'" });
    expect(await typeAt(client)).toMatch(/^integer/);
    client.close("data.lua");
    expect(await typeAt(client)).toMatch(/^string/);
  });
});

describe("paths", () => {
  test("a URI is answered as the client spelt it", async () => {
    const name = "100% #1 ü/漢.lua";
    const client = await startServer({ [name]: "return 1" });
    const uri = `file://${client.root.replace(/^(?!\/)/, "/")}/100%25%20%231%20ü/漢.lua`;
    client.open(uri, "return oops");
    expect(await client.pushed(uri)).toMatchObject([{ code: "undefined-global" }]);
    expect(await client.codes(name)).toEqual(["undefined-global"]);
  });

  test("a drive letter names one file in either case and either encoding", async () => {
    const client = await startServer({}, { initialize: { rootUri: null } });
    client.open("file:///C:/game/main.lua", "return oops");
    expect(await client.codes("file:///c%3A/game/main.lua")).toEqual(["undefined-global"]);
  });

  test.skipIf(process.platform === "win32")("a file opened through a link is the project's own file", async () => {
    const client = await startServer({ "data.lua": "return true", "main.lua": USER });
    const link = `${temporaryFolder()}/link`;
    symlinkSync(client.root, link);
    client.open(`${link}/data.lua`, "return 1");
    expect(await typeAt(client)).toMatch(/^integer/);
  });

  test("the home folder is not searched, and the user is told once", async () => {
    const home = temporaryFolder({ "deep/data.lua": "return true" });
    const client = await startServer(
      {},
      { options: { environment: { HOME: home, USERPROFILE: home } }, initialize: { rootUri: null, rootPath: home } },
    );
    client.open(`${home}/main.lua`, USER);
    expect(await typeAt(client)).toBe("unknown");
    await client.until(() => client.all("window/showMessage").length > 0);
    expect(client.all("window/showMessage")).toMatchObject([{ message: expect.stringContaining("not searched") }]);
  });
});

describe("folders", () => {
  const FILES = { "a/globals.lua": "OF_A = 1", "b/.luarc.json": '{ "diagnostics.globals": ["OF_B"] }' };
  const folderOf = (client: TestClient, name: string) => ({ name, uri: client.uri(name) });
  const undefinedIn = async (client: TestClient, name: string) =>
    (await client.diagnostics(name)).map(({ message }) => /OF_\w/.exec(message as string)?.[0]);

  test("each has its own files and settings, and may come and go", async () => {
    const client = await startServer(FILES, { initialize: (self) => ({ workspaceFolders: [folderOf(self, "a")] }) });
    const changeFolders = (added: string[], removed: string[]) =>
      client.notify("workspace/didChangeWorkspaceFolders", {
        event: {
          added: added.map((name) => folderOf(client, name)),
          removed: removed.map((name) => folderOf(client, name)),
        },
      });
    for (const name of ["a/main.lua", "b/main.lua"]) client.open(name, "return OF_A, OF_B");
    expect(await undefinedIn(client, "a/main.lua")).toEqual(["OF_B"]);
    expect(await undefinedIn(client, "b/main.lua")).toEqual(["OF_A", "OF_B"]);
    changeFolders(["b"], ["a"]);
    expect(await undefinedIn(client, "a/main.lua")).toEqual(["OF_A", "OF_B"]);
    expect(await undefinedIn(client, "b/main.lua")).toEqual(["OF_A"]);
  });

  test("a lone file has the standard library, and its host is recognised", async () => {
    const text = "function love.draw() print(math.pi, oops) end";
    const client = await startServer({ "main.lua": `${text}$|` }, { initialize: { rootUri: null } });
    expect(await client.diagnostics("main.lua")).toMatchObject([{ message: expect.stringContaining("oops") }]);
  });

  test("an untitled buffer can require the project's modules", async () => {
    const client = await startServer({ "data.lua": "return true" });
    client.open("untitled:Untitled-1", USER);
    expect(await typeAt(client)).toMatch(/^boolean/);
  });
});

test("with no root from the editor, a file's project is found", async () => {
  const files = { "main.lua": "", "lib/user.lua": USER.replace('"data"', '"lib.data"'), "lib/data.lua": "return 1" };
  const client = await startServer(files, { initialize: { rootUri: null } });
  expect(await typeAt(client)).toMatch(/^integer/);
});
