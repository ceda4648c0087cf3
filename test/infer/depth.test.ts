import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { emptyProgram, MAIN, ROOT } from "../support/fixture.ts";
import { GROWING_PROGRAMS } from "../support/programs.ts";
import { typeAt } from "../support/types.ts";

function analyse(files: Record<string, string>) {
  const db = emptyProgram({ "diagnostics.globals": ["load_config"] });
  for (const [path, text] of Object.entries(files)) db.setFile(`${ROOT}/${path}`, text, MAIN);
  const main = db.file(`${ROOT}/main.lua`)!;
  let queries = 0;
  db.onExecute = () => queries++;
  // Asked from the far end first, which is the deepest way in.
  const type = typeAt(db, main, main.text.length - 1);
  const warnings = diagnoseFile(db, main, { isOpen: true }).filter(({ severity }) => severity !== "hint");
  return { type, warnings: warnings.map(({ code }) => code), queries };
}

test.each(Object.entries(GROWING_PROGRAMS))(
  "%s: the right type, no warning, and linearly many queries",
  (_, program) => {
    const small = analyse(program.files(200));
    const large = analyse(program.files(2000));
    expect([large.type, large.warnings]).toEqual([program.type, []]);
    expect(large.queries).toBeLessThan(small.queries * 15);
  },
);
