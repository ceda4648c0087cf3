/**
 * Shows the live heap over a long run of edits to one file, each followed by its diagnostics:
 *
 *     npm run bench:run -- edits FOLDER FILE [COUNT]
 *
 * Every edit puts a line with names and literals that were never seen before at a seeded place. No file is written.
 */

import { resolve } from "node:path";
import { setImmediate as nextTask } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { normalizePath } from "../src/system/paths.ts";
import { openProject } from "../src/workspace/project.ts";
import { seededRandom } from "./random.ts";

const REPORTS = 5;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

const [folder = ".", name = "", count = "10000"] = process.argv.slice(2);
const project = await openProject({ folder: resolve(folder) });
const file = project.db.file(normalizePath(name, resolve(folder)));
if (!file) throw new Error(`${name} is not a file of ${folder}.`);
const { text } = file;
const starts = project.db.modelOf(file).chunk.nodes.flatMap(({ kind, start }) => (kind === "Local" ? [start] : []));
const random = seededRandom(1);

for (let edit = 1; edit <= Number(count); edit++) {
  const at = starts[random(starts.length)] ?? 0;
  const line = `local v${edit} = { f${edit} = "s${edit}" }; print(v${edit}.f${edit}, ${edit}, g${edit});\n`;
  project.setBuffer(file.path, text.slice(0, at) + line + text.slice(at));
  diagnoseFile(project.db, file, { isOpen: true });
  project.db.evict();
  // As between two messages. Within one task, V8 keeps whatever a weak reference has been asked for.
  await nextTask();
  if (edit % Math.ceil(Number(count) / REPORTS) !== 0) continue;
  collectGarbage();
  console.log(`${String(edit).padStart(6)} edits: ${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`);
}
