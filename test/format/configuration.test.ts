import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS, settingsWith } from "../../src/config/settings.ts";
import { applyEdits, DEFAULT_FORMAT_OPTIONS } from "../../src/format/format.ts";
import { defaultLuafmtConfig, LUAFMT_KEYS, readLuafmtOptions } from "../../src/format/options/luafmt.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { readFormatConfig } from "../../src/workspace/formatting/config-file.ts";
import { expandArguments, formatWithExternalTool } from "../../src/workspace/formatting/external-tool.ts";
import { formatOptionsFor } from "../../src/workspace/formatting/options.ts";
import { folderWith } from "./folder.ts";
import { format } from "./helpers.ts";

const EDITOR = { tabSize: 3, insertSpaces: true };

function resolve(files: Record<string, string>, path = "src/a.lua", settings = DEFAULT_SETTINGS) {
  return formatOptionsFor(`${folderWith(files)}/${path}`, EDITOR, settings);
}

describe("options", () => {
  test("come from the file, then the editor, then the defaults", () => {
    const { options } = resolve({ ".luafmt.toml": "[indent]\nkind = 'Tab'" });
    expect(options).toEqual({ ...DEFAULT_FORMAT_OPTIONS, indentKind: "Tab", indentWidth: 3 });
  });

  test("of a StyLua project owe nothing to the editor", () => {
    expect(resolve({ ".stylua.toml": "" }).options).toMatchObject({
      layout: "stylua",
      indentKind: "Tab",
      indentWidth: 4,
    });
  });

  test("may be written in another letter case", () => {
    expect(resolve({ "stylua.toml": "indent_type = 'spaces'" }).options.indentKind).toBe("Space");
  });

  test("of an .editorconfig are StyLua's if it has a key that only StyLua reads", () => {
    const shared = "[*]\nindent_style = space\nquote_type = single\n";
    expect(resolve({ ".editorconfig": shared }).options.layout).toBe("stylua");
    expect(resolve({ ".editorconfig": `${shared}align_call_args = true` }).options).toMatchObject({
      layout: "luafmt",
      quoteStyle: "PreferSingle",
    });
    expect(resolve({ ".editorconfig": `${shared}[*.lua]\ncall_parentheses = NoSingleTable` }).options).toMatchObject({
      layout: "stylua",
      indentKind: "Space",
      indentWidth: 4,
      quoteStyle: "PreferSingle",
      tableCallParens: "Omit",
    });
  });

  const STYLUA_TOML = { ".stylua.toml": 'indent_type = "Spaces"\nindent_width = 2\ncolumn_width = 70' };
  const TAGS = "[emmy_doc]\nspace_between_tag_columns = true";
  test.each([
    [{ ...STYLUA_TOML, "luafmt.toml": TAGS }, ["stylua", 2, 70], "luafmt.toml .stylua.toml"],
    [{ ...STYLUA_TOML, "luafmt.toml": "[indent]\nwidth = 8" }, ["stylua", 8, 70], "luafmt.toml .stylua.toml"],
    [{ ...STYLUA_TOML, "luafmt.toml": "layout.max_line_width = 9" }, ["luafmt", 2, 9], "luafmt.toml .stylua.toml"],
    [{ ...STYLUA_TOML, "src/luafmt.toml": TAGS }, ["stylua", 2, 70], "src/luafmt.toml .stylua.toml"],
    [{ ...STYLUA_TOML, "src/luafmt.toml": "indent.width = 8" }, ["luafmt", 8, 70], "src/luafmt.toml .stylua.toml"],
    [{ "luafmt.toml": "indent.width = 8", "src/stylua.toml": "" }, ["stylua", 4, 120], "src/stylua.toml"],
    [
      { ...STYLUA_TOML, "src/.editorconfig": "[*]\nend_of_line = lf\nindent_size = 5" },
      ["stylua", 2, 70],
      ".stylua.toml",
    ],
    [
      { "luafmt.toml": "indent.width = 8", "src/.editorconfig": "[*]\nindent_size = 5\nmax_line_length = 60" },
      ["luafmt", 8, 60],
      "luafmt.toml src/.editorconfig",
    ],
    [{ ...STYLUA_TOML, "src/.git": "" }, ["stylua", 2, 70], ".stylua.toml"],
    [
      { ...STYLUA_TOML, "src/.git": "", "src/.editorconfig": "[*]\nindent_size = 5" },
      ["luafmt", 5, 120],
      "src/.editorconfig",
    ],
  ])("are layered key by key: %j", (contents, expected, used) => {
    const folder = folderWith(contents);
    const { options, files } = formatOptionsFor(`${folder}/src/a.lua`, EDITOR, DEFAULT_SETTINGS);
    expect([options.layout, options.indentWidth, options.maxLineWidth]).toEqual(expected);
    expect(files).toEqual(used.split(" ").map((name) => `${folder}/${name}`));
  });

  test("about annotations apply beside StyLua, and no other comment changes", () => {
    const { options } = resolve({ ...STYLUA_TOML, "luafmt.toml": TAGS });
    expect(format("--a\n---Text.\n---@type A\nlocal x", options)).toBe("--a\n---Text.\n--- @type A\nlocal x\n");
  });

  test("of a nearer .editorconfig go over those of the one above", () => {
    const root = { ".editorconfig": "[*]\nmax_line_length = 60" };
    expect(resolve({ ...root, "src/.editorconfig": "[*.lua]\nindent_size = 1" }).options).toMatchObject({
      indentWidth: 1,
      maxLineWidth: 60,
    });
    expect(resolve({ ...root, "src/.editorconfig": "root = true\n[*]\nindent_size = 1" }).options.maxLineWidth).toBe(
      120,
    );
  });

  test.each([
    ["*.{lua,c}", true],
    ["src/**.lua", true],
    ["/src/deep/a.lua", true],
    ["s**p/a.lua", true],
    ["src/*.lua", false],
    ["[!a].lua", false],
  ])("of the section [%s] apply: %s", (glob, applies) => {
    const { options } = resolve({ ".editorconfig": `[${glob}]\nIndent_Style = TAB ; why` }, "src/deep/a.lua");
    expect(options.indentKind).toBe(applies ? "Tab" : "Space");
  });

  test("take LuaLS's defaultConfig unless a TOML file applies", () => {
    const settings = settingsWith({ "format.defaultConfig": { indent_size: "2" } });
    expect(resolve({}, "a.lua", settings).options.indentWidth).toBe(2);
    expect(resolve({ ".luafmt.toml": "" }, "a.lua", settings).options.indentWidth).toBe(3);
  });

  test("keep the line endings of an editor that owns them", () => {
    const path = `${folderWith({ "stylua.toml": 'line_endings = "Windows"' })}/a.lua`;
    expect(formatOptionsFor(path, { ownsLineEndings: true }, DEFAULT_SETTINGS).options.endOfLine).toBe("Preserve");
  });

  test("survive a bad value, which is reported", () => {
    const { options, problems } = resolve({ ".luafmt.toml": "[indent]\nwidth = 0\nkind = 'Tab'" });
    expect(options).toMatchObject({ indentKind: "Tab", indentWidth: 3 });
    expect(problems).toMatchObject([{ message: "indent.width must be a whole number from 1 to 64, not 0." }]);
    expect(resolve({ "stylua.toml": "\n= 1" }).problems).toMatchObject([
      { severity: "error", range: { start: { line: 1 } } },
    ]);
  });

  test("can be JSON or YAML", () => {
    const folder = folderWith({
      "a.json": '{"indent":{"width":2}}',
      "a.yml": "indent:\n  width: 2 # two\n",
      "b.yml": "- 1",
    });
    for (const name of ["a.json", "a.yml"])
      expect(readFormatConfig(`${folder}/${name}`).values).toEqual({ indentWidth: 2 });
    expect(readFormatConfig(`${folder}/b.yml`).problems).toHaveLength(1);
  });

  test.each([
    [".luafmt.toml", '[indent]\rwidth = "2"\rkind = " tab "\r'],
    [".editorconfig", '[*]\nindent_size = "2"\nindent_style = "tab"'],
  ])("in %s are taken as they were plainly meant", (name, text) => {
    expect(resolve({ [name]: text })).toMatchObject({ options: { indentWidth: 2, indentKind: "Tab" }, problems: [] });
  });

  test("in JSON may have comments, trailing commas and nulls, and an error has its line", () => {
    const folder = folderWith({ "a.json": '// ours\n{"indent":{"width":2,"kind":null,},}', "b.json": "{\n\nindent}" });
    expect(readFormatConfig(`${folder}/a.json`)).toMatchObject({ values: { indentWidth: 2 }, problems: [] });
    expect(readFormatConfig(`${folder}/b.json`).problems).toMatchObject([{ range: { start: { line: 2 } } }]);
  });

  test.each([
    ["stylua.toml", "colum_width = 80", "column_width"],
    [".luafmt.toml", "[layout]\nmax_line_widht = 80", "layout.max_line_width"],
    [".luafmt.toml", "max_line_width = 80", "layout.max_line_width"],
  ])("that %s misspells get a note: %j", (name, text, meant) => {
    const message = expect.stringContaining(`Did you mean \`${meant}\`?`);
    expect(resolve({ [name]: text }).problems).toMatchObject([{ severity: "information", message }]);
  });

  test("are dumped in full, and read back as the defaults", () => {
    const dumped = defaultLuafmtConfig();
    expect(Object.values(dumped).flatMap(Object.keys)).toHaveLength(Object.keys(LUAFMT_KEYS).length - 1);
    expect(DEFAULT_FORMAT_OPTIONS).toMatchObject(readLuafmtOptions(dumped).values);
  });

  test("say whether an ignore file lists the path", () => {
    const files = { ".styluaignore": "gen/*\n!gen/kept.lua", ".luafmtignore": "# why\nvendor/**\n*.min.lua" };
    const paths = ["gen/a.lua", "gen/kept.lua", "vendor/x/a.lua", "src/a.min.lua", "src/a.lua"];
    expect(paths.map((path) => resolve(files, path).isIgnored)).toEqual([true, false, true, true, false]);
  });
});

