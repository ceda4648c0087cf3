/**
 * Formats real files under each set of options, and asks the real compilers whether the programs are the same.
 *
 * Needs `lua5.4`, `luac5.4`, `lua5.1`, `luac5.1` and `luajit`. The files are those of Debian's `nmap-common`,
 * `prosody`, `luarocks`, `lua-penlight` and `minetest-data`, or of the folders in `PERILUNE_CORPUS`.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parseFor } from "../../src/cli/format/project.ts";
import { DEFAULT_SETTINGS } from "../../src/config/settings.ts";
import { formatText } from "../../src/format/format.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { SyntaxKind as K } from "../../src/syntax/kind.ts";
import { Lexer } from "../../src/syntax/lexer/lexer.ts";
import { OPTION_SETS, optionsWith } from "../format/helpers.ts";

const DEBIAN_FOLDERS = ["/usr/share/nmap", "/usr/lib/prosody", "/usr/share/lua/5.1", "/usr/share/games/minetest"];
const PROJECT = { folder: undefined, settings: DEFAULT_SETTINGS, statesVersion: false };
const BATCH = 60;
const OUTPUT = { encoding: "latin1", maxBuffer: 2 ** 29 } as const;

/** Each lists the code of some files. LuaJIT is the last resort, since its listing leaves out constant tables. */
const COMPILERS: Record<string, (paths: string[]) => string> = {
  "lua5.4": (paths) => execFileSync("luac5.4", ["-p", "-l", "-l", ...paths], OUTPUT),
  "lua5.1": (paths) => execFileSync("luac5.1", ["-p", "-l", "-l", ...paths], OUTPUT),
  luajit: (paths) => paths.map((path) => execFileSync("luajit", ["-bl", path], OUTPUT)).join(""),
};

const scratch = mkdtempSync(join(tmpdir(), "perilune-format-"));
const files: { origin: string; text: string; compiler?: string }[] = [];
const batches: { compiler: string; indexes: number[]; listing: string }[] = [];

function write(index: number, text: string): string {
  const path = join(scratch, `${index}.lua`);
  writeFileSync(path, text, "latin1");
  return path;
}

function listingOf(compiler: string, paths: string[]): string {
  return COMPILERS[compiler]!(paths).replace(/0x[0-9a-f]+|\t\[[\d-]+\]\t|\.lua:[\d,-]+/g, " ");
}

function commentsOf(text: string): string[] {
  const lexer = new Lexer(text, DEFAULT_DIALECT);
  const comments: string[] = [];
  for (let token = lexer.next(); token.kind !== K.EndOfFile; token = lexer.next()) {
    if (token.kind === K.LineComment || token.kind === K.LongComment) comments.push(token.text.replace(/\s/g, ""));
  }
  return comments;
}

beforeAll(() => {
  const folders = process.env.PERILUNE_CORPUS?.split(delimiter) ?? DEBIAN_FOLDERS.filter((path) => existsSync(path));
  for (const entry of folders.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))) {
    const origin = join(entry.parentPath, entry.name);
    if (entry.isFile() && entry.name.endsWith(".lua")) files.push({ origin, text: readFileSync(origin, "latin1") });
  }
  const paths = files.map(({ text }, index) => write(index, text));
  for (const compiler of Object.keys(COMPILERS)) {
    const judge = "for path in io.lines() do print(loadfile(path) ~= nil) end";
    const verdicts = execFileSync(compiler, ["-e", judge], { ...OUTPUT, input: paths.join("\n") }).split("\n");
    const own = [...files.keys()].filter((index) => verdicts[index] === "true" && !files[index]!.compiler);
    for (const index of own) files[index]!.compiler = compiler;
    for (let start = 0; start < own.length; start += BATCH) {
      const indexes = own.slice(start, start + BATCH);
      batches.push({
        compiler,
        indexes,
        listing: listingOf(
          compiler,
          indexes.map((index) => paths[index]!),
        ),
      });
    }
  }
  console.log(`${files.length} files, of which ${files.filter(({ compiler }) => compiler).length} compile here`);
  expect(batches.length).toBeGreaterThan(0);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(Object.entries(OPTION_SETS))("real files keep their code and comments, and settle: %s", (_, overrides) => {
  const options = optionsWith(overrides);
  const format = (text: string) => formatText(parseFor(text, PROJECT, options), options);
  const faults: string[] = [];
  const paths = files.map(({ origin, text, compiler }, index) => {
    const once = format(text);
    if (typeof once !== "string") {
      if (compiler || once.refusal !== "syntax-error") faults.push(`${origin}: ${once.message}`);
      return write(index, text);
    }
    if (format(once) !== once) faults.push(`${origin}: a second formatting changes it`);
    if (commentsOf(once).join() !== commentsOf(text).join()) faults.push(`${origin}: its comments differ`);
    return write(index, once);
  });
  for (const { compiler, indexes, listing } of batches) {
    if (
      listingOf(
        compiler,
        indexes.map((index) => paths[index]!),
      ) === listing
    )
      continue;
    const changed = indexes.filter(
      (index) => listingOf(compiler, [paths[index]!]) !== listingOf(compiler, [write(index, files[index]!.text)]),
    );
    faults.push(`${compiler} compiles these differently: ${changed.map((index) => files[index]!.origin)}`);
  }
  expect(faults).toEqual([]);
});
