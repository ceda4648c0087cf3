/** Eclipse LSP4J, on which IntelliJ's plugins are built, parses every answer. Its jars are in `PERILUNE_LSP4J`. */
import { expect, test } from "vitest";
import type { Feature } from "../../src/server/feature.ts";
import { FEATURES } from "../../src/server/features/index.ts";
import type { Registry } from "../../src/server/registry.ts";
import { CLI, outcomeOf, start } from "../cli/process.ts";
import { type Json, startServer, TestClient, temporaryFolder } from "../support/client.ts";

const FILES = {
  "shapes.lua": `---@class Shape
---@field colour string
local Shape = {}

---Makes it larger.
---@param factor number How much.
---@return Shape
function Shape:grow(factor)
  print(factor)
  return self
end

---@deprecated
function Shape:swell() end

---@class Circle: Shape
local Circle = {}
function Circle:grow(factor) return self end

return Shape
`,
  "main.lua": `local Shape = require("shapes")
local function paint(unused)
  local  shape = Shape:grow(2)
  shape.colour = "#ff8000"
  shape:swell()
  for i = 10, 1 do shape:grow("é😀") end
end
paint()
`,
};

const SETTINGS = { Lua: { hint: { enable: true }, codeLens: { enable: true } } };
const MARKUP = ["markdown", "plaintext"];
const upTo = (last: number) => ({ valueSet: Array.from({ length: last }, (_, index) => index + 1) });

/** Most answers have a rich form and a plain one, and LSP4J has to tell which it got. */
const RICH = {
  workspace: {
    configuration: true,
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    fileOperations: { willRename: true },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    symbol: { symbolKind: upTo(26), tagSupport: upTo(1) },
  },
  textDocument: {
    hover: { contentFormat: MARKUP },
    completion: {
      completionItem: {
        snippetSupport: true,
        labelDetailsSupport: true,
        documentationFormat: MARKUP,
        tagSupport: upTo(1),
      },
      completionItemKind: upTo(25),
      completionList: { itemDefaults: ["editRange"] },
    },
    signatureHelp: {
      signatureInformation: {
        documentationFormat: MARKUP,
        activeParameterSupport: true,
        parameterInformation: { labelOffsetSupport: true },
      },
    },
    ...Object.fromEntries(
      ["definition", "declaration", "typeDefinition", "implementation"].map((name) => [name, { linkSupport: true }]),
    ),
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: upTo(26), tagSupport: upTo(1) },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: upTo(2) },
    rename: { prepareSupport: true },
  },
};

