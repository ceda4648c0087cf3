/**
 * What a person sees after typing into a real Neovim, 0.11 or later, which must be on the PATH.
 * Set `PERILUNE_NEOVIM_PLUGINS` to a folder with checkouts of lazydev.nvim, nvim-cmp and cmp-nvim-lsp to try those too.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type NeovimUser, openNeovim } from "./neovim-user.ts";

const CONFIG = ".config/nvim";
const PLUGINS = process.env.PERILUNE_NEOVIM_PLUGINS;
const OMNI = "<C-x><C-o>";

interface Completion {
  above?: string;
  typed: string;
  /** All of the menu, or only how it starts. */
  menu?: string[];
  first?: string;
  /** The end of the buffer after accepting the first item. */
  gives: string;
}

async function expectCompletions(user: NeovimUser, completions: Completion[]) {
  for (const { above, typed, menu, first, gives } of completions) {
    await user.startLine(above);
    await user.type(typed.replaceAll("<", "<lt>") + OMNI);
    await user
      .sees(async () => [typed, (await user.menu()).slice(0, menu ? undefined : 1)])
      .toEqual([typed, menu ?? [first]]);
    await user.accept();
    await user.sees(async () => (await user.buffer()).slice(-gives.length)).toBe(gives);
    await user.lua("vim.snippet.stop()");
  }
}

/** With Neovim's default, a single match is inserted with no menu to look at. */
const WITH_MENU = 'vim.lsp.enable("perilune")\nvim.o.completeopt = "menuone"';

test("with the lines of the manual, the menu opens by itself and hints are shown", async () => {
  const [, lines] = /as you type, and hints.*?```lua\n(.*?)```/s.exec(readFileSync("docs/editor-setup.md", "utf8"))!;
  const files = { "project/a.lua": "local function wait(seconds) return seconds end\nwait(3)\n" };
  const user = await openNeovim("project/a.lua", files, `vim.lsp.enable("perilune")\n${lines}`);
  const marks = "vim.api.nvim_buf_get_extmarks(0, -1, { 1, 0 }, { 1, -1 }, { details = true, type = 'virt_text' })";
  await user.sees(async () => JSON.stringify(await user.lua(marks))).toContain("seconds:");
  await user.startLine();
  await user.type("string.");
  await user.sees(async () => (await user.menu()).join()).toContain("upper");
  expect(await user.line()).toBe("string.");
});

test("with no other set-up, completion goes on from what was typed", async () => {
  const user = await openNeovim("project/a.lua");
  for (const [typed, line] of [
    ["string.up", "string.upper"],
    ["local x = tostr", "local x = tostring"],
    ["---@ret", "---@return"],
  ]) {
    await user.startLine();
    await user.type(typed + OMNI);
    await user.sees(user.line).toBe(line);
  }
});

test("each kind of completion offers what fits, and leaves whole code", async () => {
  const files = {
    "project/.luarc.json": '{ "resource.paths": ["assets"] }',
    "project/assets/hero.png": "",
    "project/shapes/circle.lua": "return { radius = 1 }",
    "project/other.lua": 'local Round = require("shapes.circle")\nreturn Round',
  };
  const user = await openNeovim("project/a.lua", files, WITH_MENU);
  const draw = `---@class Style\n---@field colour? string\n---@field width? number
---@param mode "fill"|"dotted line"\n---@param style Style\n---@param done fun(ok: boolean)
local function draw(mode, style, done) end`;
  const colours =
    "---@enum Colour\nlocal Colour = { Red = 1 }\n---@param colour Colour\nlocal function paint(colour) end";
  await expectCompletions(user, [
    { typed: "table.con", menu: ["concat"], gives: "table.concat" },
    { above: 'local name = "é"', typed: 'print("漢", name:up', menu: ["upper"], gives: 'print("漢", name:upper' },
    { above: "local amount = 1", typed: "print(amo", menu: ["amount"], gives: "print(amount" },
    { above: 'local t = { ["a b"] = 1 }', typed: "print(t.", first: "a b", gives: 'print(t["a b"]' },
    { above: 'local t = { ["a b"] = 1 }', typed: "print(t[", first: '"a b"', gives: 'print(t["a b"' },
    { above: "local function f(x) print(x.total)", typed: "print(x.to", menu: ["total"], gives: "print(x.total" },
    { typed: "whi", menu: ["while"], gives: "while condition do\n\t\nend" },
    { above: draw, typed: 'draw("do', menu: ["dotted line"], gives: 'draw("dotted line' },
    { above: draw, typed: "draw(", first: '"fill"', gives: 'draw("fill"' },
    { above: draw, typed: "draw(fil", first: '"fill"', gives: 'draw("fill"' },
    { above: draw, typed: 'draw("fill", { wi', menu: ["width"], gives: 'draw("fill", { width = ' },
    { above: draw, typed: 'draw("fill", {}, fu', first: "function(ok)", gives: "{}, function(ok)\n\t\nend" },
    { above: colours, typed: "paint(Col", first: "Colour.Red", gives: "paint(Colour.Red" },
    { typed: 'require("shapes.ci', menu: ["shapes.circle"], gives: 'require("shapes.circle' },
    {
      above: "print()",
      typed: "circ",
      menu: ["circle"],
      gives: 'local circle = require("shapes.circle")\nprint()\ncircle',
    },
    { typed: "Rou", menu: ["Round"], gives: 'local Round = require("shapes.circle")\nRound' },
    { typed: 'print("he', menu: ["hero.png"], gives: 'print("hero.png' },
    { above: "::again::", typed: "goto ag", menu: ["again"], gives: "goto again" },
    { typed: "local x <cl", menu: ["close"], gives: "local x <close>" },
    {
      above: "local list = {}",
      typed: "list@ipa",
      menu: ["ipairs"],
      gives: "\nfor index, value in ipairs(list) do\n\t\nend",
    },
    { above: "local count = 0", typed: "count++", menu: ["++"], gives: "\ncount = count + 1" },
    { typed: "---@overl", menu: ["overload"], gives: "---@overload" },
    { above: draw, typed: "---@type Sty", menu: ["Style"], gives: "---@type Style" },
    { typed: "---@diagnostic disable: unused-la", menu: ["unused-label"], gives: "disable: unused-label" },
  ]);

  await user.startLine("\nlocal function half(size) return size / 2 end");
  await user.type(`<Esc>ggi---${OMNI}`);
  await user.sees(user.menu).toEqual(["@param;@return"]);
  await user.accept();
  await user.sees(user.buffer).toMatch(/^---Description\.\n---@param size any\n---@return \w+\nlocal function/);
});

