/**
 * Edits a real project at random, and holds each answer to one that has no history:
 *
 *     npm run bench:run -- history FOLDER [FIRST_SEED] [SEEDS] [--kept]
 *
 * A seed is a series of edits to one open file. With `--kept` it is a change on disk, to a copy of the project, after
 * which `check` must give what it gives with no cache. The texts that led to a difference stay in the temporary folder.
 */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { normalizePath } from "../src/system/paths.ts";
import { openProject } from "../src/workspace/project.ts";
import { damageCache, differenceFromUncached } from "./fuzz/kept.ts";
import { editBoth, edited } from "./fuzz/typing.ts";
import { seededRandom } from "./random.ts";

const STEPS = 12;
const VERSIONS = ["LuaJIT", "Lua 5.1", "Lua 5.4"];

const { values, positionals } = parseArgs({ allowPositionals: true, options: { kept: { type: "boolean" } } });
const [folder = ".", first = "1", count = "100"] = positionals;
const seeds = Array.from({ length: Number(count) }, (_, at) => Number(first) + at);

async function editOpenFiles(): Promise<number> {
  const lived = await openProject({ folder: resolve(folder) });
  const fresh = await openProject({ folder: resolve(folder), isIncremental: false });
  const files = lived.checkedFiles();
  let finds = 0;
  for (const seed of seeds) {
    const random = seededRandom(seed);
    const { path } = files[random(files.length)]!;
    const mismatch = editBoth(lived.db, fresh.db, path, random, STEPS);
    if (!mismatch) continue;
    finds++;
    const saved = join(tmpdir(), "perilune-history", String(seed));
    mkdirSync(saved, { recursive: true });
    for (const [step, text] of mismatch.texts.entries()) writeFileSync(join(saved, `${step}.lua`), text);
    console.log(
      `FOUND seed ${seed}, step ${mismatch.texts.length - 1} of ${path}, in ${saved}\n${mismatch.difference}`,
    );
  }
  return finds;
}

async function editOnDisk(): Promise<number> {
  const scratch = normalizePath(mkdtempSync(join(tmpdir(), "perilune-history-")));
  const [copy, cache] = [`${scratch}/project`, `${scratch}/cache`];
  cpSync(folder, copy, { recursive: true, filter: (path) => !path.endsWith(".git") });
  mkdirSync(cache);
  const project = await openProject({ folder: copy });
  const files = project.checkedFiles();
  for (const seed of seeds) {
    const random = seededRandom(seed);
    const file = files[random(files.length)]!;
    const kind = random(20);
    if (kind === 0) damageCache(cache, random);
    else if (kind === 1)
      writeFileSync(`${copy}/.emmyrc.json`, JSON.stringify({ runtime: { version: VERSIONS[random(3)] } }));
    else if (kind < 4) rmSync(file.path, { force: true });
    else writeFileSync(file.path, edited(file.text, project.db.modelOf(file).chunk.nodes, random, 0));
    const difference = await differenceFromUncached(copy, cache);
    if (!difference) continue;
    console.log(`FOUND seed ${seed}, after a change of ${file.path}\n${difference}`);
    return 1;
  }
  rmSync(scratch, { recursive: true });
  return 0;
}

const finds = await (values.kept ? editOnDisk() : editOpenFiles());
console.log(`${count} seeds: ${finds} finds`);
process.exitCode = finds > 0 ? 1 : 0;
