import { describe, expect, test } from "vitest";
import { ALIASES } from "../../src/config/aliases.ts";
import { INERT_SETTINGS } from "../../src/config/inert.ts";
import { mergeLayers } from "../../src/config/layers.ts";
import { readEditorSettings, readJsonFile } from "../../src/config/readers.ts";
import { SETTING_TYPES } from "../../src/config/schema.ts";
import { DEFAULT_SETTINGS, dialectOf, settingsWith } from "../../src/config/settings.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";

/** Each problem comes with the text that it underlines. */
function read(source: string | object, name = ".luarc.json") {
  const text = typeof source === "string" ? source : JSON.stringify(source);
  const { layers, problems } = readJsonFile(`/project/${name}`, text);
  const lines = text.split(/\r\n|\n/);
  return {
    values: layers[0]!.values,
    problems: problems.map(({ range: { start, end }, message }) => [
      lines[start.line]!.slice(start.character, end.character),
      message,
    ]),
  };
}

describe("files as people write them", () => {
  test.each([
    '{ "runtime.version": "Lua 5.1" }',
    '{ "runtime": { "version": "Lua5.1" } }',
    '{ "Lua.runtime.version": "lua\u00a05.1" }',
    '{ "Lua": { "runtime.version": 5.1 } }',
    '{ "Lua.runtime": { "version": " LUA5.1 " } }',
    '// settings\r\n{ "$schema": "x", /* old */ "runtime.version": "Lua 5.1", "hint.enable": null, }',
  ])("%s", (text) => {
    expect(read(text)).toEqual({ values: { "runtime.version": "Lua 5.1" }, problems: [] });
  });

  test("an empty file sets nothing", () => {
    expect(read("  // nothing\n")).toEqual({ values: {}, problems: [] });
  });

  test("backslashes in paths need no escape", () => {
    const text = String.raw`{ "workspace.library": ["C:\Users\me\lib", "lib\types", "a\\b", "caf\u00e9", "x\/y"] }`;
    expect(read(text)).toEqual({
      values: { "workspace.library": ["C:\\Users\\me\\lib", "lib\\types", "a\\b", "café", "x/y"] },
      problems: [],
    });
  });

  test("what is plainly meant is accepted", () => {
    const { values, problems } = read({
      "runtime.plugin": "plugin.lua",
      "workspace.library": { "/lib": true, "/old": false },
      "workspace.checkThirdParty": false,
      "hover.previewFields": "20",
      "hint.enable": "True",
      "runtime.builtin.io": "Disable",
      "runtime.special": [],
      "format.defaultConfig": { indent_size: 2 },
    });
    expect(problems).toEqual([]);
    expect(values).toEqual({
      "runtime.plugin": ["plugin.lua"],
      "workspace.library": ["/lib"],
      "workspace.checkThirdParty": "Disable",
      "hover.previewFields": 20,
      "hint.enable": true,
      "runtime.builtin": { io: "disable" },
      "runtime.special": {},
      "format.defaultConfig": { indent_size: "2" },
    });
  });
});

describe("a mistake is reported where it stands and costs only itself", () => {
  test("keys", () => {
    const { values, problems } = read({
      diagnostics: { global: ["a"], globals: ["b"] },
      diagnostcs: {},
      "runtime.library": [],
      colour: 1,
      hint: true,
    });
    expect(values).toEqual({ "diagnostics.globals": ["b"] });
    expect(problems).toEqual([
      ['"global"', "There is no setting `diagnostics.global`. Did you mean `diagnostics.globals`?"],
      ['"diagnostcs"', "There is no setting `diagnostcs`. Did you mean `diagnostics`?"],
      ['"runtime.library"', "There is no setting `runtime.library`. Did you mean `workspace.library`?"],
      ['"colour"', "There is no setting `colour`."],
      ["true", "`hint` is a section, and must be an object with keys like `hint.enable`."],
    ]);
  });

  test("values, items and entries", () => {
    const { values, problems } = read({
      "runtime.version": "LuaJTI",
      "diagnostics.globals": ["a", 5, "b"],
      "diagnostics.severity": { unused: "warnign", deprecated: "error" },
      "hover.enumsLimit": -1,
    });
    expect(values).toEqual({ "diagnostics.globals": ["a", "b"], "diagnostics.severity": { deprecated: "Error" } });
    expect(problems).toEqual([
      ['"LuaJTI"', expect.stringMatching(/^`runtime.version` takes `Lua 5.1`, .* Did you mean `LuaJIT`\?$/)],
      ["5", "`diagnostics.globals` takes a string, not `5`."],
      ['"warnign"', expect.stringContaining("Did you mean `Warning`?")],
      ["-1", "`hover.enumsLimit` takes a whole number, not `-1`."],
    ]);
  });

  test("syntax", () => {
    expect(read('{\n  "hint.enable": true\n  "hover.enable": false\n}')).toEqual({
      values: { "hint.enable": true, "hover.enable": false },
      problems: [['"hover.enable"', "This is not valid JSON: a `,` is missing before this."]],
    });
    expect(read("[1]").problems[0]![1]).toMatch(/^Settings must be an object/);
    expect(read("[".repeat(100_000)).problems[0]![1]).toMatch(/nests too deeply/);
  });

  test("keys of Object.prototype are only keys", () => {
    const { values, problems } = read('{ "__proto__": { "a": 1 }, "runtime.special": { "constructor": "require" } }');
    expect(values).toEqual({ "runtime.special": { constructor: "require" } });
    expect(problems).toHaveLength(1);
  });
});

