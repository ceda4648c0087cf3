import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { WorkerPool } from "../../src/system/worker-pool.ts";
import { temporaryFolder } from "../support/client.ts";

const ITEMS = 30;

/** `body` does item `index`. `counter[0]` counts the items that workers have begun. */
async function poolOf(body: string) {
  const outfile = `${temporaryFolder()}/worker.mjs`;
  const contents = `import { serveItems } from "./src/system/worker-pool.ts";
    serveItems((counter) => (index) => { Atomics.add(counter, 0, 1); ${body} });`;
  await build({ stdin: { contents, resolveDir: "." }, outfile, bundle: true, format: "esm", platform: "node" });
  const problems: string[] = [];
  const onProblem = (message: string) => void problems.push(message);
  const pool = new WorkerPool<Int32Array, number>({
    script: pathToFileURL(outfile),
    workers: 2,
    items: ITEMS,
    onProblem,
  });
  onTestFinished(() => pool.stop());
  return { pool, problems, counter: new Int32Array(new SharedArrayBuffer(8)) };
}

const soon = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });

test("workers do each item that the main thread has not taken, once", async () => {
  const { pool, counter, problems } = await poolOf("return index * index;");
  expect(pool.take(0)).toBeUndefined();
  pool.begin(counter);
  for (let index = ITEMS - 1; index > 0; index--) {
    await soon(() => expect(counter[0]).toBe(ITEMS - 1));
    await soon(() => expect(pool.take(index)).toBe(index * index));
  }
  expect(problems).toEqual([]);
});

test("workers that die cost one message, and their items fall to the main thread", async () => {
  const { pool, counter, problems } = await poolOf('throw new Error("out of luck");');
  pool.begin(counter);
  await soon(() => expect([counter[0], problems.length]).toEqual([2, 1]));
  expect(Array.from({ length: ITEMS }, (_, index) => pool.take(index))).toEqual(Array(ITEMS).fill(undefined));
  expect(problems).toEqual([expect.stringContaining("out of luck")]);
});

test("stopping ends workers in the middle of an item", async () => {
  const { pool, counter } = await poolOf("for (;;) { Atomics.add(counter, 1, 1); Atomics.wait(counter, 0, 2, 1); }");
  pool.begin(counter);
  await soon(() => expect(counter[0]).toBe(2));
  pool.stop();
  await soon(async () => {
    const beats = counter[1];
    await sleep(100);
    expect(counter[1]).toBe(beats);
  });
});
