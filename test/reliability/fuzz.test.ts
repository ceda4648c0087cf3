/** A short run of the fuzzer, and proof that its watchdog and shrinker work. `bench/fuzz.ts` makes the long run. */
import { expect, test, vi } from "vitest";
import { type Case, caseOf } from "../../bench/fuzz/cases.ts";
import { CHECKS, type CheckName } from "../../bench/fuzz/checks.ts";
import { corpusOf } from "../../bench/fuzz/corpus.ts";
import { shrink } from "../../bench/fuzz/shrink.ts";
import { failureOf, HANG } from "../../bench/fuzz/watchdog.ts";

const SEEDS = Array.from({ length: 10 }, (_, index) => index + 1);
const corpus = corpusOf(["std", "fixtures"]);

test.each(Object.keys(CHECKS) as CheckName[])("the check `%s` holds for the first seeds", (check) => {
  for (const seed of SEEDS) expect(failureOf(check, caseOf(seed, corpus)), `seed ${seed}`).toBeUndefined();
});

test("a seed decides its case", () => {
  expect(caseOf(7, corpus)).toEqual(caseOf(7, corpus));
  expect(caseOf(7, corpus).steps).not.toEqual(caseOf(8, corpus).steps);
});

test("an exception and an endless loop are both failures", () => {
  const check = vi.spyOn(CHECKS, "syntax");
  check.mockImplementation(() => JSON.parse("{"));
  expect(failureOf("syntax", caseOf(1, corpus))?.detail).toContain("SyntaxError");
  check.mockImplementation(() => {
    for (;;);
  });
  expect(failureOf("syntax", caseOf(1, corpus), 10)?.signature).toBe(HANG);
  check.mockRestore();
});

test("a failing case is cut down to what makes it fail", () => {
  const fails = ({ steps }: Case) => steps.some(({ text }) => /local[\s\S]*return/.test(text));
  const found = SEEDS.map((seed) => caseOf(seed, corpus)).find(fails)!;
  const { settings, steps } = shrink(found, fails, Number.POSITIVE_INFINITY);
  expect([settings, steps.map(({ text }) => text.trim())]).toEqual([{}, ["local return"]]);
});
