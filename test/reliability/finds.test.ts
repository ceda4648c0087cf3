/** What the fuzzer and the sweep have found, each shrunk to its cause. */

import { expect, test } from "vitest";
import { CHECKS } from "../../bench/fuzz/checks.ts";
import { applyEdits } from "../../src/format/edits.ts";
import { rename } from "../../src/ide/rename/rename.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import { display } from "../../src/types/display.ts";
import { tupleOf, typeParameterOf } from "../../src/types/make.ts";
import { NUMBER, STRING } from "../../src/types/primitives.ts";
import { describeType } from "../../src/types/rank.ts";
import { fixture } from "../support/fixture.ts";

function replay(check: keyof typeof CHECKS, ...files: [name: string, text: string][]): () => void {
  const steps = files.map(([name, text]) => ({ name, text }));
  return () => CHECKS[check]({ seed: 1, settings: {}, layout: "luafmt", cursorOdds: 1, steps });
}

test("a cycle that runs through types alone has one answer, wherever it is entered", () => {
  const history = replay(
    "history",
    ["main.lua", "f.---@alias A{ [K in keyof C]: ns.`T` }\n---@alias C\n---Box |A "],
    ["one.lua", ""],
    ["two.lua", "---@alias Color A<U?>\n---@type Color\nlocal "],
    [
      "one.lua",
      "---@class Box:B,Partial<C>\n---@class Box:Exclude<Color, T>\n---@field [string -C]C\rf =if f(b, M.y, self)",
    ],
  );
  expect(history).not.toThrow();
});

test("the name after `infer` is renamed once", () => {
  const { db, file, offset } = fixture("---@alias Element<T> T extends (infer E)[] and $|E or never");
  const renaming = runToEnd(rename(db, file, offset, "Item"));
  expect("edits" in renaming && applyEdits(file.text, renaming.edits)).toBe(
    "---@alias Element<T> T extends (infer Item)[] and Item or never",
  );
});

test("a sum of types is not respaced into prose", () => {
  expect(replay("formatter", ["main.lua", "---@class B: B + T,C\n"])).not.toThrow();
});

test("an optional alias of a function that returns itself is opened once", () => {
  const { db, file } = fixture("---@alias Step fun(): Step?\n---@type Step?\nlocal step");
  const type = typeOfNode(db, file, db.modelOf(file).chunk.nodesOf("Binding")[0]);
  expect(display(db, type, { expandsAliases: true })).toBe("(fun(): Step?)?");
});

test("the rank of a type stays short where its parts are shared, and still tells types apart", () => {
  const nested = (leaf) => {
    let type = leaf;
    for (let position = 0; position < 40; position++) {
      const outer = new Map([[type, tupleOf([type])]]);
      type = typeParameterOf("T", { typeName: "Box", position }, false, outer);
    }
    return describeType(type, () => "");
  };
  expect(nested(NUMBER).length).toBeLessThan(1000);
  expect(nested(NUMBER)).not.toBe(nested(STRING));
});
