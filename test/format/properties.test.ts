/** Laws that hold for every program, tried on seeded random ones under each set of options. */
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { applyEdits, formatDocument, formatRange } from "../../src/format/format.ts";
import { lineEndOf, lineStartOf } from "../../src/format/lines.ts";
import type { Span } from "../../src/syntax/ast.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { format, OPTION_SETS, optionsWith } from "./helpers.ts";
import { randomProgram } from "./programs.ts";

const SEEDS = Number(process.env.FORMAT_SEEDS ?? 30);
const MAX_LENGTH = 2500;
const RANGES = 4;

const programs = Array.from({ length: SEEDS }, (_, seed) => ({
  seed,
  ...randomProgram(seed, [0, 0.04, 0.3][seed % 3]!),
})).filter(({ text }) => text.length < MAX_LENGTH);

function randomSpans(seed: number, from: number, to: number): Span[] {
  const below = seededRandom(seed);
  return Array.from({ length: RANGES }, () => {
    const start = from + below(to - from);
    return { start, end: Math.min(to, start + below(2) * below(80)) };
  });
}

describe.each(Object.entries(OPTION_SETS))("with the options %s", (_, overrides) => {
  const options = optionsWith(overrides);

  test("comments between any two tokens survive in order, and a second formatting changes nothing", () => {
    for (const { seed, text, comments } of programs) {
      const result = formatDocument(parse(text, DEFAULT_DIALECT), options);
      expect(result, `seed ${seed}`).toHaveProperty("edits");
      const formatted = applyEdits(text, "edits" in result ? result.edits : []);
      expect(formatted.match(/c\d+\./g) ?? [], `seed ${seed}`).toEqual(comments);
      expect(format(formatted, overrides), `seed ${seed}`).toBe(formatted);
    }
  });

  test("no range of a formatted file gives an edit", () => {
    for (const { seed, text } of programs) {
      const tree = parse(format(text, overrides), DEFAULT_DIALECT);
      for (const span of randomSpans(seed, 0, tree.text.length)) {
        expect(formatRange(tree, span, options), `seed ${seed}`).toEqual({ edits: [] });
      }
    }
  });

  test("a range leaves the statements around its own untouched", () => {
    const [above, below] = ["do x=f( 1,2 ) --x\nend\n", "\ndo   y={1,\n2} end\n"];
    for (const { seed, text: program } of programs) {
      const text = `${above}do\n${program}\nend${below}`;
      const tree = parse(text, DEFAULT_DIALECT);
      const own = {
        start: lineStartOf(text, above.length + 3),
        end: lineEndOf(text, above.length + 3 + program.length),
      };
      for (const span of randomSpans(seed, own.start, own.end)) {
        const result = formatRange(tree, span, options);
        expect(result, `seed ${seed}`).toHaveProperty("edits");
        const edits = "edits" in result ? result.edits : [];
        expect(
          edits.filter(({ start, end }) => start < own.start || end > own.end),
          `seed ${seed}`,
        ).toEqual([]);
        expect(parse(applyEdits(text, edits), DEFAULT_DIALECT).errors, `seed ${seed}`).toEqual([]);
      }
    }
  });
});
