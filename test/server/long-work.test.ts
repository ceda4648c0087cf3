import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LSPErrorCodes } from "vscode-languageserver";
import { Work } from "../../src/server/scheduler.ts";
import { type Json, startServer, type TestClient } from "../support/client.ts";

const USERS = ["a", "b", "c", "d"].map((name) => `${name}.lua`);
const USE = "return require('main').size";
const REFERENCES = ["textDocument/references", { context: { includeDeclaration: false } }] as const;
const SEARCHES = [
  REFERENCES,
  ["textDocument/rename", { newName: "length" }],
  ["textDocument/implementation", {}],
] as const;

// Every step is a slice of its own, however fast the machine is.
beforeEach(() => void vi.spyOn(Work.prototype, "isDue", "get").mockReturnValue(true));
afterEach(() => void vi.restoreAllMocks());

async function start(): Promise<TestClient> {
  const client = await startServer({
    "main.lua": "return { $|size = 1 }",
    ...Object.fromEntries(USERS.map((name) => [name, USE])),
  });
  await client.requestAt("textDocument/hover");
  return client;
}

/** Runs `act` when the next search has come to its `count`th pause. */
function atPause(count: number, act: () => unknown): void {
  const { pause } = Work.prototype;
  let pauses = 0;
  vi.spyOn(Work.prototype, "pause").mockImplementation(async function (this: Work) {
    if (++pauses === count) await act();
    return pause.call(this);
  });
}

/** Resolves when the server has dealt with all that was sent. */
const settled = (client: TestClient) => client.requestIn("textDocument/foldingRange", "main.lua");
const linesOf = (found: Json[]) => found.map(({ uri, range }) => `${uri.split("/").at(-1)}:${range.start.line + 1}`);

test("other requests are answered during a search", async () => {
  const client = await start();
  let hover: Json;
  atPause(2, async () => (hover = await client.requestAt("textDocument/hover")));
  expect(await client.requestAt(...REFERENCES)).toHaveLength(USERS.length);
  expect(hover.contents.value).toContain("size");
});

test("a search answers for the files as they are when it ends", async () => {
  const client = await start();
  atPause(4, () => {
    client.open("a.lua", `\n\n${USE}`);
    client.changeOnDisk({ "b.lua": null, "e.lua": USE });
    return settled(client);
  });
  expect(linesOf(await client.requestAt(...REFERENCES))).toEqual(["a.lua:3", "c.lua:1", "d.lua:1", "e.lua:1"]);
});

test("a rename that an edit overtakes is made for the new text", async () => {
  const client = await start();
  client.open("a.lua", USE);
  // By then the mentions are found, and the edits of `a.lua` are made.
  atPause(USERS.length + 4, () => {
    client.edit("a.lua", "return", "print(1) return");
    return settled(client);
  });
  const { changes } = await client.requestAt("textDocument/rename", { newName: "length" });
  expect(client.textAfter("a.lua", changes[client.uri("a.lua")])).toBe("print(1) return require('main').length");
});

test.each(SEARCHES)("%s is obsolete once its own document changes", async (method, params) => {
  const client = await start();
  atPause(1, () => {
    client.edit("main.lua", "return", "\nreturn");
    return settled(client);
  });
  await expect(client.requestAt(method, params)).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
});

test.each([...SEARCHES, ["workspace/symbol", { query: "size" }] as const])(
  "%s can be cancelled, and the next search is whole",
  async (method, params) => {
    const client = await start();
    atPause(1, () => {
      client.notify("$/cancelRequest", { id: client.lastId });
      return settled(client);
    });
    await expect(client.requestAt(method, params)).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    expect(await client.requestAt(...REFERENCES)).toHaveLength(USERS.length);
  },
);
