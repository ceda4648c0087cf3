/**
 * Checks each generated program at 500 and at 5,000 lines: `npm run bench:run -- growth`
 *
 * A ratio near 10, or below, is linear.
 */
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { emptyProgram, MAIN, ROOT } from "../test/support/fixture.ts";
import { GROWING_PROGRAMS } from "../test/support/programs.ts";

const RUNS = 5;

function medianMilliseconds(files: Record<string, string>): number {
  const times = Array.from({ length: RUNS }, () => {
    const db = emptyProgram({ "diagnostics.globals": ["load_config"] });
    const start = performance.now();
    const loaded = Object.entries(files).map(([path, text]) => db.setFile(`${ROOT}/${path}`, text, MAIN));
    for (const file of loaded.reverse()) diagnoseFile(db, file, { isOpen: true });
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1]!;
}

for (const [name, program] of Object.entries(GROWING_PROGRAMS)) {
  // The large one goes first, so that the small one is timed on warm code too.
  const large = medianMilliseconds(program.files(5000));
  const small = medianMilliseconds(program.files(500));
  console.log(
    `${name.padEnd(36)} ${small.toFixed(0).padStart(5)} ms ${large.toFixed(0).padStart(6)} ms  x${(large / small).toFixed(1)}`,
  );
}
