/**
 * Edits the files of a real project as if they were open, and holds each answer to that of a fresh database:
 *
 *     npm run bench:run -- history FOLDER [FIRST_SEED] [SEEDS]
 *
 * No file of the project is written. The texts that led to a difference are saved in the temporary folder.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { openProject } from "../src/workspace/project.ts";
import { editBoth } from "./fuzz/typing.ts";
import { seededRandom } from "./random.ts";

const STEPS = 12;

const [folder = ".", first = "1", count = "100"] = process.argv.slice(2);
const lived = await openProject({ folder: resolve(folder) });
const fresh = await openProject({ folder: resolve(folder), isIncremental: false });
const files = lived.checkedFiles();
let finds = 0;
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  const random = seededRandom(seed);
  const { path } = files[random(files.length)]!;
  const mismatch = editBoth(lived.db, fresh.db, path, random, STEPS);
  if (!mismatch) continue;
  finds++;
  const saved = join(tmpdir(), "perilune-history", String(seed));
  mkdirSync(saved, { recursive: true });
  for (const [step, text] of mismatch.texts.entries()) writeFileSync(join(saved, `${step}.lua`), text);
  console.log(`FOUND seed ${seed}, step ${mismatch.texts.length - 1} of ${path}, in ${saved}\n${mismatch.difference}`);
}
console.log(`${count} series of ${STEPS} edits: ${finds} finds`);
process.exitCode = finds > 0 ? 1 : 0;
