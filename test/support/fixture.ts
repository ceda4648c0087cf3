/**
 * Small workspaces written inline.
 *
 * `--- file: path` starts a file (the first is `main.lua` unless named); one under `lib/` is in a library,
 * one under `bundled/` stands as those of `std/libraries/` do, and one under `specs/` is a test.
 * `$|` is the cursor. A line such as `--   ^^^ text` is a marker under the line above it, and `--< text` marks that
 * line's first column. Markers stay out of the file's text.
 */
import { readFileSync } from "node:fs";
import { type FlatSettings, settingsWith } from "../../src/config/settings.ts";
import type { Placement } from "../../src/index/placement.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import { Analysis } from "../../src/infer/analysis.ts";
import { stdDirectory, stdFiles } from "../../src/workspace/files/std-files.ts";

export const ROOT = "/project";
export const MAIN: Placement = { origin: "main", project: "", environments: [], globals: new Set() };
const LIBRARY: Placement = { ...MAIN, origin: "library", project: `${ROOT}/lib` };
const STD: Placement = { ...MAIN, origin: "std", project: "std" };
const PLACEMENTS = new Map([
  ["lib", LIBRARY],
  ["bundled", { ...STD, isBundledLibrary: true }],
  ["specs", { ...MAIN, environments: ["busted"] }],
]);

export interface Marker {
  file: SourceFile;
  start: number;
  end: number;
  text: string;
}

export interface Fixture {
  db: Analysis;
  /** In the order written. */
  files: SourceFile[];
  /** The file with the cursor, else the last one. */
  file: SourceFile;
  /** The cursor, or -1. */
  offset: number;
  markers: Marker[];
}

const stdTexts = new Map<string, string>();
const stdSummaries = new Map();

/** A program that holds only the standard library. */
export function emptyProgram(values: FlatSettings = {}, options = {}): Analysis {
  const settings = settingsWith(values);
  const db = new Analysis(options);
  db.configure(settings, [
    { path: ROOT, origin: "main" },
    { path: `${ROOT}/lib`, origin: "library" },
  ]);
  const files = stdFiles(settings.runtime.version, settings.runtime.builtin).map((name) => {
    const path = `${stdDirectory()}/${name}`;
    if (!stdTexts.has(path)) stdTexts.set(path, readFileSync(path, "utf8"));
    return db.setFile(path, stdTexts.get(path)!, STD, stdSummaries.get(path));
  });
  db.digest();
  for (const file of files) stdSummaries.set(file.path, file.summary);
  return db;
}

export function fixture(source: string, values: FlatSettings = {}): Fixture {
  const db = emptyProgram(values);
  const parts = source.replace(/^\n/, "").split(/^--- file: (.*)\n/m);
  const named = parts[0].trim() === "" && parts.length > 1 ? parts.slice(1) : ["main.lua", ...parts];
  const result: Fixture = { db, files: [], file: undefined!, offset: -1, markers: [] };
  for (let index = 0; index < named.length; index += 2) {
    const { text, cursor, markers } = strip(named[index + 1]);
    const file = db.setFile(`${ROOT}/${named[index]}`, text, PLACEMENTS.get(named[index].split("/")[0]) ?? MAIN);
    result.files.push(file);
    result.markers.push(...markers.map((marker) => ({ ...marker, file })));
    if (cursor >= 0) result.offset = cursor;
    if (cursor >= 0 || result.offset < 0) result.file = file;
  }
  return result;
}

function strip(source: string) {
  const markers: Omit<Marker, "file">[] = [];
  let text = "";
  let lineStart = 0;
  let cursor = -1;
  for (const line of source.split(/(?<=\n)/)) {
    const marker = /^(?:(\s*--\s*)(\^+)|--<) ?(.*)/.exec(line);
    if (marker) {
      const start = lineStart + (marker[1]?.length ?? 0);
      markers.push({ start, end: start + (marker[2]?.length ?? 1), text: marker[3].trimEnd() });
      continue;
    }
    lineStart = text.length;
    if (line.includes("$|")) cursor = lineStart + line.indexOf("$|");
    text += line.replace("$|", "");
  }
  return { text, cursor, markers };
}
