import { expect, test } from "vitest";
import { type Json, startServer } from "../support/client.ts";

const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});
const NET =
  "---@class Net\nlocal M = {}\nfunction M.send() end\n---@class Secure: Net\nlocal S = {}\nfunction S.send() end\nreturn M";
const FILES = { "net.lua": NET, "main.lua": 'local net = require("net")\nprint("é") net.$|send()' };
const UTF8 = { general: { positionEncodings: ["utf-8"] } };

test("definition gives links only to a client that takes them, in the agreed encoding", async () => {
  const plain = await startServer(FILES);
  expect(await plain.requestAt("textDocument/definition")).toEqual([
    { uri: plain.uri("net.lua"), range: range(2, 11, 15) },
  ]);
  const rich = await startServer(FILES, {
    capabilities: { ...UTF8, textDocument: { definition: { linkSupport: true } } },
  });
  const position = { line: 1, character: 17 };
  expect(await rich.requestAt("textDocument/definition", { position })).toMatchObject([
    { originSelectionRange: range(1, 16, 20), targetRange: range(2, 0, 21) },
  ]);
});

test("@source is resolved from the declaring file, and a resource from the settings", async () => {
  const client = await startServer({
    ".luarc.json": '{ "resource.paths": ["assets"] }',
    "assets/a.png": "",
    "defs/a.lua": "---@source ../c/a.c:3:1\nfunction Go() end",
    "main.lua": "$|Go('a.png', 'b.png')",
  });
  expect(await client.requestAt("textDocument/definition")).toEqual([
    { uri: client.uri("c/a.c"), range: range(2, 1, 1) },
  ]);
  expect(await client.requestAt("textDocument/documentLink")).toEqual([
    { range: range(0, 4, 9), target: client.uri("assets/a.png") },
  ]);
});

test("references leave out the declaration if asked, and a lens counts them", async () => {
  const client = await startServer(FILES, { settings: { Lua: { codeLens: { enable: true } } } });
  const uses = [{ uri: client.uri("main.lua"), range: range(1, 15, 19) }];
  expect(await client.requestAt("textDocument/references", { context: { includeDeclaration: false } })).toEqual(uses);
  expect(await client.requestAt("textDocument/references", { context: { includeDeclaration: true } })).toHaveLength(2);
  const lenses = await client.requestIn("textDocument/codeLens", "net.lua");
  expect((await client.request("codeLens/resolve", lenses[1])).command).toEqual({
    title: "1 reference",
    command: "editor.action.showReferences",
    arguments: [client.uri("net.lua"), { line: 2, character: 11 }, uses],
  });
});

test("each feature can be turned off", async () => {
  const names = ["references", "hint", "codeLens", "documentColor", "inlineValues", "semantic"];
  const answers = async (enable: boolean) => {
    const settings = { Lua: Object.fromEntries(names.map((name) => [name, { enable }])) };
    const client = await startServer(
      { "main.lua": "local function f(tint) end\nlocal $|c = '#ffffff'\nf(c)" },
      { settings },
    );
    const whole = { range: { start: { line: 0, character: 0 }, end: { line: 2, character: 4 } } };
    const methods = ["references", "inlayHint", "codeLens", "documentColor", "inlineValue", "semanticTokens/full"];
    const all = await Promise.all(methods.map((method) => client.requestAt(`textDocument/${method}`, whole)));
    return all.map((answer) => (answer?.data ?? answer ?? []).length > 0);
  };
  expect(await answers(true)).toEqual(names.map(() => true));
  expect(await answers(false)).toEqual(names.map(() => false));
});

test("hierarchy items lead on to their relatives", async () => {
  const client = await startServer(FILES);
  const [send] = await client.requestAt("textDocument/prepareCallHierarchy");
  const [call] = await client.request("callHierarchy/incomingCalls", { item: send });
  expect(call).toMatchObject({ from: { name: "main.lua" }, fromRanges: [range(1, 15, 19)] });
  const outgoing = await client.request("callHierarchy/outgoingCalls", { item: call.from });
  expect(outgoing.map(({ to }: Json) => to.name)).toEqual(["require", "print", "M.send"]);
  const [net] = await client.requestAt("textDocument/prepareTypeHierarchy", { position: { line: 0, character: 7 } });
  const [secure] = await client.request("typeHierarchy/subtypes", { item: net });
  expect(await client.request("typeHierarchy/supertypes", { item: secure })).toEqual([net]);
  await expect(client.request("typeHierarchy/subtypes", {})).rejects.toMatchObject({ code: -32602 });
});

test("symbols are flat for a client that knows no tree", async () => {
  const client = await startServer({ "main.lua": "local t = { x = 1 }$|\nfunction Launch() end" });
  expect(await client.requestAt("textDocument/documentSymbol")).toMatchObject([
    { name: "t", kind: 13 },
    { name: "x", containerName: "t" },
    { name: "Launch" },
  ]);
  expect(await client.request("workspace/symbol", { query: "launch" })).toMatchObject([
    { location: { range: range(1, 9, 15) } },
  ]);
});