test("a fresh configuration is a project, and so is a game that is opened after it", async () => {
  const user = await openNeovim(`${CONFIG}/lua/config/a.lua`, {
    [`${CONFIG}/lua/config/a.lua`]: 'vim.print(require("config.b").sise)',
    [`${CONFIG}/lua/config/b.lua`]: "return { size = 1 }",
    "game/main.lua": "function love.draw() end",
    "game/actors/hero.lua": 'love.graphics.print(require("actors.names").hreo)\nreturn vim',
    "game/actors/names.lua": "return { hero = 'Ann' }",
  });
  await user.sees(user.findings).toEqual(["1: undefined-field"]);
  await user.type(":edit game/actors/hero.lua<CR>");
  await user.sees(user.findings).toEqual(["1: undefined-field", "2: undefined-global"]);
});

test("a home folder that is a repository does not swallow the configuration", async () => {
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, {
    ".git/HEAD": "",
    [`${CONFIG}/lua/a.lua`]: 'vim.print(require("b").sise)',
    [`${CONFIG}/lua/b.lua`]: "return { size = 1 }",
  });
  await user.sees(user.findings).toEqual(["1: undefined-field"]);
});

test("options, commands and events are offered and described", async () => {
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, {}, WITH_MENU);
  await expectCompletions(user, [
    { typed: "vim.opt.numb", menu: ["number", "numberwidth"], gives: "vim.opt.number" },
    { typed: "vim.opt_local.shiftw", menu: ["shiftwidth"], gives: "vim.opt_local.shiftwidth" },
    { typed: "vim.opt.path:app", menu: ["append"], gives: "vim.opt.path:append" },
    { typed: 'vim.opt.background = "d', menu: ["dark"], gives: 'vim.opt.background = "dark' },
    { typed: "vim.cmd.colors", menu: ["colorscheme"], gives: "vim.cmd.colorscheme" },
    { typed: 'vim.api.nvim_create_autocmd("TextY', menu: ["TextYankPost"], gives: '("TextYankPost' },
    { typed: 'vim.api.nvim_create_autocmd({ "BufAdd", "LspA', menu: ["LspAttach"], gives: ', "LspAttach' },
    { typed: 'vim.api.nvim_get_option_value("filet', menu: ["filetype"], gives: '("filetype' },
  ]);
  for (const [line, word, description] of [
    ["vim.opt.number = true", "number", "line number"],
    ["vim.wo.nu = true", "nu", "line number"],
    ["vim.cmd.colorscheme('a')", "colorscheme", "color scheme"],
    ["vim.api.nvim_create_autocmd('TextYankPost', {})", "TextYankPost", "yank"],
    ["vim.api.nvim_create_autocmd('User', {})", "nvim_create_autocmd", "Creates an `autocommand`"],
  ]) {
    await user.startLine(line);
    await user.type(`<Esc>gg0/${word}<CR>K`);
    await user.sees(user.popup).toContain(description);
  }
  await user.startLine("vim.opt.number = true");
  await user.type("<Esc>gg0fn<C-]>");
  await user.sees(user.line).toBe("vim.o.number = false");
});

test("slips in Neovim's API are warnings, and syntax that it lacks is an error", async () => {
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, {
    [`${CONFIG}/.emmyrc.json`]: '{ "runtime": { "version": "LuaJIT" } }',
  });
  await user.type("ilocal a = vim.api.nvim_get_current_buffer()<CR>vim.o.numbr = true<CR>");
  await user.type('vim.keymap.set("n", "x", "y", { slient = true })<CR>print(a != 2)<CR>a += 1<Esc>');
  await user
    .sees(user.findings)
    .toEqual([
      "1: undefined-field",
      "2: inject-field",
      "3: inject-field",
      "4: err-nonstandard-symbol",
      "5: err-nonstandard-symbol",
    ]);
});

