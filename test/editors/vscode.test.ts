/** The rules by which VS Code colours annotations, indents, and titles settings. They mean the same to JavaScript. */
import { expect, test } from "vitest";
import schema from "../../.luarc.schema.json" with { type: "json" };
import { annotationGrammar } from "../../editors/vscode/grammar.mjs";
import { settingSections } from "../../editors/vscode/settings.mjs";
import { languageConfiguration } from "../../editors/vscode/typing.mjs";
import defaults from "../../src/config/defaults.json" with { type: "json" };

test.each([
  "---@param name string|the name to greet",
  '--- @param opts? { a: integer, b?: "x"|"}" }|the options, if any',
  "---@param cb async fun(x: T): (A, B) | nil|what's called (perhaps)",
  "---@param ... table<string, integer[]>[]?|more of them",
  "---@field private name? string|the name",
  "---@field [string] fun(ok: boolean): string, integer|other members",
  "---@field package boolean|# whether it is one",
  "---@class (exact) Box<T>: Base, Other|a box of things",
  "---@class Box|a box",
  "---@alias Mode 'a' | 'b'|how to open",
  "---@return boolean|ok whether it worked",
  "---@type fun(a: {b: string|",
  '---| "fast"|# goes quickly',
  "---@deprecated|use another",
])("colours end at the last bar: %s", (marked) => {
  const bar = marked.lastIndexOf("|");
  const line = `${marked.slice(0, bar)} ${marked.slice(bar + 1)}`.trimEnd();
  const found = annotationGrammar.patterns.map(({ match }) => new RegExp(match, "d").exec(line)).find(Boolean);
  expect(Math.max(...found.indices.slice(1).flatMap((span) => span ?? []))).toBe(bar);
});

test("a line is indented after an open block, and not for a keyword in a string or a comment", () => {
  const opens = (line: string) => new RegExp(languageConfiguration.indentationRules.increaseIndentPattern).test(line);
  const opening = ["if s == 'a--b' then", "for i = 1, n - 1 do -- to the end", "f('end', function(a)", "t = {", "else"];
  const others = ["print('what to do')", 'x = "\\" then"', "-- do it", "if a then b() end", "done = undo", "t = {}"];
  expect([...opening, ...others].filter(opens)).toEqual(opening);
});

test("Enter continues a documentation comment in its style, and no other", () => {
  const after = (line: string) =>
    languageConfiguration.onEnterRules.find(({ beforeText }) => new RegExp(beforeText).test(line))?.action.appendText;
  expect(["---@param a b", "  --- Text", "---"].map(after)).toEqual(["---", "--- ", "---"]);
  expect(["-- Text", "--------", "local a ---@type string"].filter(after)).toEqual([]);
});

test("no setting that is shown has capitals that would run together in its title", () => {
  const all = settingSections(Object.keys(defaults), schema).flatMap(({ properties }) => Object.entries(properties));
  const shown = all.filter(([, property]) => !property.markdownDeprecationMessage).map(([key]) => key);
  expect(shown).toHaveLength(Object.keys(defaults).length);
  expect(shown.filter((key) => /[A-Z]{2}/.test(key))).toEqual([]);
});
