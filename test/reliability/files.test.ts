/** A file means the same however it was saved, to `check`, `format` and `doc`. The server's are in `sync.test.ts`. */
import { readFileSync, symlinkSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { run as doc } from "../../src/cli/doc.ts";
import { run as format } from "../../src/cli/format.ts";
import { inFolder } from "../cli/in-process.ts";
import { type Files, temporaryFolder } from "../support/client.ts";

const sourceWith = (word: string, call = `print( "${word}", nobody )`): string =>
  `---Says ${word}.\nfunction Say()\n    ${call}\nend\n`;

const DEFAULTS_USED = "Using the default settings.\n";

interface Saving {
  readonly word?: string;
  readonly settings?: Files;
  readonly name?: string;
  readonly save: (text: string) => string | Uint8Array;
}

const legacy = (encoding: string, word: string): Saving => ({
  word,
  settings: { ".luarc.json": JSON.stringify({ "runtime.fileEncoding": encoding }) },
  save: (text) => iconv.encode(text, encoding),
});

const SAVINGS: Record<string, Saving> = {
  "a byte-order mark": { save: (text) => `\uFEFF${text}` },
  "UTF-16 LE": { save: (text) => iconv.encode(text, "utf16le", { addBOM: true }) },
  "UTF-16 BE": { save: (text) => iconv.encode(text, "utf16be", { addBOM: true }) },
  "Latin-1": legacy("latin1", "été"),
  "Windows-1252": legacy("windows-1252", "€uro"),
  GBK: legacy("gbk", "月亮"),
  "Shift-JIS, by EmmyLua's setting": {
    ...legacy("shift_jis", "月光"),
    settings: { ".emmyrc.json": '{ "workspace": { "encoding": "shift_jis" } }' },
  },
  CRLF: { save: (text) => text.replaceAll("\n", "\r\n") },
  CR: { save: (text) => text.replaceAll("\n", "\r") },
  "an odd path": { name: "a b/100%/#1 月/%20.lua", save: (text) => text },
};

async function findingsIn(folder: string): Promise<unknown[]> {
  const reports = JSON.parse((await inFolder(folder, [".", "--format", "json"])).stdout);
  return reports.flatMap(({ diagnostics }) => diagnostics.map(({ code, range }) => [code, range.start]));
}

async function documentationOf(folder: string) {
  const { stdout, stderr } = await inFolder(folder, [".", "--format", "json", "-o", "-"], doc);
  return { descriptions: JSON.parse(stdout).globals.map(({ description }) => description), stderr };
}

test.each(Object.entries(SAVINGS))("with %s", async (_, { word = "🌙 月", settings, name = "main.lua", save }) => {
  const folder = temporaryFolder({ ...settings, [name]: save(sourceWith(word)) });
  expect(await findingsIn(folder)).toEqual([["undefined-global", { line: 2, character: 15 + word.length }]]);
  expect(await documentationOf(folder)).toEqual({ descriptions: [`Says ${word}.`], stderr: "" });
  expect(await inFolder(folder, ["--write", "."], format)).toMatchObject({ code: 0, stderr: DEFAULTS_USED });
  const formatted = sourceWith(word, `print("${word}", nobody)`).replace("---", "--- ");
  expect(readFileSync(`${folder}/${name}`)).toEqual(Buffer.from(save(formatted)));
});

test.each([
  ["mixed line ends", "a = 1\r\nb = [[\r\n\n]]\rprint( nobody )\n", 4, "a = 1\r\nb = [[\r\n\n]]\r\nprint(nobody)\r\n"],
  ["no final newline", "print( nobody )", 0, "print(nobody)\n"],
  ["a shebang", "#!/usr/bin/env lua\nprint( nobody )\n", 1, "#!/usr/bin/env lua\nprint(nobody)\n"],
  ["raw bytes", 's = "\xff\xc3\x00"\nprint( nobody )\n', 1, 's = "\xff\xc3\x00"\nprint(nobody)\n'],
])("with %s", async (_, text, line, formatted) => {
  const folder = temporaryFolder({ "main.lua": Buffer.from(text, "latin1") });
  expect(await findingsIn(folder)).toContainEqual(["undefined-global", { line, character: 7 }]);
  expect((await inFolder(folder, ["--write", "."], format)).code).toBe(0);
  expect(readFileSync(`${folder}/main.lua`, "latin1")).toBe(formatted);
});

test("a byte that cannot be read is well-formed text in the documentation", async () => {
  const folder = temporaryFolder({ "main.lua": Buffer.from(sourceWith("caf\xe9"), "latin1") });
  const stderr = expect.stringContaining("runtime.fileEncoding");
  expect(await documentationOf(folder)).toEqual({ descriptions: ["Says caf\ufffd."], stderr });
});

test.each([
  ['{ "runtime.fileEncoding": "gkb" }', "There is no encoding `gkb`"],
  ["{ runtime }", "not valid JSON"],
])("format says that it cannot follow the settings %s, and goes on", async (settings, message) => {
  const folder = temporaryFolder({ ".luarc.json": settings, "a.lua": "a=1", "b.lua": "b = 1\n" });
  const stderr = expect.stringMatching(new RegExp(`^\\.luarc\\.json: .*${message}.*\\n${DEFAULTS_USED}$`));
  expect(await inFolder(folder, ["--list-different", "."], format)).toEqual({ code: 1, stdout: "a.lua\n", stderr });
});

test("an empty file is clean, and bytecode costs each command one note and no failure", async () => {
  const bytecode = Buffer.from("\x1bLuaT\x00\x19\x93\r\n", "latin1");
  const folder = temporaryFolder({ "empty.lua": "", "compiled.lua": bytecode });
  for (const { code, stderr } of [
    await inFolder(folder, ["."]),
    await inFolder(folder, ["--write", "."], format),
    await inFolder(folder, [".", "--format", "json", "-o", "-"], doc),
  ]) {
    expect([code, stderr.replace(DEFAULTS_USED, "")]).toEqual([
      0,
      expect.stringMatching(/^.*compiled\.lua.*it is compiled Lua.*\n$/),
    ]);
  }
  expect([readFileSync(`${folder}/empty.lua`, "utf8"), readFileSync(`${folder}/compiled.lua`)]).toEqual(["", bytecode]);
});

test.skipIf(process.platform === "win32")("loops of links end, and each file counts once", async () => {
  const folder = temporaryFolder({ "src/main.lua": sourceWith("a") });
  symlinkSync("..", `${folder}/src/up`);
  symlinkSync("round", `${folder}/round`);
  expect(await findingsIn(folder)).toHaveLength(1);
  expect((await documentationOf(folder)).descriptions).toEqual(["Says a."]);
  const { stdout } = await inFolder(folder, ["--list-different", "--follow-symlinks", "."], format);
  expect(stdout).toBe("src/main.lua\n");
});
