/** The check of closed files does again only what a change may have touched. */
import { expect, onTestFinished, test, vi } from "vitest";
import { Program } from "../../src/index/program.ts";
import { startServer, type TestClient } from "../support/client.ts";

const FILES = {
  "twice.lua": "---@param n integer\nreturn function(n) return n end$|",
  "wrapper.lua": 'return { twice = require("twice") }',
  "user.lua": 'require("wrapper").twice(1)',
  "reader.lua": "return LATER",
  "other.lua": "return 1",
  ".luarc.json": '{ "diagnostics.neededFileStatus": { "param-type-mismatch": "Any" } }',
};

function watchChecks(client: TestClient): () => Promise<string[]> {
  const visits = vi.spyOn(Program.prototype, "visitOnce");
  onTestFinished(() => visits.mockRestore());
  return async () => {
    await client.request("workspace/diagnostic", { previousResultIds: [] });
    const names = visits.mock.calls.map(([{ path }]) => path.slice(client.root.length + 1));
    visits.mockClear();
    return names;
  };
}

test("a save checks the files that rest on it, by way of others or by a name that was absent", async () => {
  const client = await startServer(FILES);
  const checked = watchChecks(client);
  const codes = async (name: string) => {
    const { items } = await client.request("workspace/diagnostic", { previousResultIds: [] });
    return items
      .find(({ uri }: { uri: string }) => uri === client.uri(name))
      .items.map(({ code }: { code: string }) => code);
  };
  const save = () => client.notify("textDocument/didSave", { textDocument: { uri: client.uri("twice.lua") } });
  expect(await checked()).toEqual(["other.lua", "reader.lua", "user.lua", "wrapper.lua"]);
  expect([await codes("user.lua"), await codes("reader.lua")]).toEqual([[], ["undefined-global"]]);

  client.edit("twice.lua", "integer", "boolean");
  save();
  const afterType = await checked();
  expect(afterType).toContain("user.lua");
  expect(afterType).not.toContain("other.lua");
  expect(await codes("user.lua")).toEqual(["param-type-mismatch"]);

  client.edit("twice.lua", "return n", "LATER = n");
  save();
  expect(await checked()).not.toContain("other.lua");
  expect(await codes("reader.lua")).toEqual([]);
});

test("many changes on disk are one batch: each file is checked once", async () => {
  const filesOf = (value: string) =>
    Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`m${at}.lua`, `return ${value}`]));
  const client = await startServer({ ...filesOf("1"), "same.lua": "return 1" });
  const checked = watchChecks(client);
  await checked();
  client.changeOnDisk(filesOf("missing"));
  expect(await checked()).toEqual(Object.keys(filesOf("")).sort());
});
