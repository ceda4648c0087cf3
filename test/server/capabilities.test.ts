/** A client gets only the forms that it says it takes, and a slow one loses nothing. */
import { expect, test } from "vitest";
import { type Json, startServer } from "../support/client.ts";

const FAULTY = `---@deprecated
local function old() end
local unused = old()
for i = 10, $|1 do print(i, { a = 1, a = 2 }) end
`;

async function actionsFor(capabilities: object) {
  const client = await startServer({ "main.lua": FAULTY }, { initialize: { capabilities } });
  const range = { start: client.positionOf("main.lua", "for"), end: client.positionOf("main.lua", " do") };
  const actions = await client.requestIn("textDocument/codeAction", "main.lua", {
    range,
    context: { diagnostics: [] },
  });
  return { client, actions };
}

test("diagnostics have only the parts that the client names", async () => {
  const partsFor = async (publishDiagnostics: object) => {
    const initialize = { capabilities: { textDocument: { publishDiagnostics } } };
    const found = await (await startServer({ "main.lua": FAULTY }, { initialize })).pushed("main.lua");
    const extras = found.flatMap(({ range, severity, code, source, message, tags = [], ...rest }) => [
      ...Object.keys(rest),
      ...tags,
    ]);
    return [...new Set(extras)];
  };
  expect(await partsFor({})).toEqual([]);
  expect(await partsFor({ tagSupport: { valueSet: [2] } })).toEqual([2]);
  expect(await partsFor({ codeDescriptionSupport: true })).toEqual(["codeDescription"]);
  expect(await partsFor({ relatedInformation: true })).toEqual(["relatedInformation"]);
});

test("a client with no capabilities is offered only commands that need no edit", async () => {
  const { client, actions } = await actionsFor({});
  expect(client.initialized.capabilities.codeActionProvider).toBe(true);
  expect(actions).toEqual([
    { title: expect.any(String), command: "perilune.changeSetting", arguments: expect.anything() },
  ]);
});

test("a client that applies edits but takes no literals gets each fix as a command", async () => {
  const { client, actions } = await actionsFor({ workspace: { applyEdit: true } });
  expect(Object.keys(actions[0])).toEqual(["title", "command", "arguments"]);
  expect(client.initialized.capabilities.executeCommandProvider?.commands).toContain(actions[0].command);
  await client.request("workspace/executeCommand", actions[0]);
  const [{ edit }] = client.all("workspace/applyEdit");
  expect(client.textAfter("main.lua", edit.changes[client.uri("main.lua")])).toContain("for i = 10, 1, -1 do");
});

test.each([
  ["helix", (label: string, [start, end]: number[]) => label.slice(start, end)],
  ["Neovim", (label: string, [start, end]: number[]) => Buffer.from(label).toString("utf8", start, end)],
])("%s finds a parameter in its label, although positions are in UTF-8", async (name, read) => {
  const signatureHelp = { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } };
  const client = await startServer(
    { "main.lua": '---@param mood "😀"|"é"\n---@param times integer\nlocal function f(mood, times) end\nf($|)' },
    {
      initialize: { clientInfo: { name } },
      capabilities: { general: { positionEncodings: ["utf-8"] }, textDocument: { signatureHelp } },
    },
  );
  const [{ label, parameters }] = (await client.requestAt("textDocument/signatureHelp")).signatures;
  expect(parameters.map((one: Json) => read(label, one.label))).toEqual(['mood: "😀"|"é"', "times: integer"]);
});

test("settings that come late are applied, unless newer ones have overtaken them", async () => {
  const owed: ((globals: string[]) => void)[] = [];
  const answer = () => new Promise((resolve) => owed.push((globals) => resolve([{ diagnostics: { globals } }])));
  const client = await startServer({ "main.lua": "return A, B$|" }, { answers: { "workspace/configuration": answer } });
  const undefinedNames = async () => (await client.diagnostics("main.lua")).map(({ range }) => range.start.character);
  expect(await undefinedNames()).toEqual([7, 10]);
  for (let asked = 2; asked <= 3; asked++) {
    client.notify("workspace/didChangeConfiguration", { settings: null });
    await client.until(() => owed.length === asked);
  }
  owed[0](["A"]);
  await client.pushed("main.lua", (found) => found.length === 1);
  owed[2](["A", "B"]);
  await client.pushed("main.lua", (found) => found.length === 0);
  owed[1]([]);
  await client.request("workspace/symbol", { query: "" });
  expect(await undefinedNames()).toEqual([]);
});
