import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { answersOf, editBoth, findingsOf } from "../../bench/fuzz/typing.ts";
import { longModule } from "../../bench/long-module.ts";
import { seededRandom } from "../../bench/random.ts";
import { emptyProgram, MAIN, ROOT } from "../support/fixture.ts";

const PATH = `${ROOT}/main.lua`;

/** These run again where the layout changed, since they hold places. */
const RULE_QUERIES = ["findings", "compilerProblems"];

function opened(text: string) {
  const db = emptyProgram();
  const file = db.setFile(PATH, text, MAIN);
  db.setOpen(file, true);
  /** The queries that the findings take after an edit, which must be those of a closed file. */
  const runsAfter = (from: string, to: string): string[] => {
    expect(file.text).toContain(from);
    const runs: string[] = [];
    db.onExecute = (name) => runs.push(name);
    db.setFile(PATH, file.text.replace(from, to), MAIN);
    const found = findingsOf(db, file, false);
    db.onExecute = undefined;
    const fresh = emptyProgram({}, { isIncremental: false });
    expect(found).toEqual(findingsOf(fresh, fresh.setFile(PATH, file.text, MAIN), false));
    return runs;
  };
  return { runsAfter, all: runsAfter("", "").length };
}

describe("in a file of 5,000 lines", () => {
  const { runsAfter, all } = opened(longModule(5000));

  test.each([
    ["a new comment", "  local total100 = 0", "  -- A remark.\n  local total100 = 0"],
    ["a longer comment", "-- A remark.", "-- A remark, and more."],
    ["a description", "--- Sums part 50.", "--- Adds up part 50."],
    ["a comment at the end", "\nreturn M\n", "\nreturn M\n-- The end.\n"],
    ["blank lines", "function M.label70(", "\n\nfunction M.label70("],
    ["blanks", "total120 = 0", "total120   =   0"],
  ])("%s runs no inference", (_, from, to) => {
    const runs = runsAfter(from, to);
    expect(runs.filter((name) => !RULE_QUERIES.includes(name))).toEqual([]);
    expect(runs.length).toBeLessThan(10);
  });

  test.each([
    ["a new statement", "  local total110 = 0", "  print(items.absent.field)\n  local total110 = 0"],
    ["another type of result", "  return total111", "  return tostring(total111)"],
    ["a new field of the module", "  local total112 = 0", "  M.last = limit\n  local total112 = 0"],
    ["an annotation", "  local total113 = 0", "  ---@type string\n  local total113 = 0"],
    ["half a statement", "  local total114 = 0", "  local half = items.\n  local total114 = 0"],
  ])("%s inside one function runs under a twentieth of the queries", (_, from, to) => {
    const runs = runsAfter(from, to);
    expect(runs.length).toBeGreaterThan(0);
    expect(runs.length / all).toBeLessThan(0.05);
  });
});

test("an edit among members of unknown values checks no other function for slips", () => {
  const parts = Array.from({ length: 400 }, (_, at) => `function Use${at}(it)\n  return it.field${at}, it.fill\nend\n`);
  const { runsAfter } = opened(parts.join(""));
  expect(runsAfter("it.field200,", "it.field200 + 1,").filter((name) => name === "findings").length).toBeLessThan(10);
});

test("an edit in a long table checks only the fields near it", () => {
  const rows = Array.from({ length: 5000 }, (_, at) => `  key${at} = { size = ${at}, read = string.len },`);
  const { runsAfter, all } = opened(`return {\n${rows.join("\n")}\n}\n`);
  expect(runsAfter("size = 2500, read = string.len", "size = 2500, read = string.lenn").length / all).toBeLessThan(
    0.05,
  );
});

const samples = readdirSync("fixtures", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".lua"))
  .sort()
  .map((name) => readFileSync(`fixtures/${name}`, "utf8"));
const longBody = `local function run(M)\n${longModule(250).replace("local M = {}", "")}end\nreturn run\n`;
const longTable = `local M = {\n${Array.from({ length: 120 }, (_, at) => `  f${at % 100} = { ${at}, name = "row ${at}", print },\n`).join("")}}\nprint(M.f7.name)\nreturn M\n`;

const ties = (at: number) => `if loud and size > ${at % 3} then text = "a" end
if not text and other then insist(other.name) end
if loud then print(text, other.name) elseif size > 1 then found, text = true, "b" end
if found then print(text) end
`;
const dependent = `local function insist(holds) if not holds then error("no") end end
---@type boolean, integer, string?, { name?: string }?
local loud, size, text, other, found = ...
${Array.from({ length: 6 }, (_, at) => ties(at)).join("")}`;

test.each([
  ["conditions that depend on each other", [dependent], 4],
  ["short files", samples, 40],
  ["a module", [longModule(150)], 10],
  ["a long function", [longBody], 6],
  ["a long table", [longTable], 6],
])("after any edits of %s, an open file answers as a closed one does", (_, texts, series) => {
  const [lived, fresh] = [emptyProgram({}, { memoBudget: 0 }), emptyProgram({}, { isIncremental: false })];
  for (let seed = 0; seed < Number(process.env.RUNS ?? series); seed++) {
    for (const db of [lived, fresh]) db.setFile(PATH, texts[seed % texts.length], MAIN);
    expect(editBoth(lived, fresh, PATH, seededRandom(seed), 10)?.difference, `seed ${seed}`).toBeUndefined();
  }
});

test.each([
  ["a call at the top of the file", "local say = print\nsay(1)\n"],
  ["the first value of another", "local other\nlocal say = print\nother = say.it(1)\n"],
])("a local may be replaced together with %s", (_, text) => {
  const { runsAfter } = opened(text);
  expect(runsAfter("= print", "= error")).toContain("findings");
});

test("a class that is spread over more files than the budget holds is not parsed again for each question", () => {
  const db = emptyProgram({}, { modelBudget: 1000 });
  const part = (at: number) =>
    `---@class Engine\nEngine = {}\nfunction Engine.part${at}() end\n${"-- filler\n".repeat(50)}`;
  const parts = Array.from({ length: 10 }, (_, at) => db.setFile(`${ROOT}/part${at}.lua`, part(at), MAIN));
  const models = new Set();
  for (let edit = 0; edit < 20; edit++) {
    findingsOf(db, db.setFile(PATH, `Engine.absent${edit}()`, MAIN), false);
    for (const file of parts) models.add(file.model);
    db.evict();
  }
  expect(models.size).toBeLessThanOrEqual(4 * parts.length);
});

test("a file that uses an open one follows its edits", () => {
  const [lived, fresh] = [emptyProgram(), emptyProgram({}, { isIncremental: false })];
  const user = 'local main = require("main")\nprint(main.sum2({}, 1).field, main.added, main.label1({}):upper())\n';
  const text = longModule(100);
  const edits = [
    text,
    text.replace("return total2", "return { field = 1 }"),
    text.replace("total1 = 0", "total1 = 0 M.added = 1"),
  ];
  const seen = new Set<string>();
  for (const each of [...edits, text]) {
    const [mine, theirs] = [lived, fresh].map((db) => {
      db.setOpen(db.setFile(PATH, each, MAIN), db === lived);
      return answersOf(db, db.setFile(`${ROOT}/user.lua`, user, MAIN));
    });
    expect(mine).toEqual(theirs);
    seen.add(mine.join());
  }
  expect(seen.size).toBe(edits.length);
});
