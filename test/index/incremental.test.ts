import fc from "fast-check";
import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { SourceFile } from "../../src/index/source-file.ts";
import { guessing } from "../../src/infer/guesses/layers.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import { display } from "../../src/types/display.ts";
import { releaseTypes } from "../../src/types/intern.ts";
import { arrayOf } from "../../src/types/make.ts";
import { literalType } from "../../src/types/primitives.ts";
import { emptyProgram, fixture, MAIN, ROOT } from "../support/fixture.ts";
import { module, source } from "./programs.ts";

function typesIn(db, file): string[] {
  const names = db.modelOf(file).chunk.nodes.filter(({ kind }) => ["Name", "Member", "Binding"].includes(kind));
  return names.map((node) => `${node.start}: ${display(db, typeOfNode(db, file, node))}`);
}

/** The type of every name in a file, and its diagnostics. */
function answersFor(db, file): string[] {
  return [
    ...typesIn(db, file),
    ...diagnoseFile(db, file, { isOpen: true }).map(({ code, message }) => `${code} ${message}`),
  ];
}

function answersAndGuessesFor(db, file): string[] {
  return [...answersFor(db, file), ...guessing(db, () => typesIn(db, file))];
}

test("an edit inside a function body infers no other file again", () => {
  const { db, files } = fixture(`
--- file: shapes.lua
---@class Shape
---@field sides integer
local Shape = {}
function Shape.make() return { label = "shape" } end
function Shape:area()
  local scale = 1
  return self.sides * scale
end
Registry = { count = 0 }
return Shape
--- file: main.lua
local Shape = require("shapes")
local label, area = Shape.make().label, Shape:area()
if label then print(label:upper(), area + Registry.count) end`);
  const [shapes, main] = files;
  const before = answersFor(db, main);
  const inferredIn = new Set<string>();
  db.onExecute = (_, owner) => owner instanceof SourceFile && inferredIn.add(owner.path);
  const edit = (from: string, to: string) => db.setFile(shapes.path, shapes.text.replace(from, to), MAIN);

  edit("local scale = 1", "local spare = { function() end }\n  local scale = #spare");
  expect(answersFor(db, main)).toEqual(before);
  expect([...inferredIn]).toEqual([shapes.path]);

  edit("= #spare", "= 0.5");
  expect(answersFor(db, main)).not.toEqual(before);
  expect(inferredIn).toContain(main.path);
});

test("after any edits, creations and deletions, in any order of questions, every answer is that of a fresh database", () => {
  const step = fc.record({
    name: module,
    text: fc.option(source, { freq: 6 }),
    asked: fc.shuffledSubarray(["a", "b", "c"]),
  });
  const property = fc.property(fc.array(step, { minLength: 4, maxLength: 9 }), (steps) => {
    // No budget, so that closed trees and idle memos are freed between steps.
    const db = emptyProgram({}, { modelBudget: 0, memoBudget: 0 });
    const texts = new Map<string, string>();
    for (const { name, text, asked } of steps) {
      const path = `${ROOT}/${name}.lua`;
      if (text === null) db.removeFile(path);
      else db.setOpen(db.setFile(path, text, MAIN), name === "a");
      if (text === null) texts.delete(path);
      else texts.set(path, text);
      for (const file of asked.flatMap((each) => db.file(`${ROOT}/${each}.lua`) ?? [])) answersAndGuessesFor(db, file);
      db.evict();
    }
    for (const path of texts.keys()) {
      const fresh = emptyProgram();
      for (const [each, text] of [...texts].reverse()) fresh.setFile(each, text, MAIN);
      expect(answersAndGuessesFor(db, db.file(path))).toEqual(answersAndGuessesFor(fresh, fresh.file(path)));
    }
  });
  fc.assert(property, { seed: 20261218, numRuns: Number(process.env.RUNS ?? 100) });
});

test("a single run, which lets go of each file that it is done with, gives the same answers in any order", () => {
  const names = ["a", "b", "c"];
  const order = fc.shuffledSubarray(names, { minLength: names.length });
  const property = fc.property(fc.tuple(source, source, source), order, (texts, asked) => {
    const [batch, lasting] = [emptyProgram({}, { isIncremental: false }), emptyProgram()];
    for (const db of [batch, lasting]) {
      for (const [index, name] of names.entries()) db.setFile(`${ROOT}/${name}.lua`, texts[index], MAIN);
    }
    for (const path of [...asked, ...asked].map((name) => `${ROOT}/${name}.lua`)) {
      const file = batch.file(path);
      expect(batch.visitOnce(file, () => answersAndGuessesFor(batch, file))).toEqual(
        answersAndGuessesFor(lasting, lasting.file(path)),
      );
    }
  });
  fc.assert(property, { seed: 20261219, numRuns: Number(process.env.RUNS ?? 40) });
});

test("a type that is still held stays the only one of its kind when the others are let go", () => {
  const make = () => arrayOf(literalType("held"));
  const held = make();
  releaseTypes([]);
  releaseTypes([]);
  expect(make()).toBe(held);
});
