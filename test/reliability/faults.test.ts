/** A bug of ours in one file costs that file alone, in every command, and is told with what a report needs. */
import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { run as doc } from "../../src/cli/doc.ts";
import { run as format } from "../../src/cli/format.ts";
import { Builder } from "../../src/format/model/builder.ts";
import { Program } from "../../src/index/program.ts";
import { inFolder } from "../cli/in-process.ts";
import { startServer, temporaryFolder } from "../support/client.ts";

const FILES = { "bad.lua": "return 1+1\n", "good.lua": "---Greets.\nfunction Greet() print( nobody ) end\n" };
const REPORT = /Perilune \S+ \(Node v.*\) failed in .* Please report this\.\nError: no luck\n +at /;

afterEach(() => vi.restoreAllMocks());

function failAt(method: "modelOf" | "modelOptionsOf"): void {
  const original = Program.prototype[method];
  vi.spyOn(Program.prototype, method).mockImplementation(function (this: Program, file) {
    if (file.path.endsWith("/bad.lua")) throw new Error("no luck");
    return original.call(this, file);
  });
}

test.each(["modelOf", "modelOptionsOf"] as const)("check goes on when %s fails", async (method) => {
  failAt(method);
  const { stdout, stderr } = await inFolder(temporaryFolder(FILES), [".", "--color", "never"]);
  expect(stdout).toMatch(/bad\.lua:1:1: .*\[internal-error\][\s\S]*good\.lua:2:25: .*\[undefined-global\]/);
  expect(stderr).toMatch(REPORT);
});

test("format goes on, and leaves the file as it was", async () => {
  vi.spyOn(Builder.prototype, "block").mockImplementationOnce(() => {
    throw new Error("no luck");
  });
  const folder = temporaryFolder(FILES);
  const { code, stderr } = await inFolder(folder, ["--write", "."], format);
  expect([code, readFileSync(`${folder}/bad.lua`, "utf8")]).toEqual([2, FILES["bad.lua"]]);
  expect(readFileSync(`${folder}/good.lua`, "utf8")).toContain("print(nobody)");
  expect(stderr).toMatch(REPORT);
});

test("doc goes on", async () => {
  failAt("modelOf");
  const { stdout, stderr } = await inFolder(temporaryFolder(FILES), [".", "--format", "json", "-o", "-"], doc);
  expect(stdout).toContain("Greets.");
  expect(stderr).toMatch(REPORT);
});

test("the server goes on, and checks the file once the fault has passed", async () => {
  const client = await startServer(FILES);
  failAt("modelOf");
  client.open("bad.lua", "print(nobody)");
  client.open("good.lua", FILES["good.lua"]);
  // The request fails if it is the first to meet the fault, and is empty if indexing met it earlier.
  const answer = await client.codes("bad.lua").catch((error) => error.message);
  expect(answer).toBeOneOf([[], expect.stringContaining("no luck")]);
  expect(await client.codes("good.lua")).toEqual(["undefined-global"]);
  expect(client.all("window/logMessage").map(({ message }) => message)).toContainEqual(expect.stringMatching(REPORT));
  vi.restoreAllMocks();
  client.edit("bad.lua", "nobody", "nothing");
  expect(await client.codes("bad.lua")).toEqual(["undefined-global"]);
});
