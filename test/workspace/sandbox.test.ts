import { expect, test } from "vitest";
import { createSandbox, SandboxError } from "../../src/system/lua/sandbox.ts";

test("data crosses the boundary in both directions", async () => {
  const sandbox = await createSandbox();
  const data = { list: [1, 2.5, "a\0é😀"], flag: false, nested: { key: "value" } };
  expect(sandbox.run("return ..., math.type((...).list[1]), #(...).list[3]", "test", [data])).toEqual([
    data,
    "integer",
    8,
  ]);
  expect(sandbox.run("local t = { 'a', n = 1, f = print }; t.self = t; return t, {}", "test")).toEqual([
    { 1: "a", n: 1 },
    [],
  ]);
});

test("globals can be read and called, and a failed call costs only itself", async () => {
  const sandbox = await createSandbox();
  sandbox.run("name = 'demo'\nfunction Twice(n) return n * 2 end", "plugin.lua");
  expect(sandbox.globals()).toEqual({ name: "demo" });
  expect(sandbox.hasFunction("name")).toBe(false);
  expect(() => sandbox.call("Twice", [{}])).toThrow(/^plugin.lua:2: attempt to perform arithmetic/);
  expect(sandbox.call("Twice", [21])).toEqual([42]);
  expect(() => sandbox.run("x = = 1", "bad.lua")).toThrow(/^bad.lua:1:/);
});

test("files, processes, the environment and bytecode are out of reach", async () => {
  const sandbox = await createSandbox();
  const source = `return io, dofile, loadfile, os.execute, os.remove, os.exit, package.loadlib, debug.getregistry,
    string.dump, os.getenv("PATH"), package.loaded.io`;
  expect(sandbox.run(`return next({ (function() ${source} end)() }) == nil`, "test")).toEqual([true]);
  expect(sandbox.run('return load("\\27Lua", "x", "b")', "test")[1]).toMatch(/binary chunk/);
  expect(() => sandbox.run('require("io")', "test")).toThrow("module 'io' is not available");
});

test("print and require go to the host", async () => {
  const lines: string[] = [];
  const sandbox = await createSandbox({
    print: (line) => lines.push(line),
    readModule: (name) => (name === "util" ? "print('loading', ...); return { n = 3 }" : undefined),
  });
  expect(sandbox.run('return require("util").n + require("util").n', "test")).toEqual([6]);
  expect(lines).toEqual(["loading\tutil"]);
});

test.each([
  "while true do end",
  "while true do pcall(function() while true do end end) end",
  'return ("a"):rep(200):find(("a*"):rep(30) .. "b")',
])("endless work is stopped: %s", async (source) => {
  const sandbox = await createSandbox({ timeLimitMs: 50 });
  expect(() => sandbox.run(source, "test")).toThrow("ran for more than 50 ms");
  expect(sandbox.isSpent).toBe(true);
  expect(() => sandbox.run("return 1", "test")).toThrow(SandboxError);
});

test("a memory hog, endless recursion and a result that unfolds without end are stopped", async () => {
  const sandbox = await createSandbox({ memoryLimitBytes: 2 ** 20 });
  expect(() => sandbox.run("local s = 'x' while true do s = s .. s end", "test")).toThrow("more than 1 MB");
  expect(() => sandbox.run("local function f() return 1 + f() end f()", "test")).toThrow(SandboxError);
  const shared = "local t = { ('x'):rep(100000) } for _ = 1, 60 do t = { t, t } end return t";
  expect(() => sandbox.run(shared, "test")).toThrow("too large");
  expect(sandbox.run("return 1", "test")).toEqual([1]);
});
