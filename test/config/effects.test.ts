/** Settings that no other test turns: each changes what `check` finds, from the file to the report. */
import { expect, test } from "vitest";
import { inFolder } from "../cli/in-process.ts";
import { type Files, temporaryFolder } from "../support/client.ts";

async function codesIn(files: Files, settings: object): Promise<string[]> {
  const folder = temporaryFolder({ ...files, ".luarc.json": JSON.stringify(settings) });
  const reports = JSON.parse((await inFolder(folder, [".", "-f", "json", "--severity", "warning"])).stdout);
  return reports.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
}

/** Passes a value of one type where another is wanted. */
function passing(given: string, wanted: string): Files {
  const take = `---@param value ${wanted}\nlocal function take(value) return value end`;
  return { "main.lua": `${take}\n---@param value ${given}\nreturn function(value) return take(value) end` };
}

const HIDDEN_FIELD: Files = {
  "box.lua": "---@class Box\n---@field m_size integer",
  "main.lua": "---@param box Box\nreturn function(box) return box.m_size end",
};
const MISMATCH = ["param-type-mismatch"];

test.each<[object, Files, before: string[], after: string[]]>([
  [{ "type.castNumberToInteger": false }, passing("number", "integer"), [], MISMATCH],
  [{ "type.weakUnionCheck": true }, passing("string|boolean", "string"), MISMATCH, []],
  [{ "type.weakNilCheck": true }, passing("string?", "string"), MISMATCH, []],
  [{ "strict.docBaseConstMatchBaseType": false }, passing("string", '"up"|"down"'), [], MISMATCH],
  [
    { "type.checkTableShape": true },
    {
      "main.lua":
        "---@class Point\n---@field x number\n---@field y number\n\n---@param point Point\nlocal function draw(point) return point end\n" +
        "local spot = { y = 1 }\ndraw(spot)",
    },
    [],
    MISMATCH,
  ],
  [
    { "strict.metaOverrideFileDefine": false },
    {
      "a.lua": "---@type boolean\nSize = true",
      "meta.lua": "---@meta\nSize = 1",
      "main.lua": "return math.sqrt(Size)",
    },
    [],
    [...MISMATCH, "assign-type-mismatch"],
  ],
  [{ "doc.protectedName": ["m_*"] }, HIDDEN_FIELD, [], ["invisible"]],
  [{ "doc.packageName": ["^m_%l+$"], "doc.regengine": "lua" }, HIDDEN_FIELD, [], ["invisible"]],
  [{ "runtime.unicodeName": true }, { "main.lua": "local été = 1\nreturn été" }, ["unicode-name", "unicode-name"], []],
  [
    { "workspace.dofileRoots": ["scripts"] },
    { "scripts/size.lua": "return true", "main.lua": 'return string.rep(dofile("size.lua"), 2)' },
    [],
    MISMATCH,
  ],
])("%j", async (settings, files, before, after) => {
  expect([await codesIn(files, {}), await codesIn(files, settings)]).toEqual([before, after]);
});

test("doc.knownTags", async () => {
  const files = { "main.lua": "---@since 2.0\nreturn {}" };
  const enabled = { "diagnostics.enables": ["unknown-doc-tag"] };
  expect(await codesIn(files, enabled)).toEqual(["unknown-doc-tag"]);
  expect(await codesIn(files, { ...enabled, "doc.knownTags": ["since"] })).toEqual([]);
});
