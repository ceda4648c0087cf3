/** Turns each source of settings into a layer, with its problems placed where they stand. */
import { isDeepStrictEqual } from "node:util";
import type { Flavour } from "./aliases.ts";
import { JsonDocument } from "./json-document.ts";
import { isRecord } from "./json-values.ts";
import type { Layer } from "./layers.ts";
import { type Problem, type Range, rangeOfSpan, START_OF_FILE } from "./problem.ts";
import { type Fault, readValue } from "./read-value.ts";
import { defaultOf, type FlatSettings, type SettingKey } from "./settings.ts";
import type { ValuePath } from "./validate.ts";

export interface Layers {
  readonly layers: readonly Layer[];
  readonly problems: readonly Problem[];
}

/** `.luarc.json(c)` or `.emmyrc.json`. After a syntax error, whatever can still be made out applies. */
export function readJsonFile(file: string, text: string): Layers {
  const document = new JsonDocument(text);
  const { layers, problems } = readFile(file, document.value, (path, target) => document.locate(path, target));
  const { error } = document;
  // What else seems wrong in a broken file is mostly an echo of the break.
  return { layers, problems: error ? [{ file, severity: "error", ...error }] : problems };
}

/** Data that `file` gave by other means, such as the table that `.emmyrc.lua` returned. Places are found in `text`. */
export function readFileData(file: string, data: unknown, text = ""): Layers {
  return readFile(file, data, (path, { item }) => {
    let [start, end] = [0, 0];
    for (const word of item === undefined ? path : [...path, item]) {
      const at = typeof word === "string" ? text.indexOf(word, end) : -1;
      if (at >= 0) [start, end] = [at, at + String(word).length];
    }
    return rangeOfSpan(text, start, end);
  });
}

type Locate = (path: ValuePath, target: { readonly isInKey?: boolean; readonly item?: string | undefined }) => Range;

function readFile(file: string, data: unknown, locate: Locate): Layers {
  const name = file.slice(file.lastIndexOf("/") + 1);
  const { values, paths, assumed, faults } = readValue(data, name.includes("emmy") ? "emmylua" : "luals");
  const problemOf = ({ path, isInKey, message }: Fault): Problem => {
    return { file, range: locate(path, { isInKey }), severity: "warning", message };
  };
  return {
    layers: [{ name, file, values, assumed, locate: (key, item) => locate(paths.get(key) ?? [], { item }) }],
    problems: faults.slice(0, MAX_PROBLEMS).map(problemOf),
  };
}

/** A file with more is not a settings file at all. */
const MAX_PROBLEMS = 100;

const EDITOR_SECTIONS: readonly (readonly [string, Flavour])[] = [
  ["Lua", "luals"],
  ["emmylua", "emmylua"],
  ["perilune", "luals"],
];

/** An object with any of the sections `Lua`, `emmylua` and `perilune`, of which the later wins, and `files`. */
export function readEditorSettings(settings: unknown): Layers {
  if (!isRecord(settings)) return { layers: [], problems: [] };
  const layers: Layer[] = [{ name: "editor (files)", values: fileSettingsOf(settings.files), isAdditive: true }];
  const problems: Problem[] = [];
  for (const [section, flavour] of EDITOR_SECTIONS) {
    const { values, assumed, faults } = readValue(settings[section], flavour);
    const isComplete = Object.keys(values).length >= SETTINGS_OF_A_COMPLETE_SECTION;
    layers.push({ name: `editor (${section})`, values: isComplete ? withoutDefaults(values) : values, assumed });
    // An extension keeps settings of its own in the same section.
    for (const { message } of faults.filter(({ isInKey }) => !(isInKey && isComplete))) {
      const where = `In the editor's \`${section}\` settings: `;
      problems.push({ file: undefined, range: START_OF_FILE, severity: "warning", message: where + message });
    }
  }
  return { layers, problems };
}

/**
 * VS Code sends every setting that an extension declares, whether or not the user chose it. Nobody writes this many
 * by hand, and in such a section a default must not overrule what was detected.
 */
const SETTINGS_OF_A_COMPLETE_SECTION = 45;

/** The defaults of LuaLS that are far below ours. */
const FOREIGN_DEFAULTS: FlatSettings = { "workspace.maxPreload": 5000, "workspace.preloadFileSize": 500 };

function withoutDefaults(values: FlatSettings): FlatSettings {
  const entries = Object.entries(values) as [SettingKey, unknown][];
  return Object.fromEntries(
    entries.filter(([key, value]) => !isDeepStrictEqual(value, defaultOf(key)) && value !== FOREIGN_DEFAULTS[key]),
  );
}

function fileSettingsOf(files: unknown): FlatSettings {
  const keysWith = (name: string, wanted: unknown): string[] | undefined => {
    const map = isRecord(files) ? files[name] : undefined;
    const keys = isRecord(map) ? Object.keys(map).filter((key) => map[key] === wanted) : [];
    return keys.length > 0 ? keys : undefined;
  };
  return { "workspace.ignoreGlobs": keysWith("exclude", true), "runtime.extensions": keysWith("associations", "lua") };
}
