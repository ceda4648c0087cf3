import { execFileSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { expect, test } from "vitest";
import { writeFileAtomically } from "../../src/system/atomic-write.ts";
import { makeProject } from "./project.ts";

test.skipIf(process.platform === "win32")("a write keeps the mode and goes through links", () => {
  const folder = makeProject({ "real.lua": "old" });
  chmodSync(`${folder}/real.lua`, 0o775);
  symlinkSync("real.lua", `${folder}/link.lua`);
  symlinkSync("new.lua", `${folder}/dangling.lua`);
  writeFileAtomically(`${folder}/link.lua`, "one");
  writeFileAtomically(`${folder}/dangling.lua`, "two");
  expect(["real.lua", "new.lua"].map((name) => readFileSync(`${folder}/${name}`, "utf8"))).toEqual(["one", "two"]);
  expect(statSync(`${folder}/real.lua`).mode & 0o777).toBe(0o775);
  expect(lstatSync(`${folder}/link.lua`).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder)).toHaveLength(4);
});

test("a write that fails part of the way leaves the old file and nothing else", () => {
  const folder = makeProject({ "a.lua": "old" });
  expect(() => writeFileAtomically(`${folder}/a.lua`, 1 as never)).toThrow();
  expect(readFileSync(`${folder}/a.lua`, "utf8")).toBe("old");
  expect(readdirSync(folder)).toEqual(["a.lua"]);
});

test.skipIf(process.platform === "win32")("a pipe is written to, not replaced", () => {
  const pipe = `${makeProject({})}/pipe`;
  execFileSync("mkfifo", [pipe]);
  const reader = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  writeFileAtomically(pipe, "through");
  expect([readFileSync(reader, "utf8"), statSync(pipe).isFIFO()]).toEqual(["through", true]);
  closeSync(reader);
});
