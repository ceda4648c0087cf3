/**
 * Runs bundled test files on vitest's own runner, and writes their results as JSON: `runner.js RESULTS FILE...`.
 * The whole of vitest cannot start under Wine 8, which lacks a library that its bundler needs.
 */
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { startTests, type Task } from "@vitest/runner";

function resultsOf(task: Task): object[] {
  const errors = task.result?.errors?.map(({ stack, message, diff }) => `${stack ?? message}\n${diff ?? ""}`) ?? [];
  const own = { name: task.fullName, state: task.result?.state ?? task.mode, errors };
  return task.type === "test" ? [own] : [...(errors.length > 0 ? [own] : []), ...task.tasks.flatMap(resultsOf)];
}

const [results, ...paths] = process.argv.slice(2);
const config = {
  root: process.cwd(),
  setupFiles: [],
  tags: [],
  sequence: { hooks: "stack" },
  maxConcurrency: 1,
  testTimeout: 120_000,
  hookTimeout: 120_000,
};
// `expect` and `vi` look here for the state of their worker.
Object.assign(globalThis, { __vitest_worker__: { config, metaEnv: process.env } });
// A test may be waiting only for a timer that does not keep the process alive.
setInterval(() => {}, 60_000);
const files = await startTests(paths, {
  config,
  onBeforeRunTask: ({ fullName }: Task) => console.log(`Running ${fullName}`),
  importFile: (path: string) => import(pathToFileURL(path).href),
} as never);
writeFileSync(results, JSON.stringify(files.flatMap(resultsOf)));
process.exit();
