/**
 * Draws a seeded sample of each project's errors and warnings, to be labelled by reading:
 *
 *     npm run bench:run -- sample [--size 40] [--seed 1] FOLDER...
 */

import { basename, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { isAtLeast } from "../src/diagnostics/diagnostic.ts";
import { LineIndex } from "../src/syntax/line-index.ts";
import { openProject } from "../src/workspace/project.ts";
import { seededRandom } from "./random.ts";

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "40" }, seed: { type: "string", default: "1" } },
});

for (const folder of folders.map((each) => resolve(each))) {
  const project = await openProject({ folder });
  const warnings: string[] = [];
  let lineCount = 0;
  for (const file of project.checkedFiles()) {
    const lines = new LineIndex(file.text);
    lineCount += lines.lineOf(file.text.length);
    for (const { start, severity, code, message } of diagnoseFile(project.db, file, { isOpen: true })) {
      const place = `${relative(folder, file.path)}:${lines.lineOf(start) + 1}`;
      if (isAtLeast(severity, "warning")) warnings.push(`${place} [${code}] ${message.replaceAll("\n", " ")}`);
    }
  }
  const random = seededRandom(Number(options.seed));
  const sample = [...warnings];
  while (sample.length > Number(options.size)) sample.splice(random(sample.length), 1);
  console.log(`# ${basename(folder)}: ${sample.length} of ${warnings.length} warnings, in ${lineCount} lines`);
  for (const warning of sample) console.log(warning);
}
