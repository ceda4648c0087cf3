/**
 * Draws a seeded sample of the errors and warnings that `check` gives for each project, to be labelled by reading:
 *
 *     npm run bench:run -- sample [--size 40] [--seed 1] FOLDER...
 */

import { basename, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { examine } from "../src/cli/check/examine.ts";
import { filesOf, loadTargets } from "../src/cli/check/targets.ts";
import { isAtLeast } from "../src/diagnostics/diagnostic.ts";
import { NO_RESOURCES } from "../src/system/resources.ts";
import { seededRandom } from "./random.ts";

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "40" }, seed: { type: "string", default: "1" } },
});

for (const folder of folders.map((each) => resolve(each))) {
  const targets = await loadTargets([folder], { isIncremental: false, resources: NO_RESOURCES });
  const lineCount = targets.flatMap(filesOf).reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);
  const warnings = examine(targets, {})
    .flatMap(({ findings }) => findings.filter(({ severity }) => isAtLeast(severity, "warning")))
    .map(
      ({ path, range, code, message }) =>
        `${relative(folder, path)}:${range.start.line + 1} [${code}] ${message.replaceAll("\n", " ")}`,
    );
  const random = seededRandom(Number(options.seed));
  const sample = [...warnings];
  while (sample.length > Number(options.size)) sample.splice(random(sample.length), 1);
  console.log(`# ${basename(folder)}: ${sample.length} of ${warnings.length} warnings, in ${lineCount} lines`);
  for (const warning of sample) console.log(warning);
}
