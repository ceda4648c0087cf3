/** Seeded trees of StyLua's settings and ignore files: we change the files that it changes, and to the same text. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type Random, seededRandom } from "../../bench/random.ts";
import { perilune } from "../cli/process.ts";
import { folderWith } from "../format/folder.ts";

const SEEDS = Number(process.env.STYLUA_SEEDS ?? 40);

/** Each option shows in it. */
const SAMPLE = `local b = require 'b'
local a = require("a")
local function greet (name, greeting)

    if not name then return end
    show { 'it\\'s', "a \\"word\\"", name, greeting, function() return 1 end }
    return combine(first_argument_of_the_call, second_argument_of_the_call, third)

end
`;
const SOURCES = ["a.lua", ".hidden.lua", "v12.lua", "lib/b.lua", "lib/gen/c.lua", "lib/b_spec.lua", "gen/d.lua"];

const CALL_PARENTHESES = ["Always", "NoSingleString", "NoSingleTable", "None"];
const COLLAPSE = ["Never", "FunctionOnly", "ConditionalOnly", "Always"];
const SPACE_AFTER_NAMES = ["Never", "Definitions", "Calls", "Always"];
const TOML_KEYS = {
  column_width: [40, 60, 100],
  line_endings: ["Unix", "Windows"],
  indent_type: ["Tabs", "Spaces"],
  indent_width: [2, 3, 8],
  quote_style: ["AutoPreferDouble", "AutoPreferSingle", "ForceDouble", "ForceSingle"],
  call_parentheses: [...CALL_PARENTHESES, "Input"],
  no_call_parentheses: [true, false],
  collapse_simple_statement: COLLAPSE,
  space_after_function_names: SPACE_AFTER_NAMES,
  block_newline_gaps: ["Never", "Preserve"],
  "sort_requires.enabled": [true, false],
};
const EDITORCONFIG_KEYS = {
  indent_style: ["tab", "space", "Space", "unset"],
  indent_size: [2, 8, "tab", "unset"],
  tab_width: [3, 12],
  max_line_length: [40, 80, "off"],
  end_of_line: ["lf", "crlf", "cr"],
  insert_final_newline: [true, false],
  quote_type: ["single", "double", "auto"],
  call_parentheses: CALL_PARENTHESES,
  collapse_simple_statement: COLLAPSE,
  space_after_function_names: SPACE_AFTER_NAMES,
  sort_requires: [true, false],
  stylua_block_newline_gaps: ["Never", "Preserve"],
};
const NAME_GLOBS = ["*", "*.lua", "*.{lua,md}", "*.md", "[bc].lua", "?.lua", "v{3..20}.lua"];
/** For the top folder alone: below it StyLua matches a path from where it runs, against the specification. */
const PATH_GLOBS = ["lib/**", "lib/*.lua", "**/gen/*", "/a.lua"];
const PATTERNS = ["gen/", "/gen", "*_spec.lua", "a.lua", "lib/*", "!gen/", "!b.lua", "!a.lua", "!.hidden.lua"];

function settingsFor(below: Random): Record<string, string> {
  const pick = <Item>(items: Item[]): Item => items[below(items.length)];
  const lines = (keys: Record<string, unknown[]>, spell: (value: unknown) => string): string =>
    Object.entries(keys)
      .flatMap(([key, values]) => (below(3) === 0 ? `${key} = ${spell(pick(values))}\n` : []))
      .join("");
  const section = (globs: string[]): string => `[${pick(globs)}]\n${lines(EDITORCONFIG_KEYS, String)}`;
  // Some key must show that the project is StyLua's.
  const files: Record<string, string> = {
    ".editorconfig": `root = true\n[*]\nquote_type = auto\n${section(NAME_GLOBS)}${section(PATH_GLOBS)}`,
  };
  if (below(2) === 0) files["lib/.editorconfig"] = section(NAME_GLOBS);
  for (const folder of ["", "lib/"]) {
    for (const name of ["stylua.toml", ".stylua.toml"]) {
      if (below(5) === 0) files[folder + name] = lines(TOML_KEYS, JSON.stringify);
    }
    for (const name of [".styluaignore", ".ignore", ".gitignore"]) {
      if (below(3) === 0) files[folder + name] = `${pick(PATTERNS)}\n${pick(PATTERNS)}\n`;
    }
  }
  return files;
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))("the settings of seed %i", async (seed) => {
  const settings = settingsFor(seededRandom(seed));
  const contents = { ...settings, ...Object.fromEntries(SOURCES.map((path) => [path, SAMPLE])) };
  const [theirs, ours] = [folderWith(contents), folderWith(contents)];
  // One run of StyLua does not always give what its own check accepts.
  for (let run = 0; run < 2; run++) {
    expect(spawnSync(process.env.PERILUNE_STYLUA ?? "stylua", ["."], { cwd: theirs }).status).toBe(0);
  }
  await perilune(["format", "--write", "."], ours);
  const textsIn = (folder: string) => SOURCES.map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]);
  expect(textsIn(ours), JSON.stringify(settings, undefined, 1)).toEqual(textsIn(theirs));
});
