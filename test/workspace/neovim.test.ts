/** The definitions that are made from a Neovim runtime. `test/external` holds them to a real one. */
import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { isAtLeast } from "../../src/diagnostics/diagnostic.ts";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { hoverAt } from "../../src/ide/hover/hover.ts";
import { definitionAt } from "../../src/ide/navigation/definition.ts";
import { Project } from "../../src/workspace/project.ts";
import { startServer, temporaryFolder } from "../support/client.ts";
import { type Files, makeProject } from "./project.ts";

const RUNTIME = Object.entries({
  "lua/vim/_options.lua":
    "---@class vim.Option\n\n---Sets options.\nvim.o = make()\nvim.go = make()\nvim.opt = make()\nvim.opt_local = make()",
  "lua/vim/_editor.lua": "vim = {}\n---Runs commands.\n---@param command string\nvim.cmd = make()",
  "lua/vim/_meta/options.lua": `--- @meta _
--- Counts lines.
--- @type boolean
vim.o.number = false
vim.o.nu = vim.o.number
--- @type 'light'|'dark'
vim.o.background = "dark"
--- @type string
vim.o.path = ""`,
  "lua/vim/_meta/api.lua": `--- @meta _
vim.api = {}

--- Listens.
--- @param event any Which.
--- @return integer
function vim.api.nvim_create_autocmd(event) end`,
  "lua/vim/_meta/vvars_extra.lua": `--- @meta _
--- @class vim.v.event
--- @field cwd? string

vim.v = {}
--- @type vim.v.event
vim.v.event = ...`,
  "doc/index.txt": "|:write|\t:w[rite]\tsave a\n\t\t\tbuffer\n|:!|\t:!\tfilter\n",
  "doc/autocmd.txt": "\t*BufRead* *BufReadPost*\nBufRead or BufReadPost\tOn reading. More.\n",
  "syntax/vim/generated.vim": "syn keyword vimAutoEvent contained  BufRead BufReadPost User\n",
});

async function open(code: string, files: Files = {}, { lineEnd = "\n", suffix = ".lua" } = {}) {
  const runtime = RUNTIME.map(([path, text]) => [
    `../runtime/${path.replace(/(?<=_meta.*)\.lua/, suffix)}`,
    text.replaceAll("\n", lineEnd),
  ]);
  const folder = makeProject({ ...Object.fromEntries(runtime), "a.lua": code.replace("$|", ""), ...files }, "nvim");
  const { db } = await Project.load({ folder, environment: { VIMRUNTIME: `${folder}/../runtime` } });
  const [file, offset] = [db.file(`${folder}/a.lua`)!, code.indexOf("$|")];
  return {
    labels: () => completeAt(db, file, offset, { hasSnippets: false }).items.map(({ label }) => label),
    hover: () => hoverAt(db, file, offset, () => "")?.markdown,
    source: () => definitionAt(db, file, offset)?.targets[0]?.source,
    findings: () =>
      diagnoseFile(db, file, { isOpen: true })
        .filter(({ severity }) => isAtLeast(severity, "warning"))
        .map((one) => `${one.code}: ${code.slice(one.start, one.end)}`),
  };
}

test.each([
  ["vim.opt_local.$|", ["number", "background", "path", "nu"]],
  ["vim.o.$|", ["background", "number", "path"]],
  ["vim.opt.background = '$|'", ["light", "dark"]],
  ["vim.cmd.$|", ["write"]],
  ["vim.api.nvim_create_autocmd({ '$|' })", ["BufRead", "BufReadPost", "User"]],
])("%s offers %j, whatever the runtime's line ends and file names", async (code, labels) => {
  for (const form of [{}, { lineEnd: "\r\n" }, { suffix: ".gen.lua" }])
    expect((await open(code, {}, form)).labels().slice(0, labels.length)).toEqual(labels);
});

