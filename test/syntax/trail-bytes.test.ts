/** Characters whose last byte Lua reads as punctuation. test/external/encodings.test.ts asks the real compilers. */
import { beforeAll, expect, test } from "vitest";
import { differenceBetween } from "../../src/format/guard.ts";
import { DEFAULT_DIALECT, type Dialect } from "../../src/syntax/dialect.ts";
import { readString } from "../../src/syntax/lexer/strings.ts";
import { parse } from "../../src/syntax/parse.ts";
import { encode, loadEncoding, trailBytesOf } from "../../src/system/encoding.ts";
import { Project } from "../../src/workspace/project.ts";
import { folderWith } from "../format/folder.ts";
import { format, optionsWith, STYLUA } from "../format/helpers.ts";

const SHIFT_JIS = { name: "shiftjis", hasByteOrderMark: false };
let dialect: Dialect;

beforeAll(async () => {
  await loadEncoding(SHIFT_JIS.name);
  dialect = { ...DEFAULT_DIALECT, trailBytes: trailBytesOf(SHIFT_JIS) };
});

test.each([
  ["Lua 5.4", 'print("可能\\")', undefined],
  ["Lua 5.4", "print([[ゾ])", undefined],
  ["Lua 5.4", 'print("可能")', ['"可能")', "`能` is `\\` to Lua. Write one more `\\` after it."]],
  ["Lua 5.4", 'print("表\\表示")', ["表", "`表` is `\\` to Lua"]],
  ["Lua 5.4", 'print("表\\\\q")', ["\\q", "is not an escape"]],
  ["Lua 5.1", 'print("表示")', undefined],
  ["Lua 5.1", "print([[表ー[]])", ["ー[", "does not allow `[[`"]],
  ["LuaJIT", "local ソ = 1", ["ソ", "Choose another name."]],
] as const)("%s reads %s by its bytes", (version, text, fault) => {
  const { errors, violations } = parse(text, { ...dialect, version });
  const found = [...errors, ...violations]
    .slice(0, 1)
    .map(({ start, end, message }) => [text.slice(start, end), message]);
  expect(found).toEqual(fault ? [[fault[0], expect.stringContaining(fault[1])]] : []);
});

test("the backslash that completes a character is no part of the value", () => {
  expect(readString('"表\\示\\n能\\"', dialect)).toEqual({ value: "表示\n能", openWidth: 1, closeWidth: 1 });
});

test.each([
  [`f('<a title="機能\\">')`, `f('<a title="機能\\">')`],
  [`f('機能\\')`, `f("機能\\")`],
  [`f('機能'')`, `f('機能'')`],
])("requoting %s keeps its bytes", (before, after) => {
  expect(format(before, STYLUA, dialect)).toBe(`${after}\n`);
});

test("the formatter's guard sees a lost backslash", () => {
  const [before, after] = [`f('"能\\"')`, `f('"能"')`].map((text) => parse(text, dialect));
  expect(differenceBetween(before, after, optionsWith())).toContain("the code near");
});

test("an editor's text is read in the encoding of its file", async () => {
  const text = 'print("可能")';
  const folder = folderWith({
    ".luarc.json": '{ "runtime.fileEncoding": "shift_jis" }',
    "legacy.lua": encode("-- 表", SHIFT_JIS),
    "unicode.lua": "-- 表",
  });
  const project = await Project.load({ folder });
  const parses = ["legacy.lua", "new.lua", "unicode.lua"].map((name) => {
    project.setBuffer(`${folder}/${name}`, text);
    return project.db.treeOf(project.db.file(`${folder}/${name}`)!).errors.length === 0;
  });
  expect(parses).toEqual([false, false, true]);
});
