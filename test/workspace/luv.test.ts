import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { isAtLeast } from "../../src/diagnostics/diagnostic.ts";
import { Analysis } from "../../src/infer/analysis.ts";
import { at, empty, type Files, filesOf, makeProject, plan, planFolder } from "./project.ts";

const NEOVIM = { "lazy-lock.json": {}, "a.lua": "" };
const RUNTIME = {
  ...empty("../runtime/lua/vim/_meta/api.lua"),
  "../runtime/lua/vim/_meta.lua": "---@meta\nvim = {}\n---@type uv\nvim.uv = ...\nvim.loop = vim.uv",
};

const libraries = (...paths: string[]) => ({ ".luarc.json": { "workspace.library": paths } });
const hasLuv = (project) => filesOf(project, "std").some((path) => path.endsWith("/luv.lua"));

function planForNeovim(files: Files) {
  const folder = makeProject({ ...NEOVIM, ...RUNTIME, ...files });
  return planFolder(folder, { environment: { VIMRUNTIME: `${folder}/../runtime` } });
}

/** The code and the text of each warning. */
async function warningsIn(code: string): Promise<string[]> {
  const project = await planForNeovim({ "a.lua": code });
  const db = new Analysis({});
  db.configure(project.settings, project.roots);
  const files = project.files.map(({ path, placement }) => db.setFile(path, readFileSync(path, "utf8"), placement));
  db.digest();
  return diagnoseFile(db, files.find(({ path }) => path === at(project, "a.lua"))!, { isOpen: true })
    .filter(({ severity }) => isAtLeast(severity, "warning"))
    .map((one) => `${one.code}: ${code.slice(one.start, one.end)}`);
}

test("luv comes with Neovim, and not with other projects", async () => {
  expect(hasLuv(await planForNeovim({}))).toBe(true);
  expect(hasLuv(await plan(empty("a.lua")))).toBe(false);
});

test("our definitions stand in for the addon, and bring no others", async () => {
  const project = await plan({ "a.lua": "", ...libraries("${3rd}/luv/library") });
  expect(hasLuv(project)).toBe(true);
  expect(project.problems).toEqual([]);
  expect(filesOf(project, "std")).not.toContainEqual(expect.stringMatching(/busted\.lua$/));
});

test.each([
  ["Neovim 0.12", empty("../runtime/lua/uv/_meta.lua")],
  ["the addon", { ...empty("../addon/library/luv.lua"), ...libraries("../addon/library") }],
  ["luvit-meta", { ...empty("../luvit-meta/library/uv.lua"), ...libraries("../luvit-meta", "${3rd}/luv/library") }],
])("they give way to %s", async (_, files) => {
  expect(hasLuv(await planForNeovim(files))).toBe(false);
});

test("working code gets no warnings", async () => {
  const code = `
local uv = vim.uv
---@type uv_timer_t, uv.uv_timer_t
local timer, other = uv.new_timer(), vim.loop.new_timer()
timer:start(1000 / 60, 0, function() other:close() end)
print(uv.cwd() .. uv.os_homedir():upper(), uv.constants.O_RDONLY + 1)

local pipe, problem = uv.new_pipe()
if not pipe then error("no pipe: " .. problem) end
local child, pid
child, pid = uv.spawn("ls", { args = { "-l" }, stdio = { nil, pipe, nil } }, function() child:close() end)
if not child then error("no child: " .. pid) end

local fd, err = uv.fs_open("a", "r", 420)
if not fd then error(err:upper()) end
uv.fs_read(fd, uv.fs_fstat(fd).size, function(failure, data)
  if not failure then print(data:upper()) end
end)
uv.fs_stat("a", function() end):cancel()

---@type "file"|"directory"
local kind = assert(uv.fs_stat("a")).type
print(kind)`;
  expect(await warningsIn(code)).toEqual([]);
});

test("mistakes are found, by each of the library's names", async () => {
  const code = `
print(vim.uv.fs_stat("a").size)
vim.loop.new_timer():begin()
require("luv").sleep("long")`;
  expect(await warningsIn(code)).toEqual([
    'need-check-nil: fs_stat("a")',
    "undefined-field: begin",
    'param-type-mismatch: "long"',
  ]);
});
