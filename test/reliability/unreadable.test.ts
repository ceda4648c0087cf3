/** What may not be read costs each command one message. The refusal is staged, since the superuser meets none. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test, vi } from "vitest";
import { run as doc } from "../../src/cli/doc.ts";
import { run as format } from "../../src/cli/format.ts";
import { inFolder } from "../cli/in-process.ts";
import { temporaryFolder } from "../support/client.ts";

function lock(name: "readFileSync" | "readdirSync"): void {
  const read = fs[name];
  const spy = vi.spyOn(fs, name).mockImplementation((path, ...rest) => {
    if (/locked(\.lua)?$/.test(String(path))) throw Object.assign(new Error("denied"), { code: "EACCES" });
    return read(path, ...rest);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

test.each([
  ["check", ["."], undefined, 1, "[undefined-global]"],
  ["format", ["--list-different", "."], format, 2, "main.lua\n"],
  ["doc", [".", "--format", "json", "-o", "-"], doc, 0, '"description": "Open."'],
])("%s names an unreadable file and folder, and does the rest", async (_, args, run, exitCode, result) => {
  const folder = temporaryFolder({ "locked.lua": "", "locked/a.lua": "", "main.lua": "--- Open.\nOpen=nobody\n" });
  lock("readFileSync");
  lock("readdirSync");
  const { code, stdout, stderr } = await inFolder(folder, args, run);
  const messages = (stdout + stderr).split("\n").filter((line) => line.includes("you may not read it"));
  expect(messages.map((line) => /locked(\.lua)?/.exec(line)?.[0]).sort()).toEqual(["locked", "locked.lua"]);
  expect({ code, stdout }).toEqual({ code: exitCode, stdout: expect.stringContaining(result) });
});
