/** On a small heap, the largest file of each shape that we accept is done, and a larger one is skipped. Nothing aborts. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { memoryRefusal } from "../../src/system/memory-limit.ts";
import { CLI, outcomeOf, start } from "../cli/process.ts";
import { makeProject } from "../workspace/project.ts";

const CAP = `--max-old-space-size=${process.env.PERILUNE_HEAP ?? 96}`;
const HEAP_BYTES = Number(execFileSync(process.execPath, [CAP, "-p", "v8.getHeapStatistics().heap_size_limit + ''"]));

const many = (count: number, item: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join("");

const SHAPES: Record<string, (size: number) => string> = {
  "minified functions": (size) =>
    `local M={}${many(size, (n) => ` function M.f${n}(a,b)local c=a+b*${n} if c>9 then return c-1 end return c.."x" end`)} return M`,
  "global functions": (size) => many(size, (n) => `function G${n}(a)local t={x=a} t.y=G${n >> 1}(a) return t end `),
  closures: (size) => `return {${many(size, () => "function(a,b)return a end,")}}`,
  "annotated functions": (size) =>
    `local M={}\n${many(size, (n) => `---@param a string\n---@return string\nfunction M.f${n}(a) return a end\n`)}return M`,
  findings: (size) => many(size, (n) => `u${n % 50}(v) `),
  records: (size) => `return {${many(size, (n) => `k${n}={id=${n},name="n${n}",tags={"a",1}},`)}}`,
  numbers: (size) => `return {${many(size, (n) => `${n},`)}}`,
  "blank lines": (size) => `${"\n".repeat(size * 100)}return 1`,
  "one string": (size) => `return "字${"x".repeat(size * 100)}"`,
};

/** To within a twentieth. */
function largestAccepted(shape: (size: number) => string): number {
  const fits = (size: number): boolean => !memoryRefusal(shape(size), { heapBytes: HEAP_BYTES });
  let size = 1000;
  for (const factor of [2, 1.2, 1.05]) while (fits(Math.ceil(size * factor))) size = Math.ceil(size * factor);
  return size;
}

test.each(Object.entries(SHAPES))("%s", async (_, shape) => {
  const size = largestAccepted(shape);
  const folder = makeProject({
    ".luarc.json": {},
    "fits.lua": shape(size),
    "large.lua": shape(Math.ceil(size * 1.1)),
    "main.lua": "for i = 2,1 do print(i) end\n",
  });
  const run = (...args: string[]) => outcomeOf(start(args, folder, [process.execPath, CAP, CLI]));
  const checked = await run("check", "--color", "never", "--jobs", "1");
  expect([checked.code, checked.stderr]).toEqual([1, ""]);
  expect(checked.stdout.match(/^\w+(?=\.lua.*needs about)/gm)).toEqual(["large"]);
  expect(checked.stdout.slice(-500)).toContain("[count-down-loop]");
  const formatted = await run("format", "--list-different", "--jobs", "1", ".");
  expect(formatted).toEqual({
    code: 2,
    stdout: "fits.lua\nmain.lua\n",
    stderr: expect.stringMatching(/^large.lua: .*needs about/m),
  });
});