/** Asks every kind of request at a place where it has an answer. */
async function askEverything(client: TestClient): Promise<Record<string, Json>> {
  await client.initialize();
  for (const [name, text] of Object.entries(FILES)) client.open(name, text);
  const answers: Record<string, Json> = { initialize: client.initialized };
  const ask = async (method: string, params: object) => (answers[method] = await client.request(method, params));
  const uri = client.uri("main.lua");
  const inMain = (name: string, params = {}) => ask(`textDocument/${name}`, { textDocument: { uri }, ...params });
  const at = (text: string, shift = 0) => ({ position: client.positionOf("main.lua", text, shift) });
  const inShapes = (text: string) => ({
    textDocument: { uri: client.uri("shapes.lua") },
    position: client.positionOf("shapes.lua", text),
  });
  const range = { start: { line: 0, character: 0 }, end: { line: 8, character: 0 } };
  const options = { tabSize: 2, insertSpaces: true };

  for (const name of ["hover", "definition", "declaration", "documentHighlight", "prepareRename"]) {
    await inMain(name, at("grow"));
  }
  await inMain("typeDefinition", at("shape.colour"));
  await inMain("implementation", inShapes("grow"));
  await inMain("references", { ...at("grow"), context: { includeDeclaration: true } });
  await inMain("rename", { ...at("grow"), newName: "enlarge" });
  await inMain("signatureHelp", at("2)"));
  const { items } = await inMain("completion", at("swell"));
  await ask(
    "completionItem/resolve",
    items.find(({ label }: Json) => label.startsWith("grow")),
  );

  for (const name of ["foldingRange", "documentLink", "diagnostic"]) await inMain(name);
  await inMain("documentSymbol", { textDocument: inShapes("").textDocument });
  for (const name of ["inlayHint", "semanticTokens/range"]) await inMain(name, { range });
  await inMain("codeAction", { range, context: { diagnostics: [] } });
  await inMain("inlineValue", {
    range,
    context: { frameId: 1, stoppedLocation: { start: at("for").position, end: at("for").position } },
  });
  await inMain("selectionRange", { positions: [at("grow").position] });
  await ask("codeLens/resolve", (await inMain("codeLens"))[0]);
  await inMain("colorPresentation", (await inMain("documentColor"))[0]);
  await inMain("formatting", { options });
  await inMain("rangeFormatting", { range, options });
  await inMain("onTypeFormatting", { ...at("shape.colour"), ch: "\n", options });

  const [callable] = await inMain("prepareCallHierarchy", at("paint"));
  for (const name of ["incomingCalls", "outgoingCalls"]) await ask(`callHierarchy/${name}`, { item: callable });
  const [shape] = await inMain("prepareTypeHierarchy", inShapes("Shape"));
  const [circle] = await ask("typeHierarchy/subtypes", { item: shape });
  await ask("typeHierarchy/supertypes", { item: circle });

  await ask("workspace/symbol", { query: "swell" });
  await ask("workspace/diagnostic", { previousResultIds: [] });
  await ask("workspace/willRenameFiles", {
    files: [{ oldUri: client.uri("shapes.lua"), newUri: client.uri("forms.lua") }],
  });
  await ask("workspace/executeCommand", {
    command: "perilune.getSetting",
    arguments: [{ uri, key: "runtime.version" }],
  });
  for (const name of ["annotator", "gutter", "syntaxTree"]) await ask(`emmy/${name}`, inShapes("").textDocument);
  await ask("emmy/gutter/detail", { data: "Shape" });

  answers["textDocument/publishDiagnostics"] = await client.pushed("main.lua");
  const { resultId } = await inMain("semanticTokens/full");
  client.edit("main.lua", "paint()", "paint(paint)");
  await inMain("semanticTokens/full/delta", { previousResultId: resultId });
  return answers;
}

async function methodsOfServer(): Promise<string[]> {
  let methods: string[] = [];
  const listing: Feature = (server) => {
    methods = [...(server as Registry).requests.keys()];
    return {};
  };
  await startServer({}, { options: { features: [...FEATURES, listing] } });
  return methods;
}

/** LSP4J leaves out a null field, and gives each workspace edit empty `changes`. Neither changes the meaning. */
function comparable(value: Json): Json {
  const isIdle = (key: string, each: Json) => each === null || (key === "changes" && Object.keys(each).length === 0);
  return JSON.parse(JSON.stringify(value, (key, each) => (isIdle(key, each) ? undefined : each)));
}

test.each([
  ["rich", RICH],
  ["plain", {}],
])("with %s capabilities, each answer comes through LSP4J's classes whole", async (_, capabilities) => {
  const jars = process.env.PERILUNE_LSP4J;
  if (!jars) throw new Error("PERILUNE_LSP4J is not set. Run .ci/install-external, and source .tools/env.");
  const root = temporaryFolder(FILES);
  const answersThrough = async (relay: string[]) => {
    const child = start(["--stdio"], undefined, [...relay, process.execPath, CLI]);
    const clientInfo = { name: "IntelliJ IDEA" };
    const initialize = { clientInfo, capabilities, initializationOptions: { settings: SETTINGS } };
    const client = new TestClient(root, child.stdout, child.stdin, { initialize });
    const ended = outcomeOf(child);
    const answers = await Promise.race([askEverything(client), ended.then(({ stderr }) => expect.fail(stderr))]);
    await client.request("shutdown");
    client.notify("exit");
    expect(await ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining("Exception") });
    return comparable(answers);
  };

  const direct = await answersThrough([]);
  const answered = Object.keys(direct).filter((method) => Object.keys(direct[method]).length > 0);
  expect((await methodsOfServer()).filter((method) => !answered.includes(method))).toEqual([]);
  expect(await answersThrough(["java", "-cp", `${jars}/*`, "test/external/clients/Relay.java"])).toEqual(direct);
});
