/** Just under a limit everything works; past one, that file alone is refused, with the cause. */
import { expect, test } from "vitest";
import { CHECKS } from "../../bench/fuzz/checks.ts";
import { DEEP, extremeCase, LONG } from "../../bench/fuzz/extremes.ts";
import { highlightsAt } from "../../src/ide/navigation/highlights.ts";
import { outlineOf } from "../../src/ide/structure/outline.ts";
import { semanticTokensIn } from "../../src/ide/tokens/semantic-tokens.ts";
import { typeOf } from "../../src/infer/values/expressions.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { memoryRefusal } from "../../src/system/memory-limit.ts";
import { display } from "../../src/types/display.ts";
import { inFolder } from "../cli/in-process.ts";
import { CLI, outcomeOf, start } from "../cli/process.ts";
import { temporaryFolder } from "../support/client.ts";
import { fixture } from "../support/fixture.ts";

const TYPO = "print( nobody )\n";

// `npm run bench:run -- fuzz --extremes SIZE` takes every shape through every check.
test.each([
  "queries on parentheses",
  "doubling intersections",
  "doubling arguments",
  "doubling results",
  "a product of unions",
  "an endless alias",
  "an endless conditional",
  "an endless class",
])("%s can be checked", (name) => {
  const text = DEEP[name](0);
  expect(parse(text, DEFAULT_DIALECT).errors).toEqual([]);
  expect(() => CHECKS.checker(extremeCase(text))).not.toThrow();
});

test("a long chain of aliases can be described", () => {
  expect(() => CHECKS.features(extremeCase(LONG.aliases(3000)))).not.toThrow();
});

test.each([
  ["---@alias Leaf<T> T extends (infer E)[] and Leaf<E> or T\n---@type Leaf<string[][][]>", "string"],
  ["---@alias A<T> T | B<T>\n---@alias B<T> T[] | A<T>\n---@type A<1>", "1|1[]"],
  [`---@type ${Array.from({ length: 9 }, (_, n) => `({ a${n}: 1 } | { b${n}: 1 })`).join(" & ")}`, "unknown"],
])("%j opens to %s", (annotation, expected) => {
  const { db, file } = fixture(`${annotation}\nlocal value\nreturn value`);
  const name = db.modelOf(file).chunk.nodes.findLast((node) => node.kind === "Name")!;
  expect(display(db, db.expand(typeOf(db, file, name)))).toBe(expected);
});

test("nesting past Lua's limit is one error in that file", async () => {
  const folder = temporaryFolder({ "deep.lua": `return ${"{".repeat(100_000)}`, "main.lua": TYPO });
  const { stdout } = await inFolder(folder, [".", "--color", "never"]);
  expect(stdout.match(/\[[\w-]+\]$/gm)).toEqual(["[nesting-limit]", "[undefined-global]"]);
});

const listOf = (count: number, item: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => item(index));

test.each([
  [
    "depth",
    40,
    60,
    (size: number) => `---@type string${"[]".repeat(size)}\nlocal deep = ...\nlocal value = deep${"[1]".repeat(size)}`,
  ],
  [
    "inferred members",
    30,
    40,
    (size: number) => {
      const classes = listOf(size, (n) => `---@class C${n}\n\n---@type C${n}?\nlocal c${n} = ...`);
      return `${classes.join("\n")}\nlocal value = ${listOf(size, (n) => `c${n}`).join(" or ")}`;
    },
  ],
  [
    "ancestors",
    60,
    70,
    (size: number) =>
      `${listOf(size, (n) => `---@class C${n + 1}: C${n}\n`).join("\n")}\n---@class C0\n\n---@type C${size}\nlocal value = ...`,
  ],
])("a type is known within the limit of %s, and past it causes no warning", async (_, within, past, declare) => {
  const codesAt = async (size: number): Promise<unknown> => {
    const folder = temporaryFolder({ "main.lua": `${declare(size)}\nprint(math.sqrt(value))\n${TYPO}` });
    return (await inFolder(folder, [".", "--color", "never"])).stdout.match(/\[[\w-]+\]$/gm);
  };
  expect(await codesAt(within)).toEqual(["[param-type-mismatch]", "[undefined-global]"]);
  expect(await codesAt(past)).toEqual(["[undefined-global]"]);
});

test("on a small heap, a table that would exhaust it is refused and the other files are done", async () => {
  const folder = temporaryFolder({ "data.lua": LONG.records(60_000), "main.lua": TYPO });
  const run = (...args: string[]) => outcomeOf(start(args, folder, [process.execPath, "--max-old-space-size=64", CLI]));
  const [checked, formatted] = await Promise.all([run("check"), run("format", "--list-different", ".")]);
  expect(checked.stdout).toMatch(/data\.lua.*needs about \d+ MB of memory[\s\S]*\[undefined-global\]/);
  expect(formatted).toEqual({ code: 2, stdout: "main.lua\n", stderr: expect.stringContaining("max-old-space-size") });
});

test("a minified file of small functions costs more than a table of as many tokens, and more again in an editor", () => {
  const heapBytes = 160 * 2 ** 20;
  const [code, data] = ["function M.f(a)return a+1 end ", "a={id=1,size=22},"].map((part) => part.repeat(15_000));
  expect(memoryRefusal(`return {${data}}`, { heapBytes })).toBeUndefined();
  expect(memoryRefusal(code, { heapBytes })?.message).toContain("max-old-space-size");
  expect(memoryRefusal(code, { heapBytes: 2 * heapBytes })).toBeUndefined();
  expect(memoryRefusal(code, { heapBytes: 2 * heapBytes, isOpen: true })).toBeDefined();
});

test("a generated file is decorated only where it is shown, and its outline is cut", () => {
  const { db, file } = fixture(`return {\n${`  key = "${"x".repeat(90)}",\n`.repeat(11_000)}}`);
  expect(semanticTokensIn(db, file, { start: 0, end: 100 })).not.toEqual([]);
  expect(semanticTokensIn(db, file, { start: 0, end: file.text.length })).toEqual([]);
  expect(highlightsAt(db, file, file.text.indexOf("key"))).toEqual([]);
  expect(outlineOf(db, file)).toHaveLength(10_000);
});

test("a generated file shares the nodes of its recurring values, and is still lossless", () => {
  const text = `return {${"1000000000,".repeat(100_000)}}`;
  const { green } = parse(text, DEFAULT_DIALECT);
  const distinct = new Set([green]);
  for (const { children = [] } of distinct) for (const child of children) distinct.add(child);
  expect(green.width).toBe(text.length);
  expect(distinct.size).toBeLessThan(100);
});
