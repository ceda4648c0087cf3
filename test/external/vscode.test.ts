/** Builds the `.vsix`, and runs the server inside it as the extension starts it. Needs the npm registry. */
import { exec } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import defaults from "../../src/config/defaults.json" with { type: "json" };
import { start } from "../cli/process.ts";
import { type Files, type Json, TestClient, temporaryFolder } from "../support/client.ts";

let archive: Record<string, Uint8Array>;

const jsonOf = (name: string): Json => JSON.parse(Buffer.from(archive[join("extension", name)]).toString());

beforeAll(async () => {
  await promisify(exec)("npm run package:vscode");
  archive = unzipSync(readFileSync("editors/vscode/perilune.vsix"));
});

async function startBundledServer(files: Files, isTrusted: boolean): Promise<TestClient> {
  const extension = join(temporaryFolder(archive), "extension");
  const root = temporaryFolder(files);
  const server = start(["--stdio"], root, [process.execPath, join(extension, "server/cli.js")]);
  const client = new TestClient(root, server.stdout, server.stdin, {
    initialize: {
      clientInfo: { name: "Visual Studio Code" },
      initializationOptions: { referencesCommand: "perilune.showReferences", isUntrusted: !isTrusted },
    },
    settings: { perilune: { "codeLens.enable": true } },
  });
  await client.initialize();
  return client;
}

test("the manifest offers every setting with its default, and names files that are there", () => {
  const { version, main, contributes } = jsonOf("package.json");
  expect(version).toBe(manifest.version);
  expect(archive).toHaveProperty([join("extension", main)]);
  expect(archive).toHaveProperty(["extension/docs/diagnostics.md"]);
  expect(jsonOf(contributes.grammars[0].path).scopeName).toBe(contributes.grammars[0].scopeName);
  expect(jsonOf(contributes.languages[0].configuration)).toHaveProperty("onEnterRules");
  expect(jsonOf(contributes.jsonValidation[0].url).definitions).toHaveProperty(["runtime.version"]);
  const offered = Object.assign({}, ...contributes.configuration.map(({ properties }: Json) => properties));
  for (const [key, value] of Object.entries(defaults)) {
    expect(offered[`perilune.${key}`], key).toMatchObject({ default: value, markdownDescription: expect.any(String) });
  }
  expect(offered["perilune.runtime.version"].enum).toContain("LuaJIT");
});

test("the server inside knows the standard library, and its lenses run the extension's command", async () => {
  const client = await startBundledServer({}, true);
  client.open("main.lua", "local function greet() end\ngreet()\npri$|nt()\n");
  expect((await client.requestAt("textDocument/hover")).contents.value).toContain("function print(");
  const [lens] = await client.requestIn("textDocument/codeLens", "main.lua");
  expect((await client.request("codeLens/resolve", lens)).command.command).toBe("perilune.showReferences");
});

test.each([
  { isTrusted: true, questions: 2 },
  { isTrusted: false, questions: 0 },
])(
  "trusted: $isTrusted; a project's plugin and formatter raise $questions questions",
  async ({ isTrusted, questions }) => {
    const settings = { "runtime.plugin": "plugin.lua", "format.externalTool": { program: "absent-formatter" } };
    const client = await startBundledServer({ ".luarc.json": JSON.stringify(settings), "plugin.lua": "" }, isTrusted);
    client.open("main.lua", "print( 1 )\n");
    await client.requestIn("textDocument/formatting", "main.lua", { options: {} });
    expect(client.all("window/showMessageRequest")).toHaveLength(questions);
  },
);
