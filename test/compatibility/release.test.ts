/** Holds the program to what each release offered, as `record.mjs` noted it from that release. A record never changes. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { COMMANDS, LAUNCHERS } from "../../src/cli/commands.ts";
import { inFolder } from "../cli/in-process.ts";
import { perilune } from "../cli/process.ts";
import { startServer, temporaryFolder } from "../support/client.ts";
import { flagsIn, observe, ROOT } from "./observe.mjs";

/** In this process where that is possible, since starting one for each line would take half a minute. */
async function run(line: string, root: string) {
  const args = line.split(" ");
  const load = args[0] === "as" ? LAUNCHERS.get(args[1]) : COMMANDS.get(args[0]);
  if (!load) return perilune(args, root);
  vi.stubEnv("PERILUNE_HOME", `${root}/.home`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return inFolder(root, args.slice(args[0] === "as" ? 2 : 1), (await load()).run);
}

function folderWith(files: Record<string, string>): string {
  const root = temporaryFolder(files);
  for (const [name, text] of Object.entries(files)) {
    if (text.includes(ROOT)) writeFileSync(`${root}/${name}`, text.replaceAll(ROOT, root));
  }
  return root;
}

async function configOf(written: object) {
  const root = temporaryFolder({ ".luarc.json": JSON.stringify(written, null, 1) });
  return JSON.parse((await run("config . --json --all", root)).stdout.replaceAll(root, ROOT));
}

const missing = (then: string[], now: string[]): string[] => then.filter((each) => !now.includes(each));

describe.each(readdirSync("fixtures/releases"))("%s", (name) => {
  const { files, flags, runs, settings, codes, server } = JSON.parse(readFileSync(`fixtures/releases/${name}`, "utf8"));

  test.each(Object.keys(flags))("`%s` has its flags", async (command) => {
    const { stdout } = await run(`${command} --help`, temporaryFolder());
    expect(missing(flags[command], flagsIn(stdout))).toEqual([]);
  });

  test.each(runs.map((each) => [each.line, each]))("`%s` ends as it did", async (line, recorded) => {
    const root = folderWith({ ...files, ...recorded.with });
    const { fields = [], ...now } = observe(recorded, await run(line, root), root);
    const { fields: promised = [], ...then } = recorded.outcome;
    expect({ ...now, lost: missing(promised, fields) }).toEqual({ ...then, lost: [] });
  });

  test("its baseline holds just what it held, and its pins supply their definitions and settings", async () => {
    const root = folderWith({ ...files, "main.lua": `print(Kiln, Engine, listed, newcomer)\n${files["main.lua"]}` });
    const reports = JSON.parse(
      (await run("check . --baseline ./baseline.json -f json --severity warning", root)).stdout,
    );
    expect(reports).toMatchObject([{ diagnostics: [{ message: expect.stringContaining("`newcomer`") }] }]);
  });

  test("each of its settings takes the same values, and means the same by them", async () => {
    for (const { written, values, linesWithProblems } of settings) {
      const now = await configOf(written);
      expect(Object.fromEntries(Object.keys(values).map((key) => [key, now.settings[key]?.value]))).toEqual(values);
      expect(now.problems.filter(({ range }) => !linesWithProblems.includes(range.start.line))).toEqual([]);
    }
  });

  test("each of its codes can be disabled, and names the same rule", async () => {
    const root = temporaryFolder();
    const rulesOf = async (code: string) => (await run(`check --explain ${code}`, root)).stdout.split("\n");
    const all = Object.entries<string[]>(codes).flatMap(([rule, others]) =>
      [rule, ...others].map((code) => [code, rule]),
    );
    for (const [code, rule] of all) expect(await rulesOf(code), code).toContain(rule);
    expect((await configOf({ "diagnostics.disable": all.map(([code]) => code) })).problems).toEqual([]);
  });

  test("its server's features and commands are offered", async () => {
    const client = await startServer({}, { initialize: null });
    const { capabilities } = await client.request("initialize", { capabilities: {} });
    expect(missing(server.features, Object.keys(capabilities))).toEqual([]);
    expect(missing(server.commands, capabilities.executeCommandProvider.commands)).toEqual([]);
  });
});
