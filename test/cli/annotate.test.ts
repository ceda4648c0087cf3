/** `perilune annotate`. In the samples, a line that starts with `+` is one that it must add. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addedLines } from "../../src/cli/annotate/guard.ts";
import { run } from "../../src/cli/annotate.ts";
import { DEFAULT_SETTINGS, dialectOf } from "../../src/config/settings.ts";
import { makeProject } from "../workspace/project.ts";
import { inFolder } from "./in-process.ts";

const mapValues = (files: Record<string, string>, change: (text: string, name: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

async function checkAnnotated(files: Record<string, string>) {
  const folder = makeProject(mapValues(files, (text) => text.replace(/^\+.*\n/gm, "")));
  expect(await inFolder(folder, [".", "--write"], run)).toMatchObject({ code: 0, stdout: "" });
  const written = mapValues(files, (_, name) => readFileSync(join(folder, name), "utf8"));
  expect(written).toEqual(mapValues(files, (text) => text.replace(/^\+/gm, "")));
  expect(await inFolder(folder, ["."], run)).toEqual({ code: 0, stdout: "", stderr: "There is nothing to add.\n" });
}

test("a plain class gets its tags, from callers in other files", () =>
  checkAnnotated({
    "kettle.lua": `-- Boils water.
+---@class Kettle
+---@field label? string
+---@field litres number
local Kettle = {}
Kettle.__index = Kettle

+---@param litres number
+---@return Kettle
function Kettle.fill(litres)
  return setmetatable({ litres = litres }, Kettle)
end

+---@param label? string
+---@return self
function Kettle:name(label)
  self.label = label
  return self
end

+---@class Urn: Kettle
local Urn = setmetatable({}, Kettle)
Urn.__index = Urn

return Kettle
`,
    "tea.lua": `local Kettle = require("kettle")
local tea = {
+  ---@param vessel Kettle
+  ---@param cups? number
+  ---@return number[]
  pour = function(vessel, cups)
    cups = cups or 1
    return { vessel.litres / cups }
  end,
}
tea.pour(Kettle.fill(2):name("red"):name(), 3)
`,
  }));

test("tags that are there stay, and new ones fall into their order", () =>
  checkAnnotated({
    "a.lua": `--- Pads.
+---@param text string
---@param width integer How wide.
+---@param fill string
---@return string padded
local function pad(text, width, fill) return text .. fill:rep(width) end
print(pad("a", 1, " "))
`,
  }));

test("what is not known, or is meant for more than its callers show, is left out", () =>
  checkAnnotated({
    "a.lua": `local M = {}
function M.uncalled(value) return value.size end
function M.push(list, item) list[#list + 1] = item; return list end
function M.show(value) if type(value) == "table" then print(value[1]) else print(value .. "") end end
function M.partly(flag) if flag then return 1 end return M.uncalled(flag) end
M.push({}, 1)
M.show("a")
return M
`,
  }));

test("a tag that would cause a finding, even in another file, is left out, and its neighbours stay", () =>
  checkAnnotated({
    "find.lua": `local M = {}
+---@param text string
function M.word(text) return text:match("%a+") end
+---@param text string
+---@return string?
function M.digits(text) return text:match("%d+") end
return M
`,
    "main.lua": 'local find = require("find")\nprint(find.word("a"):upper(), find.digits("1"))\n',
  }));

test("classes of one name are told apart by their modules", () => {
  const file = (name: string) => `+---@class ${name}\nlocal Node = {}\nNode.__index = Node\nreturn Node\n`;
  return checkAnnotated({ "tree/node.lua": file("tree.node"), "graph.lua": file("graph.Node") });
});

const SAMPLE = "-- caf\u00e9\r\ndo\r\n\tlocal function one() return 1 end\r\n\tprint(one())\r\nend";
const ANNOTATED = SAMPLE.replace("\tlocal", "\t---@return integer\r\n\tlocal");

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["bytes that are no UTF-8", (text) => Buffer.from(text, "latin1")],
])("a file keeps its line endings, its indentation and %s", async (_, encode) => {
  const folder = makeProject({ "a.lua": encode(SAMPLE) });
  await inFolder(folder, [".", "--write"], run);
  expect(readFileSync(join(folder, "a.lua"))).toEqual(encode(ANNOTATED));
});

test("by default it shows a diff for the named files and changes none, and a broken file is an error", async () => {
  const text = "local function one() return 1 end\nreturn one\n";
  const folder = makeProject({ ".luarc.json": "{}", "a.lua": text, "b.lua": text, "broken.lua": `${text}end` });
  expect(await inFolder(folder, ["./a.lua", "./broken.lua"], run)).toEqual({
    code: 2,
    stdout:
      "--- a/a.lua\n+++ b/a.lua\n@@ -1,2 +1,3 @@\n+---@return integer\n local function one() return 1 end\n return one\n",
    stderr: "error: broken.lua was not annotated: it has a syntax error.\n--write would add 1 annotation to 1 file.\n",
  });
  expect(readFileSync(join(folder, "a.lua"), "utf8")).toBe(text);
});

test.each([
  ["print(1)\n", "print(2)\n", "the line `print(2)`"],
  ["print(1)\n-- why\n", "print(1)\n", "the end of the file"],
  ["return [[\na]]", "return [[\n---@type A\na]]", expect.stringContaining("the code near")],
])("the guard refuses %j as %j", (before, after, harm) => {
  expect(addedLines(before, after, dialectOf(DEFAULT_SETTINGS))).toEqual(harm);
});
