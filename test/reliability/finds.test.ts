/** What the fuzzer has found, each shrunk to its cause. */
import { expect, test } from "vitest";
import { applyEdits } from "../../src/format/edits.ts";
import { rename } from "../../src/ide/rename/rename.ts";
import { fixture } from "../support/fixture.ts";

test("the name after `infer` is renamed once", () => {
  const { db, file, offset } = fixture("---@alias Element<T> T extends (infer E)[] and $|E or never");
  const renaming = rename(db, file, offset, "Item");
  expect("edits" in renaming && applyEdits(file.text, renaming.edits)).toBe(
    "---@alias Element<T> T extends (infer Item)[] and Item or never",
  );
});
