/** `perilune addon` as a process: its output, its exit codes, and what a kill or a full disk leaves. */
import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, watch } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { addAddons } from "../../src/addons/install/manage.ts";
import { addonSettings, resolveAddonPath } from "../../src/addons/installed.ts";
import { PIN_FILE } from "../../src/addons/pins.ts";
import { serve, world, write, zip } from "./support.ts";

const bundleFolder = mkdtempSync(join(tmpdir(), "perilune-addon-command-"));
const bundle = join(bundleFolder, "addon.cjs");
const onPosix = test.skipIf(process.platform === "win32");

beforeAll(async () => {
  const contents = `require("../../src/cli/addon.ts").run(process.argv.slice(2)).then((code) => { process.exitCode = code; });`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile: bundle,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    define: { "import.meta.url": '"file:///addon.cjs"' },
  });
});
afterAll(() => rmSync(bundleFolder, { recursive: true }));

function start(cwd: string, args: string[], launcher: string[] = []) {
  const [program, ...rest] = [...launcher, process.execPath, bundle, ...args];
  const child = spawn(program, rest, { cwd });
  const result = { code: null as number | null, stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk) => {
      result[stream] += chunk;
    });
  }
  return {
    child,
    done: new Promise<typeof result>((resolve) => child.on("close", (code) => resolve({ ...result, code }))),
  };
}

const addon = (cwd: string, ...args: string[]) => start(cwd, args).done;

test("add, list and remove work on the project from any of its folders", async () => {
  const { root, folder } = world();
  write(root, {
    "registry.json": { kiln: { url: "kiln" }, glaze: { url: "glaze", description: "Shiny\u001b[2J" } },
    "kiln/config.json": { settings: { "Lua.runtime.version": "LuaJIT" } },
  });
  const inner = write(`${folder}/src`, {});
  expect(await addon(inner, "add", "kiln")).toEqual({
    code: 0,
    stdout: 'added kiln (../kiln)\n  runtime.version: "LuaJIT"\n',
    stderr: "",
  });
  expect((await addon(inner, "list")).stdout).toBe("kiln   [installed] ../kiln\nglaze  Shiny [2J\n");
  expect(JSON.parse((await addon(inner, "list", "--json", "shiny")).stdout)).toMatchObject([{ name: "glaze" }]);
  expect(await addon(inner, "remove", "glaze")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not pinned"),
  });
  expect(await addon(inner, "add", "--upload-pack=x")).toMatchObject({ code: 2, stdout: "" });
  expect((await addon(inner, "remove", "kiln")).stdout).toBe("removed kiln\n");
});

test("a setting names the registry", async () => {
  const { folder } = world();
  const origin = await serve({ "/index.json": JSON.stringify({ kiln: { url: "k.zip", description: "Pots" } }) });
  write(folder, { ".luarc.json": { "addonManager.repositoryPath": `${origin}/index.json` } });
  vi.stubEnv("PERILUNE_ADDON_REGISTRY", "");
  expect((await addon(folder, "list")).stdout).toBe("kiln  Pots\n");
});

onPosix("an interrupt during a download cleans up", async () => {
  const { folder, stored } = world();
  const origin = await serve({ "/a.zip": zip({ "library/a.lua": "" }), "/b.zip": () => child.kill("SIGINT") });
  const { child, done } = start(folder, ["add", `${origin}/a.zip`, `${origin}/b.zip`]);
  expect(await done).toMatchObject({ code: 2, stderr: "error: Interrupted; nothing was changed.\n" });
  expect([stored(), readdirSync(folder)]).toEqual([[], [".luarc.json"]]);
});

test.each([
  ["while it unpacks", /^\.staging-/],
  ["as the addon enters the store", /^kiln-/],
])("killed %s, it leaves the old state or the new, and the next run tidies up", async (_, trigger) => {
  const { root, folder, store, options, stored } = world();
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`library/${index}.lua`, "return 1"]));
  write(root, { "kiln.zip": zip(files), "old/library/old.lua": "" });
  await addAddons(["../old"], options);
  const watcher = watch(write(store, {}), (_, name) => trigger.test(String(name)) && child.kill("SIGKILL"));
  const { child, done } = start(folder, ["add", "../kiln.zip"]);
  await done;
  watcher.close();

  expect(addonSettings(folder).problems).toEqual([]);
  expect(resolveAddonPath("old", folder)).toBeDefined();
  await addAddons(["../kiln.zip"], options);
  expect(readdirSync(resolveAddonPath("kiln/library", folder)!)).toHaveLength(200);
  expect(stored()).toEqual([expect.stringMatching(/^kiln-/)]);
});

// A limit on file size fails a write part of the way through, as a full disk does.
onPosix.each([
  ["an addon's file", { "library/a.lua": "x".repeat(100_000) }],
  ["the pin file", { "settings.json": { "diagnostics.globals": ["x".repeat(3500)] } }],
])("no room for %s changes nothing", async (_, files) => {
  const { root, folder, options, stored } = world();
  write(root, { "kiln.zip": zip(files), "old/settings.json": { "diagnostics.globals": ["y".repeat(9000)] } });
  await addAddons(["../old"], options);
  const before = readFileSync(join(folder, PIN_FILE), "utf8");
  const { done } = start(folder, ["add", "../kiln.zip"], ["sh", "-c", 'ulimit -f 8 && exec "$@"', "sh"]);
  expect(await done).toMatchObject({ code: 2, stderr: expect.stringContaining("Nothing was changed: EFBIG") });
  expect(readFileSync(join(folder, PIN_FILE), "utf8")).toBe(before);
  expect([stored(), readdirSync(folder).sort()]).toEqual([[], [".luarc.json", PIN_FILE]]);
});
