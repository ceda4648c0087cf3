/**
 * Times the parser against luaparse on every `.lua` file of a folder, in one run:
 * `npm run bench:run -- parse FOLDER`
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import luaparse from "luaparse";
import { syntaxProblemsOfTree } from "../src/index/compiler/problems.ts";
import { DEFAULT_DIALECT, type Dialect } from "../src/syntax/dialect.ts";
import { parse } from "../src/syntax/parse.ts";
import { project } from "../src/syntax/project.ts";

const ROUNDS = 7;
const DIALECT: Dialect = { ...DEFAULT_DIALECT, version: "LuaJIT" };

function readLuaFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".lua"))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"));
}

function parseWithLuaparse(text: string): boolean {
  try {
    luaparse.parse(text, { luaVersion: "LuaJIT", comments: false });
    return true;
  } catch {
    return false;
  }
}

function validate(text: string): unknown {
  const tree = parse(text, DIALECT);
  return syntaxProblemsOfTree(tree);
}

const folder = process.argv[2];
if (!folder) {
  console.error("Give the folder of Lua files to parse.");
  process.exit(2);
}
// luaparse stops at its first error, so a file that it rejects would flatter it.
const allTexts = readLuaFiles(folder);
const texts = allTexts.filter(parseWithLuaparse);

const contenders: [name: string, run: (text: string) => unknown][] = [
  ["luaparse", parseWithLuaparse],
  ["parse", (text) => parse(text, DIALECT)],
  ["parse, project", (text) => project(parse(text, DIALECT))],
  ["parse, project, validate", validate],
];
const times = contenders.map((): number[] => []);
// Rounds alternate between the contenders, so that other load on the machine falls on all alike.
for (let round = 0; round < ROUNDS; round++) {
  contenders.forEach(([, run], index) => {
    const start = performance.now();
    for (const text of texts) run(text);
    times[index]?.push(performance.now() - start);
  });
}

const medians = times.map((samples) => samples.sort((a, b) => a - b)[ROUNDS >> 1] ?? 0);
console.log(`${texts.length} of ${allTexts.length} files, median of ${ROUNDS} rounds`);
contenders.forEach(([name], index) => {
  const median = medians[index] ?? 0;
  console.log(`${name.padEnd(28)}${median.toFixed(0).padStart(6)} ms  ${(median / (medians[0] ?? 1)).toFixed(2)}x`);
});
