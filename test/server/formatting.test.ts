/** Formatting through the protocol. The layouts themselves are tested with the formatter. */
import { expect, test, vi } from "vitest";
import { type Files, type Setup, startServer, temporaryFolder } from "../support/client.ts";

const OPTIONS = { options: { tabSize: 2, insertSpaces: true } };
const MESSY = "if a then\nb=1\nend\n";

async function formatted(files: Files, setup?: Setup) {
  const client = await startServer(files, setup);
  const edits = await client.requestIn("textDocument/formatting", "main.lua", OPTIONS);
  return {
    text: client.textAfter("main.lua", edits),
    messages: client.all("window/showMessage").map(({ message }) => message),
  };
}

test("the editor's options apply where no file says otherwise", async () => {
  expect((await formatted({ "main.lua": `${MESSY}$|` })).text).toBe("if a then\n  b = 1\nend\n");
  expect((await formatted({ "main.lua": `${MESSY}$|`, "stylua.toml": "" })).text).toBe("if a then\n\tb = 1\nend\n");
});

test("a range changes only its statements", async () => {
  const client = await startServer({ "main.lua": "a=1\nb='😀'..2\nc=3\n$|" });
  const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 3 } };
  const edits = await client.requestIn("textDocument/rangeFormatting", "main.lua", { ...OPTIONS, range });
  expect(client.textAfter("main.lua", edits)).toMatch(/^a=1\nb = .😀. \.\. 2\nc=3\n$/u);
});

test.each([
  [{}, "x = 1\n", "if a then\n  \nend"],
  [{ format_line: "false", auto_complete_end: "false" }, "x=1\n", "if a then\n  "],
])("a line break under %o", async (config, line, block) => {
  const client = await startServer({}, { settings: { Lua: { typeFormat: { config } } } });
  const afterBreak = async (name: string, text: string) => {
    client.open(name, text);
    return client.textAfter(name, await client.requestAt("textDocument/onTypeFormatting", { ...OPTIONS, ch: "\n" }));
  };
  expect([await afterBreak("a.lua", "x=1\n$|"), await afterBreak("b.lua", "if a then\n  $|")]).toEqual([line, block]);
});

test("IntelliJ never gets a carriage return, although others do", async () => {
  const files = { "main.lua": "a=1\n$|", ".editorconfig": "[*]\nend_of_line = crlf\n" };
  expect((await formatted(files)).text).toBe("a = 1\r\n");
  expect((await formatted(files, { initialize: { clientInfo: { name: "IntelliJ IDEA" } } })).text).toBe("a = 1\n");
});

test.each([
  [{ "stylua.toml": 'indent_type = "Space"' }, "a=1\n", "a=1\n"],
  [{ ".luafmt.toml": 'syntax.level = "LuaJITExt"' }, "a+=1\n", "a += 1\n"],
  [{ "stylua.toml": 'syntax = "Lua51"' }, "a=1//2\n", "a=1//2\n"],
  [{ ".luarc.json": '{ "runtime.version": "Lua 5.1" }' }, "a=1//2\n", "a=1//2\n"],
  [{}, "t.goto=1\n", "t.goto = 1\n"],
])("the editor accepts what the command does under %j", async (settings, before, after) => {
  expect((await formatted({ ...settings, "main.lua": `${before}$|` })).text).toBe(after);
});

test("nothing changes with a syntax error, an ignore file, a broken configuration or `format.enable` off", async () => {
  expect(await formatted({ "main.lua": "a=(\n$|" })).toEqual({ text: "a=(\n", messages: [] });
  const main = { "main.lua": `${MESSY}$|` };
  expect(await formatted({ ...main, ".styluaignore": "main.lua" })).toEqual({ text: MESSY, messages: [] });
  expect(await formatted({ ...main, ".luarc.json": '{ "format.enable": false }' })).toEqual({
    text: MESSY,
    messages: [],
  });
  expect(await formatted({ ...main, "stylua.toml": "= =" })).toEqual({
    text: MESSY,
    messages: [expect.stringContaining("stylua.toml")],
  });
});

test.each([
  ["Allow", "return 2\n"],
  ["Refuse", MESSY],
])("an external formatter runs only with consent: %s", async (title, text) => {
  vi.stubEnv("PERILUNE_HOME", temporaryFolder());
  const externalTool = { program: process.execPath, args: ["-p", "'return 2'"] };
  const files = { "main.lua": `${MESSY}$|`, ".luarc.json": JSON.stringify({ format: { externalTool } }) };
  const result = await formatted(files, { answers: { "window/showMessageRequest": () => ({ title }) } });
  vi.unstubAllEnvs();
  expect(result.text).toBe(text);
});
