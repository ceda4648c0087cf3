/** The server's own watchers, for a client that has none. */
import fs, { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { QUIET_MS as SWEEP_QUIET_MS } from "../../src/server/diagnostics/sweep.ts";
import type { Feature } from "../../src/server/feature.ts";
import { FEATURES } from "../../src/server/features/index.ts";
import { startServer, type TestClient, temporaryFolder } from "../support/client.ts";

const UNWATCHED = { capabilities: { workspace: { didChangeWatchedFiles: {} } } };

const undefinedIn = (client: TestClient, names: string) =>
  client.pushed(
    "main.lua",
    (found) => found.map(({ message }) => /`(\w)`/.exec(message as string)?.[1]).join("") === names,
  );

test("changes to files, folders, libraries and settings are seen", async () => {
  const library = temporaryFolder();
  const outside = temporaryFolder({ "moved/c.lua": "C = 1" });
  const settings = { Lua: { workspace: { library: [library] } } };
  const client = await startServer({ "main.lua": "return A, B, C, D$|" }, { ...UNWATCHED, settings });
  await undefinedIn(client, "ABCD");
  // This one comes before the watchers stand.
  writeFileSync(`${client.root}/a.lua`, "A = 1");
  await undefinedIn(client, "BCD");
  mkdirSync(`${library}/new`);
  writeFileSync(`${library}/new/b.lua`, "B = 1");
  renameSync(`${outside}/moved`, `${client.root}/moved`);
  await undefinedIn(client, "D");
  writeFileSync(`${client.root}/.luarc.json`, '{ "diagnostics.globals": ["D"] }');
  writeFileSync(`${client.root}/moved/c.lua`, "");
  await undefinedIn(client, "C");
  rmSync(`${library}/new`, { recursive: true });
  await undefinedIn(client, "BC");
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

test.each(["lib", "lib/deep", ""])("the folder `%s` is replaced by another, which is then watched", async (name) => {
  const files = { "main.lua": "return A, B, C, Z$|", "lib/deep/a.lua": "" };
  const client = await startServer(files, UNWATCHED);
  const other = temporaryFolder({ ...files, "lib/deep/a.lua": "B = 1" });
  writeFileSync(`${client.root}/lib/deep/a.lua`, "A = 1");
  await undefinedIn(client, "BCZ");
  renameSync(join(client.root, name), `${temporaryFolder()}/old`);
  renameSync(join(other, name), join(client.root, name));
  await undefinedIn(client, "ACZ");
  writeFileSync(`${client.root}/lib/deep/a.lua`, "C = 1");
  await undefinedIn(client, "ABZ");
});

test.each([[[2]], [[3, 1]], [[1]]])("a client tells of a replaced folder with the events %j", async (types) => {
  const client = await startServer({ "main.lua": "return A, B, C$|", "lib/a.lua": "A = 1" });
  await undefinedIn(client, "BC");
  for (const [text, left] of [
    ["B = 1", "AC"],
    ["C = 1", "AB"],
  ]) {
    const other = temporaryFolder({ "lib/a.lua": text });
    renameSync(`${client.root}/lib`, `${other}/old`);
    renameSync(`${other}/lib`, `${client.root}/lib`);
    const changes = types.map((type) => ({ uri: client.uri("lib"), type }));
    client.notify("workspace/didChangeWatchedFiles", { changes });
    await undefinedIn(client, left);
  }
});

test("a file that is created during the first check of the workspace is seen before that ends", async () => {
  let isSeen = false;
  // Stands for a check that never runs out of files.
  const endless: Feature = ({ scheduler }) => {
    scheduler.addChore(() => !isSeen, SWEEP_QUIET_MS);
    return {};
  };
  const options = { features: [...FEATURES, endless] };
  const client = await startServer({ "main.lua": "return A, B$|", "lib/b.lua": "" }, { ...UNWATCHED, options });
  await undefinedIn(client, "AB");
  writeFileSync(`${client.root}/lib/a.lua`, "A = 1");
  await undefinedIn(client, "B");
  isSeen = true;
});

test("a folder that is no longer ignored is watched", async () => {
  const files = { "main.lua": "return A, B, C$|", ".gitignore": "lib\n", "lib/a.lua": "A = 1" };
  const client = await startServer(files, UNWATCHED);
  writeFileSync(`${client.root}/c.lua`, "C = 1");
  await undefinedIn(client, "AB");
  writeFileSync(`${client.root}/.gitignore`, "");
  await undefinedIn(client, "B");
  writeFileSync(`${client.root}/lib/a.lua`, "B = 1");
  await undefinedIn(client, "A");
});
