/** The LSP4IJ template: its command and settings, spoken to under IntelliJ's name. */
import { expect, test } from "vitest";
import settings from "../../editors/intellij/settings.json" with { type: "json" };
import template from "../../editors/intellij/template.json" with { type: "json" };
import { TestClient, temporaryFolder } from "../support/client.ts";
import { start } from "./process.ts";

test("the template starts a server that takes its settings, and whose lenses run LSP4IJ's command", async () => {
  const root = temporaryFolder();
  const server = start(template.programArgs.default.split(" ").slice(1), root);
  const client = new TestClient(root, server.stdout, server.stdin, {
    initialize: { clientInfo: { name: "IntelliJ IDEA 2025.2" } },
    capabilities: {
      textDocument: { hover: { contentFormat: ["markdown", "plaintext"] }, codeLens: {}, inlayHint: {} },
    },
  });
  await client.initialize();
  client.notify("workspace/didChangeConfiguration", { settings });
  client.open("main.lua", "local function greet(name) print(name) end\ngre$|et('Moon', oops)\n");

  expect((await client.requestAt("textDocument/hover")).contents.value).toContain("```lua\nfunction greet(name");
  const diagnostics = await client.pushed("main.lua");
  expect(diagnostics.map(({ code }) => code)).toContain("undefined-global");
  const range = { start: { line: 0, character: 0 }, end: { line: 2, character: 0 } };
  expect(JSON.stringify(await client.requestIn("textDocument/inlayHint", "main.lua", { range }))).toContain("name:");
  const [lens] = await client.requestIn("textDocument/codeLens", "main.lua");
  expect((await client.request("codeLens/resolve", lens)).command.command).toBe("editor.action.showReferences");
});