test.each([
  ["vim.opt.nu$| = true", "Counts lines."],
  ["vim.cmd$|('a')", "Runs commands."],
  ["vim.cmd.write$|()", "save a buffer"],
  ["vim.api.nvim_create_autocmd$|('a')", "Listens."],
  ["vim.api.nvim_create_autocmd('BufReadPost$|')", "On reading."],
])("%s is described", async (code, text) => {
  expect((await open(code)).hover()).toContain(text);
});

test("an option's definition is in the runtime", async () => {
  expect((await open("print(vim.opt.nu$|)")).source()).toEqual({ address: "options.lua", line: 3, column: 0 });
});

test("what Neovim refuses is reported", async () => {
  const { findings } = await open("vim.o.numbr = true\nlocal opt = vim.opt\nopt.number = 1\nvim.api.nvim_listen()");
  expect(findings()).toEqual(["inject-field: numbr", "assign-type-mismatch: number", "undefined-field: nvim_listen"]);
});

test("what Neovim takes is not", async () => {
  const { findings } = await open(`
vim.opt.path = { "a" }
vim.opt.path:append({ "b" })
vim.opt.path = vim.opt.path + "c"
vim.opt.compatible = false
vim.cmd.Gwrite(vim.cmd.writ())
vim.api.nvim_create_autocmd("bufread")
if vim.fn.exists("+newer") == 1 then vim.o.newer = true end
pcall(function() vim.opt.newest = true end)`);
  expect(findings()).toEqual([]);
});

test.each([
  [{ ".emmyrc.json": { runtime: { version: "LuaJIT" } } }, ["err-nonstandard-symbol: !="]],
  [
    { ".emmyrc.json": { runtime: { version: "LuaJIT" }, workspace: { library: ["../runtime"] } } },
    ["err-nonstandard-symbol: !="],
  ],
  [{ ".emmyrc.json": { runtime: { version: "LuaJIT3" } } }, []],
  [{ ".luarc.json": { "runtime.enableLuaJITExtensions": true } }, []],
])("LuaJIT's extensions must be asked for by name: %j", async (files, expected) => {
  expect((await open("return ... != 2", files)).findings()).toEqual(expected);
});

test("no answer sends an editor to the generated text, which is on no disk", async () => {
  const library = `${temporaryFolder(Object.fromEntries(RUNTIME))}/lua`;
  const client = await startServer({
    ".luarc.json": JSON.stringify({ "workspace.library": [library] }),
    "lua/a.lua": "local function run()\n  vim.cm$|d(vim.opt.number:get())\nend\nreturn run",
  });
  const methods = ["definition", "typeDefinition", "implementation", "prepareCallHierarchy"];
  const answers = await Promise.all(methods.map((method) => client.requestAt(`textDocument/${method}`)));
  const [item] = await client.requestAt("textDocument/prepareCallHierarchy", { position: { line: 0, character: 16 } });
  answers.push(await client.request("callHierarchy/outgoingCalls", { item }));
  expect(JSON.stringify(await client.requestAt("textDocument/hover"))).toContain("Runs commands.");
  expect(JSON.stringify(answers)).not.toContain("generated");
});

test("the option of a window has a global value", async () => {
  const { findings } = await open("vim.go.number = not vim.go.nu\nprint(vim.go.numbre)");
  expect(findings()).toEqual(["undefined-field: numbre"]);
});

test("an event has keys that the runtime does not list", async () => {
  const { findings } = await open("print(vim.v.event.old_mode, vim.v.event.cwd:uper())");
  expect(findings()).toEqual(["undefined-field: uper"]);
});

test("a table may be one of a library that is missing, unless the project has its like", async () => {
  const code = "local config = {}\nprint(cx.active, confg.size, helper.run, size, config)";
  const settings = (library: string) => ({
    ".luarc.json": { "workspace.library": [library] },
    "lua/helper.lua": "return {}",
  });
  const names = async (library: string) =>
    (await open(code, settings(library))).findings().map((one) => one.split(" ")[1]);
  expect(await names("deps/types")).toEqual(["confg", "helper", "size"]);
  expect(await names("lua")).toEqual(["cx", "confg", "helper", "size"]);
});
