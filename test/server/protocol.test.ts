/** The life cycle, and the protocol's answer to everything that a client can get wrong. */
import { expect, test } from "vitest";
import { ErrorCodes, LSPErrorCodes, RequestType } from "vscode-languageserver";
import { settingsWith } from "../../src/config/settings.ts";
import type { Feature } from "../../src/server/feature.ts";
import { FEATURES } from "../../src/server/features/index.ts";
import { Progress } from "../../src/server/progress.ts";
import { startServer, type TestClient } from "../support/client.ts";

const FILES = { "main.lua": "local x = 1$|\nreturn x\n" };
const frame = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const errorsOf = (client: TestClient) => client.received.flatMap(({ id, error }) => (error ? [[id, error.code]] : []));
const logOf = (client: TestClient) => client.all("window/logMessage").map(({ message }) => message);

test("a request before `initialize` is refused, and a notification is dropped", async () => {
  const client = await startServer({ "main.lua": "" }, { initialize: null });
  client.open("main.lua", "local = ");
  await expect(client.request("shutdown")).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  await client.initialize();
  expect(client.initialized.serverInfo?.name).toBe("perilune");
  expect(await client.codes("main.lua")).toEqual([]);
  await expect(client.initialize()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
});

test("`exit` gives 0 only after `shutdown`, which ends all other requests", async () => {
  const [polite, abrupt] = [await startServer(), await startServer()];
  expect(await polite.request("shutdown")).toBeNull();
  await expect(polite.diagnostics("main.lua")).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  for (const client of [polite, abrupt]) client.notify("exit");
  expect([await polite.ended, await abrupt.ended]).toEqual([0, 1]);
});

test("what was sent before the input closed is answered, and then the server ends", async () => {
  const client = await startServer(FILES, { capabilities: { workspace: { configuration: false } } });
  const answers = Promise.all([client.codes("main.lua"), client.request("shutdown")]);
  client.output.end();
  expect(await answers).toEqual([[], null]);
  expect(await client.ended).toBe(0);
});

test("malformed messages get an error each, and the next good one an answer", async () => {
  const client = await startServer(FILES);
  client.output.write("Hello: there\r\n\r\nContent-Length: 99999999999999\r\n\r\n");
  for (const body of ["{not json", "[]", "null", '{"id":"a"}', '{"id":"b","method":7}'])
    client.output.write(frame(body));
  client.output.write(frame('{"id":12345,"result":null}') + frame('{"method":"$/cancelRequest"}'));
  expect(await client.codes("main.lua")).toEqual([]);
  const { ParseError, InvalidRequest } = ErrorCodes;
  expect(errorsOf(client)).toEqual([
    ...Array(3).fill([null, ParseError]),
    ...[null, null, "a", "b"].map((id) => [id, InvalidRequest]),
  ]);
});

test.each(["Starting the server\r\n", "Content-Length: x\r\n\r\n{}"])("no message is lost after %j", async (noise) => {
  const client = await startServer(FILES);
  client.output.write(noise);
  const answers = await Promise.all(
    Array.from({ length: 10 }, () => client.request("workspace/symbol", { query: "?" })),
  );
  expect(answers).toEqual(Array(10).fill([]));
});

test("a message may arrive a byte at a time", async () => {
  const client = await startServer();
  for (const byte of Buffer.from(frame('{"id":"é😀","method":"shutdown"}'))) client.output.write(Buffer.of(byte));
  expect(await client.until(() => client.received.find(({ id }) => id === "é😀"))).toMatchObject({ result: null });
});

test("unknown methods and bad parameters are the client's fault, and are not logged as ours", async () => {
  const client = await startServer(FILES);
  const codeOf = (method: string, params?: unknown) => client.request(method, params).catch(({ code }) => code);
  client.notify("$/unknown", {});
  for (const method of ["didOpen", "didChange", "didClose", "didSave"]) client.notify(`textDocument/${method}`, {});
  client.notify("workspace/didChangeWatchedFiles");
  const textDocument = { uri: client.uri("main.lua") };
  expect(await codeOf("no/such")).toBe(ErrorCodes.MethodNotFound);
  for (const [method, params] of [
    ["textDocument/hover", undefined],
    ["textDocument/hover", {}],
    ["textDocument/hover", { textDocument }],
    ["textDocument/hover", { textDocument, position: { line: "1" } }],
    ["textDocument/diagnostic", {}],
    ["textDocument/codeAction", { textDocument }],
    ["textDocument/rangeFormatting", { textDocument, range: null }],
    ["workspace/executeCommand", { command: "none" }],
  ] as const) {
    expect(await codeOf(method, params), JSON.stringify([method, params])).toBe(ErrorCodes.InvalidParams);
  }
  expect(logOf(client).filter((line) => line.includes("Please report"))).toEqual([]);
});

test("positions past the end and unknown documents get an empty answer", async () => {
  const client = await startServer(FILES);
  for (const position of [
    { line: 900, character: 0 },
    { line: 2, character: 2 ** 31 - 1 },
  ]) {
    expect(await client.requestIn("textDocument/hover", "main.lua", { position })).toBeNull();
  }
  expect(await client.requestIn("textDocument/formatting", "absent.lua", { options: {} })).toBeNull();
  expect(await client.diagnostics("absent.lua")).toEqual([]);
});

test("an edit to a document that is not open changes nothing", async () => {
  const client = await startServer({ "closed.lua": "return 1\n" });
  const textDocument = { uri: client.uri("closed.lua"), version: 2 };
  client.notify("textDocument/didChange", { textDocument, contentChanges: [{ text: "local = " }] });
  expect(await client.codes("closed.lua")).toEqual([]);
  expect(logOf(client)).toContainEqual(expect.stringContaining("is not open"));
});

test("in a storm of cancellations every request gets exactly one answer", async () => {
  const client = await startServer(FILES);
  const answers = Array.from({ length: 300 }, (_, index) => {
    const answer = client.codes("main.lua").catch(({ code }) => code);
    if (index % 3 !== 0) client.notify("$/cancelRequest", { id: client.lastId });
    client.notify("$/cancelRequest", { id: -index });
    return answer;
  });
  expect(await Promise.all(answers)).toEqual(answers.map((_, at) => (at % 3 ? LSPErrorCodes.RequestCancelled : [])));
  expect(client.received.filter(({ method }) => !method)).toHaveLength(301);
});

const probes: Feature = (server) => {
  server.onRequest(new RequestType<object, null, void>("test/throw"), () => {
    throw new TypeError("a slip");
  });
  server.onRequest(new RequestType<object, null, void>("test/forever"), async (_, work) => {
    for (;;) await work.pause();
  });
  server.onCodeActions(["quickfix"], () => Promise.reject(new Error("no actions today")));
  server.onCodeActions(["refactor.extract"], () => [{ title: "Probe", kind: "refactor.extract.probe" }]);
  return {};
};
const WITH_PROBES = { options: { features: [...FEATURES, probes] } };

test("an exception fails one request, and the log has what a bug report needs", async () => {
  const client = await startServer(FILES, { ...WITH_PROBES, initialize: { clientInfo: { name: "Ed", version: "7" } } });
  const failure = client.request("test/throw", { detail: 42, text: "private" });
  await expect(failure).rejects.toMatchObject({ code: ErrorCodes.InternalError });
  expect(logOf(client).at(-1)).toMatch(
    /Perilune \d.*Node v\d.*Ed 7.*test\/throw \{"detail":42,"text":"..."\}.*\nTypeError: a slip\n +at /,
  );
  expect(await client.codes("main.lua")).toEqual([]);
});

test("code actions come from every source that is wanted, even if another fails", async () => {
  const client = await startServer(FILES, WITH_PROBES);
  const range = { start: client.cursor.position, end: client.cursor.position };
  const titles = async (only?: string[]) => {
    const actions = await client.requestAt("textDocument/codeAction", { range, context: { diagnostics: [], only } });
    return actions.map(({ title }: { title: string }) => title);
  };
  expect(await titles(["refactor"])).toContain("Probe");
  expect(await titles(["refactor.extract.probe"])).toEqual(["Probe"]);
  expect(logOf(client).join()).not.toContain("no actions today");
  expect(await titles(["quickfix"])).not.toContain("Probe");
  expect(await titles()).toContain("Probe");
  expect(logOf(client).join()).toContain("no actions today");
});

test("long work lets other requests by, and ends at a cancellation", async () => {
  const client = await startServer(FILES, WITH_PROBES);
  const cancelled = client.request("test/forever", {}).catch(({ code }) => code);
  const id = client.lastId;
  expect(await client.codes("main.lua")).toEqual([]);
  client.notify("$/cancelRequest", { id });
  expect(await cancelled).toBe(LSPErrorCodes.RequestCancelled);
});

test("a request that waits for the workspace sees the edits before it and no later one", async () => {
  const client = await startServer({ "main.lua": "local a = 1$|" });
  const labelOf = async () =>
    (await client.requestAt("textDocument/hover", { position: { line: 0, character: 6 } })).contents.value;
  const before = labelOf();
  client.edit("main.lua", "1", "true");
  expect([await before, await labelOf()]).toEqual([
    expect.stringContaining("integer"),
    expect.stringContaining("boolean"),
  ]);
});

test.each([
  [true, true, ["begin", "end"]],
  [true, false, []],
  [false, true, []],
])("progress, where the client's ability is %s and the setting %s", async (workDoneProgress, progressBar, kinds) => {
  const slow: Feature = (server) => {
    server.onCommand("slow", async () => {
      const progress = new Progress(server.client, settingsWith({ "window.progressBar": progressBar }), "Slow");
      await progress.show();
      progress.end();
    });
    return {};
  };
  const client = await startServer(
    {},
    { capabilities: { window: { workDoneProgress } }, options: { features: [slow] } },
  );
  await client.request("workspace/executeCommand", { command: "slow" });
  expect(client.all("$/progress").map(({ value }) => value.kind)).toEqual(kinds);
  expect(client.all("window/workDoneProgress/create")).toHaveLength(kinds.length / 2);
});
