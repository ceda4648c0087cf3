import { expect, test } from "vitest";
import { fixture } from "../support/fixture.ts";

/** Each use of `x`, in order: the line of its declaration, or `global`. */
function declarationsOfX(source: string, settings = {}) {
  const { db, file } = fixture(source, settings);
  const { chunk, scopes } = db.modelOf(file);
  return chunk.nodes
    .filter((node) => node.kind === "Name" && node.text === "x")
    .sort((a, b) => a.start - b.start)
    .map((name) => scopes.variableOf(name as never))
    .map((variable) => (variable ? file.text.slice(0, variable.binding.start).split("\n").length : "global"));
}

test("a local starts after its statement, a local function before its body", () => {
  expect(declarationsOfX("local x = x\nlocal x = x\nlocal function x() return x end")).toEqual(["global", 1, 3]);
});

test("a scope ends with its block, but that of repeat takes in the condition", () => {
  expect(declarationsOfX("do local x end print(x)\nrepeat local x until x\nprint(x)")).toEqual(["global", 2, "global"]);
});

test("loop variables and parameters are not seen by their own headers", () => {
  expect(declarationsOfX("local x\nfor x = x, 2 do print(x) end\nf(function(x) return x end, x)")).toEqual([
    1, 2, 3, 1,
  ]);
});

test("a global declaration hides a local", () => {
  const source = "local x\ndo global x; x = 1 end\nx = 2";
  expect(declarationsOfX(source, { "runtime.version": "Lua 5.5" })).toEqual(["global", 1]);
});
