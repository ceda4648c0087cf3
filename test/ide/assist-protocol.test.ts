/** Hover, completion and signature help over the protocol: what each client capability changes. */
import { expect, test } from "vitest";
import { type Json, startServer } from "../support/client.ts";

const SOURCE = `local M = {}
-- A remark.
---Sends **it**, like {@link M.drop}.
---@param é string The text.
function M.send(é, n) end
---@deprecated
function M.drop() end
`;

function serve(code: string, textDocument: object = {}, more: object = {}) {
  return startServer({ "main.lua": SOURCE + code }, { capabilities: { textDocument, ...more } });
}

function item(list: Json, label: string): Json {
  return list.items.find((each: Json) => each.label === label);
}

test("a hover is Markdown with working links, or else plain text", async () => {
  const rich = await serve("M.se$|nd()");
  const { contents, range } = await rich.requestAt("textDocument/hover");
  expect(contents.value).toContain(`[\`M.drop\`](${rich.uri("main.lua")}#L7)`);
  expect(range).toEqual({ start: { line: 7, character: 2 }, end: { line: 7, character: 6 } });
  const plain = await serve("M.se$|nd()", { hover: { contentFormat: ["plaintext"] } });
  expect((await plain.requestAt("textDocument/hover")).contents).toEqual({
    kind: "plaintext",
    value: "function M.send(é: string, n)\n\nA remark.\nSends it, like M.drop.\n\n@param é — The text.",
  });
});

test("`doc.strictTripleDash` takes effect without a restart, in hover and completion alike", async () => {
  const client = await serve("M.$|send()");
  const texts = async (): Promise<string[]> => {
    const send = item(await client.requestAt("textDocument/completion"), "send");
    const { documentation } = await client.request("completionItem/resolve", send);
    return [documentation.value, (await client.requestAt("textDocument/hover")).contents.value];
  };
  for (const text of await texts()) expect(text).toContain("A remark.");
  client.changeOnDisk({ ".luarc.json": '{ "doc.strictTripleDash": true }' });
  for (const text of await texts()) expect(text).toMatch(/^(?!.*remark).*Sends/s);
});

test("an item is resolved after further typing, and a stale or foreign one is left alone", async () => {
  const client = await serve("M.$|");
  const send = item(await client.requestAt("textDocument/completion"), "send");
  expect(send.documentation).toBeUndefined();
  client.edit("main.lua", "local M", "\n\nlocal M");
  expect((await client.request("completionItem/resolve", send)).documentation.value).toContain("The text.");
  await client.requestAt("textDocument/completion");
  expect(await client.request("completionItem/resolve", send)).toEqual(send);
  expect(await client.request("completionItem/resolve", { label: "x", data: 3 })).toEqual({ label: "x", data: 3 });
});

test("items use the client's optional forms only if it has them", async () => {
  const completionItem = { labelDetailsSupport: true, tagSupport: { valueSet: [1] } };
  const modern = await serve("M.$|", {
    completion: { completionItem, completionList: { itemDefaults: ["editRange"] } },
  });
  const list = await modern.requestAt("textDocument/completion");
  expect(list.itemDefaults.editRange.start).toEqual({ line: 7, character: 2 });
  expect(item(list, "send")).toMatchObject({ labelDetails: { detail: "(é, n)" }, textEditText: "send" });
  expect(item(list, "drop").tags).toEqual([1]);
  const basic = await (await serve("M.$|")).requestAt("textDocument/completion");
  expect(Object.keys(item(basic, "drop"))).toEqual([
    "label",
    "kind",
    "detail",
    "filterText",
    "textEdit",
    "sortText",
    "data",
  ]);
});

test("without snippets a form is plain, indented text", async () => {
  const plain = await serve("  M@i$|");
  const form = item(await plain.requestAt("textDocument/completion"), "if");
  expect(form.insertTextFormat).toBeUndefined();
  expect(plain.textAfter("main.lua", [form.textEdit, ...form.additionalTextEdits])).toBe(
    `${SOURCE}  if M then\n  \t\n  end`,
  );
  const rich = await serve("  M@i$|", { completion: { completionItem: { snippetSupport: true } } });
  expect(item(await rich.requestAt("textDocument/completion"), "if")).toMatchObject({
    insertTextFormat: 2,
    textEdit: { newText: "if M then\n\t$0\nend" },
  });
});

test("parameters are named by text, or by offsets", async () => {
  const parametersOf = async (...setup: object[]): Promise<unknown> => {
    const help = await (await serve("M.send('', $|)", ...setup)).requestAt("textDocument/signatureHelp");
    return help.signatures[0].parameters[help.activeParameter].label;
  };
  const offsets = { signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } } };
  expect(await parametersOf()).toBe("n");
  expect(await parametersOf(offsets)).toEqual([18, 19]);
});
