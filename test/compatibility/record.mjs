// Records what a release offers, for release.test.ts. Usage: node test/compatibility/record.mjs UNPACKED_PACKAGE
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { flagsIn, observe, ROOT } from "./observe.mjs";
import { COMMANDS, PROJECT, RUNS } from "./script.mjs";

const release = resolve(process.argv[2]);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "perilune-record-")));
const readRelease = (name) => readFileSync(join(release, name), "utf8");

function folderWith(files) {
  const root = mkdtempSync(join(scratch, "run-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text.replaceAll(ROOT, root));
  }
  return root;
}

function perilune(line, cwd = scratch, input = "") {
  const env = { ...process.env, PERILUNE_CACHE: "off", PERILUNE_HOME: join(cwd, ".home") };
  const args = [join(release, "dist/cli.js"), ...line.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, input, encoding: "utf8" });
  return { code: status, stdout, stderr };
}

/** What the release stores. The pin of a repository stands apart, since a check would miss its download. */
function storedFiles() {
  const root = folderWith({ ...PROJECT, "vendor/glaze.git/library/glaze.lua": "---@meta\n" });
  const store = (line, name) => {
    const { code, stderr } = perilune(line, root);
    if (code !== 0) throw new Error(stderr);
    return readFileSync(join(root, name), "utf8").replaceAll(root, ROOT);
  };
  const add = (sources) => store(`addon add ${sources} --registry ./vendor/index.json`, ".perilune-addons.json");
  const pins = add("./vendor/engine rock:kiln --tree ./vendor/rocks");
  const baseline = store("check . --baseline baseline.json --update-baseline", "baseline.json");
  const git = (line) => execFileSync("git", line.split(" "), { cwd: join(root, "vendor/glaze.git"), stdio: "ignore" });
  for (const line of ["init", "add .", "-c user.name=test -c user.email= commit -m test", "tag v1"]) git(line);
  const pinsWithGit = add(`file://${root}/vendor/glaze.git#v1`);
  return { files: { ".perilune-addons.json": pins, "baseline.json": baseline }, pinsWithGit };
}

/** A name that means something as a key of these maps. */
const KEYS = { builtin: "io", severity: "unused-local", neededFileStatus: "unused-local" };

/** Values that between them take every choice and every branch of a schema. */
function samplesOf(schema, key) {
  const { anyOf, type, items, properties, additionalProperties } = schema;
  if (anyOf) return anyOf.flatMap((branch) => samplesOf(branch, key));
  if (schema.enum) return schema.enum;
  if (type === "boolean") return [true, false];
  if (type === "integer" || type === "number") return [7];
  if (type === "array") return [samplesOf(items, key)];
  if (type === "string") return [/encoding/i.test(key) ? "latin1" : "x"];
  if (type !== "object") return [type === "null" ? null : true];
  if (properties) {
    return [Object.fromEntries(Object.entries(properties).map(([name, inner]) => [name, samplesOf(inner, name)[0]]))];
  }
  const name = KEYS[key.split(".").at(-1)] ?? "unused";
  return samplesOf(additionalProperties, key).map((value) => ({ [name]: value }));
}

/** Settings files that between them hold every sample, each with what the release made of it. */
function settingsFiles() {
  const { definitions } = JSON.parse(readRelease(".luarc.schema.json"));
  const rounds = [];
  for (const [key, schema] of Object.entries(definitions)) {
    for (const [round, value] of samplesOf(schema, key).entries()) rounds[round] = { ...rounds[round], [key]: value };
  }
  return rounds.map((written) => {
    const root = folderWith({ ".luarc.json": JSON.stringify(written, null, 1) });
    const { settings, problems } = JSON.parse(perilune("config --json", root).stdout.replaceAll(root, ROOT));
    const values = Object.fromEntries(Object.entries(settings).map(([key, { value }]) => [key, value]));
    return { written, values, linesWithProblems: problems.map(({ range }) => range.start.line) };
  });
}

/** Each rule of the reference, with its aliases and its finer codes. */
function codes() {
  const sections = readRelease("docs/diagnostics.md").split(/^### /m).slice(1);
  const othersIn = (text) => (text.match(/^(?:Alias|Aliases|Codes): .*/gm) ?? []).join().match(/(?<=`)[\w-]+(?=`)/g);
  return Object.fromEntries(sections.map((section) => [section.split("\n")[0], othersIn(section) ?? []]));
}

function server() {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
  const { stdout } = perilune("--stdio", scratch, `Content-Length: ${body.length}\r\n\r\n${body}`);
  const messages = stdout.split(/Content-Length: \d+\r\n\r\n/).flatMap((text) => (text ? JSON.parse(text) : []));
  const { capabilities } = messages.find(({ id }) => id === 1).result;

  return { features: Object.keys(capabilities), commands: capabilities.executeCommandProvider.commands };
}

const { files: stored, pinsWithGit } = storedFiles();
const files = { ...PROJECT, ...stored };
const runs = [
  ...RUNS,
  {
    line: "addon remove engine --registry ./vendor/index.json",
    text: ".perilune-addons.json",
    with: { ".perilune-addons.json": pinsWithGit },
  },
];
const record = {
  files,
  flags: Object.fromEntries(COMMANDS.map((command) => [command, flagsIn(perilune(`${command} --help`).stdout)])),
  runs: runs.map((run) => {
    const root = folderWith({ ...files, ...run.with });
    return { ...run, outcome: observe(run, perilune(run.line, root), root) };
  }),
  settings: settingsFiles(),
  codes: codes(),
  server: server(),
};
const { version } = JSON.parse(readRelease("package.json"));
writeFileSync(`fixtures/releases/${version}.json`, `${JSON.stringify(record, null, 1)}\n`, { flag: "wx" });
rmSync(scratch, { recursive: true });