describe("EmmyLua's settings", () => {
  test("are translated", () => {
    const emmyrc = {
      runtime: { requirePattern: ["src/?.lua"], requireLikeFunction: ["import"], special: { raise: "error" } },
      strict: { requirePath: true, typeCall: true },
      workspace: { encoding: "gbk", enableReindex: true, library: [{ path: "lib", ignoreDir: ["test"] }] },
      hint: { paramHint: false },
      completion: { callSnippet: true },
    };
    expect(read(emmyrc, ".emmyrc.json")).toEqual({
      values: {
        "runtime.path": ["?.lua", "?/init.lua", "src/?.lua"],
        "runtime.special": { import: "require", raise: "error" },
        "runtime.pathStrict": true,
        "runtime.fileEncoding": "gbk",
        "workspace.library": [{ path: "lib", ignoreDir: ["test"] }],
        "hint.paramName": "Disable",
        "completion.callSnippet": "Replace",
      },
      problems: [],
    });
  });

  test.each([
    [".luarc.json", "LuaJIT", false],
    [".emmyrc.json", "LuaJIT", true],
    [".emmyrc.json", "LuaJIT 2", false],
    [".luarc.json", "LuaJIT-Ext", true],
  ])("in %s, %s has the extended syntax: %s", (name, version, jitExtensions) => {
    const { values } = read({ "runtime.version": version }, name);
    expect(dialectOf(settingsWith(values))).toEqual({ ...DEFAULT_DIALECT, version: "LuaJIT", jitExtensions });
  });

  test("a key has one meaning", () => {
    const keys = [...SETTING_TYPES.keys(), ...ALIASES.keys(), ...INERT_SETTINGS.keys()];
    expect(new Set(keys).size).toBe(keys.length);
  });
});

describe("layers", () => {
  test("the later wins, maps merge, some lists add up, and an additive layer extends the winner", () => {
    const { values, provenance } = mergeLayers([
      { name: "addon", isAdditive: true, values: { "runtime.path": ["x/?.lua"], "runtime.version": "LuaJIT" } },
      { name: "a", values: { "diagnostics.globals": ["a"], "doc.knownTags": ["a"], "runtime.special": { a: "type" } } },
      { name: "b", values: { "diagnostics.globals": ["b"], "doc.knownTags": ["b"], "runtime.special": { b: "type" } } },
      { name: "c", values: { "runtime.path": ["?.lua"], "runtime.version": "Lua 5.3" } },
    ]);
    expect(values).toEqual({
      "diagnostics.globals": ["a", "b"],
      "doc.knownTags": ["b"],
      "runtime.special": { a: "type", b: "type" },
      "runtime.path": ["?.lua", "x/?.lua"],
      "runtime.version": "Lua 5.3",
    });
    expect(provenance.get("diagnostics.globals")!.map(({ name }) => name)).toEqual(["a", "b"]);
    expect(provenance.get("runtime.version")!.map(({ name }) => name)).toEqual(["c"]);
  });

  test("the editor's sections stack, and a mistake names its section", () => {
    const { layers, problems } = readEditorSettings({
      Lua: { runtime: { version: "Lua 5.1" }, hint: { enable: true }, diagnostics: [] },
      emmylua: null,
      perilune: { runtime: { version: "Lua 5.2", verison: 1 } },
      files: { exclude: { "**/out": true, "**/kept": false }, associations: { "*.script": "lua", "*.h": "c" } },
    });
    expect(mergeLayers(layers).values).toEqual({
      "runtime.version": "Lua 5.2",
      "hint.enable": true,
      "workspace.ignoreGlobs": ["**/out"],
      "runtime.extensions": ["*.script"],
    });
    expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/`perilune`.*`runtime.verison`/)]);
  });

  test("of a section that lists every setting, only what the user changed counts", () => {
    const { workspace, hint } = DEFAULT_SETTINGS;
    const Lua = { ...DEFAULT_SETTINGS, workspace: { ...workspace, maxPreload: 5000 }, hint: { ...hint, enable: true } };
    const { layers, problems } = readEditorSettings({ Lua: { ...Lua, trace: { server: "off" } } });
    expect(mergeLayers(layers).values).toEqual({ "hint.enable": true });
    expect(problems).toEqual([]);
  });
});
