/** Plugins: consent, the two hooks, positions, and what happens when one misbehaves. */
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { loadPlugins } from "../../src/addons/plugins/host.ts";
import { applySplices } from "../../src/addons/plugins/text-map.ts";
import { pathToUri } from "../../src/system/paths.ts";
import { type Files, world, write } from "./support.ts";

const LET = `function OnSetText(uri, text)
  local diffs = {}
  for at in text:gmatch("()let ") do table.insert(diffs, 1, { start = at, finish = at + 2, text = "local" }) end
  return diffs
end`;

function project(files: Files) {
  const folder = write(world().folder, files);
  const problems: string[] = [];
  const log: string[] = [];
  const load = (overrides: object = { trustAll: true }) =>
    loadPlugins({
      folder,
      paths: ["plugin.lua"],
      onProblem: (message) => problems.push(message),
      onLog: (line) => log.push(line),
      ...overrides,
    });
  return { folder, main: `${folder}/main.lua`, load, problems, log };
}

test("diffs count bytes and come in any order; positions map back", async () => {
  const { main, load } = project({ "plugin.lua": LET });
  const original = 'let a = "é漢🌙\udcff"; let b';
  const { text, map } = (await load()).transform(main, original)!;
  expect(text).toBe('local a = "é漢🌙\udcff"; local b');
  expect(map.toOriginal(text.indexOf("b"))).toBe(original.indexOf("b"));
  expect(map.toTransformed(original.indexOf("🌙"))).toBe(text.indexOf("🌙"));
  expect([map.toOriginal(0), map.toOriginal("local".length, "end")]).toEqual([0, "let".length]);
  expect((await load()).transform(main, "local a")).toBeUndefined();
});

test("plugins chain, and a whole replacement is mapped line by line", async () => {
  const { main, load } = project({
    "plugin.lua": LET,
    "safe.lua": `function OnSetText(_, text) return (text:gsub("(%w+)%?", "(%1 or {})")) end`,
  });
  const original = "let x = cup?.rim\nlet y = pot?.lid";
  const { text, map } = (await load({ trustAll: true, paths: ["plugin.lua", "safe.lua"] })).transform(main, original)!;
  expect(text).toBe("local x = (cup or {}).rim\nlocal y = (pot or {}).lid");
  for (const name of ["x", "rim", "y", "lid"]) expect(map.toOriginal(text.indexOf(name))).toBe(original.indexOf(name));
});

test("a name that an edit wraps keeps its exact range", () => {
  const { text, map } = applySplices("x = cup?.rim", [
    { start: 3, end: 7, text: " (cup or {})" },
    { start: 7, end: 8, text: "" },
  ])!;
  expect(text).toBe("x = (cup or {}).rim");
  expect([map.toTransformed(4), map.toTransformed(7, "end")]).toEqual([5, 8]);
  expect([map.toOriginal(5), map.toOriginal(8, "end"), map.toOriginal(15)]).toEqual([4, 7, 8]);
});

test("any splices give the right text, and a map that is ordered and exact on untouched characters", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 4 });
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom("", "K"), piece, piece)), (parts) => {
    let original = "";
    const splices = parts.map(([kept, old, text]) => {
      original += kept + old;
      return { start: original.length - old.length, end: original.length, text };
    });
    const expected = parts.map(([kept, , text]) => kept + text).join("");
    const result = applySplices(original, splices);
    expect(result?.text ?? original).toBe(expected);
    if (!result) return;
    const keptIn = (text: string) => [...text.matchAll(/K/g)].map(({ index }) => index);
    expect(keptIn(expected).map((at) => result.map.toOriginal(at))).toEqual(keptIn(original));
    expect(keptIn(original).map((at) => result.map.toTransformed(at + 1, "end") - 1)).toEqual(keptIn(expected));
    const back = Array.from({ length: expected.length + 1 }, (_, at) => result.map.toOriginal(at));
    expect([0, ...back, original.length]).toEqual([0, ...back, original.length].sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("ResolveRequire gets the workspace, the name and the file, and a plugin gets its arguments", async () => {
  const { folder, main, load, log } = project({
    "plugin.lua": `local _, workspace, args = ...
      function ResolveRequire(root, name, from)
        if name == "none" then return {} end
        if name == "@ui" then print(workspace == root, from) return { root .. "/" .. args[1] } end
      end`,
  });
  const host = await load({ trustAll: true, args: { "other.lua": ["no"], "plugin.lua": ["my%20ui.lua"] } });
  expect(["@ui", "none", "os"].map((name) => host.resolveRequire(name, main))).toEqual([
    [`${folder}/my ui.lua`],
    [],
    undefined,
  ]);
  expect(log).toEqual([`true\t${pathToUri(main)}`]);
});

test("consent is remembered for that content, the modules it requires included", async () => {
  const { folder, load, log } = project({ "plugin.lua": 'require "lib.a"', "lib/a.lua": 'print("first")' });
  expect((await load({})).withheld).toEqual([`${folder}/plugin.lua`]);
  const ask = vi.fn().mockResolvedValueOnce(undefined).mockResolvedValueOnce(true).mockResolvedValueOnce(false);
  await load({ ask });
  expect(log).toEqual([]);
  await load({ ask });
  await load({});
  expect(log).toEqual(["first", "first"]);

  write(folder, { "lib/a.lua": 'print("second")' });
  await load({ ask });
  await load({ ask });
  expect([log, ask.mock.calls.length]).toEqual([["first", "first"], 3]);
});

test.each([
  ["throws", "error('boom')", "plugin.lua:1: boom"],
  ["loops", "while true do end", "was stopped. The plugin is now off"],
  ["hogs memory", "return ('x'):rep(2^30)", "MB of memory"],
  ["opens a file", "io.open('x')", "global 'io'"],
  ["requires code that had no consent", "require('hid' .. 'den')", "not available"],
  ["returns a bad diff", "return { { start = 1 } }", "diff 1 needs"],
])("a hook that %s is reported once and changes nothing", async (_, body, message) => {
  const { main, load, problems } = project({ "plugin.lua": `function OnSetText() ${body} end`, "hidden.lua": "" });
  const host = await load({ trustAll: true, timeLimitMs: message.includes("stopped") ? 300 : undefined });
  expect([host.transform(main, "a"), host.transform(main, "b")]).toEqual([undefined, undefined]);
  expect(problems).toEqual([expect.stringContaining(message)]);
});

test("a plugin that cannot load, or needs LuaLS's internals, is reported, and the others run", async () => {
  const { main, load, problems } = project({
    "syntax.lua": "function (",
    "plugin.lua": `${LET} function VM.OnCompileFunctionParam() end`,
  });
  const host = await load({ trustAll: true, paths: ["gone.lua", "syntax.lua", "plugin.lua"] });
  expect(host.transform(main, "let a")?.text).toBe("local a");
  expect(problems).toEqual(
    [/does not exist/, /syntax\.lua:1:/, /not called/].map((text) => expect.stringMatching(text)),
  );
});
