/**
 * We accept and reject what the real compilers do, on real files and on seeded damaged copies of them.
 *
 * Needs `lua5.1` to `lua5.4` and `luajit`, and uses `lua5.5` if it is there. The files are those of Debian's
 * `nmap-common`, `prosody`, `luarocks`, `lua-penlight` and `minetest-data`, or of the folders in `PERILUNE_CORPUS`.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { syntaxProblemsOfTree } from "../../src/index/compiler/problems.ts";
import { DEFAULT_DIALECT, LUA_VERSIONS, type LuaVersion } from "../../src/syntax/dialect.ts";
import { textOf } from "../../src/syntax/green.ts";
import { parse } from "../../src/syntax/parse.ts";
import { damage } from "../syntax/damage.ts";
import { SAMPLE } from "../syntax/sample.ts";
import { VERDICTS } from "../syntax/verdicts.ts";

const DEBIAN_FOLDERS = [
  "/usr/share/nmap",
  "/usr/lib/prosody",
  "/usr/share/lua/5.1",
  "/usr/share/games/minetest",
  "/usr/share/minetest",
];
const DAMAGED_COPIES = 2;
const DAMAGED_SAMPLES = 4000;

/** `loadfile` is the compiler behind `luac -p` and `luajit -b`, without a process for each file. */
const JUDGE = `for path in io.lines() do
  local chunk, reason = loadfile(path)
  print(chunk and "ok" or (reason:gsub("%c", " ")))
end`;

const scratch = mkdtempSync(join(tmpdir(), "perilune-compilers-"));
const inputs: { origin: string; path: string; text: string }[] = [];
let realFiles = 0;

function addInput(origin: string, text: string): void {
  const path = join(scratch, `${inputs.length}.lua`);
  writeFileSync(path, text);
  inputs.push({ origin, path, text });
}

beforeAll(() => {
  const folders = process.env.PERILUNE_CORPUS?.split(delimiter) ?? DEBIAN_FOLDERS.filter((path) => existsSync(path));
  const paths = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.name.endsWith(".lua") && entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  realFiles = paths.length;
  for (const [seed, path] of paths.entries()) {
    // Lua 5.1 cannot skip a byte order mark, which an editor hides and we always allow.
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const random = seededRandom(seed);
    addInput(path, text);
    for (let copy = 0; copy < DAMAGED_COPIES; copy++) addInput(`${path}, damaged`, damage(text, random));
  }
  for (let seed = 0; seed < DAMAGED_SAMPLES; seed++) addInput(`sample ${seed}`, damage(SAMPLE, seededRandom(seed)));
  for (const [text] of VERDICTS) addInput(text, text);
});

afterAll(() => rmSync(scratch, { recursive: true }));

function programOf(version: LuaVersion): string {
  return version.toLowerCase().replace(" ", "");
}

for (const version of LUA_VERSIONS) {
  const isOptionalAndAbsent = version === "Lua 5.5" && spawnSync(programOf(version), ["-v"]).status !== 0;
  test.skipIf(isOptionalAndAbsent)(`the verdicts of ${version}`, () => {
    expect(realFiles, "install the Debian packages, or set PERILUNE_CORPUS").toBeGreaterThan(0);
    const input = inputs.map(({ path }) => path).join("\n");
    const verdicts = execFileSync(programOf(version), ["-e", JUDGE], {
      input,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    }).split("\n");
    const disagreements = inputs.flatMap(({ origin, text }, index) => {
      const tree = parse(text, { ...DEFAULT_DIALECT, version });
      if (textOf(tree.green) !== text) return [`${origin}: the tree lost text`];
      const problem = syntaxProblemsOfTree(tree).find(({ isDoc }) => !isDoc);
      if ((problem === undefined) === (verdicts[index] === "ok")) return [];
      const ours = problem
        ? `${problem.code} at ${JSON.stringify(text.slice(problem.start, problem.start + 30))}`
        : "ok";
      return [`${origin}: theirs ${verdicts[index]}; ours ${ours}`];
    });
    const rejected = verdicts.filter((verdict) => verdict !== "ok" && verdict !== "").length;
    console.log(`${version}: ${realFiles} real files, ${inputs.length} inputs, ${rejected} rejected`);
    expect(disagreements).toEqual([]);
  });
}
