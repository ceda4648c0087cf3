/**
 * Runs tests on Windows' Node under Wine, from the folder that `PERILUNE_WINDOWS` names. `PERILUNE_WINDOWS_TESTS` may
 * list other test files, with spaces between them.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

const RUNNER = "test/external/windows/runner.ts";
const FILES = process.env.PERILUNE_WINDOWS_TESTS?.trim().split(/\s+/) ?? [
  "test/external/windows/inside.ts",
  "test/workspace/paths.test.ts",
  "test/workspace/atomic-write.test.ts",
  "test/workspace/discovery.test.ts",
  "test/server/watching.test.ts",
];

const bundleNameOf = (file: string) => file.replaceAll("/", "-").replace(/\.ts$/, "");

test("paths, URIs, watching, writing, shims and batch files work on Windows", async () => {
  const windows = process.env.PERILUNE_WINDOWS;
  if (!windows) throw new Error("PERILUNE_WINDOWS is not set. Run .ci/install-external, and source .tools/env.");
  // Beside dist/, so that the bundles find std/ and node_modules/.
  const outdir = mkdtempSync("dist-windows-");
  onTestFinished(() => rmSync(outdir, { recursive: true }));
  const entryPoints = [RUNNER, ...FILES].map((file) => ({ in: file, out: bundleNameOf(file) }));
  await build({
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });

  const [runner, ...bundles] = entryPoints.map(({ out }) => `${outdir}/${out}.js`);
  const [logPath, resultsPath] = [`${outdir}/log.txt`, `${outdir}/results.json`];
  // Node cannot use a Unix pipe or terminal that Wine hands it.
  const log = openSync(logPath, "w");
  const wine = spawn("wine", [`${windows}/node.exe`, runner, resultsPath, ...bundles], {
    stdio: ["ignore", log, log],
    env: {
      ...process.env,
      DISPLAY: undefined,
      LC_ALL: "C.UTF-8",
      WINEPREFIX: `${windows}/prefix`,
      WINEDEBUG: "-all",
      WINEDLLOVERRIDES: "mscoree,mshtml,winedbg.exe=d",
    },
  });
  onTestFinished(() => void wine.kill());
  await once(wine, "exit");
  closeSync(log);

  expect(existsSync(resultsPath), readFileSync(logPath, "utf8")).toBe(true);
  const results: { name: string; state: string; errors: string[] }[] = JSON.parse(readFileSync(resultsPath, "utf8"));
  const failures = results.filter(({ state }) => state !== "pass" && state !== "skip");
  expect(failures.map(({ name, errors }) => `${name}\n${errors.join("\n")}`).join("\n")).toBe("");
  const passed = results.filter(({ state }) => state === "pass").map(({ name }) => name);
  for (const bundle of bundles) expect(passed).toContainEqual(expect.stringContaining(bundle));
  console.log(`On Windows, ${passed.length} tests passed and ${results.length - passed.length} were skipped.`);
});