test("a missing import and an unchecked file are mended by the first code action", async () => {
  const files = { "project/signs/hunks.lua": "return {}", "project/b.lua": 'local Hunks = require("signs.hunks")' };
  const init = 'vim.lsp.enable("perilune")\nvim.ui.select = function(items, _, choose) choose(items[1]) end';
  const user = await openNeovim("project/a.lua", files, init);
  for (const [before, after] of [
    ["return Hunks", 'local Hunks = require("signs.hunks")\nreturn Hunks'],
    ['local log = io.open("a")\nlog:close()', 'local log = assert(io.open("a"))\nlog:close()'],
  ]) {
    await user.startLine(before);
    await user.type("<BS><Esc>");
    await user.sees(user.findings).toHaveLength(1);
    await user.type("gg0]dgra");
    await user.sees(user.buffer).toBe(after);
    await user.sees(user.findings).toEqual([]);
  }
});

test("every option and function that this Neovim has may be used", async () => {
  const user = await openNeovim(`${CONFIG}/lua/a.lua`);
  const options: Record<string, string>[] = Object.values(await user.lua("vim.api.nvim_get_all_options_info()"));
  const lines = options.flatMap(({ name, shortname, scope }) => {
    const tables = ["o", "opt", ...({ buf: ["bo"], win: ["wo"], global: ["go"] }[scope] ?? [])];
    return [name, shortname]
      .filter(Boolean)
      .flatMap((key) => tables.map((table) => `vim.${table}["${key}"] = nil or ...`));
  });
  const functions: string[] = await user.lua("vim.tbl_keys(vim.api)");
  await user.startLine(
    ["vim.o.numbr = true", ...lines, ...functions.map((name) => `print(vim.api.${name})`)].join("\n"),
  );
  await user.type("<Esc>");
  await user
    .sees(async () => (await user.findings()).filter((each) => !/deprecated/.test(each)))
    .toEqual(["1: inject-field"]);
});

test("the library that lazydev.nvim's README names needs no installing", async () => {
  const init = `vim.lsp.config("perilune", { settings = { Lua = { workspace = { library = { "\${3rd}/luv/library" } } } } })
vim.lsp.enable("perilune")`;
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, { [`${CONFIG}/lua/a.lua`]: "vim.uv.new_timer():begin()" }, init);
  await user.sees(user.findings).toEqual(["1: undefined-field"]);
  expect(await user.messages()).not.toContain("luv");
});

test.runIf(PLUGINS)("lazydev.nvim adds the plugins that a file requires, with no root as well", async () => {
  const init = `vim.opt.runtimepath:append({ "${PLUGINS}/lazydev.nvim", "${PLUGINS}/nvim-cmp" })
require("lazydev").setup({ library = { { path = "\${3rd}/luv/library", words = { "vim%.uv" } } } })
vim.lsp.config("lua_ls", vim.lsp.config.perilune)
vim.lsp.enable("lua_ls")`;
  const code = 'vim.uv.new_timer():begin()\nrequire("cmp").setupp()';
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, { [`${CONFIG}/lua/a.lua`]: code }, init);
  await user.sees(user.findings).toEqual(["1: undefined-field", "2: undefined-field"]);
  expect(await user.messages()).toBe("");
});

test.runIf(PLUGINS)("nvim-cmp offers and inserts the same", async () => {
  const init = `vim.opt.runtimepath:append({ "${PLUGINS}/nvim-cmp", "${PLUGINS}/cmp-nvim-lsp" })
local cmp = require("cmp")
cmp.setup({ sources = { { name = "nvim_lsp" } }, mapping = { ["<C-y>"] = cmp.mapping.confirm({ select = true }) } })
require("cmp_nvim_lsp").setup()
vim.lsp.config("*", { capabilities = require("cmp_nvim_lsp").default_capabilities() })
vim.lsp.enable("perilune")`;
  const user = await openNeovim(`${CONFIG}/lua/a.lua`, { [`${CONFIG}/lua/my/hunks.lua`]: "return {}" }, init);
  for (const [typed, first, gives] of [
    ["string.up", "upper", "string.upper"],
    ["vim.opt.numb", "number", "vim.opt.number"],
    ["vim.keymap.set('n', 'x', 'y', { sil", "silent", "vim.keymap.set('n', 'x', 'y', { silent = "],
    ["hun", "hunks", 'local hunks = require("my.hunks")\nhunks'],
  ]) {
    await user.startLine();
    await user.type(typed);
    await user
      .sees(() => user.lua("vim.tbl_get(require('cmp').get_entries(), 1, 'completion_item', 'label')"))
      .toBe(first);
    await user.type("<C-y>");
    await user.sees(user.buffer).toBe(gives);
  }
});