describe("an external tool", () => {
  const request = {
    tree: parse("é = 1\nb=2\n", { ...DEFAULT_DIALECT, unicodeNames: true }),
    options: DEFAULT_FORMAT_OPTIONS,
    path: "/p/a.lua",
    folder: undefined,
  };
  const runScript = (script: string, timeout?: number) =>
    formatWithExternalTool({ program: process.execPath, args: ["-e", script], ...(timeout && { timeout }) }, request);

  test("gets its arguments expanded", () => {
    const args = [
      "${file}",
      "${start_offset}-${end_line}",
      "${use_tabs?-t:-s}${indent_size}",
      "${use_tabs?-t}",
      "${unknown}",
    ];
    expect(expandArguments(args, { ...request, span: { start: 6, end: 9 } })).toEqual(["/p/a.lua", "7-1", "-s4"]);
  });

  test("filters the file", async () => {
    const result = await runScript('process.stdout.write(fs.readFileSync(0, "utf8").replace("=2", " = 2"))');
    expect("edits" in result && applyEdits(request.tree.text, result.edits)).toBe("é = 1\nb = 2\n");
  });

  test.each([
    ['console.error("no"); process.exit(1)', undefined, "failed (no)"],
    ["0", undefined, "printed nothing"],
    ['console.log("Formatted 1 file")', undefined, "something other than Lua"],
    ["setInterval(() => {}, 1000)", 50, "did not finish in 50 ms"],
  ])("changes nothing if it does %s", async (script, timeout, message) => {
    expect(await runScript(script, timeout)).toEqual({ refusal: "tool", message: expect.stringContaining(message) });
  });
});
