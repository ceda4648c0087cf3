/** The server's own watchers, for a client that has none. */
import fs, { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer, temporaryFolder } from "../support/client.ts";

const UNWATCHED = { capabilities: { workspace: { didChangeWatchedFiles: {} } } };

test("changes to files, folders, libraries and settings are seen", async () => {
  const library = temporaryFolder();
  const outside = temporaryFolder({ "moved/c.lua": "C = 1" });
  const settings = { Lua: { workspace: { library: [library] } } };
  const client = await startServer({ "main.lua": "return A, B, C, D$|" }, { ...UNWATCHED, settings });
  const undefinedAre = (names: string) =>
    client.pushed(
      "main.lua",
      (found) => found.map(({ message }) => /`(\w)`/.exec(message as string)?.[1]).join("") === names,
    );
  await undefinedAre("ABCD");
  // This one comes before the watchers stand.
  writeFileSync(`${client.root}/a.lua`, "A = 1");
  await undefinedAre("BCD");
  mkdirSync(`${library}/new`);
  writeFileSync(`${library}/new/b.lua`, "B = 1");
  renameSync(`${outside}/moved`, `${client.root}/moved`);
  await undefinedAre("D");
  writeFileSync(`${client.root}/.luarc.json`, '{ "diagnostics.globals": ["D"] }');
  writeFileSync(`${client.root}/moved/c.lua`, "");
  await undefinedAre("C");
  rmSync(`${library}/new`, { recursive: true });
  await undefinedAre("BC");
});

test("running out of watchers costs one message", async () => {
  const watch = vi.spyOn(fs, "watch").mockImplementation(() => {
    throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    watch.mockRestore();
    syncBuiltinESMExports();
  });
  const client = await startServer({ "a/a.lua": "", "b/b.lua": "", "main.lua": "return oops$|" }, UNWATCHED);
  await vi.waitUntil(() => watch.mock.calls.length >= 3, 20_000);
  expect(await client.codes("main.lua")).toEqual(["undefined-global"]);
  expect(client.all("window/showMessage")).toMatchObject([
    { message: expect.stringContaining("no file watchers left") },
  ]);
});
