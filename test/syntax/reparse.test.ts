import { expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { type GreenElement, isToken } from "../../src/syntax/green.ts";
import { isStatementKind } from "../../src/syntax/kind.ts";
import { parse } from "../../src/syntax/parse.ts";
import { reparse } from "../../src/syntax/reparse.ts";
import { damage, soup } from "./damage.ts";
import { assertSameTree, assertWellFormed } from "./invariants.ts";
import { SAMPLE } from "./sample.ts";
import { dialectOf, EXTENDED_JIT } from "./support.ts";

const DIALECTS = [
  dialectOf("Lua 5.1"),
  dialectOf("Lua 5.5"),
  EXTENDED_JIT,
  dialectOf("Lua 5.3", { nonstandardSymbols: ["//", "|lambda|", "?(", "continue"] }),
];

function statementsOf(element: GreenElement): GreenElement[] {
  if (isToken(element)) return [];
  return [...(isStatementKind(element.kind) ? [element] : []), ...element.children.flatMap(statementsOf)];
}

test.each(DIALECTS)("after any series of edits the tree is sound and equals a fresh one: $version", (dialect) => {
  let incremental = 0;
  for (let seed = 0; seed < 24; seed++) {
    const random = seededRandom(seed * DIALECTS.length + DIALECTS.indexOf(dialect));
    let tree = parse(SAMPLE, dialect);
    for (let step = 0; step < 12; step++) {
      const text = damage(tree.text, random);
      const next = reparse(tree, text);
      assertSameTree(next, parse(text, dialect));
      assertWellFormed(next);
      const old = new Set(statementsOf(tree.green));
      if (statementsOf(next.green).some((statement) => old.has(statement))) incremental++;
      // A recovered tree is always parsed afresh, so most steps go on from one that is not.
      if (!next.isRecovered || random(8) === 0) tree = next;
    }
  }
  expect(incremental).toBeGreaterThan(100);
});

test("so it is for random fragments", () => {
  for (let seed = 0; seed < 600; seed++) {
    const random = seededRandom(seed);
    const dialect = DIALECTS[seed % DIALECTS.length] ?? DEFAULT_DIALECT;
    const old = parse(`do\nf()\nf()\n${soup(random, 8)}\nf()\nend\n`, dialect);
    const next = reparse(old, damage(old.text, random));
    assertSameTree(next, parse(next.text, dialect));
    assertWellFormed(next);
  }
});

test("typing a file from its start gives the fresh tree as it grows", () => {
  let tree = parse("", DEFAULT_DIALECT);
  for (let length = SAMPLE.length % 3; length <= SAMPLE.length; length += 3) {
    tree = reparse(tree, SAMPLE.slice(0, length));
    assertSameTree(tree, parse(tree.text, DEFAULT_DIALECT));
    assertWellFormed(tree);
  }
  expect(tree.errors).toEqual([]);
});

test("an edit rebuilds only the statements at it and around it", () => {
  const body = Array.from({ length: 100 }, (_, index) => `  step(${index})\n`).join("");
  const old = parse(`first()\nfunction run()\n${body}end\nlast()\n`, DEFAULT_DIALECT);
  const shared = new Set(statementsOf(old.green));
  const rebuilt = statementsOf(reparse(old, old.text.replace("(50)", "(50, true)")).green).filter(
    (node) => !shared.has(node),
  );
  expect(rebuilt.length).toBeLessThanOrEqual(3);
});
