/** Saving a setting changes that setting and no other character. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { SettingChange } from "../../src/addons/settings/changes.ts";
import { editSettings, saveSettings, settingsFileOf } from "../../src/addons/settings/edit.ts";
import { world, write } from "./support.ts";

const addGlobal: SettingChange = { action: "add", key: "diagnostics.globals", value: "vim" };
const setVersion: SettingChange = { action: "set", key: "runtime.version", value: "LuaJIT" };
const setSpecial: SettingChange = { action: "prop", key: "runtime.special", prop: "a.use", value: "require" };

// Each text is the result; «» marks what the change inserts and ‹› what it deletes.
test.each<[string, SettingChange, string]>([
  ["a new file", addGlobal, '«{\n  "diagnostics.globals": ["vim"]\n}\n»'],
  ["a file of comments", setVersion, '// mine«\n{\n  "runtime.version": "LuaJIT"\n}\n»'],
  ["a list on one line", addGlobal, '{ "diagnostics.globals": [ "a"«, "vim"» ] /* kept */ }'],
  ["an empty list", addGlobal, '{"Lua.diagnostics.globals": [«"vim"»]}'],
  ["an item that is there", addGlobal, '{"diagnostics": {"globals": ["vim"]}}'],
  ["a list written as a map", addGlobal, '{"diagnostics.globals": {"a": true«, "vim": true»}}'],
  ["a trailing comment", addGlobal, '{\n\t"diagnostics.globals": [\n\t\t"a"«,» // why«\n\t\t"vim"»\n\t]\n}'],
  ["trailing commas and CRLF", setVersion, '{\r\n    "a.b": 1, // why«\r\n    "runtime.version": "LuaJIT",»\r\n}'],
  ["a nested value", setVersion, '{"Lua": {"runtime": {"version": /* old */ ‹"Lua 5.1"›«"LuaJIT"»}}}'],
  ["a repeated key", setVersion, '{"runtime.version": 1, "runtime": {"version": ‹2›«"LuaJIT"»}}'],
  ["an existing section", setVersion, '{"runtime": {"path": []«, "version": "LuaJIT"»}, "a.b": 1}'],
  ["a nested file", setVersion, '{"$schema": "s", "hint": {}«, "runtime": { "version": "LuaJIT" }»}'],
  ["a file with prefixes", setVersion, '{"Lua.hint.enable": true«, "Lua.runtime.version": "LuaJIT"»}'],
  ["a Lua section", setVersion, '{"Lua": {"hint.enable": true«, "runtime.version": "LuaJIT"»}}'],
  ["a map", setSpecial, '{"runtime.special": {"b": "pcall"«, "a.use": "require"»}}'],
  ["an entry of a map", setSpecial, '{"runtime.special": {"a.use": ‹"pcall"›«"require"»}}'],
  ["unescaped backslashes", setVersion, '{"workspace.library": ["C:\\Users"]«, "runtime.version": "LuaJIT"»}'],
  [
    "a list with a default",
    { action: "add", key: "workspace.ignoreDir", value: "web" },
    '{"a.b": 1«, "workspace.ignoreDir": [".vscode", "web"]»}',
  ],
])("%s", (_, change, marked) => {
  expect(editSettings(marked.replace(/«.*?»|[‹›]/gs, ""), [change])).toBe(marked.replace(/‹.*?›|[«»]/gs, ""));
});

test("saving keeps the encoding, and goes to the file that wins", () => {
  const { folder } = world();
  write(folder, { ".emmyrc.json": Buffer.from('\uFEFF{"diagnostics": {"globals": ["é"]}}', "utf16le") });
  saveSettings(settingsFileOf(folder), [addGlobal]);
  expect(readFileSync(`${folder}/.emmyrc.json`, "utf16le")).toBe('\uFEFF{"diagnostics": {"globals": ["é", "vim"]}}');
});

test.each(['{"a": ', "[]"])("%s is left alone", (text) => {
  const file = `${write(world().folder, { ".luarc.json": text })}/.luarc.json`;
  expect(() => saveSettings(file, [addGlobal])).toThrow("not a valid JSON object");
  expect(readFileSync(file, "utf8")).toBe(text);
});
