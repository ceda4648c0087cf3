import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { fixture } from "../support/fixture.ts";

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

function checked(): WeakRef<object> {
  const { db, file } = fixture("local either = os.time() > 0 and { a = 1 } or { b = 2 }\nreturn either.a");
  diagnoseFile(db, file, { isOpen: true });
  return new WeakRef(file);
}

test("a program that is dropped is freed once another is made", async () => {
  const first = checked();
  checked();
  // A weak reference keeps its target until the turn ends.
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(first.deref()).toBeUndefined();
});
