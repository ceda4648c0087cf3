/** Long files and large libraries to type beside. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import type { Probe } from "./probe.ts";

const MAX_PART_LINES = 400;

/** Types above the middle one of the lines that match. */
function probeAt(path: string, text: string, where: RegExp): Probe {
  const lines = text.split("\n").flatMap((line, index) => (where.test(line) ? index : []));
  return { path, text, line: lines[lines.length >> 1]!, local: "string", member: "format" };
}

/** A file of real code: those of a project, each in a function of its own. The typing is inside a function of one. */
export function longFile(project: string, lines: number, path: string): Probe {
  const names = readdirSync(project, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".lua"));
  const lineCount = (text: string): number => text.split("\n").length;
  let text = "local parts = {}\n";
  for (const name of names.sort()) {
    const part = `parts[#parts + 1] = function(...)\n${readFileSync(join(project, name), "utf8")}\nend\n`;
    const fits = lineCount(part) <= MAX_PART_LINES && lineCount(text + part) <= lines;
    if (fits && parse(part, DEFAULT_DIALECT).errors.length === 0) text += part;
    if (lineCount(text) > lines * 0.99) break;
  }
  return probeAt(path, `${text}return parts\n`, /^ +local \w+ = /);
}

/** One constructor of records. The typing is in a function among them. */
export function longTable(megabytes: number, path: string): Probe {
  const row = (at: number): string =>
    `  { id = ${at}, name = "item ${at}", weight = ${at % 97}.5, tags = { "a", "b" } },\n`;
  const half = (from: number): string =>
    Array.from({ length: (megabytes * 2 ** 19) / row(10_000).length }, (_, at) => row(from + at)).join("");
  return probeAt(path, `return {\n${half(0)}  function()\n    return 1\n  end,\n${half(1e6)}}\n`, /return 1/);
}

/** The definitions of an engine, as generators write them: one file of classes, each with fields and methods. */
export function engineDefinitions(megabytes: number): { text: string; classes: number } {
  const parts = ["---@meta\n\n---@class Engine\nEngine = {}\n"];
  for (let length = 0; length < megabytes * 2 ** 20; length += parts.at(-1)!.length) {
    const at = parts.length - 1;
    const method = (index: number): string => `
---Gives part ${index} of this object, which is made when it is first asked for.
---@param name string The name of the part.
---@param count? integer
---@return Object${at >> 1}
function Object${at}:part${index}(name, count) end
`;
    parts.push(`
---@class Object${at}${at > 0 ? `: Object${at >> 3}` : ""}
---@field size${at} number
---@field label string
local Object${at} = {}
${Array.from({ length: 12 }, (_, index) => method(index)).join("")}
---@return Object${at}
function Engine.newObject${at}() end
`);
  }
  return { text: parts.join(""), classes: parts.length - 1 };
}