test("rename edits every file, or fails with the reason", async () => {
  const client = await startServer(FILES);
  const { changes } = await client.requestAt("textDocument/rename", { newName: "post" });
  expect(changes[client.uri("net.lua")]).toHaveLength(2);
  expect(client.textAfter("main.lua", changes[client.uri("main.lua")])).toContain("net.post()");
  await expect(client.requestAt("textDocument/rename", { newName: "end" })).rejects.toThrow("`end` is a keyword.");
});

test("rename tells of uses that it cannot be sure of", async () => {
  const client = await startServer({
    "main.lua": "local t = { $|size = 1 }\nreturn function(other) return other.size end",
  });
  await client.requestAt("textDocument/rename", { newName: "length" });
  expect(client.all("window/showMessage")).toMatchObject([
    { message: "The old name stays on values of unknown type, at main.lua:2." },
  ]);
});

test.each([
  ["Rename", 2],
  ["Keep", 1],
])("a rename asks about a guessed use, and %s makes %i edits", async (title, count) => {
  const main = "local box = { $|size = 1 }\nlocal function show(t) print(t.size) end\nshow(box)";
  const client = await startServer(
    { "main.lua": main },
    { answers: { "window/showMessageRequest": () => ({ title }) } },
  );
  const { changes } = await client.requestAt("textDocument/rename", { newName: "length" });
  expect(client.all("window/showMessageRequest")).toMatchObject([{ message: expect.stringContaining("main.lua:2") }]);
  expect(changes[client.uri("main.lua")]).toHaveLength(count);
});

test("a renamed file is followed before the move, or after it with consent", async () => {
  const client = await startServer(FILES, { answers: { "window/showMessageRequest": () => ({ title: "Update" }) } });
  const files = [{ oldUri: client.uri("net.lua"), newUri: client.uri("io/wire.lua") }];
  const edit = { changes: { [client.uri("main.lua")]: [{ range: range(0, 21, 24), newText: "io.wire" }] } };
  expect(await client.request("workspace/willRenameFiles", { files })).toEqual(edit);
  client.changeOnDisk({ "net.lua": null, "io/wire.lua": NET });
  client.notify("workspace/didRenameFiles", { files });
  expect((await client.until(() => client.all("workspace/applyEdit")[0])).edit).toEqual(edit);
});

test("a refactoring is a code action of its kind", async () => {
  const client = await startServer({ "main.lua": "print(1 + 2)$|" });
  const context = { diagnostics: [], only: ["refactor.extract"] };
  const [action] = await client.requestAt("textDocument/codeAction", { range: range(0, 6, 11), context });
  expect(client.textAfter("main.lua", action.edit.changes[client.uri("main.lua")])).toBe(
    "local value = 1 + 2\nprint(value)",
  );
});

test("a delta turns the last tokens into the new ones, and no token spans lines", async () => {
  const client = await startServer(
    { "main.lua": "local a = [[x\ny]]\nlocal b$|" },
    { settings: { Lua: { semantic: { keyword: true } } } },
  );
  const first = await client.requestAt("textDocument/semanticTokens/full");
  expect(first.data.filter((_: number, index: number) => index % 5 === 2)).toEqual([5, 1, 1, 3, 3, 5, 1]);
  client.edit("main.lua", "local b", "print(a) local b");
  const { edits } = await client.requestAt("textDocument/semanticTokens/full/delta", {
    previousResultId: first.resultId,
  });
  const patched = first.data.toSpliced(edits[0].start, edits[0].deleteCount, ...edits[0].data);
  const stale = await client.requestAt("textDocument/semanticTokens/full/delta", { previousResultId: first.resultId });
  expect(stale.data).toEqual(patched);
});

test("EmmyLua's own requests are answered", async () => {
  const client = await startServer({ ...FILES, "a.lua": "local n\nn = G" });
  expect(await client.request("emmy/annotator", { uri: client.uri("a.lua") })).toEqual([
    { type: 3, ranges: [range(0, 6, 7), range(1, 0, 1)] },
    { type: 1, ranges: [range(1, 4, 5)] },
  ]);
  expect(await client.request("emmy/gutter", { uri: client.uri("net.lua") })).toMatchObject([
    { kind: 0, data: "Net" },
    { kind: 0, data: "Secure" },
    { kind: 5, range: range(5, 11, 15), data: `${client.root}/net.lua#2#0` },
  ]);
  expect(await client.request("emmy/gutter/detail", { data: "Net" })).toEqual({
    locations: [{ uri: client.uri("net.lua"), line: 3, kind: 0 }],
  });
  const { content } = await client.request("emmy/syntaxTree", { uri: client.uri("a.lua") });
  expect(content).toContain('    LocalStatement@0..7\n      Local@0..5 "local"');
});
