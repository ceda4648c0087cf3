import fc from "fast-check";
import { expect, test } from "vitest";
import { Database } from "../../src/query/database.ts";
import { Input } from "../../src/query/memo.ts";
import { compareStrings, InputMultimap } from "../../src/query/multimap.ts";
import { defineQuery } from "../../src/query/query.ts";

function logged() {
  const db = new Database();
  const runs: string[] = [];
  db.onExecute = (name) => runs.push(name);
  return { db, take: () => runs.splice(0) };
}

const length = defineQuery({ name: "length", compute: (db, text: Input<string>) => db.read(text).length });
const isLong = defineQuery({ name: "isLong", compute: (db, text: Input<string>) => length(db, text) > 3 });

test("a result is kept until what it read changes, and an equal one wakes nobody", () => {
  const { db, take } = logged();
  const text = new Input("ab");
  expect([isLong(db, text), isLong(db, text), take()]).toEqual([false, false, ["isLong", "length"]]);
  db.write(text, "cd");
  expect([isLong(db, text), take()]).toEqual([false, ["length"]]);
  db.write(text, "cdef");
  expect([isLong(db, text), take()]).toEqual([true, ["length", "isLong"]]);
});

test("a memo is not even checked after a change that does not reach it", () => {
  const db = new Database();
  const library = new Input("abcd");
  isLong(db, library);
  let checks = 0;
  let changedAt = library.changedAt;
  Object.defineProperty(library, "changedAt", {
    get: () => {
      checks++;
      return changedAt;
    },
    set: (value) => {
      changedAt = value;
    },
  });
  db.write(new Input(""), "edit");
  expect([isLong(db, library), checks]).toEqual([true, 0]);
  db.write(library, "a");
  expect(isLong(db, library)).toBe(false);
});

test("a table wakes only those who asked for the changed name, absent or not", () => {
  const { db, take } = logged();
  const table = new InputMultimap<string>(db, "names", compareStrings);
  const lookUp = defineQuery({ name: "lookUp", compute: (_, name: string) => table.get(name).join() });
  expect([lookUp(db, "a"), lookUp(db, "b"), take().length]).toEqual(["", "", 2]);
  table.add("a", "z");
  table.add("a", "y");
  expect([lookUp(db, "a"), lookUp(db, "b"), take().length]).toEqual(["y,z", "", 1]);
});

test("a chain far deeper than the stack is computed and revalidated", () => {
  const db = new Database();
  const base = new Input(1);
  const sum = defineQuery({
    name: "sum",
    compute: (db, n: number): number => (n === 0 ? db.read(base) : sum(db, n - 1) + 1),
  });
  expect(sum(db, 50_000)).toBe(50_001);
  db.write(base, 5);
  expect(sum(db, 50_000)).toBe(50_005);
});

test("a cycle far longer than the stack settles", () => {
  const highest = defineQuery({
    name: "highest",
    compute: (db, n: number): number => Math.max(n === 777 ? 9 : 1, highest(db, (n + 1) % 20_000)),
    cycle: { seed: 0, widen: Math.max, giveUp: -1 },
    rank: (_db, n) => String(n),
  });
  expect(highest(new Database(), 5)).toBe(9);
});

test("a cycle that never settles ends in its last guess", () => {
  const growing = defineQuery({
    name: "growing",
    compute: (db, key: string): number => growing(db, key) + 1,
    cycle: { seed: 0, widen: Math.max, giveUp: Number.POSITIVE_INFINITY },
  });
  expect(growing(new Database(), "x")).toBe(Number.POSITIVE_INFINITY);
});

test("an exception fails its question and leaves the database sound", () => {
  const db = new Database();
  const text = new Input("bad");
  const checked = defineQuery({
    name: "checked",
    compute(db, input: Input<string>) {
      if (length(db, input) === 3) throw new Error("three");
      return length(db, input);
    },
  });
  expect(() => checked(db, text)).toThrow("three");
  expect(() => checked(db, text)).toThrow("three");
  db.write(text, "fine");
  expect(checked(db, text)).toBe(4);
});

test("on any graph, answers depend neither on the order of questions nor on earlier edits", () => {
  const SIZE = 7;
  const node = fc.nat(SIZE - 1);
  const edges = fc.array(node, { maxLength: 3 });
  // The order of the letters shows where a cycle was entered.
  const merge = (...texts: string[]) => [...new Set(texts.join(""))].join("");
  const reach = defineQuery({
    name: "reach",
    compute: (db, graph: Input<number[]>[], n: number): string =>
      merge(...db.read(graph[n]).map((next) => reach(db, graph, next)), String(n)),
    cycle: { seed: "", widen: merge, giveUp: "?" },
    rank: (_db, _graph, n) => String(n),
  });
  const steps = fc.array(fc.tuple(node, edges, fc.array(node, { maxLength: 4 })), { maxLength: 8 });
  const property = fc.property(fc.array(edges, { minLength: SIZE, maxLength: SIZE }), steps, (initial, edits) => {
    const db = new Database();
    const graph = initial.map((each) => new Input(each));
    for (const [changed, next, asked] of edits) {
      db.write(graph[changed], next);
      const copy = () => graph.map(({ value }) => new Input(value));
      for (const n of asked) expect(reach(db, graph, n)).toBe(reach(new Database(), copy(), n));
    }
  });
  fc.assert(property, { seed: 20261218, numRuns: 3000 });
});

test("a cycle rests on what any of its rounds read", () => {
  const db = new Database();
  const start = new Input(1);
  const sticky = defineQuery({
    name: "sticky",
    compute: (db, input: Input<number>): number => sticky(db, input) || db.read(input),
    cycle: { seed: 0, widen: Math.max, giveUp: -1 },
  });
  expect(sticky(db, start)).toBe(1);
  db.write(start, 2);
  expect(sticky(db, start)).toBe(2);
});
